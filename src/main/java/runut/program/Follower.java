package runut.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Rules;
import runut.game.Status;
import runut.game.Text;
import runut.game.teaching.Exercise;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.tree.Reason;

/**
 * Follows a program's search in any game. It sends each move through the rules, reports each step
 * through a {@link FollowedPath}, and ends with the {@link Referee}'s verdict.
 */
final class Follower<P> {
  /** How long a program that has traced a best turn so far may be silent before that is taken. */
  private static final long PATIENCE_MILLIS = 1000;

  /** A game whose moves can undo each other has paths without end, which would fill the memory. */
  private static final int MAX_DEPTH = 10_000;

  private final History<P> game;
  private final Rules<P> rules;
  private final Exercise<P> exercise;
  private final Exercise.@Nullable Turns<P> turns;
  private final Conversation conversation;
  private final String subject;
  private final Monitor monitor;
  private final int depthLimit;
  private final FollowedPath<P> path;
  private final Referee<P> referee;
  private final SearchLog log;

  /** The moves of each line, which are kept for as long as the conversation remembers the line. */
  private final Map<ProgramLine, List<String>> splits = new WeakHashMap<>();

  /** The depths of the moves that came in one line with the move before, and so share its back. */
  private final BitSet joined = new BitSet();

  /** The number of moves in the path that are answers to earlier questions of this turn. */
  private int answered;

  /** The answer of a trace, which goes on after a solution to list others or to find better. */
  private @Nullable List<String> traced;

  private boolean hasPlainSteps;
  private boolean hasTracedSteps;
  private boolean hasGoneBack;

  /** Makes a follower whose log keeps at most {@code logged} nodes. */
  Follower(
      History<P> game,
      Conversation conversation,
      Monitor monitor,
      boolean besidePaper,
      int logged) {
    this.game = game;
    this.conversation = conversation;
    this.monitor = monitor;
    exercise = game.game().solvers().exercise();
    rules = game.game().rules();
    turns = exercise.turns().orElse(null);
    subject = conversation.solver.subject();
    depthLimit = exercise.depthLimit(game.position());
    monitor.phase(conversation.solver.isReplay() ? "a replay" : "");
    path = new FollowedPath<>(game, depthLimit, conversation, monitor);
    referee = new Referee<>(game, conversation, besidePaper, monitor);
    log = new SearchLog(turns == null ? logged : 0);
  }

  Outcome<Answer> run() {
    try {
      ask();
      Outcome<Answer> verdict = null;
      while (verdict == null) {
        boolean mayBeOver = traced != null && !conversation.solver.isReplay();
        ProgramLine line =
            conversation.next(mayBeOver ? PATIENCE_MILLIS : Long.MAX_VALUE, monitor::awaitingSteps);
        verdict = line == null ? ended() : follow(line);
      }
      return verdict;
    } catch (Halt halt) {
      String advice = (conversation.silence() + " " + conversation.firstMisspelling()).strip();
      if (halt.why() != Halt.Why.TIME || advice.isEmpty()) {
        throw halt;
      }
      return Outcome.stopped(halt.reason(), Answer.of(advice));
    }
  }

  private void ask() {
    conversation.ask(game.game(), game.start(), path.positionAt(answered));
  }

  /** Follows one line, and returns the verdict if that line settles it. */
  private @Nullable Outcome<Answer> follow(ProgramLine line) {
    if (!line.moves().isEmpty() && conversation.isCut()) {
      return Outcome.stopped(
          conversation.place() + " is longer than 1 MB, and so cannot be checked",
          Answer.of("Print a long answer as one 'forward' for each move, and then 'solution'."));
    }
    hasPlainSteps |= !line.isTraced();
    hasTracedSteps |= line.isTraced();
    Outcome<Answer> verdict = null;
    switch (line.kind()) {
      case FORWARD -> verdict = forward(line);
      case BACK -> {
        if (path.depth() == answered) {
          return referee.illegal(
              path.line(),
              "back",
              "it goes back from the start",
              "Print one back for each forward, and none for the start itself.");
        }
        back(line.note());
      }
      case PRUNE -> {
        Reason why = path.reasonFor(line.note());
        log.prune(why);
        path.prune(why);
      }
      case REJECT -> path.reject(path.labelOf(line.moves()), path.reasonFor(line.note()));
      case SOLUTION -> verdict = solution(line);
      case ANSWER -> verdict = answer(line.moves());
      case IMPOSSIBLE -> verdict = impossible();
      case CUT -> verdict = traceEnded("the trace was cut short");
      case OUTPUT -> {}
    }
    return verdict;
  }

