package runut.games.knight.count.sample;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import runut.game.Answer;
import runut.game.Scene;
import runut.game.Text;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.count.common.Estimate;
import runut.games.knight.count.common.StartTable;
import runut.games.knight.count.common.Wording;
import runut.games.knight.count.exact.ExactCount;
import runut.games.knight.solving.Numbering;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.memory.MemoryReservation;
import runut.search.memory.TooLarge;

/**
 * Estimates a count by sampling, in rounds with more and more samples. Each run has a fixed seed,
 * and the number of rounds depends on the work done and not on the clock. So without a time limit
 * the result is always the same.
 */
public final class SampledCount {

  private static final int BYTES_PER_SQUARE = 800;
  private static final int FIRST_POPULATION = 64;
  private static final long MAX_POPULATION_BYTES = 32 << 20;

  /**
   * A round is the last if its error is this small, or if its samples take {@link #ENOUGH_STEPS}
   * steps in all.
   */
  private static final double CLOSE_ENOUGH = 0.01;

  private static final long ENOUGH_STEPS = 20_000_000;

  /**
   * The count gives up if the estimate is still not sound after a round that takes this number of
   * steps, or whose population is {@link #MAX_UNSOUND_POPULATION}.
   */
  private static final long MAX_UNSOUND_STEPS = 300_000_000;

  private static final int MAX_UNSOUND_POPULATION = 16_384;

  private final CountQuery query;
  private final Monitor monitor;
  private final List<Estimate> rounds = new ArrayList<>();
  private final StartTable starts;

  public SampledCount(CountQuery query, Monitor monitor) {
    this.query = query;
    this.monitor = monitor;
    starts = new StartTable(query, true);
  }

  public Outcome<Answer> run(boolean perStart) {
    if (!query.canSample()) {
      return Outcome.stopped(
          "an estimate is limited to " + Text.count(CountQuery.MAX_SAMPLED_SQUARES, "square"),
          null);
    }
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      memory.addOrHalt((long) BYTES_PER_SQUARE * query.board.cells);
      memory.addOrHalt(query.hasClues() ? Numbering.sharedBytes(query.board) : 0);
      return Outcome.solved(answer(perStart));
    } catch (Halt halt) {
      return Outcome.stopped(halt.reason(), starts.unfinished());
    } catch (TooLarge refusal) {
      return Outcome.stopped(refusal.why, starts.unfinished());
    }
  }

  private Answer answer(boolean perStart) {
    if (perStart) {
      starts.fill(monitor, square -> tours(query.from(square)));
    }
    ExactCount exact = new ExactCount(query, monitor);
    Answer answer = exact.countIfQuick().map(exact::answerFor).orElse(null);
    if (answer == null) {
      monitor.show(step -> Scene.of(new RoundsPicture(rounds)));
      Estimate estimate = whole(!perStart && monitor.limits().isTimed());
      answer = Wording.estimated(query, estimate).withPicture(new RoundsPicture(rounds));
    }
    return perStart ? starts.addTo(answer) : answer;
  }

  private BigInteger tours(CountQuery asked) {
    return new ExactCount(asked, monitor)
        .countIfQuick()
        .orElseGet(() -> sample(asked, ENOUGH_STEPS / 4).middle());
  }

  /**
   * Estimates the query's own count. If a round is cut short, the round before it gives the answer.
   */
  private Estimate whole(boolean untilStopped) {
    try {
      return sample(query, untilStopped ? Long.MAX_VALUE : ENOUGH_STEPS);
    } catch (Halt | TooLarge stop) {
      if (rounds.isEmpty() || !rounds.get(rounds.size() - 1).isSound()) {
        throw stop;
      }
      return rounds.get(rounds.size() - 1);
    }
  }

  private Estimate sample(CountQuery asked, long enoughSteps) {
    rounds.clear();
    Sampler sampler = Sampler.of(asked, monitor);
    for (int size = FIRST_POPULATION; ; size *= 4) {
      Estimate estimate = round(sampler, size);
      rounds.add(estimate);
      long steps = estimate.samples() * sampler.steps();
      boolean isLargest = sampler.bytes(4 * size) > MAX_POPULATION_BYTES;
      if (estimate.isSound()) {
        boolean isClose = estimate.error() <= CLOSE_ENOUGH && enoughSteps != Long.MAX_VALUE;
        if (isLargest || isClose || steps >= enoughSteps) {
          return estimate;
        }
      } else if (isLargest
          || size >= MAX_UNSOUND_POPULATION
          || steps >= Math.max(MAX_UNSOUND_STEPS, enoughSteps)) {
        throw new TooLarge(
            "too few of "
                + Text.count(estimate.samples(), "sample")
                + " ended in a tour to give an estimate. That does not prove that there is none");
      }
    }
  }

  private Estimate round(Sampler sampler, int size) {
    double[] logs = new double[Estimate.RUNS];
    long samples = (long) size * logs.length;
    if (!starts.isFilling()) {
      monitor.phase("sampling " + Text.count(samples, "tour"));
    }
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      memory.add(sampler.bytes(size) * Math.min(logs.length, monitor.limits().threads()));
      monitor.inParallel(
          logs.length,
          (run, worker, own) -> {
            if (!starts.isFilling()) {
              own.progress(run, logs.length);
            }
            logs[run] = sampler.logTours(size, samples + run, own);
          });
    }
    return Estimate.of(logs, samples);
  }
}
