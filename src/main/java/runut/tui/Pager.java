package runut.tui;

import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.Solvers;
import runut.search.Job;
import runut.search.Limits;
import runut.search.Outcome;
import runut.search.Stats;

/**
 * Finds solution number k of a listing when it is asked for. The search waits at the furthest one
 * wanted; the latest few are kept, and going back past those starts it again.
 */
final class Pager {
  private static final int KEPT_MOVES = 100_000;
  private static final int KEPT_SOLUTIONS = 500;

  private final Solvers.Listing listing;
  private final Limits limits;
  private final Runnable wake;
  private Run run;
  private long total = -1;

  Pager(Solvers.Listing listing, Limits limits, Runnable wake) {
    this.listing = listing;
    this.limits = limits;
    this.wake = wake;
    run = new Run(listing, limits, wake, 1);
  }

  /** The solution, if it has been found; otherwise the search goes after it. */
  Optional<Answer> get(long number) {
    if (run.hasPassed(number)) {
      run.close();
      run = new Run(listing, limits, wake, number);
    }
    return run.get(number);
  }

  /** How many there are, once the search has run out; -1 before. */
  long total() {
    if (run.job.outcome().orElse(null) instanceof Outcome.Solved) {
      total = found();
    }
    return total;
  }

  long found() {
    return run.found();
  }

  /** Once the search has ended: why there are none if it ran out, or why it stopped. */
  Optional<Outcome<String>> outcome() {
    return run.job.outcome();
  }

  Stats stats() {
    return run.job.frame().stats();
  }

  void close() {
    run.close();
  }

  private static final class Run {
    final Job<String> job;
    private final TreeMap<Long, Answer> kept = new TreeMap<>();
    private final Runnable wake;
    private long wanted;
    private long found;
    private long window = KEPT_SOLUTIONS;
    private boolean closed;

    Run(Solvers.Listing listing, Limits limits, Runnable wake, long wanted) {
      this.wake = wake;
      this.wanted = wanted;
      job =
          Job.start(
              monitor ->
                  Outcome.solved(
                      listing.run(
                          monitor,
                          solution -> {
                            if (take(solution)) {
                              monitor.idle(this::awaitDemand);
                              monitor.work(0);
                            }
                          })),
              limits,
              wake);
    }

    /**
     * Counts a solution, keeps it if it is near the one wanted, and says whether that is reached.
     */
    private synchronized boolean take(Supplier<Answer> solution) {
      if (++found > wanted - window) {
        Answer answer = solution.get();
        kept.put(found, answer);
        window = Math.max(1, Math.min(KEPT_SOLUTIONS, KEPT_MOVES / (answer.line().size() + 1)));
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

    synchronized Optional<Answer> get(long number) {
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
