package runut.games.congklak.tuned.endings;

import runut.games.congklak.solving.PackedRow;

/**
 * Tabulates how a sowing without relays changes each of the {@link Rows} that hold a given number
 * of seeds, both as the mover's row and as the opponent's. The changes to the two rows are
 * independent unless there is a capture, so the table of endings can sow a hole once and apply the
 * result to many rows of the opponent's.
 */
final class RowMoves {
  /**
   * The part of a sowing that does not depend on the opponent's row.
   *
   * @param seeds the seeds in the mover's row afterwards, before any capture
   * @param index the index of that row
   * @param banked the seeds that fall in the store
   * @param given the seeds that fall in the opponent's holes
   * @param choosesAgain whether the last seed falls in the store
   * @param facing the opponent's hole that may be captured, or {@link #NO_CAPTURE}
   * @param capturesEmpty whether it is captured even if it is empty
   * @param indexAfterCapture the index of the mover's row without the capturing seed
   */
  record Move(
      int seeds,
      int index,
      int banked,
      int given,
      boolean choosesAgain,
      int facing,
      boolean capturesEmpty,
      int indexAfterCapture) {}

  static final int NO_CAPTURE = -1;

  /** The number of low bits in which an entry of {@link #afterCapture} holds the seeds taken. */
  static final int TAKEN_BITS = 8;

  private final int holes;
  private final PackedSowings sowings;
  private final Rows[] rowsBySeeds;
  private final Rows rows;
  private final int[][] afterReceiving;
  private final int[][] afterCapture;

  /**
   * Tabulates the moves of the rows that hold {@code seeds} seeds. {@code rowsBySeeds} must be
   * filled in up to that index.
   */
  RowMoves(int holes, PackedSowings sowings, Rows[] rowsBySeeds, int seeds) {
    this.holes = holes;
    this.sowings = sowings;
    this.rowsBySeeds = rowsBySeeds;
    rows = rowsBySeeds[seeds];
    afterReceiving = new int[rowsBySeeds.length][];
    afterCapture = new int[holes][rows.count];
    for (int hole = 0; hole < holes; hole++) {
      for (int index = 0; index < rows.count; index++) {
        afterCapture[hole][index] = emptied(rows.get(index), hole);
      }
    }
  }

  private int emptied(long row, int hole) {
    int taken = PackedRow.seedsIn(row, hole);
    int index = rowsBySeeds[rows.seeds - taken].indexOf(row - taken * PackedRow.unit(hole));
    return index << TAKEN_BITS | taken;
  }

  /** Prepares {@link #afterReceiving} for {@code given} seeds. The rows that result must exist. */
  void tabulateReceiving(int given) {
    long received = 0;
    for (int seed = 0; seed < given; seed++) {
      received += PackedRow.unit(seed % holes);
    }
    int[] indexes = new int[rows.count];
    for (int index = 0; index < rows.count; index++) {
      indexes[index] = rowsBySeeds[rows.seeds + given].indexOf(rows.get(index) + received);
    }
    afterReceiving[given] = indexes;
  }

  /** Returns each row's index once the other player has dropped {@code given} seeds in it. */
  int[] afterReceiving(int given) {
    return afterReceiving[given];
  }

  /**
   * Returns each row's index after {@code hole} is captured, packed together with the number of
   * seeds that the hole had.
   */
  int[] afterCapture(int hole) {
    return afterCapture[hole];
  }

  /** Returns the moves of a row, one for each hole that has seeds. */
  Move[] movesOf(int index) {
    long row = rows.get(index);
    int choices = Long.bitCount(PackedRow.occupiedTopBits(row));
    Move[] moves = new Move[choices];
    for (int hole = 0; hole < holes; hole++) {
      if (PackedRow.seedsIn(row, hole) > 0) {
        moves[--choices] = sow(row, hole);
      }
    }
    return moves;
  }

  private Move sow(long before, int hole) {
    PackedSowings.Sowing sowing = sowings.of(hole, PackedRow.seedsIn(before, hole));
    long row = before + sowing.ownChange();
    int seeds = rows.seeds - sowing.banked() - sowing.given();
    boolean captures = sowing.mayCapture(row);
    return new Move(
        seeds,
        rowsBySeeds[seeds].indexOf(row),
        sowing.banked(),
        sowing.given(),
        sowing.choosesAgain(),
        captures ? Long.numberOfTrailingZeros(sowing.facingHole()) / Byte.SIZE : NO_CAPTURE,
        sowing.capturesEmpty(),
        captures ? rowsBySeeds[seeds - 1].indexOf(row & ~sowing.lastHole()) : 0);
  }
}
