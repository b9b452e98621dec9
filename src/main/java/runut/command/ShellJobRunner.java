package runut.command;

import java.io.PrintStream;
import java.util.function.Function;
import org.jline.terminal.spi.SystemStream;
import org.jline.utils.Signals;
import runut.game.Answer;
import runut.game.Text;
import runut.program.Transcript;
import runut.search.Faults;
import runut.search.Job;
import runut.search.Limits;
import runut.search.Outcome;
import runut.search.Stats;
import runut.search.Task;

/**
 * Runs a search for the shell: shows its progress on a terminal, and lets Ctrl-C stop it cleanly.
 */
final class ShellJobRunner {
  private static final long REFRESH_MILLIS = 250;

  private final PrintStream err;
  private final boolean showsProgress;
  private volatile boolean interrupted;

  /** A task that has ended. */
  record Run(Outcome<Answer> outcome, Stats stats) {}

  ShellJobRunner(PrintStream err, boolean showsProgress) {
    this.err = err;
    this.showsProgress = showsProgress;
  }

  Run run(Task<Answer> task, Limits limits) {
    return run(task, limits, false, Report::progress);
  }

  /**
   * Runs a task, and calls {@code progress} a few times a second until it ends. If the task streams
   * its results to the terminal, that line is not shown, because the two would be mixed up.
   */
  Run run(Task<Answer> task, Limits limits, boolean streams, Function<Stats, String> progress) {
    // A fault is thrown again below and logged by the shell, so the job must not log it too.
    Job<Answer> job = Job.start(task, limits.withFaultReporter(fault -> ""), () -> {});
    // Handling Ctrl-C loads more classes, so it is set up only if the answer does not come quickly.
    if (!job.await(REFRESH_MILLIS)) {
      Object before =
          Signals.register(
              "INT",
              () -> {
                interrupted = true;
                job.stop();
              });
      boolean shown =
          showsProgress && !(streams && StandardStreams.isTerminal(SystemStream.Output));
      while (!job.await(REFRESH_MILLIS)) {
        String line = progress.apply(job.frame().stats());
        if (shown) {
          err.print("\r" + Text.wrap(line, 79).get(0) + "\033[K");
        }
      }
      if (shown) {
        err.print("\r\033[K");
      }
      Signals.unregister("INT", before);
    }
    Faults.rethrow(job.fault().orElse(null));
    return new Run(job.await(), job.frame().stats());
  }

  /** Returns a transcript that prints over any line of progress, and throws any refusal. */
  Transcript newTranscript() {
    return new Transcript(
        line -> err.println((showsProgress ? "\r\033[K" : "") + line), Faults::rethrow);
  }

  /** Whether Ctrl-C was pressed, after which a series of searches should end. */
  boolean wasInterrupted() {
    return interrupted;
  }
}
