package runut.games.knight.solving;

import java.util.List;
import runut.game.Text;
import runut.game.analysis.PathNarrator;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** What the narrators of the knight's searches share: the choice of the first square. */
public abstract class TourNarrator extends PathNarrator<TourPath> {
  private final String tourLine;

  /** Creates a narrator whose {@code code} completes a tour at the line {@code tourLine}. */
  protected TourNarrator(TourPath path, List<String> code, String tourLine) {
    super(path, code);
    this.tourLine = tourLine;
  }

  /** Returns the moves that the search tries from a path of {@code length} squares, at least 1. */
  protected abstract int[] movesAt(int length);

  /** Explains a step other than the choice of the first square or the end of the tour. */
  protected abstract Explanation explainMove(PathStep step, SearchTree tree);

  @Override
  public final int[] choices(int depth) {
    int length = path.lengthAt(depth);
    return length == 0 ? path.starts().toArray() : movesAt(length);
  }

  @Override
  public final Explanation explain(PathStep step, SearchTree tree) {
    if (step.kind() == PathStep.Kind.SOLUTION) {
      return at(tourLine, "Every square has been visited once, so the path is a tour.");
    }
    if (step.kind() == PathStep.Kind.FORWARD && path.length() == 1) {
      return new Explanation(0, "Starts the knight on " + step.move() + ".");
    }
    return path.length() == 0
        ? new Explanation(0, backAndNext(tree, "start"))
        : explainMove(step, tree);
  }

  /** Says how many squares the tour still lacks. */
  protected final String squaresLeft() {
    return Text.count(path.board.squares - path.length(), "square");
  }
}
