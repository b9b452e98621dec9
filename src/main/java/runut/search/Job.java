package runut.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import runut.search.tree.PathStep;

/** A task running on a thread of its own. No method but {@link #await} blocks. */
public final class Job<A> {
  /** The rate of a search that is not paced. */
  public static final int FLAT_OUT = Pacer.FLAT_OUT;

  private final Pacer pacer;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable Outcome<A> outcome;
  private volatile @Nullable Throwable fault;

  private Job(Task<A> task, Pacer pacer, Runnable onEnd) {
    this.pacer = pacer;
    if (!pacer.budget.scope().start("solver", () -> runAndPublish(task, onEnd), () -> {})) {
      publish(Outcome.stopped("the system allows no more threads", null), onEnd);
    }
  }

  /** Starts a task at full speed. Its frames hold statistics but no snapshots. */
  public static <A> Job<A> start(Task<A> task, Limits limits, Runnable onEnd) {
    return new Job<>(task, new Pacer(limits, false, FLAT_OUT, () -> {}), onEnd);
  }

  /**
   * Starts a task that the user watches, at {@code rate} steps a second.
   *
   * @param onChange called on the solver's thread when it comes to rest in a pause, and when it
   *     ends
   */
  public static <A> Job<A> watch(Task<A> task, Limits limits, int rate, Runnable onChange) {
    return new Job<>(task, new Pacer(limits, true, rate, onChange), onChange);
  }

  /** Starts a watched task that runs until a breakpoint, as after {@link #runUntil}. */
  @Internal
  public static <A> Job<A> watchUntil(
      Task<A> task, Limits limits, Predicate<PathStep> breakpoint, Runnable onChange) {
    Pacer pacer = new Pacer(limits, true, FLAT_OUT, onChange);
    pacer.runUntil(breakpoint);
    return new Job<>(task, pacer, onChange);
  }

  private void runAndPublish(Task<A> task, Runnable onEnd) {
    // This is made first, so that there is an outcome even if explaining a failure fails too.
    Outcome<A> result = Outcome.stopped("of a fault in runut", null);
    try {
      result = run(task);
    } catch (Throwable thrown) {
      result = Outcome.stopped(explain(thrown), null);
    } finally {
      publish(result, onEnd);
    }
  }

  private Outcome<A> run(Task<A> task) {
    Monitor monitor = new Monitor(pacer, pacer);
    try {
      pacer.begin();
      pacer.haltIfStopped();
      return task.run(monitor);
    } finally {
      pacer.end(monitor);
    }
  }

  /** Says why a task that threw has stopped, and reports the fault if it is one. */
  private String explain(Throwable thrown) {
    if (thrown instanceof Halt halt) {
      return halt.reason();
    }
    if (Faults.isOutOfMemory(thrown)) {
      return "it ran out of memory";
    }
    fault = thrown;
    // The place of the details comes first, as a narrow screen may cut the reason short.
    String details = pacer.limits.machine().reportFault(thrown);
    return "of a fault in runut" + (details.isEmpty() ? "" : " (" + details + ")") + ": " + thrown;
  }

  private void publish(Outcome<A> result, Runnable onEnd) {
    outcome = result;
    ended.countDown();
    onEnd.run();
  }

  /** Returns the latest frame. The call also asks the solver to make a new frame soon. */
  public Frame frame() {
    return moment().frame();
  }

  /** Does the same as {@link #frame}, with the search tree and the explanation of the step. */
  @Internal
  public Moment moment() {
    return pacer.moment();
  }

  /**
   * Returns the consecutive steps up to the latest frame, oldest first. Call it while the job is
   * paused.
   */
  public List<Frame> trail() {
    return moments().stream().map(Moment::frame).toList();
  }

  /** Does the same as {@link #trail}, with the search tree and the explanation of each step. */
  @Internal
  public List<Moment> moments() {
    return pacer.trail.moments();
  }

  /**
   * Runs at full speed, and pauses just after the first step that meets the breakpoint. Pausing or
   * resuming the job before then removes the breakpoint.
   */
  @Internal
  public void runUntil(Predicate<PathStep> breakpoint) {
    pacer.runUntil(breakpoint);
  }

  public void setRate(int stepsPerSecond) {
    pacer.setRate(stepsPerSecond);
  }

  public void setPaused(boolean paused) {
    pacer.setPaused(paused);
  }

  public boolean isPaused() {
    return pacer.isPaused();
  }

  /** Lets a paused search make one step. */
  public void singleStep() {
    pacer.singleStep();
  }

  public void stop() {
    pacer.stop("you asked it to");
  }

  /** The outcome, once the task has ended. */
  public Optional<Outcome<A>> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** Returns what the task threw, if it ended because of a bug. */
  public Optional<Throwable> fault() {
    return Optional.ofNullable(fault);
  }

  /**
   * Waits up to {@code millis} for the task to end, and returns whether it did. An interrupt stops
   * the task.
   */
  public boolean await(long millis) {
    try {
      return ended.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      stop();
      return false;
    }
  }

  /** Waits for the outcome. */
  public Outcome<A> await() {
    boolean over = false;
    while (!over) {
      over = await(Long.MAX_VALUE);
    }
    return requireNonNull(outcome);
  }
}
