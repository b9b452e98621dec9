package runut.games.knight.count.exact;

import java.util.Arrays;
import java.util.OptionalLong;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.rules.Board;
import runut.search.Monitor;
import runut.search.Throttle;
import runut.search.memory.MemoryReservation;

/**
 * Counts the ways to finish a tour by backtracking. It suits positions with few continuations,
 * however wide the board is.
 *
 * <p>A square's <i>exits</i> are its unvisited neighbours, and for a closed tour also the start. If
 * the knight passes by a square and leaves it with one exit, that square must be the last of the
 * tour. A path is pruned when two squares must be last. In a closed tour the start counts as one
 * such square. So does a given end, which gets one extra exit.
 */
final class BacktrackCount {

  private static final int SQUARES_BETWEEN_REPORTS = 1 << 14;

  /**
   * Marks a cell that is visited or lies in the border round the board. Each cell of {@code exits}
   * is a sum:
   *
   * <pre>
   *   bit   5       4..0
   *         TAKEN   the number of exits
   * </pre>
   */
  private static final int TAKEN = 32;

  private static final int BORDER = 2;

  private final CountQuery query;
  private final Monitor monitor;
  private final int stride;

  /** The cell of the given end, or {@link Board#NONE}. */
  private final int end;

  private final int[] jumps;
  private final byte[] exits;

  /**
   * For each depth, these arrays hold the knight's cell, the mask of its untried jumps, and the
   * number of squares that must be last.
   */
  private final int[] squares;

  private final byte[] untried;
  private final byte[] lasts;

  private BacktrackCount(CountQuery query, MemoryReservation memory, Monitor monitor) {
    this.query = query;
    this.monitor = monitor;
    stride = query.board.columns + 2 * BORDER;
    end = query.goal.end() == Board.NONE ? Board.NONE : cell(query.goal.end());
    int cells = stride * (query.board.rows + 2 * BORDER);
    memory.add(cells + 6L * query.unvisited());
    jumps =
        new int[] {
          -2 * stride - 1,
          -2 * stride + 1,
          -stride - 2,
          -stride + 2,
          stride - 2,
          stride + 2,
          2 * stride - 1,
          2 * stride + 1
        };
    exits = new byte[cells];
    squares = new int[query.unvisited() + 1];
    untried = new byte[squares.length];
    lasts = new byte[squares.length];
  }

  /**
   * Counts the tours that continue a simplified query's path, which must leave a square unvisited.
   * The result is empty if the search needs more than {@code maxNodes} nodes.
   */
  static OptionalLong count(CountQuery query, long maxNodes, Monitor monitor) {
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      BacktrackCount counter = new BacktrackCount(query, memory, monitor);
      return counter.setUp() ? counter.search(maxNodes) : OptionalLong.of(0);
    }
  }

  /** Fills in the exits of every cell. Returns false if they already show that there is no tour. */
  private boolean setUp() {
    Board board = query.board;
    Throttle throttle = new Throttle(monitor, SQUARES_BETWEEN_REPORTS);
    Arrays.fill(exits, (byte) TAKEN);
    for (int square = 0; square < board.cells; square++) {
      if (board.has(square)) {
        visit(cell(square), -1);
      }
      throttle.tick();
    }
    for (int square : query.path()) {
      visit(cell(square), 1);
      throttle.tick();
    }
    int last = query.closedOnly ? 1 : 0;
    addToNeighbours(cell(query.start()), last);
    if (end != Board.NONE) {
      exits[end]++;
      last++;
    }
    for (int square = 0; square < board.cells; square++) {
      int left = exits[cell(square)];
      last += left > 1 || board.areNeighbours(square, query.head()) ? 0 : 2 - left;
      throttle.tick();
    }
    squares[0] = cell(query.head());
    lasts[0] = (byte) last;
    return last <= 1;
  }

  private OptionalLong search(long maxNodes) {
    Throttle throttle = new Throttle(monitor, SQUARES_BETWEEN_REPORTS);
    long tours = 0;
    int depth = 0;
    untried[0] = moves(0);
    for (long nodes = 0; nodes < maxNodes; ) {
      if (untried[depth] != 0) {
        int next = squares[depth] + jumps[Integer.numberOfTrailingZeros(untried[depth])];
        untried[depth] &= (byte) (untried[depth] - 1);
        lasts[depth + 1] = (byte) (lasts[depth] + passedBy(squares[depth], next));
        visit(next, 1);
        squares[++depth] = next;
        boolean isFull = depth == query.unvisited();
        tours += isFull && (!query.closedOnly || exits[next] > TAKEN) ? 1 : 0;
        untried[depth] = lasts[depth] > 1 || next == end ? 0 : moves(depth);
        nodes++;
        throttle.tick(1);
      } else if (depth > 0) {
        visit(squares[depth--], -1);
      } else {
        throttle.flush();
        return OptionalLong.of(tours);
      }
    }
    return OptionalLong.empty();
  }

  private byte moves(int depth) {
    int moves = 0;
    for (int jump = 0; jump < jumps.length; jump++) {
      moves |= exits[squares[depth] + jumps[jump]] < TAKEN ? 1 << jump : 0;
    }
    return (byte) moves;
  }

  /**
   * Returns the number of neighbours of {@code from} that would have to be the last square if the
   * knight moved on to {@code to}.
   */
  private int passedBy(int from, int to) {
    int last = 0;
    for (int jump : jumps) {
      last += from + jump == to ? 0 : Math.max(0, 2 - exits[from + jump]);
    }
    return last;
  }

  /** Visits {@code cell} if {@code sign} is 1, and takes the visit back if it is -1. */
  private void visit(int cell, int sign) {
    exits[cell] += (byte) (sign * TAKEN);
    addToNeighbours(cell, -sign);
  }

  private void addToNeighbours(int cell, int change) {
    for (int jump : jumps) {
      exits[cell + jump] += (byte) change;
    }
  }

  private int cell(int square) {
    return (square / query.board.columns + BORDER) * stride + square % query.board.columns + BORDER;
  }
}
