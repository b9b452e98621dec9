package runut.games.peg.tuned;

import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Throttle;
import runut.search.memory.LongArray;

/**
 * A growing list of the positions that a beam reaches after some number of jumps, each with the
 * index of its parent in the layer before.
 */
final class BeamLayer implements AutoCloseable {
  private static final int MAX_SIZE = 1 << 28;

  private final Monitor monitor;
  private final Throttle throttle;

  /**
   * Three longs for each two positions: the pegs of each, and then both parents, with that of the
   * even index in the low half.
   */
  private LongArray words;

  private int size;

  /** Creates an empty layer with room for {@code capacity} positions. */
  BeamLayer(long capacity, Monitor monitor, Throttle throttle) {
    this.monitor = monitor;
    this.throttle = throttle;
    words = new LongArray(groupOf(capacity) + 3, monitor);
  }

  private static long groupOf(long index) {
    return 3 * (index / 2);
  }

  int size() {
    return size;
  }

  long pegsAt(int index) {
    return words.get(groupOf(index) + index % 2);
  }

  int parentAt(int index) {
    return (int) (words.get(groupOf(index) + 2) >>> (index % 2 * Integer.SIZE));
  }

  void add(long pegs, int parent) {
    if (size == MAX_SIZE) {
      throw new Halt(Halt.Why.MEMORY, "its beam can be no wider");
    }
    if (groupOf(size) == words.length()) {
      try (LongArray old = words) {
        words = new LongArray(2 * old.length(), monitor);
        for (long at = 0; at < old.length(); at++) {
          words.set(at, old.get(at));
          throttle.tick();
        }
      }
    }
    set(size++, pegs, parent);
  }

  /** Stores a position and its parent at {@code index}, which must not have been set before. */
  private void set(int index, long pegs, int parent) {
    long group = groupOf(index);
    words.set(group + index % 2, pegs);
    words.set(group + 2, words.get(group + 2) | (long) parent << (index % 2 * Integer.SIZE));
  }

  /** Returns a copy in order of cost, by a counting sort, which keeps equals in their order. */
  BeamLayer sortedBy(BeamHeuristic heuristic) {
    try (LongArray costs = new LongArray(size, monitor)) {
      int maxCost = 0;
      for (int at = 0; at < size; at++) {
        costs.set(at, heuristic.of(pegsAt(at)));
        maxCost = Math.max(maxCost, (int) costs.get(at));
        throttle.tick();
      }
      int[] places = new int[maxCost + 2];
      for (int at = 0; at < size; at++) {
        places[(int) costs.get(at) + 1]++;
        throttle.tick();
      }
      for (int cost = 1; cost < places.length; cost++) {
        places[cost] += places[cost - 1];
      }
      BeamLayer sorted = new BeamLayer(size, monitor, throttle);
      sorted.size = size;
      for (int at = 0; at < size; at++) {
        sorted.set(places[(int) costs.get(at)]++, pegsAt(at), parentAt(at));
        throttle.tick();
      }
      return sorted;
    }
  }

  @Override
  public void close() {
    words.close();
  }
}
