package runut.tui.meet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import runut.game.Action;
import runut.game.History;
import runut.game.Panel;
import runut.game.Status;
import runut.game.Style;
import runut.game.View;
import runut.game.play.Seating;
import runut.tui.lobby.Consent;
import runut.tui.lobby.Lobby;
import runut.tui.lobby.Person;
import runut.tui.lobby.Table;
import runut.tui.session.ModeHost;
import runut.tui.session.PlayerView;
import runut.tui.session.Seat;
import runut.tui.watch.Exhibit;

/** One screen's seat at a game for two: what the player may do there, and what they are told. */
final class TableSeat<P> implements Seat<P> {
  private final Meeting meeting;
  private final ModeHost host;
  private final Lobby lobby;
  private final Table<P> table;
  private final int seat;
  private final PlayerView<P> player;
  private boolean hintAsked;

  /** Sits down, and brings the game to the front of the screen. */
  TableSeat(Meeting meeting, ModeHost host, Table<P> table) {
    this.meeting = meeting;
    this.host = host;
    this.table = table;
    lobby = meeting.lobby();
    seat = table.seatOf(meeting.me());
    player = host.sessions().sit(table.session(), this);
  }

  Table<P> table() {
    return table;
  }

  boolean isInFront() {
    return host.current().equals(player);
  }

  private Person opponent() {
    return table.player(1 - seat);
  }

  private String opponentName() {
    return table.name(1 - seat);
  }

  @Override
  public View<P> newView(Supplier<History<P>> seen) {
    return table.seating().newView(() -> viewpoint(seen.get(), table.mayMove(seen.get(), seat)));
  }

  private Seating.Viewpoint viewpoint(History<P> seen, boolean mayMove) {
    List<String> names =
        Stream.of(0, 1).map(table::player).map(lobby.names()::markedInBrackets).toList();
    return new Seating.Viewpoint(seat, mayMove, names, table.chosen(seen));
  }

  /** Says whether the opponent has also agreed to be watched. */
  boolean isSharedByOpponent() {
    return lobby.presence().sharedScreenOf(opponent()).isPresent();
  }

  Exhibit exhibit() {
    History<P> seen = player.history();
    return new Exhibit.Play<>(seen, status(seen), viewpoint(seen, false));
  }

  @Override
  public void play(History<P> seen, String move) {
    table.play(seat, seen, move);
  }

  @Override
  public Optional<String> refusal(History<P> seen) {
    return table.mayMove(seen, seat) ? Optional.empty() : Optional.of(table.whyNot(seen, seat));
  }

  @Override
  public void askToUndo(History<P> seen) {
    table.ask(seat, seen, Consent.Favour.UNDO);
  }

  @Override
  public void askForHelp(History<P> seen) {
    table.ask(seat, seen, Consent.Favour.HINT);
    hintAsked = true;
  }

  @Override
  public boolean allowsHelp(History<P> seen) {
    return table.isOver(seen) || table.consent().allowsHint(seat, seen);
  }

  /** Shows the hint that was asked for, once it is allowed. */
  void tick() {
    if (hintAsked && table.consent().allowsHint(seat, player.history()) && !table.isOver()) {
      hintAsked = false;
      player.hints().askForHint();
      host.wake().run();
    }
  }

  @Override
  public P facing(History<P> seen) {
    return table.seating().facing(seen.position(), seat);
  }

  @Override
  public Status status(History<P> seen) {
    int resigned = table.resigned();
    if (resigned != Seating.NOBODY) {
      return new Status(
          kindFor(table.winner(seen)), table.seating().title(resigned) + " has resigned.");
    }
    Status status = seen.game().rules().status(seen.position());
    if (status.isOver()) {
      return new Status(kindFor(table.winner(seen)), status.text());
    }
    return table.seating().bothChoose(seen.position())
        ? new Status(Status.Kind.PLAYING, "Both choose unseen.")
        : status;
  }

  private Status.Kind kindFor(int winner) {
    if (winner == Seating.NOBODY) {
      return Status.Kind.DRAWN;
    }
    return winner == seat ? Status.Kind.WON : Status.Kind.LOST;
  }

  /** Returns the opponent's request that this player has yet to answer. */
  Optional<Consent.Request> request() {
    return table.consent().awaiting(seat, player.history()).filter(open -> !table.isOver());
  }

  @Override
  public Optional<String> question() {
    return request()
        .map(open -> " asks to " + open.favour().words() + ". y allows it; n does not.")
        .map(opponentName()::concat);
  }

  @Override
  public Optional<String> prompt(History<P> seen) {
    if (table.isOver(seen)) {
      return Optional.of(ending(seen));
    }
    Optional<Consent.Request> own = table.consent().awaiting(1 - seat, seen);
    if (own.isPresent()) {
      return Optional.of("You have asked to " + own.get().favour().words() + ".");
    }
    if (table.mayMove(seen, seat)) {
      return Optional.empty();
    }
    return Optional.of(
        lobby.presence().isHere(opponent())
            ? (table.chosen(seen) == seat ? "You have chosen. " : "")
                + "Waiting for "
                + opponentName()
                + "..."
            : opponentName() + " is away. The game will keep; Esc leaves it for now.");
  }

  private String ending(History<P> seen) {
    return FinishedGames.resultFor(seat, table, seen)
        + " "
        + (meeting.isInvitedBy(opponent())
            ? "You are offered another game: R accepts."
            : "r reviews the game; R offers a rematch.");
  }

  @Override
  public List<Panel> panels(History<P> seen) {
    Panel players =
        Panel.facts(
            "Game for two",
            table.seating().title(1 - seat),
            lobby.names().marked(opponent()),
            table.seating().title(seat),
            "you");
    List<Panel> panels = new ArrayList<>();
    panels.add(players.noted(lobby.presence().isHere(opponent()) ? "" : "one is away"));
    question().ifPresent(text -> panels.add(Panel.text("Question", text, Style.WARNING)));
    return panels;
  }

  @Override
  public List<Action> actions(History<P> seen) {
    List<Action> actions = new ArrayList<>();
    Consent.Request open = request().orElse(null);
    if (open != null) {
      actions.add(Action.of("y", "allow", "Allow what is asked", () -> table.answer(open, true)));
      actions.add(
          Action.of("n", "refuse", "Refuse what is asked", () -> table.answer(open, false)));
    }
    boolean over = table.isOver(seen);
    actions.add(
        Action.of("R", "rematch", "Offer or accept another game, with seats changed", this::rematch)
            .refusedIf(!over, "a rematch comes after the game; X resigns"));
    actions.add(
        Action.of("u", "undo", "Ask to take your last move back", () -> askToUndo(seen))
            .refusedIf(over, "the game is over"));
    actions.add(
        Action.of("X", "resign", "Give up the game", this::resign)
            .refusedIf(over, "the game is over"));
    actions.add(
        Action.of(
            "Esc",
            over ? "leave" : "",
            "Go back to your own games; an unfinished game keeps your seat",
            this::standUp));
    return actions;
  }

  private void rematch() {
    if (meeting.isInvitedBy(opponent())) {
      meeting.accept(meeting.invitation().orElseThrow());
    } else {
      History<P> old = player.history();
      meeting.invite(opponent(), History.of(old.game(), old.start()), 1 - seat);
    }
  }

  void resign() {
    table.checkNotOver();
    host.confirm("Resign the game against " + opponentName() + "?", () -> table.resign(seat));
  }

  private void standUp() {
    if (!table.isOver()) {
      host.say("Your seat is kept; @ leads back to it.");
    }
    host.sessions().standUp();
  }
}
