package runut.games.knight.view;

import runut.game.Canvas;
import runut.game.Style;
import runut.game.drawing.Braille;
import runut.games.knight.rules.Board;

/**
 * Draws knight's moves as lines, in Braille dots or else in ASCII. Where two cross, the later one's
 * style is used.
 *
 * @param canvas a canvas that begins at the window's origin
 */
record Pen(Canvas canvas, Window window, Board board) {
  private static final String SHALLOW = "-._'";
  private static final String STEEP = "/\\X";

  /**
   * Draws the move between two squares, which may be out of view. If they are the same square, it
   * draws a dot, if there are dots.
   */
  void draw(int from, int to, Style style) {
    if (canvas.graphics().unicode()) {
      drawDots(from, to, style);
    } else if (window.rows().middle(board.row(from)) <= window.rows().middle(board.row(to))) {
      drawAscii(from, to, style);
    } else {
      drawAscii(to, from, style);
    }
  }

  private void drawDots(int from, int to, Style style) {
    int x = window.columns().middleDot(board.column(from));
    int y = window.rows().middleDot(board.row(from));
    int across = window.columns().middleDot(board.column(to)) - x;
    int down = window.rows().middleDot(board.row(to)) - y;
    int steps = Math.max(1, Math.max(Math.abs(across), Math.abs(down)));
    for (int step = 0; step <= steps; step++) {
      dot(
          x + Math.round((float) across * step / steps),
          y + Math.round((float) down * step / steps),
          style);
    }
  }

  private void dot(int dotX, int dotY, Style style) {
    int x = Math.floorDiv(dotX, Braille.DOTS_ACROSS);
    int y = Math.floorDiv(dotY, Braille.DOTS_DOWN);
    if (x >= 0 && x < canvas.width() && y >= 0 && y < canvas.height()) {
      int old = canvas.symbolAt(x, y);
      char dots =
          Braille.withDot(
              old == ' ' ? Braille.BLANK : old,
              dotX % Braille.DOTS_ACROSS,
              dotY % Braille.DOTS_DOWN);
      Backgrounds.write(canvas, x, y, dots, style);
    }
  }

  /**
   * Squares must be twice as wide as tall, so that a steep move is an exact diagonal. A shallow one
   * is drawn with characters that sit high or low in their row.
   */
  private void drawAscii(int upper, int lower, Style style) {
    int x = window.columns().middle(board.column(upper)) - window.columns().origin();
    int y = window.rows().middle(board.row(upper)) - window.rows().origin();
    int across = board.column(lower) - board.column(upper);
    int sign = Integer.signum(across);
    for (int step = 1; step < Math.abs(across) * window.columns().pitch(); step++) {
      if (Math.abs(across) == 1) {
        put(x + sign * step, y + step, sign > 0 ? '\\' : '/', style);
      } else {
        put(x + sign * step, y + (step + 1) / 4, SHALLOW.charAt(step % 4), style);
      }
    }
  }

  /** A steep line is never covered, because it has fewer characters and a gap would show more. */
  private void put(int x, int y, char symbol, Style style) {
    if (x < 0 || x >= canvas.width() || y < 0 || y >= canvas.height()) {
      return;
    }
    int old = canvas.symbolAt(x, y);
    if (STEEP.indexOf(old) < 0 || old == symbol) {
      Backgrounds.write(canvas, x, y, symbol, style);
    } else if (STEEP.indexOf(symbol) >= 0) {
      Backgrounds.write(canvas, x, y, 'X', style);
    }
  }
}
