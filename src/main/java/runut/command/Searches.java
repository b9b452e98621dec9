package runut.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.Game;
import runut.game.Solvers;
import runut.game.Text;
import runut.program.Fault;
import runut.search.Halt;
import runut.search.Limits;
import runut.search.Outcome;
import runut.search.Stats;
import runut.search.Task;

/** The shell's verbs that search: solve, count, compare and bench. Each returns its exit status. */
final class Searches {
  private final Output out;
  private final ShellJobRunner runner;
  private final boolean json;

  Searches(Output out, ShellJobRunner runner, boolean json) {
    this.out = out;
    this.runner = runner;
    this.json = json;
  }

  int solve(Study<?> study) {
    if (study.wantsList()) {
      return list(study);
    }
    Optional<PictureFile> picture = PictureFile.of(study.options());
    ShellJobRunner.Run run = runner.run(study.solve(runner.newTranscript()), study.limits());
    int status = print(run);
    // The answer goes out first, so that it is not lost if the picture cannot be written.
    out.flush();
    picture.ifPresent(file -> file.write(study.history(), run.outcome()));
    return status;
  }

  int count(Study<?> study) {
    return print(runner.run(study.count(), study.limits()));
  }

  private int print(ShellJobRunner.Run run) {
    if (json) {
      out.json(Output.fields(run.outcome(), run.stats()));
    } else {
      out.lines(Report.lines(run.outcome()));
      out.line("");
      out.lines(Report.figures(run.stats()));
    }
    return statusOf(run.outcome());
  }

  private static int statusOf(Outcome<Answer> outcome) {
    if (Fault.in(outcome).isPresent()) {
      return Shell.WRONG;
    }
    return outcome instanceof Outcome.Solved
        ? Shell.ANSWERED
        : outcome instanceof Outcome.Impossible ? Shell.IMPOSSIBLE : Shell.STOPPED;
  }

  private int list(Study<?> study) {
    AtomicLong number = new AtomicLong();
    Task<Answer> task =
        listing(
            study,
            solution -> {
              Answer answer = solution.get();
              synchronized (out) {
                if (json) {
                  out.json(Output.fields(Outcome.solved(answer), null));
                } else {
                  out.line(
                      "Solution "
                          + Text.count(number.incrementAndGet())
                          + ". "
                          + answer.headline());
                  out.lines(Report.body(answer));
                  out.line("");
                }
              }
            });
    ShellJobRunner.Run run = runner.run(task, study.limits(), true, this::flushQuietly);
    if (out.pipeIsClosed()) {
      return Shell.ANSWERED;
    }
    return json && run.outcome() instanceof Outcome.Solved ? Shell.ANSWERED : print(run);
  }

  /**
   * Flushes the output, so that solutions that come slowly do not wait in the buffer. A failure is
   * reported by the next write.
   */
  private void flushQuietly() {
    synchronized (out) {
      try {
        out.flush();
      } catch (Halt closed) {
        // The search meets the same failure when it next fills the buffer.
      }
    }
  }

  /**
   * Returns a task that passes each solution to {@code sink}, up to the study's limit, and answers
   * with the number of solutions.
   */
  private static <P> Task<Answer> listing(Study<P> study, Consumer<Supplier<Answer>> sink) {
    Solvers.Listing listing = study.listing();
    long limit = study.limit();
    return monitor -> {
      long[] found = {0};
      try {
        String whyNone =
            listing.run(
                monitor,
                solution -> {
                  sink.accept(solution);
                  if (++found[0] == limit) {
                    throw new Halt(Halt.Why.ASKED, "the list is long enough");
                  }
                });
        return found[0] == 0
            ? study.solvers().emptyListing(study.history().position(), whyNone, monitor)
            : Outcome.solved(Answer.of(Text.count(found[0], "solution") + " in all."));
      } catch (Halt halt) {
        Answer listed = Answer.of(Text.count(found[0], "solution") + " listed.");
        return found[0] == limit ? Outcome.solved(listed) : Outcome.stopped(halt.reason(), listed);
      }
    };
  }

