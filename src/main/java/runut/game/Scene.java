package runut.game;

import java.util.List;
import runut.search.Snapshot;

/**
 * A solver's snapshot. Thousands are kept and few are drawn, so the parts should be lazy over a
 * copy of the solver's state.
 *
 * @param line the moves from the position searched to the one shown, which taking over plays
 * @param note the step just made, in a few words: "back from e2-e4"
 * @param panels the solver's own side panels
 */
public record Scene(Picture picture, List<String> line, String note, List<Panel> panels)
    implements Snapshot {
  /** A scene that is only a picture, such as a chart that grows. */
  public static Scene of(Picture picture) {
    return new Scene(picture, List.of(), "", List.of());
  }

  @Override
  public int weight() {
    return 32 + line.size();
  }
}
