package runut.games.kanoodle.tuned;

import static java.util.Objects.requireNonNull;

import java.util.List;
import runut.game.Text;
import runut.game.analysis.PathNarrator;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.PlacementPath;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link AlgorithmX} to a watcher. */
final class AlgorithmXNarrator extends PathNarrator<PlacementPath> {
  /** The reason for a dead end at which every cell could still be covered. */
  static final String STRANDED = "a piece fits nowhere";

  private static final String FULL = "  if no cell is empty: win";
  private static final String STUCK = "  if one has no way: fail";
  private static final String NO_ROOM = "  if a piece has none: fail";
  private static final String PLACE = "    place the piece";
  private static final String LIFT = "    lift the piece";
  private static final List<String> CODE =
      List.of(
          "cover(cells):",
          FULL,
          "  count the ways to cover",
          "    each empty cell",
          STUCK,
          NO_ROOM,
          "  take the cell with fewest",
          "  for each way to cover it:",
          PLACE,
          "    if cover wins: win",
          LIFT,
          "  fail");

  private final AlgorithmX search;

  AlgorithmXNarrator(PlacementPath path, AlgorithmX search) {
    super(path, CODE);
    this.search = search;
  }

  @Override
  public int[] choices(int depth) {
    return PlacementPath.movesOf(search.branchesAt(depth));
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    return switch (step.kind()) {
      case FORWARD ->
          at(
              PLACE,
              "Cell "
                  + path.start().board().written(search.cellAt(path.depth() - 1))
                  + " is the hardest to cover. Places "
                  + step.move()
                  + ", "
                  + whichChoice(tree, "way")
                  + " to cover it.");
      case PRUNE, REJECT ->
          requireNonNull(step.reason()).text().equals(STRANDED)
              ? deadEnd(NO_ROOM, "piece " + strandedPiece() + " fits nowhere")
              : deadEnd(STUCK, "no piece that is left can cover " + path.pruneCell());
      case BACK -> at(LIFT, backAndNext(tree, "way"));
      case SOLUTION -> at(FULL, "Every cell is covered exactly once, so the board is full.");
    };
  }

  private Piece strandedPiece() {
    Position position = path.positionAt(path.depth());
    return position.left().stream()
        .filter(piece -> position.fits(piece).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private Explanation deadEnd(String line, String why) {
    int fits = path.positionAt(path.depth()).fits().size();
    return at(
        line,
        "Dead end: "
            + why
            + ". Seeing that now saves the "
            + Text.count(fits, "placement")
            + " that would still fit.");
  }
}