  private @Nullable Outcome<Answer> forward(ProgramLine line) {
    String move = line.moves();
    try {
      int from = path.depth();
      if (from == 0 && line.isTraced()) {
        passIfForced(move);
      }
      List<String> moves = splits.computeIfAbsent(line, first -> rules.split(first.moves()));
      if (moves.isEmpty()) {
        throw new BadInput("it names no move");
      }
      for (String each : moves) {
        move = each;
        enter(rules.play(path.position(), each), path.depth() > from);
      }
      return null;
    } catch (BadInput refusal) {
      return referee.illegal(path.line(), move, refusal.getMessage(), whyIllegal(move));
    }
  }

  /** Makes a forced move, such as a pass, after which a trace begins without naming it. */
  private void passIfForced(String firstMove) {
    P start = game.position();
    List<String> legal = turns == null ? List.of() : rules.legalMoves(start);
    if (legal.size() == 1 && !isLegal(start, firstMove)) {
      Rules.Played<P> forced = rules.play(start, legal.get(0));
      if (isLegal(forced.position(), firstMove)) {
        enter(forced, false);
      }
    }
  }

  private void enter(Rules.Played<P> played, boolean isJoined) {
    if (path.depth() >= Math.max(MAX_DEPTH, depthLimit)) {
      throw new Halt(
          Halt.Why.MEMORY, subject + " went " + Text.count(path.depth()) + " moves deep");
    }
    int move = path.numberOf(played.move());
    joined.set(path.depth() + 1, isJoined);
    if (log.enter(move)
        && referee.solve(game.position(), 2 * Referee.BRIEF_SECONDS)
            instanceof Outcome.Solved<Answer> solved) {
      log.keepBeside(solved.answer().line().stream().mapToInt(path::numberOf).toArray());
    }
    path.forward(move, played);
  }

  private void back(String value) {
    hasGoneBack = true;
    boolean goesOn = true;
    while (goesOn) {
      goesOn = joined.get(path.depth());
      log.leave(conversation.lineNumber());
      path.back(value);
    }
  }

  private boolean isLegal(P position, String move) {
    try {
      rules.play(position, move);
      return true;
    } catch (BadInput refusal) {
      return false;
    }
  }

  /** Says what usually makes a program print a move that is illegal at the end of its path. */
  private String whyIllegal(String move) {
    // A program that has never gone back may lack any number of backs. The start is passed over
    // then, as nearly any first move is legal in some games.
    int shallowest =
        Math.max(answered, hasGoneBack ? path.depth() - 1 : Math.min(1, path.depth() - 1));
    for (int depth = path.depth() - 1; depth >= shallowest; depth--) {
      if (isLegal(path.positionAt(depth), move)) {
        int count = path.depth() - depth;
        String moves = count == 1 ? path.name(path.last()) : Text.count(count, "move");
        return "The move would be legal with "
            + moves
            + " taken back. Is a back missing? A prune needs one too.";
      }
    }
    if (hasGoneBack) {
      return "Its own board may differ from this one: check that each back undoes its whole move.";
    }
    P position = path.position();
    return "Check how it reads the board and writes a move. "
        + rules.legalMoves(position).stream()
            .findFirst()
            .map(legal -> "One legal move here is " + exercise.spelled(position, legal) + ". ")
            .orElse("")
        + exercise.notation();
  }

