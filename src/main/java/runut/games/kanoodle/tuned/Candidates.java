package runut.games.kanoodle.tuned;

import java.util.List;
import java.util.function.ToDoubleFunction;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.search.memory.Hashing;

/**
 * The matrix of an exact cover problem, and the rows of it that {@link AlgorithmX} may still
 * choose. A row is a placement. There is a column for each empty cell, and after those one for each
 * piece. A set of columns is an array of words, with 64 columns in each.
 *
 * <p>Each depth of the search keeps its rows in its own range of one stack, filtered from the range
 * of the depth before. Taking a move back therefore needs no work: the search returns to the
 * earlier range. An <em>entry</em> of the stack is the number of a row. If all the columns fit in
 * one word, it is that word instead, which saves a look-up in every inner loop.
 */
final class Candidates {
  /** The lowest count that {@link #scarcestIn} does not compare exactly. */
  private static final int MANY = 32;

  /** The columns of the rows, by word and then by row. */
  final long[][] matrix;

  /** The cell of each column that stands for one. */
  final int[] cells;

  /** The column of each piece, by its index. */
  private final int[] pieceColumns;

  /** The placement of each row. */
  final Placement[] placements;

  private final long[] stack;
  private final boolean isOneWord;

  /**
   * Finds a row from its columns, when all the columns fit in one word. This is a hash table with
   * linear probing, which holds the number of each row plus 1.
   */
  private final int[] rowsByWord;

  /**
   * The columns that are covered by the rows that the latest {@link #keep} kept, within the word
   * that it filtered on.
   */
  long covered;

  /** The number of rows in the column that {@link #scarcestIn} last returned. */
  private int fewest;

  /** Makes the matrix of some placements that fit in a position, and stacks all its rows. */
  Candidates(Position start, List<Placement> fits) {
    cells = start.emptyCells().members();
    int[] cellColumns = new int[start.board().size()];
    int columns = 0;
    for (int cell : cells) {
      cellColumns[cell] = columns++;
    }
    pieceColumns = new int[start.kit().pieces.all().size()];
    for (Piece piece : start.left()) {
      pieceColumns[piece.index()] = columns++;
    }
    placements = fits.toArray(new Placement[0]);
    isOneWord = columns <= Long.SIZE;
    matrix = new long[isOneWord ? 1 : (columns - 1) / Long.SIZE + 1][placements.length];
    stack = new long[placements.length * (start.left().size() + 1) + 1];
    rowsByWord = new int[isOneWord ? 8 * Integer.highestOneBit(placements.length) : 0];
    for (int row = 0; row < placements.length; row++) {
      addRow(row, cellColumns);
    }
  }

  private void addRow(int row, int[] cellColumns) {
    int ofPiece = columnOf(placements[row].piece);
    matrix[ofPiece / Long.SIZE][row] |= 1L << ofPiece;
    for (int cell : placements[row].cells.members()) {
      matrix[cellColumns[cell] / Long.SIZE][row] |= 1L << cellColumns[cell];
    }
    stack[row] = isOneWord ? matrix[0][row] : row;
    if (isOneWord) {
      rowsByWord[slotOf(stack[row])] = row + 1;
    }
  }

