package runut.games.peg;

import java.util.ArrayList;
import java.util.List;
import runut.game.Answer;
import runut.game.Text;
import runut.search.Monitor;
import runut.search.Outcome;

/** Wins if it can, and otherwise leaves as few pegs as can be left. */
final class FewestPegs {
  /** The widest beam that is tried before every position is searched, on a board of few holes. */
  private static final int LAST_WIDTH = 4096;

  private FewestPegs() {}

  static Outcome<Answer> solve(Position start, Monitor monitor, Best best) {
    Verdict verdict = Judge.decide(start, monitor, best);
    if (verdict.isWon()) {
      return verdict.outcome(start);
    }
    Position free = start.withGoal(start.board().allHoles());
    if (best.pegsLeft() > 1 && start.finish().isPresent()) {
      best.offer(Judge.decide(free, monitor, best).line());
    }
    if (best.pegsLeft() > 2) {
      improve(free, monitor, best);
    }
    return Outcome.solved(
        Answers.of(
            "It cannot be won. The best is to leave "
                + Answers.left(start.after(best.line()))
                + ", in "
                + Text.count(best.line().size(), "jump")
                + ".",
            start,
            best.line()));
  }

  /** One peg is proved out of reach, so a line that leaves two needs no further proof. */
  private static void improve(Position start, Monitor monitor, Best best) {
    Beam beam = new Beam(start, Symmetries.of(start), monitor);
    long lastWidth = start.board().holeCount() <= Judge.FEW_HOLES ? LAST_WIDTH : 16 * LAST_WIDTH;
    for (long width = Judge.FIRST_WIDTH; width <= lastWidth; width *= Beam.WIDENING) {
      if (beam.search(start.pegs(), width, best).isKnown() || best.pegsLeft() == 2) {
        return;
      }
    }
    best.offer(longestLine(start, monitor));
  }

  /** The line that leaves the fewest pegs, from a search of every position. */
  static List<Jump> longestLine(Position start, Monitor monitor) {
    Symmetries symmetries = Symmetries.of(start);
    Sweep sweep = new Sweep(start.board(), symmetries, monitor);
    LevelChart chart = new LevelChart(start.pegCount() - 1, false);
    monitor.show(step -> chart.scene());
    monitor.phase("every position");
    List<Level> levels = new ArrayList<>();
    for (Level level = sweep.from(start.pegs(), false);
        level.size() > 0;
        level = sweep.next(level)) {
      chart.set(levels.size(), level.size());
      monitor.progress(levels.size(), start.pegCount() - 1);
      levels.add(level);
    }
    return new Trace(start, symmetries, levels, levels.get(levels.size() - 1).first()).line();
  }
}
