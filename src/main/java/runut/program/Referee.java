package runut.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import runut.game.Alphabet;
import runut.game.Answer;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Solvers;
import runut.game.Text;
import runut.game.teaching.Exercise;
import runut.search.Faults;
import runut.search.Halt;
import runut.search.Job;
import runut.search.Limits;
import runut.search.Monitor;
import runut.search.Outcome;

/**
 * Puts the verdicts on a program into answers, and asks the game's own solvers what it needs for
 * them. Those run as jobs of their own, so their nodes, steps and time are not the program's.
 */
final class Referee<P> {
  /** The time that a solver gets when its answer only adds to a verdict that stands without it. */
  static final double BRIEF_SECONDS = 1;

  /** The time for proving or refuting "impossible", unless the user has set a limit. */
  private static final double PROOF_SECONDS = 30;

  private static final int POLL_MILLIS = 50;
  private static final int BOARD_ROWS = 19;

  final History<P> start;
  private final Game<P> game;
  private final Exercise<P> exercise;
  private final Conversation conversation;
  private final String subject;
  private final boolean besidePaper;
  private final Monitor monitor;

  /** How the paper's algorithm did. */
  private record PaperRun(String algorithm, Outcome<Answer> outcome, long nodes) {
    boolean isFinished() {
      return !(outcome instanceof Outcome.Stopped)
          && outcome.found().filter(Answer::isProvisional).isEmpty();
    }
  }

  Referee(History<P> start, Conversation conversation, boolean besidePaper, Monitor monitor) {
    this.conversation = conversation;
    this.besidePaper = besidePaper;
    this.start = start;
    this.monitor = monitor;
    game = start.game();
    exercise = game.solvers().exercise();
    subject = conversation.solver.subject();
  }

  /** Returns the verdict on a right answer, which took the program this many nodes. */
  Outcome<Answer> right(List<String> moves, long nodes) {
    Optional<PaperRun> paper = runPaper();
    Exercise.Turns<P> turns = exercise.turns().orElse(null);
    Answer answer;
    if (turns == null) {
      List<String> listed = new ArrayList<>(exercise.givenMoves(start.position()));
      listed.addAll(moves);
      String headline = "'s answer is right: " + Text.count(moves.size(), "move") + ".";
      answer = showing(Text.capitalised(subject) + headline, moves).with("moves", listed);
    } else {
      Answer turn =
          turns.judge(
              start.position(),
              moves,
              paper.flatMap(run -> run.outcome().found()),
              position ->
                  besidePaper ? solve(position, BRIEF_SECONDS / 2).found() : Optional.empty());
      answer =
          turn.withHeadline(Text.capitalised(subject) + "'s turn is legal. " + turn.headline());
    }
    return Outcome.solved(paper.isEmpty() ? answer : beside(answer, nodes, paper.get()));
  }

  /** Proves or refutes "impossible". {@code missed} gives the verdict if there is a solution. */
  Outcome<Answer> impossible(Function<List<String>, Outcome<Answer>> missed) {
    Outcome<Answer> own = decide();
    if (own instanceof Outcome.Solved<Answer> solved) {
      return missed.apply(solved.answer().line());
    }
    if (own instanceof Outcome.Stopped) {
      String claim = " says impossible, and runut could neither prove nor refute that: ";
      return Outcome.stopped(subject + claim + own.reason(), null);
    }
    String beside = runPaper().map(paper -> " " + nodesBeside(monitor.nodes(), paper)).orElse("");
    return new Outcome.Impossible<>(
        own.reason() + ". So " + subject + " is right." + beside, own.evidence().orElse(null));
  }

  /**
   * Returns the verdict on a trace that ends with no solution. It does not claim that there is
   * none, since its search may have been a heuristic or have been stopped.
   */
  Outcome<Answer> unsolvedTrace() {
    Outcome<Answer> own = decide();
    String known = own instanceof Outcome.Solved ? ", although there is one" : "";
    return own instanceof Outcome.Impossible
        ? own
        : Outcome.stopped("the trace ends without a solution" + known, null);
  }

  private Outcome<Answer> decide() {
    monitor.phase("checking its answer");
    double seconds =
        monitor.limits().isTimed()
            ? Math.max(BRIEF_SECONDS, monitor.limits().seconds() - monitor.seconds())
            : PROOF_SECONDS;
    return solve(start.position(), seconds);
  }

  /** Solves a position with the game's best solver, in at most this time. */
  Outcome<Answer> solve(P position, double seconds) {
    return finished(position, Solvers.AUTO, monitor.limits().withSeconds(seconds)).await();
  }

  /** Runs the most refined of the papers' algorithms briefly, if one is wanted and there is one. */
  private Optional<PaperRun> runPaper() {
    List<String> papers = game.solvers().syllabus().papers();
    if (!besidePaper || papers.isEmpty()) {
      return Optional.empty();
    }
    String name = papers.get(papers.size() - 1);
    Job<Answer> job =
        finished(
            start.position(), name, monitor.limits().withSeconds(BRIEF_SECONDS).withThreads(1));
    return Optional.of(new PaperRun(name, job.await(), job.frame().stats().nodes()));
  }

