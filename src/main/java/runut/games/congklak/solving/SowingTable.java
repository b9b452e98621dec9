package runut.games.congklak.solving;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import runut.games.congklak.rules.Capture;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;

/**
 * A table from which {@link SolverBoard} reads how the board changes under a variant's rules when
 * one player lifts any number of seeds from any hole and drops them all. A sowing is then three
 * additions, however many seeds it has and whichever holes it skips.
 *
 * <p>A board is three words of eight <em>lanes</em>, which are a byte each:
 *
 * <pre>
 * word      lanes  holds
 * own       0-7    the mover's holes 1 to 8
 * opponent  8-15   the opponent's holes 1 to 8
 * rest      16     the mover's hole 9
 * rest      17     the opponent's hole 9
 * rest      18     the seeds that the mover's latest sowing has banked
 * rest      19     how many of those fell in the store
 * </pre>
 *
 * <p>A seed that falls in a ngacang hole is as good as banked, so it is added to lane 18, and the
 * lane of a short hole is always 0.
 */
final class SowingTable {
  private static final int OWN_NINTH = 16;
  private static final int OPPONENTS_NINTH = 17;
  static final int BANKED = 18;
  private static final int LAPS = 19;

  /**
   * The codes that stand in for a last lane when the last seed falls in the store or in a ngacang
   * hole.
   */
  static final int IN_STORE = BANKED;

  private static final int IN_NGACANG = BANKED + 1;

  /**
   * The length of an entry, which holds the change to each of the three words and then the lane at
   * which the sowing ends.
   */
  private static final int ENTRY = 4;

  final Variant variant;
  final int holes;
  final boolean relay;
  final Capture capture;
  final boolean endsOnEmptySide;

  /** The table of the other player. It is this one if neither has short holes. */
  final SowingTable other;

  /** 1 for North on a board where the players' holes differ, and otherwise 0. */
  final int side;

  final long[] entries;
  private final Seat seat;
  private final int maxHand;

  /** For each of the mover's holes, the lane of the hole that faces it. Every other lane has -1. */
  final int[] facing = new int[IN_NGACANG + 1];

  /** Makes the tables for a position and all that can follow it in its round. */
  SowingTable(Position position) {
    this(position.variant(), position.allSeeds(), null);
  }

  /** Makes South's table if {@code south} is null, and otherwise North's. */
  private SowingTable(Variant variant, int maxHand, @Nullable SowingTable south) {
    this.variant = variant;
    this.maxHand = maxHand;
    seat = south == null ? Seat.SOUTH : Seat.NORTH;
    side = south == null ? 0 : 1;
    holes = variant.holes();
    relay = variant.relay();
    capture = variant.capture();
    endsOnEmptySide = variant.endsOnEmptySide();
    entries = new long[entry(0, maxHand + 1)];
    Arrays.fill(facing, -1);
    for (int hole = 0; hole < holes; hole++) {
      facing[ownLane(hole)] = opponentsLane(holes - 1 - hole);
    }
    for (int cell = 0; cell < variant.cells(); cell++) {
      if (variant.isOpen(cell)) {
        tabulate(cell);
      }
    }
    if (south != null) {
      other = south;
    } else {
      other = variant.shortHoles().isEmpty() ? this : new SowingTable(variant, maxHand, this);
    }
  }

  /**
   * Fills in the entries for sowings from the cell {@code from}. Each entry extends the previous
   * one by one more seed.
   */
  private void tabulate(int from) {
    long[] change = new long[ENTRY];
    int source = laneOf(from);
    int cell = from;
    for (int hand = 1; hand <= maxHand; hand++) {
      cell = variant.next(seat, cell);
      int end = laneOf(cell);
      int target = Math.min(end, BANKED);
      change[source / Long.BYTES] -= unit(source);
      change[target / Long.BYTES] += unit(target);
      change[LAPS / Long.BYTES] += end == IN_STORE ? unit(LAPS) : 0;
      change[ENTRY - 1] = end;
      System.arraycopy(change, 0, entries, entry(source, hand), ENTRY);
    }
  }

  private int laneOf(int cell) {
    if (!variant.isOpen(cell)) {
      return variant.isStore(cell) ? IN_STORE : IN_NGACANG;
    }
    int hole = variant.hole(cell);
    return variant.owner(cell) == seat ? ownLane(hole) : opponentsLane(hole);
  }

  /** Returns the table for this player's moves. */
  SowingTable of(Seat mover) {
    return mover == seat ? this : other;
  }

  static int entry(int lane, int hand) {
    return (hand * BANKED + lane) * ENTRY;
  }

  static int ownLane(int hole) {
    return hole < Long.BYTES ? hole : OWN_NINTH;
  }

  static int opponentsLane(int hole) {
    return hole < Long.BYTES ? Long.BYTES + hole : OPPONENTS_NINTH;
  }

  /** Returns one seed in a lane, as a change to the lane's word. */
  private static long unit(int lane) {
    return PackedRow.unit(lane % Long.BYTES);
  }
}