  private @Nullable Outcome<Answer> solution(ProgramLine line) {
    List<String> moves = path.line();
    P end = path.position();
    if (turns == null && rules.status(end).kind() != Status.Kind.WON) {
      return referee.unfinished(moves, rules.status(end).text());
    }
    path.solved();
    if (line.isTraced() && (turns != null || conversation.solver.isReplay())) {
      traced = turns != null || traced == null ? moves : traced;
      return null;
    }
    return answered(moves);
  }

  private @Nullable Outcome<Answer> answer(String text) {
    List<String> moves = new ArrayList<>(path.line().subList(0, answered));
    P position = path.positionAt(answered);
    String move = text;
    try {
      for (String each : text.isEmpty() ? List.<String>of() : rules.split(text)) {
        move = each;
        Rules.Played<P> played = rules.play(position, each);
        moves.add(played.move());
        position = played.position();
      }
    } catch (BadInput refusal) {
      return referee.illegal(
          moves,
          move,
          "at move " + (moves.size() + 1) + ", " + refusal.getMessage(),
          "An answer lists its moves in order, from the position that was asked about.");
    }
    return turns != null || rules.status(position).kind() == Status.Kind.WON
        ? answered(moves)
        : referee.unfinished(moves, rules.status(position).text());
  }

  /** Takes legal moves as the answer, and asks again if they leave a turn unfinished. */
  private @Nullable Outcome<Answer> answered(List<String> moves) {
    int length = wholeLength(moves);
    if (length >= 0) {
      return right(moves.subList(0, length));
    }
    if (moves.size() == answered) {
      return referee.unfinished(moves, "It names no move.");
    }
    while (path.depth() > answered) {
      back("");
    }
    for (String move : moves.subList(answered, moves.size())) {
      enter(rules.play(path.position(), move), false);
    }
    answered = moves.size();
    ask();
    return null;
  }

  /** Returns how many of the moves make up the answer, or -1 if the turn goes on after them all. */
  private int wholeLength(List<String> moves) {
    P position = game.position();
    if (turns == null || rules.legalMoves(position).isEmpty()) {
      return moves.size();
    }
    for (int at = 0; at < moves.size(); at++) {
      if (!turns.goesOn(position, moves.get(at))) {
        return at + 1;
      }
      position = rules.play(position, moves.get(at)).position();
    }
    return -1;
  }

  private Outcome<Answer> right(List<String> moves) {
    conversation.finish();
    return referee.right(moves, monitor.nodes() - answered);
  }

  private Outcome<Answer> impossible() {
    conversation.finish();
    if (turns != null) {
      List<String> legal = rules.legalMoves(path.positionAt(answered));
      return legal.isEmpty()
          ? right(List.of())
          : referee.wrong(
              Fault.of(Fault.Kind.MISSED).with("move", legal.get(0)),
              path.line().subList(0, answered),
              subject + " says impossible, but there is a move: " + legal.get(0),
              "Any legal turn is an answer in this game, even one that loses.");
    }
    log.end(conversation.lineNumber());
    return referee.impossible(
        solution -> new MissedWin<>(referee, log, path).verdict(subject, solution));
  }

  private Outcome<Answer> ended() {
    // A search that is decided before its first step leaves an empty trace.
    boolean isTrace =
        conversation.solver.isReplay()
            && !hasPlainSteps
            && (hasTracedSteps || conversation.lineNumber() == 0);
    if (traced != null || (isTrace && (turns != null || path.depth() > 0))) {
      return traceEnded(
          path.depth() > 0
              ? "the trace ends in the middle of its search"
              : "the trace shows only trials");
    }
    return isTrace ? referee.unsolvedTrace() : referee.ended(path.line());
  }

  private Outcome<Answer> traceEnded(String why) {
    List<String> moves = traced;
    return moves != null && wholeLength(moves) >= 0
        ? right(moves.subList(0, wholeLength(moves)))
        : Outcome.stopped(why + ", so " + subject + " has no answer", null);
  }
}
