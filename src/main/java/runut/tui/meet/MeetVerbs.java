package runut.tui.meet;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import runut.command.Parser;
import runut.command.Request;
import runut.command.Verb;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Text;
import runut.game.play.Seating;
import runut.tui.lobby.Consent;
import runut.tui.lobby.Invitation;
import runut.tui.lobby.Lobby;
import runut.tui.lobby.Person;
import runut.tui.lobby.Table;
import runut.tui.lobby.Visit;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/** Carries out the commands that only a server has. */
public final class MeetVerbs {
  private final ModeHost host;
  private final Meeting meeting;
  private final Lobby lobby;
  private final Person me;

  public MeetVerbs(ModeHost host, Meeting meeting) {
    this.host = host;
    this.meeting = meeting;
    lobby = meeting.lobby();
    me = meeting.me();
  }

  public void run(Request request) {
    switch (request.verb()) {
      case WHO -> who();
      case NAME -> name(request.argument());
      case INVITE -> invite(request.words());
      case ACCEPT -> answer(true);
      case DECLINE -> answer(false);
      case RESIGN ->
          meeting
              .seat()
              .orElseThrow(() -> new BadInput("no game for two is in front; @ lists yours"))
              .resign();
      case SHARE -> share(request.argument());
      case WATCH -> meeting.watch(person(request.verb(), request.argument()));
      default -> throw new IllegalArgumentException(request.verb() + " needs no server");
    }
  }

  private void who() {
    host.find(WhoMode.class).ifPresent(Mode::leave);
    host.push(new WhoMode(host, meeting));
  }

  private void name(String wanted) {
    if (!wanted.isEmpty()) {
      lobby.rename(me, wanted);
    }
    host.say(
        "You are "
            + lobby.names().marked(me)
            + (me.isGuest() ? " until you leave." : ". The name stays with your key."));
  }

  private Person person(Verb verb, String name) {
    if (name.isEmpty()) {
      throw new BadInput(verb.word() + " needs a name; @ lists who is here");
    }
    return lobby.find(me, name);
  }

  private void invite(List<String> words) {
    Person other = person(Verb.INVITE, words.isEmpty() ? "" : words.get(0));
    Optional<Table<?>> unfinished = lobby.gameOf(me, other);
    if (unfinished.isPresent()) {
      meeting.sit(unfinished.get());
      host.say("You two have this game to finish first.");
      return;
    }
    List<Game<?>> games = host.workspace().games();
    Request setup = new Parser(games, gameForTwo(games)).parseSetup(words.subList(1, words.size()));
    meeting.invite(other, deal(requireNonNull(setup.game()), setup.options()), 0);
  }

  /** Returns the game that an invitation offers by default. */
  static Game<?> gameForTwo(List<Game<?>> games) {
    return games.stream()
        .filter(game -> game.seating().isPresent())
        .findFirst()
        .orElseThrow(() -> new BadInput("this server has no game for two"));
  }

  static <P> History<P> deal(Game<P> game, Options setup) {
    Seating<P> seating =
        game.seating().orElseThrow(() -> new BadInput(game.title() + " is not a game for two"));
    return History.of(game, seating.deal(setup));
  }

  /** Answers the opponent's request if there is one, and otherwise an invitation. */
  private void answer(boolean yes) {
    Optional<Consent.Request> request = meeting.seat().flatMap(TableSeat::request);
    if (request.isPresent()) {
      meeting.seat().orElseThrow().table().answer(request.get(), yes);
    } else if (yes) {
      meeting.accept(meeting.invitation().orElseThrow(() -> new BadInput("nobody invites you")));
    } else {
      decline();
    }
  }

  void decline() {
    Optional<Invitation> received = meeting.invitation();
    if (received.isPresent()) {
      lobby.decline(received.get());
      host.say("You have declined.");
    } else {
      lobby.withdraw(
          lobby.invitationFrom(me).orElseThrow(() -> new BadInput("nobody invites you")));
      host.say("You have taken your invitation back.");
    }
  }

  private void share(String wanted) {
    Visit visit = meeting.visit();
    if (!wanted.isEmpty()) {
      visit.setShared(Text.pick("share", wanted, List.of("on", "off")).equals("on"));
    }
    host.say(
        visit.isShared()
            ? "Anyone here can follow your board and solver with :watch "
                + lobby.names().of(me)
                + "."
            : "Nobody can watch you; :share on lets them.");
  }
}
