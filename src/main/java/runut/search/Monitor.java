package runut.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import runut.search.tree.PathStep;

/**
 * Receives a solver's reports. It counts the steps, and from time to time lets the job pace, pause,
 * show or halt the search. At full speed a step costs a few additions. Any reporting method may
 * throw {@link Halt}.
 *
 * <p>Report a step after making it, so that a snapshot shows its result. A monitor belongs to one
 * thread; {@link #inParallel} gives each worker its own.
 */
public final class Monitor {
  /**
   * Decides what happens between steps. Returns how many steps may pass before it is asked again.
   */
  interface Checkpoint {
    int reached(Monitor monitor, Step step);
  }

  private static final int BUCKETS = 64;

  private final Pacer pacer;
  private final Checkpoint checkpoint;
  private final List<Counter> counters = new ArrayList<>();
  private final long[] backtracksByDepth = new long[BUCKETS];

  private final AtomicLong helpersNodes = new AtomicLong();
  private long nodes;
  private long backtracks;
  private int depth;
  private int bestDepth;
  private int depthLimit;
  private int bucketShift;
  private int countdown = 1;
  private boolean isAtNarratedSolution;
  private double progress = Double.NaN;
  private String phase = "";
  private @Nullable WorkerGroup workers;
  private @Nullable Function<Step, ? extends Snapshot> takeSnapshot;
  private SearchPath.@Nullable Observed path;
  private @Nullable Consumer<PathStep> listener;

  Monitor(Pacer pacer, Checkpoint checkpoint) {
    this.pacer = pacer;
    this.checkpoint = checkpoint;
  }

  /** Goes one level deeper. */
  public void forward() {
    nodes++;
    if (++depth > bestDepth) {
      bestDepth = depth;
    }
    if (--countdown <= 0) {
      check(Step.FORWARD);
    }
  }

  /**
   * Does the same as {@link #forward()}.
   *
   * @deprecated Both arguments are ignored. Call {@link #forward()}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // runut does not depend on Error Prone's annotations.
  public void forward(int index, int count) {
    forward();
  }

  /** Takes the last {@link #forward} back. */
  public void backtrack() {
    backtracks++;
    backtracksByDepth[Math.min(depth-- >> bucketShift, BUCKETS - 1)]++;
    if (--countdown <= 0) {
      check(Step.BACK);
    }
  }

  /**
   * Reports a branch that is given up unsearched, and counts it under its reason. The depth does
   * not change.
   */
  public void prune(Counter reason) {
    reason.value++;
    if (--countdown <= 0) {
      check(Step.PRUNE);
    }
  }

  /**
   * Reports a batch of nodes from a search that has no single steps to show. It reads the clock, so
   * call it only every 0.1 to 20 ms. Pass 0 during work that visits no nodes, such as sorting. A
   * search that reports batches can be paused, but it is never slowed down.
   */
  public void work(long nodes) {
    this.nodes += nodes;
    check(Step.WORK);
  }

  /** As {@link #work(long)}, for a depth-first search that counts its own backtracks. */
  public void work(long nodes, long backtracks) {
    this.backtracks += backtracks;
    work(nodes);
  }

  /**
   * Reports that a depth-first search is waiting for its next step. It does what {@code work(0)}
   * does, except that a paused or slowed search keeps its latest step and its trail on show.
   */
  @Internal
  public void awaitingSteps() {
    if (pacer.recordsEveryStep()) {
      pacer.enforceLimits(System.nanoTime());
    } else {
      work(0);
    }
  }

  private void check(Step step) {
    if (workers != null) {
      workers.haltIfFailed();
    }
    PathStep heard = listener == null ? null : describe(step);
    if (listener != null && heard != null) {
      listener.accept(heard);
    }
    int allowed = checkpoint.reached(this, step);
    countdown = listener == null ? allowed : 1;
  }

  /**
   * Says whether one of the next {@code steps} steps will reach a checkpoint, where it may be shown
   * or listened to.
   */
  boolean looksWithin(int steps) {
    return countdown <= steps;
  }

  /** Counts a prune that, by {@link #looksWithin}, will not reach a checkpoint. */
  void pruneUnseen(Counter reason) {
    reason.value++;
    countdown--;
  }

  /** Says whether someone watches the steps of this thread. */
  @SuppressWarnings("ReferenceEquality") // Only the leading thread has the pacer as its checkpoint.
  boolean isWatched() {
    return checkpoint == pacer && pacer.watched;
  }

  /** Leaves time that was spent for the watcher out of the time spent searching. */
  void discount(long nanos) {
    pacer.clock.discount(nanos);
  }

  int depthLimit() {
    return depthLimit;
  }

  /** Reports that the search stands on a solution. One that is narrated is shown at any speed. */
  void solution(boolean isNarrated) {
    isAtNarratedSolution = isNarrated;
    if (--countdown <= 0 || isNarrated) {
      check(Step.FORWARD);
    }
    isAtNarratedSolution = false;
  }

  boolean isAtNarratedSolution() {
    return isAtNarratedSolution;
  }

  /** Sets the path that describes the following steps to the listener. */
  void follow(SearchPath.Observed path) {
    this.path = path;
  }

  /**
   * Tells a listener of every step that a {@link SearchPath} reports on this thread. Null removes
   * the listener.
   */
  @Internal
  public void listen(@Nullable Consumer<PathStep> listener) {
    this.listener = listener;
    countdown = 1;
  }

