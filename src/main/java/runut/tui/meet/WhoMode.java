package runut.tui.meet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.Canvas;
import runut.game.Game;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Scroll;
import runut.store.Saved;
import runut.tui.lobby.Invitation;
import runut.tui.lobby.Lobby;
import runut.tui.lobby.Person;
import runut.tui.lobby.Table;
import runut.tui.lobby.Visit;
import runut.tui.modes.Pickers;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/** The list of who is here, with a key for each way of meeting them. */
final class WhoMode extends Mode {
  private static final int NAME_COLUMNS = 25;

  private final Meeting meeting;
  private final Lobby lobby;
  private final Person me;
  private List<Person> people = List.of();

  /** The cursor is on a person, not a row, so that it stays put while others come and go. */
  private @Nullable Person chosen;

  WhoMode(ModeHost host, Meeting meeting) {
    super(host, "Who is here");
    this.meeting = meeting;
    lobby = meeting.lobby();
    me = meeting.me();
    refresh();
  }

  private void refresh() {
    people = lobby.knownTo(me);
    if (!people.contains(chosen == null ? me : chosen)) {
      chosen = people.stream().max(Comparator.comparingInt(this::interest)).orElse(null);
    }
  }

  /** Ranks a person by how likely it is that the player opened the list to meet them. */
  private int interest(Person other) {
    if (meeting.isInvitedBy(other)) {
      return 4;
    }
    return lobby
        .gameOf(me, other)
        .map(table -> table.awaits(me) ? 3 : 2)
        .orElse(isShared(other) ? 1 : 0);
  }

  private boolean isShared(Person other) {
    return lobby.presence().sharedScreenOf(other).isPresent();
  }

  @Override
  public long tick(long now) {
    refresh();
    return IDLE;
  }

  @Override
  public String note() {
    return Text.count(lobby.presence().people().size(), "player");
  }

  @Override
  public Picture picture() {
    return Picture.of(
        room -> room, canvas -> paintList(canvas.part(1, 0, canvas.width() - 2, canvas.height())));
  }

  private void paintList(Canvas canvas) {
    if (chosen == null) {
      canvas.paragraph(
          1, "Nobody else is here yet. They will be listed as they come.", Style.MUTED);
      return;
    }
    Scroll.paintRows(canvas, people.indexOf(chosen), people.size(), this::paintRow);
  }

  private void paintRow(Canvas row, int at) {
    Person other = people.get(at);
    boolean isChosen = other.equals(chosen);
    String name = (isChosen ? "> " : "  ") + lobby.names().marked(other);
    Style plain = lobby.presence().isHere(other) ? Style.PLAIN : Style.MUTED;
    row.text(0, 0, Text.padRight(name, row.width()), isChosen ? Style.CURSOR : plain);
    row.text(NAME_COLUMNS, 0, stateOf(other), isChosen ? Style.CURSOR : Style.ACCENT);
    row.onClick(0, 0, row.width(), 1, () -> click(other));
  }

  private void click(Person other) {
    if (other.equals(chosen)) {
      open(other);
    }
    chosen = other;
  }

  private String stateOf(Person other) {
    List<String> states = new ArrayList<>();
    if (meeting.isInvitedBy(other)) {
      states.add("invites you");
    }
    if (lobby.invitationFrom(me).filter(offer -> offer.to().equals(other)).isPresent()) {
      states.add("invited");
    }
    lobby
        .gameOf(me, other)
        .ifPresent(table -> states.add(table.awaits(me) ? "your move" : "their move"));
    if (isShared(other)) {
      states.add("shared");
    }
    if (!lobby.presence().isHere(other)) {
      states.add("away");
    }
    return String.join(", ", states);
  }

