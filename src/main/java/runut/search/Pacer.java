package runut.search;

import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import runut.search.tree.PathStep;

/**
 * Controls a solver between its steps. It keeps the pace, pauses, takes turns at a core, enforces
 * the limits and publishes frames. The watcher's thread only sets fields, and the solver's thread
 * acts on them at its next checkpoint.
 */
final class Pacer implements Monitor.Checkpoint {
  static final int FLAT_OUT = 0;

  /** The fastest pace, in steps a second, at which every step is recorded in the trail. */
  private static final int RECORDED_RATE = 1000;

  private static final int MAX_STRIDE = 8192;
  private static final long MILLISECOND = 1_000_000;
  private static final long TIME_SLICE = 10 * MILLISECOND;
  private static final long MAX_TRAIL_FILL_TIME = 30 * MILLISECOND;
  private static final long MAX_OPENING_TIME = 200 * MILLISECOND;

  /** A run to a breakpoint records its first second, for stepping back through a short run. */
  private static final long RECORDED_RUN_TIME = 1000 * MILLISECOND;

  final Limits limits;
  final Budget budget;
  final boolean watched;
  final Trail trail = new Trail();
  final SearchClock clock = new SearchClock();
  private final Runnable onPause;

  private volatile int rate;
  private volatile boolean paused;
  private volatile boolean holdsCore;
  private volatile boolean frameWanted = true;
  private volatile @Nullable Halt halt;
  private volatile Moment latest = Moment.START;
  private volatile @Nullable Predicate<PathStep> breakpoint;
  private volatile boolean breakpointIsNew;
  private int singleSteps;

  private long lastCheck;
  private long sliceStarted;
  private long due;
  private long nextFrame;
  private long runRecordedUntil;

  /** The number of steps until the next checkpoint, which is adapted to the solver's speed. */
  private int stride = 1;

  private boolean trailHasGap;
  private int trailFillSteps;
  private long trailFillDeadline;

  // A watched search records its first steps even when flat out, so a short one is kept whole.
  private int openingStepsLeft = Trail.STEPS;
  private long openingTimeLeft = MAX_OPENING_TIME;

  Pacer(Limits limits, boolean watched, int rate, Runnable onPause) {
    this.limits = limits;
    this.budget = new Budget(limits);
    this.watched = watched;
    this.rate = rate;
    this.onPause = onPause;
  }

  void begin() {
    ProcessMemory.awaitRoomFor(limits.memory());
    due = System.nanoTime();
    nextFrame = due;
    clock.start(due);
    takeCore();
  }

  /** Gives back the job's memory and its core, and then captures the last moment. */
  void end(Monitor monitor) {
    budget.scope().noteEnd();
    budget.release(budget.used());
    leaveCore();
    monitor.show(null);
    Frame shown = latest.frame();
    Moment last = monitor.moment(Step.WORK);
    latest =
        new Moment(
            new Frame(shown.step(), last.frame().stats(), shown.snapshot()),
            null,
            last.narration());
  }

  /** Halts a search that has been stopped, or whose time or memory is used up. */
  void enforceLimits(long now) {
    haltIfStopped();
    budget.haltIfOutgrown();
    if (clock.activeNanos(now) > Math.min(limits.seconds(), limits.mostSeconds()) * 1e9) {
      budget.scope().postponeFreeing();
      throw new Halt(
          Halt.Why.TIME,
          "it reached " + (limits.isTimed() ? "its" : "this server's") + " time limit");
    }
  }

  boolean recordsEveryStep() {
    return paused || (rate != FLAT_OUT && rate <= RECORDED_RATE) || isInOpening();
  }

  private boolean isInOpening() {
    return watched && rate == FLAT_OUT && openingStepsLeft > 0 && openingTimeLeft > 0;
  }

  @Override
  public int reached(Monitor monitor, Step step) {
    long now = System.nanoTime();
    enforceLimits(now);
    Predicate<PathStep> goal = breakpoint;
    long worked = clock.workingNanos(now);
    if (goal != null && recordTowards(goal, monitor, step, now)) {
      clock.discount(clock.workingNanos(System.nanoTime()) - worked);
      return 1;
    }
    int pace = step == Step.WORK || goal != null ? FLAT_OUT : rate;
    if (paused || (pace != FLAT_OUT && pace <= RECORDED_RATE)) {
      record(monitor, step, now);
      clock.discount(clock.workingNanos(System.nanoTime()) - worked);
      stride = 1;
      return stride;
    }
    if (step != Step.WORK && (isInOpening() || monitor.isAtNarratedSolution())) {
      latest = addToTrail(monitor, step);
      openingStepsLeft = latest.narration() == null ? 0 : openingStepsLeft - 1;
      openingTimeLeft -= System.nanoTime() - now;
      return 1;
    }
    trailHasGap |= !isInOpening();
    if (frameWanted && now - nextFrame >= 0) {
      frameWanted = false;
      latest = capture(monitor, step);
      // Snapshots of a huge board are costly, so they may take at most a thirtieth of the time.
      nextFrame = now + 30 * (System.nanoTime() - now);
    }
    if (pace != FLAT_OUT) {
      stride = pace / 200;
      waitForPace(stride);
    } else {
      stride =
          now - lastCheck > MILLISECOND
              ? Math.max(1, stride / 4)
              : Math.min(MAX_STRIDE, stride * 2);
      if (now - sliceStarted > TIME_SLICE && limits.machine().coreQueue().othersWait()) {
        leaveCore();
        takeCore();
      }
    }
    lastCheck = now;
    return breakpoint == null && !isInOpening() ? stride : 1;
  }

