package runut.games.congklak.tuned;

import java.util.function.ToIntFunction;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.games.congklak.tuned.endings.FullEndings;

/**
 * Decides in which order {@link AlphaBeta} tries the holes of a board. The order never changes a
 * value, but it decides how large the search is.
 *
 * <p>A hole that the table already shows to reach the target comes first, and one that it shows to
 * miss the target comes last. Of the others, the hole that was best in an earlier search leads. The
 * rest go by their estimated worth, with a bonus for whatever makes a proof short: banking seeds,
 * and leaving the opponent few choices. Where the search is likely to be large, the estimates come
 * from a {@link Lookahead}. Under rules that the {@link Evaluation} does not suit, the holes that
 * earn another choice come first instead, and then those that bank most.
 */
final class MoveOrder {
  /** Stands in for the number of the opponent's replies when the same player chooses again. */
  static final int NO_REPLY = -1;

  // These constants are measured in seeds. The bonuses were tuned on the node counts of Kalah
  // positions.
  private static final float SURE_TO_MISS = -(1 << 14);
  private static final float FORMERLY_BEST = 1 << 12;
  private static final float PER_SEED_BANKED = 0.75f;
  private static final float PER_HOLE_NEARER_THE_STORE = 0.19f;
  private static final float PER_REPLY = -0.38f;
  private static final float ANOTHER_CHOICE = 0.5f;

  /**
   * The surplus of an estimate over the target that is considered safe. Any further surplus counts
   * only a quarter as much.
   */
  private static final float SAFE_SURPLUS = 3;

  /**
   * A lookahead does not rank exactly the holes that fall further than this short of the target.
   */
  private static final float HOPELESS_DEFICIT = 2;

  /** The depth, in choices, from which a lookahead is a better guide than an earlier search. */
  private static final int TRUSTED_LOOKAHEAD = 3;

  /** The base-2 logarithm of the size, in nodes, up to which a search is not worth a lookahead. */
  private static final int SMALL_SEARCH_BITS = 4;

  private final SowingPath path;
  private final SharedTables tables;
  private final Lookahead lookahead;
  private final ToIntFunction<SolverBoard> endings;
  private final boolean estimates;
  private final int[] priorities = new int[Variant.MAX_HOLES];

  @SuppressWarnings("UnusedVariable") // Without this, the compiler would drop the prefetches.
  private long prefetched;

  MoveOrder(SolverBoard start, SowingPath path, SharedTables tables) {
    this.path = path;
    this.tables = tables;
    endings = tables.endings.reader(path);
    estimates = Evaluation.suits(start);
    lookahead = new Lookahead(start, path, tables.evaluation);
  }

  /**
   * Sows every hole that has seeds, on the path's boards, and returns them as a {@link HoleList}.
   *
   * @param size the nodes that the search of this board is expected to take, or 0 if not known
   */
  long sowAndOrder(SolverBoard board, int turns, int target, int formerlyBest, float size) {
    int holes = board.choiceSet();
    long unordered = sowAll(board);
    if (Integer.bitCount(holes) == 1) {
      return unordered;
    }
    for (int left = holes; left != 0; left &= left - 1) {
      SolverBoard next = path.sown(Integer.numberOfTrailingZeros(left));
      if (isUndecided(next, AlphaBeta.targetAfter(next, target))) {
        prefetched +=
            isKnownEnding(next) ? endings.applyAsInt(next) : tables.transpositions.prefetch(next);
      }
    }
    int choices = estimates ? choicesToLookAhead(size) : 0;
    for (int left = holes; left != 0; left &= left - 1) {
      int hole = Integer.numberOfTrailingZeros(left);
      SolverBoard next = path.sown(hole);
      int verdict = verdict(next, turns, target);
      if (verdict > 0) {
        return HoleList.withFirst(unordered, hole);
      }
      boolean leads = hole == formerlyBest && choices < TRUSTED_LOOKAHEAD;
      float promise =
          verdict < 0 ? SURE_TO_MISS : leads ? FORMERLY_BEST : promise(next, hole, target, choices);
      priorities[hole] = HoleList.priority(promise, hole);
    }
    return HoleList.byPriority(holes, priorities);
  }

