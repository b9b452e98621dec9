package runut.games.knight.count;

import runut.search.Budget;

/** The part of a job's memory that one search holds, all given back when it is closed. */
final class Claim implements AutoCloseable {
  private final Budget budget;
  private final long most;
  private long held;

  Claim(Budget budget) {
    this.budget = budget;
    most = budget.left();
  }

  /** What the budget had left at the start. */
  long most() {
    return most;
  }

  synchronized long held() {
    return held;
  }

  /** Claims memory that is about to be allocated. */
  synchronized void add(long bytes) {
    expect(bytes);
    budget.reserve(bytes);
    held += bytes;
  }

  /** Throws {@link TooLarge} if this much more will not fit. */
  synchronized void expect(long bytes) {
    if (bytes > most - held) {
      throw TooLarge.needing(held + bytes, most);
    }
  }

  synchronized void remove(long bytes) {
    budget.release(bytes);
    held -= bytes;
  }

  @Override
  public void close() {
    remove(held());
  }
}
