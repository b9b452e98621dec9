package runut.program;

import java.nio.file.Path;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Solvers;
import runut.game.Text;
import runut.search.Outcome;
import runut.search.Task;

/**
 * A user's program as one more algorithm, or a replay of lines that were recorded.
 *
 * @param shown the command or the file, as it is shown
 * @param source starts the program afresh, or opens the file again
 */
public record UserSolver(boolean isReplay, String shown, Supplier<LineSource> source) {
  public static UserSolver running(ProgramCommand command) {
    return new UserSolver(false, command.text(), command::start);
  }

  public static UserSolver replaying(Path file) {
    return new UserSolver(true, Text.clean(file.toString()), () -> LineSource.of(file));
  }

  /** Returns the name by which {@code --algo} and a comparison know it. */
  public String name() {
    return isReplay ? "replay" : "program";
  }

  /** Returns what a sentence calls it. */
  String subject() {
    return "the " + name();
  }

  public Solvers.Algorithm algorithm() {
    return new Solvers.Algorithm(
        name(),
        (isReplay
                ? "A replay of the steps recorded in " + shown + ", and no live search."
                : "Your own solver: " + shown + ". Each start runs it afresh.")
            + " Every move goes through the rules, and the answer is checked.");
  }

  /**
   * Returns the search from the end of {@code game}.
   *
   * @param besidePaper whether a right answer is set beside the paper's algorithm in nodes
   */
  public <P> Task<Answer> task(History<P> game, Transcript transcript, boolean besidePaper) {
    return monitor -> {
      try (Conversation conversation = new Conversation(this, transcript)) {
        try {
          return new Follower<>(game, conversation, monitor, besidePaper, SearchLog.CAPACITY).run();
        } finally {
          conversation.ending().errors().forEach(transcript::error);
        }
      } catch (BadInput refusal) {
        transcript.refused(refusal);
        return Outcome.stopped("it could not begin: " + refusal.getMessage(), null);
      }
    };
  }
}
