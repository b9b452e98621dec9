package runut.search;

import org.jspecify.annotations.Nullable;

/** What a watcher sees of one moment of a search. */
public record Frame(Step step, Stats stats, @Nullable Snapshot snapshot) {
  static final Frame START = new Frame(Step.WORK, Stats.NONE, null);

  int weight() {
    return snapshot == null ? 1 : snapshot.weight();
  }
}
