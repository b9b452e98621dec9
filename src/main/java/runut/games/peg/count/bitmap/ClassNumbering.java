package runut.games.peg.count.bitmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.solving.HoleMap;
import runut.games.peg.solving.PositionClass;

/**
 * Numbers the positions of one position class from 0, without gaps.
 *
 * <p>Within a class, the pegs on a few <em>dependent</em> holes (four on the usual boards) follow
 * from those on the other holes, which are <em>free</em>. So a position's number is simply its pegs
 * on the free holes.
 *
 * <p>A {@link BitmapLayout} is a table of 64-bit words. Its rows and columns have nothing to do
 * with the board's. Each free hole helps to choose one of three things:
 *
 * <pre>
 * bits 0 to 5      the bit in a word
 * up to 12 more    the word's column
 * the rest         the word's row
 * </pre>
 *
 * <p>The holes are divided to match:
 *
 * <ul>
 *   <li>The <em>inner</em> holes vary within a word. They are the six free holes that are jumped
 *       over least, and the dependent holes that change with them. So the name says nothing of
 *       their place on the board, where they are mostly corners.
 *   <li>The <em>column's</em> holes are free holes that change no dependent hole but inner ones.
 *   <li>The <em>row's</em> holes are all the others, free or dependent. So a row alone decides the
 *       pegs on them.
 * </ul>
 */
final class ClassNumbering {
  /** The number of holes that choose a bit in a word. */
  static final int BIT_HOLES = 6;

  static final int MAX_COLUMN_HOLES = 12;

  /** The holes, in descending order of the number of jumps that pass over them. */
  final List<Integer> middleOutwards;

  /** The inner holes that are dependent. */
  final long innerDependents;

  final long innerHoles;
  final long columnHoles;
  final long rowHoles;

  /** For each bit of a number, the holes that change with it: its own, and some dependent ones. */
  private final long[] changes;

  private final HoleMap numberOf;

  /** The position whose number is 0. */
  private final long first;

  /**
   * Creates the numbering of the class of the position {@code member}. The class must have at least
   * 64 positions.
   */
  ClassNumbering(Board board, long member) {
    int[] ranks = ranksOf(board);
    middleOutwards = Board.holesIn(board.allHoles());
    middleOutwards.sort(Comparator.comparingInt(hole -> -ranks[hole]));
    // Each vector of this basis has one free hole, its pivot, and otherwise only dependent ones.
    PositionClass basis = new PositionClass(board, hole -> ranks[hole]);
    List<Integer> free = new ArrayList<>();
    long dependent = 0;
    for (int hole : middleOutwards) {
      if (basis.vectorOf(hole) == 0) {
        dependent |= 1L << hole;
      } else {
        free.add(hole);
      }
    }
    int outerCount = free.size() - BIT_HOLES;
    // The free holes, in the order of their bits in a number.
    List<Integer> order = new ArrayList<>(free.subList(outerCount, free.size()));
    long inner = 0;
    for (int hole : order) {
      inner |= basis.vectorOf(hole);
    }
    long column = 0;
    for (int hole : free.subList(0, outerCount)) {
      boolean inColumn =
          (basis.vectorOf(hole) & dependent & ~inner) == 0
              && Long.bitCount(column) < MAX_COLUMN_HOLES;
      order.add(inColumn ? BIT_HOLES + Long.bitCount(column) : order.size(), hole);
      column |= inColumn ? 1L << hole : 0;
    }
    innerDependents = inner & dependent;
    innerHoles = inner;
    columnHoles = column;
    rowHoles = board.allHoles() ^ inner ^ column;
    changes = new long[free.size()];
    int[] bits = new int[board.holeCount()];
    Arrays.fill(bits, -1);
    for (int bit = 0; bit < changes.length; bit++) {
      bits[order.get(bit)] = bit;
      changes[bit] = basis.vectorOf(order.get(bit));
    }
    numberOf = new HoleMap(bits);
    first = member ^ changeOf(numberOf(member));
  }

  /** Returns the number of bits that the numbers of a board's positions would have. */
  static int bitsFor(Board board) {
    return board.holeCount() - PositionClass.invariantSets(board).size();
  }

  /** Returns a key for each hole that is the higher, the nearer the hole is to the middle. */
  private static int[] ranksOf(Board board) {
    // A key has three digits in base 64: the jumps over a hole, the jumps from it, and the hole.
    int[] keys = new int[board.holeCount()];
    Arrays.setAll(keys, hole -> hole);
    for (Jump jump : board.jumps()) {
      keys[jump.over()] += Long.SIZE * Long.SIZE;
      keys[jump.from()] += Long.SIZE;
    }
    return keys;
  }

  /** Returns the number of bits in a position's number. */
  int bits() {
    return changes.length;
  }

  long numberOf(long pegs) {
    return numberOf.apply(pegs);
  }

  long positionOf(long number) {
    return first ^ changeOf(number);
  }

  /** Returns the holes that change when the bits that are set in {@code number} are flipped. */
  long changeOf(long number) {
    long change = 0;
    for (; number != 0; number &= number - 1) {
      change ^= changes[Long.numberOfTrailingZeros(number)];
    }
    return change;
  }

  /**
   * Returns a value that two positions share exactly when they are in the same class. It is linear:
   * {@code classOf(a ^ b) == (classOf(a) ^ classOf(b))}.
   */
  long classOf(long pegs) {
    return pegs ^ changeOf(numberOf(pegs));
  }

  /** Returns the value of {@link #classOf} for the class that is numbered. */
  long numberedClass() {
    return first;
  }
}
