package runut.games.knight.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Graphics;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Brackets;
import runut.game.drawing.Mark;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;

/**
 * A board with labelled axes and marked squares. With 256 colours it is shaded as a chessboard, and
 * a mark colours its whole square. Only the squares in view take time to draw.
 */
public abstract class BoardPicture extends Reversible {
  static final Mark CURSOR = new Mark(Brackets.CURSOR, Style.CURSOR);
  static final Mark CLUE = new Mark(Brackets.FIXED, Style.WARNING);
  static final Mark END = new Mark(Brackets.GOAL, Style.WARNING);

  /** Stands on a square where a closed tour can end. */
  static final String CLOSES = "@";

  static final String MISSING = "#";
  static final String KNIGHT = "♞";

  /** A square's mark, and a text to show in place of the square's own. The text may be null. */
  private record Label(Mark mark, @Nullable String text) {}

  final Position position;
  final Board board;
  private final Map<Integer, Label> marks = new LinkedHashMap<>();
  private Viewport viewport = new Viewport();
  private int focus;
  private int cursor = Board.NONE;
  private @Nullable IntConsumer onClick;

  BoardPicture(Position position) {
    this.position = position;
    board = position.board();
  }

  abstract Framing framing();

  /**
   * Returns the text of a cell, which may be empty. A given number that the tour has yet to reach
   * is shown in its place.
   */
  abstract String textOf(int cell, Window window, Graphics graphics);

  /** Returns the style of a square's text on a terminal without shades. */
  abstract Style styleOf(int square);

  /** Returns the colours of an unmarked square on a terminal with shades. */
  abstract Style shadeOf(int square, Window window);

  /** Returns the width to which texts are padded where squares are one row high. */
  abstract int textWidth();

  /**
   * Returns the window to draw on {@code canvas}. It is {@code window}, or another that makes
   * better use of the same room.
   */
  Window refit(Window window, Canvas canvas) {
    return window;
  }

  /** Draws what lies over the squares' colours and under their text. */
  abstract void paintUnderText(Canvas canvas, Window window);

  /** Keeps a square in view. With {@link Board#NONE}, it keeps the top left corner in view. */
  public BoardPicture follow(int square, Viewport viewport) {
    focus = Math.max(0, square);
    this.viewport = viewport;
    return this;
  }

  /** Marks a square. {@link Board#NONE} is ignored. */
  public BoardPicture mark(int square, Mark mark) {
    return mark(square, mark, null);
  }

  /** Marks a square. If {@code text} is not null, it replaces the square's own text. */
  public BoardPicture mark(int square, Mark mark, @Nullable String text) {
    if (square != Board.NONE) {
      marks.put(square, new Label(mark, text));
    }
    return this;
  }

  /** Puts the cursor on a square. If the square is marked, it keeps its brackets. */
  BoardPicture cursor(int square) {
    cursor = square;
    // Brackets may overlap those of the next square, and the cursor's must be drawn last.
    Label label = marks.remove(square);
    marks.put(square, label != null ? label : new Label(CURSOR, null));
    return this;
  }

  BoardPicture onClick(IntConsumer effect) {
    onClick = effect;
    return this;
  }

  @Override
  public Size size(Size room) {
    return framing().size(room);
  }

  @Override
  public void paint(Canvas canvas) {
    Framing framing = framing();
    Window window = refit(framing.window(canvas.size(), viewport, focus, rankOneAtBottom), canvas);
    Window.Span rows = window.rows();
    Window.Span columns = window.columns();
    boolean lowered = framing.isLowered(rows.pitch());
    if (canvas.graphics().shades()) {
      Backgrounds.paint(
          canvas,
          window,
          (row, column) -> backgroundOf(board.square(row, column), window),
          lowered && canvas.graphics().unicode());
    }
    paintUnderText(canvas, window);
    paintAxes(canvas, window, lowered ? 1 : 0);
    IntConsumer effect = onClick;
    for (int row = rows.first(); row < rows.limit(); row++) {
      for (int column = columns.first(); column < columns.limit(); column++) {
        int square = board.square(row, column);
        if (!marks.containsKey(square)) {
          paintText(canvas, window, square, lowered ? 1 : 0);
        }
        if (effect != null) {
          int x = columns.start(column);
          int y = rows.start(row);
          canvas.onClick(
              x, y, columns.end(column) - x, rows.end(row) - y, () -> effect.accept(square));
        }
      }
    }
    for (int square : marks.keySet()) {
      if (window.shows(board.row(square), board.column(square))) {
        paintText(canvas, window, square, lowered ? 1 : 0);
      }
    }
  }

