package runut.game.analysis;

import java.util.List;
import runut.game.Text;
import runut.search.SearchPath;
import runut.search.tree.Branch;
import runut.search.tree.Narrator;
import runut.search.tree.SearchTree;

/**
 * A narrator that has fixed pseudocode, and reads the state of its search from the search's path.
 * It has the phrases from which all backtracking searches build their sentences.
 *
 * @param <P> the game's kind of path
 */
public abstract class PathNarrator<P extends SearchPath> implements Narrator {
  protected final P path;
  private final List<String> code;

  protected PathNarrator(P path, List<String> code) {
    this.path = path;
    this.code = code;
  }

  /** Returns the pseudocode with {@code lines} kept only if the search runs them. */
  protected static List<String> keepIf(boolean areRun, List<String> code, String... lines) {
    return code.stream().filter(line -> areRun || !List.of(lines).contains(line)).toList();
  }

  @Override
  public final List<String> code() {
    return code;
  }

  /** Says which choice the current node is, as in "jump 2 of 5" or "the only jump". */
  protected static String whichChoice(SearchTree tree, String noun) {
    return tree.choiceCount() == 1
        ? "the only " + noun
        : noun + " " + tree.choiceNumber() + " of " + tree.choiceCount();
  }

  /** Says why a move has just been taken back, and what comes next. */
  public static String backAndNext(SearchTree tree, String noun) {
    return takenBack(tree) + " " + nextTry(tree, noun);
  }

  /** Says why a move has just been taken back. */
  protected static String takenBack(SearchTree tree) {
    Branch branch = tree.dropped();
    if (branch.fate() == Branch.Fate.SOLVED) {
      return "Takes " + branch.name() + " back to look for more solutions.";
    }
    if (!branch.why().isEmpty()) {
      return takenBack(branch.name(), branch.why());
    }
    return takenBack(
        branch.name(),
        branch.size() == 1
            ? "no move is possible after it"
            : "every line after it has failed (" + Text.count(branch.size() - 1, "node") + ")");
  }

  /** Says that {@code move} has been taken back, with the clause {@code why} as the reason. */
  protected static String takenBack(String move, String why) {
    return "Takes " + move + " back: " + why + ".";
  }

  /** Says which move the search will try next from the current node. */
  protected static String nextTry(SearchTree tree, String noun) {
    List<String> waiting = tree.movesThatAre(Branch.Fate.WAITING);
    return waiting.isEmpty()
        ? "No other " + noun + " is left to try here."
        : "Next it tries " + waiting.get(0) + ".";
  }

  /** Says that the current node is a memo hit, what the memo {@code knows}, and what that saves. */
  protected static String memoHit(SearchTree tree, String knows) {
    return "Memo hit: " + knows + ". " + saving(tree);
  }

  /** Says how much work the memo hit at the current node saves. */
  private static String saving(SearchTree tree) {
    Branch.Origin origin = tree.current().origin();
    if (origin == null) {
      return "It is not searched again.";
    }
    return origin.size() == 1
        ? "It was a dead end at node "
            + Text.count(origin.number())
            + ", so this hit saves no nodes."
        : "That saves the "
            + Text.count(origin.size() - 1, "node")
            + " searched after node "
            + Text.count(origin.number())
            + ".";
  }
}
