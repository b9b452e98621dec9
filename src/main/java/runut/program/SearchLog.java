package runut.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import runut.search.tree.Reason;

/**
 * Every node of a program's search, in the order in which it entered them, so that it can be proved
 * afterwards that a move was never searched. Node 0 is the start.
 *
 * <p>Memory is bounded. Once the log is full, it takes only the moves that are made from the nodes
 * of one winning line. That is enough to find a node of that line whose next move was not searched.
 */
final class SearchLog {
  /** The nodes that a log holds in 64 MB, less some room for those beside the winning line. */
  static final int CAPACITY = 4_000_000;

  private static final int SPARE = 190_000;
  private static final int NOT_LOGGED = -1;

  // A node is three numbers: its move, the node after its subtree and its last line.
  private static final int MOVE = 0;
  private static final int END = 1;
  private static final int LINE = 2;
  private static final int FIELDS = 3;

  private final int capacity;
  private final BitSet incomplete = new BitSet();
  private int[] nodes = new int[FIELDS * 256];
  private @Nullable Reason[] reasons = new Reason[256];
  private int size = 1;

  /** The node at each depth of the path. */
  private int[] open = new int[64];

  private int depth;
  private int[] winningLine = new int[0];

  /** The number of moves with which both the path and the winning line begin. */
  private int shared;

  SearchLog(int capacity) {
    this.capacity = capacity;
  }

  /** Logs a move, and says whether it was the one that filled the log. */
  boolean enter(int move) {
    int parent = open[depth];
    boolean isKept =
        parent != NOT_LOGGED && (size < capacity || (shared == depth && size < capacity + SPARE));
    if (shared == depth && depth < winningLine.length && winningLine[depth] == move) {
      shared++;
    }
    if (++depth == open.length) {
      open = Arrays.copyOf(open, 2 * depth);
    }
    open[depth] = isKept ? size : NOT_LOGGED;
    if (isKept) {
      if (size == reasons.length) {
        reasons = Arrays.copyOf(reasons, 2 * size);
        nodes = Arrays.copyOf(nodes, 2 * nodes.length);
      }
      nodes[FIELDS * size++ + MOVE] = move;
    } else if (parent != NOT_LOGGED) {
      incomplete.set(parent);
    }
    return isKept && size == capacity;
  }

  void prune(Reason why) {
    if (open[depth] != NOT_LOGGED) {
      reasons[open[depth]] = why;
    }
  }

  /** Notes that the program has left the current node, at this line of its output. */
  void leave(long line) {
    int node = open[depth--];
    shared = Math.min(shared, depth);
    if (node != NOT_LOGGED) {
      nodes[FIELDS * node + END] = size;
      nodes[FIELDS * node + LINE] = line > Integer.MAX_VALUE ? 0 : (int) line;
    }
  }

  /** Leaves every node of the path, and the start too. */
  void end(long line) {
    while (depth >= 0) {
      leave(line);
    }
  }

  /** Sets the line beside which a full log goes on. Call it as soon as the log is full. */
  void keepBeside(int[] line) {
    winningLine = line;
    shared = 0;
    while (shared < Math.min(depth, line.length) && move(open[shared + 1]) == line[shared]) {
      shared++;
    }
  }

  int[] winningLine() {
    return winningLine;
  }

  int move(int node) {
    return nodes[FIELDS * node + MOVE];
  }

  /** Returns the number of logged nodes in a node's subtree, itself included. */
  int size(int node) {
    return nodes[FIELDS * node + END] - node;
  }

  @Nullable Reason reason(int node) {
    return reasons[node];
  }

  /** Returns the line at which the program left a node, or 0 if that is too large to keep. */
  int leftAt(int node) {
    return nodes[FIELDS * node + LINE];
  }

  List<Integer> children(int node) {
    List<Integer> children = new ArrayList<>();
    for (int child = node + 1; child < node + size(node); child += size(child)) {
      children.add(child);
    }
    return children;
  }

  /** Says whether every move that was made from a node is in the log. */
  boolean isComplete(int node) {
    return !incomplete.get(node);
  }

  /**
   * Says whether the log holds the whole search, and {@code test} is false for all its moves. The
   * test gets a node and its child, and is spared those whose two moves it has had before.
   */
  boolean neverMakes(BiPredicate<Integer, Integer> test) {
    Set<List<Integer>> tested = new HashSet<>();
    for (int node = 0; node < size; node++) {
      int previous = node == 0 ? -1 : move(node);
      for (int child : children(node)) {
        if (tested.add(List.of(previous, move(child))) && test.test(node, child)) {
          return false;
        }
      }
    }
    return incomplete.isEmpty();
  }
}
