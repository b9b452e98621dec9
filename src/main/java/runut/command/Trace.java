package runut.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.Options;
import runut.game.Solvers;
import runut.game.Text;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Task;
import runut.search.tree.PathStep;
import runut.store.SafeFile;

/**
 * Writes the steps of a search to the file that {@code --trace} names.
 *
 * @param limit the most steps that are written
 */
record Trace(Path file, long limit) {
  private static final long USUAL_LINES = 100_000;
  private static final long USUAL_GRAPH_STEPS = 2000;

  /** A form in which steps are written. */
  interface Format {
    void step(PathStep step) throws IOException;

    /**
     * Ends the file. If the trace was cut short, {@code cutAfter} is the number of steps that were
     * written. Otherwise it is 0.
     */
    void end(long cutAfter) throws IOException;
  }

  /** Returns the trace that the options ask for, and refuses one that could not be written. */
  static Optional<Trace> of(Options options) {
    String name = options.text("trace").orElse(null);
    if (name == null) {
      if (options.has("trace-limit")) {
        throw new BadInput("--trace-limit needs --trace FILE");
      }
      return Optional.empty();
    }
    Path file = OutputFiles.named("--trace", name, List.of(".jsonl", ".dot"));
    long usual = isGraph(file) ? USUAL_GRAPH_STEPS : USUAL_LINES;
    return Optional.of(new Trace(file, options.number("trace-limit", 1, Long.MAX_VALUE, usual)));
  }

  private static boolean isGraph(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".dot");
  }

  /** Returns the search, made to write its steps. The file is complete however the search ends. */
  <A> Task<A> record(Task<A> search) {
    return monitor -> {
      try (Recording recording = new Recording(monitor)) {
        monitor.listen(recording::write);
        return search.run(monitor);
      } catch (IOException e) {
        throw failure(e);
      }
    };
  }

  /**
   * Returns the listing, made to write its steps. There is one solution step for each solution that
   * is listed, although the search may derive several, such as mirror images, from one node.
   */
  Solvers.Listing record(Solvers.Listing listing) {
    return (monitor, sink) -> {
      try (Recording recording = new Recording(monitor)) {
        monitor.listen(recording::holdingSolution);
        Consumer<Supplier<Answer>> writer = solution -> recording.writeHeldSolution();
        return listing.run(monitor, writer.andThen(sink));
      } catch (IOException e) {
        throw failure(e);
      }
    };
  }

  private Halt failure(IOException e) {
    String trace = "the trace " + Text.clean(file.toString());
    return new Halt(Halt.Why.ASKED, trace + " could not be written: " + SafeFile.causeOf(e));
  }

  /** The open file, which is closed as soon as the limit has been passed. */
  private final class Recording implements AutoCloseable {
    private final Monitor monitor;
    private final Writer out;
    private final Format format;
    private long written;
    private boolean ended;
    private @Nullable PathStep heldSolution;
    private @Nullable IOException failed;

    Recording(Monitor monitor) throws IOException {
      this.monitor = monitor;
      out = Files.newBufferedWriter(file, UTF_8);
      format = isGraph(file) ? new DotTrace(out) : new JsonLinesTrace(out);
    }

    void write(PathStep step) {
      try {
        if (written == limit) {
          end(written);
        } else {
          format.step(step);
          written++;
        }
      } catch (IOException e) {
        failed = e;
        throw failure(e);
      }
    }

    /** Writes a step, unless it is a solution, which is held until it is listed. */
    void holdingSolution(PathStep step) {
      if (step.kind() == PathStep.Kind.SOLUTION) {
        heldSolution = step;
      } else {
        write(step);
      }
    }

    void writeHeldSolution() {
      if (heldSolution != null && !ended) {
        write(heldSolution);
      }
    }

    private void end(long cutAfter) throws IOException {
      monitor.listen(null);
      if (!ended) {
        ended = true;
        try (out) {
          format.end(cutAfter);
        }
      }
    }

    @Override
    public void close() throws IOException {
      end(0);
      // A solver that catches the halt and returns its best so far would hide the failure.
      if (failed != null) {
        throw failed;
      }
    }
  }
}
