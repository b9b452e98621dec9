package runut.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import runut.game.Answer;
import runut.game.Canvas;
import runut.game.Text;
import runut.program.Fault;
import runut.search.Internal;
import runut.search.Outcome;
import runut.search.Stats;

/** The figures and words with which a comparison ends, in the shell and on the screen. */
public final class Comparison {
  private Comparison() {}

  /** How one algorithm did. */
  public record Result(String name, Outcome<Answer> outcome, Stats stats) {}

  /** Returns the table, the chart of the nodes, and what the algorithms found. */
  public static List<String> lines(List<Result> results, int width) {
    NodeChart chart = chartOf(results);
    Canvas canvas = new Canvas(width, chart.height());
    chart.paint(canvas, -1);
    List<String> lines = new ArrayList<>(chart.table());
    lines.add("");
    canvas.lines().forEach(line -> lines.add(Report.ascii(line)));
    lines.add("");
    lines.addAll(Text.wrap(findings(results), width));
    return lines;
  }

  static NodeChart chartOf(List<Result> results) {
    List<NodeChart.Bar> bars = new ArrayList<>();
    for (Result each : results) {
      bars.add(new NodeChart.Bar(each.name(), Fault.statusOf(each.outcome()), each.stats()));
    }
    return new NodeChart(bars);
  }

  /** Says what the algorithms found. The words that begin several answers are said once. */
  @Internal
  public static String findings(List<Result> results) {
    Map<String, Map<String, List<String>>> namesByStatusAndAnswer = new LinkedHashMap<>();
    for (Result result : results) {
      namesByStatusAndAnswer
          .computeIfAbsent(Fault.statusOf(result.outcome()), status -> new LinkedHashMap<>())
          .computeIfAbsent(Report.sentence(result.outcome()), answer -> new ArrayList<>())
          .add(Text.quote(result.name()));
    }
    List<String> everyone = results.stream().map(result -> Text.quote(result.name())).toList();
    return namesByStatusAndAnswer.values().stream()
        .map(names -> merged(names, everyone))
        .collect(Collectors.joining(" "));
  }

  private static String merged(Map<String, List<String>> namesByAnswer, List<String> everyone) {
    String common = namesByAnswer.keySet().stream().reduce(Comparison::commonWords).orElseThrow();
    int from = namesByAnswer.size() == 1 ? 0 : common.length();
    List<String> endings = new ArrayList<>();
    namesByAnswer.forEach(
        (answer, names) -> {
          List<String> others = everyone.stream().filter(name -> !names.contains(name)).toList();
          String allBut = others.isEmpty() ? "all of them" : "all but " + Text.list(others, "and");
          String who = others.size() + 1 < names.size() ? allBut : Text.list(names, "and");
          endings.add(answer.substring(from).replaceFirst("\\.$", "") + " (" + who + ")");
        });
    return common.substring(0, from) + String.join("; ", endings) + ".";
  }

  /** Returns the whole words with which both texts begin. */
  private static String commonWords(String one, String other) {
    int same = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return same < 0 ? one : one.substring(0, one.lastIndexOf(' ', same - 1) + 1);
  }
}
