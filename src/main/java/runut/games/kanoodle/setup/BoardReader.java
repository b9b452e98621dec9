package runut.games.kanoodle.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import runut.game.BadInput;
import runut.game.Sheet;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.Grid;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.Sketch;

/**
 * Finds which board a text shows, and returns its rows in the form that {@link Sketch} reads. It
 * tries the built-in boards first, and takes the text for a board of its own only if every place in
 * it is marked.
 */
final class BoardReader {
  private static final String NO_CELL = String.valueOf(Board.NO_CELL);

  private final Sheet sheet;
  private final ToyChoice choice;
  private final List<Board> boards;
  private final List<Sheet.Row> writtenRows;
  private final boolean marksEmptyCells;
  private final boolean marksMissingCells;

  BoardReader(Sheet sheet, ToyChoice choice) {
    this.sheet = sheet;
    this.choice = choice;
    boards = choice.boards().stream().map(NamedBoard::board).toList();
    writtenRows = sheet.rows().stream().filter(row -> !row.isBlank()).toList();
    marksEmptyCells =
        writtenRows.stream().anyMatch(row -> row.cells().stream().anyMatch(Sheet::isEmptyMark));
    marksMissingCells = writtenRows.stream().anyMatch(row -> row.cells().contains(NO_CELL));
  }

  /**
   * Returns the ways to read a sheet, the most usual first. There are several only if all the cells
   * are on one line, because they could then belong to any board with that number of cells.
   */
  List<Reading<List<String>>> readings() {
    List<Reading<List<String>>> unrolled = readOneLine();
    return unrolled.isEmpty() ? List.of(read()) : unrolled;
  }

  private Reading<List<String>> read() {
    for (Board board : boards) {
      for (int layers = board.layers(); layers > 0; layers--) {
        Optional<List<String>> rows = readInFull(board, layers);
        if (rows.isPresent()) {
          return layers == board.layers()
              ? Reading.of(rows.get())
              : Reading.of(rows.get(), "took it as a pyramid with empty upper layers");
        }
      }
    }
    Optional<List<String>> pyramid =
        choice.pieces().toy() == null ? readPyramid() : Optional.empty();
    if (pyramid.isPresent()) {
      return Reading.of(pyramid.get());
    }
    if (isMarked()
        && raggedRow().isEmpty()
        && (choice.board() == null
            || choice.board().isCalendar()
            || choice.board() == NamedBoard.SQUARE)) {
      return Reading.of(writtenRows.stream().map(BoardReader::marks).toList());
    }
    if (!marksMissingCells && (sheet.bounded() || !marksEmptyCells)) {
      List<Board> solid =
          boards.stream()
              .filter(board -> !String.join("", board.drawing()).contains(NO_CELL))
              .filter(board -> sheet.bounded() || !board.grid.isHexagonal())
              .toList();
      Optional<List<String>> rows = new BlankCellReader(sheet, marksEmptyCells).read(solid);
      if (rows.isPresent()) {
        return Reading.of(rows.get());
      }
    }
    throw sizeError();
  }

  /** Reads the text as a whole square pyramid, whose base is the rows that are longest. */
  private Optional<List<String>> readPyramid() {
    int width = writtenRows.isEmpty() ? 0 : marks(writtenRows.get(0)).length();
    int height = (int) writtenRows.stream().takeWhile(row -> marks(row).length() == width).count();
    if (height == writtenRows.size() || width * height > Board.MAX_CELLS) {
      return Optional.empty();
    }
    Board pyramid = Board.drawn(Grid.SQUARE, Board.pyramid(height, width));
    return readInFull(pyramid, pyramid.layers());
  }

  private List<Reading<List<String>>> readOneLine() {
    List<Reading<List<String>>> readings = new ArrayList<>();
    String line = writtenRows.size() == 1 ? marks(writtenRows.get(0)) : " ";
    for (Board board : boards) {
      if (line.length() == board.size() && !line.contains(" ")) {
        List<String> rows = new ArrayList<>();
        int next = 0;
        for (String drawn : board.drawing()) {
          char[] row = drawn.toCharArray();
          for (int column = 0; column < row.length; column++) {
            row[column] = row[column] == Board.NO_CELL ? Board.NO_CELL : line.charAt(next++);
          }
          rows.add(new String(row));
        }
        readings.add(Reading.of(rows, "took the line as the " + board.noun() + ", row by row"));
      }
    }
    return readings;
  }

  /**
   * Reads the text as the lowest {@code layers} layers of {@code board}, provided that it has a
   * letter or a mark in every cell of those layers and nowhere else. Each layer may be indented as
   * a whole.
   */
  private Optional<List<String>> readInFull(Board board, int layers) {
    if (writtenRows.size() != board.firstRow(layers)) {
      return Optional.empty();
    }
    List<String> rows = new ArrayList<>(board.drawing());
    for (int layer = 0; layer < layers; layer++) {
      List<Sheet.Row> texts = writtenRows.subList(board.firstRow(layer), board.firstRow(layer + 1));
      int left = texts.stream().mapToInt(BoardReader::begin).min().orElseThrow();
      for (int row = 0; row < texts.size(); row++) {
        int index = board.firstRow(layer) + layer + row;
        // Hexagonal rows are indented by half cells, so the board says where each of them starts.
        int indent =
            board.grid.isHexagonal() && !marksMissingCells
                ? rows.get(index).indexOf(Board.EMPTY)
                : begin(texts.get(row)) - left;
        String text = (" ".repeat(indent) + marks(texts.get(row))).replace(' ', Board.NO_CELL);
        if (!cellsIn(text).equals(cellsIn(rows.get(index)))) {
          return Optional.empty();
        }
        rows.set(index, text);
      }
    }
    return Optional.of(rows);
  }

