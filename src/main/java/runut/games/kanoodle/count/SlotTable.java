package runut.games.kanoodle.count;

import java.util.List;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.Twins;

/**
 * Finds the orientations that fit at the first empty cell of a {@link Strip}, with one table
 * look-up for each byte of the window that the pieces can reach.
 *
 * <p>Each orientation of each piece has a <em>slot</em>, which is one bit of a {@code long}. If
 * there are more than 64 slots, they are split into <em>groups</em>, and all the slots of a piece
 * stay in the same group.
 */
final class SlotTable {
  private static final int BYTE_VALUES = 1 << Byte.SIZE;

  private final int groups;

  /** For each slot, all the slots of its piece. */
  final long[] siblings;

  /** For each slot, the set of its piece and that piece's twins. */
  final int[] families;

  /** The cells of each slot's orientation, in the window at its first place. */
  final long[] windows;

  /** For each group, the slots of all its pieces. */
  final long[] allSlots;

  /**
   * The index of the placement for each slot and starting place. {@link #indexOf} says where each
   * is stored.
   */
  final int[] placements;

  /** For each place and group, the slots that have a placement there. */
  private final long[] present;

  /** For each group, byte of the window and set of empty cells in it, the slots that fit there. */
  private final long[] fitting;

  /** The number of bytes of the window, after its first cell, that an orientation can reach. */
  private final int bytes;

  /** Makes the table for some placements, which must be in the order of {@link Position#fits}. */
  SlotTable(Strip strip, Twins twins, List<Placement> tried) {
    List<Piece> pieces = strip.start.kit().pieces.all();
    int[] firstSlots = new int[pieces.size()];
    long[] slotsOfPiece = new long[pieces.size()];
    int slots = 0;
    for (Piece piece : strip.start.left()) {
      int count = piece.shapes().size();
      if (slots % Long.SIZE + count > Long.SIZE) {
        slots += Long.SIZE - slots % Long.SIZE;
      }
      firstSlots[piece.index()] = slots;
      slotsOfPiece[piece.index()] = ((1L << count) - 1) << slots;
      slots += count;
    }
    groups = (slots + Long.SIZE - 1) / Long.SIZE;
    windows = new long[groups * Long.SIZE];
    siblings = new long[windows.length];
    families = new int[windows.length];
    allSlots = new long[groups];
    placements = new int[strip.length * windows.length];
    present = new long[strip.length * groups];
    long reached = 0;
    for (Placement placement : tried) {
      int slot = firstSlots[placement.piece.index()] + placement.number - 1;
      int place = strip.firstPlace(placement);
      if (windows[slot] == 0) {
        windows[slot] = strip.window(placement);
        siblings[slot] = slotsOfPiece[placement.piece.index()];
        families[slot] = twins.familyOf(placement.piece);
        allSlots[slot / Long.SIZE] |= siblings[slot];
        reached |= windows[slot];
      }
      placements[indexOf(place, slot)] = placement.index;
      present[place * groups + slot / Long.SIZE] |= 1L << slot;
    }
    bytes = (Long.SIZE - Long.numberOfLeadingZeros(reached >>> 1) + Byte.SIZE - 1) / Byte.SIZE;
    fitting = new long[groups * bytes * BYTE_VALUES];
    fillTables();
  }

  private void fillTables() {
    for (int slot = 0; slot < windows.length; slot++) {
      for (int part = 0; part < bytes; part++) {
        int needed = (int) (windows[slot] >>> (1 + part * Byte.SIZE)) & (BYTE_VALUES - 1);
        fitting[(slot / Long.SIZE * bytes + part) * BYTE_VALUES + needed] |= 1L << slot;
      }
    }
    // An orientation that fits in a set of empty cells also fits in every superset.
    for (int bit = 1; bit < BYTE_VALUES; bit <<= 1) {
      for (int at = bit; at < fitting.length; at = (at + 1) | bit) {
        fitting[at] |= fitting[at - bit];
      }
    }
  }

  int indexOf(int place, int slot) {
    return place * windows.length + slot;
  }

  /** Returns the slots of a group that fit at a place whose window has these empty cells. */
  long fitting(int group, int place, long empty) {
    long slots = present[place * groups + group];
    long rest = empty >>> 1;
    int table = group * bytes * BYTE_VALUES;
    for (long parts = bytes; parts > 0; parts--) {
      slots &= fitting[table + ((int) rest & (BYTE_VALUES - 1))];
      rest >>>= Byte.SIZE;
      table += BYTE_VALUES;
    }
    return slots;
  }
}
