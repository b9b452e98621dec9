package runut.tui.panels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;
import runut.search.Stats;

/**
 * The side panels of a search: its figures, with a sparkline of its speed, and its backtracks by
 * depth.
 */
public final class SearchPanels {
  private static final int OUTPUT_ROWS = 12;
  private static final long SAMPLE = 250_000_000;
  private static final int SAMPLES = 40;

  private final Deque<Double> rates = new ArrayDeque<>();
  private long sampledAt = System.nanoTime();
  private long sampledNodes;
  private boolean hasRun;

  /** Records the search's speed. A paused search keeps its last reading. */
  public void sample(long now, Stats stats, boolean paused) {
    hasRun |= !paused;
    if (!paused
        && now - sampledAt
            < (stats.nodes() - sampledNodes < 10 && !rates.isEmpty() ? 4 * SAMPLE : SAMPLE)) {
      return;
    }
    if (!paused) {
      rates.addLast((stats.nodes() - sampledNodes) * 1e9 / (now - sampledAt));
    }
    if (rates.size() > SAMPLES) {
      rates.removeFirst();
    }
    sampledAt = now;
    sampledNodes = stats.nodes();
  }

  /**
   * Returns the panel of counters. A search that has ended shows its mean speed, and no progress.
   *
   * @param depthFirst whether the search can backtrack and prune, in which case those counters are
   *     shown even at 0. Other jobs show only the counters that they have used
   */
  public Panel figures(String title, String state, Stats stats, boolean ended, boolean depthFirst) {
    List<BiConsumer<Canvas, Integer>> rows = new ArrayList<>();
    List<Stats.Count> counts = new ArrayList<>();
    counts.add(new Stats.Count("nodes", "Nodes", stats.nodes()));
    counts.add(new Stats.Count("backtracks", "Backtracks", stats.backtracks()));
    counts.addAll(stats.counters());
    for (Stats.Count count : counts) {
      if (depthFirst || count.value() != 0) {
        rows.add((canvas, y) -> canvas.fact(y, count.label(), Text.count(count.value())));
      }
    }
    if (stats.bestDepth() > 0) {
      String depth =
          Text.count(stats.depth())
              + (stats.depthLimit() > 0 && stats.depthLimit() < 10_000
                  ? " / " + Text.count(stats.depthLimit())
                  : "");
      rows.add(
          (canvas, y) ->
              canvas.fact(y, "Depth", depth + "  best " + Text.count(stats.bestDepth())));
    }
    rows.add((canvas, y) -> canvas.fact(y, "Time searching", Text.duration(stats.nanos())));
    double rate =
        ended
            ? stats.nodes() * 1e9 / Math.max(1, stats.nanos())
            : rates.isEmpty() ? 0 : rates.getLast();
    // A search that has only ever been stepped by hand has no speed.
    boolean hasSpeed = ended || hasRun;
    if (hasSpeed && (depthFirst || stats.nodes() > 0)) {
      rows.add(
          (canvas, y) -> {
            canvas.fact(y, "Nodes/s", Text.brief(rate));
            sparkline(canvas.part(8, y, canvas.width() - 15, 1));
          });
    }
    if (!ended && !Double.isNaN(stats.share())) {
      rows.add((canvas, y) -> share(canvas, y, stats.share()));
    }
    return Panel.of(
            title,
            rows.size(),
            canvas -> IntStream.range(0, rows.size()).forEach(y -> rows.get(y).accept(canvas, y)))
        .noted(state)
        .needing(Math.min(rows.size(), 4));
  }

  private void sparkline(Canvas canvas) {
    double most = rates.stream().reduce(1.0, Math::max);
    int x = canvas.width() - rates.size();
    for (double rate : rates) {
      canvas.column(x++, 1, (1 + (int) (rate / most * 6)) / 8.0, Style.ACCENT);
    }
  }

  private static void share(Canvas canvas, int y, double share) {
    double percent = 100 * Math.max(0, Math.min(1, share));
    canvas.fact(y, "Stages", (int) percent + " %");
    canvas.gauge(8, y, canvas.width() - 15, percent / 100, Style.ACCENT);
  }

  /** Returns a chart of the backtracks at each depth, or no panel if the search has no depth. */
  public static List<Panel> depthChart(Stats stats) {
    if (stats.bestDepth() == 0 || (stats.backtracks() == 0 && stats.depthLimit() == 0)) {
      return List.of();
    }
    return List.of(
        new Panel(
            "Backtracks by depth",
            "",
            2,
            width -> width > 36 ? 9 : 5,
            canvas -> depthChart(canvas, stats)));
  }

  private static void depthChart(Canvas canvas, Stats stats) {
    int buckets =
        Math.max(
            stats.backtracksByDepth().size(), stats.depthLimit() / stats.depthsPerBucket() + 1);
    int merged = (buckets + canvas.width() - 1) / canvas.width();
    int wide = Math.max(1, Math.min(4, canvas.width() / buckets));
    long[] columns = new long[(buckets + merged - 1) / merged];
    for (int bucket = 0; bucket < stats.backtracksByDepth().size(); bucket++) {
      columns[bucket / merged] += stats.backtracksByDepth().get(bucket);
    }
    long most = Math.max(1, Arrays.stream(columns).max().orElse(1));
    int height = canvas.height() - 1;
    if (stats.backtracks() == 0) {
      canvas.part(0, 0, canvas.width(), height).text(0, 0, "None yet.", Style.MUTED);
    }
    int depths = merged * stats.depthsPerBucket();
    int labelled = 0;
    Canvas bars = canvas.part(0, 0, canvas.width(), height);
    for (int column = 0; column < columns.length; column++) {
      bars.column(column * wide, wide, (double) columns[column] / most, Style.ACCENT);
      String label = Long.toString((long) column * depths);
      if ((wide > 2 || column % 5 == 0)
          && column * wide >= labelled
          && column * wide + label.length() <= canvas.width()) {
        int x = column * wide + Math.max(0, wide - label.length()) / 2;
        labelled = canvas.text(x, height, label, Style.MUTED) + 1;
      }
    }
  }

  /** Returns a panel of the last lines that a user's program has printed, if there are any. */
  public static Optional<Panel> output(List<String> lines) {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    IntFunction<List<String>> rows =
        width -> lines.stream().flatMap(line -> rowsOf(line, width).stream()).toList();
    Consumer<Canvas> painter =
        canvas -> {
          List<String> all = rows.apply(canvas.width());
          int first = Math.max(0, all.size() - canvas.height());
          for (int at = first; at < all.size(); at++) {
            canvas.text(0, at - first, all.get(at), Style.PLAIN);
          }
        };
    IntUnaryOperator most = width -> Math.min(OUTPUT_ROWS, rows.apply(width).size());
    return Optional.of(new Panel("Output", "", 1, most, painter));
  }

  /** Wraps a line only if it must, as a program may have laid out a board with spaces. */
  private static List<String> rowsOf(String line, int width) {
    return Canvas.widthOf(line) <= width
        ? List.of(line)
        : Text.wrap(Text.shortened(line, OUTPUT_ROWS * width), width);
  }
}
