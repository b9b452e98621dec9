package runut.games.kanoodle.view;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Size;
import runut.game.Style;
import runut.game.drawing.Scroll;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Grid;
import runut.games.kanoodle.rules.NamedBoard;

/**
 * Where a board's cells go on the screen at one scale. The pyramid's two lowest layers stand side
 * by side, above the other three; with more room, three stand above, and the whole pyramid is drawn
 * beside the last two. A flat board that is too large for every scale is shown in part, around a
 * cell that is in focus.
 */
final class BoardLayout {
  private static final List<Scale> SCALES =
      List.of(Scale.LARGEST, Scale.HUGE, Scale.LARGE, Scale.MEDIUM, Scale.SMALL, Scale.TINY);

  /** The calendar has one more scale, which leaves room for brackets round a day of two digits. */
  private static final List<Scale> CALENDAR_SCALES = scalesWith(new Scale(5, 2, 4, 1));

  /** Hexagonal boards have one too, in which half a cell is a whole number of columns. */
  private static final List<Scale> HEXAGONAL_SCALES = scalesWith(new Scale(4, 1, 4, 1));

  /**
   * A way to lay a board out.
   *
   * @param headroom the rows above a layer, for its name and the letters of its columns
   * @param space the blank columns between the row numbers and the cells
   * @param diameter the diameter of the balls in the picture of the pyramid, or 0 if there is none
   */
  private record Form(Scale scale, int headroom, int space, int diameter) {}

  private static final List<Form> FORMS_WITH_PYRAMID =
      List.of(
          new Form(Scale.HUGE, 2, 1, 13),
          new Form(Scale.LARGE, 2, 1, 9),
          new Form(Scale.MEDIUM, 2, 1, 9),
          new Form(Scale.MEDIUM, 2, 1, 7),
          new Form(Scale.MEDIUM, 2, 1, 5));

  final Scale scale;
  private final Board board;
  private final Form form;

  /** The top left of each layer's first cell. */
  private final Cell[] origins;

  /**
   * The size without the gaps at the right and the bottom, which are dropped if there is no room
   * for them.
   */
  private final Size size;

  /** The diameter of the balls in the picture of the pyramid, or 0 if there is no such picture. */
  final int diameter;

  /** The top left of that picture. */
  final Cell pyramid;

  /** The first column and row that are in view. */
  private final Cell first;

  /** The largest number of columns and of rows that are in view in a layer. */
  private final Size shown;

  private BoardLayout(Board board, Form form) {
    this(board, form, new Cell(0, 0), new Size(board.width(0), board.height(0)));
  }

  private BoardLayout(Board board, Form form, Cell first, Size shown) {
    this.board = board;
    this.form = form;
    scale = form.scale;
    diameter = form.diameter;
    this.first = first;
    this.shown = shown;
    origins = new Cell[board.layers()];
    int x = 0;
    int y = form.headroom;
    int right = 0;
    int bottom = 0;
    for (int layer = 0; layer < board.layers(); layer++) {
      if (layer == (diameter == 0 ? 2 : 3)) {
        x = 0;
        y = bottom + 1 + form.headroom;
      }
      x += digitsOf(board, layer) + form.space;
      origins[layer] = new Cell(x, y);
      int last = Figure.inLayer(board, board.cells(), layer).last().column();
      x +=
          Math.min(last, 2 * columns(layer) - (board.grid.isHexagonal() ? 1 : 2))
                  * scale.pitchX()
                  / 2
              + scale.width();
      right = Math.max(right, x);
      bottom = Math.max(bottom, y + (rows(layer) - 1) * scale.pitchY() + scale.height());
      // The next triangle is shorter, so it can stand over the corner of this one.
      x += 1 + scale.pitchX() / 2 * (isTetrahedron() ? -1 : 1);
    }
    if (diameter == 0) {
      pyramid = new Cell(0, 0);
    } else {
      Size balls = PyramidPicture.sizeOf(board, diameter);
      pyramid =
          new Cell(
              Math.max(isTetrahedron() ? x + scale.pitchX() : x, (x + right - balls.width()) / 2),
              y - form.headroom);
      right = Math.max(right, pyramid.column() + balls.width());
      bottom = Math.max(bottom, pyramid.row() + balls.height());
    }
    size = new Size(right, bottom);
  }

