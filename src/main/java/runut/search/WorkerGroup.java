package runut.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The threads that share one batch of parallel work. The first failure ends them all. */
final class WorkerGroup {
  private static final int STEPS_BETWEEN_CHECKS = 4096;

  private final Pacer pacer;
  private final Monitor leader;
  private final int items;
  private final Monitor.Work work;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** Gets a permit from each helper that ends. */
  private final Semaphore ended = new Semaphore(0);

  private int started;
  private volatile boolean leaderWaits;

  WorkerGroup(Pacer pacer, Monitor leader, int items, Monitor.Work work) {
    this.pacer = pacer;
    this.leader = leader;
    this.items = items;
    this.work = work;
  }

  /** Does all the items. It neither returns nor throws while one of its helpers is running. */
  void run() {
    List<Monitor> helpers = new ArrayList<>();
    try {
      startHelpers(helpers);
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
    takeItems(0, leader);
    leaderWaits = true;
    awaitHelpers();
    helpers.forEach(leader::absorb);
    Faults.rethrow(failure.get());
  }

  /** Starts as many helpers as the limits ask for and the system allows. */
  private void startHelpers(List<Monitor> helpers) {
    JobScope scope = pacer.budget.scope();
    while (started + 1 < Math.min(pacer.limits.threads(), items)) {
      int worker = started + 1;
      Monitor monitor = leader.forHelper(this::helperCheck);
      helpers.add(monitor);
      if (!scope.start("solver-helper", () -> takeItems(worker, monitor), ended::release)) {
        return;
      }
      started++;
    }
  }

  private void takeItems(int worker, Monitor monitor) {
    try {
      for (int item = next.getAndIncrement();
          item < items && failure.get() == null;
          item = next.getAndIncrement()) {
        work.run(item, worker, monitor);
      }
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  private void awaitHelpers() {
    while (true) {
      try {
        if (ended.tryAcquire(started, 10, TimeUnit.MILLISECONDS)) {
          return;
        }
        if (failure.get() == null) {
          leader.work(0);
        }
      } catch (InterruptedException e) {
        failure.compareAndSet(null, new Halt(Halt.Why.ASKED, "it was interrupted"));
      } catch (RuntimeException | Error thrown) {
        failure.compareAndSet(null, thrown);
      }
    }
  }

  /**
   * The checkpoint of a helper thread. Helpers wait while the leading thread is paused or slowed
   * for a watcher, because they would otherwise finish the work unseen.
   */
  private int helperCheck(Monitor helper, Step step) {
    helper.reportTo(leader);
    while (failure.get() == null && pacer.helpersMustWait(step != Step.WORK && !leaderWaits)) {
      LockSupport.parkNanos(5_000_000);
    }
    pacer.haltIfStopped();
    haltIfFailed();
    return STEPS_BETWEEN_CHECKS;
  }

  void haltIfFailed() {
    if (failure.get() != null) {
      throw new Halt(Halt.Why.ASKED, "another worker ended");
    }
  }
}
