package runut.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.search.tree.Narrator;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.search.tree.SearchTree;
import runut.search.tree.TreeRecorder;

/**
 * The moves from the start of a depth-first search to the node that it stands on. Every depth-first
 * solver reports its steps here, so the monitor learns which move was made and why a branch was
 * given up.
 *
 * <p>A move is held as a number, so that a step allocates nothing. Each game has a subclass that
 * numbers its moves, names them and draws the path. Any reporting method may throw {@link Halt}.
 */
@Internal
public abstract class SearchPath {
  private static final int FIRST_CAPACITY = 64;
  private static final int NO_VALUE = Integer.MIN_VALUE;

  /** Marks a move that the recorder already has. It makes the move's subtree look huge. */
  private static final long RECORDED = Long.MIN_VALUE / 2;

  protected final Monitor monitor;
  private final int given;
  private int[] moves;
  private int length;
  private @Nullable Narrator narrator;
  private @Nullable TreeRecorder recorder;

  /**
   * While a tree is recorded, holds for each move the number of nodes entered before it, or {@link
   * #RECORDED}. It is kept here, and not in the recorder, because every step touches it.
   */
  private long @Nullable [] nodesBefore;

  private long minRecordedSize;

  /** The reason for the latest prune, and the length and the node count at which it was made. */
  private @Nullable Reason pruneReason;

  private int prunedLength;
  private long prunedAt = -1;

  // These describe the step that the monitor is being told of.
  private @Nullable Reason rejection;
  private boolean solved;
  private int value = NO_VALUE;

  private long latestSolution = -1;

  /** Creates an empty path. */
  protected SearchPath(Monitor monitor) {
    this(monitor, new int[0], FIRST_CAPACITY);
  }

  /**
   * Creates a path that begins with moves made before the search, which are never taken back.
   *
   * @param capacity the length that the path is expected to reach
   */
  protected SearchPath(Monitor monitor, int[] givenMoves, int capacity) {
    this.monitor = monitor;
    given = givenMoves.length;
    length = given;
    moves = Arrays.copyOf(givenMoves, Math.max(given, capacity) + 1);
  }

  /** Returns a move's name in the game's notation. Any thread may call it. */
  public abstract String name(int move);

  /** Returns the forced moves, such as a pass, between the position asked about and the root. */
  protected List<String> movesBeforeRoot() {
    return List.of();
  }

  /** Copies what a watcher needs to see of the path just after a step. */
  protected abstract Snapshot snapshot(Step step);

  /**
   * Makes this the path that the monitor follows. A search calls this before its first step, and
   * again after any other work that it has reported.
   *
   * @param depthLimit the greatest depth possible, or 0 if that is not known
   */
  public final void begin(int depthLimit) {
    monitor.expectDepth(depthLimit);
    monitor.depth(depth());
    monitor.show(this::snapshot);
    monitor.follow(new Observed());
  }

  /**
   * Has a narrator explain the steps that follow, and records their tree if someone is watching.
   */
  public final void narrateWith(Narrator algorithm) {
    narrator = algorithm;
    if (recorder == null && monitor.isWatched() && monitor.depthLimit() <= TreeRecorder.MAX_DEPTH) {
      long from = System.nanoTime();
      // The moves that have been made already are taken to be the latest nodes.
      nodesBefore = new long[moves.length];
      Arrays.setAll(nodesBefore, index -> monitor.nodes() - length + index);
      recorder = new TreeRecorder(new Observed(), movesBeforeRoot(), monitor.nodes() - depth());
      minRecordedSize = TreeRecorder.minSizeAtSpeed(monitor.nodes());
      monitor.discount(System.nanoTime() - from);
    }
  }

  /** Says that the current node is about to be searched once more, as in iterative deepening. */
  public final void beginPass() {
    prunedAt = -1;
    if (recorder != null) {
      recorder.beginPass();
    }
  }

  /** Makes a move. */
  public final void push(int move) {
    if (nodesBefore != null) {
      nodesBefore[length] = monitor.nodes();
    }
    moves[length++] = move;
    if (length == moves.length) {
      grow();
    }
    monitor.forward();
  }

  private void grow() {
    moves = Arrays.copyOf(moves, 2 * length);
    nodesBefore = nodesBefore == null ? null : Arrays.copyOf(nodesBefore, moves.length);
  }

  /** Says whether the subtree of the path's last move belongs in the recorded tree. */
  private boolean isWorthRecording() {
    return nodesBefore != null && monitor.nodes() - nodesBefore[length - 1] >= minRecordedSize;
  }

  private void recordLastMove() {
    long from = System.nanoTime();
    requireNonNull(recorder).record(depth());
    minRecordedSize = TreeRecorder.minSizeAtSpeed(monitor.nodes());
    monitor.discount(System.nanoTime() - from);
  }