  private static List<Scale> scalesWith(Scale extra) {
    return Stream.concat(SCALES.stream(), Stream.of(extra))
        .sorted(Comparator.comparingInt(scale -> -scale.pitchX()))
        .toList();
  }

  /** Returns the width that a layer's row numbers take. */
  private static int digitsOf(Board board, int layer) {
    return Integer.toString(board.firstRow(layer + 1)).length();
  }

  private boolean isTetrahedron() {
    return board.grid == Grid.TETRAHEDRON;
  }

  private int columns(int layer) {
    return Math.min(shown.width(), board.width(layer));
  }

  private int rows(int layer) {
    return Math.min(shown.height(), board.height(layer));
  }

  /** Returns the largest layout that fits in the room, or else one that shows the cell in focus. */
  static BoardLayout of(Board board, Size room, int focus) {
    for (Form form : board.layers() > 1 ? FORMS_WITH_PYRAMID : List.<Form>of()) {
      BoardLayout layout = new BoardLayout(board, form);
      if (layout.size.fitsIn(room)) {
        return layout;
      }
    }
    List<Scale> scales =
        board.isCalendar() ? CALENDAR_SCALES : board.grid.isHexagonal() ? HEXAGONAL_SCALES : SCALES;
    Scale scale = room.largestFitting(scales, each -> at(each, board, room).size);
    BoardLayout whole = at(scale, board, room);
    if (whole.size.fitsIn(room) || board.layers() > 1) {
      return whole;
    }
    int margin = digitsOf(board, 0) + (board.grid.isHexagonal() ? 2 : 1);
    int columns = Math.max(1, Math.min(board.width(0), (room.width() - margin) / scale.pitchX()));
    int rows = Math.max(1, Math.min(board.height(0), room.height() - 1));
    Cell centre = board.name(focus);
    Cell first =
        new Cell(
            Scroll.centred(centre.column(), columns, board.width(0)),
            Scroll.centred(centre.row(), rows, board.height(0)));
    return new BoardLayout(board, new Form(scale, 1, 1, 0), first, new Size(columns, rows));
  }

  /**
   * Returns the layout at one scale. If the board fits only without them, a triangle or a hexagonal
   * board gives up the labels above it, and a wide board the space after its row numbers.
   */
  private static BoardLayout at(Scale scale, Board board, Size room) {
    int headroom = board.layers() > 1 ? 2 : 1;
    BoardLayout whole = new BoardLayout(board, new Form(scale, headroom, 1, 0));
    boolean lower =
        whole.size.height() > room.height()
            && (board.named() == NamedBoard.TRIANGLE || board.grid.isHexagonal());
    boolean narrower =
        whole.size.width() > room.width()
            && board.layers() == 1
            && scale.equals(Scale.MEDIUM)
            && !board.isCalendar();
    BoardLayout cropped =
        new BoardLayout(board, new Form(scale, lower ? 0 : headroom, narrower ? 0 : 1, 0));
    return cropped.size.fitsIn(room) ? cropped : whole;
  }

  /** Returns the label of a column. The Genius Square has numbers there, as the toy does. */
  static String columnName(Board board, int column) {
    return board.hasLetteredRows() ? Integer.toString(column + 1) : Cell.columnName(column);
  }

  /** Returns the label of a row, with rows counted from 0 through all the layers. */
  static String rowName(Board board, int row) {
    return board.hasLetteredRows() ? Character.toString('A' + row) : Integer.toString(row + 1);
  }

  /** Returns the place under a column's label. In a triangle the labels stand on the steps. */
  static Cell headOfColumn(Board board, int layer, int column) {
    return board.grid == Grid.TETRAHEDRON
        ? new Cell(board.height(layer) - 1 + column, column)
        : new Cell(2 * column, board.named() == NamedBoard.TRIANGLE ? column : 0);
  }

  /** Returns the place after a row's label. */
  static Cell headOfRow(Board board, int layer, int row) {
    return new Cell(board.grid == Grid.TETRAHEDRON ? board.height(layer) - 1 - row : 0, row);
  }

  static String layerName(Board board, int layer) {
    return layer == 0 ? "Base" : layer == board.layers() - 1 ? "Top" : "Layer " + (layer + 1);
  }

