package runut.games.kanoodle.paper;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import runut.game.teaching.Strategy;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Kit;
import runut.games.kanoodle.rules.Neighbours;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.PieceSet;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Plane;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Shape;
import runut.games.kanoodle.solving.PlacementPath;
import runut.search.Counter;
import runut.search.Monitor;
import runut.search.tree.Reason;

/**
 * The paper's bounding function. It gives up a position that has an enclosed hole of 1x1, 1x2, 1x3,
 * 1x5 or 2x3 cells, because no pieces can fill such a hole.
 *
 * <p>That holds for Kanoodle. None of its pieces has only one or two cells, or is a straight line
 * of three or five. A 2x3 hole would need two pieces of three cells, and there is only one. Other
 * pieces may well fill some of these holes, so each kind is first tried, and is used only if the
 * pieces left cannot fill it. On the hexagonal grid the 2x3 hole is a parallelogram. A piece that
 * hangs together by a corner can reach into any hole, so with such a piece nothing is pruned.
 */
public final class HolePruning {
  /** The name by which {@code --without} switches this off. */
  public static final String NAME = "holes";

  /** The rows and the columns of each kind of hole. */
  private static final int[][] KINDS = {{1, 1}, {1, 2}, {1, 3}, {1, 5}, {2, 3}};

  /** A place where a hole can be, with the rim of cells around it. It supplies its cells. */
  private static final class Hole implements Supplier<CellSet> {
    final CellSet cells;
    final CellSet rim;
    final Reason reason;

    // These copies of the first 64 cells make the test one comparison on most boards.
    private final long firstCells;
    private final long firstCellsAndRim;
    private final boolean isOneWord;

    Hole(CellSet cells, CellSet rim, Reason reason) {
      this.cells = cells;
      this.rim = rim;
      this.reason = reason;
      firstCells = cells.word(0);
      firstCellsAndRim = firstCells | rim.word(0);
      isOneWord = cells.words() == 1 && rim.words() == 1;
    }

    /** Returns true if the cells are all empty and none of the rim is. */
    boolean isIn(CellSet empty) {
      return (empty.word(0) & firstCellsAndRim) == firstCells
          && (isOneWord || (cells.isWithin(empty) && !rim.overlaps(empty)));
    }

    @Override
    public CellSet get() {
      return cells;
    }
  }

  private final CellSet emptyAtStart;
  private final List<Hole> holes = new ArrayList<>();

  /** Caches {@link #holesAfter}, by the index of the placement. */
  private final Hole[] @Nullable [] after;

  /**
   * Lists every place where a search from this position could make a hole. Each kind of hole gets
   * its own counter. If the strategy switches pruning off, the list stays empty.
   */
  HolePruning(Position start, Strategy strategy, Monitor monitor) {
    emptyAtStart = start.emptyCells();
    after = new Hole[start.kit().placementCount()][];
    Neighbours neighbours = new Neighbours(start.board());
    PieceSet pieces = start.kit().pieces;
    for (int[] size : strategy.uses(NAME) && Piece.areSolid(start.left()) ? KINDS : new int[0][]) {
      List<String> drawing = Board.rectangle(size[0], size[1]);
      if (!canFill(
          Position.empty(new Kit(Board.drawn(pieces.grid(), drawing), pieces)), start.left())) {
        String kind = size[0] + "x" + size[1];
        Counter counter = monitor.counter("holes" + kind, "Holes " + kind);
        Reason reason = new Reason(Reason.Kind.BOUND, counter, "a " + kind + " hole");
        for (CellSet cells :
            placesOf(Shape.drawn(pieces.grid(), String.join("/", drawing)), start.kit())) {
          holes.add(new Hole(cells, neighbours.around(cells), reason));
        }
      }
    }
  }

  /** Returns true if some of these pieces can fill a board that has the shape of a hole. */
  private static boolean canFill(Position hole, List<Piece> pieces) {
    CellSet empty = hole.emptyCells();
    for (Placement placement : hole.fits()) {
      if (pieces.contains(placement.piece)
          && placement.cells.has(empty.first())
          && canFill(hole.with(placement), pieces)) {
        return true;
      }
    }
    return empty.isEmpty();
  }

  private Set<CellSet> placesOf(Shape hole, Kit kit) {
    Board board = kit.board;
    Set<CellSet> places = new LinkedHashSet<>();
    for (Shape shape : hole.orientations(kit.pieces.mayFlip())) {
      for (Plane plane : board.planes()) {
        for (CellSet cells : board.cellsCovered(shape, plane, shape.cells().get(0))) {
          if (!cells.isEmpty() && cells.isWithin(emptyAtStart)) {
            places.add(cells);
          }
        }
      }
    }
    return places;
  }

  /**
   * Returns true if the cells that are empty after the latest placement include a hole, and in that
   * case reports the prune to the path.
   */
  boolean prune(Placement latest, CellSet empty, PlacementPath path) {
    for (Hole hole : holesAfter(latest)) {
      if (hole.isIn(empty)) {
        path.pruneAt(hole, hole.reason);
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the holes to look for after a placement. A search turns back as soon as it finds a
   * hole, so it need only look for holes that border the placement, and for any that the starting
   * position already has.
   */
  private Hole[] holesAfter(Placement placement) {
    Hole[] near = after[placement.index];
    if (near == null) {
      near =
          holes.stream()
              .filter(hole -> hole.rim.overlaps(placement.cells) || hole.isIn(emptyAtStart))
              .filter(hole -> !hole.cells.overlaps(placement.cells))
              .toArray(Hole[]::new);
      after[placement.index] = near;
    }
    return near;
  }
}
