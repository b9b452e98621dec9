package runut.games.peg.count.bitmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import runut.games.peg.rules.Board;
import runut.games.peg.solving.Sharing;
import runut.search.Monitor;

/**
 * Adds to a {@link ReachableSet} every position that can be reached from those in it, in one pass.
 *
 * <p>The {@linkplain BitmapLayout runs} take turns in descending order of the pegs in their row and
 * column together. Among equals, rows whose pegs lie further out come first. So a jump over a hole
 * of the row or column nearly always leads to a run that is still to come. The inner holes are
 * mostly corners, which no jump passes over. The rare jump into a run that has had its turn is
 * followed up at once. The result therefore does not depend on the order, and threads need keep to
 * it only roughly.
 *
 * <p>A node is one jump made in one word.
 */
final class BitmapSweep {
  private static final int ROWS_PER_ITEM = 16;

  private final BitmapLayout layout;
  private final Monitor monitor;
  private final int innerHoles;
  private final int outerHoles;

  /** What each thread has counted. It is empty unless the sweep counts. */
  private final List<BitmapTally> tallies = new ArrayList<>();

  /** The rows, from those whose pegs lie furthest in to those whose pegs lie furthest out. */
  private final int[] rows;

  private final RunExpander[] expanders;
  private double shareDone;

  /** Prepares a sweep, which also counts the positions and dead ends if {@code counts} is set. */
  BitmapSweep(ReachableSet set, Board board, boolean counts, Monitor monitor) {
    this.monitor = monitor;
    layout = set.layout;
    BitmapJumps jumps = new BitmapJumps(board, layout);
    innerHoles = Long.bitCount(layout.numbering.innerHoles);
    outerHoles = board.holeCount() - innerHoles;
    rows = rowsOutwards(layout);
    RunExpander.RowState[] rowStates = new RunExpander.RowState[rows.length];
    Arrays.setAll(rowStates, row -> new RunExpander.RowState());
    expanders = new RunExpander[monitor.limits().threads()];
    for (int worker = 0; worker < expanders.length; worker++) {
      if (counts) {
        tallies.add(new BitmapTally(layout, jumps.all));
      }
      expanders[worker] =
          new RunExpander(set, jumps, rowStates, counts ? tallies.get(worker) : null);
    }
  }

  private static int[] rowsOutwards(BitmapLayout layout) {
    int[] distances = new int[Long.SIZE];
    for (int at = 0; at < layout.numbering.middleOutwards.size(); at++) {
      distances[layout.numbering.middleOutwards.get(at)] = at;
    }
    long[] keys = new long[layout.rowPegs.length];
    for (int row = 0; row < keys.length; row++) {
      keys[row] = row;
      for (long pegs = layout.rowPegs[row]; pegs != 0; pegs &= pegs - 1) {
        keys[row] += (long) distances[Long.numberOfTrailingZeros(pegs)] << Integer.SIZE;
      }
    }
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    for (int rank = 0; rank < keys.length; rank++) {
      sorted[rank] = (int) keys[rank];
    }
    return sorted;
  }

  /**
   * Sweeps. Each number of pegs, from a full board's down to one, is passed to {@code onComplete}
   * as soon as all the positions with that number have been found.
   */
  void run(IntConsumer onComplete) {
    int pegCount = innerHoles + outerHoles;
    for (int outerPegs = outerHoles; outerPegs >= 0; outerPegs--) {
      sweepRunsWith(outerPegs);
      for (; pegCount >= (outerPegs == 0 ? 1 : outerPegs + innerHoles); pegCount--) {
        onComplete.accept(pegCount);
      }
    }
  }

  /** Returns the number of positions found with {@code pegCount} pegs, counting every image. */
  long positionsWith(int pegCount) {
    return tallies.stream().mapToLong(tally -> tally.positions[pegCount]).sum();
  }

  /** Returns the number of dead ends among those positions. */
  long deadEndsWith(int pegCount) {
    return tallies.stream().mapToLong(tally -> tally.deadEnds[pegCount]).sum();
  }

  /** Expands the runs that have {@code outerPegs} pegs in their row and column together. */
  private void sweepRunsWith(int outerPegs) {
    int[] due = new int[rows.length];
    int count = 0;
    long words = 0;
    for (int rank = rows.length - 1; rank >= 0; rank--) {
      int run = outerPegs - layout.outerPegs(rows[rank], 0);
      if (run >= 0 && run <= layout.columnHoles) {
        due[count++] = rows[rank];
        words += layout.columns[run].length;
      }
    }
    int dueCount = count;
    Monitor.Work work =
        (item, worker, own) -> {
          RunExpander expander = expanders[worker];
          for (int at = item * ROWS_PER_ITEM;
              at < Math.min(dueCount, (item + 1) * ROWS_PER_ITEM);
              at++) {
            expander.takeTurn(due[at], outerPegs - layout.outerPegs(due[at], 0));
            while (expander.catchUp()) {
              own.work(expander.takeNodes());
            }
          }
          own.work(expander.takeNodes());
        };
    Sharing.run((count + ROWS_PER_ITEM - 1) / ROWS_PER_ITEM, words, monitor, work);
    shareDone += (double) words / (double) layout.words();
    monitor.progress(shareDone, 1);
  }
}
