package runut.tui;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Opponent;
import runut.search.Job;
import runut.search.Outcome;

/** Makes the computer's moves at a table, in a game that has an opponent. */
final class Computer<P> {
  private final Desk desk;
  private final Table<P> table;
  private final Optional<Opponent<P>> opponent;
  private @Nullable Job<String> thinking;
  private boolean paused;

  Computer(Desk desk, Table<P> table, History<P> history) {
    this.desk = desk;
    this.table = table;
    opponent = history.game().opponent();
    paused = history.canRedo();
  }

  boolean exists() {
    return opponent.isPresent();
  }

  boolean isToMove() {
    return opponent
        .filter(it -> !table.status().isOver() && it.isToMove(table.position()))
        .isPresent();
  }

  /**
   * Whether the computer would answer a person here, so that undo should not stop at this position.
   */
  boolean repliesAt(P position) {
    return opponent.filter(it -> it.isToMove(position) && !it.playsAlone(position)).isPresent();
  }

  boolean isPaused() {
    return paused;
  }

  void goOn() {
    paused = false;
  }

  void togglePause() {
    paused = !paused;
  }

  /** A move now would wipe out what redo holds, so the computer waits to be told. */
  void pauseIfItWouldDiscard() {
    paused = table.history().canRedo();
  }

  void refuseIfToMove() {
    if (isToMove()) {
      throw new BadInput("it is the computer's move" + (paused ? "; p lets it go on" : ""));
    }
  }

  /** Thinks while a move is still being shown, and moves once it has been. */
  void tick() {
    if (paused || !isToMove()) {
      return;
    }
    if (thinking == null) {
      thinking =
          Job.start(
              opponent.orElseThrow().choose(table.position()),
              desk.workspace().limits().withThreads(1),
              desk.wake());
    }
    Optional<Outcome<String>> outcome = thinking.outcome();
    if (outcome.isPresent() && !table.isAnimating()) {
      thinking = null;
      paused = true;
      table.advance(
          outcome
              .get()
              .found()
              .orElseThrow(
                  () ->
                      new BadInput(
                          "the computer could not move, as "
                              + outcome.get().reason()
                              + "; p tries again")));
      desk.wake().run();
    }
  }

  void forget() {
    if (thinking != null) {
      thinking.stop();
    }
    thinking = null;
  }
}
