package runut.tui;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Status;
import runut.game.View;
import runut.store.Autosaves;
import runut.store.Saved;

/**
 * One game being played: its history, view, clock and helpers. Every change of it passes through
 * here.
 */
final class Table<P> {
  private final Desk desk;
  private final Autosaves autosaves;
  private final Autosaves.Slot slot;
  private final View<P> view;
  private final Stopwatch clock;
  private final Coach<P> coach;
  private final Computer<P> computer;
  private final PlayMode<P> playMode;
  private History<P> history;
  private boolean replaceable;
  private boolean animating;

  Table(Desk desk, Saved<P> saved, Autosaves autosaves, Autosaves.Slot slot, boolean replaceable) {
    this.desk = desk;
    this.autosaves = autosaves;
    this.slot = slot;
    this.replaceable = replaceable;
    history = saved.history();
    view = history.game().newView();
    desk.settings().restore(view);
    view.reset(history.position());
    clock = new Stopwatch(saved.seconds());
    coach = new Coach<>(desk, this);
    computer = new Computer<>(desk, this, history);
    playMode = new PlayMode<>(desk, this);
  }

  History<P> history() {
    return history;
  }

  P position() {
    return history.position();
  }

  Status status() {
    return history.game().rules().status(position());
  }

  View<P> view() {
    return view;
  }

  /** This table, if it holds exactly that state of a game. */
  @SuppressWarnings("unchecked") // The same history has the same type of position.
  <Q> Optional<Table<Q>> holding(History<Q> other) {
    return other == history ? Optional.of((Table<Q>) this) : Optional.empty();
  }

  /**
   * A view for showing any game: this table's if it fits, so that the player's choices carry over.
   */
  <Q> View<Q> viewFor(History<Q> other) {
    return holding(other)
        .map(Table::view)
        .orElseGet(
            () -> {
              View<Q> fresh = other.game().newView();
              desk.settings().restore(fresh);
              fresh.reset(other.position());
              return fresh;
            });
  }

  Stopwatch clock() {
    return clock;
  }

  Coach<P> coach() {
    return coach;
  }

  Computer<P> computer() {
    return computer;
  }

  PlayMode<P> playMode() {
    return playMode;
  }

  Autosaves.Slot slot() {
    return slot;
  }

  Saved<P> saved() {
    return new Saved<>(history, clock.seconds());
  }

  boolean isReplaceable() {
    return replaceable;
  }

  boolean isInProgress() {
    return history.canUndo() && status().kind() != Status.Kind.WON;
  }

  /** Makes the player's move. */
  void play(String move) {
    computer.refuseIfToMove();
    advance(move);
  }

  /** Makes anyone's move. */
  void advance(String move) {
    P before = position();
    change(checked(history.play(move)));
    view.moved(before, history.latest(1).get(0).move(), position());
    animating = view.animate(System.nanoTime());
    computer.goOn();
  }

  /** Makes typed moves, all of them or none, each to be undone by itself. */
  void playTyped(String text) {
    List<String> moves = history.game().rules().split(text);
    if (moves.isEmpty()) {
      throw new BadInput("move needs a move; Tab lists the legal ones");
    }
    if (moves.size() == 1) {
      play(moves.get(0));
    } else {
      computer.refuseIfToMove();
      adopt(history.playActions(moves.stream().map(List::of).toList()));
    }
  }

  /** Goes on from a later state of this game. */
  void adopt(History<P> later) {
    jumpTo(checked(later));
    computer.goOn();
  }

  private History<P> checked(History<P> longer) {
    desk.workspace().shelf().checkMoves(longer.length());
    return longer;
  }

  /** Takes back so many of the player's choices, with the computer's replies to them. */
  void undo(long times) {
    if (!history.canUndo()) {
      throw new BadInput("there is nothing to undo");
    }
    travel(times, History::canUndo, History::undo);
  }

  void redo(long times) {
    if (!history.canRedo()) {
      throw new BadInput("there is nothing to redo");
    }
    travel(times, History::canRedo, History::redo);
  }

  private void travel(long times, Predicate<History<P>> can, UnaryOperator<History<P>> step) {
    History<P> reached = history;
    for (long left = times; left > 0 && can.test(reached); ) {
      reached = step.apply(reached);
      left -= computer.repliesAt(reached.position()) ? 0 : 1;
    }
    jumpTo(reached);
  }

  void restart() {
    if (!history.canUndo()) {
      throw new BadInput("the game is at its start");
    }
    rewindTo(0);
    desk.say("Back at the start; U redoes the moves.");
  }

  void rewindTo(int length) {
    jumpTo(history.rewindTo(length));
  }

  private void jumpTo(History<P> other) {
    change(other);
    view.skipAnimation();
    view.reset(position());
    computer.pauseIfItWouldDiscard();
  }

  private void change(History<P> other) {
    history = other;
    replaceable = false;
    coach.forget();
    computer.forget();
    autosave();
  }

  void autosave() {
    autosaves.save(slot, saved());
  }

  /** Skips an animation, and says whether there was one. */
  boolean skipAnimation() {
    boolean was = animating;
    animating = false;
    view.skipAnimation();
    return was;
  }

  boolean isAnimating() {
    return animating;
  }

  boolean isGameKey(String key) {
    return view.actions(position(), desk).stream().anyMatch(action -> action.keys().contains(key));
  }

  /** As {@link Mode#tick}. Clock, coach and computer work only while the game is in front. */
  long tick(long now, boolean inFront) {
    if (!inFront) {
      clock.stop();
      coach.forget();
      return Mode.IDLE;
    }
    animating = view.animate(now);
    computer.tick();
    coach.tick();
    boolean timed = view.showsClock() && !status().isOver();
    if (timed) {
      clock.run();
    } else {
      clock.stop();
    }
    return animating ? Mode.LIVE : timed ? clock.untilNextSecond() : Mode.IDLE;
  }

  /** Stops all work, as another game comes to the front or the screen ends. */
  void leave() {
    coach.forget();
    computer.forget();
    clock.stop();
    if (view.showsClock() && !replaceable) {
      autosave();
    }
  }
}
