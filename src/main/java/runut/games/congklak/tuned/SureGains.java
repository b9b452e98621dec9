package runut.games.congklak.tuned;

import static runut.games.congklak.solving.PackedRow.seedsIn;
import static runut.games.congklak.solving.PackedRow.unit;

import runut.games.congklak.tuned.endings.PackedSowings;

/**
 * Says whether a player is sure to bank some seeds under Kalah's rules, judged by that player's row
 * alone. It solves a simpler game, in which the player must bank with every sowing, and a capture
 * counts as one seed. The opponent may do all that any turn could do to the row: add a seed to
 * every hole any number of times, and then either empty one hole or add a seed to each of the first
 * few. If the real game ends sooner, the player banks the whole row, which is no less.
 *
 * <p>A row with more than seven seeds in a hole is judged <em>roughly</em>, so that there are few
 * enough rows to remember. The player then sows only holes that reach the store, and counts on one
 * seed and no extra choice. Added seeds can then do no harm, and so are ignored:
 *
 * <ul>
 *   <li>A hole with more seeds still reaches the store, and leaves one in each hole on the way.
 *   <li>The player's own capture takes none of the seeds left on the way. A hand that ends in such
 *       a hole has been there twice, so its last seed is not alone.
 * </ul>
 *
 * <p>Threads share the memo without locks, as a lost entry is only computed again.
 */
final class SureGains {
  /** More seeds than this are too rarely sure to be worth asking about. */
  private static final int MAX_GAIN = 8;

  private static final int HOLE_BITS = 3;
  private static final int ROW_BITS = HOLE_BITS * SubtreeSearch.MAX_HOLES;
  private static final long EIGHT_OR_MORE = 0xF8F8F8F8F8F8L;
  private static final int NIBBLE = 15;

  private final int holes;
  private final PackedSowings sowings;

  /** The row that has one seed in every hole. */
  private final long lap;

  /**
   * For each row, the low half of a byte holds a gain that is sure, and the high half holds 15
   * minus a gain that is not.
   */
  private final byte[] memo = new byte[4 << ROW_BITS];

  SureGains(int holes, PackedSowings sowings) {
    this.holes = holes;
    this.sowings = sowings;
    lap = (unit(holes) - 1) / 0xFF;
  }

  /** Returns whether the owner of {@code row} is sure to bank {@code gain} seeds. */
  boolean isSure(long row, boolean choosesNow, int gain) {
    return gain <= MAX_GAIN && isSure(row, choosesNow, gain, false);
  }

  private boolean isSure(long row, boolean choosesNow, int gain, boolean wasRough) {
    if (gain <= 0) {
      return true;
    }
    boolean isRough = wasRough || (row & EIGHT_OR_MORE) != 0;
    long kept = isRough ? withoutSurplus(row) : row;
    int at = ((isRough ? 2 : 0) | (choosesNow ? 1 : 0)) << ROW_BITS | indexOf(kept);
    int known = memo[at] & 0xFF;
    if (gain <= (known & NIBBLE) || gain >= NIBBLE - (known >> 4)) {
      return gain <= (known & NIBBLE);
    }
    boolean isSure =
        choosesNow ? hasSureSowing(kept, gain, isRough) : survivesEveryTurn(kept, gain, isRough);
    memo[at] = (byte) (isSure ? (known & ~NIBBLE) | gain : (known & NIBBLE) | (NIBBLE - gain) << 4);
    return isSure;
  }

  private boolean hasSureSowing(long row, int gain, boolean isRough) {
    for (int hole = holes - 1; hole >= 0; hole--) {
      if (seedsIn(row, hole) > 0) {
        PackedSowings.Sowing sowing = sowings.of(hole, seedsIn(row, hole));
        long next = row + sowing.ownChange();
        // A capture that depends on the opponent's row leaves the player's own row in doubt.
        boolean captures = sowing.mayCapture(next);
        boolean isUsable = captures ? sowing.capturesEmpty() && !isRough : sowing.banked() > 0;
        long left = captures ? next & ~sowing.lastHole() : next;
        int banked = sowing.banked() + (captures ? 1 : 0);
        if (isUsable && isSure(left, sowing.choosesAgain() && !isRough, gain - banked, isRough)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean survivesEveryTurn(long row, int gain, boolean isRough) {
    boolean survives = isSure(row, true, gain, isRough);
    for (int hole = holes - 1; hole >= 0 && survives; hole--) {
      long firstFew = lap & (unit(hole) - 1);
      survives =
          isSure(row - seedsIn(row, hole) * unit(hole), true, gain, isRough)
              && (isRough || isSure(row + firstFew, true, gain, false));
    }
    return survives && (isRough || isSure(row + lap, false, gain, false));
  }

  /** Drops the seeds that a hole has beyond those that reach the store. */
  private long withoutSurplus(long row) {
    long kept = 0;
    for (int hole = 0; hole < holes; hole++) {
      kept += Math.min(seedsIn(row, hole), holes - hole) * unit(hole);
    }
    return kept;
  }

  /** Packs the three low bits of each of six holes together. */
  private static int indexOf(long row) {
    long pairs = row | row >>> 5;
    return (int) ((pairs & 0x3F) | (pairs >>> 10 & 0xFC0) | (pairs >>> 20 & 0x3F000));
  }
}