  /**
   * Starts a new search tree at depth 0, and scales the depth chart to the tree's greatest depth.
   */
  public void expectDepth(int limit) {
    int shift = 0;
    while (limit >> shift >= BUCKETS) {
      shift++;
    }
    if (shift != bucketShift) {
      Arrays.fill(backtracksByDepth, 0);
    }
    bucketShift = shift;
    depthLimit = limit;
    path = null;
    depth = 0;
  }

  /** Sets the depth of a search that moves level by level. */
  public void depth(int depth) {
    this.depth = depth;
    bestDepth = Math.max(bestDepth, depth);
  }

  /** Sets the share of the stages or parts of the work that is done. A total of 0 withdraws it. */
  public void progress(double done, double total) {
    progress = total == 0 ? Double.NaN : done / total;
  }

  /** Names, in a few words, what the solver is doing now. */
  public void phase(String phase) {
    this.phase = phase;
  }

  /** Returns the solver's counter with this JSON key, and creates it on first use. */
  public Counter counter(String key, String label) {
    for (Counter counter : counters) {
      if (counter.key.equals(key)) {
        return counter;
      }
    }
    Counter counter = new Counter(key, label);
    counters.add(counter);
    return counter;
  }

  /**
   * Sets the function that takes snapshots, or removes it if given null. The function is called on
   * this thread, inside a reporting method, and only if someone is watching. It must copy what it
   * shows.
   */
  public void show(@Nullable Function<Step, ? extends Snapshot> takeSnapshot) {
    this.takeSnapshot = takeSnapshot;
  }

  public Limits limits() {
    return pacer.limits;
  }

  public Budget memory() {
    return pacer.budget;
  }

  /** The running time that counts against the time limit. */
  public double seconds() {
    return pacer.clock.activeNanos(System.nanoTime()) / 1e9;
  }

  /** The nodes that this thread has reported. */
  public long nodes() {
    return nodes;
  }

  /** Runs something that blocks, without holding a core or spending the time limit. */
  public void idle(Runnable blocking) {
    pacer.idle(blocking);
  }

  /** One item of parallel work. */
  @FunctionalInterface
  public interface Work {
    /** Does the item. {@code worker} is below {@code limits().threads()}, for per-thread tables. */
    void run(int item, int worker, Monitor monitor);
  }

  /**
   * Does items 0 to {@code items - 1}, which are handed out in order to as many threads as the
   * limits allow. This thread is worker 0 and keeps this monitor. The other workers' statistics are
   * added to it. The system may allow fewer threads, so no item may wait for a later one.
   */
  public void inParallel(int items, Work work) {
    WorkerGroup outer = workers;
    workers = new WorkerGroup(pacer, this, items, work);
    try {
      workers.run();
    } finally {
      workers = outer;
      memory().freeClosed();
    }
  }

  /** Makes a helper's monitor, which starts at this one's depth and charts on the same scale. */
  Monitor forHelper(Checkpoint helperCheckpoint) {
    Monitor helper = new Monitor(pacer, helperCheckpoint);
    helper.depth = depth;
    helper.bucketShift = bucketShift;
    return helper;
  }

  /** Passes a helper's nodes on to its leader while both are running. */
  void reportTo(Monitor leader) {
    leader.helpersNodes.addAndGet(nodes);
    nodes = 0;
  }

  /** Adds the statistics of a helper that has ended to this monitor's. */
  void absorb(Monitor helper) {
    helper.reportTo(this);
    backtracks += helper.backtracks;
    bestDepth = Math.max(bestDepth, helper.bestDepth);
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      int merged = (int) Math.min(BUCKETS - 1, (long) bucket << helper.bucketShift >> bucketShift);
      backtracksByDepth[merged] += helper.backtracksByDepth[bucket];
    }
    for (Counter theirs : helper.counters) {
      counter(theirs.key, theirs.label).add(theirs.value);
    }
  }

  /** Describes a step of a depth-first search. Returns null for any other step. */
  @Nullable PathStep describe(Step step) {
    return path == null || step == Step.WORK ? null : path.describe(step);
  }

  /** Captures the search just after a step. Only a watched search has more than its statistics. */
  Moment moment(Step step) {
    if (!pacer.watched) {
      return new Moment(new Frame(step, stats(), null), null, null);
    }
    Frame frame = new Frame(step, stats(), takeSnapshot == null ? null : takeSnapshot.apply(step));
    PathStep described = describe(step);
    return new Moment(frame, described, path == null ? null : path.narrate(described));
  }

  private Stats stats() {
    List<Stats.Count> counts = new ArrayList<>(counters.size());
    for (Counter counter : counters) {
      counts.add(new Stats.Count(counter.key, counter.label, counter.value));
    }
    int buckets = Math.min(BUCKETS, (bestDepth >> bucketShift) + 1);
    List<Long> byDepth = new ArrayList<>(buckets);
    for (int bucket = 0; bucket < buckets; bucket++) {
      byDepth.add(backtracksByDepth[bucket]);
    }
    return new Stats(
        nodes + helpersNodes.get(),
        backtracks,
        depth,
        bestDepth,
        depthLimit,
        byDepth,
        1 << bucketShift,
        counts,
        progress,
        phase,
        pacer.clock.workingNanos(System.nanoTime()));
  }
}
