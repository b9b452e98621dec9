package runut.games.knight.tuned;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;
import runut.games.knight.rules.Position;
import runut.games.knight.solving.TourNarrator;
import runut.games.knight.solving.TourPath;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link Warnsdorff} to a watcher. */
final class WarnsdorffNarrator extends TourNarrator {
  private static final String TOUR = "  if it is a tour: win";
  private static final String STUCK = "  if no move is left: fail";
  private static final String STRANDED = "  if a square is lost: fail";
  private static final String STEP = "    step there";
  private static final String UNDO = "    take the step back";
  private static final List<String> CODE =
      List.of(
          "search(path):",
          TOUR,
          STUCK,
          STRANDED,
          "  sort the moves by onward",
          "    moves, the fewest first",
          "  for each move:",
          STEP,
          "    if search wins: win",
          UNDO,
          "  fail");

  private final IntFunction<int[]> orderedMoves;

  WarnsdorffNarrator(TourPath path, IntFunction<int[]> orderedMoves, boolean prunes) {
    super(path, keepIf(prunes, CODE, STRANDED), TOUR);
    this.orderedMoves = orderedMoves;
  }

  @Override
  protected int[] movesAt(int length) {
    return orderedMoves.apply(length);
  }

  @Override
  protected Explanation explainMove(PathStep step, SearchTree tree) {
    if (step.kind() == PathStep.Kind.BACK) {
      return at(UNDO, backAndNext(tree, "move"));
    }
    int onward = path.position().targets().size();
    Reason reason = step.reason();
    if (reason == null) {
      String why =
          tree.choiceCount() == 1
              ? "the only move that can lead to a tour"
              : whichChoice(tree, "move")
                  + (tree.choiceNumber() == 1
                      ? ", as it has the fewest onward moves"
                      : ", in order of onward moves");
      return at(
          STEP,
          "Steps to "
              + step.move()
              + ", "
              + why
              + ". From there it has "
              + Text.count(onward, "move")
              + ", with "
              + squaresLeft()
              + " left.");
    }
    return reason.kind() == Reason.Kind.DEAD_END
        ? at(
            STUCK,
            "Dead end: "
                + reason.text()
                + (path.isFull() ? "." : ", with " + squaresLeft() + " left."))
        : at(
            STRANDED,
            "Pruned: "
                + reason.text()
                + ". That saves searching the "
                + Text.count(onward, "move")
                + " from here and every line after.");
  }

  /** Returns the panel that lists the knight's moves with their numbers of onward moves. */
  static List<Panel> panels(Position position) {
    return List.of(
        Panel.of(
            "Onward moves",
            2,
            canvas -> {
              List<Integer> targets = position.targets();
              targets.sort(Comparator.comparingInt(position::onwardMoves));
              List<String> counts =
                  targets.stream()
                      .map(to -> position.board().name(to) + "(" + position.onwardMoves(to) + ")")
                      .toList();
              canvas.paragraph(
                  0, counts.isEmpty() ? "None." : String.join(" ", counts), Style.PLAIN);
            }));
  }
}
