package runut.tui.watch;

import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.Solvers;
import runut.search.Job;
import runut.search.Limits;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Stats;
import runut.tui.watch.StudyMode.Found;

/**
 * Finds the solutions of a listing on demand, by their numbers. The search waits once it has found
 * the solution that is wanted. The latest few solutions are kept, and going back past those starts
 * the search again.
 */
final class SolutionCursor<P> {
  private static final int KEPT_MOVES = 20_000;
  private static final int KEPT_SOLUTIONS = 500;

  private final Function<Answer, Found<P>> replay;
  private final Solvers.Listing listing;
  private final Limits limits;
  private final Runnable wake;
  private Run run;
  private long total = -1;

  SolutionCursor(
      Function<Answer, Found<P>> replay, Solvers.Listing listing, Limits limits, Runnable wake) {
    this.replay = replay;
    this.listing = listing;
    this.limits = limits;
    this.wake = wake;
    run = new Run(1);
  }

  /** Returns the solution if it has been found, and otherwise sets the search looking for it. */
  Optional<Found<P>> get(long number) {
    if (run.hasPassed(number)) {
      run.close();
      run = new Run(number);
    }
    return run.get(number);
  }

  /** Returns the number of solutions once the search has found them all, and -1 until then. */
  long total() {
    if (run.job.outcome().orElse(null) instanceof Outcome.Solved) {
      total = found();
    }
    return total;
  }

  long found() {
    return run.found();
  }

  /**
   * Returns how the search ended, once it has. A solved outcome holds the reason to give if there
   * were no solutions.
   */
  Optional<Outcome<String>> outcome() {
    return run.job.outcome();
  }

  Stats stats() {
    return run.job.frame().stats();
  }

  void close() {
    run.close();
  }

  private final class Run {
    final Job<String> job;
    private final TreeMap<Long, Found<P>> kept = new TreeMap<>();
    private long wanted;
    private long found;
    private long window = KEPT_SOLUTIONS;
    private boolean closed;

    Run(long wanted) {
      this.wanted = wanted;
      job =
          Job.start(
              monitor -> Outcome.solved(listing.run(monitor, each -> take(each, monitor))),
              limits,
              wake);
    }

    /** Counts a solution, keeps it if it is near the wanted one, and waits if it is that one. */
    private void take(Supplier<Answer> solution, Monitor monitor) {
      // A long solution is replayed here, and outside the lock that the screen's thread needs.
      if (count(isNearWanted() ? replay.apply(solution.get()) : null)) {
        monitor.idle(this::awaitDemand);
        monitor.work(0);
      }
    }

    private synchronized boolean isNearWanted() {
      return found + 1 > wanted - window;
    }

    private synchronized boolean count(@Nullable Found<P> solution) {
      found++;
      if (solution != null) {
        kept.put(found, solution);
        window = Math.max(1, Math.min(KEPT_SOLUTIONS, KEPT_MOVES / (solution.line().size() + 1)));
        kept.headMap(found - window, true).clear();
      }
      return found >= wanted;
    }

    private synchronized void awaitDemand() {
      wake.run();
      try {
        while (found >= wanted && !closed) {
          wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    synchronized boolean hasPassed(long number) {
      return number <= found && !kept.containsKey(number);
    }

    synchronized Optional<Found<P>> get(long number) {
      wanted = number;
      notifyAll();
      return Optional.ofNullable(kept.get(number));
    }

    synchronized long found() {
      return found;
    }

    void close() {
      job.stop();
      synchronized (this) {
        closed = true;
        notifyAll();
      }
    }
  }
}
