package runut.tui.lobby;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Rules;
import runut.game.play.Seating;
import runut.store.SafeFile;
import runut.tui.session.GameSession;

/**
 * A game for two, and its referee. Only the player whose turn it is can move. When both players
 * choose at once, the first choice is hidden here until the second is made. Both are then added
 * together to the shared history, which is all that screens, saves and solvers can see.
 *
 * <p>Each request names the history that the player was looking at, and is refused if the game has
 * changed since.
 */
public final class Table<P> {
  private final Tables tables;
  private final GameSession<P> session;
  private final Seating<P> seating;
  private final Rules<P> rules;
  private final Tables.Home home;
  private final Consent consent = new Consent();
  private volatile TableRecord record;

  Table(Tables tables, GameSession<P> session, TableRecord record, Tables.Home home) {
    this.tables = tables;
    this.session = session;
    this.record = record;
    this.home = home;
    seating = session.history().game().seating().orElseThrow();
    rules = session.history().game().rules();
  }

  public GameSession<P> session() {
    return session;
  }

  public Seating<P> seating() {
    return seating;
  }

  public Consent consent() {
    return consent;
  }

  Tables.Home home() {
    return home;
  }

  public Person player(int seat) {
    return record.players().get(seat);
  }

  public int seatOf(Person person) {
    return record.players().indexOf(person);
  }

  public Person opponentOf(Person person) {
    return player(1 - seatOf(person));
  }

  public String name(int seat) {
    return tables.names().of(player(seat));
  }

  /** Says whether {@code person} plays in this game and has not yet saved it as finished. */
  public boolean concerns(Person person) {
    return seatOf(person) >= 0 && !record.kept().contains(seatOf(person));
  }

  /** Returns the seat that has resigned, or {@link Seating#NOBODY}. */
  public int resigned() {
    return record.resigned();
  }

  public boolean isOver() {
    return isOver(session.history());
  }

  public boolean isOver(History<P> at) {
    return resigned() != Seating.NOBODY || rules.status(at.position()).isOver();
  }

  /** Returns the seat that has won a game that is over, or {@link Seating#NOBODY} for a draw. */
  public int winner(History<P> at) {
    int resigned = resigned();
    return resigned == Seating.NOBODY ? seating.winner(at.position()) : 1 - resigned;
  }

  private Optional<TableRecord.HiddenMove> choice(History<P> at) {
    return Optional.ofNullable(record.choice())
        .filter(choice -> choice.length() == at.length() && seating.bothChoose(at.position()));
  }

  /** Returns the seat that has made its unseen choice, or {@link Seating#NOBODY}. */
  public int chosen(History<P> at) {
    return choice(at).map(TableRecord.HiddenMove::seat).orElse(Seating.NOBODY);
  }

  public boolean mayMove(History<P> at, int seat) {
    return !isOver(at) && seating.mayMove(at.position(), seat) && chosen(at) != seat;
  }

  /** Explains why a seat cannot move. It applies only if {@link #mayMove} is false. */
  public String whyNot(History<P> at, int seat) {
    if (isOver(at)) {
      return "the game is over";
    }
    return chosen(at) == seat
        ? "you have chosen, and " + name(1 - seat) + " has yet to"
        : "it is " + name(1 - seat) + "'s move";
  }

  /** Says whether the game waits for a person. */
  public boolean awaits(Person person) {
    return mayMove(session.history(), seatOf(person));
  }

  public synchronized void play(int seat, History<P> seen, String move) {
    checkCurrent(seen);
    if (!mayMove(seen, seat)) {
      throw new BadInput(whyNot(seen, seat));
    }
    if (!seating.bothChoose(seen.position())) {
      session.play(move);
    } else {
      String own = rules.play(seating.facing(seen.position(), seat), move).move();
      Optional<String> other = choice(seen).map(TableRecord.HiddenMove::move);
      if (other.isEmpty()) {
        keep(record.with(new TableRecord.HiddenMove(seat, seen.length(), own)));
      } else {
        session.playTogether(seat == 0 ? List.of(own, other.get()) : List.of(other.get(), own));
      }
    }
    wakeBoth();
  }

