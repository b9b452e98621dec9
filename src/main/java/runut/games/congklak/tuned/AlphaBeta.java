package runut.games.congklak.tuned;

import static runut.games.congklak.solving.ChosenTurn.TO_THE_END;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import runut.games.congklak.rules.Position;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.search.tree.Reason;

/**
 * One thread's alpha-beta search over both players' turns, with the {@link SharedTables}.
 *
 * <p>The <em>value</em> of a board is how many more of the seeds in its holes the mover will bank
 * than the opponent. Depth is counted in whole turns, because a horizon inside a turn would hide
 * most of what the turn banks. At the horizon, the {@link Evaluation} stands in for the value.
 *
 * <p>Every search has a null window: it asks only whether the value reaches a <em>target</em>. A
 * result at or above the target is a lower bound on the value, and a result below the target is an
 * upper bound. A bound is <em>proved</em> if it does not depend on any position at the horizon.
 *
 * <p>For alpha-beta, see D. E. Knuth and R. W. Moore, "An Analysis of Alpha-Beta Pruning",
 * Artificial Intelligence 6(4), 1975, pages 293-326.
 */
final class AlphaBeta {
  /** The most seeds of a board that is cheap enough to be searched to the end at any depth. */
  private static final int SMALL_ENDING = 8;

  /**
   * The expected size of a board's search, in nodes, from which the threads divide its holes among
   * them.
   */
  private static final int SHARED_NODES = 500;

  /**
   * If the size of a search is not known, the depth in turns from which the threads divide the
   * holes among them.
   */
  private static final int SHARED_TURNS = 4;

  /** The expected size, in nodes, below which a search is left to a {@link SubtreeSearch}. */
  private static final int SUBTREE_NODES = 512;

  private static final int MAX_SUBTREE_NODES = 4096;
  private static final int NO_BOUND = Integer.MIN_VALUE;

  static final String SUBTREE_PROOF = "a search of its whole subtree settles it";

  /** The search of small subtrees, and the reason that its proofs are counted under. */
  private record Subtrees(SubtreeSearch search, Reason reason) {}

  private final SowingPath path;
  private final SharedTables tables;
  private final ParallelSearch parallel;
  private final ToIntFunction<SolverBoard> endings;
  private final MoveOrder moveOrder;
  private final SearchSizes sizes;
  private final Reason memoHit;
  private final Reason endingHit;
  private final Reason cutoff;
  private final AlphaBetaNarrator narrator;
  private @Nullable Subtrees subtrees;
  private long nodes;
  private boolean proved;
  private List<Integer> foundTurn = List.of();
  private @Nullable List<Integer> preferredTurn;

  AlphaBeta(
      SolverBoard start,
      SowingPath path,
      SharedTables tables,
      ParallelSearch parallel,
      SearchSizes sizes) {
    this.path = path;
    this.tables = tables;
    this.parallel = parallel;
    this.sizes = sizes;
    endings = tables.endings.reader(path);
    moveOrder = new MoveOrder(start, path, tables);
    memoHit = path.memoHit("a stored bound settles this position");
    cutoff = path.cutoff("one hole already reaches the target");
    endingHit = path.settled("endingHits", "Ending hits", "the table of endings has its value");
    narrator = new AlphaBetaNarrator(path, () -> proved);
    path.explainWith(narrator);
  }

  /** Returns whether the latest result was proved. */
  boolean isProved() {
    return proved;
  }

  /** Returns the turn that reached the target in the latest search of a first turn. */
  List<Integer> foundTurn() {
    return foundTurn;
  }

  /**
   * Makes later searches try the first turn's holes in an order that does not depend on the tables.
   * The holes of {@code turn} are tried first.
   */
  void prefer(List<Integer> turn) {
    preferredTurn = turn;
  }

  /** Plays {@code hole} without searching the alternatives, and returns the board that follows. */
  SolverBoard replay(SolverBoard board, int hole) {
    SolverBoard next = path.sow(board, hole).toNextChoice();
    narrator.expanded(HoleList.insert(HoleList.EMPTY, 0, hole), AlphaBetaNarrator.NO_TARGET);
    path.choose(hole);
    return next;
  }

  /**
   * Returns a lower bound that reaches the target, or an upper bound that is below it.
   *
   * @param firstTurn whether the search is still within the turn that it must answer with. There it
   *     takes no short cut to a lower bound, because it needs the holes that achieve the bound
   */
  int search(SolverBoard board, int depth, int target, boolean firstTurn) {
    int seeds = board.seeds();
    if (seeds < target || (-seeds >= target && !firstTurn)) {
      proved = true;
      return seeds < target ? seeds : -seeds;
    }
    if (tables.endings.covers(board) && !firstTurn) {
      return settle(endings.applyAsInt(board), TO_THE_END, endingHit);
    }
    int turns = seeds <= SMALL_ENDING ? TO_THE_END : depth;
    if (turns == 0) {
      proved = false;
      return Math.max(-seeds, Math.min(seeds, Math.round(tables.evaluation.estimate(board))));
    }
    long known = tables.transpositions.get(board);
    if (!firstTurn && Bounds.reaches(known, turns, target)) {
      return settle(Bounds.lower(known), Bounds.lowerTurns(known), memoHit);
    }
    if (Bounds.fallsShort(known, turns, target)) {
      return settle(Bounds.upper(known), Bounds.upperTurns(known), memoHit);
    }
    if (depth != TO_THE_END || firstTurn) {
      return searchHoles(board, turns, target, firstTurn, known, 0);
    }
    int kind = SearchSizes.kind(seeds, target, tables.evaluation.estimate(board));
    long nodesBefore = nodes;
    float size = sizes.expected(kind);
    int bound = size < SUBTREE_NODES ? searchSubtree(board, target) : NO_BOUND;
    if (bound == NO_BOUND) {
      size = Math.max(size, (float) (nodes - nodesBefore));
      bound = searchHoles(board, turns, target, false, known, size);
    }
    sizes.record(kind, nodes - nodesBefore);
    return bound;
  }

