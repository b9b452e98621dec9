package runut.games.peg;

import java.util.List;
import runut.search.Budget;
import runut.search.Halt;
import runut.search.Monitor;

/**
 * One thread's table, in which the positions of one block are gathered and their duplicates merged.
 * Nearly all the time of a sweep is spent here. Positions pass through in batches, by loops that
 * each do one thing and have no branch that is hard to predict.
 */
final class Gatherer {
  private static final int BATCH = 1024;
  private static final int LEAST_SLOTS = 4 * BATCH;
  private static final int MOST_SLOTS = 1 << 30;
  private static final int BYTES_A_SLOT = 2 * Long.BYTES + Integer.BYTES / 2;
  private static final int READS_BETWEEN_REPORTS = 1 << 18;

  private final Blocks blocks;
  private final Budget budget;

  /** The places in the source of the positions that have the jump, and their children. */
  private final int[] parents = new int[BATCH + 1];

  private final long[] children = new long[BATCH];

  /** An open hash table, of which only the slots up to {@code mask} are in use; 0 is empty. */
  private long[] keys = {};

  private long[] ways = {};
  private int mask;

  /**
   * The slots that are taken, in the order of arrival, which does not depend on the table's size.
   */
  private int[] taken = {};

  private int size;
  private long reads;
  private long nodes;

  Gatherer(Blocks blocks, Budget budget) {
    this.blocks = blocks;
    this.budget = budget;
  }

  /** Gathers the positions of a block that are one jump on from a level. */
  void gather(Level from, int block, Monitor monitor) {
    clear();
    List<Blocks.Route> routes = blocks.routesInto(block);
    int largest = 0;
    for (Blocks.Route route : routes) {
      largest = Math.max(largest, from.positions(route.source()).length);
    }
    useSlots(Math.max(LEAST_SLOTS, Integer.highestOneBit(largest) * 4L));
    for (Blocks.Route route : routes) {
      int length = from.positions(route.source()).length;
      for (int start = 0; start < length; start += BATCH) {
        follow(route, from, start, Math.min(length, start + BATCH), block);
        if (reads > READS_BETWEEN_REPORTS) {
          report(monitor);
        }
      }
    }
  }

  /** Tells the monitor of the jumps made since the last report. */
  void report(Monitor monitor) {
    long made = nodes;
    nodes = 0;
    reads = 0;
    monitor.work(made);
  }

  private void follow(Blocks.Route route, Level from, int start, int end, int block) {
    long[] source = from.positions(route.source());
    int count = select(source, start, end, route.end(), route.middle(), route.otherEnd());
    jump(source, count, route.flips());
    HoleMap turn = route.turn();
    if (turn != null) {
      turn(count, turn);
    }
    if (!blocks.keepers(block).isEmpty()) {
      takeLeast(count, blocks.keepers(block));
    }
    if (2L * (size + count) > mask) {
      grow();
    }
    if (from.isCounted()) {
      insertCounted(count, from.ways(route.source()));
    } else {
      insert(count);
    }
    reads += end - start;
    nodes += count;
  }

  private int select(long[] source, int start, int end, int oneEnd, int middle, int otherEnd) {
    int count = 0;
    for (int at = start; at < end; at++) {
      long pegs = source[at];
      parents[count] = at;
      count += (int) (pegs >>> middle & (pegs >>> oneEnd ^ pegs >>> otherEnd)) & 1;
    }
    return count;
  }

  private void jump(long[] source, int count, long flips) {
    for (int at = 0; at < count; at++) {
      children[at] = source[parents[at]] ^ flips;
    }
  }

  private void turn(int count, HoleMap turn) {
    for (int at = 0; at < count; at++) {
      children[at] = turn.apply(children[at]);
    }
  }

  /** Taking the keepers in turn would not do: each must be applied to the same position. */
  private void takeLeast(int count, List<HoleMap> keepers) {
    for (int at = 0; at < count; at++) {
      long least = children[at];
      for (int keeper = 0; keeper < keepers.size(); keeper++) {
        least = Math.min(least, keepers.get(keeper).apply(children[at]));
      }
      children[at] = least;
    }
  }

  private void insert(int count) {
    int filled = size;
    for (int at = 0; at < count; at++) {
      int slot = slotOf(children[at]);
      taken[filled] = slot;
      filled += isEmpty(keys[slot]);
      keys[slot] = children[at];
    }
    size = filled;
  }

  private void insertCounted(int count, long[] sourceWays) {
    int filled = size;
    for (int at = 0; at < count; at++) {
      int slot = slotOf(children[at]);
      taken[filled] = slot;
      filled += isEmpty(keys[slot]);
      keys[slot] = children[at];
      ways[slot] += sourceWays[parents[at]];
    }
    size = filled;
  }

  /** 1 for 0, and 0 for any other key. */
  private static int isEmpty(long key) {
    return Long.numberOfLeadingZeros(key) >>> 6;
  }

  /** The slot that holds a position, or the empty one where it belongs. */
  private int slotOf(long pegs) {
    int slot = (int) ((pegs * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while ((isEmpty(keys[slot]) | isEmpty(keys[slot] ^ pegs)) == 0) {
      slot = slot + 1 & mask;
    }
    return slot;
  }

  private void grow() {
    long[] heldKeys = new long[size];
    long[] heldWays = new long[size];
    copyTo(heldKeys, heldWays);
    clear();
    useSlots(2L * (mask + 1));
    for (; size < heldKeys.length; size++) {
      int slot = slotOf(heldKeys[size]);
      taken[size] = slot;
      keys[slot] = heldKeys[size];
      ways[slot] = heldWays[size];
    }
  }

  private void useSlots(long slots) {
    if (slots > MOST_SLOTS) {
      throw new Halt(Halt.Why.MEMORY, "its tables are full");
    }
    if (slots > keys.length) {
      budget.reserve((slots - keys.length) * BYTES_A_SLOT);
      keys = new long[(int) slots];
      ways = new long[keys.length];
      taken = new int[keys.length / 2 + 1];
    }
    mask = (int) slots - 1;
  }

  private void clear() {
    for (int at = 0; at < size; at++) {
      keys[taken[at]] = 0;
      ways[taken[at]] = 0;
    }
    size = 0;
  }

  int size() {
    return size;
  }

  /** Copies the positions out, and as many of their ways as there is room for. */
  void copyTo(long[] positions, long[] theirWays) {
    for (int at = 0; at < size; at++) {
      positions[at] = keys[taken[at]];
    }
    for (int at = 0; at < theirWays.length; at++) {
      theirWays[at] = ways[taken[at]];
    }
  }

  boolean contains(long stored) {
    return keys[slotOf(stored)] != 0;
  }

  long waysTo(long stored) {
    return ways[slotOf(stored)];
  }

  /** Returns the table's memory. */
  void release() {
    budget.release((long) keys.length * BYTES_A_SLOT);
  }
}
