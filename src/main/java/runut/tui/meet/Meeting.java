package runut.tui.meet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Style;
import runut.game.play.Seating;
import runut.tui.lobby.Invitation;
import runut.tui.lobby.Lobby;
import runut.tui.lobby.Person;
import runut.tui.lobby.Table;
import runut.tui.lobby.Visit;
import runut.tui.modes.ProofMode;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.PlayerView;
import runut.tui.watch.Exhibit;
import runut.tui.watch.StudyMode;

/**
 * Joins one screen to the lobby of its server. It belongs to that screen's thread.
 *
 * <p>An invitation never changes what a key of this player means. It shows as a message and a
 * badge, and waits to be answered.
 */
public final class Meeting implements AutoCloseable {
  private final ModeHost host;
  private final Visit visit;
  private final Lobby lobby;
  private final FinishedGames finished;
  private @Nullable TableSeat<?> seat;

  /** The invitation that this player has been shown, which is the one that they answer. */
  private Optional<Invitation> invitation = Optional.empty();

  /**
   * The person whom this player has invited. It is cleared once the player does anything but wait.
   */
  private @Nullable Person awaited;

  public Meeting(ModeHost host, Visit visit) {
    this.host = host;
    this.visit = visit;
    lobby = visit.lobby();
    finished = new FinishedGames(host, visit.person());
    visit.listen(host.wake());
  }

  Lobby lobby() {
    return lobby;
  }

  Visit visit() {
    return visit;
  }

  Person me() {
    return visit.person();
  }

  Optional<Invitation> invitation() {
    return invitation;
  }

  boolean isInvitedBy(Person other) {
    return invitation.filter(offer -> offer.from().equals(other)).isPresent();
  }

  /** Returns the player's seat, if the game in front is a game for two. */
  Optional<TableSeat<?>> seat() {
    return Optional.<TableSeat<?>>ofNullable(seat).filter(TableSeat::isInFront);
  }

  /** Returns the names that can be invited or watched, for completion. */
  public List<String> names() {
    return lobby.knownTo(me()).stream().map(lobby.names()::of).toList();
  }

  /**
   * Opens one of the player's games for two, if they have any. An unfinished game is preferred,
   * then one whose opponent is here, and then one in which it is the player's move.
   */
  public void comeBack() {
    Table<?> best = null;
    for (Table<?> table : lobby.gamesOf(me())) {
      best = best == null || urgency(table) >= urgency(best) ? table : best;
    }
    if (best != null) {
      sit(best);
    }
  }

  private int urgency(Table<?> table) {
    return (table.isOver() ? 0 : 4)
        + (lobby.presence().isHere(table.opponentOf(me())) ? 2 : 0)
        + (table.awaits(me()) ? 1 : 0);
  }

  <P> void sit(Table<P> table) {
    awaited = null;
    seat = new TableSeat<>(this, host, table);
  }

  void invite(Person other, History<?> start, int ownSeat) {
    Optional<Table<?>> agreed = lobby.invite(me(), other, start, ownSeat);
    if (agreed.isPresent()) {
      sit(agreed.get());
    } else {
      awaited = other;
      host.say("You have invited " + lobby.names().of(other) + "; :decline takes that back.");
    }
  }

  void accept(Invitation offer) {
    sit(lobby.accept(offer));
  }

  void watch(Person other) {
    String name = lobby.names().of(other);
    Visit screen =
        lobby
            .presence()
            .sharedScreenOf(other)
            .orElseThrow(() -> new BadInput("you can watch " + name + " once they say :share on"));
    host.backToPlay();
    host.push(new FollowMode(host, visit, screen));
  }

  /** Notes a key or a click, before it is acted on. */
  public void noteInput() {
    visit.noteKey();
    if (!(host.mode() instanceof WhoMode)) {
      awaited = null;
    }
  }

  /** Applies what other players have done. It is called before the modes' ticks. */
  public void receive() {
    visit.takeNews().ifPresent(host::say);
    invitation = lobby.invitationTo(me());
    Optional<Table<?>> accepted =
        Optional.ofNullable(awaited).flatMap(other -> lobby.gameOf(me(), other));
    if (accepted.isPresent()) {
      sit(accepted.get());
      host.say(lobby.names().of(accepted.get().opponentOf(me())) + " has accepted.");
    }
  }

  /**
   * Shows the watchers what has changed, and saves finished games. It is called after the modes'
   * ticks.
   */
  public void publish() {
    Optional<TableSeat<?>> seated = seat();
    seated.ifPresent(TableSeat::tick);
    if (visit.isShared()) {
      if (isWithheld()) {
        visit.publish(new Exhibit.Withheld(), null);
      } else {
        visit.publish(exhibitOf(host.current()), seated.map(TableSeat::table).orElse(null));
      }
    }
    if (!host.current().isAnimating()) {
      lobby.gamesOf(me()).forEach(finished::keepIfOver);
    }
  }

  private <P> Exhibit exhibitOf(PlayerView<P> player) {
    History<P> game = player.history();
    return host.find(StudyMode.class)
        .map(study -> study.exhibit())
        .or(() -> host.find(ProofMode.class).map(proof -> Exhibit.of(proof, game)))
        .or(() -> seat().map(TableSeat::exhibit))
        .orElseGet(() -> new Exhibit.Play<>(game, player.status(), Seating.Viewpoint.ONLOOKER));
  }

  private boolean isWithheld() {
    return seat().filter(own -> !own.isSharedByOpponent()).isPresent();
  }

  /** Returns what the screen must say in every mode, the most important last. */
  public List<Mode.Line> badges() {
    List<Mode.Line> badges = new ArrayList<>();
    boolean watching = host.find(FollowMode.class).isPresent();
    Optional<Table<?>> inFront = seat().filter(own -> !watching).map(TableSeat::table);
    invitation
        .map(offer -> lobby.names().marked(offer.from()) + " invites you")
        .or(
            () ->
                lobby.gamesOf(me()).stream()
                    .filter(table -> table.awaits(me()) && !inFront.equals(Optional.of(table)))
                    .findFirst()
                    .map(table -> "Your move v " + lobby.names().of(table.opponentOf(me()))))
        .ifPresent(text -> badges.add(new Mode.Line("@ " + text, Style.HINT.inverse())));
    if (visit.isShared()) {
      badges.add(
          isWithheld()
              ? new Mode.Line("Shared if both agree", Style.MUTED.inverse())
              : new Mode.Line(
                  "Shared: " + visit.audience() + " watching", Style.WARNING.inverse()));
    }
    return badges;
  }

  @Override
  public void close() {
    // Only the game in front is saved now. Any other is left for the next login, which can show its
    // result.
    seat().ifPresent(own -> finished.keepIfOver(own.table()));
    visit.close();
  }
}
