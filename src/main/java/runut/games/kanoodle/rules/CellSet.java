package runut.games.kanoodle.rules;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of a board's cells, with one bit for each. Most boards have at most 64 cells, so
 * the first word is held apart, and sets on those boards need no array.
 */
public final class CellSet implements Comparable<CellSet> {
  private static final long[] NO_WORDS = {};

  public static final CellSet NONE = new CellSet(0, NO_WORDS);

  private final long low;

  /** The words after the first. The last of them is never 0. */
  private final long[] high;

  private CellSet(long low, long[] high) {
    this.low = low;
    this.high = high;
  }

  public static CellSet of(int... cells) {
    int last = 0;
    for (int cell : cells) {
      last = Math.max(last, cell);
    }
    long[] words = new long[last / Long.SIZE + 1];
    for (int cell : cells) {
      words[cell / Long.SIZE] |= 1L << cell;
    }
    return ofWords(words);
  }

  /** Returns the set in which bit b of word w stands for cell 64 w + b. */
  public static CellSet ofWords(long[] words) {
    int end = words.length;
    while (end > 1 && words[end - 1] == 0) {
      end--;
    }
    return new CellSet(words[0], end == 1 ? NO_WORDS : Arrays.copyOfRange(words, 1, end));
  }

  /** Returns the number of words that hold the set, which is at least 1. */
  public int words() {
    return high.length + 1;
  }

  public long word(int index) {
    return index == 0 ? low : index <= high.length ? high[index - 1] : 0;
  }

  public boolean isEmpty() {
    return low == 0 && high.length == 0;
  }

  public int size() {
    int size = Long.bitCount(low);
    for (long word : high) {
      size += Long.bitCount(word);
    }
    return size;
  }

  public boolean has(int cell) {
    return (word(cell / Long.SIZE) & 1L << cell) != 0;
  }

  /** Returns the lowest cell of a set that is not empty. */
  public int first() {
    int index = 0;
    while (index < high.length && word(index) == 0) {
      index++;
    }
    return index * Long.SIZE + Long.numberOfTrailingZeros(word(index));
  }

  /** Returns the cells, lowest first. */
  public int[] members() {
    int[] members = new int[size()];
    int at = 0;
    for (int index = 0; index < words(); index++) {
      for (long bits = word(index); bits != 0; bits &= bits - 1) {
        members[at++] = index * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return members;
  }

  /** Returns those of the cells that pass a test. */
  public CellSet where(IntPredicate test) {
    return of(Arrays.stream(members()).filter(test).toArray());
  }

  public boolean isWithin(CellSet other) {
    long outside = low & ~other.low;
    for (int index = 0; outside == 0 && index < high.length; index++) {
      outside = high[index] & ~other.word(index + 1);
    }
    return outside == 0;
  }

  public boolean overlaps(CellSet other) {
    long shared = low & other.low;
    for (int index = 0; shared == 0 && index < high.length; index++) {
      shared = high[index] & other.word(index + 1);
    }
    return shared != 0;
  }

  public CellSet plus(CellSet other) {
    if (other.high.length == 0) {
      return new CellSet(low | other.low, high);
    }
    long[] words = new long[Math.max(words(), other.words())];
    for (int index = 0; index < words.length; index++) {
      words[index] = word(index) | other.word(index);
    }
    return ofWords(words);
  }

  public CellSet minus(CellSet other) {
    if (other.high.length == 0) {
      return new CellSet(low & ~other.low, high);
    }
    long[] words = new long[words()];
    for (int index = 0; index < words.length; index++) {
      words[index] = word(index) & ~other.word(index);
    }
    return ofWords(words);
  }

  /** Returns the cells that are in both sets. */
  public CellSet sharedWith(CellSet other) {
    return minus(minus(other));
  }

  /** Orders sets as the binary numbers that their bits spell. */
  @Override
  public int compareTo(CellSet other) {
    int index = Math.max(high.length, other.high.length);
    while (index > 0 && word(index) == other.word(index)) {
      index--;
    }
    return Long.compareUnsigned(word(index), other.word(index));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CellSet set && set.low == low && Arrays.equals(set.high, high);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(low) * 31 + Arrays.hashCode(high);
  }
}
