package runut.tui.session;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Status;
import runut.game.View;
import runut.store.BestResults;

/**
 * One player's view of a game in progress, with its cursor, animation and hints. It belongs to that
 * player's screen thread. Changes from other screens are queued and applied between frames, so that
 * the position never changes while it is being drawn.
 */
public final class PlayerView<P> {
  /** Why a search of a game for two is refused. */
  public static final String NEEDS_CONSENT = "that needs the other player's consent; i asks for it";

  private final ModeHost host;
  private final GameSession<P> session;
  private final Optional<Seat<P>> seat;
  private final View<P> view;
  private final HintController<P> hints;
  private final Queue<GameSession.Change<P>> changes = new ConcurrentLinkedQueue<>();
  private final Consumer<GameSession.Change<P>> listener;
  private History<P> history;
  private boolean animating;
  private @Nullable Victory victory;

  PlayerView(ModeHost host, GameSession<P> session, Optional<Seat<P>> seat) {
    this.host = host;
    this.seat = seat;
    this.session = session;
    Runnable wake = host.wake();
    listener =
        change -> {
          changes.add(change);
          wake.run();
        };
    history = session.join(listener);
    view =
        prepared(
            seat.map(own -> own.newView(this::history)).orElseGet(history.game()::newView),
            history);
    hints = new HintController<>(host, this);
  }

  public GameSession<P> session() {
    return session;
  }

  /** Returns the game as this player sees it. */
  public History<P> history() {
    return history;
  }

  public P position() {
    return history.position();
  }

  public Status status() {
    return seat.map(own -> own.status(history))
        .or(computer()::forfeitStatus)
        .orElseGet(() -> history.game().rules().status(position()));
  }

  /** Returns the player's seat, if this is a game for two. */
  public Optional<Seat<P>> seat() {
    return seat;
  }

  /** Says whether hints, the analysis and the solvers may be used now. */
  public boolean allowsHelp() {
    return seat.map(own -> own.allowsHelp(history)).orElse(true);
  }

  /** Throws in a game for two, where one player may not change the game without asking. */
  public void checkAlone() {
    if (seat.isPresent()) {
      throw new BadInput("a game for two goes on one move at a time, and back only by :undo");
    }
  }

  public View<P> view() {
    return view;
  }

  public HintController<P> hints() {
    return hints;
  }

  public ComputerTurns<P> computer() {
    return session.computer();
  }

  /** Returns this object if its current history is {@code other}. */
  @SuppressWarnings("unchecked") // The same history has the same type of position.
  public <Q> Optional<PlayerView<Q>> holding(History<Q> other) {
    return other == history ? Optional.of((PlayerView<Q>) this) : Optional.empty();
  }

  /**
   * Returns a view that can draw {@code other}. For the game being played it is the player's own
   * view, so that their display settings carry over.
   */
  public <Q> View<Q> viewFor(History<Q> other) {
    return holding(other)
        .map(PlayerView::view)
        .orElseGet(() -> prepared(other.game().newView(), other));
  }

  private <Q> View<Q> prepared(View<Q> fresh, History<Q> game) {
    host.settings().restore(fresh);
    fresh.reset(game.position());
    return fresh;
  }

  boolean isInProgress() {
    return history.canUndo() && status().kind() != Status.Kind.WON;
  }

  /** Makes the player's move. */
  public void play(String move) {
    seat.ifPresentOrElse(own -> own.play(history, move), () -> session.play(move));
    afterOwnMove();
  }

  private void afterOwnMove() {
    if (hints.isAnalysing()) {
      hints.countHint();
    }
    catchUp();
  }

  /** Makes all the typed moves, or none if one is refused. Each can be undone by itself. */
  public void playTyped(String text) {
    List<String> moves = history.game().rules().split(text);
    if (moves.isEmpty()) {
      throw new BadInput("move needs a move; Tab lists the legal ones");
    }
    if (moves.size() == 1) {
      play(moves.get(0));
    } else {
      checkAlone();
      computer().refuseIfToMove();
      session.adopt(history, history.playActions(moves.stream().map(List::of).toList()), true);
      afterOwnMove();
    }
  }

  /** Continues the game from {@code later}, a state that a solver has reached. */
  public void adopt(History<P> later) {
    checkAlone();
    session.adopt(history, later, false);
    catchUp();
  }

  public void undo(long times) {
    if (times > 1) {
      checkAlone();
    }
    seat.ifPresentOrElse(own -> own.askToUndo(history), () -> session.undo(times));
    catchUp();
  }

  public void redo(long times) {
    checkAlone();
    session.redo(times);
    catchUp();
  }

  public void restart() {
    if (!history.canUndo()) {
      throw new BadInput("the game is at its start");
    }
    rewindTo(0);
    host.say("Back at the start; U redoes the moves.");
  }

  public void rewindTo(int length) {
    checkAlone();
    session.rewindTo(length);
    catchUp();
  }

  /** Applies the queued changes to the game, whichever screen made them. */
  private void catchUp() {
    for (GameSession.Change<P> change = changes.poll(); change != null; change = changes.poll()) {
      history = change.history();
      hints.forget();
      victory = null;
      if (change.kind() == GameSession.Change.Kind.MOVE) {
        History.Entry<P> last = history.latest(1).get(0);
        view.moved(last.before(), last.move(), last.after());
        animating = view.animate(System.nanoTime());
      } else {
        view.skipAnimation();
        view.reset(position());
      }
      if (change.kind() != GameSession.Change.Kind.JUMP) {
        victory().ifPresent(won -> won.record(session.noteWin()));
      }
    }
  }

  /** Returns the player's win, if the game is won and is not a game for two. */
  public Optional<Victory> victory() {
    if (victory == null && seat.isEmpty() && status().kind() == Status.Kind.WON) {
      session.setPlaying(listener, false);
      victory =
          Victory.of(history, session, new BestResults(host.workspace().shelf())).orElse(null);
    }
    return Optional.ofNullable(victory);
  }

  /** Skips an animation, and says whether there was one. */
  public boolean skipAnimation() {
    boolean was = animating;
    animating = false;
    view.skipAnimation();
    return was;
  }

  public boolean isAnimating() {
    return animating;
  }

  /** Says whether a key is one of the game's own, which act on the board. */
  public boolean isGameKey(String key) {
    return view.actions(position(), host).stream().anyMatch(action -> action.keys().contains(key));
  }

  /**
   * Does what {@link Mode#tick} does for a mode. The clock, the hints and the computer work only
   * while no other mode covers the game.
   */
  public long tick(long now, boolean inFront) {
    catchUp();
    if (!inFront) {
      session.setPlaying(listener, false);
      hints.forget();
      return Mode.IDLE;
    }
    animating = view.animate(now);
    computer().tick(host.workspace().limits(), host.wake(), !animating);
    catchUp();
    hints.tick();
    boolean timed = !status().isOver();
    session.setPlaying(listener, timed);
    if (animating) {
      return Mode.LIVE;
    }
    return timed && view.showsClock() ? session.clock().untilNextSecond() : Mode.IDLE;
  }

  /** Stops all work for this game, because another comes to the front or the screen ends. */
  void suspend() {
    hints.forget();
    computer().suspend();
    session.setPlaying(listener, false);
    if (seat.isEmpty()) {
      session.saveTimeAndHints();
    }
  }

  /** Lets go of the game for good. */
  void close() {
    session.leave(listener);
  }
}
