package runut.tui.watch;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import runut.command.NodeChart;
import runut.game.Canvas;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;

/**
 * Draws a comparison: its chart and its findings and then, as far as there is room, its table and
 * the board on which each answer ends.
 *
 * @param boards gives the board of the search at an index, if there is one to show
 */
record RacePicture(
    NodeChart chart, int chosen, String findings, IntFunction<Optional<Picture>> boards)
    implements Picture {
  /** The least room that is worth keeping for a board and its name. */
  private static final Size BOARD = new Size(21, 10);

  @Override
  public Size size(Size room) {
    return room;
  }

  @Override
  public void paint(Canvas whole) {
    Canvas canvas = whole.part(1, 0, whole.width() - 2, whole.height());
    chart.paint(canvas, chosen);
    int y = chart.height() + 1;
    y = findings.isEmpty() ? y : canvas.paragraph(y, findings, Style.PLAIN) + 1;
    List<String> table = chart.table();
    if (y + table.size() <= canvas.height()) {
      for (int row = 0; row < table.size(); row++) {
        canvas.text(0, y++, table.get(row), row == 0 ? Style.STRONG : Style.PLAIN);
      }
      paintBoards(canvas.part(0, y + 1, canvas.width(), canvas.height() - y - 1));
    }
  }

  /** Lays the boards out in the grid that leaves most room for each. */
  private void paintBoards(Canvas canvas) {
    int count = chart.bars().size();
    Size cell = new Size(0, 0);
    for (int across = count; across > 0; across--) {
      Size other =
          new Size(canvas.width() / across, canvas.height() / ((count + across - 1) / across));
      cell = BOARD.fitsIn(other) && side(other) > side(cell) ? other : cell;
    }
    for (int at = 0; at < count && cell.width() > 0; at++) {
      int across = canvas.width() / cell.width();
      Canvas lane =
          canvas.part(
              at % across * cell.width(),
              at / across * cell.height(),
              cell.width() - 2,
              cell.height());
      Size room = new Size(lane.width(), lane.height() - 1);
      Picture board = boards.apply(at).orElse(null);
      if (board != null && board.size(room).fitsIn(room)) {
        Size size = board.size(room);
        lane.text(0, 0, chart.bars().get(at).name(), Style.STRONG.underline());
        board.paint(lane.part(0, 1, size.width(), size.height()));
      }
    }
  }

  /** A character is about twice as high as it is wide. */
  private static int side(Size room) {
    return Math.min(room.width(), 2 * room.height());
  }
}
