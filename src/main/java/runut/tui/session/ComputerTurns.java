package runut.tui.session;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Opponent;
import runut.game.Panel;
import runut.game.Status;
import runut.game.Style;
import runut.game.Text;
import runut.game.play.Contest;
import runut.game.play.Forfeit;
import runut.program.Bot;
import runut.program.Bots;
import runut.search.Job;
import runut.search.Limits;
import runut.search.Outcome;
import runut.search.Task;

/**
 * Makes the moves of the computer, and of any programs, in a game that has an opponent. It is part
 * of a {@link GameSession}, and shares that session's lock.
 */
public final class ComputerTurns<P> {
  private final GameSession<P> session;
  private final Optional<Opponent<P>> opponent;
  private Bots<P> bots;
  private @Nullable Job<Reply> thinking;

  /** The moves of this turn that have been chosen and are still to be made. */
  private List<String> planned = List.of();

  private volatile @Nullable Forfeit forfeit;
  private volatile boolean paused;

  private record Reply(List<String> moves, @Nullable Forfeit forfeit) {}

  ComputerTurns(GameSession<P> session, History<P> history) {
    this.session = session;
    opponent = history.game().opponent();
    bots = new Bots<>(history.game());
    paused = history.canRedo();
  }

  /** Gives the programs that move for the seats which the position marks as theirs. */
  void use(Bots<?> programs) {
    bots = programs.joining(session.history());
  }

  /** Returns what the screen calls whoever is to move: "computer" or "program". */
  private String name() {
    return bots.toMove(session.history().position()).isPresent() ? "program" : "computer";
  }

  /** Returns what the bottom line says on the computer's turn, or after a forfeit. */
  public Optional<String> prompt() {
    if (forfeit != null) {
      return Optional.of(
          "The game is over; p starts the program again here, and n starts a new game.");
    }
    String doing = paused ? " waits; p lets it go on." : " is thinking...";
    return isToMove() ? Optional.of("The " + name() + doing) : Optional.empty();
  }

  /** Returns the result of a game that a program has forfeited. */
  Optional<Status> forfeitStatus() {
    Forfeit lost = forfeit;
    if (lost == null) {
      return Optional.empty();
    }
    History<P> history = session.history();
    Contest<P> contest = history.game().contest().orElseThrow();
    String winner = contest.seats().get(1 - contest.mover(history.position()));
    String why =
        switch (lost.kind()) {
          case LATE -> "was late";
          case ILLEGAL -> "broke a rule";
          case ENDED -> "ended";
        };
    return Optional.of(new Status(Status.Kind.WON, winner + " wins: the program " + why + "."));
  }

  /** Returns a panel that says why a program has forfeited, or else its latest own output. */
  public Optional<Panel> panel() {
    Forfeit lost = forfeit;
    if (lost == null) {
      return bots.latestOutput(session.history().position())
          .map(line -> Panel.text("The program says", Text.shortened(line, 80), Style.PLAIN));
    }
    return Optional.of(ForfeitPanel.of(lost));
  }

  public boolean exists() {
    return opponent.isPresent();
  }

  public boolean isToMove() {
    History<P> history = session.history();
    return opponent.isPresent()
        && !history.game().rules().status(history.position()).isOver()
        && opponent.get().isToMove(history.position());
  }

  /** Says whether the computer replies to a person in this position. Undo skips such positions. */
  public boolean repliesAt(P position) {
    return opponent.filter(it -> it.isToMove(position) && !it.playsAlone(position)).isPresent();
  }

  public boolean isPaused() {
    return paused;
  }

  void goOn() {
    paused = false;
  }

  public void togglePause() {
    synchronized (session) {
      paused = !paused;
      forfeit = null;
    }
  }

  /** Pauses the computer if there are moves to redo, because its next move would discard them. */
  void pauseIfItWouldDiscard() {
    paused = session.history().canRedo();
  }

  void refuseIfToMove() {
    if (isToMove()) {
      throw new BadInput("it is the " + name() + "'s move" + (paused ? "; p lets it go on" : ""));
    }
  }

  /**
   * Starts the computer thinking if it is its turn, and makes its move once that has been chosen.
   *
   * @param mayMove false while the move before is still being animated
   */
  void tick(Limits limits, Runnable wake, boolean mayMove) {
    synchronized (session) {
      if (paused || !isToMove()) {
        return;
      }
      if (thinking == null && planned.isEmpty()) {
        thinking = Job.start(choice(session.history().position()), limits.withThreads(1), wake);
      }
      Outcome<Reply> outcome =
          thinking == null
              ? Outcome.solved(new Reply(planned, null))
              : thinking.outcome().orElse(null);
      if (outcome != null && mayMove) {
        thinking = null;
        // The computer stays paused if it has no move, or if its move is refused.
        paused = true;
        if (outcome.found().isEmpty()) {
          throw new BadInput(
              "the computer could not move, as " + outcome.reason() + "; p tries again");
        }
        List<String> moves = outcome.found().get().moves();
        forfeit = outcome.found().get().forfeit();
        if (!moves.isEmpty()) {
          session.advance(moves.get(0));
          planned = moves.subList(1, moves.size());
        }
      }
    }
  }

  private Task<Reply> choice(P position) {
    Bot<P> bot = bots.toMove(position).orElse(null);
    if (bot == null) {
      Task<String> own = opponent.orElseThrow().choose(position);
      return monitor -> own.run(monitor).map(move -> new Reply(List.of(move), null));
    }
    return monitor -> {
      try {
        return Outcome.solved(new Reply(bot.choose(position, monitor), null));
      } catch (Forfeit lost) {
        return Outcome.solved(new Reply(List.of(), lost));
      }
    };
  }

  /** Drops all that was meant for the position before. The programs end when the game does. */
  void gameChanged() {
    forget();
    planned = List.of();
    forfeit = null;
    History<P> history = session.history();
    if (history.game().rules().status(history.position()).isOver()) {
      bots.close();
    }
  }

  /** Stops the thinking and ends the programs, because the game leaves the screen. */
  void suspend() {
    forget();
    bots.close();
  }

  /** Stops the computer's thinking. It starts again at the next tick. */
  private void forget() {
    synchronized (session) {
      if (thinking != null) {
        thinking.stop();
      }
      thinking = null;
    }
  }
}
