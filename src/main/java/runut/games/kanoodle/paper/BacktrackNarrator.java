package runut.games.kanoodle.paper;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import runut.game.Text;
import runut.game.analysis.PathNarrator;
import runut.game.teaching.Strategy;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.PlacementPath;
import runut.search.tree.Branch;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link Backtrack} to a watcher. */
final class BacktrackNarrator extends PathNarrator<PlacementPath> {
  private static final String FULL = "  if no cell is empty: win";
  private static final String PLACE = "    place the piece";
  private static final String HOLE = "    if it left a hole: skip";
  private static final String LIFT = "    lift the piece";
  private static final String WITHOUT = "  try without the piece";
  private static final List<String> CODE =
      List.of(
          "fill(pieces):",
          FULL,
          "  take the next piece",
          "  for each way it fits:",
          PLACE,
          HOLE,
          "    if fill wins: win",
          LIFT,
          WITHOUT,
          "  fail");

  /** The pieces in the order in which they are placed. */
  private final List<Piece> order;

  BacktrackNarrator(PlacementPath path, List<Piece> order, Strategy strategy) {
    super(
        path,
        keepIf(
            strategy.uses(HolePruning.NAME),
            keepIf(path.start().hasSparePieces(), CODE, WITHOUT),
            HOLE));
    this.order = order;
  }

  @Override
  public int[] choices(int depth) {
    return PlacementPath.movesOf(ways(path.positionAt(depth)));
  }

  /**
   * Returns the pieces that the search tries in a position, in order. There is more than one only
   * if pieces may be left out.
   */
  private List<Piece> nextPieces(Position position) {
    List<Piece> pieces = new ArrayList<>(order);
    if (position.own().size() > path.start().own().size()) {
      Piece latest = position.own().get(position.own().size() - 1).piece;
      pieces.subList(0, order.indexOf(latest) + 1).clear();
    }
    List<Piece> next = new ArrayList<>();
    while (!pieces.isEmpty() && Piece.area(pieces) >= position.emptyCells().size()) {
      next.add(pieces.remove(0));
    }
    return next;
  }

  private List<Placement> ways(Position position) {
    return nextPieces(position).stream().flatMap(piece -> position.fits(piece).stream()).toList();
  }

  /** Names the piece that the search tries in a position, if there is just one. */
  private String nextName(Position position) {
    List<Piece> next = nextPieces(position);
    return next.size() == 1 ? "piece " + next.get(0) : "the next piece";
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    return switch (step.kind()) {
      case FORWARD ->
          at(
              PLACE,
              "Places "
                  + step.move()
                  + ", "
                  + whichChoice(tree, "way")
                  + " in which "
                  + nextName(path.positionAt(path.depth() - 1))
                  + " fits.");
      case PRUNE, REJECT ->
          at(
              HOLE,
              "Pruned: "
                  + step.move()
                  + " leaves "
                  + requireNonNull(step.reason()).text()
                  + " at "
                  + path.pruneCell()
                  + ", which no piece can fill. "
                  + saving());
      case BACK -> at(LIFT, whyLifted(step, tree) + " " + nextTry(tree, "way"));
      case SOLUTION -> at(FULL, "No cell is empty, so the board is full.");
    };
  }

  private String saving() {
    Position position = path.positionAt(path.depth());
    String next = nextName(position);
    int ways = ways(position).size();
    return ways == 0
        ? Text.sentence(next + " would have fitted nowhere anyway")
        : "That saves " + Text.count(ways, "way") + " to place " + next + ", and every line after.";
  }

  private String whyLifted(PathStep step, SearchTree tree) {
    Branch lifted = tree.dropped();
    if (lifted.fate() == Branch.Fate.PRUNED) {
      return takenBack(step.move(), "it left " + lifted.why());
    }
    if (lifted.fate() == Branch.Fate.SEARCHED && lifted.size() == 1) {
      Position after = path.positionAt(path.depth()).with(path.placementOf(path.dropped()));
      return takenBack(step.move(), nextName(after) + " then fits nowhere");
    }
    return takenBack(tree);
  }
}
