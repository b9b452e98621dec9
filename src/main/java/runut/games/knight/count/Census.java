package runut.games.knight.count;

import java.math.BigInteger;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Outcome;

/** Answers a question exactly, by as many sweeps as it takes. */
final class Census {
  /** The nodes for which a begun tour is listed: before a sweep, and when no sweep fits. */
  private static final long QUICK_NODES = 1 << 19;

  private static final long MOST_NODES = 1 << 25;

  private final Question question;
  private final Monitor monitor;

  /** The counts by start square, while they are being filled in. */
  private @Nullable StartTable starts;

  Census(Question question, Monitor monitor) {
    this.question = question;
    this.monitor = monitor;
  }

  Outcome<Answer> run(boolean perStart) {
    try {
      return Outcome.solved(perStart ? withStarts() : answer());
    } catch (TooLarge refusal) {
      return stopped(
          "an exact count will not fit: "
              + refusal.why
              + (Survey.canTry(question.grid) ? ". Add --estimate to sample it instead" : ""));
    } catch (Halt halt) {
      return stopped(halt.reason());
    }
  }

  Answer answer() {
    return Wording.exact(question, tours(question), this::closed);
  }

  private Outcome<Answer> stopped(String reason) {
    return Outcome.stopped(reason, starts == null ? null : starts.unfinished());
  }

  private Answer withStarts() {
    Grid grid = question.grid;
    StartTable table;
    if (question.closedOnly) {
      // A cycle passes through every square, so all have the same count.
      table = StartTable.uniform(grid, false, tours(question.from(0)));
    } else {
      table = new StartTable(grid, false);
      starts = table;
      table.fill(monitor, square -> tours(question.from(square)));
      starts = null;
    }
    BigInteger count =
        question.visited() == 0
            ? table.total()
            : question.visited() == 1 ? table.at(question.start()) : tours(question);
    return table.addTo(Wording.exact(question, count, this::closed));
  }

  private BigInteger closed() {
    return tours(question.closed());
  }

  private BigInteger tours(Question asked) {
    if (asked.isRuledOut()) {
      return BigInteger.ZERO;
    }
    if (asked.unvisited() == 0) {
      return !asked.closedOnly || asked.grid.isMove(asked.head(), asked.start())
          ? BigInteger.ONE
          : BigInteger.ZERO;
    }
    if (asked.grid.squares() == 1) {
      return BigInteger.ONE;
    }
    return asked.visited() <= 1 ? sweep(asked) : finishes(asked);
  }

  /** The rest of a long tour can be costly or too wide to sweep, and yet have few ways to go. */
  private BigInteger finishes(Question asked) {
    OptionalLong few = Listing.count(asked, QUICK_NODES, monitor);
    try {
      return few.isPresent() ? BigInteger.valueOf(few.getAsLong()) : sweep(asked);
    } catch (TooLarge refusal) {
      monitor.phase("listing");
      monitor.progress(0, 0);
      return BigInteger.valueOf(
          Listing.count(asked, MOST_NODES, monitor).orElseThrow(() -> refusal));
    }
  }

  private BigInteger sweep(Question asked) {
    Circuit circuit = new Circuit(asked);
    StartTable table = starts;
    Sweep.Watcher watcher =
        new Sweep.Watcher() {
          @Override
          public void planned(double share) {
            if (table == null) {
              monitor.phase("sizing the tables");
              monitor.progress(share, 1);
            }
          }

          @Override
          public void reached(Plan plan, int stage, double share) {
            if (table != null) {
              table.progress(monitor, share);
              return;
            }
            monitor.phase(asked.closedOnly ? "counting closed tours" : "counting all tours");
            monitor.progress(share, 1);
            SweepPicture picture = new SweepPicture(circuit, plan, stage);
            monitor.show(step -> picture.scene());
          }
        };
    return Sweep.cycles(circuit, monitor, watcher)
        .multiply(BigInteger.valueOf(circuit.toursPerCycle()));
  }
}
