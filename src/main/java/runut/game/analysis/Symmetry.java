package runut.game.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import runut.game.Cell;

/** A rotation or a reflection that takes a board on to itself. */
public final class Symmetry {
  private final int[] images;
  private final String description;

  private Symmetry(int[] images, String description) {
    this.images = images;
    this.description = description;
  }

  /**
   * Finds the symmetries of a board, the identity first.
   *
   * @param cells the board's cells, which are numbered by their places in this list
   * @param kinds gives each cell's kind, such as whether it is a goal. A cell is only taken to one
   *     of its own kind
   * @param triangular whether the cells lie on a triangular lattice, with its rows left-aligned
   */
  public static List<Symmetry> allOf(List<Cell> cells, IntUnaryOperator kinds, boolean triangular) {
    List<Cell> home = withoutMargins(cells);
    Map<Cell, Integer> numbers = new HashMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      numbers.put(home.get(cell), cell);
    }
    List<Symmetry> symmetries = new ArrayList<>();
    List<Cell> moved = home;
    for (int side = 0; side < 2; side++) {
      for (int turns = 0; turns < (triangular ? 6 : 4); turns++) {
        int[] images = new int[cells.size()];
        boolean keepsBoard = true;
        for (int cell = 0; cell < images.length && keepsBoard; cell++) {
          images[cell] = numbers.getOrDefault(moved.get(cell), -1);
          keepsBoard =
              images[cell] >= 0 && kinds.applyAsInt(images[cell]) == kinds.applyAsInt(cell);
        }
        if (keepsBoard) {
          symmetries.add(new Symmetry(images, describe(triangular, side == 1, turns)));
        }
        moved = turned(moved, triangular);
      }
      moved = transposed(moved);
    }
    return symmetries;
  }

  /** Turns cells clockwise by a quarter of a turn, or by a sixth on a triangular lattice. */
  private static List<Cell> turned(List<Cell> cells, boolean triangular) {
    int slant = triangular ? 1 : 0;
    return withoutMargins(
        cells.stream().map(at -> new Cell(slant * at.column() - at.row(), at.column())).toList());
  }

  private static List<Cell> transposed(List<Cell> cells) {
    return cells.stream()
        .map(at -> new Cell(/* column= */ at.row(), /* row= */ at.column()))
        .toList();
  }

  /** Shifts cells so that the first column and the first row that they use are both 0. */
  public static List<Cell> withoutMargins(List<Cell> cells) {
    int left = Integer.MAX_VALUE;
    int top = Integer.MAX_VALUE;
    for (Cell cell : cells) {
      left = Math.min(left, cell.column());
      top = Math.min(top, cell.row());
    }
    List<Cell> shifted = new ArrayList<>(cells.size());
    for (Cell cell : cells) {
      shifted.add(cell.plus(-left, -top));
    }
    return shifted;
  }

  /** Returns the number of the cell that each cell is taken to. */
  public int[] images() {
    return images.clone();
  }

  /** Says what is done to a board, as in "turned half way round". */
  public String description() {
    return description;
  }

  private static String describe(boolean triangular, boolean mirrored, int turns) {
    if (triangular) {
      return mirrored
          ? "mirrored"
          : turns == 0 ? "as it is" : "turned " + 60 * turns + " degrees clockwise";
    }
    return (mirrored
            ? List.of(
                "mirrored in the falling diagonal",
                "mirrored left to right",
                "mirrored in the rising diagonal",
                "mirrored top to bottom")
            : List.of(
                "as it is",
                "turned a quarter clockwise",
                "turned half way round",
                "turned a quarter anticlockwise"))
        .get(turns);
  }
}
