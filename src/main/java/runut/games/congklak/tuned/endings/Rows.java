package runut.games.congklak.tuned.endings;

import java.util.Arrays;
import java.util.function.LongConsumer;
import runut.games.congklak.solving.PackedRow;

/**
 * Numbers all the ways in which one side's holes can hold a given number of seeds. Each way is a
 * {@link PackedRow}.
 *
 * <p>A row's <em>level</em> is the sum of its seeds' distances from the last hole, and rows are
 * numbered by rising level. A sowing that stays within the row lowers its level.
 */
final class Rows {
  final int seeds;
  final int count;

  private final int holes;
  private final long[] rows;
  private final int[] levelStarts;

  /**
   * The amount that a hole adds to a row's rank, for each hole and each total of the seeds in that
   * hole and those before it.
   */
  private final int[] rankTerms;

  private final int[] indexByRank;

  Rows(int holes, int seeds) {
    this.holes = holes;
    this.seeds = seeds;
    // The rank is that of the combinatorial number system, as in LazyEndings.
    rankTerms = new int[Long.BYTES * (seeds + 1)];
    for (int hole = 0; hole < holes - 1; hole++) {
      for (int total = 1; total <= seeds; total++) {
        rankTerms[hole * (seeds + 1) + total] = (int) EndingTable.ways(total - 1, hole + 2);
      }
    }
    count = (int) EndingTable.ways(seeds, holes);
    rows = new long[count];
    indexByRank = new int[count];
    levelStarts = new int[(holes - 1) * seeds + 2];
    forEachRow(0, seeds, 0, row -> levelStarts[level(row) + 1]++);
    for (int level = 1; level < levelStarts.length; level++) {
      levelStarts[level] += levelStarts[level - 1];
    }
    int[] free = Arrays.copyOf(levelStarts, levels());
    forEachRow(
        0,
        seeds,
        0,
        row -> {
          int index = free[level(row)]++;
          rows[index] = row;
          indexByRank[rank(row)] = index;
        });
  }

  private void forEachRow(int hole, int left, long row, LongConsumer action) {
    if (hole == holes - 1) {
      action.accept(row + left * PackedRow.unit(hole));
      return;
    }
    for (int here = 0; here <= left; here++) {
      forEachRow(hole + 1, left - here, row + here * PackedRow.unit(hole), action);
    }
  }

  private int level(long row) {
    int level = 0;
    for (int hole = 0; hole < holes; hole++) {
      level += (holes - 1 - hole) * PackedRow.seedsIn(row, hole);
    }
    return level;
  }

  private int rank(long row) {
    int rank = 0;
    long sums = PackedRow.prefixSums(row);
    // The compiler unrolls this loop. The terms of the last hole and beyond are 0.
    for (int hole = 0; hole < Long.BYTES - 1; hole++) {
      rank += rankTerms[hole * (seeds + 1) + PackedRow.seedsIn(sums, hole)];
    }
    return rank;
  }

  long get(int index) {
    return rows[index];
  }

  int indexOf(long row) {
    return indexByRank[rank(row)];
  }

  int levels() {
    return levelStarts.length - 1;
  }

  /**
   * Returns the index of a level's first row. For the level after the last, it returns the number
   * of rows.
   */
  int startOf(int level) {
    return levelStarts[level];
  }
}
