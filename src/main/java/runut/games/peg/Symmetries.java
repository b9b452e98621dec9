package runut.games.peg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import runut.game.Cell;

/** The rotations and reflections that keep both a board and its goal. */
final class Symmetries {
  /** For each symmetry and each byte of a position, where that byte's pegs go. */
  private final List<long[]> tables = new ArrayList<>();

  Symmetries(Position position) {
    Board board = position.board();
    for (int symmetry = 1; symmetry < 8; symmetry++) {
      int kind = symmetry;
      int[] images =
          board.cells().stream().mapToInt(cell -> board.holeAt(image(cell, kind, board))).toArray();
      if (Arrays.stream(images).allMatch(hole -> hole >= 0)) {
        long[] table = tableOf(images);
        if (apply(table, position.goal()) == position.goal()) {
          tables.add(table);
        }
      }
    }
  }

  private static Cell image(Cell cell, int symmetry, Board board) {
    int column = (symmetry & 1) == 0 ? cell.column() : board.columns() - 1 - cell.column();
    int row = (symmetry & 2) == 0 ? cell.row() : board.rows() - 1 - cell.row();
    return (symmetry & 4) == 0 ? new Cell(column, row) : new Cell(row, column);
  }

  private static long[] tableOf(int[] images) {
    long[] table = new long[8 * 256];
    for (int hole = 0; hole < images.length; hole++) {
      for (int bits = 0; bits < 256; bits++) {
        table[hole / 8 * 256 + bits] |= (long) (bits >> hole % 8 & 1) << images[hole];
      }
    }
    return table;
  }

  private static long apply(long[] table, long pegs) {
    long image = 0;
    for (int at = 0; pegs != 0; at += 256, pegs >>>= 8) {
      image |= table[at + (int) (pegs & 255)];
    }
    return image;
  }

  /** The least of a position's images, which stands for them all. */
  long least(long pegs) {
    long least = pegs;
    for (long[] table : tables) {
      least = Math.min(least, apply(table, pegs));
    }
    return least;
  }
}