  /** Says whether a square has a given number that the tour has yet to reach. */
  private boolean isAwaited(int square) {
    return position.goal().numberOn(square) > position.length();
  }

  /** Returns how many moves ago the knight left a square, or 0 if that is not in its trail. */
  int ageInTrail(int square) {
    int number = position.numberOf(square);
    int age = position.length() - number;
    return number > 0 && age <= Shades.TRAIL_LENGTH ? age : 0;
  }

  private @Nullable Label labelOf(int square) {
    Label label = marks.get(square);
    return label == null && isAwaited(square)
        ? new Label(square == position.goal().end() ? END : CLUE, null)
        : label;
  }

  /**
   * Returns a cell's background. If squares are not a whole number of characters, they differ in
   * size, so a mark then colours only its text and not the background.
   */
  private int backgroundOf(int cell, Window window) {
    return window.isAligned() || !board.has(cell)
        ? markedShade(cell, window).background()
        : shadeOf(cell, window).background();
  }

  private Style markedShade(int cell, Window window) {
    Label label = labelOf(cell);
    Style own = board.has(cell) ? shadeOf(cell, window) : Style.MUTED;
    return label == null ? own : Shades.marked(label.mark().brackets(), own);
  }

  private void paintText(Canvas canvas, Window window, int cell, int drop) {
    Label label = labelOf(cell);
    String text = label == null ? null : label.text();
    if (text == null) {
      text =
          isAwaited(cell)
              ? Integer.toString(position.goal().numberOn(cell))
              : cell == cursor && !board.has(cell)
                  ? MISSING
                  : textOf(cell, window, canvas.graphics());
    }
    boolean shades = canvas.graphics().shades();
    Style style =
        shades ? markedShade(cell, window) : label != null ? label.mark().style() : styleOf(cell);
    if (cell == cursor) {
      style = shades ? Shades.CURSOR : style.strong().inverse();
    }
    int y = window.rows().middle(board.row(cell)) + drop;
    String shown = text.isEmpty() && label != null ? " " : text;
    write(canvas, window, board.column(cell), y, shown, label, style);
  }

  /** Writes a text in a column, within the label's brackets if there is one. */
  private void write(
      Canvas canvas,
      Window window,
      int column,
      int y,
      String text,
      @Nullable Label label,
      Style style) {
    // Where rows touch, numbers line up at the right as in a table. Elsewhere they are centred.
    boolean tabular = window.rows().pitch() == 1;
    String padded = tabular ? Text.padLeft(text, textWidth()) : text;
    Window.Span columns = window.columns();
    int spare = columns.end(column) - columns.start(column) - padded.length();
    int x = columns.start(column) + Math.floorDiv(spare + (tabular ? 1 : 0), 2);
    if (label != null && canvas.graphics().shades() && spare == 1 && padded.startsWith(" ")) {
      // A bracket would spill its colour into the next square, so one space of padding is dropped.
      padded = padded.substring(1);
    }
    if (label == null) {
      // The padding is not drawn, as it would be underlined with the text.
      canvas.text(x + padded.length() - text.length(), y, text, style);
    } else {
      canvas.text(x - 1, y, label.mark().brackets().around(padded), style);
    }
  }

  private void paintAxes(Canvas canvas, Window window, int drop) {
    Window.Span rows = window.rows();
    Window.Span columns = window.columns();
    int lettersY = rankOneAtBottom ? rows.origin() + rows.length() + drop : rows.origin() - 1;
    // Where the names would run together, only every second column is named. Rows and columns are
    // also skipped where that keeps the labels evenly spaced.
    int stride =
        Cell.columnName(columns.limit() - 1).length() < columns.pitch() ? columns.period() : 2;
    for (int column = columns.first(); column < columns.limit(); column += stride) {
      write(canvas, window, column, lettersY, Cell.columnName(column), null, Style.MUTED);
    }
    int end = Math.max(Integer.toString(board.rows).length(), columns.origin() - 1);
    for (int row = rows.first(); row < rows.limit(); row += rows.period()) {
      canvas.textRight(end, rows.middle(row) + drop, Integer.toString(row + 1), Style.MUTED);
    }
    boolean hasLower = rows.first() > 0;
    boolean hasHigher = rows.limit() < board.rows;
    String more =
        (columns.first() > 0 ? "<" : "")
            + ((rankOneAtBottom ? hasHigher : hasLower) ? "^" : "")
            + ((rankOneAtBottom ? hasLower : hasHigher) ? "v" : "")
            + (columns.limit() < board.columns ? ">" : "");
    if (!more.isEmpty()) {
      canvas.textRight(canvas.width(), canvas.height() - 1, "more " + more, Style.ACCENT);
    }
  }
}
