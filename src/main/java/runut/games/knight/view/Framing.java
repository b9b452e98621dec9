package runut.games.knight.view;

import java.util.List;
import runut.game.Size;
import runut.game.drawing.Braille;
import runut.games.knight.rules.Board;

/**
 * Chooses how large to draw a board in a room, and how much of it to show. It takes the largest
 * pitch at which the whole board fits, and scrolls if even the smallest does not.
 *
 * @param pitches the pitches at which the board can be drawn, from the largest down
 * @param maxAcross the most squares to show across or down
 * @param lowers whether squares of even height are drawn half a row lower, which takes one more row
 */
record Framing(Board board, List<Pitch> pitches, int maxAcross, boolean lowers) {
  /**
   * The widest picture that an 80-column screen can show, which it does by narrowing the panels.
   */
  private static final int MAX_UNSCROLLED_WIDTH = 46;

  /** A pitch, and how many rows and columns are in view at it. */
  private record Fit(Pitch pitch, int rows, int columns) {}

  Size size(Size room) {
    Fit fit = fit(room);
    int whole = sizeOf(whole(fit.pitch)).width();
    if (whole > room.width() && whole <= MAX_UNSCROLLED_WIDTH) {
      fit = fit(new Size(whole, room.height()));
    }
    Size size = sizeOf(fit);
    boolean isPart = fit.rows < board.rows || fit.columns < board.columns;
    return new Size(size.width(), size.height() + (isPart ? 1 : 0));
  }

  /**
   * Returns the squares to show on a canvas, after scrolling to the focus.
   *
   * @param reversed whether the first row is at the bottom, with the column letters below it
   */
  Window window(Size canvas, Viewport viewport, int focus, boolean reversed) {
    Fit fit = fit(canvas);
    return new Window(
        new Window.Span(
            viewport.columns.reveal(board.column(focus), fit.columns, board.columns),
            fit.columns,
            margin(fit.pitch),
            fit.pitch.width() * Braille.DOTS_ACROSS,
            Braille.DOTS_ACROSS,
            false),
        new Window.Span(
            viewport.rows.reveal(board.row(focus), fit.rows, board.rows),
            fit.rows,
            reversed ? 0 : 1,
            fit.pitch.height() * Braille.DOTS_DOWN,
            Braille.DOTS_DOWN,
            reversed));
  }

  boolean isLowered(int squareHeight) {
    return lowers && squareHeight % 2 == 0;
  }

  private Fit fit(Size room) {
    boolean mayShowAll = Math.max(board.rows, board.columns) <= maxAcross;
    Pitch pitch =
        mayShowAll
            ? room.largestFitting(pitches, each -> sizeOf(whole(each)))
            : pitches.get(pitches.size() - 1);
    if (mayShowAll && sizeOf(whole(pitch)).fitsIn(room)) {
      return whole(pitch);
    }
    // One row is for the column letters, and one says which part is in view.
    int rows = (room.height() - 2) / pitch.height();
    int columns = (room.width() - sizeOf(new Fit(pitch, 0, 0)).width()) / pitch.width();
    return new Fit(pitch, limited(rows, board.rows), limited(columns, board.columns));
  }

  private int limited(int shown, int side) {
    return Math.max(1, Math.min(shown, Math.min(maxAcross, side)));
  }

  private Fit whole(Pitch pitch) {
    return new Fit(pitch, board.rows, board.columns);
  }

  /** Returns the width of the row labels, which includes a gap unless squares are one row high. */
  private int margin(Pitch pitch) {
    return Integer.toString(board.rows).length() + (pitch.height() > 1 ? 1 : 0);
  }

  /**
   * Returns the size of the picture. If squares are one row high, it has an extra column so that
   * the last square's bracket fits.
   */
  private Size sizeOf(Fit fit) {
    Pitch pitch = fit.pitch;
    return new Size(
        margin(pitch) + fit.columns * pitch.width() + (pitch.height() > 1 ? 0 : 1),
        1 + fit.rows * pitch.height() + (isLowered(pitch.height()) ? 1 : 0));
  }
}
