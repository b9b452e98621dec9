package runut.games.kanoodle.rules;

import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Text;

/**
 * A board with letters on it, as a text or the editor gives it. The letters need not make up whole
 * pieces.
 *
 * @param blank the board that the rows outline, with no piece on it
 * @param letters the cells that have each letter
 */
public record Sketch(Position blank, SortedMap<Character, CellSet> letters) {
  /**
   * Reads rows in the form that {@link Lettering} writes. Their outline decides the board: it is a
   * built-in board of these pieces if one has that outline, and otherwise a board of its own.
   */
  public static Sketch of(PieceSet pieces, List<String> rows) {
    List<String> drawing = rows.stream().map(row -> row.replaceAll("[A-Z]", "0")).toList();
    Position blank = blank(pieces, drawing);
    List<String> written = rows.stream().filter(row -> !row.isEmpty()).toList();
    SortedMap<Character, CellSet> letters = new TreeMap<>();
    for (int cell : blank.emptyCells().members()) {
      Cell name = blank.board().name(cell);
      char letter = written.get(name.row()).charAt(name.column());
      if (letter != Board.EMPTY) {
        letters.merge(letter, CellSet.of(cell), CellSet::plus);
      }
    }
    return new Sketch(blank, letters);
  }

  private static Position blank(PieceSet pieces, List<String> drawing) {
    checkSize(drawing);
    Board drawn = Board.drawn(pieces.grid(), drawing);
    for (NamedBoard named : pieces.boards()) {
      Board board = named.board();
      if (board.layers() != drawn.layers() || board.rows() != drawn.rows()) {
        continue;
      }
      CellSet missing = board.cells().where(cell -> drawn.at(board.point(cell)) == Board.OUTSIDE);
      if (board.size() - missing.size() != drawn.size()) {
        continue;
      }
      Position empty = Position.empty(new Kit(board, pieces));
      if (missing.isEmpty()) {
        return empty;
      }
      if (named == NamedBoard.SQUARE && Dice.canPlace(missing, board)) {
        return empty.blocking(missing);
      }
      Optional<TemporalAccessor> date =
          named.isCalendar() ? Dates.shownBy(missing, board) : Optional.empty();
      if (date.isPresent()) {
        return empty.showing(date.get());
      }
    }
    if (drawn.layers() > 1 && !drawing.equals(Board.pyramid(drawn.height(0), drawn.width(0)))) {
      throw new BadInput("the pyramid must have all of its cells");
    }
    if (drawn.layers() > 1 && !pieces.mayFlip()) {
      throw new BadInput("--flip off needs a flat board: an upright piece has no upper side");
    }
    return Position.empty(new Kit(drawn, pieces));
  }

  private static void checkSize(List<String> drawing) {
    long cells =
        drawing.stream().flatMapToInt(String::chars).filter(mark -> mark == Board.EMPTY).count();
    if (cells == 0 || cells > Board.MAX_CELLS) {
      throw new BadInput(
          "a board has 1 to " + Board.MAX_CELLS + " cells, but this one has " + Text.count(cells));
    }
    if (drawing.size() > Board.MAX_CELLS
        || drawing.stream().anyMatch(row -> row.length() > Board.MAX_CELLS)) {
      throw new BadInput("a board has at most " + Board.MAX_CELLS + " rows and as many columns");
    }
  }

  /**
   * Returns a starting position in which these pieces are fixed.
   *
   * @throws BadInput if the cells of a letter do not form its piece
   */
  public Position position() {
    Kit kit = blank.kit();
    List<Placement> fixed = new ArrayList<>();
    letters.forEach(
        (letter, cells) -> {
          Piece piece = kit.pieces.lettered(letter.toString());
          fixed.add(kit.covering(piece, cells).orElseThrow(() -> shapeError(piece, cells)));
        });
    return blank.fixing(fixed);
  }

  private BadInput shapeError(Piece piece, CellSet cells) {
    Kit kit = blank.kit();
    Board board = kit.board;
    for (Placement one : kit.placements(piece)) {
      if (one.fitsIn(cells) && kit.covering(piece, cells.minus(one.cells)).isPresent()) {
        return new BadInput(
            "piece "
                + piece
                + " is on the board twice: on "
                + board.names(one.cells)
                + " and on "
                + board.names(cells.minus(one.cells)));
      }
    }
    String fault =
        cells.size() == piece.size()
            ? board.names(cells)
                + " do not have its shape"
                + (kit.pieces.mayFlip() ? "" : ", and it may not be flipped")
            : "it has "
                + Text.count(piece.size(), "cell")
                + ", but is written on "
                + cells.size()
                + ": "
                + board.names(cells);
    return new BadInput("piece " + piece + " is misshapen: " + fault);
  }
}
