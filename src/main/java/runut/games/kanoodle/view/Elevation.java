package runut.games.kanoodle.view;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Brackets;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Grid;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Plane;
import runut.games.kanoodle.rules.Point;

/**
 * A side view of the pyramid, which shows either its front or the upright slice in which a held
 * piece stands.
 *
 * @param plane the plane that faces the viewer
 * @param cells for each place in the picture, named by its nearest cell, the cell that is seen
 */
record Elevation(BoardPicture source, Plane plane, Map<Integer, Integer> cells) {
  private static final int MARGIN = 8;

  private static final Tile NO_BALL = Tile.plain("○", Brackets.NONE, Style.MUTED);

  /** The scale of a panel, which has one row for each layer. */
  private static final Scale IN_PANEL = new Scale(4, 1, 3, 1);

  /** Returns the nearest ball in each line of sight, or the nearest cell if the line has none. */
  static Elevation front(BoardPicture source) {
    Board board = source.board();
    Map<Integer, Integer> seen = new HashMap<>();
    for (int cell : board.readingOrder()) {
      // A hexagonal row may stand half a cell aside, and then counts for the line at its left.
      int lastRow = board.firstRow(board.point(cell).layer() + 1) - 1;
      int nearest = board.at(new Cell(Figure.placeOf(board, cell).column() / 2, lastRow));
      boolean isEmpty = source.tile(cell).equals(Tile.EMPTY);
      seen.merge(nearest, isEmpty ? nearest : cell, (behind, ahead) -> isEmpty ? behind : ahead);
    }
    return new Elevation(source, board.planes().get(0), seen);
  }

  /** Returns how many half cells to the right a point lies, for a viewer who faces a plane. */
  static int across(Grid grid, Plane plane, Point point) {
    Point right = plane.offset(new Cell(1, 0));
    return grid.isHexagonal()
        ? Math.floorDiv(3 * point.x() * right.x() + point.y() * right.y(), 6)
        : point.x();
  }

  /** Returns a panel with the slice in which a piece stands upright. */
  static Panel slice(BoardPicture source, Placement held) {
    Board board = source.board();
    Plane plane = held.orientation.plane();
    int slice = plane.slice(board.point(held.anchor));
    CellSet cells = board.cells().where(cell -> plane.slice(board.point(cell)) == slice);
    int[] base = cells.where(cell -> board.point(cell).layer() == 0).members();
    Map<Integer, Integer> seen = new HashMap<>();
    for (int cell : cells.members()) {
      seen.put(cell, cell);
    }
    return new Elevation(source, plane, seen)
        .panel("From the " + (board.grid.isHexagonal() ? Text.word(plane) : "side"))
        .noted(board.name(base[0]) + " to " + board.name(base[base.length - 1]));
  }

  Panel panel(String title) {
    Board board = source.board();
    return Panel.of(
        title,
        board.layers(),
        canvas -> {
          for (int layer = 0; layer < board.layers(); layer++) {
            canvas.text(
                0, board.layers() - 1 - layer, BoardLayout.layerName(board, layer), Style.MUTED);
          }
          int margin = Math.min(MARGIN, canvas.width() - size(IN_PANEL).width());
          canvas.part(Math.max(0, margin), 0, canvas.width(), canvas.height()).centre(at(IN_PANEL));
        });
  }

  Size size(Scale scale) {
    Board board = source.board();
    return new Size(
        (board.width(0) - 1) * scale.pitchX() + scale.width(),
        (board.layers() - 1) * scale.pitchY() + scale.height());
  }

  Picture at(Scale scale) {
    return Picture.of(room -> size(scale), canvas -> paint(canvas, scale));
  }

  private void paint(Canvas canvas, Scale scale) {
    Board board = source.board();
    int left =
        IntStream.range(0, board.size())
            .map(cell -> across(board.grid, plane, board.point(cell)))
            .min()
            .orElseThrow();
    for (Map.Entry<Integer, Integer> seen : cells.entrySet()) {
      Point point = board.point(seen.getKey());
      Cell corner =
          new Cell(
              (across(board.grid, plane, point) - left) * scale.pitchX() / 2,
              (board.layers() - 1 - point.layer()) * scale.pitchY());
      Tile tile = source.tile(seen.getValue());
      Piece piece = tile.piece();
      if (piece != null && tile.style().reversed()) {
        scale.paint(canvas, corner, Figure.oneCell(board.grid.isHexagonal()), Colour.of(piece));
      }
      scale.write(canvas, corner, tile.equals(Tile.EMPTY) ? NO_BALL : tile);
    }
  }
}
