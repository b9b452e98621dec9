package runut.games.peg.tuned.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import runut.game.Text;
import runut.game.teaching.Proof;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.tuned.pagoda.BranchTree;
import runut.games.peg.tuned.pagoda.JumpLimits;
import runut.games.peg.view.BoardPicture;

/** A proof by cases on how often some jumps are made. Each case gets a page with its weights. */
final class CasesArgument {
  private CasesArgument() {}

  static Argument of(Position position, int finish, BranchTree tree) {
    Board board = position.board();
    List<BranchTree.Case> cases = tree.cases(board, JumpLimits.none(board));
    List<Proof.Page> pages = new ArrayList<>();
    for (BranchTree.Case one : cases) {
      String title = "Case " + (pages.size() + 1) + " of " + cases.size();
      pages.add(pageOf(position, finish, one, title));
    }
    String summary =
        "no whole numbers of the jumps add up to a finish on "
            + board.nameOf(finish)
            + ", as weights show in each of "
            + Text.count(cases.size(), "case");
    return new Argument(
        "cases", 1L << finish, summary, pages, Map.of("tree", factsOf(board, tree)));
  }

  private static Map<String, Object> factsOf(Board board, BranchTree node) {
    if (node instanceof BranchTree.Split split) {
      Map<String, Object> facts = new LinkedHashMap<>();
      facts.put("jump", split.jump().name());
      facts.put("times", split.times());
      facts.put("atMost", factsOf(board, split.atMost()));
      facts.put("more", factsOf(board, split.more()));
      return facts;
    }
    return Map.of("weights", Wording.byHole(board, ((BranchTree.Leaf) node).weights()));
  }

  private static Proof.Page pageOf(
      Position position, int finish, BranchTree.Case one, String title) {
    long total = one.total(position.pegs());
    String hole = position.board().nameOf(finish);
    long reached = total - one.leastLoss();
    String text =
        "Suppose that the game ends on "
            + hole
            + describe(position.board(), one.limits())
            + ". The pegs, in brackets, weigh "
            + total
            + ". Within these limits the jumps leave at most "
            + reached
            + ", and "
            + hole
            + " needs "
            + one.weights().get(finish)
            + ". The cases together cover every game.";
    return new Proof.Page(
        title,
        BoardPicture.labelled(position, one.weights()),
        text,
        "At most " + reached + " is left; " + hole + " needs " + one.weights().get(finish) + ".");
  }

  /** Lists the limited jumps, as in ", with d2-d4 and e3-e5 never; c4-e4 at least once". */
  private static String describe(Board board, JumpLimits limits) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (Jump jump : board.jumps()) {
      if (limits.hasMost(jump) || limits.least(jump) > 0) {
        groups.computeIfAbsent(howOften(limits, jump), key -> new ArrayList<>()).add(jump.name());
      }
    }
    List<String> parts = new ArrayList<>();
    groups.forEach((often, jumps) -> parts.add(Text.list(jumps, "and") + " " + often));
    return parts.isEmpty() ? "" : ", with these jumps: " + String.join("; ", parts);
  }

  private static String howOften(JumpLimits limits, Jump jump) {
    int least = limits.least(jump);
    if (!limits.hasMost(jump)) {
      return "at least " + times(least);
    }
    int most = limits.most(jump);
    if (least == most) {
      return most == 0 ? "never" : "exactly " + times(most);
    }
    return least == 0 ? "at most " + times(most) : least + " to " + most + " times";
  }

  private static String times(int count) {
    return count == 1 ? "once" : count == 2 ? "twice" : count + " times";
  }
}
