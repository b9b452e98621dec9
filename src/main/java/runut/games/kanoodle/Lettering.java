package runut.games.kanoodle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import runut.game.BadInput;

/** A board as a letter for each cell, which need not make up whole pieces. */
final class Lettering {
  /** As in the paper's text boards. */
  static final char EMPTY = '0';

  private final Board board;
  private final char[] letters = new char[Board.CELLS];

  Lettering(Board board) {
    this.board = board;
    clear();
  }

  static Lettering of(Position position) {
    Lettering lettering = new Lettering(position.board());
    for (Placement placement : position.placed()) {
      lettering.write(placement);
    }
    return lettering;
  }

  Board board() {
    return board;
  }

  void clear() {
    Arrays.fill(letters, EMPTY);
  }

  void write(int cell, char letter) {
    letters[cell] = letter;
  }

  void write(Placement placement) {
    char letter = placement.piece.letter();
    for (long cells = placement.cells; cells != 0; cells &= cells - 1) {
      letters[Long.numberOfTrailingZeros(cells)] = letter;
    }
  }

  /** The cells that have a piece's letter. */
  long cellsOf(Piece piece) {
    long cells = 0;
    for (int cell = 0; cell < Board.CELLS; cell++) {
      cells |= letters[cell] == piece.letter() ? 1L << cell : 0;
    }
    return cells;
  }

  /** The rows as text, with an empty one between layers. */
  List<String> rows() {
    List<String> rows = new ArrayList<>();
    char[] text = new char[board.width(0)];
    for (int layer = 0; layer < board.layers(); layer++) {
      if (layer > 0) {
        rows.add("");
      }
      for (int row = 0; row < board.height(layer); row++) {
        int[] cells = board.row(board.firstRow(layer) + row);
        for (int at = 0; at < cells.length; at++) {
          text[at] = letters[cells[at]];
        }
        rows.add(new String(text, 0, cells.length));
      }
    }
    return rows;
  }

  /** The start in which these pieces are fixed; throws {@link BadInput} if one is not whole. */
  Position position() {
    List<Placement> fixed = new ArrayList<>();
    for (Piece piece : Piece.ALL) {
      long cells = cellsOf(piece);
      if (cells != 0) {
        fixed.add(
            Placements.on(board).covering(piece, cells).orElseThrow(() -> fault(piece, cells)));
      }
    }
    return Position.of(board, fixed);
  }

  private BadInput fault(Piece piece, long cells) {
    Placements placements = Placements.on(board);
    for (Placement one : placements.of(piece)) {
      if (one.fitsIn(cells) && placements.covering(piece, cells ^ one.cells).isPresent()) {
        return new BadInput(
            "piece "
                + piece
                + " is on the board twice: on "
                + board.names(one.cells)
                + " and on "
                + board.names(cells ^ one.cells));
      }
    }
    int count = Long.bitCount(cells);
    return new BadInput(
        "piece "
            + piece
            + " is misshapen: "
            + (count == piece.size()
                ? board.names(cells) + " do not have its shape"
                : "it has "
                    + piece.size()
                    + " cells, but is written on "
                    + count
                    + ": "
                    + board.names(cells)));
  }
}