  public void checkNotOver() {
    if (isOver()) {
      throw new BadInput("the game is over");
    }
  }

  private void checkCurrent(History<P> seen) {
    checkNotOver();
    if (!seen.equals(session.history())) {
      throw new BadInput("the game has just changed; look again");
    }
  }

  /** Asks the other player for a favour. */
  public synchronized void ask(int seat, History<P> seen, Consent.Favour favour) {
    checkCurrent(seen);
    if (favour == Consent.Favour.UNDO && beforeLastMoveOf(seat).isEmpty()) {
      throw new BadInput("you have made no move to take back");
    }
    if (favour == Consent.Favour.HINT && !mayMove(seen, seat)) {
      throw new BadInput("you can ask for a hint when it is your move");
    }
    if (!tables.presence().isHere(player(1 - seat))) {
      throw new BadInput("that needs the consent of " + name(1 - seat) + ", who is away");
    }
    consent.ask(new Consent.Request(seat, favour, seen), name(1 - seat));
    wakeBoth();
  }

  /** Allows or refuses a request, for the player who was asked. */
  public synchronized void answer(Consent.Request request, boolean allowed) {
    History<P> now = session.history();
    int asker = request.seat();
    if (isOver() || !consent.awaiting(1 - asker, now).equals(Optional.of(request))) {
      throw new BadInput("that request is no longer open");
    }
    consent.answer(request, allowed);
    if (allowed && request.favour() == Consent.Favour.UNDO) {
      int length = beforeLastMoveOf(asker).orElseThrow().length();
      // The unseen choice is erased before the moves are undone. In the other order, a kill between
      // the two steps would leave an old choice in force.
      keep(record.with(null));
      consent.clear();
      session.rewindTo(length);
    }
    String reply = allowed ? " lets you " : " would rather you did not ";
    tables.presence().tell(player(asker), name(1 - asker) + reply + request.favour().words() + ".");
    wakeBoth();
  }

  private Optional<History<P>> beforeLastMoveOf(int seat) {
    History<P> history = session.history();
    if (chosen(history) == seat) {
      return Optional.of(history);
    }
    while (history.canUndo()) {
      history = history.undo();
      if (seating.mayMove(history.position(), seat)) {
        return Optional.of(history);
      }
    }
    return Optional.empty();
  }

  public synchronized void resign(int seat) {
    checkNotOver();
    keep(record.resignedBy(seat));
    tables.presence().tell(player(1 - seat), name(seat) + " has resigned.");
    wakeBoth();
  }

  synchronized void abandon(int seat) {
    if (!isOver()) {
      resign(seat);
      tables.presence().tell(player(1 - seat), "The guest has left, and so has resigned.");
    }
    handOver(seat, history -> {});
  }

  /**
   * Passes the finished game to {@code keeper} to be saved for the player in {@code seat}, unless
   * another of that player's screens has saved it.
   */
  public synchronized void handOver(int seat, Consumer<History<P>> keeper) {
    if (!record.kept().contains(seat)) {
      keeper.accept(session.history());
      // The last move must be on the disk before the record says that the game has ended.
      home.autosaves().flush();
      keep(record.keptBy(seat));
      if (record.isKeptByBoth()) {
        tables.remove(this);
      }
    }
  }

  /** Writes the record to the disk, and adopts it only if that succeeds. */
  private void keep(TableRecord changed) {
    try {
      changed.write(home.folder());
    } catch (IOException e) {
      throw new BadInput("the server could not write the game down: " + SafeFile.causeOf(e));
    }
    record = changed;
  }

  private void wakeBoth() {
    record.players().forEach(tables.presence()::wake);
  }
}
