package runut.games.knight.tuned;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import runut.game.Direction;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.games.knight.rules.Theorems;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.memory.MemoryReservation;

/**
 * Builds a tour out of small blocks, in time and memory linear in the number of squares. Joining
 * tours of small boards by exchanging moves at their edges is the idea of the proof in Allen J.
 * Schwenk, "Which Rectangular Chessboards Have a Knight's Tour?", Mathematics Magazine 64(5), 1991.
 * Here the small paths are searched for, and none is stored.
 *
 * <p>The board is cut into blocks, and {@link HamiltonianPathSearch} finds a tour of the
 * <i>seed</i>, the one that holds the start. Every other block is then spliced into the tour of a
 * neighbour. A corner square has only two moves, so a tour that passes through it is sure to use
 * both. One of them, the <i>hook</i> A-B, is cut, and a path through the new block from a to b
 * takes its place:
 *
 * <pre>
 *   . A | . . .
 *   . . | . a .
 *   B . | . . .
 *   . . | b . .
 * </pre>
 *
 * The new block's corners then provide hooks for further blocks. Its path depends only on its
 * shape, so a handful are searched for and then used again and again. Splicing moves neither end of
 * the tour, so a closed seed gives a closed tour, which can start anywhere; a board that has no
 * closed tour gets an open seed.
 *
 * <p>On a board four across, the squares of a block fall into two halves that a tour visits far
 * apart. There each half has its own path, and its own hook.
 */
final class Construction {
  private static final int BYTES_PER_SQUARE = 5;
  private static final int MIN_SEED_SIZE = 5;

  private final Board board;
  private final Monitor monitor;
  private final boolean closed;
  private final int seedStart;
  private final Links links;
  private final Cuts rows;
  private final Cuts columns;

  /** For each shape of block, the directions from A through the block to B. */
  private final Map<Integer, byte[]> detours = new HashMap<>();

  private final ConstructionPath blocks;

  private Construction(Position position, int minSeedSize, Monitor monitor) {
    this.monitor = monitor;
    board = position.board();
    closed = Theorems.againstClosed(board).isEmpty();
    seedStart = closed ? 0 : position.knight();
    links = new Links(board);
    rows = Cuts.of(board.rows, board.columns, board.row(seedStart), minSeedSize);
    columns = Cuts.of(board.columns, board.rows, board.column(seedStart), minSeedSize);
    blocks = new ConstructionPath(position, rows, columns, links, monitor);
  }

