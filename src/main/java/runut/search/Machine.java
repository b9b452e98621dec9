package runut.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** The cores and the memory that all the jobs of a process share. Cores go to jobs in turn. */
public final class Machine {
  private final int cores;
  private final long memory;
  private final AtomicLong taken = new AtomicLong();
  private final Deque<Object> queue = new ArrayDeque<>();
  private int busyCores;

  public Machine(int cores, long memory) {
    this.cores = cores;
    this.memory = memory;
  }

  /** Every core, and the share of the heap that tables can take without starving the rest. */
  public static Machine whole() {
    Runtime runtime = Runtime.getRuntime();
    return new Machine(runtime.availableProcessors(), runtime.maxMemory() / 10 * 8);
  }

  public int cores() {
    return cores;
  }

  public long memory() {
    return memory;
  }

  /** Waits for a core, and says whether it got one before it was no longer wanted. */
  synchronized boolean takeCore(BooleanSupplier wanted) throws InterruptedException {
    Object ticket = new Object();
    queue.add(ticket);
    try {
      while (busyCores == cores || queue.peek() != ticket) {
        if (!wanted.getAsBoolean()) {
          return false;
        }
        wait();
      }
      busyCores++;
      return true;
    } finally {
      queue.remove(ticket);
      notifyAll();
    }
  }

  synchronized void leaveCore() {
    busyCores--;
    notifyAll();
  }

  /** Has those who wait ask themselves again whether they still want a core. */
  synchronized void wakeQueue() {
    notifyAll();
  }

  synchronized boolean othersWait() {
    return !queue.isEmpty();
  }

  long freeMemory() {
    return memory - taken.get();
  }

  boolean take(long bytes) {
    if (taken.addAndGet(bytes) > memory) {
      taken.addAndGet(-bytes);
      return false;
    }
    return true;
  }

  void giveBack(long bytes) {
    taken.addAndGet(-bytes);
  }
}
