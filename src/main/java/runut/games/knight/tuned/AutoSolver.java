package runut.games.knight.tuned;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import runut.games.knight.count.exact.SweepSearch;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Goal;
import runut.games.knight.rules.Position;
import runut.games.knight.rules.Theorems;
import runut.search.Monitor;
import runut.search.Outcome;

/**
 * Finds one tour from any position, or proves that there is none. It tries the theorems first. It
 * then uses {@link ClueSolver} if clues are left, {@link Construction} on a rectangle where only
 * the first square is given, and otherwise {@link HamiltonianPathSearch}. If that stalls, it takes
 * turns with {@link SweepSearch}, which settles narrow boards however long they are.
 */
public final class AutoSolver {
  public static final String NO_START = "an exhaustive search from every square found no tour";

  static final String CUT_SHORT = "the search was cut short";

  /**
   * The search counts as stalled once it has examined this number of squares, and has also made
   * {@link #STALLED_PASSES} passes over the board.
   */
  private static final long STALLED_WORK = 1_000_000;

  private static final long STALLED_PASSES = 50;

  private AutoSolver() {}

  /**
   * Finds a whole tour that begins with the position's squares.
   *
   * @param maxWork how many squares the search may examine before it stops undecided. It does not
   *     apply to the construction, which never stalls
   */
  public static Outcome<int[]> find(Position position, long maxWork, Monitor monitor) {
    Optional<String> obstacle = obstacle(position);
    if (obstacle.isPresent()) {
      return Outcome.impossible(obstacle.get());
    }
    if (position.isFull()) {
      return Outcome.solved(position.path());
    }
    Goal goal = position.goal();
    if (position.hasClues()) {
      return ClueSolver.find(position, maxWork, monitor);
    }
    if (position.length() == 0 && goal.end() != Board.NONE) {
      return backwardsFromEnd(goal, maxWork, monitor);
    }
    if (!goal.isPlain() || position.length() > 1) {
      return searchAndSweep(position, maxWork, monitor);
    }
    return position.length() == 1
        ? Construction.tour(position, monitor)
        : fromAnyStart(goal.board.squares, start -> find(position.then(start), maxWork, monitor));
  }

  /**
   * Finds a tour for a goal whose only given number is its end, by searching from the end and
   * reversing the result.
   */
  private static Outcome<int[]> backwardsFromEnd(Goal goal, long maxWork, Monitor monitor) {
    Position backwards = Position.empty(goal.board, goal.mustClose).then(goal.end());
    Outcome<int[]> outcome = find(backwards, maxWork, monitor);
    return outcome instanceof Outcome.Impossible
        ? Outcome.impossible(
            "going backwards from the end on "
                + goal.board.name(goal.end())
                + ", "
                + outcome.reason())
        : outcome.map(AutoSolver::reversed);
  }

  private static int[] reversed(int[] tour) {
    int[] reversed = new int[tour.length];
    Arrays.setAll(reversed, at -> tour[tour.length - 1 - at]);
    return reversed;
  }

  /** Runs the search and the sweep in rounds, each with four times the work of the one before. */
  private static Outcome<int[]> searchAndSweep(Position position, long maxWork, Monitor monitor) {
    Deque<Position> undecided = new ArrayDeque<>();
    if (position.length() > 0) {
      undecided.add(position);
    } else {
      startsToTry(position.goal()).forEach(start -> undecided.add(position.then(start)));
    }
    long work = Math.min(maxWork, STALLED_WORK + STALLED_PASSES * position.board().cells);
    while (true) {
      Outcome<int[]> outcome = finishAny(undecided, work, monitor);
      if (outcome instanceof Outcome.Impossible && position.length() == 0) {
        return Outcome.impossible("an exhaustive search found no tour from any square");
      }
      if (outcome instanceof Outcome.Stopped) {
        outcome = SweepSearch.find(position, work, monitor);
      }
      if (!(outcome instanceof Outcome.Stopped) || work == maxWork) {
        return outcome;
      }
      work = work > maxWork / 4 ? maxWork : 4 * work;
    }
  }

  /**
   * Returns the starts that are enough to try on a board with no given numbers: if it has any tour,
   * it has one from one of these. A closed tour can start anywhere, and an open one can be run
   * backwards.
   */
  private static List<Integer> startsToTry(Goal goal) {
    Board board = goal.board;
    List<Integer> starts =
        board
            .allSquares()
            .filter(
                square ->
                    board.colour(square) == board.majorityColour() || board.degree(square) == 1)
            .boxed()
            .sorted(Comparator.comparingInt(board::degree))
            .toList();
    return goal.mustClose || board.degree(starts.get(0)) == 1 ? starts.subList(0, 1) : starts;
  }

  /**
   * Searches from each position in turn, and drops those that have no tour. It stops at the first
   * that stalls, which goes to the back of the queue.
   */
  private static Outcome<int[]> finishAny(Deque<Position> undecided, long work, Monitor monitor) {
    while (true) {
      Position position = undecided.remove();
      Outcome<int[]> outcome = HamiltonianPathSearch.finish(position, work, monitor);
      if (outcome instanceof Outcome.Stopped) {
        undecided.add(position);
      }
      if (!(outcome instanceof Outcome.Impossible) || undecided.isEmpty()) {
        return outcome;
      }
    }
  }

  /**
   * Searches from each square in turn until one has a tour. The result is "impossible" only if that
   * was proved for every square, so one search that stopped leaves the whole result stopped.
   */
  static Outcome<int[]> fromAnyStart(int squares, IntFunction<Outcome<int[]>> searchFrom) {
    Outcome<int[]> failure = Outcome.impossible(NO_START);
    for (int start = 0; start < squares; start++) {
      Outcome<int[]> outcome = searchFrom.apply(start);
      if (outcome instanceof Outcome.Solved) {
        return outcome;
      }
      if (outcome instanceof Outcome.Stopped) {
        failure = outcome;
      }
    }
    return failure;
  }

  /** Returns the reason why there is no tour, if one can be given without a search. */
  public static Optional<String> obstacle(Position position) {
    Optional<String> theorem = Theorems.against(position);
    if (theorem.isEmpty() && position.length() > 1) {
      theorem = Theorems.againstNextNumber(position.goal(), position.knight(), position.length());
    }
    return theorem.isEmpty() && position.isFull() && !position.isWon()
        ? Optional.of("every square is visited, and the last is not a move from the first")
        : theorem;
  }
}
