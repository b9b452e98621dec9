package runut.search.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Records the tree of a watched depth-first search, in bounded memory.
 *
 * <p>At full speed the path only notes the number of the node at each depth, from which a subtree's
 * size follows when the search leaves it. A subtree is recorded if it is a large part of the search
 * so far, or if it was on the path when a snapshot was taken. A slowed search takes a snapshot at
 * every step, so all of it is recorded. When too much has been kept, the small subtrees are
 * dropped, apart from the latest.
 */
public final class TreeRecorder {
  /** What the recorder reads of the path from the root to the node that the search stands on. */
  public interface Path {
    /** Returns the number of moves from the root to the current node. */
    int depth();

    /** Returns the number of nodes that the search has entered. */
    long nodes();

    /** Returns the move that leads to the node at this depth. */
    int moveTo(int depth);

    /** Returns a move's name in the game's notation. Any thread may call it. */
    String name(int move);

    /** Says whether the recorder has the latest node at this depth. */
    boolean isRecorded(int depth);

    /** Hands the latest node at this depth over to the recorder, and returns its number. */
    long markRecorded(int depth);

    /** Returns why the node at this depth has just been given up, or null if it has not. */
    @Nullable Reason prunedFor(int depth);

    /** Returns the number of the latest node that was a solution, or -1 if there was none. */
    long latestSolution();

    /** Returns the value of the move that is being taken back, or an empty string. */
    String valueText();
  }

  /** A search that can go deeper than this has no tree recorded. */
  public static final int MAX_DEPTH = 10_000;

  /** At full speed, a subtree is recorded if it holds at least 1/RESOLUTION of all the nodes. */
  private static final int RESOLUTION = 128;

  private static final int MIN_SIZE_AT_SPEED = 2048;
  private static final int MAX_KEPT = 30_000;
  private static final int MAX_ORIGINS = 20_000;

  /** The most finished moves that a node on the path can have and still keep them all. */
  private static final int FEW_SIBLINGS = 64;

  private final Path path;
  private final List<String> movesBeforeRoot;
  private final Map<Long, Branch.Origin> origins = new LinkedHashMap<>();

  /** The deepest node of the path that has been recorded. */
  private OpenNode top;

  private int kept;
  private int maxKept = MAX_KEPT;

  public TreeRecorder(Path path, List<String> movesBeforeRoot, long rootNumber) {
    this.path = path;
    this.movesBeforeRoot = movesBeforeRoot;
    top = new OpenNode(null, 0, "", rootNumber);
  }

  /**
   * Returns the size from which a subtree is recorded, once the search has entered {@code nodes}
   * nodes.
   */
  public static long minSizeAtSpeed(long nodes) {
    return Math.max(MIN_SIZE_AT_SPEED, nodes / RESOLUTION);
  }

  /** Records the subtree of the latest node at this depth, which the search is leaving. */
  public void record(int depth) {
    extendTo(depth);
    Branch branch = tree().finished(path.valueText());
    if (top.facts().key != 0 && branch.fate() != Branch.Fate.MEMO_HIT) {
      origins.put(top.facts().key, new Branch.Origin(branch.number(), branch.size()));
      if (origins.size() > MAX_ORIGINS) {
        origins.remove(origins.keySet().iterator().next());
      }
    }

    top = requireNonNull(top.parent());
    keep(branch);
  }

  private void keep(Branch branch) {
    top = top.with(branch);
    kept++;
    for (Branch child : branch.children()) {
      kept += child.size() == 0 && child.fate() != Branch.Fate.REJECTED ? 1 : 0;
    }
    if (kept > maxKept) {
      thinOut(path.nodes());
    }
  }

  /** Records the nodes of the path down to this depth. */
  private void extendTo(int depth) {
    while (top.depth() < depth) {
      int next = top.depth() + 1;
      int move = path.moveTo(next);
      top = new OpenNode(top, move, path.name(move), path.markRecorded(next));
    }
  }

  /** Notes that the current node is about to be searched again. */
  public void beginPass() {
    extendTo(path.depth());
    top = top.forNextPass();
  }

  /** Returns the tree just after a step. With no step, the narrator is not asked anything. */
  public SearchTree snapshot(@Nullable PathStep step, Narrator narrator) {
    int depth = path.depth();
    if (step != null && step.kind() == PathStep.Kind.BACK && !path.isRecorded(depth + 1)) {
      record(depth + 1);
    }
    extendTo(depth);
    if (step == null) {
      return tree();
    }
    if (step.kind() == PathStep.Kind.REJECT) {
      String why = requireNonNull(step.reason()).text();
      int move = path.moveTo(depth + 1);
      keep(Branch.unentered(move, step.move(), Branch.Fate.REJECTED, path.nodes(), why));
    }
    // Once one node's choices are known, so are those of all the nodes above it.
    for (OpenNode node = top; node != null && node.facts().choices == null; node = node.parent()) {
      if (node.depth() < depth || node.lastFinished() != null) {
        node.facts().choices = narrator.choices(node.depth());
      }
      if (!node.facts().hasKey) {
        node.facts().hasKey = true;
        node.facts().key = narrator.key(node.depth());
        node.facts().origin = origins.get(node.facts().key);
      }
    }
    return tree();
  }

  private SearchTree tree() {
    return new SearchTree(
        top,
        path.nodes(),
        path.prunedFor(top.depth()),
        path.latestSolution(),
        path::name,
        movesBeforeRoot);
  }

  /** Drops ever larger subtrees until half of the room is free. */
  private void thinOut(long nodes) {
    OpenNode[] open = new OpenNode[top.depth() + 1];
    for (OpenNode node = top; node != null; node = node.parent()) {
      open[node.depth()] = node;
    }
    long recent = MAX_KEPT / 4;
    for (long size = 1 + nodes / MAX_KEPT;
        kept > MAX_KEPT / 2 && size <= 2 * nodes + 1;
        size *= 2) {
      long minKept = size;
      long firstRecent = nodes - recent;
      UnaryOperator<List<Branch>> thinning =
          branches -> thin(branches, minKept, firstRecent, branches.size() <= FEW_SIBLINGS);
      kept = 0;
      for (int depth = 0; depth < open.length; depth++) {
        open[depth] = open[depth].thinned(depth == 0 ? null : open[depth - 1], thinning);
      }
      recent /= 2;
    }
    top = open[top.depth()];
    maxKept = Math.max(MAX_KEPT, kept + MAX_KEPT / 2);
  }

  private List<Branch> thin(
      List<Branch> branches, long minKept, long firstRecent, boolean keepsAll) {
    List<Branch> left = new ArrayList<>();
    for (Branch branch : branches) {
      if (keepsAll || branch.size() >= minKept || branch.number() + branch.size() > firstRecent) {
        kept++;
        left.add(
            branch.children().isEmpty()
                ? branch
                : branch.withChildren(thin(branch.children(), minKept, firstRecent, false)));
      }
    }
    return List.copyOf(left);
  }
}
