package runut.games.peg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import runut.game.BadInput;
import runut.game.Cell;

/**
 * The holes of a board, numbered in reading order, with its jumps. A set of holes is a long's bits.
 */
final class Board {
  static final int MOST_HOLES = Long.SIZE;

  /** The paper's order: right, left, down, up. */
  private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

  private final List<Cell> cells;
  private final Map<Cell, Integer> holes = new HashMap<>();
  private final List<Jump> jumps = new ArrayList<>();

  /** A board of these cells, given in reading order. */
  Board(List<Cell> cells) {
    if (cells.size() > MOST_HOLES) {
      throw new BadInput(
          "the board has " + cells.size() + " holes, and the limit is " + MOST_HOLES);
    }
    this.cells = cells;
    cells.forEach(cell -> holes.put(cell, holes.size()));
    for (int from = 0; from < cells.size(); from++) {
      for (int[] step : DIRECTIONS) {
        Cell cell = cells.get(from);
        int over = holeAt(cell.plus(step[0], step[1]));
        int to = holeAt(cell.plus(2 * step[0], 2 * step[1]));
        if (over >= 0 && to >= 0) {
          long pegs = 1L << from | 1L << over;
          jumps.add(new Jump(from, over, to, pegs, pegs | 1L << to, cell + "-" + cells.get(to)));
        }
      }
    }
  }

  /** A board of centred rows of these lengths. */
  static Board centred(int... rows) {
    int width = Arrays.stream(rows).max().orElseThrow();
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < rows.length; row++) {
      for (int at = 0; at < rows[row]; at++) {
        cells.add(new Cell((width - rows[row]) / 2 + at, row));
      }
    }
    return new Board(cells);
  }

  static Board english() {
    return centred(3, 3, 7, 7, 7, 3, 3);
  }

  List<Cell> cells() {
    return cells;
  }

  /** The hole's number, or -1 where there is none. */
  int holeAt(Cell cell) {
    return holes.getOrDefault(cell, -1);
  }

  /** The hole that a player named. */
  int holeNamed(String name) {
    Cell cell = Cell.parse(name);
    if (holeAt(cell) < 0) {
      throw new BadInput(cell + " is not on the board");
    }
    return holeAt(cell);
  }

  long allHoles() {
    return -1L >>> (Long.SIZE - cells.size());
  }

  int columns() {
    return cells.stream().mapToInt(Cell::column).max().orElse(0) + 1;
  }

  int rows() {
    return cells.get(cells.size() - 1).row() + 1;
  }

  /** Every jump, by its first hole in reading order, then by direction. */
  List<Jump> jumps() {
    return jumps;
  }
}
