package runut.search.memory;

import java.util.ArrayList;
import java.util.List;
import runut.search.Budget;

/**
 * The part of a job's memory budget that one search holds. Closing the reservation gives all of it
 * back. Several threads may share one.
 */
public final class MemoryReservation implements AutoCloseable {
  private final Budget budget;
  private final long limit;
  private final List<Slab> slabs = new ArrayList<>();
  private long held;

  public MemoryReservation(Budget budget) {
    this.budget = budget;
    limit = budget.unclaimed();
  }

  /** Returns the bytes that the budget had left when this reservation was made. */
  public long limit() {
    return limit;
  }

  /** Returns the bytes that are reserved now. */
  public synchronized long held() {
    return held;
  }

  /**
   * Reserves memory that is about to be allocated, or throws {@link TooLarge}, so that the caller
   * can try another method.
   */
  public synchronized void add(long bytes) {
    expect(bytes);
    addOrHalt(bytes);
  }

  /** Reserves memory that the search cannot do without, or throws {@link runut.search.Halt}. */
  public synchronized void addOrHalt(long bytes) {
    budget.reserve(bytes);
    held += bytes;
  }

  /** Reserves memory if the budget has it, and says whether it did. */
  public synchronized boolean tryAdd(long bytes) {
    if (!budget.tryReserve(bytes)) {
      return false;
    }
    held += bytes;
    return true;
  }

  /**
   * Allocates a slab that this reservation holds until it is closed, or throws {@link TooLarge}.
   */
  public synchronized Slab slab(int bytes) {
    expect(bytes);
    Slab slab = Slab.allocate(budget, bytes);
    slabs.add(slab);
    held += bytes;
    return slab;
  }

  /** Frees one of this reservation's slabs early. The newest slabs are found soonest. */
  public synchronized void free(Slab slab) {
    held -= slab.bytes().capacity();
    slabs.remove(slabs.lastIndexOf(slab)).close();
  }

  /** Throws {@link TooLarge} unless {@code bytes} more would fit. It reserves nothing. */
  public synchronized void expect(long bytes) {
    if (bytes > limit - held) {
      throw TooLarge.needing(held + bytes, limit);
    }
  }

  /** Gives back memory that the search no longer uses. */
  public synchronized void remove(long bytes) {
    budget.release(bytes);
    held -= bytes;
  }

  @Override
  public synchronized void close() {
    while (!slabs.isEmpty()) {
      free(slabs.get(slabs.size() - 1));
    }
    remove(held);
  }
}
