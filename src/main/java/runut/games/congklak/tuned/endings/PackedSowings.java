package runut.games.congklak.tuned.endings;

import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.PackedRow;

/** Every sowing without relays or short holes, as a change to each side's {@link PackedRow}. */
public final class PackedSowings {
  /**
   * What lifting a number of seeds from a hole does, before any capture.
   *
   * @param banked the seeds that fall in the store
   * @param given the seeds that fall in the opponent's holes
   * @param choosesAgain whether the last seed falls in the store
   * @param lastHole the bits of the mover's hole from which the last seed may capture, or else 0
   * @param facingHole the bits of the opponent's hole that faces it
   * @param capturesEmpty whether it captures even if that hole is empty
   */
  public record Sowing(
      long ownChange,
      long opponentsChange,
      int banked,
      int given,
      boolean choosesAgain,
      long lastHole,
      long facingHole,
      boolean capturesEmpty) {
    /** Returns whether the last seed lies alone in a hole from which it may capture. */
    public boolean mayCapture(long ownAfter) {
      return lastHole != 0 && (ownAfter & lastHole) == Long.lowestOneBit(lastHole);
    }

    public boolean captures(long ownAfter, long opponentAfter) {
      return mayCapture(ownAfter) && (capturesEmpty || (opponentAfter & facingHole) != 0);
    }
  }

  private static final long HOLE = 0xFF;

  private final Sowing[] sowings;

  PackedSowings(Variant variant) {
    sowings = new Sowing[(Variant.MAX_SEEDS + 1) * Long.BYTES];
    for (int hole = 0; hole < variant.holes(); hole++) {
      tabulate(variant, hole);
    }
  }

  /** The hand's cells are the mover's holes from 0, then the store, then the opponent's holes. */
  private void tabulate(Variant variant, int hole) {
    int holes = variant.holes();
    long own = 0;
    long opponent = 0;
    int banked = 0;
    int given = 0;
    for (int hand = 1; hand <= Variant.MAX_SEEDS; hand++) {
      int cell = (hole + hand) % (2 * holes + 1);
      own -= PackedRow.unit(hole);
      if (cell < holes) {
        own += PackedRow.unit(cell);
      } else if (cell == holes) {
        banked++;
      } else {
        opponent += PackedRow.unit(cell - holes - 1);
        given++;
      }
      boolean mayCapture = cell < holes && variant.capture().applies(1, banked > 0);
      sowings[hand * Long.BYTES + hole] =
          new Sowing(
              own,
              opponent,
              banked,
              given,
              cell == holes,
              mayCapture ? HOLE * PackedRow.unit(cell) : 0,
              mayCapture ? HOLE * PackedRow.unit(holes - 1 - cell) : 0,
              variant.capture().applies(0, banked > 0));
    }
  }

  public Sowing of(int hole, int hand) {
    return sowings[hand * Long.BYTES + hole];
  }
}