  int compare(Study<?> study) {
    Optional<PictureFile> picture = PictureFile.of(study.options());
    List<Comparison.Result> results = new ArrayList<>();
    for (Solvers.Entrant entrant : study.entrants(runner.newTranscript())) {
      if (runner.wasInterrupted()) {
        break;
      }
      ShellJobRunner.Run run = runner.run(entrant.task(), study.entrantLimits());
      results.add(new Comparison.Result(entrant.name(), run.outcome(), run.stats()));
    }
    // The best outcome stands for all, unless a program has made a mistake.
    Outcome<Answer> overall =
        results.stream()
            .map(Comparison.Result::outcome)
            .min(
                Comparator.comparing((Outcome<Answer> each) -> Fault.in(each).isEmpty())
                    .thenComparingInt(Searches::statusOf))
            .orElseThrow();
    if (json) {
      Map<String, Object> fields = new LinkedHashMap<>(Output.fields(overall, null));
      fields.keySet().retainAll(Set.of("status", "reason", "fault"));
      fields.put(
          "results",
          results.stream()
              .map(result -> named("algorithm", result.name(), result.outcome(), result.stats()))
              .toList());
      out.json(fields);
    } else {
      out.lines(Comparison.lines(results, 79));
    }
    out.flush();
    picture.ifPresent(file -> file.write(study.history(), results));
    return statusOf(overall);
  }

  private static Map<String, Object> named(
      String key, String name, Outcome<Answer> outcome, Stats stats) {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of(key, name));
    fields.putAll(Output.fields(outcome, stats));
    return fields;
  }

  int bench(Request request, Workspace workspace) {
    List<Game<?>> games = request.game() == null ? workspace.games() : List.of(request.game());
    List<String> jobs =
        games.stream().flatMap(game -> game.solvers().benchmarks().stream()).toList();
    int width = jobs.stream().mapToInt(String::length).max().orElse(0);
    Limits limits = workspace.limitsFor(request.options());
    int sampleSize =
        request.options().integer("sample", 0, SampleBench.MAX_SIZE, SampleBench.DEFAULT_SIZE);
    if (!json) {
      out.line(benchRow(width, "Job", "Outcome", "Nodes", "Time", "Nodes/s"));
    }
    List<Object> results = new ArrayList<>();
    boolean stopped = false;
    for (String job : jobs) {
      out.flush();
      Request parsed = new Parser(workspace.games(), null).parse(Text.words(job));
      Study<?> study = workspace.study(parsed, null);
      Task<Answer> task =
          parsed.verb() == Verb.COUNT
              ? study.count()
              : study.wantsList() ? listing(study, solution -> {}) : study.solve();
      ShellJobRunner.Run run = runner.run(task, limits);
      Stats stats = run.stats();
      Map<String, Object> fields = named("job", job, run.outcome(), stats);
      fields.keySet().retainAll(Set.of("job", "status", "stats"));
      results.add(fields);
      stopped |= run.outcome() instanceof Outcome.Stopped;
      if (!json) {
        out.line(
            benchRow(
                width,
                job,
                run.outcome().status(),
                Text.count(stats.nodes()),
                Text.duration(stats.nanos()),
                Text.brief(stats.nodes() * 1e9 / Math.max(1, stats.nanos()))));
      }
      if (runner.wasInterrupted()) {
        break;
      }
    }
    out.flush();
    SampleBench samples = new SampleBench(runner, workspace, limits);
    games.forEach(game -> game.solvers().samples(sampleSize).forEach(samples::run));
    if (json) {
      out.json(new TreeMap<>(Map.of("results", results, "samples", samples.fields())));
    } else {
      out.lines(samples.lines());
    }
    return stopped || runner.wasInterrupted() ? Shell.STOPPED : Shell.ANSWERED;
  }

  private static String benchRow(
      int width, String job, String outcome, String nodes, String time, String rate) {
    return Text.padRight(job, width + 2)
        + Text.padRight(outcome, 10)
        + Text.padLeft(nodes, 15)
        + Text.padLeft(time, 10)
        + Text.padLeft(rate, 9);
  }
}
