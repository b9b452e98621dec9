package runut.tui.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import runut.game.Action;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Text;
import runut.search.Halt;
import runut.search.Outcome;
import runut.search.Task;
import runut.store.Saved;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.PlayerView;

/**
 * A mode about a search or what it found. Those who watch a shared screen see the topmost such
 * mode, even while another covers it.
 */
public abstract class StudyMode<P> extends Mode {
  /** Roughly what a history takes for each move of a long line. */
  private static final int BYTES_PER_MOVE = 120;

  /** An answer, with its line already played through the rules. */
  record Found<P>(Answer answer, History<P> end, List<History.Entry<P>> line) {}

  /** The game that is searched. */
  final History<P> start;

  StudyMode(ModeHost host, String title, History<P> start) {
    super(host, title);
    this.start = start;
  }

  @Override
  public Optional<History<?>> subject() {
    return Optional.of(start);
  }

  public abstract Exhibit exhibit();

  /**
   * Refuses a line that would fill the heap that screens use. A server's limit on moves does not
   * apply here: a longer line may be looked at, and is refused only when it is added to a game.
   */
  private void checkLength(List<String> line) {
    if ((long) line.size() * BYTES_PER_MOVE > host.workspace().limits().machine().memory()) {
      throw new BadInput(
          "there is too little memory to show "
              + Text.count(line.size(), "move")
              + "; the shell can print them");
    }
  }

  /** Plays a search's moves from the start, unless there are too many. Any thread may call it. */
  History<P> replay(List<String> line) {
    checkLength(line);
    return start.playAll(line);
  }

  /** Replays an answer within a job. If it is too long, the job stops for that reason. */
  Found<P> found(Answer answer) {
    try {
      checkLength(answer.line());
    } catch (BadInput tooLong) {
      throw new Halt(Halt.Why.ASKED, tooLong.getMessage());
    }
    History<P> end = start.playAll(answer.line());
    return new Found<>(answer, end, end.latest(answer.line().size()));
  }

  /** Returns a task that also replays its answer, as a million moves would hold up the keyboard. */
  Task<Found<P>> replaying(Task<Answer> task) {
    return monitor -> {
      Outcome<Answer> outcome = task.run(monitor);
      List<Outcome<Found<P>>> replayed = new ArrayList<>();
      monitor.idle(() -> replayed.add(outcome.map(this::found)));
      return replayed.get(0);
    };
  }

  /** Returns the key that plays on from the position shown, which {@code reached} builds. */
  Action takeOver(Supplier<History<P>> reached) {
    return Action.of("t", "take over", "Play on from the position shown", () -> adopt(reached));
  }

  /**
   * Lets the player go on from a position that the search reached. If the search began at the game
   * being played, its moves are added to that game as one action.
   */
  void adopt(Supplier<History<P>> reached) {
    host.inBackground("Making the moves", reached, this::goOnFrom);
  }

  private void goOnFrom(History<P> end) {
    int made = end.length() - start.length();
    String message =
        Text.count(made, "move") + " made; u takes " + (made == 1 ? "it" : "them") + " back.";
    Optional<PlayerView<P>> player = host.current().holding(start);
    if (player.isPresent()) {
      player.get().adopt(end);
      host.backToPlay();
      host.say(message);
    } else {
      host.sessions().openUnique(new Saved<>(end, 0, made, List.of()), message);
    }
  }
}
