package runut.games.congklak.tuned;

import static runut.games.congklak.solving.ChosenTurn.TO_THE_END;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.games.congklak.tuned.endings.EndingTable;

/**
 * Answers questions about one board by repeated null-window searches of {@link AlphaBeta}, alone or
 * with the job's other threads. {@link #valueOf} is the MTD(f) of A. Plaat, J. Schaeffer, W. Pijls
 * and A. de Bruin, "Best-First Fixed-Depth Minimax Algorithms", Artificial Intelligence 87(1-2),
 * 1996, pages 255-293.
 */
final class Mtdf implements AutoCloseable {
  private static final long NODES_BEFORE_LEARNING = 20_000;

  /**
   * The number of nodes after which other threads join a search that learns no evaluation. Using
   * them takes an extra search, to choose among equally good turns, and a smaller search does not
   * gain enough to pay for that.
   */
  private static final long NODES_BEFORE_THREADS = 2_000_000;

  /**
   * The number of choices in quick games from which the evaluation learns, for each node spent so
   * far.
   */
  private static final int CHOICES_PER_NODE = 2;

  /** The number of choices beyond which more training does not improve the evaluation. */
  private static final int MOST_CHOICES = 1_500_000;

  /** With less time than this, a deeper horizon is of more use than an early try at a proof. */
  private static final double SECONDS_FOR_A_PROOF = 10;

  /**
   * Sets the effort of preparing a proof of Kalah. The number of boards with as many seeds as the
   * start, divided by this constant, is the number of nodes that the preparation may take.
   */
  private static final double BOARDS_PER_NODE = 400_000;

  /**
   * The share of the preparation's nodes that goes to the iterations before a proof, which only
   * find a first guess.
   */
  private static final double SHARE_FOR_A_GUESS = 1.0 / 20;

  private final SolverBoard start;
  private final SowingPath path;
  private final SharedTables tables;
  private final ParallelSearch parallel;
  private final SearchSizes sizes = new SearchSizes();
  private final AlphaBeta search;

  /** The effort, in nodes, that the preparation of a proof may take, or 0 if none is planned. */
  private final long preparationNodes;

  private boolean usesAllThreads;
  private boolean proved;
  private long choicesLearned;

  Mtdf(SolverBoard start, SowingPath path) {
    this.start = start;
    this.path = path;
    tables = new SharedTables(start, path);
    parallel = new ParallelSearch(tables.transpositions);
    search = new AlphaBeta(start, path, tables, parallel, sizes);
    preparationNodes =
        SubtreeSearch.suits(start.variant()) && path.mayTake(SECONDS_FOR_A_PROOF)
            ? (long) (EndingTable.ways(start.seeds(), 2 * start.holes()) / BOARDS_PER_NODE)
            : 0;
  }

  /**
   * Returns whether the nodes searched so far are enough to justify preparing for a large search.
   */
  boolean isLarge() {
    return path.nodes() >= (Evaluation.suits(start) ? NODES_BEFORE_LEARNING : NODES_BEFORE_THREADS);
  }

  /** Returns whether further iterations with a horizon would only delay a proof. */
  boolean isReadyForProof() {
    return preparationNodes > 0
        && isLarge()
        && path.nodes() >= SHARE_FOR_A_GUESS * preparationNodes;
  }

  /**
   * Prepares for a large search that is {@code turns} deep. An evaluation that suits the rules is
   * trained for a time in proportion to that spent so far, and all threads take part from now on.
   */
  void prepareForLargeSearch(int turns) {
    usesAllThreads = path.threads() > 1;
    long nodes = Math.max(path.nodes(), turns == TO_THE_END ? preparationNodes : 0);
    // Before a proof, a longer training than this was measured to save no nodes.
    long choices = Math.min(MOST_CHOICES, Math.max(CHOICES_PER_NODE * path.nodes(), nodes / 2));
    // A short training after a long one would only undo it.
    AtomicBoolean isDue =
        new AtomicBoolean(Evaluation.suits(start) && choices > 2 * choicesLearned);
    if (isDue.get()) {
      choicesLearned = choices;
      path.monitor().phase("learning from quick games");
    }
    // The first thread that is free does all the training, as several would overwrite each
    // other's changes to the weights.
    Consumer<SowingPath> training =
        own -> {
          if (isDue.getAndSet(false)) {
            new SelfPlay(tables.evaluation, start, own, choices).train(choices);
          }
        };
    if (turns == TO_THE_END && usesAllThreads) {
      parallel.run(path, () -> tables.beginEndings(nodes), training);
    }
    if (turns == TO_THE_END) {
      tables.prepareForProof(nodes);
    }
    training.accept(path);
    sizes.expectAtLeast(nodes);
  }

  /** Returns whether the latest result was proved. */
  boolean isProved() {
    return proved;
  }

  /** Returns the turn that reached the target in the latest {@link #searchForTurn}. */
  List<Integer> foundTurn() {
    return search.foundTurn();
  }

  /**
   * Returns a bound on the board's value. If the bound reaches the target, {@link #foundTurn} gives
   * a whole turn that achieves it.
   */
  int searchForTurn(int turns, int target) {
    return pass(start, turns, target, true);
  }

  /**
   * Returns a turn that has the board's proved value. If there are several, the choice among them
   * depends only on {@code preferred}, and not on what the tables hold.
   */
  List<Integer> firstBestTurn(int value, List<Integer> preferred) {
    search.prefer(preferred);
    searchForTurn(TO_THE_END, value);
    return foundTurn();
  }

  /**
   * Returns the value of the board to a mover who begins with the given holes. Each search raises
   * the lower bound or lowers the upper bound, until the two meet. The nearer the estimate is to
   * the value, the fewer searches that takes.
   */
  int valueOf(List<Integer> holes, int turns, int estimate) {
    SolverBoard board = start;
    int banked = 0;
    path.beginPass();
    for (int hole : holes) {
      board = search.replay(board, hole);
      banked += board.margin();
    }
    int sign = board.changedSides() ? -1 : 1;
    int lowerBound = -board.seeds();
    int upperBound = board.seeds();
    // The first search asks whether the player who chose the holes reaches the estimate.
    int guess = sign > 0 ? estimate - banked : banked - estimate + 1;
    boolean allProved = true;
    while (lowerBound < upperBound) {
      int target = Math.min(upperBound, Math.max(guess, lowerBound + 1));
      guess = pass(board, AlphaBeta.turnsAfter(board, turns), target, false);
      allProved &= proved;
      if (guess >= target) {
        lowerBound = guess;
      } else {
        upperBound = guess;
      }
    }
    for (int made = 0; made < holes.size(); made++) {
      path.pop();
    }
    proved = allProved;
    return banked + sign * (board.seeds() == 0 ? 0 : guess);
  }

  private int pass(SolverBoard board, int turns, int target, boolean firstTurn) {
    path.beginPass();
    int[] bound = new int[1];
    Runnable lead = () -> bound[0] = search.search(board, turns, target, firstTurn);
    if (usesAllThreads) {
      SearchSizes known = sizes.copy();
      parallel.run(
          path,
          lead,
          helper ->
              new AlphaBeta(start, helper, tables, parallel, known.copy())
                  .search(board, turns, target, false));
    } else {
      lead.run();
    }
    proved = search.isProved();
    return bound[0];
  }

  @Override
  public void close() {
    tables.close();
  }
}
