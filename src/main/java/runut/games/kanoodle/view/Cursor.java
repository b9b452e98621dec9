package runut.games.kanoodle.view;

import java.util.function.IntUnaryOperator;
import runut.game.Cell;
import runut.game.Direction;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Plane;
import runut.games.kanoodle.rules.Point;

/**
 * A cursor on a board. It passes over gaps in a flat board. When it moves off the edge of one of
 * the pyramid's layers, it enters the next layer.
 */
final class Cursor {
  private final Board board;
  private int cell;

  Cursor(Board board) {
    this.board = board;
  }

  int cell() {
    return cell;
  }

  Point point() {
    return board.point(cell);
  }

  void goTo(int target) {
    cell = target;
  }

  /** Goes to the nearest of some cells, if there are any. */
  void goNear(CellSet cells) {
    goNear(cells, point());
  }

  void goNear(CellSet cells, Point target) {
    goToCheapest(cells, other -> board.grid.squaredDistance(board.point(other), target));
  }

  /** Goes to the first cell of the least cost, unless all cost {@link Integer#MAX_VALUE}. */
  private void goToCheapest(CellSet cells, IntUnaryOperator cost) {
    int least = Integer.MAX_VALUE;
    for (int other : cells.members()) {
      if (cost.applyAsInt(other) < least) {
        least = cost.applyAsInt(other);
        cell = other;
      }
    }
  }

  void move(Direction direction) {
    int from = cell;
    goToCheapest(board.cells(), other -> distanceAhead(board, from, other, direction));
    if (cell == from && board.layers() > 1) {
      // Aim at a point far behind the cursor, so that it enters the other layer at the opposite
      // edge.
      Point far =
          new Point(-2 * board.size() * direction.columns, -2 * board.size() * direction.rows, 0);
      int by = direction.columns + direction.rows;
      goNear(layer(point().layer() + by), point().plus(far).plus(up(board.planes().get(0), by)));
    }
  }

  /** Goes up or down by one layer, to the same row and column if that layer has them. */
  void climb(int by) {
    goNear(layer(point().layer() + by), point().plus(up(board.planes().get(0), by)));
  }

  /** Returns a step of {@code by} layers upwards, which stays in a plane unless that is flat. */
  static Point up(Plane plane, int by) {
    boolean forwards = plane == Plane.FLAT || plane == Plane.FALLING;
    return new Point(plane == Plane.RIGHT ? -by : by, forwards ? by : -by, by);
  }

  private CellSet layer(int layer) {
    return board.cells().where(other -> board.point(other).layer() == layer);
  }

  /**
   * Returns the cost of a move in a direction from one cell to another of its layer. A cell
   * straight ahead costs less than any to the side, where only a flat board lets a move go. One
   * that cannot be reached costs {@link Integer#MAX_VALUE}. Across hexagonal rows, a straight move
   * goes half a cell to the right and to the left by turns.
   */
  static int distanceAhead(Board board, int from, int to, Direction direction) {
    Cell start = Figure.placeOf(board, from);
    Cell end = Figure.placeOf(board, to);
    int across = end.column() - start.column();
    int down = 2 * (end.row() - start.row());
    int ahead = across * direction.columns + down * direction.rows;
    boolean aside = Math.abs(across * direction.rows + down * direction.columns) > 1;
    if (ahead <= 0
        || board.point(from).layer() != board.point(to).layer()
        || (aside && board.layers() > 1)) {
      return Integer.MAX_VALUE;
    }
    boolean drifts = end.column() / 2 != start.column() / 2;
    return aside ? 4 * Board.MAX_CELLS + across * across + down * down : ahead + (drifts ? 1 : 0);
  }
}
