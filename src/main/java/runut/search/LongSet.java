package runut.search;

import runut.search.memory.Hashing;
import runut.search.memory.LongArray;

/** A growing set of non-zero longs, for memos. Its memory counts against the job's budget. */
public final class LongSet {
  private static final int MAX_SLOTS = 1 << 30;

  private final Monitor monitor;
  private LongArray slots;
  private int size;

  public LongSet(Monitor monitor) {
    this(0, monitor);
  }

  /** Creates a set that need not grow until it holds more than {@code expected} keys. */
  @Internal
  public LongSet(long expected, Monitor monitor) {
    this.monitor = monitor;
    // A set grows when more than five eighths of its slots are taken.
    slots = new LongArray(Math.min(MAX_SLOTS, Math.max(1024, (expected / 5 + 1) * 8)), monitor);
  }

  public boolean contains(long key) {
    return slots.get(slotOf(slots, key)) != 0;
  }

  /** Adds a key and says whether it is new. Throws {@link Halt} if the set cannot grow. */
  public boolean add(long key) {
    int slot = slotOf(slots, key);
    if (slots.get(slot) != 0) {
      return false;
    }
    slots.set(slot, key);
    if (++size > slots.length() / 8 * 5) {
      grow();
    }
    return true;
  }

  public int size() {
    return size;
  }

  /** Returns the memory to the budget. The set must not be used again. */
  public void release() {
    slots.close();
  }

  private static int slotOf(LongArray slots, long key) {
    int length = (int) slots.length();
    int slot = Hashing.slot(key ^ key >>> 31, length);
    for (long held = slots.get(slot); held != 0 && held != key; held = slots.get(slot)) {
      slot = slot + 1 == length ? 0 : slot + 1;
    }
    return slot;
  }

  private void grow() {
    if (slots.length() == MAX_SLOTS) {
      throw new Halt(Halt.Why.MEMORY, "its memo is full");
    }
    LongArray grown = new LongArray(Math.min(MAX_SLOTS, 2 * slots.length()), monitor);
    Throttle throttle = new Throttle(monitor, 1 << 18);
    for (int slot = 0; slot < slots.length(); slot++) {
      long key = slots.get(slot);
      if (key != 0) {
        grown.set(slotOf(grown, key), key);
      }
      throttle.tick();
    }
    release();
    slots = grown;
  }
}
