package runut.games.peg.tuned;

import java.util.List;
import runut.game.Picture;
import runut.games.peg.paper.MemoNarrator;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.JumpPath;
import runut.games.peg.solving.Symmetries;
import runut.games.peg.tuned.pagoda.Certificate;
import runut.games.peg.tuned.pagoda.Pagoda;
import runut.games.peg.tuned.pagoda.Pruner;
import runut.games.peg.view.BoardPicture;
import runut.search.tree.Branch;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link PagodaBacktrack}, and draws the weights by which it prunes. */
final class PagodaNarrator extends MemoNarrator {
  private static final String WEIGH = "  if it is too light: fail";
  private static final List<String> CODE =
      List.of(
          "search(position):",
          WON,
          RECALL,
          STUCK,
          WEIGH,
          LOOP,
          JUMP,
          RECURSE,
          UNDO,
          "  seek weights to refute it",
          "  put it in memo, and fail");

  private final Pruner pruner;

  PagodaNarrator(JumpPath path, Symmetries symmetries, Pruner pruner) {
    super(path, symmetries, CODE);
    this.pruner = pruner;
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    if (!step.hasReason(Reason.Kind.BOUND)) {
      return super.explain(step, tree);
    }
    Position position = path.positionAt(path.depth());
    Certificate.ByPagoda refuter = refuterOf(position);
    Pagoda pagoda = refuter.pagoda();
    return at(
        WEIGH,
        "Too light: no jump raises the total of these weights. The pegs weigh "
            + pagoda.total(position.pegs())
            + ", and "
            + position.board().namesOf(refuter.finishes()).get(0)
            + " needs "
            + pagoda.needed(refuter.finishes())
            + (Long.bitCount(pruner.finishes()) == 1
                ? "."
                : ". Other weights rule out the other finishes."));
  }

  /** A position that is given up without trying a jump is not stored. */
  @Override
  protected boolean isStored(Branch branch) {
    return branch.size() > 1;
  }

  /** Returns the board of a position that has just been pruned, with the weights that refute it. */
  Picture picture(Position position) {
    return BoardPicture.labelled(position, refuterOf(position).pagoda().weights());
  }

  private Certificate.ByPagoda refuterOf(Position position) {
    return (Certificate.ByPagoda) pruner.refuterOf(position.pegs());
  }
}
