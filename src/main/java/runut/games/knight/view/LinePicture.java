package runut.games.knight.view;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import runut.game.Canvas;
import runut.game.Graphics;
import runut.game.Style;
import runut.game.drawing.Braille;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;

/**
 * The tour as a line, in Braille dots or in ASCII. Its colour changes along the tour, which helps
 * the eye where lines cross.
 */
public final class LinePicture extends BoardPicture {
  /**
   * The most squares shown across or down. It limits how much of a huge board a snapshot must copy.
   */
  public static final int MAX_SQUARES_ACROSS = 32;

  /** If a square is fewer dots across than this, the lines run together. */
  private static final int MIN_DOTS = 5;

  /** A square of at least this height in rows has room for its number among the lines. */
  private static final int NUMBERED_HEIGHT = 4;

  /**
   * The colours of the line from start to end. These light ones are for a shaded board, and the
   * mid-tones below are for any other.
   */
  private static final int[] LIGHT = {117, 123, 121, 156, 228, 222, 216, 211, 219};

  private static final int[] MID = {32, 30, 28, 100, 166, 161, 134};

  private static final Style LATEST = Style.of(231).strong();

  private final IntUnaryOperator solverLinks;
  private final IntPredicate justChanged;

  LinePicture(Position position) {
    this(position, square -> 0, square -> false);
  }

  /**
   * Creates a picture that also shows the links that a solver is still working on.
   *
   * @param solverLinks gives each square's mask of the directions of those links
   * @param justChanged says whether a square's links have just changed
   */
  public LinePicture(Position position, IntUnaryOperator solverLinks, IntPredicate justChanged) {
    super(position);
    this.justChanged = justChanged;
    this.solverLinks = solverLinks;
  }

  @Override
  Framing framing() {
    return new Framing(board, Pitch.squarish(), MAX_SQUARES_ACROSS, false);
  }

  /**
   * Adjusts the squares to the pen. In ASCII they must be exactly twice as wide as tall. In Braille
   * dots they may shrink, so that the whole board shows without scrolling.
   */
  @Override
  Window refit(Window window, Canvas canvas) {
    Window.Span rows = window.rows();
    Window.Span columns = window.columns();
    if (!canvas.graphics().unicode()) {
      int shift = (columns.length() - 2 * rows.pitch() * columns.count()) / 2;
      return new Window(
          columns.rescaled(columns.first(), columns.count(), rows.dots(), shift), rows);
    }
    boolean isWhole = rows.count() == board.rows && columns.count() == board.columns;
    int down = (canvas.height() - 1) * Braille.DOTS_DOWN / board.rows;
    int across = columns.length() * Braille.DOTS_ACROSS / board.columns;
    if (isWhole
        || Math.min(down, across) < MIN_DOTS
        || Math.max(board.rows, board.columns) > MAX_SQUARES_ACROSS) {
      return window;
    }
    // A square may be a little wider than tall, which lets its width be whole characters.
    down = Math.min(down, across);
    across = Math.min(across, down + 2 - down % 2);
    int spareColumns = columns.length() - (across * board.columns + 1) / Braille.DOTS_ACROSS;
    int spareRows = canvas.height() - 1 - (down * board.rows + 3) / Braille.DOTS_DOWN;
    return new Window(
        columns.rescaled(0, board.columns, across, spareColumns / 2),
        rows.rescaled(0, board.rows, down, spareRows / 2));
  }

  @Override
  void paintUnderText(Canvas canvas, Window window) {
    Window.Span rows = window.rows();
    Window.Span columns = window.columns();
    Canvas inside = canvas.part(columns.origin(), rows.origin(), columns.length(), rows.length());
    boolean shades = canvas.graphics().shades();
    Pen pen = new Pen(inside, window, board);
    if (!window.isAligned()) {
      // Characters would lie unevenly on these squares, so the unvisited ones get a dot each.
      board
          .allSquares()
          .filter(square -> !isLinked(square))
          .forEach(square -> pen.draw(square, square, Style.MUTED));
    }
    // A link between two squares just out of view may still cross a corner of it.
    int bottom = Math.min(board.rows, rows.limit() + 2);
    int right = Math.min(board.columns, columns.limit() + 2);
    for (int row = Math.max(0, rows.first() - 2); row < bottom; row++) {
      for (int column = Math.max(0, columns.first() - 2); column < right; column++) {
        int square = board.square(row, column);
        for (int moves = board.moves(square); moves != 0; moves &= moves - 1) {
          int direction = Board.firstOf(moves);
          Style style = Board.down(direction) > 0 ? styleOfLink(square, direction, shades) : null;
          if (style != null) {
            pen.draw(square, board.step(square, direction), style);
          }
        }
      }
    }
    if (position.length() > 1 && !position.isFull()) {
      int left = position.before().knight();
      pen.draw(
          Math.min(left, position.knight()),
          Math.max(left, position.knight()),
          shades ? LATEST : Style.STRONG);
    }
  }

  /**
   * Returns the style of the link from {@code square} in {@code direction}, or null if there is no
   * link.
   */
  private @Nullable Style styleOfLink(int square, int direction, boolean shades) {
    int next = board.step(square, direction);
    if ((solverLinks.applyAsInt(square) >> direction & 1) == 1) {
      return justChanged.test(square) || justChanged.test(next)
          ? shades ? Style.of(156).strong() : Style.GOOD
          : shades ? Style.of(LIGHT[0]) : Style.ACCENT;
    }
    int one = position.numberOf(square);
    int other = one == 0 ? 0 : position.numberOf(next);
    int earlier = Math.min(one, other);
    int apart = Math.abs(one - other);
    int[] colours = shades ? LIGHT : MID;
    if (earlier > 0 && apart == 1) {
      return Style.of(colours[(earlier - 1) * colours.length / board.squares]);
    }
    boolean closes = earlier == 1 && apart == board.squares - 1;
    return closes ? shades ? LATEST : Style.STRONG : null;
  }

  @Override
  int textWidth() {
    return 1;
  }

  @Override
  String textOf(int cell, Window window, Graphics graphics) {
    if (!board.has(cell)) {
      return "";
    }
    int number = position.numberOf(cell);
    boolean numbered = window.rows().pitch() >= NUMBERED_HEIGHT;
    if (cell == position.knight() && !numbered) {
      return graphics.unicode() ? KNIGHT : "N";
    }
    if (number == 1 || (number > 0 && numbered)) {
      return Integer.toString(number);
    }
    if (isLinked(cell)) {
      // Dots meet in a sharp corner, but the lines of ASCII need something to join them.
      return graphics.unicode() ? "" : "o";
    }
    if (position.closesOn(cell)) {
      return CLOSES;
    }
    return !window.isAligned() ? "" : graphics.unicode() ? "." : ":";
  }

  private boolean isLinked(int square) {
    return position.numberOf(square) > 0 || solverLinks.applyAsInt(square) != 0;
  }

  @Override
  Style styleOf(int square) {
    return isLinked(square)
        ? Style.STRONG
        : position.closesOn(square) ? Style.WARNING : Style.MUTED;
  }

  @Override
  Style shadeOf(int square, Window window) {
    if (position.numberOf(square) == 1) {
      return Shades.trail(Shades.TRAIL_LENGTH).strong();
    }
    // Squares that are not whole characters would make an uneven chessboard.
    Style style = Shades.underLine(window.isAligned() ? board.colour(square) : 1);
    return !isLinked(square) && position.closesOn(square) ? Shades.given(style) : style;
  }
}
