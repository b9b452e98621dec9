package runut.tui.watch;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import runut.game.Action;
import runut.game.History;
import runut.game.Text;
import runut.store.Saved;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.PlayerView;

/**
 * A mode about a search or what it found. Those who watch a shared screen see the topmost such
 * mode, even while another covers it.
 */
public abstract class StudyMode<P> extends Mode {
  /** The game that is searched. */
  final History<P> start;

  StudyMode(ModeHost host, String title, History<P> start) {
    super(host, title);
    this.start = start;
  }

  @Override
  public Optional<History<?>> subject() {
    return Optional.of(start);
  }

  public abstract Exhibit exhibit();

  /** Returns the key that plays on from the position shown, which {@code reached} builds. */
  Action takeOver(Supplier<History<P>> reached) {
    return Action.of("t", "take over", "Play on from the position shown", () -> adopt(reached));
  }

  /**
   * Lets the player go on from a position that the search reached. If the search began at the game
   * being played, its moves are added to that game as one action.
   */
  void adopt(Supplier<History<P>> reached) {
    host.inBackground("Making the moves", reached, this::goOnFrom);
  }

  private void goOnFrom(History<P> end) {
    int made = end.length() - start.length();
    String message =
        Text.count(made, "move") + " made; u takes " + (made == 1 ? "it" : "them") + " back.";
    Optional<PlayerView<P>> player = host.current().holding(start);
    if (player.isPresent()) {
      player.get().adopt(end);
      host.backToPlay();
      host.say(message);
    } else {
      host.sessions().openUnique(new Saved<>(end, 0, made, List.of()), message);
    }
  }
}
