package runut.games.knight.setup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Sheet;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Notation;
import runut.games.knight.rules.NumberedBoard;
import runut.games.knight.rules.Position;

/**
 * Reads and writes a text board, on which a square has its number or a mark for empty, and {@code
 * #} stands where there is no square. It also reads tours that are numbered from 0, and {@code -1}.
 */
final class BoardReader {
  static final String MISSING = "#";
  static final String CROSS = "X";
  private static final String MINUS_ONE = "-1";

  private final Sheet sheet;
  private final List<Sheet.Row> rows;

  // The smallest rectangle that holds every written cell. Bottom and right are exclusive.
  private int top = Integer.MAX_VALUE;
  private int left = Integer.MAX_VALUE;
  private int bottom;
  private int right;

  private int written;
  private int numbered;

  /** How many cells have each mark, including 0. */
  private final Map<String, Integer> marks = new TreeMap<>();

  BoardReader(Sheet sheet) {
    this.sheet = sheet;
    rows = sheet.rows();
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = rows.get(row).cells();
      for (int column = 0; column < cells.size(); column++) {
        if (!cells.get(column).isEmpty()) {
          top = Math.min(top, row);
          left = Math.min(left, column);
          bottom = row + 1;
          right = Math.max(right, column + 1);
          written++;
          if (Notation.wholeNumber(cells.get(column)) > 0) {
            numbered++;
          } else {
            marks.merge(markAt(row, column), 1, Integer::sum);
          }
        }
      }
    }
  }

  private int count(String mark) {
    return marks.getOrDefault(mark, 0);
  }

  private int missing() {
    return count(MISSING) + count(CROSS);
  }

  /** Writes the tour so far and the clues. The end is left to the option that names it. */
  static List<String> write(Position position) {
    Board board = position.board();
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < board.rows; row++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < board.columns; column++) {
        line.append(column == 0 ? "" : " ").append(textOf(position, board.square(row, column)));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static String textOf(Position position, int cell) {
    int number = position.numberOf(cell);
    if (number == 0 && cell != position.goal().end()) {
      number = position.goal().numberOn(cell);
    }
    return number > 0 ? Integer.toString(number) : position.board().has(cell) ? "." : MISSING;
  }

  /** Reads the squares and their numbers. If a size is given, the board must have it. */
  Reading<NumberedBoard> read(@Nullable Board given) {
    if (written == 0
        || (numbered + missing() == 0 && count("0") != 1 && given == null && !isHoly())) {
      // Without this, the empty rows of any other game's board would pass for a knight's.
      throw new BadInput("no square is numbered 1; an empty board needs only --size");
    }
    Board rectangle = findEdges(given);
    List<String> assumptions = new ArrayList<>();
    boolean fromZero = isNumberedFromZero(rectangle);
    if (fromZero) {
      assumptions.add("took the tour as numbered from 0");
    }
    List<String> empty =
        new ArrayList<>(marks.keySet().stream().filter(Sheet::isEmptyMark).toList());
    empty.removeIf(mark -> fromZero && mark.equals("0"));
    Set<String> none = new HashSet<>(Set.of(MISSING, CROSS));
    if (count(CROSS) > 0) {
      assumptions.add("took 'X' for no square");
    }
    if (count(MINUS_ONE) > 0 && !empty.isEmpty() && missing() == 0) {
      // The unvisited squares have another mark, so -1 must mean something else.
      none.add(MINUS_ONE);
      assumptions.add("took -1 for no square");
    } else if (count(MINUS_ONE) > 0) {
      assumptions.add("took -1 for an unvisited square");
    }
    if (isHoly()) {
      empty.remove("0");
      none.addAll(empty);
      assumptions.add(
          "took '0' for an empty square and " + Text.quote(empty.get(0)) + " for no square");
    } else if (empty.size() > 1) {
      String quoted = Text.list(empty.stream().map(Text::quote).toList(), "and");
      assumptions.add("took " + quoted + " for empty squares; write # where there is none");
    }
    BitSet absent = new BitSet();
    for (int cell = 0;
        !Collections.disjoint(marks.keySet(), none) && cell < rectangle.cells;
        cell++) {
      absent.set(cell, none.contains(markOf(cellOf(rectangle, cell))));
    }
    return new Reading<>(numbers(rectangle.without(absent), fromZero ? 0 : 1), assumptions);
  }

  /** Whether 0 marks the squares, and a dot or a dash the gaps, as in a holy knight's tour. */
  private boolean isHoly() {
    return count("0") > 1
        && marks.size() == 2
        && marks.keySet().stream().allMatch(Sheet::isEmptyMark);
  }

  /** Returns a mark that may be repeated to the width of the numbers, as in "..", only once. */
  private static String markOf(String cell) {
    return cell.length() < 2 || cell.equals(MINUS_ONE) ? cell : cell.substring(0, 1);
  }

  /** Adds to a refusal the line on which a square stands. */
  private BadInput locate(Board board, int square, BadInput refusal) {
    int row = top + board.row(square);
    return row < rows.size() ? refusal.at("line " + rows.get(row).line()) : refusal;
  }

  /**
   * Finds the board's edges. If the written cells fill a rectangle, the blank cells round it are a
   * margin. Otherwise blank cells are unvisited squares, as in a spreadsheet.
   */
  private Board findEdges(@Nullable Board given) {
    boolean solid = written == (bottom - top) * (right - left);
    if (!solid
        && (written > numbered + missing() + (count("0") == 1 ? 1 : 0) || !sheet.bounded())) {
      throw ragged();
    }
    if (!solid || (written == 1 && numbered == 1 && sheet.width() * rows.size() > 1)) {
      if (given == null && (bottom < rows.size() || right < sheet.width())) {
        throw new BadInput(
            "the last row or column is blank, so the size is not clear; mark the empty squares with"
                + " . or give --size");
      }
      top = 0;
      left = 0;
      if (given != null && bottom <= given.rows && right <= given.columns) {
        return given;
      }
    }
    Board board = Notation.board("the board", bottom - top, right - left);
    if (given != null && (given.rows != board.rows || given.columns != board.columns)) {
      throw new BadInput("the size is given as " + given + ", but the board is " + board);
    }
    return board;
  }

  private BadInput ragged() {
    for (Sheet.Row row : rows.subList(top, bottom)) {
      long cells = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
      if (cells < right - left) {
        String found = "line " + row.line() + " has " + Text.count(cells, "square");
        String advice = "write . for each empty square, and # where there is none";
        return new BadInput(found + ", but the board is " + (right - left) + " wide; " + advice);
      }
    }
    throw new IllegalStateException("a board with a gap has a short row");
  }

  /**
   * Says whether a 0 is the first square and not an empty one. It must be the only 0. It must also
   * be a move from the 1, unless there is no 1 or the board has a -1.
   */
  private boolean isNumberedFromZero(Board board) {
    if (count("0") != 1) {
      return false;
    }
    int zero = find(board, 0);
    int one = find(board, 1);
    return count(MINUS_ONE) > 0 || one == Board.NONE || board.areNeighbours(zero, one);
  }

  private int find(Board board, int number) {
    for (int cell = 0; cell < board.cells; cell++) {
      if (Notation.wholeNumber(cellOf(board, cell)) == number) {
        return cell;
      }
    }
    return Board.NONE;
  }

  private NumberedBoard numbers(Board board, int firstNumber) {
    NumberedBoard numbers =
        new NumberedBoard(board, firstNumber, (square, refusal) -> locate(board, square, refusal));
    for (int cell = 0; cell < board.cells; cell++) {
      long number = Notation.wholeNumber(cellOf(board, cell));
      if (number >= firstNumber) {
        numbers.write(cell, number);
      }
    }
    return numbers;
  }

  private String cellOf(Board board, int square) {
    int row = top + board.row(square);
    return row < rows.size() ? rows.get(row).at(left + board.column(square)) : "";
  }

  /** Returns the mark of a cell that has no square's number. Refuses anything else. */
  private String markAt(int row, int column) {
    String cell = rows.get(row).at(column);
    String mark = markOf(cell);
    boolean isRepeated = cell.chars().allMatch(c -> c == cell.charAt(0));
    boolean isKnown = Sheet.isEmptyMark(mark) || mark.equals(MISSING) || mark.equals(CROSS);
    if (!cell.equals(MINUS_ONE) && !(isKnown && isRepeated)) {
      throw new BadInput(Text.quote(cell) + " is neither a square's number nor a mark for empty")
          .at("line " + rows.get(row).line() + ", cell " + (column + 1));
    }
    return mark;
  }
}
