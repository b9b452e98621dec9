package runut.games.peg.tuned;

import java.util.List;
import runut.games.peg.count.Layer;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.Symmetries;

/**
 * Recovers a line of jumps from the layers of a breadth-first search. The layers hold no links to
 * parents, and hold positions only up to symmetry, so each step is found by trying the jumps.
 */
final class PathReconstruction {
  private PathReconstruction() {}

  /**
   * Returns a line from the start through the position {@code middle}. It is traced back through
   * the layers {@code reached} from the start, and on to a finish through the layers of {@code
   * complements} that were reached from the finishes. If there are none of those, it ends at {@code
   * middle}.
   */
  static List<Jump> lineThrough(
      long middle,
      Position start,
      Symmetries symmetries,
      List<Layer> reached,
      List<Layer> complements) {
    long all = start.board().allHoles();
    // The positions along the line are indexed by their number of pegs.
    long[] path = new long[Board.MAX_HOLES + 1];
    int end = Long.bitCount(middle);
    path[end] = middle;
    for (int count = end + 1; count <= start.pegCount(); count++) {
      Layer layer = reached.get(start.pegCount() - count);
      path[count] = all ^ child(start.withPegs(all ^ path[count - 1]), layer);
    }
    for (; end > 1 && !complements.isEmpty(); end--) {
      path[end - 1] = child(start.withPegs(path[end]), complements.get(end - 2));
    }
    return symmetries.lineAlong(path, start, end);
  }

  /** Returns the first position that one jump reaches and whose complement is in a layer. */
  private static long child(Position position, Layer layer) {
    for (Jump jump : position.legalJumps()) {
      Position child = position.after(jump);
      if (layer.contains(child.emptyHoles())) {
        return child.pegs();
      }
    }
    throw new IllegalStateException("the layers do not join");
  }
}
