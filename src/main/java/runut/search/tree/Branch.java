package runut.search.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A move of a search tree, with what became of the subtree under it.
 *
 * @param name the move in the game's notation; empty for the root
 * @param number the node's place in the order of the search, from 1. A subtree's nodes have
 *     consecutive numbers. A move that was not made has the number of the latest node before it
 * @param size the number of nodes in the subtree, or 0 if it was not entered or not recorded
 * @param why the reason for a prune; otherwise empty
 * @param value what the subtree was found to be worth, in a game that has values; otherwise empty
 * @param origin for a memo hit, the earlier visit of its position, if that was recorded
 * @param children the recorded moves from the node, in the order of the search
 */
public record Branch(
    int move,
    String name,
    Fate fate,
    long number,
    long size,
    String why,
    String value,
    @Nullable Origin origin,
    List<Branch> children) {
  /** What became of a move. */
  public enum Fate {
    /** The search has not come to it yet. */
    WAITING,
    /** It is on the current path. */
    OPEN,
    /** It was tried while the search ran too fast to record so small a subtree. */
    UNRECORDED,
    /** Its subtree was searched, and holds no solution. */
    SEARCHED,
    DEAD_END,
    MEMO_HIT,
    /** It was made, and then given up by a bounding function. */
    PRUNED,
    /** It was considered, and not made. */
    REJECTED,
    /** A cut-off made it unnecessary. */
    SKIPPED,
    /** Its subtree holds a solution. */
    SOLVED,
    /** A user's program left it, although it can be won. */
    WINNABLE,
    /** It wins, and a user's program never searched it. */
    MISSED;

    /** Returns the fate of a node that is given up for this reason as soon as it is entered. */
    public static Fate of(Reason pruned) {
      return switch (pruned.kind()) {
        case DEAD_END -> DEAD_END;
        case MEMO_HIT -> MEMO_HIT;
        case BOUND, CUTOFF -> PRUNED;
      };
    }
  }

  /** The node at which a position was searched, and the size of its subtree. */
  public record Origin(long number, long size) {}

  /** Returns a move that has no recorded subtree. */
  static Branch unentered(int move, String name, Fate fate, long number, String why) {
    return new Branch(move, name, fate, number, 0, why, "", null, List.of());
  }

  Branch withChildren(List<Branch> others) {
    return new Branch(move, name, fate, number, size, why, value, origin, others);
  }

  /** Says whether the node with this number lies in the subtree. */
  public boolean contains(long node) {
    return number <= node && node < number + size;
  }

  /** Returns the number of nodes below this one whose subtrees were too small to keep. */
  public long unrecordedNodes() {
    long recorded = 1 + children.stream().mapToLong(Branch::size).sum();
    return Math.max(0, size - recorded);
  }
}
