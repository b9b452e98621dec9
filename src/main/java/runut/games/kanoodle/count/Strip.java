package runut.games.kanoodle.count;

import java.util.Optional;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Grid;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;

/**
 * A flat board as a sweep sees it. The <em>places</em> of its enclosing rectangle are numbered lane
 * by lane, where a <em>lane</em> runs across the shorter side. The <em>window</em> at a place is
 * that place and the 63 after it, held as a {@code long} with the first of them lowest.
 *
 * <p>An orientation has the same bits in the window wherever it starts, because places without a
 * cell are numbered too. On the hexagonal grid the lanes lie half a cell apart and hold every
 * second place, so the numbers repeat their pattern after two lanes.
 */
public final class Strip {
  /** The number of cells across the shorter side. */
  public final int breadth;

  final Position start;

  /** The number of places in a lane, or in two lanes of the hexagonal grid. */
  private final int period;

  /** The number of places to the next cell of a hexagonal row, or 0 on the square grid. */
  private final int alongRow;

  /** The number of places. */
  final int length;

  /** The place of each cell. */
  private final int[] places;

  /** For each place, the cells of its window that are empty at the start. */
  private final long[] open;

  /** For each place, the places of its window that begin a period. */
  private final long[] laneStarts;

  /** The places of a window whose neighbours all lie in it or before it. */
  private final long inView;

  // The first mask is all ones if every piece has more than one cell, and the second if every piece
  // has more than two. Otherwise they are 0.
  private final long ifNoSingle;
  private final long ifNoPair;

  private Strip(Position start) {
    this.start = start;
    int smallest = Integer.MAX_VALUE;
    for (Piece piece : start.left()) {
      smallest = Math.min(smallest, piece.size());
    }
    smallest = Piece.areSolid(start.left()) ? smallest : 1;
    ifNoSingle = smallest > 1 ? -1 : 0;
    ifNoPair = smallest > 2 ? -1 : 0;
    Board board = start.board();
    breadth = board.isTall() ? board.width(0) : board.height(0);
    period = periodOf(board);
    alongRow = board.grid == Grid.SQUARE ? 0 : board.isTall() ? 1 : period;
    inView = -1L >>> period;
    length = placeOf(board, board.size() - 1) + 1;
    places = new int[board.size()];
    open = new long[length + 1];
    laneStarts = new long[length + 1];
    for (int cell : start.emptyCells().members()) {
      places[cell] = placeOf(board, cell);
      open[places[cell]] = 1;
    }
    for (int place = length - 1; place >= 0; place--) {
      open[place] |= open[place + 1] << 1;
      laneStarts[place] = laneStarts[place + 1] << 1 | (place % period == 0 ? 1 : 0);
    }
  }

  /**
   * Returns a position's strip, unless the board has layers or a piece could outreach the window.
   */
  public static Optional<Strip> of(Position start) {
    Board board = start.board();
    if (board.layers() > 1 || periodOf(board) >= Long.SIZE) {
      return Optional.empty();
    }
    Strip strip = new Strip(start);
    for (Piece piece : start.left()) {
      int number = 0;
      for (Placement placement : start.fits(piece)) {
        if (placement.number != number && strip.reach(placement) >= Long.SIZE) {
          return Optional.empty();
        }
        number = placement.number;
      }
    }
    return Optional.of(strip);
  }

  /** A hexagonal period is odd. On a tall board it leaves a gap between the ends of the rows. */
  private static int periodOf(Board board) {
    if (board.grid == Grid.SQUARE) {
      return Math.min(board.width(0), board.height(0));
    }
    return board.isTall() ? 2 * board.width(0) + 3 : Math.max(3, board.height(0) | 1);
  }

  private int placeOf(Board board, int cell) {
    int x = board.point(cell).x();
    int y = board.name(cell).row() * (board.grid == Grid.SQUARE ? 2 : 1);
    return (board.isTall() ? y * period + x : x * period + y) / 2;
  }

  /** Returns the first place that a placement covers. Cells and places run in the same order. */
  int firstPlace(Placement placement) {
    return places[placement.cells.first()];
  }

  /** Returns how far a placement's last place lies beyond its first. */
  private int reach(Placement placement) {
    int[] cells = placement.cells.members();
    return places[cells[cells.length - 1]] - places[cells[0]];
  }

  /** Returns the cells of a placement in the window at its first place. */
  long window(Placement placement) {
    int first = firstPlace(placement);
    long window = 0;
    for (int cell : placement.cells.members()) {
      window |= 1L << (places[cell] - first);
    }
    return window;
  }

  /** Returns the cells in the window at a place that were empty at the start. */
  long open(int place) {
    return open[place];
  }

  /**
   * Returns the first place from {@code place} on that was empty at the start, or the strip's
   * length if there is none.
   */
  int nextOpen(int place) {
    while (place < length && (open[place] & 1) == 0) {
      place++;
    }
    return Math.min(place, length);
  }

  /**
   * Returns the empty cells of a window that form an enclosed region of one or two cells, where no
   * piece is small enough to fill that region. Every place before the window must be covered. The
   * window's last lane is left out, because some of its neighbours lie outside the window.
   */
  long loneCells(int place, long empty) {
    long starts = laneStarts[place];
    if (alongRow != 0) {
      return loneHexagons(starts, empty);
    }
    // Each of these has the places whose neighbour on one side is empty.
    long behind = empty << breadth;
    long ahead = empty >>> breadth;
    long above = empty << 1 & ~starts;
    long below = (empty & ~starts) >>> 1;
    long shutInLane = empty & inView & ~(behind | ahead);
    long shutAcross = empty & inView & ~(above | below);
    long pairsInLane = shutInLane & ~above & below & (shutInLane & ~below) >>> 1;
    long pairsAcross = shutAcross & ~behind & (shutAcross & ~ahead) >>> breadth;
    long pairs = pairsInLane | pairsInLane << 1 | pairsAcross | pairsAcross << breadth;
    return (shutInLane & shutAcross & ifNoSingle) | (pairs & ifNoPair);
  }

  private long loneHexagons(long starts, long empty) {
    int rising = period / 2;
    int falling = rising + 1;
    // Each of these has the empty places whose next neighbour in one direction is empty.
    long inRow = empty & empty >>> alongRow;
    long rises = empty & ~starts & empty >>> rising;
    long falls = empty & (empty & ~starts) >>> falling;
    long rowSides = inRow | inRow << alongRow;
    long risingSides = rises | rises << rising;
    long fallingSides = falls | falls << falling;
    long twoOrMore =
        (inRow & inRow << alongRow)
            | (rises & rises << rising)
            | (falls & falls << falling)
            | (rowSides & (risingSides | fallingSides))
            | (risingSides & fallingSides);
    long ends = empty & inView & ~twoOrMore;
    inRow &= ends & ends >>> alongRow;
    rises &= ends & ends >>> rising;
    falls &= ends & ends >>> falling;
    long pairs = inRow | inRow << alongRow | rises | rises << rising | falls | falls << falling;
    return (ends & ~(rowSides | risingSides | fallingSides) & ifNoSingle) | (pairs & ifNoPair);
  }

  /** Returns the board's cells for some empty cells of the window at a place. */
  CellSet cellsOf(int place, long window) {
    return start
        .emptyCells()
        .where(cell -> places[cell] >= place && places[cell] < place + Long.SIZE)
        .where(cell -> (window & 1L << (places[cell] - place)) != 0);
  }
}
