package runut.search;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;

/** The cores and the memory that all the jobs of a process share. */
public final class Machine {
  private final Semaphore cores;
  private final int coreCount;
  private final long memory;
  private final AtomicLong taken = new AtomicLong();

  public Machine(int cores, long memory) {
    this.cores = new Semaphore(cores, true);
    this.coreCount = cores;
    this.memory = memory;
  }

  /** Every core, and the share of the heap that tables can take without starving the rest. */
  public static Machine whole() {
    Runtime runtime = Runtime.getRuntime();
    return new Machine(runtime.availableProcessors(), runtime.maxMemory() / 10 * 8);
  }

  public int cores() {
    return coreCount;
  }

  public long memory() {
    return memory;
  }

  void takeCore() {
    cores.acquireUninterruptibly();
  }

  void leaveCore() {
    cores.release();
  }

  boolean othersWait() {
    return cores.hasQueuedThreads();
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