  /** Captures a step for the watcher. That time is not counted as time spent searching. */
  private Moment capture(Monitor monitor, Step step) {
    long from = System.nanoTime();
    Moment moment = monitor.moment(step);
    clock.discount(System.nanoTime() - from);
    return moment;
  }

  /** Captures a step for the trail, which starts afresh if any step before this one was missed. */
  private Moment addToTrail(Monitor monitor, Step step) {
    if (trailHasGap) {
      trailHasGap = false;
      trail.clear();
    }
    Moment moment = capture(monitor, step);
    trail.add(moment);
    return moment;
  }

  /**
   * Records a step on the way to a breakpoint, and pauses at the step that meets it. Returns false
   * for a step that is not recorded, which is treated like one of a search at full speed.
   */
  private boolean recordTowards(Predicate<PathStep> goal, Monitor monitor, Step step, long now) {
    trailFillSteps = 0;
    if (breakpointIsNew) {
      breakpointIsNew = false;
      runRecordedUntil = now + RECORDED_RUN_TIME;
    }
    PathStep described = monitor.describe(step);
    boolean isMet = described != null && goal.test(described);
    if (!isMet && now - runRecordedUntil > 0) {
      return false;
    }
    Moment moment = addToTrail(monitor, step);
    if (isMet) {
      latest = moment;
      setPaused(true);
      onPause.run();
      waitForPace(1);
    }
    return true;
  }

  /**
   * Records and shows one step, then waits. A search that is paused while running fast has no
   * recorded steps. It therefore first runs on until the trail is full, which is too brief to
   * notice, so that the watcher has steps to go back through.
   */
  private void record(Monitor monitor, Step step, long now) {
    boolean first = trailHasGap;
    if (trailHasGap) {
      trailFillSteps = paused && step != Step.WORK ? Trail.STEPS : 0;
      trailFillDeadline = now + MAX_TRAIL_FILL_TIME;
    }
    Moment moment = addToTrail(monitor, step);
    if (trailFillSteps-- > 0 && (now - trailFillDeadline < 0 || first)) {
      return;
    }
    trailFillSteps = 0;
    latest = moment;
    if (paused) {
      onPause.run();
    }
    waitForPace(1);
  }

  private void waitForPace(int steps) {
    long from = System.nanoTime();
    leaveCore();
    try {
      awaitDue(steps, from);
    } catch (InterruptedException e) {
      stop("it was interrupted");
    }
    clock.discount(System.nanoTime() - from);
    takeCore();
    haltIfStopped();
  }

  private synchronized void awaitDue(int steps, long from) throws InterruptedException {
    // The next steps make up the time lost by waking late, but not the time spent in a pause.
    long last = from - due > 20 * MILLISECOND ? from : due;
    due = from;
    while (halt == null) {
      if (paused) {
        if (trailHasGap) {
          return;
        }
        if (singleSteps > 0) {
          singleSteps--;
          return;
        }
        wait();
      } else if (rate == FLAT_OUT || breakpoint != null) {
        return;
      } else {
        due = last + steps * 1_000_000_000L / rate;
        long left = due - System.nanoTime();
        if (left <= 0) {
          return;
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    }
  }

  private void takeCore() {
    long from = System.nanoTime();
    try {
      holdsCore = limits.machine().coreQueue().takeCore(() -> halt == null);
    } catch (InterruptedException e) {
      stop("it was interrupted");
    }
    sliceStarted = System.nanoTime();
    clock.addQueuing(sliceStarted - from);
  }

  private void leaveCore() {
    if (holdsCore) {
      holdsCore = false;
      limits.machine().coreQueue().leaveCore();
    }
  }

  /** Runs something that blocks, without holding a core or spending the time limit. */
  void idle(Runnable blocking) {
    long from = System.nanoTime();
    leaveCore();
    try {
      blocking.run();
    } finally {
      clock.discount(System.nanoTime() - from);
      takeCore();
    }
  }

  void haltIfStopped() {
    Halt pending = halt;
    if (pending != null) {
      throw pending;
    }
  }

  /**
   * Whether helper threads must wait, because the job is paused or is queuing for a core. If {@code
   * whenPaced} is true, they also wait while the job is slowed for a watcher.
   */
  boolean helpersMustWait(boolean whenPaced) {
    return halt == null
        && (paused
            || (!holdsCore && limits.machine().coreQueue().othersWait())
            || (whenPaced && rate != FLAT_OUT));
  }

  synchronized void stop(String reason) {
    budget.scope().postponeFreeing();
    halt = new Halt(Halt.Why.ASKED, reason);
    limits.machine().coreQueue().wakeQueue();
    notifyAll();
  }

  synchronized void setRate(int rate) {
    this.rate = rate;
    notifyAll();
  }

  synchronized void setPaused(boolean paused) {
    this.paused = paused;
    breakpoint = null;
    singleSteps = 0;
    notifyAll();
  }

  synchronized void runUntil(Predicate<PathStep> goal) {
    setPaused(false);
    breakpointIsNew = true;
    breakpoint = goal;
  }

  synchronized void singleStep() {
    singleSteps++;
    notifyAll();
  }

  boolean isPaused() {
    return paused;
  }

  Moment moment() {
    frameWanted = true;
    return latest;
  }
}
