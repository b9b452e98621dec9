package runut.games.knight.tuned;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Throttle;
import runut.search.memory.MemoryReservation;

/**
 * Finds a path for any {@link PathProblem}, or proves that there is none. It works on the whole
 * board at once, whereas backtracking works only at the knight's square.
 *
 * <p>It makes a {@link PathCycleCover}, and a {@link CyclePatcher} joins the cover's cycles to its
 * path. This is Karp's method of assignment and patching, which that class cites. If a cycle is
 * left that cannot be joined, any solution must still use one of the links that leave it. So the
 * search makes each of those exits compulsory in turn, forbids the ones that have failed, and
 * repairs the cover. The search is exhaustive, but it seldom branches more than a few times.
 */
public final class HamiltonianPathSearch {
  static final int BYTES_PER_SQUARE = 24;
  static final int SQUARES_BETWEEN_REPORTS = 1 << 15;
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** The choice of an exit from a piece of the cover. The piece is given as one of its squares. */
  private static final class ExitChoice {
    final int piece;
    final List<Integer> exits;
    int tried;

    ExitChoice(int piece, List<Integer> exits) {
      this.piece = piece;
      this.exits = exits;
    }
  }

  private final PathProblem problem;
  private final Board board;

  private final Throttle throttle;
  private final PathCycleCover cover;
  private final CyclePatcher patcher;
  private final Deque<ExitChoice> choices = new ArrayDeque<>();
  private final BranchPath path;

  /** Whether the required links cannot all be used. */
  private boolean contradictory;

  /**
   * A square of the last piece whose exits all failed. The search prefers to branch there again, so
   * that it does not rediscover the same failure under every unrelated choice.
   */
  private int lastFailed = Board.NONE;

  HamiltonianPathSearch(PathProblem problem, Monitor monitor) {
    this.problem = problem;
    board = problem.board();
    throttle = new Throttle(monitor, SQUARES_BETWEEN_REPORTS);
    cover = new PathCycleCover(problem, throttle);
    patcher = new CyclePatcher(cover, throttle);
    path = new BranchPath(cover, patcher, problem.from(), choices::size, monitor);
  }

  /** Makes the path use the move between these squares, one way or the other. */
  void require(int one, int other) {
    contradictory |= !cover.fix(one, board.direction(one, other));
  }

  /**
   * Finishes a begun tour that has no clues left, and returns the whole tour. This search reports
   * and draws each step, whereas any other reports its steps as one batch at the end.
   */
  static Outcome<int[]> finish(Position position, long maxWork, Monitor monitor) {
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      memory.addOrHalt((long) BYTES_PER_SQUARE * position.board().cells);
      HamiltonianPathSearch search =
          new HamiltonianPathSearch(PathProblem.toFinish(position), monitor);
      search.path.showOn(position);
      return search
          .run(maxWork)
          .map(
              rest -> {
                int[] tour = Arrays.copyOf(position.path(), position.board().squares);
                System.arraycopy(rest, 0, tour, position.length() - 1, rest.length);
                return tour;
              });
    }
  }

  /**
   * Runs the search. The path that it finds begins with the problem's first square.
   *
   * @param maxWork how many squares it may examine before it stops undecided
   */
  Outcome<int[]> run(long maxWork) {
    Outcome<int[]> outcome = search(maxWork);
    path.finish(outcome instanceof Outcome.Solved);
    return outcome;
  }

  private Outcome<int[]> search(long maxWork) {
    Optional<String> obstacle = cover.size == 1 ? Optional.empty() : cover.visibleObstacle();
    if (obstacle.isPresent()) {
      return Outcome.impossible(obstacle.get());
    }
    if (contradictory || (cover.size > 1 && !cover.complete(path::linked))) {
      return Outcome.impossible("the squares left cannot all be given a way in and a way out");
    }
    path.allLinked();
    for (boolean covered = true; covered || !choices.isEmpty(); covered = tryNextExit()) {
      if (covered) {
        patcher.join(path::joined);
        if (patcher.count() == 1) {
          return Outcome.solved(cover.links.walk(problem.from(), cover.size));
        }
        int piece = patcher.pieceWithFewestExits(lastFailed);
        choices.push(new ExitChoice(piece, patcher.exitsOfPiece(piece)));
      }
      if (throttle.ticks() > maxWork) {
        return Outcome.stopped(AutoSolver.CUT_SHORT, null);
      }
    }
    return Outcome.impossible(
        "an exhaustive search found no way to join the squares left in one path");
  }

  /**
   * Forbids the exit that was last tried, and makes the next one compulsory. Returns true if a
   * cover uses that exit. When no exit is left, it allows them all again and returns to the
   * previous {@link ExitChoice}.
   */
  private boolean tryNextExit() {
    ExitChoice choice = choices.element();
    if (choice.tried > 0) {
      int failed = choice.exits.get(choice.tried - 1);
      cover.forbid(failed / Board.DIRECTIONS, failed % Board.DIRECTIONS);
      path.takeBack(failed);
    }
    if (choice.tried == choice.exits.size()) {
      for (int exit : choice.exits) {
        cover.allowed.set(exit / Board.DIRECTIONS, exit % Board.DIRECTIONS, true);
      }
      lastFailed = choice.piece;
      choices.pop();
      return false;
    }
    int exit = choice.exits.get(choice.tried++);
    boolean covered =
        cover.fix(exit / Board.DIRECTIONS, exit % Board.DIRECTIONS) && cover.complete(square -> {});
    path.branch(exit, covered);
    return covered;
  }
}
