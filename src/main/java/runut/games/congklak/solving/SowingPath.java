package runut.games.congklak.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import runut.game.Scene;
import runut.game.teaching.Strategy;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Variant;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.SearchPath;
import runut.search.Step;
import runut.search.tree.Reason;

/**
 * The holes that a depth-first search has chosen since its start. A move is the number of a hole,
 * counted from 0.
 *
 * <p>A search makes a move with {@link #choose(int)}, which enforces the {@link SearchLimit} before
 * it pushes the move, and takes the move back with {@link #pop}. The path also owns the boards on
 * which the search sows, and the values of holes that a watcher is shown.
 */
public final class SowingPath extends SearchPath {
  private static final int NODES_PER_CLOCK_READING = 256;
  private static final int NODES_PER_REPORT = 1 << 12;

  private final Position start;
  private final SowingTable table;
  private final SearchLimit limit;
  private final Strategy strategy;
  private final Techniques techniques;

  /** The holes in the order in which the paper's algorithms try them. */
  final int[] order;

  /** The results of {@link #choices} so far, for each set of holes that have seeds. */
  private final int[][] choices;

  private final String[] values;
  private String measure = "";
  private List<Integer> bestTurn = List.of();

  /**
   * A board for each depth and hole. The boards for a depth are created when the search first
   * reaches that depth.
   */
  private SolverBoard[][] boards = new SolverBoard[16][];

  private long nodes;
  private int unreported;

  /**
   * Creates an empty path, and makes the monitor follow it. If South has chosen unseen, the path
   * begins before that choice. If the mover must pass, it begins after the pass.
   */
  public SowingPath(Position start, Monitor monitor, SearchLimit limit) {
    this(start, Strategy.USUAL, monitor, limit);
  }

  /** Does the same for a search that follows a strategy. */
  public SowingPath(Position start, Strategy strategy, Monitor monitor, SearchLimit limit) {
    super(monitor);
    this.strategy = strategy;
    techniques = Techniques.of(strategy);
    order = strategy.indices(start.variant().holes());
    choices = new int[1 << order.length][];
    this.start = start;
    table = new SowingTable(start);
    this.limit = limit;
    values = new String[start.variant().holes()];
    begin(0);
  }

  public Monitor monitor() {
    return monitor;
  }

  public Techniques uses() {
    return techniques;
  }

  /** Returns the mover's holes that have seeds, in order. The caller must not change the array. */
  public int[] choices(SolverBoard board) {
    int set = board.choiceSet();
    if (choices[set] == null) {
      choices[set] = Arrays.stream(order).filter(board::canChoose).toArray();
    }
    return choices[set];
  }

  @Override
  public String name(int hole) {
    return Variant.holeName(hole);
  }

  @Override
  protected List<String> movesBeforeRoot() {
    return start.mustPass() ? List.of(CongklakRules.PASS) : List.of();
  }

  /** Makes the reason for giving up a position whose result the transposition table holds. */
  public Reason memoHit(String text) {
    return new Reason(Reason.Kind.MEMO_HIT, monitor.counter("memoHits", "Memo hits"), text);
  }

  /** Makes a reason for giving up a position that is settled without showing any steps. */
  public Reason settled(String key, String label, String text) {
    return new Reason(Reason.Kind.BOUND, monitor.counter(key, label), text);
  }

  /** Makes the reason for skipping the remaining holes of a position. */
  public Reason cutoff(String text) {
    return new Reason(Reason.Kind.CUTOFF, monitor.counter("cutoffs", "Cut-offs"), text);
  }

  /** Returns the board of a position of this round that is past the simultaneous opening. */
  public SolverBoard boardOf(Position position) {
    return SolverBoard.of(position, table);
  }

  /**
   * Returns the board that results from choosing a hole on {@code from}, which is not changed. The
   * result is valid until the same hole is next sown at the same depth. Nothing is reported.
   */
  public SolverBoard sow(SolverBoard from, int hole) {
    int depth = depth();
    if (depth >= boards.length || boards[depth] == null) {
      addBoards(depth);
    }
    return boards[depth][hole].sow(from, hole);
  }

