package runut.games.congklak.count;

import runut.games.congklak.rules.Position;
import runut.games.congklak.solving.SearchLimit;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.search.Monitor;

/**
 * Counts the sequences of a given number of choices by a depth-first walk, as the perft test of a
 * chess program does. A pass is not a choice, and a game that ends before the sequence is complete
 * is not counted.
 */
public final class SequenceCount {
  private SequenceCount() {}

  /**
   * Returns the number of sequences of {@code depth} choices. The count must not reveal South's
   * unseen choice, so after one it is the sum over every hole that South may have chosen.
   */
  public static long sequences(Position start, int depth, Monitor monitor) {
    SowingPath path = new SowingPath(start, monitor, SearchLimit.ENDLESS);
    monitor.phase("counting");
    path.begin(depth);
    return countFrom(path, path.root(), start.isSealed() ? depth + 1 : depth);
  }

  private static long countFrom(SowingPath path, Position position, int depth) {
    if (depth == 0) {
      return 1;
    }
    if (!position.isOpening()) {
      return countFrom(path, path.boardOf(position), depth);
    }
    long count = 0;
    for (int hole : position.choices()) {
      path.choose(hole);
      count += countFrom(path, position.after(hole), depth - 1);
      path.pop();
    }
    return count;
  }

  /**
   * Counts from a board that is past the opening. The count cannot overflow: each node adds at most
   * nine, and visiting 2^60 nodes would take centuries.
   */
  private static long countFrom(SowingPath path, SolverBoard board, int depth) {
    if (depth == 1) {
      return board.choices();
    }
    long count = 0;
    for (int hole : path.choices(board)) {
      SolverBoard next = path.sow(board, hole).toNextChoice();
      path.choose(hole);
      count += countFrom(path, next, depth - 1);
      path.pop();
    }
    return count;
  }
}
