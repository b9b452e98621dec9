package runut.games.peg;

/**
 * A jump that a board allows, by hole numbers.
 *
 * @param pegs the two holes that must hold pegs, as bits
 * @param flips those and the hole landed in: the bits that the jump changes
 */
record Jump(int from, int over, int to, long pegs, long flips, String name) {
  boolean isLegal(long position) {
    return (position & flips) == pegs;
  }
}