  private void addBoards(int depth) {
    if (depth >= boards.length) {
      boards = Arrays.copyOf(boards, 2 * depth);
    }
    boards[depth] = new SolverBoard[start.variant().holes()];
    Arrays.setAll(boards[depth], hole -> new SolverBoard(table));
  }

  /** Returns the board that {@link #sow} last gave for this hole at the current depth. */
  public SolverBoard sown(int hole) {
    return boards[depth()][hole];
  }

  /** Adds a hole to the path. Throws {@link Halt} if the search has reached its limit. */
  public void choose(int hole) {
    spendNode();
    push(hole);
  }

  /** Counts a node against the limit. Throws {@link Halt} if the search has reached the limit. */
  public void spendNode() {
    if (++nodes > limit.nodes()
        || (nodes % NODES_PER_CLOCK_READING == 0 && monitor.seconds() > limit.seconds())) {
      throw thoughtLongEnough();
    }
  }

  /**
   * Counts {@code count} nodes against the limit, as {@link #spendNode} does for one. These nodes
   * have no steps to show, so this also reports them to the monitor.
   */
  public void spendNodes(int count) {
    nodes += count;
    unreported += count;
    if (unreported >= NODES_PER_REPORT || nodes > limit.nodes()) {
      monitor.work(unreported);
      unreported = 0;
      if (nodes > limit.nodes() || monitor.seconds() > limit.seconds()) {
        throw thoughtLongEnough();
      }
    }
  }

  private static Halt thoughtLongEnough() {
    return new Halt(Halt.Why.TIME, "it has thought long enough");
  }

  /** Returns the nodes that have been counted against the limit. */
  public long nodes() {
    return nodes;
  }

  /**
   * Returns the number of threads that the search may use. A search with a limit in nodes, or
   * without its table, gets only one, so that its result is repeatable.
   */
  public int threads() {
    return limit.nodes() == Long.MAX_VALUE && techniques.memo() ? monitor.limits().threads() : 1;
  }

  /** Returns whether the search's own limit leaves it at least {@code seconds} seconds. */
  public boolean mayTake(double seconds) {
    return limit.nodes() == Long.MAX_VALUE && limit.seconds() >= seconds;
  }

  /** Returns an empty path from the same start, for a thread that helps this one. */
  public SowingPath forHelper(Monitor helper) {
    return new SowingPath(start, strategy, helper, SearchLimit.seconds(limit.seconds()));
  }

  /** Returns the position from which the path's first hole is chosen. */
  public Position root() {
    return start.unsealed().passed();
  }

  /**
   * Lets {@code narrator} explain the search. After South's unseen choice nothing is explained,
   * because the path then does not start from the position that the player has.
   */
  public void explainWith(SowingNarrator narrator) {
    if (!start.isSealed()) {
      narrateWith(narrator);
    }
  }

  public boolean isAtStart() {
    return depth() == 0;
  }

  /** Returns a copy of the holes in the path. */
  public List<Integer> holes() {
    List<Integer> holes = new ArrayList<>(length());
    for (int index = 0; index < length(); index++) {
      holes.add(at(index));
    }
    return holes;
  }

  /** Clears the values that a watcher is shown, and says in a few words what the next ones mean. */
  public void resetValues(String newMeasure) {
    measure = newMeasure;
    Arrays.fill(values, "?");
  }

  /** Shows the value of choosing this hole at the start. */
  public void showValue(int hole, String value) {
    values[hole] = value;
  }

  /**
   * Shows that choosing this hole at the start adds at most {@code bound} to the mover's lead. The
   * first hole of the best turn keeps the value that it has.
   */
  public void showUpperBound(int hole, int bound) {
    if (bestTurn.isEmpty() || hole != bestTurn.get(0)) {
      showValue(hole, "<=" + Commentary.signed(start.lead(start.chooser()) + bound));
    }
  }

  /** Shows the best turn so far. */
  public void showBestTurn(List<Integer> turn) {
    bestTurn = turn;
  }

  @Override
  protected Scene snapshot(Step step) {
    return new SearchScene(start, holes(), step, dropped())
        .scene(measure, List.of(measure.isEmpty() ? new String[0] : values), bestTurn);
  }
}
