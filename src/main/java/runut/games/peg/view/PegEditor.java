package runut.games.peg.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Direction;
import runut.game.Editor;
import runut.game.Panel;
import runut.game.Picture;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Lattice;
import runut.games.peg.rules.Position;
import runut.games.peg.view.Face.Content;

/**
 * Lets a player set pegs, holes and the finish with the cursor. The cursor may go one step past the
 * board's edge, to add a hole there.
 */
final class PegEditor implements Editor<Position> {
  private final Lattice lattice;
  private final Map<Cell, Content> holes =
      new TreeMap<>(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
  private @Nullable Cell finish;
  private Cursor cursor;

  PegEditor(Position position, Cell at) {
    lattice = position.board().lattice();
    holes.putAll(BoardPicture.contentsOf(position));
    finish = position.finish().orElse(null);
    cursor = new Cursor(lattice, at);
  }

  /**
   * Returns the cells of the smallest upright rectangle that contains the holes, widened by {@code
   * border} cells on each side.
   */
  private List<Cell> rectangle(int border) {
    BoardLayout layout = new BoardLayout(lattice, holes.keySet());
    List<Cell> rectangle = new ArrayList<>();
    for (int row = -border; row < layout.rows() + border; row++) {
      for (int column = -layout.rows() - border;
          column < layout.columns() + layout.rows() + border;
          column++) {
        int across = layout.across(layout.cell(column, row));
        if (across >= -2 * border && across <= layout.halves() + 2 * border) {
          rectangle.add(layout.cell(column, row));
        }
      }
    }
    return rectangle;
  }

  @Override
  public Picture picture() {
    Map<Cell, Content> shown = new HashMap<>(holes);
    // A triangle gets no dots, as they would add columns and so change its column letters.
    if (lattice == Lattice.SQUARE) {
      rectangle(0).forEach(cell -> shown.putIfAbsent(cell, Content.NOTHING));
    }
    shown.putIfAbsent(cursor.cell(), Content.NOTHING);
    return new BoardPicture(lattice, shown, finish)
        .withCursor(
            cursor.cell(),
            cell -> {
              cursor = new Cursor(lattice, cell);
              toggle();
            });
  }

  @Override
  public void moveCursor(Direction direction) {
    cursor.move(direction, rectangle(1));
  }

  @Override
  public List<Action> actions() {
    return List.of(
        Action.of("Enter Space", "peg", "Peg or empty hole, in turn", this::toggle),
        Action.of("x Delete Backspace", "remove", "Take this hole away", this::remove)
            .refusedIf(!holes.containsKey(cursor.cell()), "there is no hole here")
            .refusedIf(holes.size() == 1, "a board needs a hole"),
        Action.of(
                "f",
                "finish",
                "Finish here, or anywhere",
                () -> finish = cursor.cell().equals(finish) ? null : cursor.cell())
            .refusedIf(!holes.containsKey(cursor.cell()), "the finish must be a hole"),
        Action.of(
            "F",
            "fill",
            "Put a peg in every hole",
            () -> holes.replaceAll((cell, content) -> Content.PEG)),
        Action.of(
            "X",
            "clear",
            "Take all the pegs off",
            () -> holes.replaceAll((cell, content) -> Content.HOLE)));
  }

  private void toggle() {
    if (holes.size() == Board.MAX_HOLES && !holes.containsKey(cursor.cell())) {
      throw new BadInput("a board has at most " + Board.MAX_HOLES + " holes");
    }
    holes.put(cursor.cell(), holes.get(cursor.cell()) == Content.PEG ? Content.HOLE : Content.PEG);
  }

  private void remove() {
    holes.remove(cursor.cell());
    if (cursor.cell().equals(finish)) {
      finish = null;
    }
  }

  @Override
  public String prompt() {
    return "Enter sets a peg or a hole, past the edge too. Esc plays from this position.";
  }

  @Override
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    panels.add(
        Panel.facts(
            "Position",
            "Holes",
            holes.size() + " of " + Board.MAX_HOLES,
            "Pegs",
            Integer.toString(Collections.frequency(holes.values(), Content.PEG)),
            "Finish",
            finish == null ? "anywhere" : "marked ==="));
    try {
      panels.addAll(PegPanels.still(result()));
    } catch (BadInput fault) {
      panels.add(Panel.warning("To mend", fault.getMessage()));
    }
    return panels;
  }

  @Override
  public Position result() {
    List<Cell> cells = List.copyOf(holes.keySet());
    Board board = new Board(lattice, cells);
    long pegs = 0;
    for (int hole = 0; hole < cells.size(); hole++) {
      pegs |= holes.get(cells.get(hole)) == Content.PEG ? 1L << hole : 0;
    }
    return Position.start(
        board, pegs, finish == null ? board.allHoles() : 1L << cells.indexOf(finish));
  }
}
