package runut.games.kanoodle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import runut.game.Text;
import runut.game.teaching.Strategy;
import runut.games.kanoodle.paper.Backtrack;
import runut.games.kanoodle.paper.BruteForce;
import runut.games.kanoodle.rules.Mismatch;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.FillingSink;
import runut.games.kanoodle.solving.Twins;
import runut.games.kanoodle.tuned.ExactCoverSolver;
import runut.games.kanoodle.tuned.Portfolio;
import runut.search.Monitor;

/**
 * The algorithms that fill a board, from the simplest to the fastest, with their explanations for
 * the help.
 */
enum KanoodleAlgorithm {
  BRUTE_FORCE(
      "Lists where each piece fits on the starting board, and tries every combination of those"
          + " places, laying each out from nothing and dropping it at an overlap or a hole. An"
          + " attempt is a placement that fits. Past six pieces it hardly ever ends."),
  BACKTRACK(
      "Places the pieces from the last letter to the first, trying each orientation at each place,"
          + " and goes back one piece when none is left to try. A placement that encloses a hole of"
          + " 1x1, 1x2, 1x3, 1x5 or 2x3 is pruned at once, unless the pieces could fill such a"
          + " hole: the hole is lit, and counted by its kind."),
  EXACT_COVER(
      "Always fills the cell that the fewest placements can cover, so forced moves come first. A"
          + " dead end is an empty cell that no piece left can cover, or a piece that fits nowhere."
          + " To count or list, it skips mirror images, and sweeps a narrow board from one end: it"
          + " prunes a lone cell or pair with no empty neighbour, and a memo hit is a state whose"
          + " fillings it already knows. If one filling is slow to find, it looks for a colouring"
          + " that rules all out, and then lets that search take turns with short random ones.");

  final String explanation;

  KanoodleAlgorithm(String explanation) {
    this.explanation = explanation;
  }

  /**
   * Returns the algorithm that a value of {@code --algo} names. Exact cover serves for {@code
   * auto}, and for any other word, which a caller of the released {@code Solvers} may pass.
   */
  static KanoodleAlgorithm named(String word) {
    int index = Text.wordsOf(values()).indexOf(word);
    return index < 0 ? EXACT_COVER : values()[index];
  }

  /** Returns the first filling, if any. A colouring that it finds stays in {@code refutation}. */
  Optional<List<Placement>> first(
      Position start, Strategy strategy, Monitor monitor, Refutation refutation) {
    if (Mismatch.of(start).isPresent()) {
      return Optional.empty();
    }
    if (this == EXACT_COVER) {
      return Portfolio.first(start, monitor, refutation::findColouring);
    }
    List<List<Placement>> found = new ArrayList<>();
    // Adding to a list returns true, which ends the search.
    searchAsInPaper(start, strategy, monitor, found::add);
    return found.stream().findFirst();
  }

  /** Gives every filling to the sink. */
  void list(Position start, Strategy strategy, Monitor monitor, Consumer<List<Placement>> sink) {
    if (Mismatch.of(start).isPresent()) {
      return;
    }
    if (this != EXACT_COVER) {
      FillingSink goingOn =
          filling -> {
            sink.accept(filling);
            return false;
          };
      searchAsInPaper(start, strategy, monitor, goingOn);
      return;
    }
    Twins twins = new Twins(start);
    Consumer<List<Placement>> stoppable =
        filling -> {
          if (twins.exist()) {
            // One tiling can stand for a great many fillings, so this checks whether the job has
            // been stopped.
            monitor.work(0);
          }
          sink.accept(filling);
        };
    ExactCoverSolver.listTilings(start, monitor, tiling -> twins.forEachFilling(tiling, stoppable));
  }

  private void searchAsInPaper(
      Position start, Strategy strategy, Monitor monitor, FillingSink sink) {
    if (this == BRUTE_FORCE) {
      BruteForce.search(start, strategy, monitor, sink);
    } else {
      Backtrack.search(start, strategy, monitor, sink);
    }
  }
}
