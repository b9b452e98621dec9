package runut.games.knight.count.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import runut.search.Monitor;
import runut.search.memory.MemoryReservation;

/**
 * The patterns and sizes of a sweep's tables, which are worked out from the degrees alone before
 * anything is counted. A backward pass finds the <i>viable</i> patterns, which can still be
 * completed. A forward pass then finds which of those can be reached, and that gives the size of
 * every table.
 */
final class SweepPlan {
  /** A set with fewer words than this is processed in less time than it takes to start a thread. */
  private static final int WORDS_WORTH_THREADS = 100_000;

  final Patterns patterns;
  final List<Stage> stages;

  /** For each stage, the number of states in the table after it. */
  final long[] states;

  /** The patterns after each stage from which every vertex can still get two edges. */
  final ViableSets viable;

  // The most states in any table and in any word, and the most ends in any pattern.
  long maxStates;
  int largestWord = 1;
  int maxEnds;

  private final MemoryReservation memory;
  private final Monitor monitor;

  /**
   * Makes the plan, or throws {@link runut.search.memory.TooLarge} as soon as it finds a table that
   * will not fit.
   */
  SweepPlan(VertexOrder order, MemoryReservation memory, Monitor monitor, DoubleConsumer progress) {
    this.memory = memory;
    this.monitor = monitor;
    patterns = new Patterns(order.slots());
    stages = order.stages();
    states = new long[stages.size()];
    // The count needs one set, and two arrays of that size for each of its two tables.
    memory.add(5L * Integer.BYTES * patterns.words());
    viable = new ViableSets(stages.size(), patterns, memory);
    findViable(progress);
    measure(progress);
  }

  private void findViable(DoubleConsumer progress) {
    int[] set = onlyEmptyPattern();
    int[] spare = new int[patterns.words()];
    for (int stage = stages.size() - 1; stage >= 0; stage--) {
      int[] after = set;
      int[] before = spare;
      viable.put(stage, after);
      Arrays.fill(before, 0);
      Transition transition = new Transition(patterns, stages.get(stage));
      forEachChunk(transition, chunk -> transition.addOrigins(after, chunk, before));
      set = before;
      spare = after;
      progress.accept(0.5 - 0.5 * stage / stages.size());
    }
  }

  private void measure(DoubleConsumer progress) {
    int[] reached = onlyEmptyPattern();
    int[] spare = new int[patterns.words()];
    int[] wanted = new int[patterns.words()];
    for (int stage = 0; stage < stages.size(); stage++) {
      int[] before = reached;
      int[] after = spare;
      int at = stage;
      viable.copy(stage, wanted);
      Transition transition = new Transition(patterns, stages.get(stage));
      forEachChunk(transition, chunk -> advance(at, transition, before, wanted, after, chunk));
      memory.expect(Integer.BYTES * states[stage]);
      spare = before;
      reached = after;
      progress.accept(0.5 + 0.5 * stage / stages.size());
    }
  }

  private void forEachChunk(Transition transition, IntConsumer work) {
    transition.forEachGroup(
        monitor,
        patterns.words() > WORDS_WORTH_THREADS,
        (group, worker, own) -> {
          for (int member : transition.members) {
            work.accept(group + member);
          }
          own.work(0);
        });
  }

  /** Finds the patterns of one chunk that are reached after a stage, and records their sizes. */
  private void advance(
      int stage, Transition transition, int[] before, int[] wanted, int[] after, int chunk) {
    long chunkStates = 0;
    int wordStates = 0;
    int ends = 0;
    for (int word = 0, at = chunk * patterns.chunkWords; word < patterns.chunkWords; word++, at++) {
      int bits = 0;
      if (wanted[at] != 0) {
        for (long left = transition.choicesLeadingTo(chunk, word); left != 0; left &= left - 1) {
          bits |= transition.image(before, at, Long.numberOfTrailingZeros(left));
        }
        bits &= wanted[at];
      }
      after[at] = bits;
      if (bits != 0) {
        int fewest = Patterns.fewestEnds(patterns.ends(chunk, word, 0));
        int size = Patterns.states(bits, fewest);
        chunkStates += size;
        wordStates = Math.max(wordStates, size);
        ends = Math.max(ends, Patterns.maxEnds(bits, fewest));
      }
    }
    synchronized (this) {
      states[stage] += chunkStates;
      maxStates = Math.max(maxStates, states[stage]);
      largestWord = Math.max(largestWord, wordStates);
      maxEnds = Math.max(maxEnds, ends);
    }
  }

  private int[] onlyEmptyPattern() {
    int[] set = new int[patterns.words()];
    set[0] = 1;
    return set;
  }
}
