package runut.games.peg.count.bitmap;

import static runut.games.peg.count.bitmap.ClassNumbering.BIT_HOLES;

import java.util.List;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.memory.LongArray;

/**
 * The positions that jumps can reach, as a bitmap with one bit for every position of a position
 * class. From a nearly full board a third of the class can be reached. A bitmap is then smaller
 * than any list, and far quicker to fill, because a {@link BitmapSweep} makes each jump in 64
 * positions at once.
 */
public final class ReachableSet implements AutoCloseable {
  /** A board with fewer holes than this is searched as quickly by layers. */
  private static final int MIN_HOLES = 24;

  /** The most bits that a position's number may have. The bitmap then takes 32 GB. */
  private static final int MAX_BITS = 38;

  /** Each dependent hole may double the tables of a {@link BitmapJump}. */
  private static final int MAX_DEPENDENT_HOLES = 6;

  /** A position is nearly full if it has at least this number of holes for each empty one. */
  private static final int HOLES_PER_EMPTY = 6;

  /**
   * The memory that a bitmap must leave free. With a small budget, a third of the budget is enough.
   */
  private static final long SPARE_BYTES = 2L << 30;

  final BitmapLayout layout;
  final LongArray words;

  /** Creates a set of some positions of one class, for a sweep to start from. */
  ReachableSet(Board board, List<Long> starts, Monitor monitor) {
    layout = new BitmapLayout(board, new ClassNumbering(board, starts.get(0)));
    words = LongArray.zeroedInParallel(layout.words(), monitor);
    for (long start : starts) {
      long bit = bitOf(start);
      words.set(bit >>> BIT_HOLES, words.get(bit >>> BIT_HOLES) | 1L << bit);
    }
  }

  /** Returns the set of all that can be reached from some positions of one class. */
  static ReachableSet from(Board board, List<Long> starts, Monitor monitor) {
    ReachableSet set = new ReachableSet(board, starts, monitor);
    try {
      new BitmapSweep(set, board, false, monitor).run(pegCount -> {});
      return set;
    } catch (Halt halt) {
      set.close();
      throw halt;
    }
  }

  /**
   * Says whether the positions of a board can be held in a bitmap of at most {@code bytes} bytes.
   */
  public static boolean isPossibleOn(Board board, long bytes) {
    int bits = ClassNumbering.bitsFor(board);
    return bits >= BIT_HOLES
        && bits <= MAX_BITS
        && board.holeCount() - bits <= MAX_DEPENDENT_HOLES
        && (1L << bits) / Byte.SIZE <= bytes;
  }

  /**
   * Says whether a bitmap is the better way to search from a position, and leaves enough memory for
   * the search that it guides.
   */
  public static boolean suits(Position start, Monitor monitor) {
    int holes = start.board().holeCount();
    long left = monitor.memory().left();
    return holes >= MIN_HOLES
        && Long.bitCount(start.emptyHoles()) * HOLES_PER_EMPTY <= holes
        && !start.legalJumps().isEmpty()
        && hasCrossingJumps(start.board())
        && isPossibleOn(start.board(), left - Math.min(left / 3, SPARE_BYTES));
  }

  /**
   * Says whether some hole can be jumped over along two axes. If none can, the board is little more
   * than lines of holes, on which only a tiny share of a class can be reached.
   */
  private static boolean hasCrossingJumps(Board board) {
    int[] jumpsOver = new int[board.holeCount()];
    for (Jump jump : board.jumps()) {
      if (++jumpsOver[jump.over()] > 2) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the index in the bitmap of the bit for a position, which must be of the set's class.
   */
  long bitOf(long pegs) {
    long number = layout.numbering.numberOf(pegs);
    return layout.wordOf(number) * Long.SIZE | (number & (Long.SIZE - 1));
  }

  private long valueOf(long bit) {
    return words.get(bit >>> BIT_HOLES) >>> bit & 1;
  }

  /**
   * Replaces each of the first {@code count} entries of {@code bits}, which are indexes into the
   * bitmap, by the value of that bit.
   */
  void replaceByValues(long[] bits, int count) {
    for (int at = 0; at < count; at++) {
      bits[at] = valueOf(bits[at]);
    }
  }

  /** Says whether the set holds a position, which must be of its class. */
  boolean contains(long pegs) {
    return valueOf(bitOf(pegs)) != 0;
  }

  /**
   * Counts the positions whose complements are in another set. Each image counts separately. The
   * complements lie in the opposite order, so the other set is read from its end.
   */
  long countWithComplementIn(ReachableSet other, Monitor monitor) {
    long[] ours = new long[layout.places.length];
    long[] theirs = new long[ours.length];
    long count = 0;
    for (long first = 0; first < words.length(); first += ours.length) {
      words.read(first, ours, 0, ours.length);
      other.words.read(words.length() - first - ours.length, theirs, 0, ours.length);
      count += countWithMirrorIn(ours, theirs);
      monitor.work(0);
    }
    return count;
  }

  private static int countWithMirrorIn(long[] ours, long[] theirs) {
    int count = 0;
    for (int at = 0; at < ours.length; at++) {
      count += Long.bitCount(ours[at] & Long.reverse(theirs[ours.length - 1 - at]));
    }
    return count;
  }

  @Override
  public void close() {
    words.close();
  }
}
