package runut.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** Hands a machine's cores to jobs in the order in which they ask. */
final class CoreQueue {
  private final Deque<Object> tickets = new ArrayDeque<>();
  private int freeCores;

  CoreQueue(int cores) {
    freeCores = cores;
  }

  /** Waits for a core. Returns false, with no core taken, if {@code wanted} turns false first. */
  synchronized boolean takeCore(BooleanSupplier wanted) throws InterruptedException {
    Object ticket = new Object();
    tickets.add(ticket);
    try {
      while (freeCores == 0 || tickets.peek() != ticket) {
        if (!wanted.getAsBoolean()) {
          return false;
        }
        wait();
      }
      freeCores--;
      return true;
    } finally {
      tickets.remove(ticket);
      notifyAll();
    }
  }

  synchronized void leaveCore() {
    freeCores++;
    notifyAll();
  }

  /** Makes every waiting job check again whether it still wants a core. */
  synchronized void wakeQueue() {
    notifyAll();
  }

  synchronized boolean othersWait() {
    return !tickets.isEmpty();
  }
}
