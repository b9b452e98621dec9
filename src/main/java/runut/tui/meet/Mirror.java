package runut.tui.meet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.Advice;
import runut.game.Game;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.View;
import runut.game.play.Seating;
import runut.store.Saved;
import runut.tui.modes.PlayMode;
import runut.tui.panels.MoveList;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.watch.Exhibit;
import runut.tui.watch.SearchDisplay;

/** Draws another player's exhibits for a watcher. Each kind of game needs a mirror of its own. */
final class Mirror<P> {
  private static final View.Controls NO_CONTROLS =
      new View.Controls() {
        @Override
        public void play(String move) {}

        @Override
        public void say(String message) {}

        @Override
        public void open(String title, Picture page) {}
      };

  private final ModeHost host;
  private final View<P> view;
  private Exhibit.Play<P> play;
  private Exhibit.@Nullable Work<P> work;
  private @Nullable SearchDisplay search;
  private boolean animating;

  Mirror(ModeHost host, History<P> game) {
    this.host = host;
    play = at(game);
    view =
        game.game()
            .seating()
            .map(seating -> seating.newView(() -> play.viewpoint()))
            .orElseGet(game.game()::newView);
    host.settings().restore(view);
    view.reset(game.position());
  }

  private static <P> Exhibit.Play<P> at(History<P> game) {
    return new Exhibit.Play<>(
        game, game.game().rules().status(game.position()), Seating.Viewpoint.ONLOOKER);
  }

  /** Returns this mirror if it draws that kind of game. */
  @SuppressWarnings("unchecked") // The same game has the same type of position.
  <Q> Optional<Mirror<Q>> ifOf(Game<Q> other) {
    return other.equals(game().game()) ? Optional.of((Mirror<Q>) this) : Optional.empty();
  }

  /** Shows a game in play, and says whether a move is being animated. */
  boolean show(Exhibit.Play<P> next, long now) {
    History<P> before = game();
    History<P> after = next.history();
    play = next;
    work = null;
    search = null;
    if (!after.equals(before)) {
      if (after.canUndo() && after.undo().position().equals(before.position())) {
        History.Entry<P> last = after.latest(1).get(0);
        view.moved(last.before(), last.move(), last.after());
      } else {
        view.reset(after.position());
      }
    }
    animating = view.animate(now);
    return animating;
  }

  /** Shows a search or its result. */
  void show(Exhibit.Work<P> next, long now) {
    if (work == null || !next.start().equals(game())) {
      play = at(next.start());
      view.reset(game().position());
    }
    work = next;
    animating = false;
    SearchDisplay.State state = next.search();
    search = state == null ? null : SearchDisplay.following(search, host, state, now);
  }

  History<P> game() {
    return play.history();
  }

  Optional<SearchDisplay> search() {
    return Optional.ofNullable(search);
  }

  Exhibit.Heading heading() {
    return work != null
        ? work.heading()
        : new Exhibit.Heading(
            "Board", "", animating ? Mode.Line.NONE : PlayMode.captionOf(play.status()));
  }

  String words() {
    return work == null ? "" : work.words();
  }

  Picture picture() {
    if (work != null) {
      return work.picture().apply(view);
    }
    // A watcher must see no cursor. The view of a game for two hides it from onlookers itself.
    // Other games are drawn as a still picture, which has no cursor.
    return animating || game().game().seating().isPresent()
        ? view.picture(game().position(), Advice.NONE, NO_CONTROLS)
        : Exhibit.stillOf(game()).apply(view);
  }

  List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    if (work == null) {
      panels.addAll(view.panels(game().position()));
      panels.add(MoveList.of(animating ? game().undo() : game()));
    } else {
      panels.addAll(work.panels());
      search().ifPresent(display -> panels.addAll(display.panels(display::treePanel)));
    }
    return panels;
  }

  List<Action> displayActions() {
    return search == null ? view.displayActions() : List.of();
  }

  /** Returns a task that copies the game up to the position shown now. Any thread may run it. */
  Supplier<Saved<P>> copier() {
    History<P> shown = game();
    Supplier<History<P>> reached = work == null ? () -> shown : work.reached();
    return () -> new Saved<>(publicPartOf(reached.get()), 0);
  }

  /** Returns the game without its undone moves and without any move that is still hidden. */
  private static <P> History<P> publicPartOf(History<P> game) {
    boolean hidden =
        game.game().seating().filter(seating -> seating.hidesLastMove(game.position())).isPresent();
    History<P> seen = hidden ? game.rewindTo(game.length() - 1) : game;
    return seen.canRedo()
        ? History.of(game.game(), game.start()).playActions(seen.actions())
        : seen;
  }
}
