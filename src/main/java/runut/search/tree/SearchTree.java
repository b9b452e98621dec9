package runut.search.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The tree of a depth-first search as it stood after one step. It is immutable. */
public final class SearchTree {
  private final OpenNode top;
  private final long nodes;
  private final @Nullable Reason pruned;
  private final long latestSolution;
  private final IntFunction<String> names;
  private final List<String> movesBeforeRoot;
  private volatile @Nullable List<Branch> path;

  /**
   * Creates a tree whose current node is {@code top}.
   *
   * @param pruned why the search has given that node up, or null if it has not
   * @param latestSolution the number of the latest node that was a solution, or -1
   */
  SearchTree(
      OpenNode top,
      long nodes,
      @Nullable Reason pruned,
      long latestSolution,
      IntFunction<String> names,
      List<String> movesBeforeRoot) {
    this.top = top;
    this.nodes = nodes;
    this.pruned = pruned;
    this.latestSolution = latestSolution;
    this.names = names;
    this.movesBeforeRoot = movesBeforeRoot;
  }

  /** Returns the forced moves, such as a pass, between the position asked about and the root. */
  public List<String> movesBeforeRoot() {
    return movesBeforeRoot;
  }

  /** Returns the nodes from the root to the current one. Each is a child of the one before. */
  public List<Branch> path() {
    List<Branch> known = path;
    if (known == null) {
      Branch[] branches = new Branch[top.depth() + 1];
      Branch child = current();
      branches[top.depth()] = child;
      for (OpenNode node = top.parent(); node != null; node = node.parent()) {
        child =
            branchOf(node, Branch.Fate.OPEN, "", node.children(child, Branch.Fate.WAITING, names));
        branches[node.depth()] = child;
      }
      known = List.of(branches);
      path = known;
    }
    return known;
  }

  /** Returns the node that the search stands on. */
  public Branch current() {
    return summary(Branch.Fate.OPEN, "", Branch.Fate.WAITING);
  }

  /** Returns the current node as a finished subtree. */
  Branch finished(String value) {
    return summary(
        latestSolution >= top.number() ? Branch.Fate.SOLVED : Branch.Fate.SEARCHED,
        value,
        Branch.Fate.UNRECORDED);
  }

  private Branch summary(Branch.Fate unlessPruned, String value, Branch.Fate untried) {
    boolean isCutOff = pruned != null && pruned.kind() == Reason.Kind.CUTOFF;
    Branch.Fate fate = unlessPruned;
    if (nodes == top.number() && pruned != null) {
      fate = Branch.Fate.of(pruned);
    } else if (nodes == top.number() && latestSolution == nodes) {
      fate = Branch.Fate.SOLVED;
    }
    return branchOf(
        top, fate, value, top.children(null, isCutOff ? Branch.Fate.SKIPPED : untried, names));
  }

  @SuppressWarnings("ReferenceEquality") // The current node is told from its ancestors.
  private Branch branchOf(OpenNode node, Branch.Fate fate, String value, List<Branch> children) {
    return new Branch(
        node.move(),
        node.name(),
        fate,
        node.number(),
        nodes - node.number() + 1,
        node == top && pruned != null ? pruned.text() : "",
        value,
        fate == Branch.Fate.MEMO_HIT ? node.facts().origin : null,
        List.copyOf(children));
  }

  /** Returns the move that has just been taken back or rejected. */
  public Branch dropped() {
    return requireNonNull(top.lastFinished());
  }

  /** Returns the place of the current node's move among its parent's choices, counted from 1. */
  public int choiceNumber() {
    return 1 + (int) Arrays.stream(siblings()).takeWhile(move -> move != top.move()).count();
  }

  /** Returns the number of choices that the current node's parent has. */
  public int choiceCount() {
    return siblings().length;
  }

  private int[] siblings() {
    return requireNonNull(requireNonNull(top.parent()).facts().choices);
  }

  /** Returns the names of the moves from the current node that have the given fate. */
  public List<String> movesThatAre(Branch.Fate fate) {
    return current().children().stream()
        .filter(child -> child.fate() == fate)
        .map(Branch::name)
        .toList();
  }

  /**
   * Returns the nodes from the root to the one with this number. If that node has not been kept,
   * the list ends at the smallest subtree that holds it.
   */
  public List<Branch> pathTo(long number) {
    List<Branch> found = new ArrayList<>();
    for (Branch branch = path().get(0); branch != null; ) {
      found.add(branch);
      branch =
          branch.children().stream()
              .filter(child -> child.contains(number))
              .findFirst()
              .orElse(null);
    }
    return found;
  }
}
