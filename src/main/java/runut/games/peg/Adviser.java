package runut.games.peg;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import runut.game.Advice;
import runut.game.Text;
import runut.game.analysis.MoveVerdicts;
import runut.game.teaching.Proof;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.BestLine;
import runut.games.peg.tuned.AutoSolver;
import runut.games.peg.tuned.BeamSearch;
import runut.games.peg.tuned.Verdict;
import runut.search.Monitor;

/**
 * Gives the hints and the analysis. It decides whether a position can be won, and then which of its
 * jumps keep the win, and it reports each time it knows more.
 */
final class Adviser {
  /**
   * A guess is offered only after a beam of this width has failed. Before that, a win will probably
   * be found in a moment.
   */
  private static final int WIDTH_BEFORE_GUESS = 16_384;

  private final Position position;
  private final Consumer<Advice> report;
  private final AutoSolver solver;
  private final List<Jump> jumps;
  private final BestLine best;

  private Verdict verdict = Verdict.UNKNOWN;

  private Adviser(Position position, Monitor monitor, Consumer<Advice> report) {
    this.position = position;
    this.report = report;
    solver = new AutoSolver(position, monitor);
    jumps = position.legalJumps();
    best = new BestLine(position);
  }

  static void advise(Position position, Monitor monitor, Consumer<Advice> report) {
    Adviser adviser = new Adviser(position, monitor, report);
    adviser.decidePosition();
    if (adviser.verdict.isWon()) {
      adviser.decideJumps();
    } else {
      adviser.adviseLostGame(monitor);
    }
  }

  private void decidePosition() {
    for (long width = AutoSolver.FIRST_WIDTH; !verdict.isKnown(); width *= BeamSearch.WIDENING) {
      verdict = solver.round(position.pegs(), width, best);
      if (!verdict.isKnown() && width >= WIDTH_BEFORE_GUESS) {
        report.accept(
            Advice.of(
                Advice.Verdict.UNKNOWN,
                "Not known if it can be won; the best line found leaves " + best.pegsLeft() + ".",
                best.line().get(0).name()));
      }
    }
  }

  private void decideJumps() {
    if (jumps.isEmpty()) {
      report.accept(Advice.of(Advice.Verdict.WINNABLE, "This game is won.", null));
      return;
    }
    MoveVerdicts<Jump> verdicts = new MoveVerdicts<>(jumps, Jump::name, AutoSolver.FIRST_WIDTH);
    Jump hint = verdict.line().get(0);
    verdicts.settle(hint, true);
    shareAndReport(hint, verdicts);
    while (!verdicts.open().isEmpty()) {
      verdicts.judgeRound(this::verdictAfter, jump -> shareAndReport(jump, verdicts));
    }
  }

  private Advice.Verdict verdictAfter(Jump jump, long beamWidth) {
    Position child = position.after(jump);
    return solver.round(child.pegs(), beamWidth, new BestLine(child)).kind();
  }

  /** Gives a settled jump's verdict to the jumps that are symmetric to it, and reports them all. */
  private void shareAndReport(Jump settled, MoveVerdicts<Jump> verdicts) {
    boolean wins = verdicts.good().contains(settled.name());
    for (Jump jump : verdicts.open()) {
      if (keyAfter(jump) == keyAfter(settled)) {
        verdicts.settle(jump, wins);
      }
    }
    report.accept(
        verdicts.advice(Advice.Verdict.WINNABLE, summary(verdicts), verdict.line().get(0).name()));
  }

  private long keyAfter(Jump jump) {
    return solver.keyOf(position.pegs() ^ jump.flips());
  }

  private String summary(MoveVerdicts<Jump> verdicts) {
    int good = verdicts.good().size();
    int bad = verdicts.bad().size();
    int open = verdicts.open().size();
    if (good == jumps.size()) {
      return "This game can be won. Every jump keeps it so (+).";
    }
    return "This game can be won. "
        + (good == 1 ? "1 jump keeps it so (+)" : good + " jumps keep it so (+)")
        + (bad == 0 ? "" : ", " + bad + (bad == 1 ? " does" : " do") + " not (!)")
        + (open == 0 ? "." : ", " + open + " not known.");
  }

  /**
   * Reports a lost game, and then the proof. There is still a hint, which is the first jump of a
   * line that leaves few pegs.
   */
  private void adviseLostGame(Monitor monitor) {
    Set<String> all = Set.copyOf(Jump.namesOf(jumps));
    String lost =
        position.pegs() == position.opening()
            ? "This game cannot be won."
            : "This game can no longer be won.";
    report.accept(new Advice(Advice.Verdict.LOST, lost, null, Set.of(), all));
    Proof proof = verdict.proof(position, monitor).proof();
    report.accept(new Advice(Advice.Verdict.LOST, lost, null, Set.of(), all, proof));
    if (!jumps.isEmpty()) {
      Position free = position.withGoal(position.board().allHoles());
      new BeamSearch(free, monitor)
          .search(position.pegs(), WIDTH_BEFORE_GUESS / BeamSearch.WIDENING, best);
      String text = lost + " Best found: " + Text.count(best.pegsLeft(), "peg") + ".";
      String hint = best.line().get(0).name();
      report.accept(new Advice(Advice.Verdict.LOST, text, hint, Set.of(), all, proof));
    }
  }
}