  /** Takes the last move back. */
  public final void pop() {
    if (isWorthRecording()) {
      recordLastMove();
    }
    length--;
    monitor.backtrack();
  }

  /** Takes the last move back, and reports what it is worth. The narrator puts that into words. */
  public final void pop(int worth) {
    value = worth;
    pop();
    value = NO_VALUE;
  }

  /** Gives up the node that the path ends at. The search then takes its move back. */
  public final void prune(Reason why) {
    // The reason is needed if this step or the backtrack after it is shown, or is recorded.
    if (monitor.looksWithin(2) || length == given || isWorthRecording()) {
      pruneReason = why;
      prunedLength = length;
      prunedAt = monitor.nodes();
    }
    monitor.prune(why.counter());
  }

  /** Gives up a move without making it. */
  public final void reject(int move, Reason why) {
    // Most steps of some searches are rejections, so the move is noted only if it will be looked
    // at.
    if (monitor.looksWithin(1)) {
      moves[length] = move;
      rejection = why;
      monitor.prune(why.counter());
      rejection = null;
    } else {
      monitor.pruneUnseen(why.counter());
    }
  }

  /** Reports that the path ends at a solution, or at a better one than any before. */
  public final void solved() {
    latestSolution = monitor.nodes();
    solved = true;
    monitor.solution(recorder != null);
    solved = false;
  }

  /** Returns the number of moves that the search has made and not taken back. */
  public final int depth() {
    return length - given;
  }

  /** Returns the number of moves in the path, including those that were given at the start. */
  public final int length() {
    return length;
  }

  /** Returns the move at an index. Index 0 is the first of the given moves, if there are any. */
  public final int at(int index) {
    return moves[index];
  }

  public final int last() {
    return moves[length - 1];
  }

  /** Returns a copy of the moves, including those that were given at the start. */
  public final int[] moves() {
    return Arrays.copyOf(moves, length);
  }

  /** Returns the move that the latest step took back or rejected. */
  public final int dropped() {
    return moves[length];
  }

  /** Returns the reason for the latest prune or rejection. */
  protected final Reason reason() {
    return rejection != null ? rejection : requireNonNull(pruneReason);
  }

  /** Says what kind of step the monitor is being told of. It must not be a batch of work. */
  protected final PathStep.Kind kindOf(Step step) {
    return switch (step) {
      case FORWARD -> solved ? PathStep.Kind.SOLUTION : PathStep.Kind.FORWARD;
      case BACK -> PathStep.Kind.BACK;
      case PRUNE -> rejection != null ? PathStep.Kind.REJECT : PathStep.Kind.PRUNE;
      case WORK -> throw new IllegalArgumentException("a batch of work is no step on a path");
    };
  }

  /** The path as the monitor and the tree's recorder read it. */
  final class Observed implements TreeRecorder.Path {
    /** Describes the step that the search is reporting. */
    PathStep describe(Step step) {
      PathStep.Kind kind = kindOf(step);
      boolean isDropped = kind == PathStep.Kind.BACK || kind == PathStep.Kind.REJECT;
      int nodeDepth = isDropped ? depth() + 1 : depth();
      return new PathStep(
          kind,
          nodeDepth,
          nodeDepth == 0 ? "" : name(moveTo(nodeDepth)),
          step == Step.PRUNE ? reason() : null,
          valueText(),
          nodes());
    }

    /** Returns the tree with the narrator's account of a step, or null if no tree is recorded. */
    Moment.@Nullable Narration narrate(@Nullable PathStep step) {
      if (recorder == null || narrator == null) {
        return null;
      }
      SearchTree tree = recorder.snapshot(step, narrator);
      return new Moment.Narration(
          tree,
          narrator.code(),
          narrator.moveWord(),
          step == null ? null : narrator.explain(step, tree),
          narrator.memo(step == null ? describe(Step.FORWARD) : step, tree));
    }

    @Override
    public int depth() {
      return SearchPath.this.depth();
    }

    @Override
    public long nodes() {
      return monitor.nodes();
    }

    @Override
    public int moveTo(int depth) {
      return moves[given + depth - 1];
    }

    @Override
    public String name(int move) {
      return SearchPath.this.name(move);
    }

    @Override
    public boolean isRecorded(int depth) {
      return requireNonNull(nodesBefore)[given + depth - 1] == RECORDED;
    }

    @Override
    public long markRecorded(int depth) {
      long before = requireNonNull(nodesBefore)[given + depth - 1];
      nodesBefore[given + depth - 1] = RECORDED;
      return before + 1;
    }

    @Override
    public @Nullable Reason prunedFor(int depth) {
      return prunedAt == nodes() && prunedLength == given + depth ? pruneReason : null;
    }

    @Override
    public long latestSolution() {
      return latestSolution;
    }

    @Override
    public String valueText() {
      return value == NO_VALUE || narrator == null ? "" : narrator.valueText(value);
    }
  }
}
