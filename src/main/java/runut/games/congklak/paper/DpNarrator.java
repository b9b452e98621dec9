package runut.games.congklak.paper;

import java.util.List;
import runut.game.analysis.MemoPanel;
import runut.games.congklak.rules.Position;
import runut.games.congklak.solving.SowingNarrator;
import runut.games.congklak.solving.SowingPath;
import runut.search.tree.Branch;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link BestTurnDp} to a watcher, and shows its table. */
final class DpNarrator extends SowingNarrator {
  private static final String RECALL = "  if stored: return that";
  private static final String SOW = "    sow it, banking P";
  private static final String ENDS = "    if the turn ends: v = P";
  private static final String GOES_ON = "    else: v = P + T(next)";
  private static final String BEST = "    best = max(best, v)";
  private static final String CEILING = "    if at the ceiling: stop";
  private static final String STORE = "  store best";
  private static final List<String> CODE =
      List.of(
          "T(position):",
          RECALL,
          "  best = 0",
          "  for each hole with seeds:",
          SOW,
          ENDS,
          GOES_ON,
          BEST,
          CEILING,
          STORE,
          "  return best");

  DpNarrator(SowingPath path) {
    super(
        path,
        keepIf(path.uses().memo(), keepIf(path.uses().cutoffs(), CODE, CEILING), RECALL, STORE));
  }

  @Override
  public long key(int depth) {
    return path.uses().memo() ? hashAt(depth) : 0;
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    return switch (step.kind()) {
      case FORWARD ->
          at(
              SOW,
              "Stage " + path.depth() + ", " + whichChoice(tree, "choice") + ". " + latestSowing());
      case BACK -> explainBack(step, tree.dropped());
      case SOLUTION ->
          at(
              BEST,
              "The turn ends here with " + banked() + " banked, which is the best turn so far.");
      case PRUNE, REJECT ->
          step.hasReason(Reason.Kind.MEMO_HIT)
              ? at(
                  RECALL,
                  memoHit(tree, "other choices led to this same position, and its best is stored"))
              : at(
                  CEILING,
                  "Cut-off: the best here has reached the ceiling, the most that this position"
                      + " could bank. "
                      + skipped(tree));
    };
  }

  private Explanation explainBack(PathStep step, Branch branch) {
    Position before = positionAt(path.depth());
    int gain = before.gainUntil(before.after(path.dropped()));
    int worth = Integer.parseInt(step.value().substring(1));
    String hole = "hole " + step.move();
    if (branch.size() == 1 && branch.fate() != Branch.Fate.MEMO_HIT) {
      return at(
          ENDS,
          takenBack(hole, "the turn ended there, so the hole is worth what it banked, " + worth));
    }
    String source =
        branch.fate() == Branch.Fate.MEMO_HIT
            ? "reused from the memo"
            : "now worked out" + (path.uses().memo() ? " and stored" : "");
    return at(
        GOES_ON,
        takenBack(hole, "it is worth " + worth)
            + " It banks "
            + gain
            + " itself, and the best of what follows is "
            + (worth - gain)
            + ", "
            + source
            + ".");
  }

  @Override
  public MemoPanel memo(PathStep step, SearchTree tree) {
    Branch solved = step.kind() == PathStep.Kind.BACK ? tree.dropped() : null;
    int holes = positionAt(0).variant().holes();
    return new MemoPanel(
        new StageTable(tree, solved, holes, path.uses().memo(), path.uses().cutoffs()).panel());
  }
}
