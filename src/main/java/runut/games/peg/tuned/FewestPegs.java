package runut.games.peg.tuned;

import java.util.ArrayList;
import java.util.List;
import runut.game.Answer;
import runut.game.Text;
import runut.games.peg.count.BreadthFirstSearch;
import runut.games.peg.count.Layer;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.Answers;
import runut.games.peg.solving.BestLine;
import runut.games.peg.solving.Symmetries;
import runut.games.peg.view.LayerChart;
import runut.search.Monitor;
import runut.search.Outcome;

/** Finds a win if there is one, and otherwise a line that leaves as few pegs as possible. */
public final class FewestPegs {
  /**
   * The widest beam that is tried on a small board before every position is searched. A large board
   * gets a wider one.
   */
  private static final int LAST_WIDTH = 4096;

  private FewestPegs() {}

  public static Outcome<Answer> solve(Position start, Monitor monitor, BestLine best) {
    Verdict verdict = AutoSolver.decide(start, monitor, best);
    if (verdict.isWon()) {
      return verdict.outcome(start);
    }
    Position free = start.withGoal(start.board().allHoles());
    if (best.pegsLeft() > 1 && start.finish().isPresent()) {
      best.offer(AutoSolver.decide(free, monitor, best).line());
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

  /**
   * Makes {@code best} a line that leaves the fewest pegs. Leaving one peg has been proved
   * impossible, so a line that leaves two needs no further proof.
   */
  private static void improve(Position start, Monitor monitor, BestLine best) {
    BeamSearch beam = new BeamSearch(start, monitor);
    long lastWidth =
        start.board().holeCount() <= AutoSolver.FEW_HOLES ? LAST_WIDTH : 16 * LAST_WIDTH;
    for (long width = AutoSolver.FIRST_WIDTH; width <= lastWidth; width *= BeamSearch.WIDENING) {
      if (beam.search(start.pegs(), width, best).isKnown() || best.pegsLeft() == 2) {
        return;
      }
    }
    best.offer(longestLine(start, monitor));
  }

  /** Returns a line that leaves the fewest pegs, found by searching every position. */
  static List<Jump> longestLine(Position start, Monitor monitor) {
    Symmetries symmetries = Symmetries.of(start);
    BreadthFirstSearch search = new BreadthFirstSearch(start.board(), symmetries, monitor);
    LayerChart chart = new LayerChart(start.pegCount() - 1, false);
    monitor.show(step -> chart.scene());
    monitor.phase("every position");
    List<Layer> layers = new ArrayList<>();
    for (Layer layer = search.from(start.pegs(), false);
        layer.size() > 0;
        layer = search.next(layer, Layer.Filter.ALL)) {
      chart.set(layers.size(), layer.size());
      monitor.progress(layers.size(), start.pegCount() - 1);
      layers.add(layer);
    }
    long end = layers.get(layers.size() - 1).first();
    return PathReconstruction.lineThrough(end, start, symmetries, layers, List.of());
  }
}
