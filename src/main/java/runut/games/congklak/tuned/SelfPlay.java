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

  private final Evaluation evaluation;
  private final SolverBoard start;
  private final SowingPath path;
  private final SplittableRandom random;
  private final Throttle throttle;
  private long choicesMade;

  /** The board after each choice of the current game. */
  private final List<SolverBoard> game = new ArrayList<>();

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
    while (choicesMade < choices) {
      play(start, 0, LEARNING_RATE * (1.1f - (float) choicesMade / choices) / evaluation.terms());
    }
  }

  /**
   * Plays on from the board after {@code length} choices, and learns on the way back from the end
   * of the game. Returns the value that the board's estimate was moved towards. Without relays even
   * the largest board is played out in some 400 choices, so the recursion is shallow.
   */
  private float play(SolverBoard board, int length, float rate) {
    if (board.seeds() == 0) {
      return 0;
    }
    if (length == game.size()) {
      game.add(start.blank());
    }
    SolverBoard next = game.get(length);
    int chosen = 0;
    float bestWorth = Float.NEGATIVE_INFINITY;
    for (int hole : path.choices(board)) {
      float worth = next.sow(board, hole).toNextChoice().worth(evaluation.estimate(next));
      if (worth > bestWorth) {
        bestWorth = worth;
        chosen = hole;
      }
    }
    boolean isRandom = random.nextDouble() < RANDOM_CHOICES;
    if (isRandom) {
      do {
        chosen = random.nextInt(board.holes());
      } while (!board.canChoose(chosen));
    }
    choicesMade++;
    path.spendNode();
    throttle.tick();
    float later = next.worth(play(next.sow(board, chosen).toNextChoice(), length + 1, rate));
    // The play after a random choice is not used to judge the board before that choice.
    float goal = isRandom ? bestWorth : (1 - LAMBDA) * bestWorth + LAMBDA * later;
    evaluation.adjust(board, rate * (goal - evaluation.estimate(board)));
    return goal;
  }
}
