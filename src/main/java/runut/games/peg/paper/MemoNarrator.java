package runut.games.peg.paper;

import java.util.List;
import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;
import runut.game.analysis.MemoPanel;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.JumpPath;
import runut.games.peg.solving.Symmetries;
import runut.games.peg.view.SmallBoard;
import runut.search.tree.Branch;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link MemoizedBacktrack} to a watcher, and draws its memo hits. */
public class MemoNarrator extends BacktrackNarrator {
  protected static final String RECALL = "  if it is in memo: fail";
  private static final String TURN = "  turn it to its least form";
  private static final List<String> CODE =
      List.of(
          "search(position):",
          WON,
          TURN,
          RECALL,
          STUCK,
          LOOP,
          JUMP,
          RECURSE,
          UNDO,
          "  put it in memo, and fail");

  private final Symmetries symmetries;

  MemoNarrator(JumpPath path, Symmetries symmetries) {
    this(path, symmetries, CODE);
  }

  protected MemoNarrator(JumpPath path, Symmetries symmetries, List<String> code) {
    super(path, keepIf(path.strategy().uses(Symmetries.NAME), code, TURN));
    this.symmetries = symmetries;
  }

  @Override
  public long key(int depth) {
    return symmetries.canonical(path.positionAt(depth).pegs());
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    if (step.hasReason(Reason.Kind.MEMO_HIT)) {
      return at(
          RECALL,
          memoHit(tree, "the memo holds this position, " + symmetryAt(path.depth()) + ", as lost"));
    }
    if (step.kind() == PathStep.Kind.BACK && isStored(tree.dropped())) {
      return at(
          UNDO, takenBack(tree) + " That position is now in the memo. " + nextTry(tree, "jump"));
    }
    return super.explain(step, tree);
  }

  /** Says whether the search put a branch's position in the memo when it left that branch. */
  protected boolean isStored(Branch branch) {
    return branch.fate() != Branch.Fate.MEMO_HIT;
  }

  private String symmetryAt(int depth) {
    return symmetries.describe(path.positionAt(depth).pegs(), key(depth));
  }

  /** Draws the position beside the form in which the memo holds it, or would hold it. */
  @Override
  public MemoPanel memo(PathStep step, SearchTree tree) {
    Position position = path.positionAt(path.depth());
    Position stored = position.withPegs(key(path.depth()));
    String symmetry = Text.sentence(symmetryAt(path.depth()));
    boolean isHit = step.hasReason(Reason.Kind.MEMO_HIT);
    String form = path.strategy().uses(Symmetries.NAME) ? "Its least form" : "Its key";
    int rows = position.board().rows();
    Panel panel =
        Panel.of(
            "Memo",
            rows + 3,
            canvas -> {
              int half = canvas.width() / 2;
              paint(canvas.part(0, 0, half, rows + 1), "This position", position, Style.STRONG);
              paint(
                  canvas.part(half, 0, half, rows + 1),
                  isHit ? "Stored as lost" : form,
                  stored,
                  isHit ? Style.BAD : Style.STRONG);
              canvas.paragraph(rows + 1, symmetry, isHit ? Style.BAD : Style.MUTED);
            });
    return new MemoPanel(panel.noted(isHit ? "hit" : ""));
  }

  private static void paint(Canvas canvas, String title, Position position, Style style) {
    canvas.text(0, 0, title, style);
    SmallBoard.paint(canvas.part(0, 1, canvas.width(), canvas.height()), position, style);
  }
}
