package runut.games.peg.paper;

import java.util.List;
import runut.game.Text;
import runut.game.analysis.PathNarrator;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.JumpPath;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link Backtrack} to a watcher. */
public class BacktrackNarrator extends PathNarrator<JumpPath> {
  protected static final String WON = "  if one peg is left: win";
  protected static final String STUCK = "  if no peg can jump: fail";
  protected static final String LOOP = "  for each legal jump:";
  protected static final String JUMP = "    make the jump";
  protected static final String RECURSE = "    if search wins: win";
  protected static final String UNDO = "    take the jump back";

  private static final List<String> CODE =
      List.of("search(position):", WON, STUCK, LOOP, JUMP, RECURSE, UNDO, "  fail");

  BacktrackNarrator(JumpPath path) {
    this(path, CODE);
  }

  BacktrackNarrator(JumpPath path, List<String> code) {
    super(path, code);
  }

  @Override
  public int[] choices(int depth) {
    return path.jumpsToTry(path.positionAt(depth)).stream().mapToInt(Jump::number).toArray();
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    Position position = path.positionAt(path.depth());
    String pegs = Text.count(position.pegCount(), "peg");
    return switch (step.kind()) {
      case FORWARD ->
          at(
              JUMP,
              "Tries "
                  + step.move()
                  + ", "
                  + whichChoice(tree, "jump")
                  + " here. It takes the peg on "
                  + position.board().nameOf(path.jumpOf(path.last()).over())
                  + " and leaves "
                  + pegs
                  + ".");
      case BACK -> at(UNDO, backAndNext(tree, "jump"));
      case PRUNE, REJECT ->
          at(
              STUCK,
              position.pegCount() == 1
                  ? "Dead end: one peg is left, but it is not on the finish."
                  : "Dead end: " + pegs + " are left, and none of them can jump.");
      case SOLUTION -> at(WON, "One peg is left, so the jumps on the path win.");
    };
  }
}
