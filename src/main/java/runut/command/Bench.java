package runut.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import runut.game.Answer;
import runut.game.Game;
import runut.game.Text;
import runut.game.cost.Sample;
import runut.search.Limits;
import runut.search.Outcome;
import runut.search.Stats;
import runut.search.Task;

/** Carries out {@code bench}: times the games' fixed jobs, and then runs a {@link SampleBench}. */
final class Bench {
  private final Request request;
  private final Workspace workspace;
  private final ShellJobRunner runner;

  Bench(Request request, Workspace workspace, ShellJobRunner runner) {
    this.request = request;
    this.workspace = workspace;
    this.runner = runner;
  }

  /** Runs the jobs and the samples, prints their figures and returns the exit status. */
  int run(Output out) {
    boolean json = request.options().flag("json");
    Limits limits = workspace.limitsFor(request.options());
    int sampleSize =
        request.options().integer("sample", 0, SampleBench.MAX_SIZE, SampleBench.DEFAULT_SIZE);
    List<Game<?>> games = workspace.gamesOf(request);
    List<String> jobs =
        games.stream().flatMap(game -> game.solvers().benchmarks().stream()).toList();
    int width = jobs.stream().mapToInt(String::length).max().orElse(0);
    if (!json) {
      out.line(row(width, "Job", "Outcome", "Nodes", "Time", "Nodes/s"));
    }
    List<Object> results = new ArrayList<>();
    boolean stopped = false;
    for (String job : jobs) {
      out.flush();
      ShellJobRunner.Run run = runner.run(taskOf(job), limits);
      Stats stats = run.stats();
      Map<String, Object> fields = new LinkedHashMap<>(Map.of("job", job));
      fields.putAll(Output.fields(run.outcome(), stats));
      fields.keySet().retainAll(Set.of("job", "status", "stats"));
      results.add(fields);
      stopped |= run.outcome() instanceof Outcome.Stopped;
      if (!json) {
        String nodes = Text.count(stats.nodes());
        String rate = Text.brief(stats.nodes() * 1e9 / Math.max(1, stats.nanos()));
        out.line(
            row(width, job, run.outcome().status(), nodes, Text.duration(stats.nanos()), rate));
      }
      if (runner.wasInterrupted()) {
        break;
      }
    }
    out.flush();
    SampleBench samples = new SampleBench(runner, this::taskOf, limits);
    games.forEach(game -> game.solvers().samples(sampleSize).forEach(samples::run));
    if (json) {
      out.json(new TreeMap<>(Map.of("results", results, "samples", samples.fields())));
    } else {
      out.lines(samples.lines());
    }
    return stopped || runner.wasInterrupted() ? Shell.STOPPED : Shell.ANSWERED;
  }

  /** Returns the search of a job, which is a command that a text board may follow. */
  private Task<Answer> taskOf(String job) {
    Request parsed = new Parser(workspace.games(), null).parse(Sample.wordsOf(job));
    InputStream board = new ByteArrayInputStream(Sample.boardOf(job).getBytes(UTF_8));
    Study<?> study =
        new Workspace(workspace.shelf(), workspace.limits(), board).study(parsed, null);
    if (parsed.verb() == Verb.COUNT) {
      return study.count();
    }
    return study.wantsList() ? Searches.listing(study, (solution, number) -> {}) : study.solve();
  }

  private static String row(
      int width, String job, String outcome, String nodes, String time, String rate) {
    return Text.padRight(job, width + 2)
        + Text.padRight(outcome, 10)
        + Text.padLeft(nodes, 15)
        + Text.padLeft(time, 10)
        + Text.padLeft(rate, 9);
  }
}
