package runut.games.knight.count.exact;

import java.util.Arrays;
import runut.search.Monitor;

/**
 * Applies a stage to patterns, a whole word at a time. Each choice of edges adds a constant to the
 * number of every pattern that allows it, so one mask and one shift move a whole word.
 *
 * <p>Chunks that differ only in the slots that the stage touches form a <i>group</i>. No pattern
 * leaves its group. So groups can be processed in parallel, and a group's old counts are freed as
 * soon as it is done.
 */
final class Transition {

  /** The chunks of a group, relative to its first. */
  final int[] members;

  /**
   * For each choice, the mask of the slots that become or cease to be ends. There are two or none.
   */
  final int[] toggled;

  /**
   * For each choice, these three arrays hold what it adds to a pattern's chunk, to its word's index
   * in the whole set, and to its bit.
   */
  final int[] chunkShift;

  final int[] wordShift;
  final int[] bitShift;

  private final Patterns patterns;
  private final Stage stage;
  private final int[] choices;
  private final int[] groups;
  private final int[] bitsAfter;
  private final long[] choicesIntoWord;
  private final long[] choicesIntoChunk;

  Transition(Patterns patterns, Stage stage) {
    this.patterns = patterns;
    this.stage = stage;
    choices = stage.choices();
    toggled = new int[choices.length];
    chunkShift = new int[choices.length];
    wordShift = new int[choices.length];
    bitShift = new int[choices.length];
    bitsAfter = new int[choices.length];
    long[] choicesIntoBit = choicesInto(0, Patterns.BIT_SLOTS);
    for (int choice = 0; choice < choices.length; choice++) {
      int edges = choices[choice];
      toggled[choice] = Integer.bitCount(edges) == 1 ? edges ^ 1 << stage.leaving() : edges;
      chunkShift[choice] = shift(edges, patterns.chunkSlot, patterns.slots);
      wordShift[choice] = shift(edges, Patterns.BIT_SLOTS, patterns.slots);
      bitShift[choice] = shift(edges, 0, Patterns.BIT_SLOTS);
      for (int bit = 0; bit < Patterns.BITS; bit++) {
        bitsAfter[choice] |= (int) (choicesIntoBit[bit] >> choice & 1) << bit;
      }
    }
    choicesIntoWord = choicesInto(Patterns.BIT_SLOTS, patterns.chunkSlot);
    choicesIntoChunk = choicesInto(patterns.chunkSlot, patterns.slots);
    members = chunksVarying(stage.touched());
    groups = chunksVarying(~stage.touched());
  }

  /** Runs {@code work} on each group, which it is given as the group's first chunk. */
  void forEachGroup(Monitor monitor, boolean inParallel, Monitor.Work work) {
    if (inParallel) {
      monitor.inParallel(groups.length, (item, worker, own) -> work.run(groups[item], worker, own));
    } else {
      for (int group : groups) {
        work.run(group, 0, monitor);
      }
    }
  }

  /**
   * Returns the choices that can lead into a word of a chunk. Bit c of the result stands for choice
   * c.
   */
  long choicesLeadingTo(int chunk, int word) {
    return choicesIntoChunk[chunk] & choicesIntoWord[word];
  }

  /** Returns the patterns of word {@code at} that a choice leads to from the set {@code before}. */
  int image(int[] before, int at, int choice) {
    return Integer.rotateLeft(before[at - wordShift[choice]], bitShift[choice]) & bitsAfter[choice];
  }

  /** Adds to {@code before} the patterns that lead to those of one chunk of {@code after}. */
  void addOrigins(int[] after, int chunk, int[] before) {
    for (int word = 0, at = chunk * patterns.chunkWords; word < patterns.chunkWords; word++, at++) {
      int bits = after[at];
      if (bits != 0) {
        for (long left = choicesLeadingTo(chunk, word); left != 0; left &= left - 1) {
          int choice = Long.numberOfTrailingZeros(left);
          before[at - wordShift[choice]] |=
              Integer.rotateRight(bits & bitsAfter[choice], bitShift[choice]);
        }
      }
    }
  }

  private int shift(int edges, int fromSlot, int toSlot) {
    int shift = 0;
    for (int slot = toSlot - 1; slot >= fromSlot; slot--) {
      shift =
          3 * shift
              + (edges >> slot & 1)
              - (slot == stage.leaving() ? 2 - Integer.bitCount(edges) : 0);
    }
    return shift;
  }

  /**
   * Returns, for each combination of degrees in a range of slots, the mask of the choices that can
   * produce it.
   */
  private long[] choicesInto(int fromSlot, int toSlot) {
    long[] into = new long[Patterns.power(toSlot - fromSlot)];
    into[0] = (1L << choices.length) - 1;
    for (int slot = fromSlot, known = 1; slot < toSlot; slot++, known *= 3) {
      for (int degree = 2; degree >= 0; degree--) {
        long allowed = choicesGiving(slot, degree);
        for (int lower = 0; lower < known; lower++) {
          into[degree * known + lower] = into[lower] & allowed;
        }
      }
    }
    return into;
  }

  private long choicesGiving(int slot, int degree) {
    if ((stage.touched() >> slot & 1) == 0) {
      return -1;
    }
    long giving = 0;
    for (int choice = 0; choice < choices.length; choice++) {
      for (int before = 0; before <= 2; before++) {
        giving |= stage.degreeAfter(choices[choice], slot, before) == degree ? 1L << choice : 0;
      }
    }
    return giving;
  }

  /** Returns the chunks whose digits are 0 in every slot outside the given mask. */
  private int[] chunksVarying(int slots) {
    int[] chunks = {0};
    for (int slot = patterns.chunkSlot, step = 1; slot < patterns.slots; slot++, step *= 3) {
      if ((slots >> slot & 1) == 1) {
        int known = chunks.length;
        chunks = Arrays.copyOf(chunks, 3 * known);
        for (int at = known; at < chunks.length; at++) {
          chunks[at] = chunks[at - known] + step;
        }
      }
    }
    return chunks;
  }
}
