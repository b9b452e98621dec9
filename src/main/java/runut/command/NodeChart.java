package runut.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import runut.game.Canvas;
import runut.game.Style;
import runut.game.Text;
import runut.game.svg.Svg;
import runut.search.Internal;
import runut.search.Stats;

/** The nodes of some searches as bars on a logarithmic scale, in characters or in SVG. */
@Internal
public record NodeChart(List<Bar> bars) {
  private static final String TITLE = "Nodes on a logarithmic scale: each mark is ten times more";

  /** One search, whose status is that of its outcome, or "running". */
  public record Bar(String name, String status, Stats stats) {
    long nodes() {
      return stats.nodes();
    }

    boolean hasAnswered() {
      return status.equals("solved") || status.equals("impossible");
    }
  }

  public int height() {
    return bars.size() + 2;
  }

  /** Returns the power of ten at which the scale ends. */
  private int decades() {
    return Long.toString(bars.stream().mapToLong(Bar::nodes).max().orElse(0)).length();
  }

  private double share(double nodes) {
    return nodes == 0 ? 0 : Math.max(0.01, Math.log10(nodes) / decades());
  }

  private static String mark(int decade) {
    return "1" + "0".repeat(decade % 3) + List.of("", "k", "M", "G", "T", "P", "E").get(decade / 3);
  }

  /** Returns a search's nodes as a multiple of the fewest that gave an answer, or its status. */
  private String note(Bar bar) {
    long fewest = bars.stream().filter(Bar::hasAnswered).mapToLong(Bar::nodes).min().orElse(0);
    if (!bar.hasAnswered() || fewest == 0) {
      return bar.hasAnswered() ? "" : bar.status();
    }
    double ratio = (double) bar.nodes() / fewest;
    return ratio == 1
        ? "fewest"
        : "x" + (ratio < 10 ? Text.decimal(ratio, 2) : Text.count(Math.round(ratio)));
  }

  private int widest(Function<Bar, String> text) {
    return bars.stream().map(text).mapToInt(String::length).max().orElse(0);
  }

  /** Returns the figures of the searches, under a heading. */
  public List<String> table() {
    List<String> rows = new ArrayList<>(Collections.nCopies(bars.size() + 1, ""));
    addColumn(rows, "Algorithm", Bar::name, Text::padRight);
    addColumn(rows, "Outcome", Bar::status, Text::padRight);
    addColumn(rows, "Nodes", bar -> Text.count(bar.nodes()), Text::padLeft);
    addColumn(rows, "Backtracks", bar -> Text.count(bar.stats().backtracks()), Text::padLeft);
    addColumn(rows, "Time", bar -> Text.duration(bar.stats().nanos()), Text::padLeft);
    return rows.stream().map(String::stripTrailing).toList();
  }

  private void addColumn(
      List<String> rows,
      String heading,
      Function<Bar, String> cell,
      BiFunction<String, Integer, String> pad) {
    int width = Math.max(heading.length(), widest(cell));
    for (int row = 0; row < rows.size(); row++) {
      String text = row == 0 ? heading : cell.apply(bars.get(row - 1));
      rows.set(row, rows.get(row) + pad.apply(text, width) + "  ");
    }
  }

  /** Draws the chart, with a cursor on the bar at index {@code chosen} unless that is -1. */
  public void paint(Canvas canvas, int chosen) {
    int left = Math.min(canvas.width() / 2, widest(Bar::name) + 3);
    int right = canvas.width() - Math.max("running".length(), widest(this::note)) - 2;
    int length = right - widest(bar -> Text.count(bar.nodes())) - 2 - left;
    canvas.text(0, 0, TITLE, Style.STRONG);
    for (int at = 0; at < bars.size(); at++) {
      Bar bar = bars.get(at);
      Canvas row = canvas.part(0, at + 1, canvas.width(), 1);
      String name = (at == chosen ? ">" : " ") + Text.shortened(bar.name(), left - 3) + " ";
      row.text(0, 0, name, at == chosen ? Style.CURSOR : Style.PLAIN);
      // A block of less than full height leaves a gap between the bars.
      String blocks =
          "▇".repeat((int) Math.ceil(share((double) bar.nodes()) * Math.max(0, length)));
      row.text(left, 0, blocks, bar.hasAnswered() ? Style.ACCENT : Style.WARNING);
      row.textRight(right, 0, Text.count(bar.nodes()), Style.PLAIN);
      row.text(right + 2, 0, note(bar), bar.hasAnswered() ? Style.STRONG : Style.WARNING);
    }
    for (int decade = 0; decade <= decades(); decade++) {
      boolean isNamed = length / decades() > 5 || decade % 3 == 0;
      int x = left + (int) Math.ceil(share(Math.pow(10, decade)) * length) - 1;
      canvas.text(
          Math.max(left, x), height() - 1, "|" + (isNamed ? mark(decade) : ""), Style.MUTED);
    }
  }

  Svg svg() {
    int font = 13;
    int pitch = 2 * font;
    int length = 400;
    double left = 0.6 * font * (widest(Bar::name) + 1);
    double right = left + length + 0.6 * font * (widest(bar -> Text.count(bar.nodes())) + 2);
    Svg chart = new Svg(right + 0.6 * font * (widest(this::note) + 2), pitch * height());
    chart.text(left, 0.5 * pitch, TITLE, font).fill(Svg.MUTED);
    for (int decade = 0; decade <= decades(); decade++) {
      double x = left + (double) length * decade / decades();
      chart.line(x, pitch, x, chart.height() - pitch).stroke("#d0d7de", 1);
      chart.text(x, chart.height() - 0.5 * pitch, mark(decade), font).centred().fill(Svg.MUTED);
    }
    for (int at = 0; at < bars.size(); at++) {
      Bar bar = bars.get(at);
      double y = (at + 1.5) * pitch;
      chart.text(left - font / 2.0, y, bar.name(), font).set("text-anchor", "end");
      chart
          .rect(left, y - 8, share((double) bar.nodes()) * length, 16)
          .fill(bar.hasAnswered() ? "#0969da" : "#bc4c00");
      chart.text(right, y, Text.count(bar.nodes()), font).set("text-anchor", "end");
      chart.text(right + font, y, note(bar), font).bold();
    }
    return chart;
  }
}
