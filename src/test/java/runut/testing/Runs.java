package runut.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import runut.command.Request;
import runut.command.ServeOptions;
import runut.command.Shell;
import runut.command.Workspace;
import runut.game.BadInput;
import runut.game.Game;
import runut.search.Job;
import runut.search.Limits;
import runut.search.Machine;
import runut.search.Outcome;
import runut.search.Task;
import runut.store.Shelf;
import runut.tui.terminal.LineEditor;

/** Runs searches and shell commands for tests. */
public final class Runs {
  private Runs() {}

  /** What the shell printed, and its exit status. */
  public record Printed(int status, String out, String err) {
    public JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }

    public List<String> strings(String key) {
      return json().getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
    }
  }

  /** One thread, and a gigabyte. */
  public static Limits limits() {
    return Limits.of(new Machine(2, 1L << 30)).withThreads(1);
  }

  public static <A> Outcome<A> run(Task<A> task) {
    return finish(task, limits()).await();
  }

  /** Runs a task to its end, failing if it throws. The job then has the outcome and the figures. */
  public static <A> Job<A> finish(Task<A> task, Limits limits) {
    Job<A> job = Job.start(task, limits, () -> {});
    job.await();
    job.fault()
        .ifPresent(
            fault -> {
              throw new AssertionError("the task threw", fault);
            });
    return job;
  }

  /** Runs a command line of the shell on one game, with some text as standard input. */
  public static Printed shell(Game<?> game, String line, String input) {
    return shell(
        new Shelf(List.of(game), Path.of("target/no-saves"), Path.of("saves/examples")),
        line,
        input.getBytes(UTF_8));
  }

  public static Printed shell(Game<?> game, String line) {
    return shell(game, line, "");
  }

  public static Printed shell(Shelf shelf, String line, byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Shell.Stage noStage =
        new Shell.Stage() {
          @Override
          public int play(Request request, Workspace workspace) {
            throw new BadInput("no screen in this test");
          }

          @Override
          public int serve(ServeOptions options, Workspace workspace) {
            throw new BadInput("no server in this test");
          }
        };
    Workspace workspace = new Workspace(shelf, limits(), new ByteArrayInputStream(input));
    int status =
        new Shell(workspace, noStage, out, new PrintStream(err, true, UTF_8), false)
            .run(LineEditor.words(line));
    return new Printed(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** A new JVM that runs a main class of the program or of the tests. */
  public static ProcessBuilder java(Class<?> main, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  /**
   * Waits for something that another thread will bring about. The limit only keeps a failure from
   * hanging.
   */
  public static void await(Supplier<String> what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("waited in vain for " + what.get());
      }
      LockSupport.parkNanos(2_000_000);
    }
  }
}