  /** Returns the slot of {@link #rowsByWord} that holds a word's row, or that is free for it. */
  private int slotOf(long columns) {
    int mask = rowsByWord.length - 1;
    int slot = (int) (Hashing.mix(columns) >>> Integer.SIZE) & mask;
    while (rowsByWord[slot] != 0 && matrix[0][rowsByWord[slot] - 1] != columns) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Returns the columns that an entry's row has in one word of the matrix. */
  private long columnsOf(long entry, long[] word) {
    return isOneWord ? entry : word[(int) entry];
  }

  /** Returns the row at an index of the stack. */
  int rowAt(int at) {
    return isOneWord ? rowsByWord[slotOf(stack[at])] - 1 : (int) stack[at];
  }

  int columnOf(Piece piece) {
    return pieceColumns[piece.index()];
  }

  /** Returns the bits of a word that stand for cells. */
  long cellBits(int word) {
    int count = cells.length - word * Long.SIZE;
    return count >= Long.SIZE ? -1 : (1L << Math.max(0, count)) - 1;
  }

  /** Returns the column of the open cell that the fewest rows of a range cover. */
  int scarcestCell(long[] open, int from, int to) {
    // Large counts are compared exactly only on a large board. On a small one they occur for just a
    // move or two, and a different choice there would change the puzzles that the seeds deal.
    return cells.length <= Long.SIZE
        ? scarcestIn(matrix[0], open[0] & cellBits(0), from, to)
        : scarcestOnLargeBoard(open, from, to);
  }

  private int scarcestOnLargeBoard(long[] open, int from, int to) {
    int best = 0;
    int bestCount = Integer.MAX_VALUE;
    for (int word = 0; word * Long.SIZE < cells.length; word++) {
      long empty = open[word] & cellBits(word);
      if (empty != 0) {
        int column = word * Long.SIZE + scarcestIn(matrix[word], empty, from, to);
        if (fewest < bestCount) {
          best = column;
          bestCount = fewest;
        }
      }
    }
    return bestCount < MANY ? best : scarcestByExactCounts(open, from, to);
  }

  /**
   * Returns the bit, within one word, of the empty cell that the fewest rows cover.
   *
   * <p>The rows are counted on all cells at once, with bit-sliced counters: each variable holds one
   * binary digit of every cell's count, and two rows are added at a time. The minimum is then found
   * from the highest digit down, by keeping the cells in which that digit is 0.
   */
  private int scarcestIn(long[] word, long empty, int from, int to) {
    int odd = (to - from) % 2;
    long ones = odd == 0 ? 0 : columnsOf(stack[from], word);
    long twos = 0;
    long fours = 0;
    long eights = 0;
    long sixteens = 0;
    long overflow = 0;
    for (int at = from + odd; at < to; at += 2) {
      long first = columnsOf(stack[at], word);
      long inJustOne = first ^ columnsOf(stack[at + 1], word);
      long carry = (first & ~inJustOne) | (ones & inJustOne);
      ones ^= inJustOne;
      twos ^= carry;
      carry &= ~twos;
      fours ^= carry;
      carry &= ~fours;
      eights ^= carry;
      carry &= ~eights;
      sixteens ^= carry;
      overflow |= carry & ~sixteens;
    }
    fewest = 0;
    long scarce = lowerDigit(lowerDigit(lowerDigit(empty, overflow), sixteens), eights);
    return Long.numberOfTrailingZeros(
        lowerDigit(lowerDigit(lowerDigit(scarce, fours), twos), ones));
  }

  /**
   * Returns the cells of {@code scarce} whose bit in {@code digits} is 0, or all of {@code scarce}
   * if there are none. The digit that the returned cells share is appended to {@link #fewest}.
   */
  private long lowerDigit(long scarce, long digits) {
    long zeros = scarce & ~digits;
    fewest = 2 * fewest + (zeros == 0 ? 1 : 0);
    return zeros == 0 ? scarce : zeros;
  }

  private int scarcestByExactCounts(long[] open, int from, int to) {
    int[] counts = new int[matrix.length * Long.SIZE];
    for (int word = 0; word < matrix.length; word++) {
      for (int at = from; at < to; at++) {
        for (long bits = columnsOf(stack[at], matrix[word]); bits != 0; bits &= bits - 1) {
          counts[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]++;
        }
      }
    }
    int best = -1;
    for (int column = 0; column < cells.length; column++) {
      if ((open[column / Long.SIZE] & 1L << column) != 0
          && (best < 0 || counts[column] < counts[best])) {
        best = column;
      }
    }
    return best;
  }

  /**
   * Moves the rows that cover {@code column} to the front of their range, and returns the index
   * after the last of them.
   */
  int partition(int column, int from, int to) {
    long[] word = matrix[column / Long.SIZE];
    long bit = 1L << column;
    int end = from;
    for (int at = from; at < to; at++) {
      long entry = stack[at];
      if ((columnsOf(entry, word) & bit) != 0) {
        stack[at] = stack[end];
        stack[end++] = entry;
      }
    }
    return end;
  }

  /** Sorts a short range by falling priority, which it asks for once for each row. */
  void sort(int from, int to, ToDoubleFunction<Placement> priority) {
    double[] keys = new double[to - from];
    for (int next = 0; next < keys.length; next++) {
      long entry = stack[from + next];
      double key = priority.applyAsDouble(placements[rowAt(from + next)]);
      int at = next;
      for (; at > 0 && keys[at - 1] < key; at--) {
        keys[at] = keys[at - 1];
        stack[from + at] = stack[from + at - 1];
      }
      keys[at] = key;
      stack[from + at] = entry;
    }
  }

  /**
   * Copies the rows of a range that cover none of the columns {@code taken}, which all lie in the
   * word with index {@code word}. Most of the search's time is spent here. It uses masks in place
   * of an {@code if}, which the processor would often mispredict.
   *
   * @param target where the copies start, which may be {@code from} itself
   * @return the index after the last copy
   */
  int keep(int word, long taken, int from, int to, int target) {
    long[] stack = this.stack;
    long[] ofRows = matrix[word];
    long union = 0;
    int end = target;
    for (int at = from; at < to; at++) {
      long entry = stack[at];
      long columns = columnsOf(entry, ofRows);
      long clash = columns & taken;
      // This mask is all ones (-1) if there is no clash, and 0 if there is one.
      long kept = (clash - 1 & ~clash) >> 63;
      stack[end] = entry;
      end -= (int) kept;
      union |= columns & kept;
    }
    covered = union;
    return end;
  }
}
