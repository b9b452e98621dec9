package runut.games.peg.tuned;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.Text;
import runut.games.peg.count.MoveGenerator;
import runut.games.peg.count.bitmap.ReachableSet;
import runut.games.peg.count.bitmap.WinnableBitmap;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.Answers;
import runut.games.peg.solving.BestLine;
import runut.games.peg.solving.PositionClass;
import runut.games.peg.solving.Symmetries;
import runut.games.peg.tuned.BidirectionalSearch.Halves;
import runut.games.peg.tuned.shortest.BranchAndBound;
import runut.search.Halt;
import runut.search.LongSet;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Throttle;

/**
 * Finds a win in the fewest moves, where a chain of jumps by one peg counts as one move.
 *
 * <p>It finds any win, and then lets a {@link BranchAndBound} of growing width shorten it until it
 * is proved shortest. That search is kept to the positions that can be won, which are a small share
 * of all, if a search from the finishes can list them: in a {@link WinnableBitmap}, or else with a
 * {@link BidirectionalSearch}. The longer that takes, the later it is done, so that a good win and
 * bound come first. For shortest solutions in this game, see G. I. Bell, "Diagonal peg solitaire",
 * <i>Integers</i> 7 (2007), G01.
 */
public final class FewestMoves {
  private static final int FIRST_WIDTH = 1 << 13;
  private static final int WIDENING = 8;
  private static final int POSITIONS_BETWEEN_REPORTS = 4096;

  /** A bitmap of this size is filled in seconds. */
  private static final long QUICK_BITMAP_BYTES = 1L << 30;

  /** A round of this width takes minutes, as does listing what can be won in a larger game. */
  private static final int SLOW_WIDTH = 1 << 24;

  /** With more pegs, the layers of a listing stay small on a narrow board, or else never fit. */
  private static final int MANY_PEGS = 36;

  private static final int BRIEF_LAYER_SIZE = 1 << 22;

  /**
   * A bidirectional search takes about as long as a round of branch and bound if the size of its
   * layers is this multiple of the round's width.
   */
  private static final int LAYER_SIZE_PER_WIDTH = 64;

  private final Position start;
  private final Monitor monitor;
  private final BranchAndBound search;
  private final int layerSizePerWidth;

  /** Says whether a position can be won. It is null until those positions have been listed. */
  private @Nullable LongPredicate winnable;

  private @Nullable WinnableBitmap bitmap;
  private boolean tooManyToList;
  private boolean isCounted;

  private FewestMoves(Position start, List<Jump> win, int layerSizePerWidth, Monitor monitor) {
    this.start = start;
    this.layerSizePerWidth = layerSizePerWidth;
    this.monitor = monitor;
    BeamHeuristic heuristic = new BeamHeuristic(start, new MoveGenerator(start.board()));
    search = new BranchAndBound(start, win, heuristic::of, monitor);
  }

  /** Returns a shortest win. If it is stopped, it gives the best win and bound so far. */
  public static Outcome<Answer> solve(Position start, Monitor monitor, BestLine best) {
    return solve(start, LAYER_SIZE_PER_WIDTH, monitor, best);
  }

  /**
   * Does the same, but limits the layers of the bidirectional search before each round to {@code
   * layerSizePerWidth} times the round's width.
   */
  static Outcome<Answer> solve(
      Position start, int layerSizePerWidth, Monitor monitor, BestLine best) {
    Verdict verdict = AutoSolver.decide(start, monitor, best);
    if (!verdict.isWon()) {
      return verdict.outcome(start);
    }
    if (Jump.chainsOf(verdict.line()).size() <= 1) {
      return solved(start, verdict.line());
    }
    FewestMoves solver =
        new FewestMoves(PositionClass.narrowed(start), verdict.line(), layerSizePerWidth, monitor);
    try {
      solver.shorten();
      return solved(start, solver.search.best());
    } catch (Halt halt) {
      List<Jump> line = solver.search.best();
      String headline =
          "A win in "
              + movesOf(line)
              + " was found; there may be a shorter, but none has fewer than "
              + solver.search.lowerBound()
              + ".";
      return solver.search.isProved()
          ? solved(start, line)
          : Outcome.stopped(halt.reason(), Answers.inChains(headline, start, line));
    }
  }

