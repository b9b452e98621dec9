package runut.games.kanoodle.view;

import java.util.Arrays;
import java.util.List;
import runut.game.Canvas;
import runut.game.Size;
import runut.game.Style;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.Piece;

/**
 * The pyramid as a stack of shaded balls, drawn in half blocks. A terminal that lacks those, or the
 * shades, gets its {@link Elevation} from the front in the same room.
 *
 * @param diameter the diameter of a ball in pixels, of which a character has two, one above the
 *     other
 */
record PyramidPicture(BoardPicture source, int diameter) {
  static Size sizeOf(Board board, int diameter) {
    Projection projection = Projection.of(board);
    return new Size(
        (int) Math.ceil(projection.width() * diameter),
        (int) Math.ceil(projection.height() * diameter / 2));
  }

  void paint(Canvas canvas) {
    if (!canvas.graphics().shades() || !canvas.graphics().unicode()) {
      Elevation front = Elevation.front(source);
      List<Scale> scales = List.of(Scale.HUGE, Scale.LARGE, Scale.MEDIUM);
      canvas.centre(front.at(canvas.size().largestFitting(scales, front::size)));
      return;
    }
    int[][] colours = new int[2 * canvas.height()][canvas.width()];
    int[][] cells = new int[2 * canvas.height()][canvas.width()];
    for (int y = 0; y < colours.length; y++) {
      Arrays.fill(colours[y], Plate.GROUND);
      Arrays.fill(cells[y], Board.OUTSIDE);
    }
    Projection projection = Projection.of(source.board());
    projection.inOrderOfDrawing(source).forEach(ball -> shade(ball, colours, cells));
    for (int y = 0; y < canvas.height(); y++) {
      for (int x = 0; x < canvas.width(); x++) {
        int upper = colours[2 * y][x];
        int lower = colours[2 * y + 1][x];
        canvas.text(x, y, upper == lower ? " " : "▀", Style.of(upper).on(lower));
      }
    }
    projection.balls().forEach(ball -> letter(canvas, ball, cells));
  }

  /** Draws a ball that is lit from the top left, and notes the pixels in which it is seen. */
  private void shade(Projection.Ball ball, int[][] colours, int[][] cells) {
    Piece piece = source.tile(ball.cell()).piece();
    Colour colour = piece == null ? Plate.HOLLOW : Colour.of(piece);
    int lit = colour.code();
    int dim = colour.dimmed(0.78);
    int dark = colour.dimmed(0.45);
    double radius = diameter / 2.0;
    double centreX = ball.x() * diameter;
    double centreY = ball.y() * diameter;
    int bottom = Math.min(colours.length, (int) (centreY + radius) + 1);
    for (int y = Math.max(0, (int) (centreY - radius)); y < bottom; y++) {
      int right = Math.min(colours[y].length, (int) (centreX + radius) + 1);
      for (int x = Math.max(0, (int) (centreX - radius)); x < right; x++) {
        double dx = (x + 0.5 - centreX) / radius;
        double dy = (y + 0.5 - centreY) / radius;
        if (dx * dx + dy * dy <= 1) {
          double fromLight = Math.hypot(dx + 0.15, dy + 0.2);
          colours[y][x] = fromLight < 0.7 ? lit : fromLight < 0.98 ? dim : dark;
          cells[y][x] = ball.cell();
        }
      }
    }
  }

  /** Writes a ball's letter, with any marks, if the middle of the ball is in sight. */
  private void letter(Canvas canvas, Projection.Ball ball, int[][] cells) {
    Tile tile = source.tile(ball.cell());
    int x = (int) (ball.x() * diameter);
    int y = (int) (ball.y() * diameter / 2);
    if (!tile.equals(Tile.EMPTY)
        && x < canvas.width()
        && y < canvas.height()
        && cells[2 * y][x] == ball.cell()
        && cells[2 * y + 1][x] == ball.cell()) {
      String text = tile.text(Scale.SMALL.width()).strip();
      Plate.write(canvas, x - text.length() / 2, y, text, tile.style());
    }
  }
}
