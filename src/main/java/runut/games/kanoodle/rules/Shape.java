package runut.games.kanoodle.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.game.Cell;
import runut.game.analysis.Symmetry;

/**
 * A flat figure in one orientation. Its cells are in reading order, and are shifted so that its
 * first row and first column are 0. On the hexagonal grid the columns slant: each row starts half a
 * cell to the left of the one above.
 *
 * @param grid the flat grid on which the shape lies
 */
public record Shape(Grid grid, List<Cell> cells) {
  public Shape {
    List<Cell> ordered = Symmetry.withoutMargins(cells);
    ordered.sort(
        (one, other) ->
            one.row() != other.row() ? one.row() - other.row() : one.column() - other.column());
    cells = List.copyOf(ordered);
  }

  /**
   * Returns the shape in a drawing such as {@code ".#/##"}. Slashes separate its rows, and every
   * character but a dot is a cell. The rows stand as those of a board on this flat grid do.
   */
  public static Shape drawn(Grid grid, String drawing) {
    List<Cell> figure = new ArrayList<>();
    Cell at = new Cell(0, 0);
    for (int i = 0; i < drawing.length(); i++) {
      if (drawing.charAt(i) != '.' && drawing.charAt(i) != '/') {
        figure.add(grid.isHexagonal() ? at.plus((at.row() + 1) / 2, 0) : at);
      }
      at = drawing.charAt(i) == '/' ? new Cell(0, at.row() + 1) : at.plus(1, 0);
    }
    return new Shape(grid, figure);
  }

  /**
   * Returns the drawing that {@link #drawn} reads on the square grid, with this symbol for a cell.
   */
  String drawing(char symbol) {
    StringBuilder drawing = new StringBuilder();
    Cell next = new Cell(0, 0);
    for (Cell cell : cells) {
      drawing.append("/".repeat(cell.row() - next.row()));
      drawing.append(".".repeat(cell.column() - (cell.row() == next.row() ? next.column() : 0)));
      drawing.append(symbol);
      next = cell.plus(1, 0);
    }
    return drawing.toString();
  }

  /** Returns true if the cells hang together by their sides, or by corners too if those count. */
  public boolean isConnected(boolean cornersCount) {
    Plane plane = grid.planes.get(0);
    int reach = (cornersCount ? 2 : 1) * Grid.TOUCHING;
    List<Cell> reached = new ArrayList<>(cells.subList(0, 1));
    for (int at = 0; at < reached.size(); at++) {
      Point from = plane.offset(reached.get(at));
      for (Cell cell : cells) {
        if (grid.squaredDistance(from, plane.offset(cell)) <= reach && !reached.contains(cell)) {
          reached.add(cell);
        }
      }
    }
    return reached.size() == cells.size();
  }

  public int width() {
    return cells.stream().mapToInt(Cell::column).max().orElseThrow() + 1;
  }

  public int height() {
    return cells.get(cells.size() - 1).row() + 1;
  }

  /** Returns this shape after the grid's smallest turn clockwise. */
  Shape turned() {
    List<Cell> figure = new ArrayList<>();
    for (Cell cell : cells) {
      figure.add(grid.turned(cell));
    }
    return new Shape(grid, figure);
  }

  /** Returns the mirror image, with left and right exchanged. */
  Shape flipped() {
    List<Cell> figure = new ArrayList<>();
    for (Cell cell : cells) {
      figure.add(grid.flipped(cell));
    }
    return new Shape(grid, figure);
  }

  /**
   * Returns this shape and its turns, and then, if it may be flipped, its mirror image and that
   * image's turns, without repeats.
   */
  public List<Shape> orientations(boolean mayFlip) {
    List<Shape> found = new ArrayList<>();
    for (Shape side : mayFlip ? List.of(this, flipped()) : List.of(this)) {
      for (Shape shape = side; !found.contains(shape); shape = shape.turned()) {
        found.add(shape);
      }
    }
    return List.copyOf(found);
  }

  // Written out for the same reason as in Cell: a record's own would slow every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && shape.cells.equals(cells);
  }

  @Override
  public int hashCode() {
    return cells.hashCode();
  }
}