  /**
   * Sows the same holes, in an order that does not depend on the tables: first those that earn
   * another choice, and then by the seeds banked.
   */
  long sowInFixedOrder(SolverBoard board) {
    long holes = sowAll(board);
    for (int index = 0; index < HoleList.size(holes); index++) {
      int hole = HoleList.get(holes, index);
      priorities[hole] = HoleList.priority(plainPromise(path.sown(hole)), hole);
    }
    return HoleList.byPriority(board.choiceSet(), priorities);
  }

  private static float plainPromise(SolverBoard next) {
    return (float) (next.margin() + (next.choosesAgain() ? Variant.MAX_SEEDS : 0));
  }

  private long sowAll(SolverBoard board) {
    long order = HoleList.EMPTY;
    for (int left = board.choiceSet(); left != 0; left &= left - 1) {
      int hole = Integer.numberOfTrailingZeros(left);
      path.sow(board, hole).toNextChoice();
      order = HoleList.insert(order, 0, hole);
    }
    return order;
  }

  /** Returns 1 if a sowing is known to reach the target, -1 if it is known not to, and else 0. */
  private int verdict(SolverBoard next, int turns, int target) {
    int nextTarget = AlphaBeta.targetAfter(next, target);
    int sign = next.changedSides() ? -1 : 1;
    if (!isUndecided(next, nextTarget)) {
      return next.seeds() < nextTarget ? -sign : sign;
    }
    if (tables.endings.covers(next)) {
      return !isKnownEnding(next) ? 0 : endings.applyAsInt(next) >= nextTarget ? sign : -sign;
    }
    long bounds = tables.transpositions.get(next);
    int nextTurns = Math.max(1, AlphaBeta.turnsAfter(next, turns));
    if (Bounds.reaches(bounds, nextTurns, nextTarget)) {
      return sign;
    }
    return Bounds.fallsShort(bounds, nextTurns, nextTarget) ? -sign : 0;
  }

  /** Returns whether a board has enough seeds both to reach a target and to miss it. */
  private static boolean isUndecided(SolverBoard board, int target) {
    return -board.seeds() < target && target <= board.seeds();
  }

  /** Returns whether a board's value can be read, and need not be computed when asked for. */
  private boolean isKnownEnding(SolverBoard board) {
    return tables.endings instanceof FullEndings && tables.endings.covers(board);
  }

  private float promise(SolverBoard next, int hole, int target, int choices) {
    if (!estimates) {
      return plainPromise(next);
    }
    float surplus =
        lookahead.worth(next, choices, target - HOPELESS_DEFICIT, Float.POSITIVE_INFINITY) - target;
    return promise(surplus, next.margin(), hole, next.changedSides() ? next.choices() : NO_REPLY);
  }

  /**
   * Returns how promising a hole is. {@code surplus} is the amount by which its estimated worth
   * exceeds the target.
   */
  static float promise(float surplus, int banked, int hole, int replies) {
    return (surplus < SAFE_SURPLUS ? surplus : SAFE_SURPLUS + (surplus - SAFE_SURPLUS) / 4)
        + PER_SEED_BANKED * banked
        + PER_HOLE_NEARER_THE_STORE * hole
        + (replies == NO_REPLY ? ANOTHER_CHOICE : PER_REPLY * replies);
  }

  /**
   * Returns the depth of the lookahead for a search of {@code size} nodes. It grows by three
   * choices for every four doublings of the size, and so always costs a small share of the search.
   */
  private static int choicesToLookAhead(float size) {
    int doublings = Math.getExponent(size) - SMALL_SEARCH_BITS;
    return Math.max(0, Math.min(Lookahead.MAX_CHOICES, doublings * 3 / 4));
  }
}