  private static Outcome<Answer> solved(Position start, List<Jump> line) {
    return Outcome.solved(
        Answers.inChains("Solved in " + movesOf(line) + ", the fewest possible.", start, line));
  }

  private static String movesOf(List<Jump> line) {
    return Text.count(Jump.chainsOf(line).size(), "move")
        + " ("
        + Text.count(line.size(), "jump")
        + ")";
  }

  private void shorten() {
    boolean isSmall =
        start.board().holeCount() <= AutoSolver.FEW_HOLES
            || start.pegCount() <= AutoSolver.FEW_PEGS;
    boolean isQuickToList = isSmall || ReachableSet.isPossibleOn(start.board(), QUICK_BITMAP_BYTES);
    long listFrom = isSmall ? FIRST_WIDTH : isQuickToList ? FIRST_WIDTH * WIDENING : SLOW_WIDTH;
    long width = FIRST_WIDTH;
    do {
      if (winnable == null && width >= listFrom && !mapWinnable()) {
        listWinnable(width * layerSizePerWidth, this::keepInTable);
      }
      search.improve(width, winnable == null ? pegs -> true : winnable);
      width *= WIDENING;
    } while (!search.isProved());
    // The statistics give this count even when the proof could do without it.
    if (bitmap == null && !isCounted) {
      mapWinnable();
    }
    if (bitmap != null) {
      bitmap.close();
    }
    if (!isCounted) {
      listWinnable(start.pegCount() > MANY_PEGS ? BRIEF_LAYER_SIZE : Long.MAX_VALUE, halves -> {});
    }
  }

  /** Finds and counts the positions that can be won with a bitmap, and says whether one suits. */
  private boolean mapWinnable() {
    bitmap = ReachableSet.suits(start, monitor) ? new WinnableBitmap(start, monitor) : null;
    if (bitmap != null) {
      winnable = bitmap::contains;
      bitmap.countOnWinningLines().ifPresent(this::showCount);
    }
    return bitmap != null;
  }

  /**
   * Lists and counts the positions on winning lines by a bidirectional search, and passes them on.
   * It does nothing if the layers grow past {@code maxLayerSize}, or do not fit in memory.
   */
  private void listWinnable(long maxLayerSize, Consumer<Halves> use) {
    if (tooManyToList) {
      return;
    }
    BidirectionalSearch bidirectional =
        new BidirectionalSearch(start, Symmetries.of(start), monitor);
    Optional<Halves> halves = Optional.empty();
    try {
      halves = bidirectional.winnable(start.pegs(), maxLayerSize);
      if (halves.isPresent()) {
        showCount(halves.get().size());
        use.accept(halves.get());
      }
    } catch (Halt halt) {
      if (halt.why() != Halt.Why.MEMORY) {
        throw halt;
      }
      tooManyToList = true;
    } finally {
      bidirectional.release();
      halves.ifPresent(Halves::release);
    }
  }

  private void keepInTable(Halves halves) {
    Symmetries symmetries = Symmetries.of(start);
    LongSet table = new LongSet(halves.size(), monitor);
    Throttle throttle = new Throttle(monitor, POSITIONS_BETWEEN_REPORTS);
    LongConsumer keep =
        pegs -> {
          table.add(symmetries.canonical(pegs));
          throttle.tick();
        };
    long allHoles = start.board().allHoles();
    halves.complements().forEach(layer -> layer.forEach(pegs -> keep.accept(allHoles ^ pegs)));
    halves.positions().forEach(layer -> layer.forEach(keep));
    winnable = pegs -> table.contains(symmetries.canonical(pegs));
  }

  private void showCount(long positions) {
    monitor.counter("winnable", "Winnable").set(positions);
    isCounted = true;
  }
}
