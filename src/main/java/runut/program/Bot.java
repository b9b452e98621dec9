package runut.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Rules;
import runut.game.Text;
import runut.game.play.Contest;
import runut.game.play.Forfeit;
import runut.game.play.Player;
import runut.search.Monitor;

/**
 * A user's program as a player. It stays alive from question to question, and is started again if
 * it has ended. A run that fails to answer is ended, so that no late answer meets a new question.
 */
public final class Bot<P> implements Player<P> {
  /** The extra time for the first question of a run, in which a program can load or compile. */
  static final int START_SECONDS = 10;

  private static final int LONGEST_PATH = 10_000;
  private static final int OUTPUT_LINES = 3;

  private final Game<P> game;
  private final Contest<P> contest;
  private final Transcript transcript = new Transcript();
  private final Conversation conversation;
  private volatile P start;

  /** Starts the program at once, so that a command which cannot run is refused before any game. */
  Bot(History<P> history, ProgramCommand command) {
    game = history.game();
    contest = game.contest().orElseThrow();
    start = history.start();
    conversation = new Conversation(UserSolver.running(command), transcript);
  }

  public String name() {
    return conversation.solver.shown();
  }

  /** Sets the start whose setup the following questions give. */
  void join(P newStart) {
    start = newStart;
  }

  String latestOutput() {
    return String.join("", transcript.latestOwn(1));
  }

  @Override
  public synchronized List<String> choose(P position, Monitor monitor) {
    try {
      return checked(position, answer(position, monitor));
    } catch (RuntimeException failure) {
      close();
      throw failure instanceof BadInput refusal
          ? new Forfeit(Forfeit.Kind.ENDED, "it could not start", List.of(refusal.getMessage()))
          : failure;
    }
  }

  /** Ends the program. It is started again at the next question. */
  void close() {
    conversation.close();
  }

  /** Asks about a position, and returns the moves of the answer as they were printed. */
  private String answer(P position, Monitor monitor) {
    conversation.ask(game, start, position);
    Deque<String> path = new ArrayDeque<>();
    while (path.size() < LONGEST_PATH) {
      ProgramLine line = conversation.next(Long.MAX_VALUE, () -> checkTime(position, monitor));
      if (line == null) {
        throw unanswered(
            position,
            Forfeit.Kind.ENDED,
            "it " + conversation.ending().how() + " and gave no answer",
            "");
      }
      switch (line.kind()) {
        case ANSWER -> {
          return line.moves();
        }
        case SOLUTION -> {
          return String.join(" ", path);
        }
        case FORWARD -> path.addLast(Text.shortened(line.moves(), 40));
        case BACK -> path.pollLast();
        case IMPOSSIBLE -> throw illegal(position, "it said impossible, but it has a move");
        case PRUNE, REJECT, CUT, OUTPUT -> {}
      }
      checkTime(position, monitor);
    }
    throw illegal(position, "it went " + Text.count(LONGEST_PATH) + " moves forward and not back");
  }

  private void checkTime(P position, Monitor monitor) {
    monitor.work(0);
    int seconds = contest.seconds(position) + (conversation.isFirstQuestion() ? START_SECONDS : 0);
    if (conversation.secondsSinceQuestion() > seconds) {
      // A run that has answered before does flush its output.
      String advice =
          (conversation.isFirstQuestion() ? conversation.silence() : "")
              + " Raise --think to allow more time.";
      throw unanswered(
          position, Forfeit.Kind.LATE, "it gave no answer within " + seconds + " s", advice);
    }
  }

  /** Checks an answer. Where the turn cannot be foreseen, only its first move is taken. */
  private List<String> checked(P position, String answer) {
    List<String> moves = new ArrayList<>();
    String said = "it answered " + Text.quote(answer) + ", but ";
    try {
      P reached = position;
      for (String move : game.rules().split(answer)) {
        if (contest.mover(reached) != contest.mover(position)) {
          throw illegal(position, said + "its turn ends after " + String.join(" ", moves));
        }
        Rules.Played<P> played = game.rules().play(reached, move);
        moves.add(played.move());
        reached = played.position();
        if (!contest.canPlanTurn(position) || !contest.canPlanTurn(reached)) {
          break;
        }
      }
    } catch (BadInput refusal) {
      throw illegal(position, said + refusal.getMessage());
    }
    if (moves.isEmpty()) {
      throw illegal(position, "its answer had no move");
    }
    return moves;
  }

  private Forfeit illegal(P position, String reason) {
    String legal = Text.list(game.rules().legalMoves(position), "and");
    return forfeit(Forfeit.Kind.ILLEGAL, reason, "Its legal moves were " + legal + ".");
  }

  /** Gives {@code advice} only if no line of the program looks like an attempt at an answer. */
  private Forfeit unanswered(P position, Forfeit.Kind kind, String reason, String advice) {
    String last = latestOutput().strip();
    if (game.rules().legalMoves(position).contains(last)) {
      return forfeit(kind, reason, "To make a move, print 'answer " + last + "'.");
    }
    String misspelling = conversation.firstMisspelling();
    return forfeit(kind, reason, misspelling.isEmpty() ? advice.strip() : misspelling);
  }

  private Forfeit forfeit(Forfeit.Kind kind, String reason, String advice) {
    List<String> details = new ArrayList<>(advice.isEmpty() ? List.of() : List.of(advice));
    addTail(details, "Its output ended:", transcript.latestOwn(OUTPUT_LINES));
    addTail(details, "Its standard error ended:", conversation.ending().errors());
    return new Forfeit(kind, reason, details);
  }

  private static void addTail(List<String> details, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      details.add(heading);
      lines.forEach(line -> details.add("  " + Text.shortened(line, 400)));
    }
  }
}
