package runut.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import runut.game.Answer;
import runut.game.Text;
import runut.game.cost.Sample;
import runut.search.Limits;
import runut.search.Outcome;
import runut.search.Task;

/** The part of {@code bench} that measures what share of random positions is decided in time. */
final class SampleBench {
  static final int DEFAULT_SIZE = 5;
  static final int MAX_SIZE = 10_000;

  private static final double DEFAULT_SECONDS = 2;
  private static final int COLUMN_WIDTH = 16;

  /** How the positions of one sample came out. */
  private record Tally(Sample sample, int solved, int impossible, List<String> undecided) {
    int decided() {
      return solved + impossible;
    }

    int positions() {
      return decided() + undecided.size();
    }
  }

  private final ShellJobRunner runner;
  private final Function<String, Task<Answer>> taskOf;
  private final Limits limits;
  private final List<Tally> tallies = new ArrayList<>();

  /** {@code taskOf} returns the search that a job asks for. */
  SampleBench(ShellJobRunner runner, Function<String, Task<Answer>> taskOf, Limits asked) {
    this.runner = runner;
    this.taskOf = taskOf;
    limits = (asked.isTimed() ? asked : asked.withSeconds(DEFAULT_SECONDS)).withThreads(1);
  }

  /** Solves each position of a sample. A position that Ctrl-C cuts short is not counted. */
  void run(Sample sample) {
    int solved = 0;
    int impossible = 0;
    List<String> undecided = new ArrayList<>();
    for (String job : sample.jobs()) {
      if (runner.wasInterrupted()) {
        break;
      }
      Outcome<?> outcome = runner.run(taskOf.apply(job), limits).outcome();
      if (outcome instanceof Outcome.Solved) {
        solved++;
      } else if (outcome instanceof Outcome.Impossible) {
        impossible++;
      } else if (!runner.wasInterrupted()) {
        undecided.add(job);
      }
    }
    Tally tally = new Tally(sample, solved, impossible, undecided);
    if (tally.positions() > 0) {
      tallies.add(tally);
    }
  }

  /** Returns a JSON object for each sample. */
  List<Map<String, Object>> fields() {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Tally tally : tallies) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("board", tally.sample.board());
      fields.put("kind", tally.sample.kind());
      fields.put("depth", tally.sample.depth());
      fields.put("positions", tally.positions());
      fields.put("solved", tally.solved);
      fields.put("impossible", tally.impossible);
      fields.put("undecided", tally.undecided);
      all.add(fields);
    }
    return all;
  }

  /** Returns a table for each title that the samples have. */
  List<String> lines() {
    Map<String, List<Tally>> tables = new LinkedHashMap<>();
    for (Tally tally : tallies) {
      tables.computeIfAbsent(tally.sample.title(), title -> new ArrayList<>()).add(tally);
    }
    return tables.values().stream().flatMap(table -> table(table).stream()).toList();
  }

  /** Returns a table with a row for each board and a column for each kind. */
  private List<String> table(List<Tally> tallies) {
    Map<String, String> rows = new LinkedHashMap<>();
    Map<String, String> heads = new LinkedHashMap<>();
    for (Tally tally : tallies) {
      heads.put(tally.sample.kind(), cell(tally.sample.kind()));
      rows.merge(
          tally.sample.board(), cell(share(tally.decided(), tally.positions())), String::concat);
    }
    int width = Math.max(5, rows.keySet().stream().mapToInt(String::length).max().orElse(0));
    List<String> lines = new ArrayList<>();
    lines.add("");
    lines.add(
        tallies.get(0).sample.title()
            + " that are decided in "
            + Text.duration((long) (limits.seconds() * 1e9))
            + " on one thread");
    lines.add(Text.padRight("Board", width) + String.join("", heads.values()));
    rows.forEach((board, cells) -> lines.add(Text.padRight(board, width) + cells));
    lines.add(
        "In all "
            + share(sum(tallies, Tally::decided), sum(tallies, Tally::positions))
            + ": "
            + Text.count(sum(tallies, Tally::solved))
            + " solved and "
            + Text.count(sum(tallies, Tally::impossible))
            + " impossible.");
    return lines;
  }

  private static int sum(List<Tally> tallies, ToIntFunction<Tally> part) {
    return tallies.stream().mapToInt(part).sum();
  }

  private static String cell(String text) {
    return Text.padLeft(text, COLUMN_WIDTH);
  }

  /** The percentage is rounded down, so that 100 means all. */
  private static String share(int part, int whole) {
    return part + "/" + whole + Text.padLeft(100L * part / whole + " %", 6);
  }
}
