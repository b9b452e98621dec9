package runut.tui.watch;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Status;
import runut.game.View;
import runut.game.play.Seating;
import runut.tui.session.Mode;

/**
 * What a shared screen lets its watchers see. It is immutable and holds no cursor, click, message
 * or file name. Each watcher draws it on their own thread, with a view of their own and for their
 * own size of screen.
 */
public sealed interface Exhibit {
  /** An empty exhibit, shown until both players of a game for two agree to share it. */
  record Withheld() implements Exhibit {}

  /** A game being played. */
  record Play<P>(History<P> history, Status status, Seating.Viewpoint viewpoint)
      implements Exhibit {}

  /**
   * A search, or what it found.
   *
   * @param start the game that is being searched
   * @param words a sentence about the step that is shown; may be empty
   * @param picture draws the board with the watcher's view
   * @param reached builds the game up to the position shown, which may take long
   * @param panels the panels to show before those of the search
   * @param search the state of the search, or null once its result is shown
   */
  record Work<P>(
      History<P> start,
      Heading heading,
      String words,
      Function<View<P>, Picture> picture,
      Supplier<History<P>> reached,
      List<Panel> panels,
      SearchDisplay.@Nullable State search)
      implements Exhibit {
    /** Creates the exhibit of a mode that shows no search at work. */
    Work(
        Mode mode,
        History<P> start,
        Function<View<P>, Picture> picture,
        Supplier<History<P>> reached,
        List<Panel> panels) {
      this(start, Heading.of(mode), "", picture, reached, panels, null);
    }
  }

  /** The words on the frame round a picture. */
  record Heading(String title, String note, Mode.Line caption) {
    static Heading of(Mode mode) {
      return new Heading(mode.title(), mode.note(), mode.caption());
    }
  }

  /** Returns a drawing of a game's position, with its last move marked. */
  static <P> Function<View<P>, Picture> stillOf(History<P> game) {
    return view ->
        view.still(game.position(), game.canUndo() ? game.latest(1).get(0).move() : null);
  }

  /** Returns the exhibit of a mode about a game, whose picture and panels any thread may paint. */
  static <P> Exhibit of(Mode mode, History<P> game) {
    Picture picture = mode.picture();
    return new Work<>(mode, game, view -> picture, () -> game, mode.panels());
  }
}
