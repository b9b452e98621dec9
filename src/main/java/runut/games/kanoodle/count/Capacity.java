package runut.games.kanoodle.count;

import java.util.List;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.search.Monitor;
import runut.search.memory.MemoryReservation;

/**
 * Decides whether the twins of a shape with one orientation still have room in the rest of a {@link
 * Strip}. Such a shape packs badly, so a sweep tends to keep it until it is too late. Two of its
 * placements <em>clash</em> if they overlap, or leave a cell that no placement can cover.
 */
final class Capacity {
  /** With more pairs of a twin's placement and any other, the clashes take too long to find. */
  static final int MAX_PAIRS = 500_000;

  private final Monitor monitor;
  private final ProfileMemo memo;
  private long shape;

  /** For each place, the places of its window at which the shape can start. */
  private final long[] starts;

  /** For each place, the starts in its window that clash with the placement that starts there. */
  private final long[] clashes;

  Capacity(
      Strip strip, Piece piece, List<Placement> tried, MemoryReservation memory, Monitor monitor) {
    this.monitor = monitor;
    starts = new long[strip.length + 1];
    clashes = new long[strip.length];
    CellSet empty = strip.start.emptyCells();
    for (Placement one : strip.start.fits(piece)) {
      monitor.awaitingSteps();
      int place = strip.firstPlace(one);
      shape = strip.window(one);
      starts[place] = leavesHole(empty, one.cells, tried) ? 0 : 1;
      clashes[place] = overlapping(shape);
      for (Placement other : strip.start.fits(piece)) {
        int gap = strip.firstPlace(other) - place;
        if (gap > 0 && gap < Long.SIZE && leavesHole(empty, one.cells.plus(other.cells), tried)) {
          clashes[place] |= 1L << gap;
        }
      }
    }
    for (int place = strip.length - 1; place >= 0; place--) {
      starts[place] |= starts[place + 1] << 1;
    }
    memo = new ProfileMemo(strip.start.left().size() / 2, monitor.memory(), memory);
  }

  private static boolean leavesHole(CellSet empty, CellSet taken, List<Placement> tried) {
    CellSet holes = empty.minus(taken);
    for (Placement fit : tried) {
      if (fit.cells.overlaps(holes) && !fit.cells.overlaps(taken)) {
        holes = holes.minus(fit.cells);
      }
    }
    return !holes.isEmpty();
  }

  /** Returns the starts in a window from which the shape would overlap some of its cells. */
  long overlapping(long cells) {
    long blocked = 0;
    for (long rest = shape; rest != 0; rest &= rest - 1) {
      blocked |= cells >>> Long.numberOfTrailingZeros(rest);
    }
    return blocked;
  }

  /** Says whether {@code count} pieces fit from a place on, with no clash or blocked start. */
  boolean holds(int count, int place, long blocked) {
    if (count == 0 || place >= clashes.length) {
      return count == 0;
    }
    long free = starts[place] & ~blocked;
    int step = Long.numberOfTrailingZeros(free | Long.MIN_VALUE);
    if (step > 0) {
      return holds(count, place + step, blocked >>> step);
    }
    int key = place * Integer.SIZE + count;
    long known = memo.get(free, key);
    if (known == ProfileMemo.UNKNOWN) {
      monitor.awaitingSteps();
      boolean isUsed = holds(count - 1, place + 1, (blocked | clashes[place]) >>> 1);
      known = isUsed || holds(count, place + 1, blocked >>> 1) ? 1 : 0;
      memo.put(free, key, known);
    }
    return known == 1;
  }
}
