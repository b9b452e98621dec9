package runut.games.knight.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Direction;
import runut.game.Editor;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Text;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.NumberedBoard;
import runut.games.knight.rules.Position;
import runut.games.knight.rules.Theorems;

/**
 * Lets a player resize the board, take squares away, and type numbers on it. The numbers may clash
 * while they are being typed, and are checked only when the result is asked for.
 */
final class KnightEditor implements Editor<Position> {
  /** Every key rebuilds the board, which must take no time that a player would notice. */
  static final int MAX_SIDE = 100;

  private final boolean rankOneAtBottom;
  private final Viewport viewport = new Viewport();

  // These fields remember the cells outside a board that has shrunk, so that they come back if it
  // grows again.
  private Set<Cell> missing = new HashSet<>();
  private final Map<Cell, Integer> numbers = new HashMap<>();
  private @Nullable Cell end;

  private Board board;
  private boolean mustClose;
  private Cell cursor;

  /** Whether the next digit continues the number under the cursor. */
  private boolean typing;

  KnightEditor(Position position, int at, boolean rankOneAtBottom) {
    board = position.board();
    if (Math.max(board.rows, board.columns) > MAX_SIDE) {
      throw new BadInput(
          "the editor takes boards of up to "
              + MAX_SIDE
              + " squares a side; write a larger one as text");
    }
    this.rankOneAtBottom = rankOneAtBottom;
    mustClose = position.mustClose();
    cursor = cellOf(at);
    for (int square = 0; square < board.cells; square++) {
      int number = Math.max(position.numberOf(square), position.goal().numberOn(square));
      if (!board.has(square)) {
        missing.add(cellOf(square));
      } else if (square == position.goal().end()) {
        end = cellOf(square);
      } else if (number > 0) {
        numbers.put(cellOf(square), number);
      }
    }
  }

  private Cell cellOf(int square) {
    return new Cell(board.column(square), board.row(square));
  }

  private int squareOf(Cell cell) {
    return board.square(cell.row(), cell.column());
  }

  private boolean isInside(Cell cell) {
    return cell.row() < board.rows && cell.column() < board.columns;
  }

  /** Returns a board without the given cells, or refuses if too few squares would be left. */
  private static Board boardOf(int rows, int columns, Set<Cell> missing) {
    BitSet absent = new BitSet();
    for (Cell cell : missing) {
      if (cell.row() < rows && cell.column() < columns) {
        absent.set(cell.row() * columns + cell.column());
      }
    }
    return new Board(rows, columns).without(absent);
  }

  @Override
  public Picture picture() {
    BoardPicture picture = NumberPicture.blank(board);
    picture.putRankOneAtBottom(rankOneAtBottom);
    numbers.forEach(
        (cell, number) -> {
          if (isInside(cell)) {
            picture.mark(squareOf(cell), BoardPicture.CLUE, number.toString());
          }
        });
    if (end != null && isInside(end)) {
      picture.mark(squareOf(end), BoardPicture.END, Integer.toString(board.squares));
    }
    return picture
        .follow(squareOf(cursor), viewport)
        .cursor(squareOf(cursor))
        .onClick(
            square -> {
              cursor = cellOf(square);
              toggleSquare();
            });
  }

  @Override
  public void moveCursor(Direction direction) {
    moveTo(cursor.plus(direction.columns, rankOneAtBottom ? -direction.rows : direction.rows));
  }

  private void moveTo(Cell cell) {
    typing = false;
    cursor =
        new Cell(
            Math.max(0, Math.min(board.columns - 1, cell.column())),
            Math.max(0, Math.min(board.rows - 1, cell.row())));
  }

  @Override
  public List<Action> actions() {
    boolean isMissing = missing.contains(cursor);
    String noSquare = "there is no square here";
    return List.of(
        Action.of("Enter Space", "square", "Remove or restore it", this::toggleSquare),
        Action.byKey("0 1 2 3 4 5 6 7 8 9", "0-9", "number", "Type its number", this::type)
            .refusedIf(isMissing, noSquare),
        Action.of("x Delete Backspace", "erase", "Erase its number", this::erase),
        Action.of("f", "end", "End here, or anywhere", this::toggleEnd)
            .refusedIf(isMissing, noSquare),
        Action.of("o", "", "Closed tour, or any", () -> mustClose = !mustClose),
        Action.byKey(
            "< >",
            "< >",
            "columns",
            "Fewer, more columns",
            key -> resize(board.rows, board.columns + (key.equals("<") ? -1 : 1))),
        Action.byKey(
            "- +",
            "- +",
            "rows",
            "Fewer, more rows",
            key -> resize(board.rows + (key.equals("-") ? -1 : 1), board.columns)),
        Action.of("X", "", "Erase all numbers", this::eraseAll));
  }

  private void toggleSquare() {
    Set<Cell> toggled = new HashSet<>(missing);
    if (!toggled.remove(cursor)) {
      toggled.add(cursor);
    }
    board = boardOf(board.rows, board.columns, toggled);
    missing = toggled;
    erase();
  }

  private void type(String digit) {
    int number = (typing ? 10 * numbers.getOrDefault(cursor, 0) : 0) + Integer.parseInt(digit);
    if (number > board.squares) {
      typing = false;
      throw new BadInput(number + " is too high for " + Text.count(board.squares, "square"));
    }
    erase();
    if (number > 0) {
      numbers.put(cursor, number);
      typing = true;
    }
  }

  private void erase() {
    typing = false;
    numbers.remove(cursor);
    end = cursor.equals(end) ? null : end;
  }

  private void eraseAll() {
    numbers.clear();
    end = null;
  }

  private void toggleEnd() {
    Cell chosen = cursor.equals(end) ? null : cursor;
    erase();
    end = chosen;
  }

  private void resize(int rows, int columns) {
    if (Math.min(rows, columns) < 1 || Math.max(rows, columns) > MAX_SIDE) {
      throw new BadInput("a side has 1 to " + MAX_SIDE + " squares in the editor");
    }
    board = boardOf(rows, columns, missing);
    moveTo(cursor);
  }

  @Override
  public String prompt() {
    return "Enter removes a square, and digits number it. Esc plays from this position.";
  }

  @Override
  public List<Panel> panels() {
    Panel facts =
        Panel.facts(
            "Board",
            board.size(),
            Text.count(board.squares, "square"),
            "Goal",
            mustClose ? "closed" : "open or closed");
    List<Panel> panels = new ArrayList<>(List.of(facts));
    try {
      Theorems.against(result())
          .ifPresent(reason -> panels.add(Panel.warning("Impossible", reason)));
    } catch (BadInput fault) {
      panels.add(Panel.warning("To mend", fault.getMessage()));
    }
    panels.add(TourPanels.editorMarks());
    return panels;
  }

  @Override
  public Position result() {
    NumberedBoard numbered = new NumberedBoard(board);
    for (int square = 0; square < board.cells; square++) {
      Integer number = numbers.get(cellOf(square));
      if (number != null) {
        numbered.write(square, number);
      }
    }
    if (end != null && isInside(end)) {
      numbered.endOn(squareOf(end));
    }
    return numbered.position(mustClose);
  }
}
