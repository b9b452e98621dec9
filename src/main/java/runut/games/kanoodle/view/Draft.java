package runut.games.kanoodle.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Cell;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Kit;
import runut.games.kanoodle.rules.Lettering;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.PieceSet;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Sketch;

/**
 * What the editor holds: a <em>frame</em> of places, each with a letter, an empty cell or no cell.
 * The frame of a flat board is its enclosing rectangle, which can be resized.
 */
final class Draft {
  /** The most places that a frame can grow to. */
  private static final int MAX_PLACES = 2_500;

  final PieceSet pieces;
  private final List<StringBuilder> rows = new ArrayList<>();
  private Kit frame;

  Draft(Position position) {
    pieces = position.kit().pieces;
    Board board = position.board();
    if (board.width(0) * board.height(0) > MAX_PLACES) {
      throw new BadInput("this board is too large for the editor; edit it as a text");
    }
    for (String row : new Lettering(position).rows()) {
      int missing = board.layers() == 1 ? board.width(0) - row.length() : 0;
      rows.add(new StringBuilder(row + String.valueOf(Board.NO_CELL).repeat(missing)));
    }
    frame = makeFrame();
  }

  private Kit makeFrame() {
    List<String> drawing = new ArrayList<>();
    for (StringBuilder row : rows) {
      // A hexagonal row that stands to the right would widen the frame by a place with no cell.
      boolean overhangs =
          pieces.grid().isHexagonal()
              && drawing.size() % 2 == 1
              && row.length() > 1
              && row.charAt(row.length() - 1) == Board.NO_CELL;
      drawing.add(String.valueOf(Board.EMPTY).repeat(row.length() - (overhangs ? 1 : 0)));
    }
    return new Kit(
        pieces.boards().stream()
            .map(NamedBoard::board)
            .filter(board -> board.drawing().equals(drawing))
            .findFirst()
            .orElseGet(() -> Board.drawn(pieces.grid(), drawing)),
        pieces);
  }

  /** Returns a board that has a cell at every place of the frame. */
  Board frame() {
    return frame.board;
  }

  char at(int place) {
    return rowOf(place).charAt(frame().name(place).column());
  }

  void write(int place, char mark) {
    rowOf(place).setCharAt(frame().name(place).column(), mark);
  }

  /** Returns the text of a place's row, passing over the empty rows that part the layers. */
  private StringBuilder rowOf(int place) {
    return rows.get(frame().name(place).row() + frame().point(place).layer());
  }

  CellSet placesOf(char mark) {
    return frame().cells().where(place -> at(place) == mark);
  }

  void erase(char letter) {
    for (int place : placesOf(letter).members()) {
      write(place, Board.EMPTY);
    }
  }

  boolean isWhole(Piece piece) {
    return frame.covering(piece, placesOf(piece.letter())).isPresent();
  }

  /**
   * Adds a last column or row of empty cells, or removes the last one if it has no letter in it.
   */
  void resize(int moreColumns, int moreRows) {
    int width = frame().width(0) + moreColumns;
    int height = rows.size() + moreRows;
    if (Math.min(width, height) < 1
        || Math.max(width, height) > Board.MAX_CELLS
        || width * height > MAX_PLACES) {
      throw new BadInput(
          "the board can be no " + (moreColumns + moreRows < 0 ? "smaller" : "larger"));
    }
    for (int place = 0; place < frame().size(); place++) {
      Cell name = frame().name(place);
      if (Character.isLetter(at(place)) && (name.column() >= width || name.row() >= height)) {
        throw new BadInput(
            "piece "
                + at(place)
                + " is in the way, on "
                + frame().inNotation(name)
                + "; x removes it");
      }
    }
    rows.add(new StringBuilder());
    rows.subList(height, rows.size()).clear();
    for (StringBuilder row : rows) {
      row.append(String.valueOf(Board.EMPTY).repeat(width)).setLength(width);
    }
    frame = makeFrame();
  }

  /** Returns the toy's calendar if the frame is still that of its board, or else null. */
  @Nullable NamedBoard calendar() {
    return pieces.boards().stream()
        .filter(
            named ->
                named.isCalendar()
                    && frame().width(0) == named.board().width(0)
                    && rows.size() == named.board().rows())
        .findFirst()
        .orElse(null);
  }

  /** Returns the position that the draft shows; throws {@link BadInput} if it shows none. */
  Position position() {
    Position position =
        Sketch.of(pieces, rows.stream().map(StringBuilder::toString).toList()).position();
    if (position.isWholeYear()) {
      throw new BadInput("the calendar has no date: mark each part of one with #");
    }
    return position;
  }
}
