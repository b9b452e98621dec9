package runut.tui.watch;

import runut.command.Study;
import runut.game.History;
import runut.game.Solvers;

/** A search's start and algorithm. Each search has an object of its own, which identifies it. */
final class SearchSubject {
  final History<?> start;
  final String title;
  final String howItWorks;
  final boolean isDepthFirst;

  <P> SearchSubject(Study<P> study, boolean counting) {
    start = study.history();
    Solvers<P> solvers = study.history().game().solvers();
    String algorithm = counting ? "" : study.algorithm();
    String name = study.variantName();
    // The name of a varied search needs all the room that a panel's title has.
    title = counting ? "Count" : name.equals(algorithm) ? "Solver: " + name : name;
    isDepthFirst =
        study.chosenUserSolver().isPresent() || solvers.syllabus().depthFirst().contains(algorithm);
    howItWorks =
        study.algorithms().stream()
            .filter(each -> each.name().equals(algorithm))
            .map(
                each ->
                    solvers.variations().explain(study.history().position(), each, study.options()))
            .findFirst()
            .orElse("");
  }
}
