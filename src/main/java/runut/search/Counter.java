package runut.search;

/** One of a solver's own statistics, such as memo hits. It belongs to one thread. */
public final class Counter {
  final String key;
  final String label;
  long value;

  Counter(String key, String label) {
    this.key = key;
    this.label = label;
  }

  public void add(long amount) {
    value += amount;
  }

  public void set(long value) {
    this.value = value;
  }

  public long get() {
    return value;
  }
}