  /** Returns the size, with the last gaps and the {@link #indent} if they fit in the room. */
  Size size(Size room) {
    return new Size(
        indent(room) + size.width() + (scale.hasGaps() && size.width() < room.width() ? 1 : 0),
        size.height() + (scale.hasGaps() && size.height() < room.height() ? 1 : 0));
  }

  /** Returns the number of columns that keep the row numbers off the edge of the plate. */
  int indent(Size room) {
    return scale.hasGaps() && size.width() + 1 < room.width() ? 1 : 0;
  }

  /** Returns the top left of a layer, which may be out of view. */
  Cell origin(int layer) {
    return scale.corner(origins[layer], new Cell(-2 * first.column(), -first.row()));
  }

  /** Returns the part of a piece that is in view in a layer. */
  Figure figure(CellSet cells, int layer) {
    return Figure.inLayer(board, cells.where(this::shows), layer);
  }

  /** Returns true if a cell is in view. */
  boolean shows(int cell) {
    Cell place = placeOf(cell);
    return place.column() >= 0
        && place.column() < shown.width()
        && place.row() >= 0
        && place.row() < shown.height();
  }

  /** Returns a cell's column and row, counted from the first that are in view in its layer. */
  private Cell placeOf(int cell) {
    return board
        .name(cell)
        .plus(-first.column(), -first.row() - board.firstRow(board.point(cell).layer()));
  }

  /** Returns the place on the screen of the top left of a cell. */
  Cell corner(int cell) {
    return scale.corner(origin(board.point(cell).layer()), Figure.placeOf(board, cell));
  }

  /**
   * Writes the column letters, the row numbers and the names of the layers. An arrow takes the
   * place of the outermost label where the board goes on out of view.
   */
  void label(Canvas canvas) {
    // Without shaded cells, a row number on the calendar would be mistaken for a day.
    boolean ruled = board.isCalendar() && !canvas.graphics().shades();
    for (int layer = 0; layer < board.layers(); layer++) {
      Cell origin = origins[layer];
      // Without gaps, a triangle's last letter would run into the next layer's row number.
      int labelled = columns(layer) - (isTetrahedron() && !scale.hasGaps() ? 1 : 0);
      for (int at = 0; at < labelled; at++) {
        int column = first.column() + at;
        Cell head = scale.corner(origin(layer), headOfColumn(board, layer, column));
        int y = Math.max(head.row(), origin.row()) - 1;
        int end = head.column() + (isTetrahedron() ? scale.width() : scale.middle() + 1);
        if (isTetrahedron() && scale.hasGaps() && form.headroom == 0 && at == 0 && labelled > 2) {
          // With no row above the apex, its letter stands to its right. A narrower layer has no
          // room there before the next layer.
          y++;
          end++;
        }
        String name = columnName(board, column);
        String label =
            at == 0 && column > 0
                ? "←"
                : at == columns(layer) - 1 && column < board.width(layer) - 1 ? "→" : name;
        // Names of two letters would run together at the smallest scale.
        if ((label.length() < scale.pitchX() || column % 2 == 0)
            && y >= origin.row() - form.headroom) {
          Plate.write(canvas, end - label.length(), y, label, Style.MUTED);
        }
      }
      for (int at = 0; at < rows(layer); at++) {
        int row = first.row() + at;
        String name = rowName(board, board.firstRow(layer) + row);
        String label =
            at == 0 && row > 0
                ? "↑"
                : at == rows(layer) - 1 && row < board.height(layer) - 1 ? "↓" : name;
        Plate.write(
            canvas,
            scale.corner(origin, headOfRow(board, layer, at)).column()
                - form.space
                - label.length(),
            origin.row() + at * scale.pitchY() + scale.textRow(),
            ruled ? label + "│" : label,
            Style.MUTED);
      }
      if (form.headroom > 1) {
        // At the smallest scale the top layer is narrower than its name, which then starts earlier.
        String name = layerName(board, layer);
        int apex = scale.corner(origin, headOfRow(board, layer, 0)).column();
        int x =
            Math.min(
                isTetrahedron() ? apex + scale.middle() - name.length() / 2 : apex,
                size.width() - name.length());
        Plate.write(canvas, x, origin.row() - 2, name, Style.STRONG);
      }
    }
  }
}
