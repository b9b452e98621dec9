package runut.games.knight.count.exact;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import runut.game.Canvas;
import runut.game.Scene;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Scroll;
import runut.games.knight.count.common.CycleGraph;
import runut.games.knight.rules.Board;
import runut.games.knight.view.Reversible;
import runut.games.knight.view.Shades;

/** Shows a sweep in progress: the board with its frontier, above a chart of the tables' sizes. */
final class SweepPicture extends Reversible {

  private static final int CAPTION_ROWS = 4;
  private static final int MIN_CHART_ROWS = 2;

  // The backgrounds on a terminal with 256 colours. A pair has one for each colour of square.
  private static final int LATEST = 81;
  private static final int[] SWEPT = {25, 24};
  private static final int[] FRONTIER = {180, 179};

  private final CycleGraph graph;
  private final List<Stage> stages;
  private final long[] states;
  private final long maxStates;
  private final int stage;

  SweepPicture(CycleGraph graph, SweepPlan plan, int stage) {
    this.graph = graph;
    this.stage = stage;
    stages = plan.stages;
    states = plan.states;
    maxStates = plan.maxStates;
  }

  Scene scene() {
    return new Scene(
        this, List.of(), Text.count(states[stage], "state") + " in this table", List.of());
  }

  @Override
  public Size size(Size room) {
    return new Size(
        Math.min(room.width(), 72),
        Math.min(room.height(), scale(room) * graph.board.rows + CAPTION_ROWS + 8));
  }

  private int scale(Size room) {
    return 4 * graph.board.columns <= Math.min(room.width(), 72)
            && 2 * graph.board.rows + CAPTION_ROWS + 8 <= room.height()
        ? 2
        : 1;
  }

  @Override
  public void paint(Canvas canvas) {
    int scale = scale(canvas.size());
    int rows =
        Math.max(
            0, Math.min(scale * graph.board.rows, canvas.height() - CAPTION_ROWS - MIN_CHART_ROWS));
    int width = Math.min(canvas.width(), 2 * scale * graph.board.columns);
    paintBoard(canvas.part((canvas.width() - width) / 2, 0, width, rows), scale);
    String key = "# swept   o frontier   . ahead";
    canvas.text((canvas.width() - key.length()) / 2, rows + 1, key, Style.MUTED);
    canvas.text(
        0, rows + 3, "States by square, at most " + Text.brief((double) maxStates), Style.PLAIN);
    paintChart(canvas.part(0, rows + CAPTION_ROWS, canvas.width(), canvas.height()));
  }

  private void paintBoard(Canvas canvas, int scale) {
    Board board = graph.board;
    Set<Integer> swept = new HashSet<>();
    Set<Integer> reached = new HashSet<>();
    int[] neighbours = new int[CycleGraph.MAX_NEIGHBOURS];
    int latest = 0;
    for (Stage done : stages.subList(0, stage + 1)) {
      if (done.vertex() != graph.hub) {
        latest = done.vertex();
        swept.add(latest);
        Arrays.stream(neighbours, 0, graph.neighbours(latest, neighbours)).forEach(reached::add);
      }
    }
    int rows = canvas.height() / scale;
    int columns = canvas.width() / (2 * scale);
    int top = Scroll.centred(board.row(latest), rows, board.rows);
    int left = Scroll.centred(board.column(latest), columns, board.columns);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int square = board.square(top + (rankOneAtBottom ? rows - 1 - row : row), left + column);
        Canvas cell = canvas.part(2 * scale * column, scale * row, 2 * scale, scale);
        int colour = board.colour(square);
        if (square == latest && swept.contains(square)) {
          paintSquare(cell, "#", Style.CURSOR, Shades.filled(LATEST));
        } else if (swept.contains(square)) {
          paintSquare(cell, "#", Style.ACCENT, Style.of(LATEST).on(SWEPT[colour]));
        } else if (reached.contains(square)) {
          paintSquare(cell, "o", Style.WARNING, Shades.filled(FRONTIER[colour]));
        } else if (graph.has(square)) {
          paintSquare(cell, ".", Style.MUTED, Shades.square(colour));
        }
      }
    }
  }

  private static void paintSquare(Canvas cell, String symbol, Style plain, Style shaded) {
    boolean shades = cell.graphics().shades();
    for (int y = 0; shades && y < cell.height(); y++) {
      cell.text(0, y, " ".repeat(cell.width()), shaded);
    }
    cell.text(cell.height() - 1, 0, symbol, shades ? shaded : plain);
  }

  /**
   * Draws the size of each stage's table. The plan knows the sizes of those still to come, which
   * are shaded.
   */
  private void paintChart(Canvas canvas) {
    for (int x = 0; x < canvas.width(); x++) {
      int shown = x * states.length / canvas.width();
      double share = Math.max(1.0, (double) states[shown]) / maxStates;
      canvas.column(x, 1, share, shown > stage ? Style.MUTED : Style.ACCENT);
      long shadedRows = shown > stage ? Math.round(share * canvas.height()) : 0;
      for (int row = 1; row <= shadedRows; row++) {
        canvas.text(x, canvas.height() - row, "░", Style.MUTED);
      }
    }
  }
}
