package runut.games.knight.count.common;

import runut.games.knight.rules.Board;
import runut.games.knight.rules.Goal;
import runut.games.knight.rules.Position;
import runut.games.knight.rules.Theorems;

/**
 * Says which directed tours to count: those that begin with a given path and meet a {@link Goal}.
 */
public final class CountQuery {
  /** The most squares that a board may have for an estimate. */
  public static final int MAX_SAMPLED_SQUARES = 6_400;

  public final Board board;
  public final Goal goal;
  public final boolean closedOnly;
  private final int[] path;

  /** An empty path asks for the tours from every square. */
  public CountQuery(Board board, int[] path, boolean closedOnly) {
    this(new Goal(board, closedOnly), path);
  }

  private CountQuery(Goal goal, int[] path) {
    this.goal = goal;
    this.path = path;
    board = goal.board;
    closedOnly = goal.mustClose;
  }

  public static CountQuery of(Position position) {
    return new CountQuery(position.goal(), position.path());
  }

  public Position position() {
    return Position.empty(goal).along(path, path.length);
  }

  public CountQuery from(int... begun) {
    return new CountQuery(goal, begun);
  }

  public CountQuery closed() {
    return new CountQuery(goal.closing(true), path);
  }

  /**
   * Returns a query with the same count, in a form that the counters can take. If only the end is
   * given, it becomes the start, as a tour can be run backwards. If both ends are given, the demand
   * to close is dropped, because the two squares already decide whether a tour closes. This query
   * must have no clues, and must not be ruled out.
   */
  public CountQuery simplified() {
    if (goal.end() == Board.NONE) {
      return this;
    }
    return path.length == 0
        ? new CountQuery(board, new int[] {goal.end()}, closedOnly)
        : new CountQuery(goal.closing(false), path);
  }

  /**
   * Says whether clues are left. A sweep cannot meet clues, because it does not know at which step
   * a square is visited.
   */
  public boolean hasClues() {
    return goal.cluesAfter(path.length) > 0;
  }

  /** Says whether every square starts equally many tours, as each cycle passes through them all. */
  public boolean isSameFromEverySquare() {
    return closedOnly && !goal.hasNumbers();
  }

  public int visited() {
    return path.length;
  }

  public int unvisited() {
    return board.squares - path.length;
  }

  public int[] path() {
    return path.clone();
  }

  public int start() {
    return path[0];
  }

  /** Returns the square on which the knight stands. */
  public int head() {
    return path[path.length - 1];
  }

  /** Says whether one of the {@link Theorems} shows that there is no such tour. */
  public boolean isRuledOut() {
    return Theorems.against(goal, path.length == 0 ? Board.NONE : start()).isPresent();
  }

  /** Says whether the board is small enough for its tours to be estimated by sampling. */
  public boolean canSample() {
    return board.cells <= MAX_SAMPLED_SQUARES;
  }

  /** Says whether the count is known without a search, so that there is nothing to estimate. */
  public boolean isCertain() {
    return isRuledOut() || unvisited() <= 1;
  }

  /**
   * Says whether a tour could end on {@code square}, judged by its colour or by whether it is the
   * given end.
   */
  public boolean mayEndOn(int square) {
    if (goal.end() != Board.NONE) {
      return square == goal.end();
    }
    return board.squares % 2 == 1
        ? board.colour(square) == board.majorityColour()
        : path.length == 0 || board.colour(square) != board.colour(start());
  }

  /** Returns how many of the closed tours that are counted run along each undirected cycle. */
  public long toursPerCycle() {
    int first = path.length > 0 ? 1 : goal.numberAfter(0);
    if (first == 0) {
      return 2L * board.squares;
    }
    // One known number fixes where a cycle starts. A second fixes its direction too, unless it lies
    // exactly half way round.
    int second = path.length > 1 ? 2 : goal.numberAfter(first);
    return second == 0 || (2 * (second - first) == board.squares && goal.numberAfter(second) == 0)
        ? 2
        : 1;
  }
}
