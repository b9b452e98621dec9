package runut.games.kanoodle.view;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Direction;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.Kit;
import runut.games.kanoodle.rules.Orientation;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Point;
import runut.games.kanoodle.rules.Position;

/**
 * The cursor, and the piece that is held at it. The piece never sticks out of the board: turned
 * near an edge, it slides to the nearest place that has room for it. Moved towards a gap in a flat
 * board, it goes on to the next such place.
 */
final class HeldPiece {
  /** A penalty that is greater than any {@link #totalDistance} in the pyramid. */
  private static final int FAR = 100_000;

  final Kit kit;
  private final Board board;
  final Cursor cursor;
  private @Nullable Placement held;

  HeldPiece(Kit kit) {
    this.kit = kit;
    board = kit.board;
    cursor = new Cursor(board);
  }

  @Nullable Placement held() {
    return held;
  }

  void drop() {
    held = null;
  }

  /** Holds a piece at exactly this placement, and moves the cursor to the middle of the piece. */
  void hold(Placement placement) {
    held = placement;
    int middle = placement.anchor;
    for (int cell : placement.cells.members()) {
      if (totalDistance(placement, board.point(cell))
          < totalDistance(placement, board.point(middle))) {
        middle = cell;
      }
    }
    cursor.goTo(middle);
  }

  /**
   * Holds a piece in an orientation, as near to the cursor as possible. The cursor does not move,
   * so a whole turn brings the piece back to where it was. If the board has no room for that
   * orientation, the piece takes the first of its further turns, or else of all its orientations,
   * that has room.
   */
  void hold(Orientation wanted) {
    Orientation orientation = wanted;
    for (int turns = 0;
        turns < wanted.piece().shapes().size() && placementsOf(orientation).isEmpty();
        turns++) {
      orientation = orientation.turned();
    }
    if (placementsOf(orientation).isEmpty()) {
      orientation =
          kit.placements(wanted.piece()).stream()
              .findFirst()
              .orElseThrow(
                  () -> new BadInput("piece " + wanted.piece() + " fits nowhere on this board"))
              .orientation;
    }
    Point target = cursor.point();
    held =
        nearest(
            orientation,
            placement ->
                totalDistance(placement, target)
                    + (wanted.plane().isFlat()
                        ? FAR * Math.abs(layerOf(placement) - target.layer())
                        : 0));
  }

  /**
   * Takes a piece from the tray and holds it at the cursor. If it does not fit there, it moves to
   * the nearest place where it does, if there is one.
   */
  void take(Position position, Piece piece) {
    hold(Tray.orientationOf(piece));
    if (!requireNonNull(held).fitsIn(position.emptyCells())) {
      position.fits(piece).stream()
          .min(Comparator.comparingInt(placement -> totalDistance(placement, cursor.point())))
          .ifPresent(this::hold);
    }
  }

  /** Changes the orientation of the piece that is held. */
  void reorient(UnaryOperator<Orientation> change) {
    hold(change.apply(requireNonNull(held).orientation));
  }

  void move(Direction direction) {
    if (held == null) {
      cursor.move(direction);
    } else {
      int from = held.anchor;
      ToIntFunction<Placement> distance =
          to -> Cursor.distanceAhead(board, from, to.anchor, direction);
      Placement next = nearest(held.orientation, distance);
      if (distance.applyAsInt(next) < Integer.MAX_VALUE) {
        hold(next);
      }
    }
  }

  /** Goes up or down by one layer. An upright piece stays in the same upright plane if it can. */
  void climb(int by) {
    Placement from = held;
    int layer = (from == null ? cursor.point().layer() : layerOf(from)) + by;
    if (layer < 0 || layer == board.layers()) {
      throw new BadInput(
          by < 0 ? "there is no layer under the base" : "there is no layer over the top");
    }
    if (from == null) {
      cursor.climb(by);
      return;
    }
    Point target = board.point(from.anchor).plus(Cursor.up(from.orientation.plane(), by));
    Placement to =
        nearest(
            from.orientation,
            placement ->
                board.grid.squaredDistance(board.point(placement.anchor), target)
                    + (layerOf(placement) == layer ? 0 : FAR));
    if (layerOf(to) != layer) {
      throw new BadInput("held like this, piece " + from.piece + " would stick out any higher up");
    }
    hold(to);
  }

  /** Takes the piece to the next or the previous place where it fits, in any orientation. */
  void goToNextFit(Position position, int by) {
    Placement from = requireNonNull(held);
    List<Placement> cycle = position.fits(from.piece);
    if (cycle.isEmpty()) {
      throw new BadInput("piece " + from.piece + " fits nowhere; lift a piece to make room");
    }
    if (!cycle.contains(from)) {
      cycle.add(from);
    }
    cycle.sort(Comparator.comparing(placement -> placement.cells));
    hold(cycle.get(Math.floorMod(cycle.indexOf(from) + by, cycle.size())));
  }

  /**
   * Returns the placement of {@code orientation} that has the lowest {@code cost}. The orientation
   * must have at least one placement.
   */
  private Placement nearest(Orientation orientation, ToIntFunction<Placement> cost) {
    return Collections.min(placementsOf(orientation), Comparator.comparingInt(cost));
  }

  private List<Placement> placementsOf(Orientation orientation) {
    int number = orientation.number();
    return kit.placements(orientation.piece()).stream()
        .filter(placement -> placement.number == number)
        .toList();
  }

  private int layerOf(Placement placement) {
    return board.point(placement.anchor).layer();
  }

  /** Returns the sum of the squared distances from a placement's cells to a point. */
  private int totalDistance(Placement placement, Point point) {
    int sum = 0;
    for (int cell : placement.cells.members()) {
      sum += board.grid.squaredDistance(board.point(cell), point);
    }
    return sum;
  }
}
