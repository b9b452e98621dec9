package runut.games.kanoodle;

/** Sets of cells, as bits. */
final class Bits {
  private Bits() {}

  /** The members of a set, lowest first. */
  static int[] of(long set) {
    int[] members = new int[Long.bitCount(set)];
    for (int at = 0; set != 0; set &= set - 1) {
      members[at++] = Long.numberOfTrailingZeros(set);
    }
    return members;
  }

  static boolean has(long set, int member) {
    return (set >>> member & 1) != 0;
  }
}
