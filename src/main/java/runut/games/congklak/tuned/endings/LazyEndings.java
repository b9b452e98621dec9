package runut.games.congklak.tuned.endings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.search.Counter;
import runut.search.Monitor;
import runut.search.Throttle;
import runut.search.memory.LongArray;

/**
 * A table of endings for any rules, with a byte for each board. A value is computed when it is
 * first asked for, from the values of all the boards that follow it. No position ever repeats, so
 * that recursion ends. Most boards never arise in play, and so cost nothing but their byte.
 *
 * <p>The table has a layer for each number of seeds, and needs no keys. A board's index in its
 * layer is its rank among the ways to share those seeds out, in the combinatorial number system
 * (Knuth, The Art of Computer Programming, section 7.2.1.3). Write the board as a row of seeds with
 * a wall between each two holes. If wall k, counted from 1, has p seeds and walls before it, the
 * rank is the sum of the binomial coefficients C(p, k).
 *
 * <p>Threads share the table without locks. They can only write the same value, or undo a write to
 * a neighbouring byte, which is then computed again.
 */
final class LazyEndings extends EndingTable {
  /**
   * The offset that is added to each stored value, so that 0 can stand for a value not yet
   * computed.
   */
  private static final int OFFSET = 128;

  private static final int MAX_SEEDS = OFFSET - 1;
  private static final int VALUES_PER_REPORT = 1 << 14;

  /** The number of nodes that the search must have had for each board in the table. */
  private static final int NODES_PER_BOARD = 4;

  /** The amount that a wall adds to the rank, for each wall and each number of seeds before it. */
  private final long[][] rankTerms;

  private final LongArray[] layers = new LongArray[MAX_SEEDS + 1];

  /** Creates a table without layers, for boards with the same rules as this one. */
  LazyEndings(SolverBoard board, Monitor monitor) {
    super(board, MAX_SEEDS, monitor);
    rankTerms = new long[2 * holes - 1][MAX_SEEDS + 1];
    for (int wall = 0; wall < rankTerms.length; wall++) {
      for (int seeds = 1; seeds <= MAX_SEEDS; seeds++) {
        rankTerms[wall][seeds] = (long) ways(seeds - 1, wall + 2);
      }
    }
  }

  @Override
  public ToIntFunction<SolverBoard> reader(SowingPath path) {
    Reader reader = new Reader(path);
    return board -> reader.valueOf(board, 0);
  }

  @Override
  public void growFor(long nodes) {
    growTo(
        nodes / NODES_PER_BOARD,
        seeds -> layers[seeds] = new LongArray(boardsWith(seeds) / Long.BYTES + 1, monitor));
  }

  private long indexOf(SolverBoard board) {
    long rank = 0;
    int before = 0;
    for (int hole = 0; hole < holes; hole++) {
      before += board.seedsIn(hole);
      rank += rankTerms[hole][before];
    }
    for (int hole = 0; hole < holes - 1; hole++) {
      before += board.opponentsSeedsIn(hole);
      rank += rankTerms[holes + hole][before];
    }
    return rank * sides + board.side();
  }

  @Override
  public void close() {
    for (int seeds = 0; seeds <= maxSeeds(); seeds++) {
      layers[seeds].close();
    }
  }

  /** One thread's access to the table, with the boards on which it computes missing values. */
  private final class Reader {
    private final SowingPath path;
    private final Throttle throttle;
    private final Counter computed;
    private final List<SolverBoard> scratch = new ArrayList<>();

    Reader(SowingPath path) {
      this.path = path;
      throttle = new Throttle(path.monitor(), VALUES_PER_REPORT);
      computed = path.monitor().counter("endingsSolved", "Endings solved");
    }

    /** Returns the exact value of a board that the table covers. */
    int valueOf(SolverBoard board, int level) {
      if (board.seeds() == 0) {
        return 0;
      }
      LongArray layer = layers[board.seeds()];
      long index = indexOf(board);
      long word = index / Long.BYTES;
      int shift = (int) (index % Long.BYTES) * Byte.SIZE;
      int stored = (int) (layer.get(word) >>> shift) & 0xFF;
      if (stored == 0) {
        stored = compute(board, level) + OFFSET;
        layer.set(word, layer.get(word) | (long) stored << shift);
      }
      return stored - OFFSET;
    }

    private int compute(SolverBoard board, int level) {
      path.spendNode();
      throttle.tick();
      computed.add(1);
      if (level == scratch.size()) {
        scratch.add(board.blank());
      }
      SolverBoard next = scratch.get(level);
      int best = -board.seeds();
      for (int hole = holes - 1; hole >= 0 && best < board.seeds(); hole--) {
        if (board.canChoose(hole)) {
          next.sow(board, hole).toNextChoice();
          best = Math.max(best, next.worth(valueOf(next, level + 1)));
        }
      }
      return best;
    }
  }
}
