package runut.search.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A node on the current path of a recorded search, linked to its parent. A step makes one new
 * object and shares the rest, so that the tree of every earlier step can be kept at little cost.
 *
 * @param earlierPasses the branches of earlier searches from this node, as in iterative deepening
 */
record OpenNode(
    @Nullable OpenNode parent,
    int depth,
    int move,
    String name,
    long number,
    Facts facts,
    @Nullable Chain earlierPasses,
    @Nullable Chain finished) {
  /** An immutable list of branches, the latest first. */
  record Chain(Branch branch, @Nullable Chain earlier) {}

  /** What the narrator tells of a node. It is asked only once the node is about to be shown. */
  static final class Facts {
    volatile int @Nullable [] choices;
    volatile Branch.@Nullable Origin origin;
    boolean hasKey;
    long key;
  }

  /** Creates a node that has just been entered. */
  OpenNode(@Nullable OpenNode parent, int move, String name, long number) {
    this(
        parent, parent == null ? 0 : parent.depth + 1, move, name, number, new Facts(), null, null);
  }

  /** Returns this node with one more finished branch. */
  OpenNode with(Branch branch) {
    return new OpenNode(
        parent, depth, move, name, number, facts, earlierPasses, new Chain(branch, finished));
  }

  /** Returns this node, ready to be searched again with choices that may differ. */
  OpenNode forNextPass() {
    Chain passes = chain(earlierPasses, listOf(finished));
    return new OpenNode(parent, depth, move, name, number, new Facts(), passes, null);
  }

  /** Returns this node under another parent, with its finished branches thinned out. */
  OpenNode thinned(@Nullable OpenNode newParent, UnaryOperator<List<Branch>> thin) {
    Chain passes = chain(null, thin.apply(listOf(earlierPasses)));
    Chain branches = chain(null, thin.apply(listOf(finished)));
    return new OpenNode(newParent, depth, move, name, number, facts, passes, branches);
  }

  /** Returns the branch that was finished last in this pass, or null if there is none. */
  @Nullable Branch lastFinished() {
    return finished == null ? null : finished.branch;
  }

  /**
   * Lists the moves from this node in the order of the search. The recorded branches are merged
   * with the narrator's choices, which supply the moves that were not recorded or not tried.
   *
   * @param open the child on the current path, or null if there is none
   * @param rest the fate of the choices that come after the last one tried
   */
  List<Branch> children(@Nullable Branch open, Branch.Fate rest, IntFunction<String> names) {
    List<Branch> children = listOf(earlierPasses);
    List<Branch> tried = listOf(finished);
    if (open != null) {
      tried.add(open);
    }
    int[] known = facts.choices;
    int[] choices = known == null || tried.isEmpty() ? new int[0] : known;
    int next = 0;
    for (Branch branch : tried) {
      int index = next;
      while (index < choices.length && choices[index] != branch.move()) {
        index++;
      }
      if (index < choices.length) {
        for (; next < index; next++) {
          children.add(unentered(choices[next], Branch.Fate.UNRECORDED, names));
        }
        next++;
      }
      children.add(branch);
    }
    for (; next < choices.length; next++) {
      children.add(unentered(choices[next], rest, names));
    }
    return children;
  }

  private Branch unentered(int choice, Branch.Fate fate, IntFunction<String> names) {
    return Branch.unentered(choice, names.apply(choice), fate, number, "");
  }

  private static List<Branch> listOf(@Nullable Chain chain) {
    List<Branch> branches = new ArrayList<>();
    for (Chain link = chain; link != null; link = link.earlier) {
      branches.add(link.branch);
    }
    Collections.reverse(branches);
    return branches;
  }

  private static @Nullable Chain chain(@Nullable Chain earlier, List<Branch> branches) {
    Chain chain = earlier;
    for (Branch branch : branches) {
      chain = new Chain(branch, chain);
    }
    return chain;
  }
}
