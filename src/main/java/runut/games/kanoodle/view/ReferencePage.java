package runut.games.kanoodle.view;

import java.util.ArrayList;
import java.util.List;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.game.analysis.Symmetry;
import runut.game.drawing.Brackets;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.Kit;
import runut.games.kanoodle.rules.Orientation;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Plane;
import runut.games.kanoodle.rules.Point;
import runut.games.kanoodle.rules.Shape;

/**
 * A page that shows every piece's numbered orientations on a board, and marks the anchor of each.
 */
record ReferencePage(Kit kit) implements Picture {
  /** The number of screen columns that each drawing gets, unless it needs more. */
  private static final int PITCH = 9;

  private static final int UPRIGHT_PITCH = 12;

  private static final String UPRIGHT =
      " Upright pieces are drawn from the side, with column a at the left. Of their two numbers,"
          + " \\ stands along the diagonal from a1 to e5, and / along that from a5 to e1.";
  private static final String LEANING =
      " A piece that leans is drawn from outside the face that it is parallel to: f is the front,"
          + " l the left and r the right.";

  @Override
  public Size size(Size room) {
    return new Size(room.width(), draw(new Canvas(room.width(), 0)));
  }

  @Override
  public void paint(Canvas canvas) {
    draw(canvas);
  }

  /** Draws the page, and returns its height. */
  private int draw(Canvas canvas) {
    Board board = kit.board;
    int y =
        canvas.paragraph(
            0,
            "A move names a piece, an orientation and the cell for the part marked @: A3@d2."
                + (board.layers() == 1 ? "" : board.grid.isHexagonal() ? LEANING : UPRIGHT),
            Style.PLAIN);
    for (Piece piece : kit.pieces.all()) {
      Scale.SMALL.write(canvas, new Cell(0, y + 1), Tile.of(piece, Brackets.NONE));
      canvas.text(
          Scale.SMALL.width() + 1,
          y + 1,
          Colour.of(piece).name() + ", " + Text.count(piece.size(), "cell"),
          Style.STRONG);
      // The last two planes of a pyramid share their drawings.
      y++;
      for (Plane plane : board.planes().subList(0, Math.max(1, board.planes().size() - 1))) {
        y = drawAll(canvas, y + 1, piece, plane);
      }
    }
    return y;
  }

  /** Draws a piece's orientations in a plane from row {@code y}, and returns the row after them. */
  private int drawAll(Canvas canvas, int y, Piece piece, Plane plane) {
    int widest = piece.shapes().stream().mapToInt(Shape::width).max().orElseThrow();
    int pitch = Math.max(plane == Plane.FALLING ? UPRIGHT_PITCH : PITCH, 2 * widest + 1);
    int x = 0;
    int bottom = y;
    for (Shape shape : piece.shapes()) {
      if (x > 0 && x + pitch - 1 > canvas.width()) {
        x = 0;
        y = bottom + 1;
      }
      Orientation orientation = new Orientation(piece, plane, shape);
      String numbers =
          switch (plane) {
            case FALLING -> orientation.number() + "\\ " + orientation.tilted().number() + "/";
            case FRONT -> orientation.number() + "f";
            case LEFT -> orientation.number() + "l " + orientation.tilted().number() + "r";
            default -> Integer.toString(orientation.number());
          };
      canvas.text(x, y, numbers, Style.ACCENT.strong());
      bottom = Math.max(bottom, drawOne(canvas, x, y + 1, orientation));
      x += pitch;
    }
    return bottom;
  }

  private int drawOne(Canvas canvas, int x, int y, Orientation orientation) {
    List<Cell> cells = orientation.shape().cells();
    List<Cell> spots = new ArrayList<>();
    for (Cell cell : cells) {
      Point point = orientation.plane().offset(cell);
      spots.add(
          orientation.plane() == Plane.FALLING
              ? new Cell(2 * point.x(), -point.layer())
              : new Cell(Elevation.across(kit.board.grid, orientation.plane(), point), cell.row()));
    }
    spots = Symmetry.withoutMargins(spots);
    int bottom = y;
    for (int at = 0; at < cells.size(); at++) {
      Cell spot = spots.get(at).plus(x, y);
      String symbol =
          cells.get(at).equals(orientation.anchor()) ? "@" : orientation.piece().toString();
      Plate.write(
          canvas, spot.column(), spot.row(), symbol + " ", Tile.styleOf(orientation.piece()));
      bottom = Math.max(bottom, spot.row() + 1);
    }
    return bottom;
  }
}
