package runut.games.congklak.tuned;

import runut.games.congklak.solving.PackedRow;
import runut.games.congklak.solving.SolverBoard;

/**
 * Estimates the value of a board, to order the holes and to judge the boards at the horizon. It is
 * no part of a proof. The weights begin at 0, and {@link SelfPlay} learns them for the rules and
 * the position at hand.
 *
 * <p>The estimate is a sum of weights, one for each of these pairs of numbers on the board: the
 * seeds in two neighbouring holes of one side, the seeds in two holes that face each other, and the
 * seeds on the two sides. Such a function is known as an n-tuple network. A ninth hole counts only
 * in its side's total.
 *
 * <p>Threads share the weights without locks, as a lost change only costs a little accuracy.
 */
final class Evaluation {
  /** A hole's seeds are counted modulo 16, so a pair of holes fits a byte. */
  private static final long NIBBLES = 0x0F0F0F0F0F0F0F0FL;

  private static final int PAIR = 1 << Byte.SIZE;

  /** A side's seeds are counted modulo 64. */
  private static final int TOTALS = 1 << 12;

  /**
   * The number of weights for one mover. It is a power of two, so that an index can be masked
   * instead of checked.
   */
  private static final int WEIGHTS = 1 << 14;

  /** The weights of holes that a smaller board lacks stay 0. */
  private static final int USUAL_HOLES = 6;

  private final int holes;

  /** The shift that brings the opponent's holes, once reversed, opposite the mover's. */
  private final int facingShift;

  private final float[][] weightsBySide;

  Evaluation(SolverBoard board) {
    holes = Math.min(board.holes(), Long.BYTES);
    facingShift = Byte.SIZE * (Long.BYTES - holes);
    weightsBySide = new float[board.sides()][WEIGHTS];
  }

  /**
   * Returns whether an evaluation is worth learning for a board's rules. With relays, one seed more
   * or less sends a whole turn elsewhere, and the estimates were measured to slow the search down.
   */
  static boolean suits(SolverBoard board) {
    return !board.variant().relay();
  }

  /** Returns the number of weights that make up one estimate. */
  int terms() {
    return 3 * holes + 1;
  }

  float estimate(SolverBoard board) {
    return board.seeds() == 0
        ? 0
        : estimate(
            board.ownHoles(), board.opponentHoles(), board.ownSeeds(), board.seeds(), board.side());
  }

  /** Estimates a board that is given as two packed rows, and that has seeds. */
  float estimate(long own, long opponent, int ownSeeds, int seeds, int side) {
    float[] weights = weightsBySide[side];
    long ownPairs = neighbours(own);
    long opponentsPairs = neighbours(opponent);
    long facingPairs = facing(own, opponent);
    float sum = weights[totals(ownSeeds, seeds)];
    // The compiler unrolls the first loop, which is all that Kalah needs.
    for (int hole = 0; hole < USUAL_HOLES; hole++) {
      sum += weightsAt(hole, weights, ownPairs, opponentsPairs, facingPairs);
    }
    for (int hole = USUAL_HOLES; hole < holes; hole++) {
      sum += weightsAt(hole, weights, ownPairs, opponentsPairs, facingPairs);
    }
    return sum;
  }

  private static float weightsAt(int hole, float[] weights, long own, long opponent, long facing) {
    int mask = weights.length - 1;
    return weights[index(hole, 0, own) & mask]
        + weights[index(hole, 1, opponent) & mask]
        + weights[index(hole, 2, facing) & mask];
  }

  /** Adds an amount to each of the weights that make up a board's estimate. */
  void adjust(SolverBoard board, float amount) {
    float[] weights = weightsBySide[board.side()];
    weights[totals(board.ownSeeds(), board.seeds())] += amount;
    for (int hole = 0; hole < holes; hole++) {
      weights[index(hole, 0, neighbours(board.ownHoles()))] += amount;
      weights[index(hole, 1, neighbours(board.opponentHoles()))] += amount;
      weights[index(hole, 2, facing(board.ownHoles(), board.opponentHoles()))] += amount;
    }
  }

  /** Returns a byte for each hole, which holds its seeds and the next hole's. */
  private static long neighbours(long row) {
    return (row & NIBBLES) | (row & NIBBLES) >>> 4;
  }

  /** Returns a byte for each of the mover's holes, which holds its seeds and those it faces. */
  private long facing(long own, long opponent) {
    return (own & NIBBLES) | (Long.reverseBytes(opponent & NIBBLES) >>> facingShift) << 4;
  }

  private static int totals(int ownSeeds, int seeds) {
    return (ownSeeds & 63) << 6 | ((seeds - ownSeeds) & 63);
  }

  private static int index(int hole, int kind, long pairs) {
    return TOTALS + (3 * hole + kind) * PAIR + PackedRow.seedsIn(pairs, hole);
  }
}
