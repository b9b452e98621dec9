package runut.games.kanoodle.paper;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import runut.game.Text;
import runut.game.analysis.PathNarrator;
import runut.game.teaching.Strategy;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.solving.PlacementPath;
import runut.search.Counter;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link BruteForce} to a watcher. */
final class BruteForceNarrator extends PathNarrator<PlacementPath> {
  private static final String OVERLAP = "    if it overlaps: drop";
  private static final String PLACE = "    place the piece";
  private static final String HOLE = "    if it left a hole: drop";
  private static final String FULL = "  if none dropped: win";
  private static final String LIFT = "  lift all the pieces";
  private static final List<String> CODE =
      List.of(
          "list the ways in which",
          "  each piece fits alone",
          "for each combination:",
          "  for each piece in it:",
          OVERLAP,
          PLACE,
          HOLE,
          FULL,
          LIFT,
          "fail");

  private final Placement[][] choices;
  private final Counter combinations;

  BruteForceNarrator(
      PlacementPath path, Placement[][] choices, Counter combinations, Strategy strategy) {
    super(path, keepIf(strategy.uses(HolePruning.NAME), CODE, HOLE));
    this.choices = choices;
    this.combinations = combinations;
  }

  @Override
  public int[] choices(int depth) {
    if (!path.start().hasSparePieces()) {
      return PlacementPath.movesOf(List.of(choices[depth]));
    }
    // Any later piece may come next, as those between may be left out.
    List<Placement> all = Arrays.stream(choices).flatMap(Arrays::stream).toList();
    if (depth == 0) {
      return PlacementPath.movesOf(all);
    }
    Placement latest = path.placementOf(path.at(depth - 1));
    return PlacementPath.movesOf(
        all.stream()
            .skip(all.indexOf(latest))
            .filter(next -> !next.piece.equals(latest.piece))
            .toList());
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    String combination = "combination " + Text.count(combinations.get());
    String dropped = combination + " is dropped. That saves nothing for the next one.";
    return switch (step.kind()) {
      case FORWARD ->
          at(
              PLACE,
              "Lays out "
                  + combination
                  + " from the start: places "
                  + step.move()
                  + ", "
                  + whichChoice(tree, "way")
                  + (path.start().hasSparePieces() ? " to go on." : " for that piece."));
      case REJECT -> at(OVERLAP, step.move() + " overlaps another piece, so " + dropped);
      case PRUNE ->
          at(
              HOLE,
              step.move()
                  + " leaves "
                  + requireNonNull(step.reason()).text()
                  + " at "
                  + path.pruneCell()
                  + ", so "
                  + dropped);
      case BACK ->
          at(
              LIFT,
              takenBack(
                  step.move(),
                  combination
                      + " is over, and the next is laid out from the start, even if it repeats the"
                      + " mistake"));
      case SOLUTION -> at(FULL, "Every piece of " + combination + " fits, so the board is full.");
    };
  }
}
