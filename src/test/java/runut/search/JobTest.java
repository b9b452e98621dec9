package runut.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import runut.testing.Runs;

class JobTest {
  private record Shot(long node) implements Snapshot {
    @Override
    public int weight() {
      return 1;
    }
  }

  /** Goes down and up for ever. */
  private static Outcome<String> endless(Monitor monitor) {
    monitor.show(step -> new Shot(monitor.nodes()));
    while (true) {
      monitor.forward();
      monitor.backtrack();
    }
  }

  private static long steps(Frame frame) {
    return frame.stats().nodes() + frame.stats().backtracks();
  }

  @Test
  void aSearchPausedAtSpeedCanBeSteppedBothWays() {
    for (int rate : List.of(Job.FLAT_OUT, 10_000)) {
      Semaphore rests = new Semaphore(0);
      Job<String> job = Job.watch(JobTest::endless, Runs.limits(), rate, rests::release);
      Runs.await(() -> "some steps", () -> job.frame().stats().nodes() > 100);
      job.setPaused(true);
      rests.acquireUninterruptibly();
      List<Frame> trail = job.trail();
      assertThat(trail.size()).isGreaterThan(1);
      for (int at = 1; at < trail.size(); at++) {
        assertThat(steps(trail.get(at))).isEqualTo(steps(trail.get(at - 1)) + 1);
      }
      Frame paused = job.frame();
      assertThat(paused).isSameAs(trail.get(trail.size() - 1));
      assertThat(paused.snapshot()).isEqualTo(new Shot(paused.stats().nodes()));

      job.singleStep();
      rests.acquireUninterruptibly();
      assertThat(steps(job.frame())).isEqualTo(steps(paused) + 1);
      job.stop();
      assertThat(job.await().status()).isEqualTo("stopped");
    }
  }

  @Test
  void aTimeLimitStopsASearchAndProvesNothing() {
    assertThat(Runs.finish(JobTest::endless, Runs.limits().withSeconds(0.01)).await())
        .isEqualTo(Outcome.stopped("it reached its time limit", null));
  }

  @Test
  void aMemoStopsAtItsBudgetAndTheMemoryComesBack() {
    Limits limits = Runs.limits().withMemory(1 << 20);
    Job<String> job =
        Runs.finish(
            monitor -> {
              LongSet set = new LongSet(monitor);
              for (long key = 1; ; key++) {
                assertThat(set.add(key * 31)).isTrue();
              }
            },
            limits);
    assertThat(job.await().reason()).isEqualTo("it needs more than its 1 MB of memory");
    assertThat(limits.machine().freeMemory()).isEqualTo(limits.machine().memory());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 777})
  void aSetAgreesWithJavasOwn(int firstRoom) {
    Runs.run(
        monitor -> {
          LongSet set = new LongSet(firstRoom, monitor);
          Set<Long> expected = new HashSet<>();
          new Random(1)
              .longs(20_000, 1, 9_000)
              .map(key -> key << key % 50)
              .forEach(
                  key -> {
                    assertThat(set.contains(key)).isEqualTo(expected.contains(key));
                    assertThat(set.add(key)).isEqualTo(expected.add(key));
                  });
          return Outcome.solved(set.size());
        });
  }

  @Test
  void parallelWorkDoesEachItemOnceAndAddsUpItsFigures() {
    AtomicLong sum = new AtomicLong();
    Job<String> job =
        Runs.finish(
            monitor -> {
              monitor.inParallel(
                  1000,
                  (item, worker, own) -> {
                    sum.addAndGet(item);
                    own.counter("items", "Items").add(1);
                    own.work(3);
                  });
              return Outcome.solved("");
            },
            Runs.limits().withThreads(3));
    assertThat(sum).hasValue(999 * 1000 / 2);
    assertThat(job.frame().stats().nodes()).isEqualTo(3000);
    assertThat(job.frame().stats().counter("items")).isEqualTo(1000);
  }

  @Test
  void oneWorkersHaltEndsAllTheOthers() {
    Outcome<String> outcome =
        Runs.<String>finish(
                monitor -> {
                  monitor.inParallel(
                      3,
                      (item, worker, own) -> {
                        if (worker == 2) {
                          throw new Halt(Halt.Why.MEMORY, "it is full");
                        }
                        endless(own);
                      });
                  return Outcome.solved("");
                },
                Runs.limits().withThreads(3))
            .await();
    assertThat(outcome.reason()).isEqualTo("it is full");
  }

  @Test
  void searchesTakeTurnsAtOneCore() {
    Limits limits = Limits.of(new Machine(1, 1 << 20));
    Job<String> hog = Job.start(JobTest::endless, limits, () -> {});
    Runs.await(() -> "the first search", () -> hog.frame().stats().nodes() > 0);
    Job<String> small = Job.start(monitor -> Outcome.solved("done"), limits, () -> {});
    Runs.await(() -> "the second search", () -> small.outcome().isPresent());
    assertThat(hog.outcome()).isEmpty();
    hog.stop();
  }

  @Test
  void aJobStoppedWhileItWaitsForACoreNeverRuns() {
    Limits limits = Limits.of(new Machine(1, 1 << 20));
    Semaphore started = new Semaphore(0);
    Semaphore finish = new Semaphore(0);
    Job.start(
        monitor -> {
          started.release();
          finish.acquireUninterruptibly();
          return Outcome.solved("");
        },
        limits,
        () -> {});
    started.acquireUninterruptibly();
    Job<String> waiting = Job.start(monitor -> Outcome.solved("ran"), limits, () -> {});
    waiting.stop();
    assertThat(waiting.await().status()).isEqualTo("stopped");
    finish.release();
  }

  @Test
  @SuppressWarnings("deprecation")
  void noShareIsGuessedFromTheChoices() {
    Job<String> job =
        Runs.finish(
            monitor -> {
              monitor.forward(1, 2);
              monitor.forward(3, 4);
              return Outcome.solved("");
            },
            Runs.limits());
    assertThat(job.frame().stats().share()).isNaN();
  }

  @Test
  void aBugInASolverIsAStopNotACrash() {
    Job<String> job =
        Job.start(
            monitor -> {
              throw new IllegalStateException("bug");
            },
            Runs.limits(),
            () -> {});
    assertThat(job.await().reason()).contains("fault in runut", "bug");
  }

  @Test
  void theChartOfBacktracksAddsUpEveryThreadAtTheRightDepths() {
    CountDownLatch allAtWork = new CountDownLatch(3);
    Job<String> job =
        Runs.finish(
            monitor -> {
              monitor.expectDepth(200);
              IntStream.range(0, 8).forEach(step -> monitor.forward());
              monitor.inParallel(
                  3,
                  (item, worker, own) -> {
                    allAtWork.countDown();
                    Runs.await(() -> "one item for each thread", () -> allAtWork.getCount() == 0);
                    IntStream.range(0, 100).forEach(step -> own.forward());
                    own.backtrack();
                  });
              return Outcome.solved("");
            },
            Runs.limits().withThreads(3));
    Stats stats = job.frame().stats();
    assertThat(stats.backtracks()).isEqualTo(3);
    assertThat(stats.backtracksByDepth().get(108 / stats.depthsPerBucket())).isEqualTo(3);
  }
}
