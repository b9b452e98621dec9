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

/**
 * Carries out {@code bench}: times the games' fixed jobs, and then measures what share of their
 * random positions is decided in time.
 */
final class Bench {
  static final int DEFAULT_SAMPLE = 5;

  private static final int MAX_SAMPLE = 10_000;
  private static final double DEFAULT_SECONDS = 2;
  private static final int COLUMN_WIDTH = 16;

  /** How the positions of one sample came out, under the keys of its JSON object. */
  private record Tally(
      String board,
      String kind,
      int depth,
      int positions,
      int solved,
      int impossible,
      List<String> undecided) {}

  private final Request request;
  private final Workspace workspace;
  private final ShellJobRunner runner;
  private final Limits limits;
  private final Limits sampleLimits;
  private final Map<String, List<Tally>> talliesByTitle = new LinkedHashMap<>();

  Bench(Request request, Workspace workspace, ShellJobRunner runner) {
    this.request = request;
    this.workspace = workspace;
    this.runner = runner;
    limits = workspace.limitsFor(request.options());
    sampleLimits = (limits.isTimed() ? limits : limits.withSeconds(DEFAULT_SECONDS)).withThreads(1);
  }

  /** Runs the jobs and the samples, prints their figures and returns the exit status. */
  int run(Output out) {
    boolean json = request.options().flag("json");
    int sampleSize = request.options().integer("sample", 0, MAX_SAMPLE, DEFAULT_SAMPLE);
    List<Game<?>> games = workspace.gamesOf(request);
    List<String> jobs =
        games.stream().flatMap(game -> game.solvers().benchmarks().stream()).toList();
    int width = jobs.stream().mapToInt(String::length).max().orElse(0);
    String row = "%-" + width + "s  %-10s%15s%10s%9s";
    if (!json) {
      out.line(row.formatted("Job", "Outcome", "Nodes", "Time", "Nodes/s"));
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
            row.formatted(job, run.outcome().status(), nodes, Text.duration(stats.nanos()), rate));
      }
      if (runner.wasInterrupted()) {
        break;
      }
    }
    out.flush();
    games.forEach(game -> game.solvers().samples(sampleSize).forEach(this::tally));
    if (json) {
      List<Tally> samples = talliesByTitle.values().stream().flatMap(List::stream).toList();
      out.json(new TreeMap<>(Map.of("results", results, "samples", samples)));
    } else {
      talliesByTitle.forEach((title, tallies) -> out.lines(table(title, tallies)));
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

  /** Solves each position of a sample. A position that Ctrl-C cuts short is not counted. */
  private void tally(Sample sample) {
    int solved = 0;
    int impossible = 0;
    List<String> undecided = new ArrayList<>();
    for (String job : sample.jobs()) {
      if (runner.wasInterrupted()) {
        break;
      }
      Outcome<?> outcome = runner.run(taskOf(job), sampleLimits).outcome();
      if (outcome instanceof Outcome.Solved) {
        solved++;
      } else if (outcome instanceof Outcome.Impossible) {
        impossible++;
      } else if (!runner.wasInterrupted()) {
        undecided.add(job);
      }
    }
    int all = solved + impossible + undecided.size();
    if (all > 0) {
      Tally tally =
          new Tally(
              sample.board(), sample.kind(), sample.depth(), all, solved, impossible, undecided);
      talliesByTitle.computeIfAbsent(sample.title(), title -> new ArrayList<>()).add(tally);
    }
  }

  /** Returns a table with a row for each board and a column for each kind. */
  private List<String> table(String title, List<Tally> tallies) {
    Map<String, String> rows = new LinkedHashMap<>();
    Map<String, String> heads = new LinkedHashMap<>();
    for (Tally tally : tallies) {
      heads.put(tally.kind(), Text.padLeft(tally.kind(), COLUMN_WIDTH));
      String decided = share(tally.solved() + tally.impossible(), tally.positions());
      rows.merge(tally.board(), Text.padLeft(decided, COLUMN_WIDTH), String::concat);
    }
    int width = Math.max(5, rows.keySet().stream().mapToInt(String::length).max().orElse(0));
    String time = Text.duration((long) (sampleLimits.seconds() * 1e9));
    List<String> lines = new ArrayList<>(List.of(""));
    lines.add(title + " that are decided in " + time + " on one thread");
    lines.add(Text.padRight("Board", width) + String.join("", heads.values()));
    rows.forEach((board, cells) -> lines.add(Text.padRight(board, width) + cells));
    int solved = tallies.stream().mapToInt(Tally::solved).sum();
    int impossible = tallies.stream().mapToInt(Tally::impossible).sum();
    String decided = share(solved + impossible, tallies.stream().mapToInt(Tally::positions).sum());
    lines.add(
        "In all %s: %s solved and %s impossible."
            .formatted(decided, Text.count(solved), Text.count(impossible)));
    return lines;
  }

  /** The percentage is rounded down, so that 100 means all. */
  private static String share(int part, int whole) {
    return part + "/" + whole + Text.padLeft(100L * part / whole + " %", 6);
  }
}
