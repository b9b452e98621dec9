package runut.games.congklak.tuned;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.solving.SowingNarrator;
import runut.games.congklak.solving.SowingPath;
import runut.search.tree.Branch;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link AlphaBeta} to a watcher. */
final class AlphaBetaNarrator extends SowingNarrator {
  /** The target of a node on the best turn so far, which is only replayed. */
  static final int NO_TARGET = Integer.MIN_VALUE;

  private static final String LEAF = "  at the horizon: return";
  private static final String ENDING = "  if an ending: look it up";
  private static final String RECALL = "  if stored: return that";
  private static final String SUBTREE = "  if small: search unseen";
  private static final String SOW = "    sow it";
  private static final String VALUE = "    v = its gain + value of";
  private static final String CUT = "    if v >= target: cut off";
  private static final String STORE = "  store best v";
  private static final List<String> CODE =
      List.of(
          "value(position, target):",
          ENDING,
          LEAF,
          RECALL,
          SUBTREE,
          "  for each hole, the most",
          "      promising first:",
          SOW,
          VALUE,
          "      what follows, negated",
          "      if the turn passed",
          CUT,
          STORE,
          "  return best v");

  private final BooleanSupplier proved;

  // For each depth, the order of the holes as a HoleList, and the target.
  private long[] orders = new long[64];
  private int[] targets = new int[64];

  /** {@code proved} says whether the latest result is independent of the horizon. */
  AlphaBetaNarrator(SowingPath path, BooleanSupplier proved) {
    super(path, codeOf(path));
    this.proved = proved;
  }

  private static List<String> codeOf(SowingPath path) {
    List<String> code = keepIf(path.uses().cutoffs(), CODE, CUT, SUBTREE);
    code = keepIf(path.uses().memo(), code, RECALL, STORE, SUBTREE);
    return keepIf(path.uses().endings(), code, ENDING, SUBTREE);
  }

  /** Notes how the node that the search stands on is going to be searched. */
  void expanded(long order, int target) {
    int depth = path.depth();
    if (depth == orders.length) {
      orders = Arrays.copyOf(orders, 2 * depth);
      targets = Arrays.copyOf(targets, 2 * depth);
    }
    orders[depth] = order;
    targets[depth] = target;
  }

  /**
   * Packs a bound into a value for the path: bit 0 is set for a lower bound, which is in the rest.
   */
  static int bound(int value, boolean isLower) {
    return value << 1 | (isLower ? 1 : 0);
  }

  @Override
  public String valueText(int bound) {
    return ((bound & 1) == 1 ? ">=" : "<=") + Commentary.signed(bound >> 1);
  }

  @Override
  public int[] choices(int depth) {
    return IntStream.range(0, HoleList.size(orders[depth]))
        .map(index -> HoleList.get(orders[depth], index))
        .toArray();
  }

  /** The key differs from that of the first iteration, whose memo holds other values. */
  @Override
  public long key(int depth) {
    return path.uses().memo() ? ~hashAt(depth) : 0;
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    if (step.kind() == PathStep.Kind.FORWARD) {
      int target = targets[path.depth() - 1];
      String aim =
          target == NO_TARGET
              ? "Replays the best turn so far, to weigh the replies. "
              : positionAt(path.depth() - 1).mover().title
                  + " seeks a hole worth "
                  + Commentary.signed(target)
                  + " or more. ";
      return at(SOW, aim + latestSowing());
    }
    if (step.kind() == PathStep.Kind.BACK) {
      return explainBack(step, tree.dropped());
    }

    if (requireNonNull(step.reason()).text().equals(AlphaBeta.SUBTREE_PROOF)) {
      return at(
          SUBTREE,
          "Little is left to decide here, so a quicker search, which shows no steps, has followed"
              + " this position to the end of the game and proved a bound.");
    }
    if (step.hasReason(Reason.Kind.BOUND)) {
      return at(
          ENDING,
          "So few seeds are left that the table of endings gives the exact value. It works each"
              + " value out only once.");
    }
    return step.hasReason(Reason.Kind.MEMO_HIT)
        ? at(RECALL, memoHit(tree, "a bound stored for this position settles it"))
        : at(
            CUT,
            "Cut-off: that hole reaches "
                + mover()
                + "'s target of "
                + Commentary.signed(targets[path.depth()])
                + ", so no better one is needed. "
                + skipped(tree));
  }

  private Explanation explainBack(PathStep step, Branch branch) {
    String hole = "hole " + step.move();
    if (step.value().isEmpty()) {
      return at(VALUE, takenBack(hole, "the replies to the best turn so far have been weighed"));
    }
    boolean isLeaf = branch.size() == 1 && branch.fate() != Branch.Fate.MEMO_HIT;
    String cause =
        !isLeaf
            ? ""
            : proved.getAsBoolean()
                ? "it is settled to the end, and "
                : "it looks no further ahead, and ";
    boolean reaches = step.value().startsWith(">");
    return at(
        isLeaf ? LEAF : VALUE,
        takenBack(
            hole,
            cause
                + "to "
                + mover()
                + (reaches ? " it is worth at least " : " it is worth at most ")
                + step.value().substring(2)
                + (reaches ? ", which reaches the target of " : ", short of the target of ")
                + Commentary.signed(targets[path.depth()])));
  }
}
