package runut.games.congklak.tuned;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.search.Throttle;

/**
 * Trains an {@link Evaluation} by playing quick games from the position under study. Each choice is
 * the one that the evaluation likes best, or now and then a random one. After a game, each board's
 * estimate is moved towards a blend of the estimates that followed it. This is the TD(lambda) of R.
 * S. Sutton, "Learning to Predict by the Methods of Temporal Differences", Machine Learning 3(1),
 * 1988, pages 9-44.
 */
final class SelfPlay {
  private static final double RANDOM_CHOICES = 0.25;

  /**
   * The share of a board's training target that comes from the rest of the game. The remainder
   * comes from the next board.
   */
  private static final float LAMBDA = 0.6f;

  /** The share of its error that an estimate loses in one step, when the training starts. */
  private static final float LEARNING_RATE = 0.2f;

  private static final int CHOICES_PER_REPORT = 1 << 12;

  /** One choice of a game. */
  private static final class HoleChoice {
    /** The board after the choice. */
    final SolverBoard next;

    /** The worth of the hole that looked best, which was chosen unless the choice was random. */
    float bestWorth;

    boolean isRandom;

    HoleChoice(SolverBoard next) {
      this.next = next;
    }
  }

  private final Evaluation evaluation;
  private final SolverBoard start;
  private final SowingPath path;
  private final SplittableRandom random;
  private final Throttle throttle;
  private final List<HoleChoice> game = new ArrayList<>();

  SelfPlay(Evaluation evaluation, SolverBoard start, SowingPath path, long seed) {
    this.evaluation = evaluation;
    this.start = start;
    this.path = path;
    random = new SplittableRandom(seed);
    throttle = new Throttle(path.monitor(), CHOICES_PER_REPORT);
  }

  /**
   * Plays games until about {@code choices} choices have been made in all. The learning rate falls
   * from each game to the next.
   */
  void train(long choices) {
    for (long made = 0; made < choices; ) {
      int length = playGame();
      learn(length, LEARNING_RATE * (1.1f - (float) made / choices) / evaluation.terms());
      made += length;
    }
  }

  /** Plays a game into {@link #game}, and returns its number of choices. */
  private int playGame() {
    int length = 0;
    for (SolverBoard board = start; board.seeds() > 0; board = game.get(length++).next) {
      if (length == game.size()) {
        game.add(new HoleChoice(start.blank()));
      }
      choose(board, game.get(length));
      path.spendNode();
      throttle.tick();
    }
    return length;
  }

  private void choose(SolverBoard board, HoleChoice choice) {
    SolverBoard next = choice.next;
    int chosen = 0;
    choice.bestWorth = Float.NEGATIVE_INFINITY;
    for (int hole = 0; hole < board.holes(); hole++) {
      if (board.canChoose(hole)) {
        float worth = next.sow(board, hole).toNextChoice().worth(evaluation.estimate(next));
        if (worth > choice.bestWorth) {
          choice.bestWorth = worth;
          chosen = hole;
        }
      }
    }
    choice.isRandom = random.nextDouble() < RANDOM_CHOICES;
    if (choice.isRandom) {
      do {
        chosen = random.nextInt(board.holes());
      } while (!board.canChoose(chosen));
    }
    next.sow(board, chosen).toNextChoice();
  }

  /**
   * Learns from the game, working back from its end. The play after a random choice is not used to
   * judge the board before that choice.
   */
  private void learn(int length, float rate) {
    float goal = 0;
    for (int at = length - 1; at >= 0; at--) {
      HoleChoice choice = game.get(at);
      goal =
          choice.isRandom
              ? choice.bestWorth
              : (1 - LAMBDA) * choice.bestWorth + LAMBDA * choice.next.worth(goal);
      SolverBoard board = at == 0 ? start : game.get(at - 1).next;
      evaluation.adjust(board, rate * (goal - evaluation.estimate(board)));
    }
  }
}
