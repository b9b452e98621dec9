package runut.games.knight.view;

import java.util.function.IntPredicate;
import runut.game.Cell;
import runut.game.svg.Svg;
import runut.games.knight.rules.Board;

/** An empty chessboard as a vector picture, with its labels, and where each square lies on it. */
final class BoardSheet {
  private static final String LIGHT = "#f7f1e3";
  private static final String DARK = "#e3d5b8";
  private static final String EDGE = "#a8997a";

  /**
   * Squares shrink to keep the board within this length in pixels, but not below {@link #MIN_SIDE}.
   */
  private static final int USUAL_LENGTH = 1200;

  private static final int MIN_SIDE = 4;
  private static final int MAX_SIDE = 56;

  /** Smaller squares than this are all of one colour, as a pattern would only blur the line. */
  private static final int MIN_CHEQUERED_SIDE = 8;

  private static final int LABEL_SIZE = 12;
  private static final int[] LABEL_STRIDES = {1, 2, 5, 10};
  private static final int MIN_LABEL_PITCH = 22;
  private static final int MARGIN_ACROSS = 36;
  private static final int MARGIN_DOWN = 22;

  /**
   * A path is split when it reaches about this length in characters, because XML parsers limit the
   * length of an attribute.
   */
  private static final int MAX_PATH_LENGTH = 100_000;

  final Board board;

  /** The side of a square, in pixels. */
  final int side;

  BoardSheet(Board board) {
    this.board = board;
    side =
        Math.max(MIN_SIDE, Math.min(MAX_SIDE, USUAL_LENGTH / Math.max(board.rows, board.columns)));
  }

  /** Returns the x of the middle of a square. */
  double x(int square) {
    return MARGIN_ACROSS + side * (board.column(square) + 0.5);
  }

  double y(int square) {
    return MARGIN_DOWN + side * (board.row(square) + 0.5);
  }

  Svg draw() {
    Svg svg =
        new Svg(2 * MARGIN_ACROSS + side * board.columns, 2 * MARGIN_DOWN + side * board.rows);
    // The light squares cover the inner half of the stroke, which leaves an edge round any shape.
    Svg edge = squares(board::has);
    svg.place(MARGIN_ACROSS, MARGIN_DOWN, edge).fill(EDGE).stroke(EDGE, 2);
    svg.place(MARGIN_ACROSS, MARGIN_DOWN, edge).fill(LIGHT).set("class", "squares");
    if (side >= MIN_CHEQUERED_SIDE) {
      Svg dark = squares(cell -> board.has(cell) && board.colour(cell) == 1);
      svg.place(MARGIN_ACROSS, MARGIN_DOWN, dark).fill(DARK).set("class", "dark");
    }
    drawLabels(svg);
    return svg;
  }

  /** Returns the chosen cells as rectangles, one for each unbroken run of them in a row. */
  private Svg squares(IntPredicate chosen) {
    Svg svg = new Svg(side * board.columns, side * board.rows);
    StringBuilder data = new StringBuilder();
    for (int row = 0; row < board.rows; row++) {
      for (int column = 0; column < board.columns; column++) {
        int first = column;
        while (column < board.columns && chosen.test(board.square(row, column))) {
          column++;
        }
        int width = side * (column - first);
        if (width > 0) {
          String corner = "M" + side * first + " " + side * row;
          data.append(corner + "h" + width + "v" + side + "h-" + width + "z");
        }
      }
      if (data.length() > MAX_PATH_LENGTH || (row == board.rows - 1 && data.length() > 0)) {
        svg.path(data.toString());
        data.setLength(0);
      }
    }
    return svg;
  }

  /** Names every row and column or, where squares are small, every second, fifth or tenth. */
  private void drawLabels(Svg svg) {
    int stride = 1;
    for (int at = 0; stride * side < MIN_LABEL_PITCH; at++) {
      stride = LABEL_STRIDES[at];
    }
    for (int column = 0; column < board.columns; column += stride) {
      svg.text(x(column), MARGIN_DOWN - 13, Cell.columnName(column), LABEL_SIZE)
          .centred()
          .fill(Svg.MUTED);
    }
    for (int row = 0; row < board.rows; row++) {
      if (row == 0 || ((row + 1) % stride == 0 && row * side >= LABEL_SIZE)) {
        svg.text(MARGIN_ACROSS - 9, y(board.square(row, 0)), Integer.toString(row + 1), LABEL_SIZE)
            .set("text-anchor", "end")
            .fill(Svg.MUTED);
      }
    }
  }
}
