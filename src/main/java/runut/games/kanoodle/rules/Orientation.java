package runut.games.kanoodle.rules;

import java.util.ArrayList;
import java.util.List;
import runut.game.Cell;

/** One way to turn a piece: one of its shapes, in one plane. */
public record Orientation(Piece piece, Plane plane, Shape shape) {
  /**
   * Returns a piece's orientations on a board in the order of their numbers, so the flat ones come
   * first.
   */
  static List<Orientation> all(Piece piece, Board board) {
    List<Orientation> all = new ArrayList<>();
    for (Plane plane : board.planes()) {
      for (Shape shape : piece.shapes()) {
        all.add(new Orientation(piece, plane, shape));
      }
    }
    return all;
  }

  /** Returns the number, from 1, that this orientation has in a move and on the reference page. */
  public int number() {
    return planes().indexOf(plane) * piece.shapes().size() + piece.shapes().indexOf(shape) + 1;
  }

  private List<Plane> planes() {
    return shape.grid().pyramid().planes;
  }

  public Orientation turned() {
    return new Orientation(piece, plane, shape.turned());
  }

  /**
   * Returns the mirror image, with left and right exchanged as a player sees them. A player sees an
   * upright piece from the side.
   */
  public Orientation flipped() {
    return new Orientation(
        piece, plane, plane.across.layer() == 0 ? shape.flipped() : shape.turned().flipped());
  }

  /** Returns the same shape in the pyramid's next plane. */
  public Orientation tilted() {
    Plane next = planes().get((planes().indexOf(plane) + 1) % planes().size());
    return new Orientation(piece, next, shape);
  }

  /**
   * Returns the part of the shape that goes on the cell that a move names. For a flat piece it is
   * the first in reading order. For an upright piece it is the leftmost of the lowest.
   */
  public Cell anchor() {
    Cell anchor = shape.cells().get(0);
    for (Cell cell : shape.cells()) {
      Point step = plane.offset(cell).minus(plane.offset(anchor));
      if (step.layer() < 0 || (!plane.isFlat() && step.layer() == 0 && step.x() < 0)) {
        anchor = cell;
      }
    }
    return anchor;
  }
}
