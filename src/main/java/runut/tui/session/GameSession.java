package runut.tui.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Status;
import runut.store.Autosaves;
import runut.store.Saved;
import runut.store.Shelf;

/**
 * A game in progress: its history, its clock, its autosave and the computer's turns. Every change
 * of the game passes through here, and every screen that holds the game is told of it. Any thread
 * may use a session.
 */
public final class GameSession<P> {
  /**
   * One change of the game.
   *
   * @param history the game after the change
   */
  public record Change<P>(History<P> history, Kind kind) {
    /** How the game came to change. */
    enum Kind {
      /** One move was added, or several at the same instant, so a screen can animate the last. */
      MOVE,
      /** The player typed several moves. */
      TYPED,
      /** Moves were undone, redone or taken from a solver. */
      JUMP
    }
  }

  /** A game of more moves than this is slow to write after every move, even on a good disk. */
  private static final int HUGE_GAME = 50_000;

  private static final Duration HUGE_GAME_WAIT = Duration.ofMillis(40);

  /**
   * The longest wait for an autosave. A game that is not huge needs it only if the machine stalls.
   */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);

  private final Shelf shelf;
  private final Autosaves autosaves;
  private final Autosaves.Slot slot;
  private final Stopwatch clock;
  private final boolean timedFromStart;
  private final ComputerTurns<P> computer;
  private final List<Consumer<Change<P>>> listeners = new ArrayList<>();

  /** The screens on which the game is being played now. The clock runs while there are any. */
  private final Set<Consumer<Change<P>>> playing = new HashSet<>();

  /**
   * The game as it was when this session opened it, or null once it has been won in this session.
   */
  private @Nullable History<P> opened;

  private History<P> history;
  private boolean replaceable;
  private int hints;

  /**
   * Starts or resumes a game.
   *
   * @param replaceable whether the game can be recreated, so that nothing is lost if another takes
   *     its place before any move is made
   */
  public GameSession(
      Saved<P> saved, Shelf shelf, Autosaves autosaves, Autosaves.Slot slot, boolean replaceable) {
    this.shelf = shelf;
    this.autosaves = autosaves;
    this.slot = slot;
    this.replaceable = replaceable;
    history = saved.history();
    clock = new Stopwatch(saved.seconds());
    timedFromStart = history.lengthWithUndone() == 0 || saved.seconds() > 0;
    opened = history;
    hints = saved.hints();
    computer = new ComputerTurns<>(this, history);
  }

  /**
   * Adds a screen, and returns the current game. The screen's {@code listener} is told of every
   * later change, on any thread, and must not block.
   */
  public synchronized History<P> join(Consumer<Change<P>> listener) {
    listeners.add(listener);
    return history;
  }

  /** Removes a screen for good. */
  public synchronized void leave(Consumer<Change<P>> listener) {
    setPlaying(listener, false);
    listeners.remove(listener);
  }

  /** Records whether a screen is playing the game. The clock runs while any screen is. */
  synchronized void setPlaying(Consumer<Change<P>> listener, boolean isPlaying) {
    if (isPlaying) {
      playing.add(listener);
    } else {
      playing.remove(listener);
    }
    if (playing.isEmpty()) {
      clock.stop();
    } else {
      clock.run();
    }
  }

  public synchronized History<P> history() {
    return history;
  }

  /**
   * Returns the game as it is saved. A time of 0 in a save with moves means that the game was not
   * timed from its start. Such a game therefore gets 0, and any other at least one second.
   */
  public synchronized Saved<P> saved() {
    long seconds = Math.max(clock.seconds(), history.lengthWithUndone() == 0 ? 0 : 1);
    return new Saved<>(history, timedFromStart ? seconds : 0, hints, List.of());
  }

  /** Records a win. Returns false if the game was won before, undone, and won again. */
  synchronized boolean noteWin() {
    History<P> end = opened;
    opened = null;
    while (end != null && end.canRedo()) {
      end = end.redo();
    }
    return end != null && end.game().rules().status(end.position()).kind() != Status.Kind.WON;
  }

  /** Says whether every move was timed. That is not so if the game came with moves but no time. */
  boolean isTimedFromStart() {
    return timedFromStart;
  }

  /**
   * Adds {@code count} to the hints used. They are saved at the next move, or on leaving the game.
   */
  public synchronized void addHints(int count) {
    hints = (int) Math.min(Integer.MAX_VALUE, (long) hints + count);
  }

  public Stopwatch clock() {
    return clock;
  }

  public ComputerTurns<P> computer() {
    return computer;
  }

  Autosaves.Slot slot() {
    return slot;
  }

  synchronized boolean isReplaceable() {
    return replaceable;
  }

  /** Makes a person's move. */
  public synchronized void play(String move) {
    computer.refuseIfToMove();
    advance(move);
  }

  /** Makes a move, whoever's turn it is. */
  synchronized void advance(String move) {
    advanceTo(history.play(move));
  }

  /** Makes the moves that two people chose at the same time, as one action. */
  public synchronized void playTogether(List<String> moves) {
    advanceTo(history.playAll(moves));
  }

  private void advanceTo(History<P> longer) {
    shelf.checkMoves(longer.length());
    change(new Change<>(longer, Change.Kind.MOVE));
    computer.goOn();
  }

  /**
   * Replaces the game with {@code later}, unless the game is no longer at {@code from}.
   *
   * @param typed true if the player typed the moves; false if a solver found them, in which case
   *     each counts as a hint
   */
  synchronized void adopt(History<P> from, History<P> later, boolean typed) {
    if (from != history) {
      throw new BadInput("the game has changed on another screen meanwhile");
    }
    shelf.checkMoves(later.length());
    addHints(typed ? 0 : later.length() - from.length());
    change(new Change<>(later, typed ? Change.Kind.TYPED : Change.Kind.JUMP));
    computer.goOn();
  }

  /** Takes back a person's last {@code times} moves, with the computer's replies to them. */
  public synchronized void undo(long times) {
    if (!history.canUndo()) {
      throw new BadInput("there is nothing to undo");
    }
    travel(times, History::canUndo, History::undo);
  }

  public synchronized void redo(long times) {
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

  /** Goes back to the position after the first {@code length} moves. */
  public synchronized void rewindTo(int length) {
    jumpTo(history.rewindTo(length));
  }

  private void jumpTo(History<P> other) {
    change(new Change<>(other, Change.Kind.JUMP));
    computer.pauseIfItWouldDiscard();
  }

  private void change(Change<P> change) {
    history = change.history();
    replaceable = false;
    computer.gameChanged();
    autosave();
    listeners.forEach(listener -> listener.accept(change));
  }

  /**
   * Saves the time and the hints since the last move. It does nothing for a huge game, which is
   * slow to write, or for a new game that the player has only looked at.
   */
  synchronized void saveTimeAndHints() {
    if ((!replaceable || hints > 0) && history.lengthWithUndone() <= HUGE_GAME) {
      autosave();
    }
  }

  synchronized void autosave() {
    autosaves.save(slot, saved(), replaceable);
  }

  /**
   * Waits until the game has been written, so that no frame shows a move that a kill could lose.
   * Returns false if the write takes too long for the screen to wait.
   */
  public boolean awaitWritten() throws InterruptedException {
    return autosaves.awaitWritten(slot, HUGE_GAME_WAIT)
        || (history().lengthWithUndone() <= HUGE_GAME
            && autosaves.awaitWritten(slot, LONGEST_WAIT));
  }
}