  /** Runs a solver to its end. If the program's search is stopped meanwhile, so is the solver. */
  private Job<Answer> finished(P position, String algorithm, Limits limits) {
    Job<Answer> job =
        Job.start(game.solvers().solve(position, algorithm, Options.NONE), limits, () -> {});
    try {
      while (job.outcome().isEmpty()) {
        monitor.awaitingSteps();
        monitor.idle(() -> job.await(POLL_MILLIS));
      }
    } catch (Halt halt) {
      job.stop();
      monitor.idle(job::await);
    }
    Faults.rethrow(job.fault().orElse(null));
    return job;
  }

  /** Adds to an answer how the program's nodes compare with those of the paper's algorithm. */
  private Answer beside(Answer answer, long nodes, PaperRun paper) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("algorithm", paper.algorithm());
    facts.put("nodes", paper.nodes());
    facts.put("finished", paper.isFinished());
    return answer
        .withHeadline(answer.headline() + " " + nodesBeside(nodes, paper))
        .with("paper", facts);
  }

  private static String nodesBeside(long nodes, PaperRun paper) {
    return (nodes == 0 ? "It showed no search" : "It took " + Text.count(nodes, "node"))
        + "; the paper's "
        + paper.algorithm()
        + (paper.isFinished()
            ? " takes " + Text.count(paper.nodes(), "node") + "."
            : " was cut off unfinished after " + Text.count(paper.nodes(), "node") + ".");
  }

  /** Returns an answer that shows the board after {@code line}, which must be legal. */
  private Answer showing(String headline, List<String> line) {
    P end = start.playAll(line).position();
    Answer answer =
        new Answer(headline, line, Map.of(), null).withBoard(game.setups().reportedRows(end));
    // Rows with one character for each cell are printed as they are, as in the game's own answers.
    if (game.setups().alphabet().filter(Alphabet::isPacked).isPresent()) {
      List<Integer> indents = game.setups().indents(end);
      return indents.isEmpty() ? answer : answer.with("indents", indents);
    }
    Picture board = game.newView().still(end, line.isEmpty() ? null : line.get(line.size() - 1));
    return answer.withPicture(
        Picture.of(
            room -> board.size(new Size(room.width(), Math.min(BOARD_ROWS, room.height()))),
            board::paint));
  }

  /** Returns the verdict on the latest line, whose {@code move} breaks a {@code rule}. */
  Outcome<Answer> illegal(List<String> before, String move, String rule, String advice) {
    String reason = conversation.place() + " is illegal: " + rule;
    return wrong(atLine(Fault.Kind.ILLEGAL).with("move", move), before, reason, advice);
  }

  /** Returns the verdict on an answer that leaves the game as {@code standing} says. */
  Outcome<Answer> unfinished(List<String> moves, String standing) {
    return wrong(
        atLine(Fault.Kind.UNFINISHED),
        moves,
        conversation.place() + " gives an answer that does not solve the game. " + standing,
        "Check its test for a win, that each back undoes its whole move, and that it prints"
            + " its answer before it takes the moves back.");
  }

  /** Returns the verdict on a program whose lines have ended without an answer. */
  Outcome<Answer> ended(List<String> path) {
    LineSource.Ending ending = conversation.ending();
    Fault fault = atLine(Fault.Kind.ENDED);
    fault = ending.exit().isEmpty() ? fault : fault.with("exit", ending.exit().getAsInt());
    String lines = Text.count(conversation.lineNumber(), "line");
    return wrong(
        ending.errors().isEmpty() ? fault : fault.with("stderr", ending.errors()),
        path,
        subject + " " + ending.how() + " after " + lines + ", without an answer",
        ending.exit().orElse(0) != 0 && !ending.errors().isEmpty()
            ? "The end of its standard error, shown with its output, may say why."
            : "Its last step must be 'solution', 'answer MOVES' or 'impossible'.");
  }

  private Fault atLine(Fault.Kind kind) {
    return Fault.of(kind).with("line", conversation.lineNumber());
  }

  /**
   * Returns the verdict that a program is wrong.
   *
   * @param path the moves to the position at which it went wrong
   * @param advice what its author should check
   */
  Outcome<Answer> wrong(Fault fault, List<String> path, String reason, String advice) {
    // A step that was misspelt may be the cause of a mistake at a later line.
    String misspelling = fault.fields().containsKey("line") ? conversation.firstMisspelling() : "";
    String check = (misspelling + " " + advice).strip();
    Fault whole = fault.with("path", path).with("advice", check);
    return Outcome.stopped(reason, showing(check, path).with(Fault.KEY, whole));
  }
}