  /** Returns the columns in which a row has a cell. */
  private static List<Integer> cellsIn(String row) {
    return IntStream.range(0, row.length())
        .filter(at -> row.charAt(at) != Board.NO_CELL)
        .boxed()
        .toList();
  }

  /**
   * Returns true if the text has marks. Letters alone are not enough, as they could be a few pieces
   * on a larger board whose empty cells are blank.
   */
  private boolean isMarked() {
    return !writtenRows.isEmpty() && (marksEmptyCells || marksMissingCells || boards.isEmpty());
  }

  /** Returns the first row that has a blank in it, or that differs in its extent from most rows. */
  private Optional<Sheet.Row> raggedRow() {
    Sheet.Row usual = usualRow();
    return writtenRows.stream()
        .filter(
            row -> begin(row) != begin(usual) || end(row) != end(usual) || marks(row).contains(" "))
        .findFirst();
  }

  /** Returns a row of the median length. */
  private Sheet.Row usualRow() {
    return writtenRows.stream()
        .sorted(Comparator.comparingInt(row -> end(row) - begin(row)))
        .toList()
        .get(writtenRows.size() / 2);
  }

  /**
   * Returns the error for a text that fits no board. It names the first row that is out of line.
   */
  private BadInput sizeError() {
    String advice =
        !marksEmptyCells
            ? "; write 0 or . in every empty cell"
            : choice.board() == null
                ? "; on a board of your own, write # where there is no cell"
                : "";
    boolean hasBlankCells = sheet.bounded() && !marksEmptyCells;
    List<String> heights = new ArrayList<>();
    for (Board board : boards) {
      heights.add("the " + board.noun() + " has " + board.rows() + " of up to " + board.width(0));
      if (writtenRows.size() == board.rows()
          && !hasBlankCells
          && (!marksMissingCells || choice.board() != null)) {
        return new BadInput(describeWrongRow(board) + advice);
      }
    }
    if (choice.board() == null && isMarked()) {
      return new BadInput(
          describeRaggedRow(raggedRow().orElseThrow()) + choice.usualSize() + advice);
    }
    return new BadInput(
        "this board has "
            + Text.count(hasBlankCells ? sheet.rows().size() : writtenRows.size(), "row")
            + " of up to "
            + Text.count(sheet.width(), "cell")
            + (heights.isEmpty() ? "" : ", but " + Text.list(heights, "and"))
            + advice);
  }

  private String describeRaggedRow(Sheet.Row row) {
    Sheet.Row usual = usualRow();
    String line = "line " + row.line();
    if (marks(row).contains(" ")) {
      return line + " has a blank among its cells";
    }
    return marks(row).length() == marks(usual).length()
        ? line + " does not line up with line " + usual.line()
        : describeLength(row, marks(row).length(), "line " + usual.line(), marks(usual).length());
  }

  private static String describeLength(Sheet.Row row, int cells, String model, int expected) {
    String found = "line " + row.line() + " has " + Text.count(cells, "cell");
    return found + ", but " + model + " has " + expected;
  }

  private String describeWrongRow(Board board) {
    List<String> drawn = board.drawing().stream().filter(row -> !row.isEmpty()).toList();
    for (int row = 0; row < board.rows(); row++) {
      Sheet.Row text = writtenRows.get(row);
      int length = cellsIn(marks(text).replace(' ', Board.NO_CELL)).size();
      int expected = cellsIn(drawn.get(row)).size();
      if (length != expected) {
        return describeLength(
            text, length, "row " + (row + 1) + " of the " + board.noun(), expected);
      }
    }
    return "the rows of the " + board.noun() + " do not line up";
  }

  /** Returns a row from its first mark to its last, with a space for each blank between. */
  private static String marks(Sheet.Row row) {
    StringBuilder marks = new StringBuilder();
    for (String cell : row.cells().subList(begin(row), end(row))) {
      marks.append(cell.isEmpty() ? ' ' : Sheet.isEmptyMark(cell) ? Board.EMPTY : cell.charAt(0));
    }
    return marks.toString();
  }

  /** Returns the column of a row's first cell that is not blank. */
  static int begin(Sheet.Row row) {
    int column = 0;
    while (column < row.cells().size() && row.at(column).isEmpty()) {
      column++;
    }
    return column;
  }

  /**
   * Returns the column after a row's last cell that is not blank, or 0 if the whole row is blank.
   */
  static int end(Sheet.Row row) {
    int column = row.cells().size();
    while (column > 0 && row.at(column - 1).isEmpty()) {
      column--;
    }
    return column;
  }
}
