package runut.tui.meet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Style;
import runut.tui.lobby.Visit;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.watch.Exhibit;
import runut.tui.watch.SearchDisplay;

/** Watching another player's shared screen. No key here reaches that player. */
final class FollowMode extends Mode implements Mode.Stoppable {
  private final Visit own;
  private final Visit watched;

  /** Null while the player shows nothing. */
  private @Nullable Mirror<?> mirror;

  FollowMode(ModeHost host, Visit own, Visit watched) {
    super(host, "");
    this.own = own;
    this.watched = watched;
    own.watch(watched);
  }

  private String name() {
    return own.lobby().names().marked(watched.person());
  }

  private Optional<Mirror<?>> mirror() {
    return Optional.ofNullable(mirror);
  }

  @Override
  public long tick(long now) {
    if (!own.isWatching(watched)) {
      leave();
      host.say(name() + " is no longer sharing. Your own game is as it was.");
      return IDLE;
    }
    Exhibit exhibit = watched.exhibit();
    if (exhibit instanceof Exhibit.Play<?> play) {
      return show(play, now);
    }
    if (exhibit instanceof Exhibit.Work<?> work) {
      show(work, now);
    } else {
      mirror = null;
    }
    return IDLE;
  }

  private <P> long show(Exhibit.Play<P> play, long now) {
    return mirrorOf(play.history()).show(play, now) ? LIVE : IDLE;
  }

  private <P> void show(Exhibit.Work<P> work, long now) {
    mirrorOf(work.start()).show(work, now);
  }

  private <P> Mirror<P> mirrorOf(History<P> game) {
    Mirror<P> next =
        mirror().flatMap(old -> old.ifOf(game.game())).orElseGet(() -> new Mirror<>(host, game));
    mirror = next;
    return next;
  }

  @Override
  public Optional<History<?>> subject() {
    return mirror().map(Mirror::game);
  }

  @Override
  public String title() {
    return name() + mirror().map(shown -> ": " + shown.heading().title()).orElse("");
  }

  @Override
  public String note() {
    return mirror().map(shown -> shown.heading().note()).orElse("");
  }

  @Override
  public Line caption() {
    return mirror().map(shown -> shown.heading().caption()).orElse(Line.NONE);
  }

  @Override
  public Picture picture() {
    String why = "A game for two is shown only if both players share.";
    return mirror()
        .map(Mirror::picture)
        .orElseGet(() -> Picture.of(30, 2, canvas -> canvas.paragraph(0, why, Style.MUTED)));
  }

  @Override
  public List<Panel> panels() {
    return mirror().map(Mirror::panels).orElse(List.of());
  }

  @Override
  public List<Panel> innerPanels() {
    return search().map(display -> display.innerPanels(display::treePanel)).orElse(List.of());
  }

  private Optional<SearchDisplay> search() {
    return mirror().flatMap(Mirror::search);
  }

  @Override
  public int promptRows() {
    return search().map(SearchDisplay::promptRows).orElse(1);
  }

  @Override
  public String prompt() {
    return mirror()
        .map(Mirror::words)
        .filter(words -> !words.isEmpty())
        .orElse("You are watching " + name() + ".");
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    actions.add(
        Action.of("t", "take a copy", "Play on alone from the position shown", this::takeCopy)
            .refusedIf(mirror == null, "there is no position to take"));
    search().ifPresent(display -> actions.add(display.turnPage()));
    mirror().ifPresent(shown -> actions.addAll(shown.displayActions()));
    actions.add(Action.of("Esc", "stop watching", "Go back to your own game", this::leave));
    return actions;
  }

  private void takeCopy() {
    String message = "This copy is yours; " + name() + " does not see it.";
    host.inBackground(
        "Copying the game",
        mirror().orElseThrow().copier(),
        copy -> host.sessions().openUnique(copy, message));
  }

  @Override
  public void close() {
    own.watch(null);
  }
}