  /** Returns the bound that a {@link SubtreeSearch} proves, or {@link #NO_BOUND}. */
  private int searchSubtree(SolverBoard board, int target) {
    if (subtrees == null) {
      SubtreeSearch search = tables.newSubtreeSearch();
      if (search == null) {
        return NO_BOUND;
      }
      Reason proof = path.settled("subtreeProofs", "Subtree proofs", SUBTREE_PROOF);
      subtrees = new Subtrees(search, proof);
    }
    // Every seed is banked in the end, so the target for the lead can be turned into a number of
    // seeds that the mover must bank.
    int needed = (board.seeds() + target + 1) / 2;
    int answer = subtrees.search().canBank(board, needed, MAX_SUBTREE_NODES);
    nodes += subtrees.search().nodes();
    path.spendNodes(subtrees.search().nodes());
    if (answer == SubtreeSearch.UNKNOWN) {
      return NO_BOUND;
    }
    int banked = answer == SubtreeSearch.YES ? needed : needed - 1;
    return settle(2 * banked - board.seeds(), TO_THE_END, subtrees.reason());
  }

  private int settle(int bound, int turns, Reason reason) {
    proved = turns == TO_THE_END;
    path.prune(reason);
    return bound;
  }

  /**
   * Searches the holes of a board until one reaches the target, or all of them if cut-offs are
   * switched off, and stores the result.
   *
   * @param known the bounds that the transposition table holds for the board
   * @param size the nodes that this search is expected to take, or 0 if that is not known
   */
  private int searchHoles(
      SolverBoard board, int turns, int target, boolean firstTurn, long known, float size) {
    tables.growEndings(path, parallel.isRunning());
    boolean isFixed = firstTurn && preferredTurn != null;
    boolean isLarge =
        size == 0 ? turns >= SHARED_TURNS && board.seeds() > SMALL_ENDING : size >= SHARED_NODES;
    boolean isShared = parallel.isRunning() && isLarge && !isFixed;
    long order =
        isFixed
            ? HoleList.withFirst(moveOrder.sowInFixedOrder(board), preferredHole())
            : moveOrder.sowAndOrder(board, turns, target, Bounds.bestHole(known), size);
    long nodesBefore = nodes;
    int best = NO_BOUND;
    int bestHole = Position.NONE;
    List<Integer> bestTurn = foundTurn;
    boolean allProved = true;
    for (int index = 0; index < HoleList.size(order); index++) {
      order = isShared && index > 0 ? parallel.deferBusyHoles(path, order, index) : order;
      narrator.expanded(order, target);
      int hole = HoleList.get(order, index);
      int bound = searchHole(hole, turns, target, firstTurn, isShared);
      if (bound >= target && path.uses().cutoffs()) {
        store(
            board, Bounds.withLower(known, bound, proved ? TO_THE_END : turns, hole), nodesBefore);
        path.prune(cutoff);
        return bound;
      }
      if (bound < target && path.isAtStart()) {
        path.showUpperBound(hole, bound);
      }
      if (bound > best) {
        best = bound;
        bestHole = hole;
        bestTurn = foundTurn;
      }
      allProved &= proved;
    }
    proved = allProved;
    int depth = proved ? TO_THE_END : turns;
    best = Math.max(best, -board.seeds());
    if (best >= target && !path.uses().cutoffs()) {
      foundTurn = bestTurn;
      store(board, Bounds.withLower(known, best, depth, bestHole), nodesBefore);
    } else {
      store(board, Bounds.withUpper(known, best, depth), nodesBefore);
    }
    return best;
  }

  private void store(SolverBoard board, long bounds, long nodesBefore) {
    tables.transpositions.put(board, bounds, nodes - nodesBefore);
  }

  /** Returns a bound on the value of a hole that has been sown, for the player who chose it. */
  private int searchHole(int hole, int turns, int target, boolean firstTurn, boolean isShared) {
    SolverBoard next = path.sown(hole);
    if (isShared) {
      parallel.enter(next);
    }
    nodes++;
    path.choose(hole);
    boolean goesOn = next.choosesAgain();
    int value =
        search(next, turnsAfter(next, turns), targetAfter(next, target), firstTurn && goesOn);
    int bound = next.worth(value);
    if (firstTurn && !goesOn && bound >= target) {
      foundTurn = path.holes();
    }
    path.pop(AlphaBetaNarrator.bound(bound, bound >= target));
    if (isShared) {
      parallel.leave(next);
    }
    return bound;
  }

  static int turnsAfter(SolverBoard next, int turns) {
    return turns == TO_THE_END || next.choosesAgain() ? turns : turns - 1;
  }

  /**
   * Returns the target for the search of {@code next}. If the same player chooses again, that
   * search must reach it. If the opponent chooses, that search must fall short of it.
   */
  static int targetAfter(SolverBoard next, int target) {
    return next.changedSides() ? next.margin() - target + 1 : target - next.margin();
  }

  private int preferredHole() {
    List<Integer> turn = preferredTurn;
    int depth = path.depth();
    return turn != null && depth < turn.size() && path.holes().equals(turn.subList(0, depth))
        ? turn.get(depth)
        : Position.NONE;
  }
}
