package runut.games.kanoodle.tuned.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import runut.games.kanoodle.rules.Piece;

/** Weights for the empty cells, with the sums of them that each piece can cover. */
public final class Colouring {
  /** The pieces of one shape, and the cells of each placement in which that shape fits. */
  record Family(List<Piece> pieces, List<int[]> placements) {}

  /** The weight of each cell of the board. None is negative, and a covered cell has 0. */
  final int[] weights;

  /** For each piece, the sums that it can cover. Pieces of one shape follow each other. */
  final Map<Piece, BitSet> sums = new LinkedHashMap<>();

  /** The sum of all the weights. */
  final int total;

  /** Works out the sums. If pieces are {@code spare}, any of them may also cover nothing. */
  Colouring(int[] weights, List<Family> families, boolean spare) {
    this.weights = weights;
    total = Arrays.stream(weights).sum();
    for (Family family : families) {
      BitSet covered = new BitSet();
      covered.set(0, spare);
      for (int[] cells : family.placements) {
        covered.set(sum(weights, cells));
      }
      family.pieces.forEach(piece -> sums.put(piece, covered));
    }
  }

  static int sum(int[] weights, int[] cells) {
    int sum = 0;
    for (int cell : cells) {
      sum += weights[cell];
    }
    return sum;
  }

  /** Returns the most that all the pieces can cover. */
  int most() {
    return sums.values().stream().mapToInt(covered -> covered.length() - 1).sum();
  }

  /** Returns true if no choice of one sum for each piece adds up to the total. */
  boolean refutes() {
    BigInteger reached = BigInteger.ONE; // Bit n is set if the pieces so far can cover n.
    for (BitSet choices : sums.values()) {
      BigInteger before = reached;
      reached = BigInteger.ZERO;
      for (int sum = choices.nextSetBit(0); sum >= 0; sum = choices.nextSetBit(sum + 1)) {
        reached = reached.or(before.shiftLeft(sum));
      }
    }
    return !reached.testBit(total);
  }
}
