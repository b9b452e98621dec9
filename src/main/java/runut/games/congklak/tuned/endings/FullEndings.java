package runut.games.congklak.tuned.endings;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.PackedRow;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.search.Counter;
import runut.search.Monitor;
import runut.search.memory.Slab;

/**
 * A table of endings for Kalah's rules, in which every value of a layer is computed at once. That
 * takes some ten nanoseconds a board, so the table can be far larger than a {@link LazyEndings}.
 *
 * <p>A board is a pair of {@link Rows}. A <em>block</em> has a byte for each board with given
 * numbers of seeds on the two sides. A board's place in its block is {@code opponentsIndex *
 * moversRowCount + moversIndex}. A sowing that banks nothing moves no seed to the other side. So a
 * block depends only on earlier layers and on the block with the sides swapped, and a {@link
 * BlockFiller} computes the two together.
 */
public final class FullEndings extends EndingTable {
  private static final int MAX_SEEDS = 63;

  /** The number of boards that the table may have for each node of the search. */
  private static final int BOARDS_PER_NODE = 5;

  /** The rows, and what sowings do to them, indexed by the number of seeds in a row. */
  final Rows[] rows = new Rows[MAX_SEEDS + 1];

  final RowMoves[] moves = new RowMoves[MAX_SEEDS + 1];

  /** The blocks, indexed by the number of the opponent's seeds and then by that of the mover's. */
  final ByteBuffer[][] blocks = new ByteBuffer[MAX_SEEDS + 1][MAX_SEEDS + 1];

  private final PackedSowings sowings;
  private final BlockFiller filler;
  private final SowingPath path;
  private final Counter computed;
  private final List<Slab> slabs = new ArrayList<>();

  public FullEndings(SolverBoard start, SowingPath path) {
    super(start, seedsLimit(start.holes()), path.monitor());
    this.path = path;
    filler = new BlockFiller(this, path);
    sowings = new PackedSowings(start.variant());
    computed = monitor.counter("endingsSolved", "Endings solved");
  }

  /** Returns the most seeds of a layer whose largest block fits in a slab. */
  private static int seedsLimit(int holes) {
    int seeds = MAX_SEEDS;
    while (ways(seeds / 2, holes) * ways(seeds - seeds / 2, holes) > Slab.MAX_BYTES) {
      seeds--;
    }
    return seeds;
  }

  /** Returns whether a variant has Kalah's rules, with any kind of capture. */
  public static boolean suits(Variant variant) {
    return !variant.relay()
        && variant.endsOnEmptySide()
        && variant.shortHoles().isEmpty()
        && variant.holes() <= Long.BYTES;
  }

  @Override
  public void growFor(long nodes) {
    growFor(nodes, false);
  }

  /**
   * Grows the table, with all the job's threads if {@code inParallel}, which they must be free for.
   */
  public void growFor(long nodes, boolean inParallel) {
    growTo(BOARDS_PER_NODE * nodes, seeds -> addLayer(seeds, inParallel));
  }

  /**
   * Makes a layer's blocks. They share large slabs, which lie in huge pages and so are quicker to
   * read at random.
   */
  private void allocate(int seeds) {
    long left = boardsWith(seeds);
    ByteBuffer room = ByteBuffer.allocate(0);
    for (int own = 0; own <= seeds; own++) {
      int bytes = (int) (ways(own, holes) * ways(seeds - own, holes));
      if (room.remaining() < bytes) {
        int size = Slab.inHugePages((int) Math.min(left, Slab.MAX_BYTES));
        slabs.add(Slab.allocate(monitor.memory(), size));
        room = slabs.get(slabs.size() - 1).bytes();
      }
      blocks[seeds - own][own] = room.slice(room.position(), bytes);
      room.position(room.position() + bytes);
      left -= bytes;
      monitor.work(0);
    }
  }

  private void addLayer(int seeds, boolean inParallel) {
    allocate(seeds);
    rows[seeds] = new Rows(holes, seeds);
    moves[seeds] = new RowMoves(holes, sowings, rows, seeds);
    for (int given = 0; given <= seeds; given++) {
      moves[seeds - given].tabulateReceiving(given);
    }
    // The pairs of blocks do not depend on each other, and the most even ones are the largest.
    Monitor.Work work =
        (pair, worker, own) ->
            (worker == 0 ? filler : new BlockFiller(this, path.forHelper(own)))
                .fillPair(seeds / 2 - pair, seeds - seeds / 2 + pair);
    if (inParallel) {
      monitor.inParallel(seeds / 2 + 1, work);
    }
    for (int pair = 0; !inParallel && pair <= seeds / 2; pair++) {
      work.run(pair, 0, monitor);
    }
    computed.add(boardsWith(seeds));
  }

  @Override
  public ToIntFunction<SolverBoard> reader(SowingPath readersPath) {
    return board -> valueOf(board.ownHoles(), board.opponentHoles());
  }

  public PackedSowings sowings() {
    return sowings;
  }

  /** Returns the value of a board that the table covers, given the two packed rows. */
  public int valueOf(long own, long opponent) {
    Rows owns = rows[PackedRow.sum(own)];
    Rows opponents = rows[PackedRow.sum(opponent)];
    int place = opponents.indexOf(opponent) * owns.count + owns.indexOf(own);
    return blocks[opponents.seeds][owns.seeds].get(place);
  }

  @Override
  public void close() {
    slabs.forEach(Slab::close);
  }
}