  /** Finds a tour from a position with one visited square, which no theorem may rule out. */
  static Outcome<int[]> tour(Position position, Monitor monitor) {
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      memory.addOrHalt((long) BYTES_PER_SQUARE * position.board().squares);
      // A small seed may have no tour that uses all its hooks. Larger seeds are then tried, up to
      // the whole board.
      for (int minSeedSize = MIN_SEED_SIZE; ; minSeedSize += 2) {
        Construction construction = new Construction(position, minSeedSize, monitor);
        if (construction.rows.count() * construction.columns.count() == 1) {
          return HamiltonianPathSearch.finish(position, HamiltonianPathSearch.UNLIMITED, monitor);
        }
        if (construction.solveSeed()) {
          construction.spliceBlocks();
          construction.blocks.solved();
          return Outcome.solved(
              construction.links.walk(position.knight(), position.board().squares));
        }
      }
    }
  }

  /**
   * Finds a tour of the seed that uses the hooks of all its neighbours. Returns false if there is
   * none.
   */
  private boolean solveSeed() {
    int top = rows.from(rows.seed());
    int left = columns.from(columns.seed());
    Board seed = new Board(rows.size(rows.seed()), columns.size(columns.seed()));
    int start = seed.square(board.row(seedStart) - top, board.column(seedStart) - left);
    Position begun = Position.empty(seed, closed).then(start);
    HamiltonianPathSearch search = new HamiltonianPathSearch(PathProblem.toFinish(begun), monitor);
    for (Direction way : Direction.values()) {
      for (Block block : blocksAt(rows.seed() + way.rows, columns.seed() + way.columns)) {
        Block inSeed = block.shifted(-top, -left);
        search.require(inSeed.hookA(seed), inSeed.hookB(seed));
      }
    }
    int[] path = search.run(HamiltonianPathSearch.UNLIMITED).found().orElse(null);
    if (path == null) {
      return false;
    }
    int square = seedStart;
    for (int at = 1; at < path.length + (closed ? 1 : 0); at++) {
      square = links.flip(square, seed.direction(path[at - 1], path[at % path.length]));
    }
    blocks.begin(board.squares);
    blocks.add(null, seed.squares);
    return true;
  }

  /**
   * Splices the blocks in, working outwards from the seed so that each has a neighbour to attach
   * to.
   */
  private void spliceBlocks() {
    for (int rowRank = 0; rowRank < rows.count(); rowRank++) {
      for (int columnRank = 0; columnRank < columns.count(); columnRank++) {
        for (Block block : blocksAt(rows.blockInOrder(rowRank), columns.blockInOrder(columnRank))) {
          splice(block);
        }
      }
    }
  }

  /**
   * Returns the block at these indices, or its two halves on a board four across. Returns nothing
   * for the seed or for indices off the board. A block in the seed's row attaches to the block
   * beside it, and any other attaches to the block above or below.
   */
  private List<Block> blocksAt(int row, int column) {
    if (row < 0
        || row == rows.count()
        || column < 0
        || column == columns.count()
        || (row == rows.seed() && column == columns.seed())) {
      return List.of();
    }
    int top = rows.from(row);
    int left = columns.from(column);
    int height = rows.size(row);
    int width = columns.size(column);
    Block block;
    if (row > rows.seed()) {
      block = new Block(top, left, Direction.RIGHT, Direction.DOWN, width, height);
    } else if (row < rows.seed()) {
      block = new Block(top + height - 1, left, Direction.RIGHT, Direction.UP, width, height);
    } else if (column > columns.seed()) {
      block = new Block(top, left, Direction.DOWN, Direction.RIGHT, height, width);
    } else {
      block = new Block(top, left + width - 1, Direction.DOWN, Direction.LEFT, height, width);
    }
    return block.breadth() == 4 ? List.of(block, block.mirrored()) : List.of(block);
  }

  private void splice(Block block) {
    int shape = block.breadth() * Board.MAX_SIDE + block.depth();
    byte[] detour =
        detours.computeIfAbsent(
            shape, key -> findDetour(new Board(block.breadth(), block.depth())));
    int[] turned = new int[Board.DIRECTIONS];
    for (int direction = 0; direction < Board.DIRECTIONS; direction++) {
      turned[direction] = block.turn(direction);
    }
    int square = block.hookA(board);
    links.flip(square, turned[Board.directionOf(2, -1)]);
    for (byte direction : detour) {
      square = links.flip(square, turned[direction]);
    }
    blocks.add(block, detour.length - 1);
  }

  private byte[] findDetour(Board block) {
    // Three rows have no room for the diagram's b, so there a and b lie on the shared edge.
    int a = block.rows == 3 ? block.square(2, 0) : block.square(1, 1);
    int b = block.rows == 3 ? block.square(1, 0) : block.square(3, 0);
    PathProblem problem =
        new PathProblem(
            block,
            a,
            square -> square != a && (block.rows != 4 || halfOf(block, square) == halfOf(block, a)),
            square -> square == b);
    int[] path =
        new HamiltonianPathSearch(problem, monitor)
            .run(HamiltonianPathSearch.UNLIMITED)
            .found()
            .orElseThrow(() -> new IllegalStateException("no detour through a block of " + block));
    monitor.counter("shapes", "Shapes searched").add(1);
    byte[] detour = new byte[path.length + 1];
    detour[0] = (byte) Board.directionOf(block.row(a), block.column(a) + 1);
    for (int at = 1; at < path.length; at++) {
      detour[at] = (byte) block.direction(path[at - 1], path[at]);
    }
    detour[path.length] = (byte) Board.directionOf(2 - block.row(b), -2);
    return detour;
  }

  /**
   * Returns the half, 0 or 1, that a square of a block with four rows is in. A half is the outer
   * squares of one colour and the inner squares of the other.
   */
  private static int halfOf(Board block, int square) {
    return block.colour(square) ^ (block.isInner(square) ? 1 : 0);
  }
}