  @Override
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    Visit visit = meeting.visit();
    panels.add(
        Panel.facts(
            "You",
            "Name",
            lobby.names().marked(me),
            "Screen",
            visit.isShared() ? "shared" : "private"));
    meeting
        .invitation()
        .map(offer -> lobby.names().marked(offer.from()) + " invites you to " + offer.terms() + ".")
        .ifPresent(text -> panels.add(Panel.text("Invitation", text, Style.HINT)));
    panels.add(
        Panel.text(
            "About",
            "Invite someone to a game for two, or watch a player whose screen is shared. Watchers"
                + " see the board, the moves and the solver, but no commands or files.",
            Style.MUTED));
    return panels;
  }

  @Override
  public String prompt() {
    if (chosen == null) {
      return "Waiting for others...";
    }
    String name = lobby.names().of(chosen);
    if (lobby.gameOf(me, chosen).isPresent()) {
      return "Enter opens your game with " + name + ".";
    }
    if (meeting.isInvitedBy(chosen)) {
      return "a accepts the invitation from " + name + ", and d declines it.";
    }
    return "Enter " + (isShared(chosen) ? "watches " : "invites ") + name + ".";
  }

  @Override
  public List<Action> actions() {
    Optional<Invitation> received = meeting.invitation();
    boolean hasSent = lobby.invitationFrom(me).isPresent();
    boolean sharing = meeting.visit().isShared();
    Optional<Table<?>> game = Optional.ofNullable(chosen).flatMap(other -> lobby.gameOf(me, other));
    return List.of(
        Action.of(
                "a",
                "accept",
                "Accept the invitation",
                () -> meeting.accept(received.orElseThrow()))
            .refusedIf(received.isEmpty(), "nobody invites you"),
        Action.of(
                "d",
                received.isPresent() ? "decline" : "take back",
                "Decline the invitation, or take back your own",
                new MeetVerbs(host, meeting)::decline)
            .refusedIf(received.isEmpty() && !hasSent, "nobody invites you"),
        onChosen(
            "Enter Space",
            game.isPresent() ? "play" : "",
            "Open your game with this player, or else watch or invite them",
            this::open),
        onChosen("i", "invite", "Invite this player to a game from a list", this::invite)
            .refusedIf(game.isPresent(), "you two have a game to finish first; Enter opens it"),
        onChosen("w", "watch", "Watch this player", meeting::watch)
            .refusedIf(chosen != null && !isShared(chosen), "this player's screen is not shared"),
        Action.of(
            "s",
            sharing ? "stop sharing" : "share",
            "Let others watch you, or stop them",
            () -> host.runCommand(sharing ? "share off" : "share on")),
        Action.of("n", "name", "Change your name", () -> host.openBar("name ")),
        Action.of("Esc @", "back", "Go back", this::leave),
        Action.of(
                "X",
                "resign",
                "Give up your game with this player",
                () -> resign(game.orElseThrow()))
            .refusedIf(game.isEmpty(), "you have no game with this player"),
        upDown("choose", "Move through the list", this::step));
  }

  private Action onChosen(String keys, String label, String help, Consumer<Person> effect) {
    return Action.of(keys, label, help, () -> effect.accept(requireNonNull(chosen)))
        .refusedIf(chosen == null, "nobody else is here");
  }

  private void step(int rows) {
    if (chosen != null) {
      chosen = people.get(Math.floorMod(people.indexOf(chosen) + rows, people.size()));
    }
  }

  private void open(Person other) {
    Optional<Table<?>> game = lobby.gameOf(me, other);
    if (game.isPresent()) {
      meeting.sit(game.get());
    } else if (isShared(other)) {
      meeting.watch(other);
    } else {
      invite(other);
    }
  }

  private void invite(Person other) {
    Game<?> game = MeetVerbs.gameForTwo(host.workspace().games());
    host.push(
        Pickers.setups(
            host,
            "Invite " + lobby.names().of(other),
            game.seating().orElseThrow().presets(),
            options -> new Saved<>(MeetVerbs.deal(game, options), 0),
            saved -> meeting.invite(other, saved.history(), 0)));
  }

  private void resign(Table<?> table) {
    meeting.sit(table);
    meeting.seat().orElseThrow().resign();
  }
}
