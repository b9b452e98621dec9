package runut.games.kanoodle.setup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import runut.game.BadInput;
import runut.game.Sheet;
import runut.games.kanoodle.rules.Board;

/**
 * Finds where a built-in board lies on a sheet that leaves cells blank. A blank may be an empty
 * cell or only a margin, so a sheet that can be read in two ways is refused.
 */
final class BlankCellReader {
  private final Sheet sheet;
  private final boolean marksEmptyCells;
  private final List<Sheet.Row> writtenRows;

  BlankCellReader(Sheet sheet, boolean marksEmptyCells) {
    this.sheet = sheet;
    this.marksEmptyCells = marksEmptyCells;
    writtenRows = sheet.rows().stream().filter(row -> !row.isBlank()).toList();
  }

  /**
   * Tries every board at every place on the sheet, and returns the rows if they all give the same
   * reading. Every row of these boards must start at the left edge, and have no gaps.
   */
  Optional<List<String>> read(List<Board> boards) {
    Set<List<String>> readings = new HashSet<>();
    // Spreadsheets drop blank rows at the end, so a narrow sheet may be part of a pyramid.
    List<Board> pyramids =
        boards.stream()
            .filter(board -> board.layers() > 1 && sheet.width() <= board.width(0))
            .toList();
    for (Board board : pyramids.isEmpty() ? boards : pyramids) {
      for (List<Sheet.Row> rows : rowChoices(board)) {
        // With no frame and nothing written, the number of rows is the only evidence for a board.
        if (writtenRows.isEmpty() && !sheet.bounded() && !spansSheet(rows)) {
          continue;
        }
        // A frame of just the board's size leaves no room for a margin.
        if (sheet.bounded() && spansSheet(rows) && sheet.width() <= board.width(0)) {
          Optional<List<String>> framed = readAt(board, rows, 0);
          if (framed.isPresent()) {
            return framed;
          }
        }
        leftChoices(board).forEach(left -> readAt(board, rows, left).ifPresent(readings::add));
      }
    }
    if (readings.size() > 1) {
      throw new BadInput(
          "the blanks leave it open where the pieces stand; write 0 or . in every empty cell");
    }
    return readings.stream().findFirst();
  }

  /**
   * Returns the runs of rows that could hold the board, with or without a blank row between layers.
   */
  private List<List<Sheet.Row>> rowChoices(Board board) {
    List<List<Sheet.Row>> choices = new ArrayList<>();
    for (int gap = 0; gap < Math.min(2, board.layers()); gap++) {
      int height = board.rows() + gap * (board.layers() - 1);
      for (int top = 0; top + height <= sheet.rows().size(); top++) {
        List<Sheet.Row> rows = new ArrayList<>();
        for (int layer = 0; layer < board.layers(); layer++) {
          int first = top + board.firstRow(layer) + gap * layer;
          rows.addAll(sheet.rows().subList(first, first + board.height(layer)));
        }
        if (rows.stream().filter(row -> !row.isBlank()).count() == writtenRows.size()) {
          choices.add(rows);
        }
      }
    }
    return choices;
  }

  private boolean spansSheet(List<Sheet.Row> rows) {
    return rows.get(0).line() == sheet.rows().get(0).line()
        && rows.get(rows.size() - 1).line() == sheet.rows().get(sheet.rows().size() - 1).line();
  }

  /**
   * Returns the columns in which the board could start. A sheet without a frame or separators has
   * lost its leading blanks, so there the column may be negative.
   */
  private IntStream leftChoices(Board board) {
    int first = writtenRows.stream().mapToInt(BoardReader::begin).min().orElse(0);
    int least = first - board.width(0) + 1;
    return IntStream.rangeClosed(sheet.bounded() ? Math.max(0, least) : least, first);
  }

  /**
   * Returns the board's rows with their letters, provided that everything that is written lies on
   * the board. If the text marks its empty cells, it must also have every cell of the board.
   */
  private Optional<List<String>> readAt(Board board, List<Sheet.Row> rows, int left) {
    List<String> lettered = new ArrayList<>();
    int row = 0;
    for (String drawn : board.drawing()) {
      char[] marks = drawn.toCharArray();
      if (!drawn.isEmpty()) {
        Sheet.Row text = rows.get(row++);
        int right = left + marks.length;
        if (BoardReader.end(text) > Math.max(0, right)
            || (marksEmptyCells && text.cells().size() < right)) {
          return Optional.empty();
        }
        for (int column = Math.max(0, left); column < right; column++) {
          String cell = text.at(column);
          if (!cell.isEmpty() && !Sheet.isEmptyMark(cell)) {
            marks[column - left] = cell.charAt(0);
          }
        }
      }
      lettered.add(new String(marks));
    }
    return Optional.of(lettered);
  }
}
