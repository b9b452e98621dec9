package runut.games.knight.solving;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import runut.game.Scene;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.games.knight.view.Viewport;
import runut.search.Outcome;
import runut.search.Throttle;

/**
 * Decides a position with clues by guessing one move at a time, anywhere on the board, and
 * propagating each guess through the {@link Candidates}. It guesses at the square with the fewest
 * choices for the contradictions that it has met, so it soon works where the trouble is, however
 * far that lies from the clues. The rule is that of Boussemart, Hemery, Lecoutre and Sais,
 * "Boosting Systematic Search by Weighting Constraints", ECAI 2004.
 */
public final class ConflictSearch {
  public static final String NO_TOUR =
      "an exhaustive search found no tour that meets the given numbers";

  /**
   * The contradictions between two restarts are this number times 1, 2, 1, 4, 1, 2, 1, 8 and so on.
   */
  private static final int FIRST_RESTART = 20;

  /** The factor by which a contradiction outweighs the one before. */
  private static final double GROWTH = 1.02;

  /** Says that the tour uses a way of a square, or, once that has failed, that it does not. */
  private record Guess(int square, int way, boolean used) {
    void applyTo(Candidates candidates) {
      if (used) {
        candidates.force(square, way);
      } else {
        candidates.forbid(square, way);
      }
    }
  }

  private final Board board;
  private final Throttle throttle;
  private final Candidates root;
  private final Candidates current;
  private final Deque<Guess> guesses = new ArrayDeque<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] weights;
  private double nextWeight = 1;
  private long failures;
  private long restartAt = FIRST_RESTART;
  private long restarts;

  /** Creates a search for a position whose {@link Numbering} has no contradiction. */
  public ConflictSearch(Position position, Throttle throttle) {
    this.throttle = throttle;
    board = position.board();
    int[] known = Numbering.knownSquares(position.goal(), position.path());
    root = new Candidates(board, position.mustClose(), known, throttle);
    current = new Candidates(board, position.mustClose(), known, throttle);
    root.propagate();
    current.copyFrom(root);
    weights = new double[board.cells];
    Arrays.fill(weights, 1);
  }

  /** Says whether a board is small enough for this search. */
  public static boolean suits(Board board) {
    return board.cells <= Candidates.MAX_CELLS;
  }

  /** Returns the memory that the search takes, together with the candidates of a numbering. */
  public static long bytes(Board board) {
    return 3 * Candidates.bytes(board);
  }

  /**
   * Searches on for about {@code ticks} ticks of the throttle. A stopped search can be run again.
   */
  public Outcome<int[]> run(long ticks) {
    for (long end = throttle.ticks() + ticks; throttle.ticks() < end; ) {
      throttle.tick(1);
      if (!current.propagate()) {
        blame();
        if (!backtrack()) {
          return Outcome.impossible(NO_TOUR);
        }
      } else if (!guess()) {
        return Outcome.solved(tour());
      }
    }
    return Outcome.stopped("the search was cut short", null);
  }

  /** Makes the next guess. Returns false if every move is settled. */
  private boolean guess() {
    int best = Board.NONE;
    double bestScore = 0;
    for (int square = 0; square < board.cells; square++) {
      int open = Integer.bitCount(openWays(square));
      int pairs = current.forced(square) != 0 ? open : open * (open - 1) / 2;
      double score =
          pairs == 0 ? 0 : weights[square] / (pairs * Math.sqrt(current.stepCount(square)));
      if (score > bestScore) {
        bestScore = score;
        best = square;
      }
    }
    if (best == Board.NONE) {
      return false;
    }
    Guess guess = new Guess(best, likeliestWay(best), true);
    guesses.push(guess);
    guess.applyTo(current);
    return true;
  }

  private int openWays(int square) {
    return current.ways(square) & ~current.forced(square);
  }

  /** Follows Warnsdorff's rule, with ties broken at random. An end of the tour is tried last. */
  private int likeliestWay(int square) {
    int best = Candidates.END;
    int bestRank = Integer.MAX_VALUE;
    for (int rest = openWays(square) & board.moves(square); rest != 0; rest &= rest - 1) {
      int neighbour = board.step(square, Board.firstOf(rest));
      int rank = 8 * Integer.bitCount(current.ways(neighbour)) + random.nextInt(12);
      if (rank < bestRank) {
        bestRank = rank;
        best = Board.firstOf(rest);
      }
    }
    return best;
  }

  /** Weights the squares of a contradiction and of the latest guess. Recent ones count for more. */
  private void blame() {
    if (current.failedSquare() != Board.NONE) {
      weights[current.failedSquare()] += nextWeight;
    }
    if (!guesses.isEmpty()) {
      weights[guesses.element().square] += nextWeight;
    }
    nextWeight *= GROWTH;
    if (nextWeight > 1e30) {
      Arrays.setAll(weights, square -> 1 + weights[square] / 1e20);
      nextWeight /= 1e20;
    }
  }

  /**
   * Reverses the latest guess that has not been reversed yet, and returns false if there is none.
   * Now and then it starts afresh, and keeps only the weights and what has been proved.
   */
  private boolean backtrack() {
    while (!guesses.isEmpty() && !guesses.element().used) {
      guesses.pop();
    }
    if (guesses.isEmpty()) {
      return false;
    }
    Guess failed = guesses.pop();
    if (guesses.isEmpty()) {
      root.forbid(failed.square, failed.way);
      if (!root.propagate()) {
        return false;
      }
    } else {
      guesses.push(new Guess(failed.square, failed.way, false));
    }
    if (++failures >= restartAt) {
      restartAt += FIRST_RESTART * Long.lowestOneBit(++restarts);
      guesses.clear();
    }
    current.copyFrom(root);
    guesses.forEach(guess -> guess.applyTo(current));
    return true;
  }

  /** Numbers a tour whose moves are all settled. The clues may let it run in either direction. */
  private int[] tour() {
    for (int square : board.allSquares().toArray()) {
      if (current.stepCount(square) > 1) {
        current.assign(square, current.firstStep(square));
        current.propagate();
      }
    }
    return squares();
  }

  /** Draws the numbers that are settled, on the board of the position that they came from. */
  public Scene scene(Position position, Viewport viewport) {
    int latest = guesses.isEmpty() ? position.knight() : guesses.element().square;
    return GapSearch.scene(position, squares(), latest, viewport);
  }

  /** Returns the square of each step that is settled, and {@link Board#NONE} for the others. */
  private int[] squares() {
    int[] order = new int[board.squares];
    Arrays.fill(order, Board.NONE);
    board
        .allSquares()
        .filter(square -> current.stepCount(square) == 1)
        .forEach(square -> order[current.firstStep(square)] = square);
    return order;
  }
}
