package runut.tui;

import java.util.List;
import java.util.Optional;
import runut.game.Action;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Style;

/** One state of the screen, such as playing, watching or reading the help. */
interface Mode {
  /** What {@link #tick} returns when nothing will change by itself. */
  long IDLE = Long.MAX_VALUE;

  /** What {@link #tick} returns to get frames as fast as they can be sent. */
  long LIVE = 0;

  String title();

  Picture picture();

  /** Most important first: the last are folded away first. */
  default List<Panel> panels() {
    return List.of();
  }

  /** A few words under the picture. */
  default Line caption() {
    return Line.NONE;
  }

  /** What the bottom line says when there is no message. */
  String prompt();

  /** Its keys, in the order of the footer. */
  List<Action> actions();

  /** The game whose setup the top line names, if it is not the one on the table. */
  default Optional<History<?>> subject() {
    return Optional.empty();
  }

  /**
   * Takes in what has happened elsewhere, and returns the nanoseconds until it will look different.
   */
  default long tick(long now) {
    return IDLE;
  }

  /** Ends whatever it has running. */
  default void close() {}

  /** A mode with a search that {@code stop} ends. */
  interface Stoppable {
    void stop();
  }

  /** A mode with numbered things that {@code goto} reaches. */
  interface Numbered {
    void goTo(String number);
  }

  /** A line of text in one style. */
  record Line(String text, Style style) {
    static final Line NONE = new Line("", Style.PLAIN);
  }
}
