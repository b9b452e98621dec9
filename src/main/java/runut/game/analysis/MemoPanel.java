package runut.game.analysis;

import runut.game.Panel;
import runut.search.Snapshot;

/**
 * A solver's memo, or the table of its dynamic programme, as a side panel. Its weight is fixed,
 * because a painter cannot say how much it holds.
 */
public record MemoPanel(Panel panel) implements Snapshot {
  @Override
  public int weight() {
    return 32;
  }
}
