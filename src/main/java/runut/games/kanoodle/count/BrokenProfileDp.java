package runut.games.kanoodle.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.PlacementPath;
import runut.games.kanoodle.solving.Symmetries;
import runut.games.kanoodle.solving.Twins;
import runut.search.Monitor;
import runut.search.memory.MemoryReservation;
import runut.search.tree.Reason;

/**
 * Counts and lists the fillings of a flat board by dynamic programming on a broken profile, the
 * standard method for counting tilings of a narrow board (see "Dynamic Programming on Broken
 * Profile" at cp-algorithms.com). Here it is a depth-first search with a memo.
 *
 * <p>The search sweeps along a {@link Strip}, and always fills the <em>first</em> empty cell. No
 * piece that it has placed reaches beyond the window there. So the covered cells of the window and
 * the pieces left describe the whole <em>state</em>; even the place of the window follows from
 * them, by the area of the pieces that were used. Many paths lead to the same state, and the {@link
 * ProfileMemo} keeps its number of fillings.
 *
 * <p>To skip mirror images, one piece, the <em>pivot</em>, takes only its {@linkplain
 * Symmetries#isCanonical canonical} placements. Each of those has a <em>weight</em>, the number of
 * placements that it represents, by which its fillings are multiplied. Of {@link Twins} only the
 * first that is left is placed, and its fillings are multiplied by the number that are left.
 */
public final class BrokenProfileDp {
  /**
   * The fewest attempts that earn a state a place in the memo. A state that took fewer is quicker
   * to search again.
   */
  private static final int MIN_ATTEMPTS_TO_REMEMBER = 2;

  private final Strip strip;
  private final Twins twins;
  private final SlotTable table;
  private final MemoryReservation memory;
  private final ProfileMemo memo;
  private final Counts counts;
  private final PlacementPath path;
  private final Reason loneCell;
  private final Reason memoHit;

  /** For each group of slots, the slots whose shape is among the pieces left. */
  private final long[] available;

  /** The weight of each placement, by its index. It is 1 for all but the pivot. */
  private final byte[] weights;

  /** The pivot's bit in a set of pieces, or 0 if a filling need not have the pivot. */
  private final int neededPivot;

  /** The last place at which the pivot can start. */
  private int lastPivotPlace;

  // The largest twins that have one orientation, if there are any, and the room that they have.
  private int bounded;
  private @Nullable Capacity capacity;

  private final boolean hasTwins;
  private long attempts;

  // The window that holds the lone cells of the latest prune, which a watcher is shown.
  private int lonePlace;
  private long loneCells;
  private final Supplier<CellSet> loneCellsShown = this::loneCellsOnBoard;

  /** Receives the tilings of a listing. It is null in a count. */
  private @Nullable Consumer<List<Placement>> sink;

  /** Lets another search take a turn during a listing. */
  private @Nullable Consumer<PlacementPath> interlude;

  public BrokenProfileDp(
      Strip strip, Twins twins, Symmetries symmetries, @Nullable Piece pivot, Monitor monitor) {
    Position start = strip.start;
    this.strip = strip;
    this.twins = twins;
    path = new PlacementPath(start, monitor);
    loneCell =
        new Reason(
            Reason.Kind.BOUND, monitor.counter("loneCells", "Lone cells"), "a lone cell or pair");
    memoHit =
        new Reason(Reason.Kind.MEMO_HIT, monitor.counter("memoHits", "Memo hits"), "seen before");
    neededPivot = pivot == null || start.hasSparePieces() ? 0 : 1 << pivot.index();
    weights = new byte[start.kit().placementCount()];
    Arrays.fill(weights, (byte) 1);
    List<Placement> tried = new ArrayList<>();
    Piece largest = null;
    for (Piece piece : start.left()) {
      if (piece.shapes().size() == 1 && !twins.isUnique(piece) && !start.hasSparePieces()) {
        largest = largest == null || piece.size() > largest.size() ? piece : largest;
      }
      if (piece == pivot) {
        addCanonical(start.fits(piece), symmetries, tried);
      } else if (twins.isFirst(piece)) {
        tried.addAll(start.fits(piece));
      }
    }
    hasTwins = twins.exist();
    table = new SlotTable(strip, twins, tried);
    available = table.allSlots.clone();
    memory = new MemoryReservation(monitor.memory());
    if (largest != null && start.fits(largest).size() * tried.size() <= Capacity.MAX_PAIRS) {
      bounded = twins.familyOf(largest);
      capacity = new Capacity(strip, largest, tried, memory, monitor);
    }
    counts = new Counts(memory);
    memo = new ProfileMemo(start.left().size(), monitor.memory(), memory);
  }

  private void addCanonical(List<Placement> ofPivot, Symmetries symmetries, List<Placement> tried) {
    for (Placement placement : ofPivot) {
      if (symmetries.isCanonical(placement)) {
        tried.add(placement);
        weights[placement.index] = (byte) symmetries.orbit(placement).size();
        lastPivotPlace = Math.max(lastPivotPlace, strip.firstPlace(placement));
      }
    }
  }

  /** Returns the number of fillings, with mirror images counted separately. */
  public BigInteger count() {
    try (memory) {
      return counts.valueOf(fillings(strip.nextOpen(0), 0, twins.left()));
    }
  }

  /**
   * Gives the sink every tiling in which the pivot's placement is canonical. A listing must visit
   * each of them, so the memo only lets it skip the states that have none.
   *
   * @param interlude is given the path every few attempts
   */
  public void list(Consumer<List<Placement>> tilings, Consumer<PlacementPath> interlude) {
    this.interlude = interlude;
    sink = tilings;
    count();
  }

  /**
   * Returns the number of ways, as {@link Counts} writes it, to fill the board with a set of
   * pieces.
   *
   * @param first the place of the first empty cell
   * @param covered the cells of its window that the search has covered
   */
  private long fillings(int first, long covered, int pieces) {
    if ((first > lastPivotPlace && (pieces & neededPivot) != 0)
        || (capacity != null
            && !capacity.holds(
                Integer.bitCount(pieces & bounded), first, capacity.overlapping(covered)))) {
      return 0;
    }
    long empty = strip.open(first) & ~covered;
    long attemptsBefore = attempts;
    long sum = 0;
    for (int group = 0; group < available.length; group++) {
      long slots = available[group];
      long fits = slots & table.fitting(group, first, empty);
      // A lookup in the memo usually misses the processor's cache, so it is put off until it is
      // known that there is work to save.
      if (fits != 0 && attempts == attemptsBefore) {
        long known = memo.get(covered, pieces);
        if (known == 0 || (known != ProfileMemo.UNKNOWN && sink == null)) {
          path.prune(memoHit);
          return known;
        }
      }
      for (; fits != 0; fits &= fits - 1) {
        int slot = group * Long.SIZE + Long.numberOfTrailingZeros(fits);
        int placement = table.placements[table.indexOf(first, slot)];
        int family = pieces & table.families[slot];
        attempts++;
        path.place(hasTwins ? byFirstTwin(pieces, placement) : placement);
        long stillEmpty = empty ^ table.windows[slot];
        long lone = strip.loneCells(first, stillEmpty);
        if (lone != 0) {
          pruneLoneCells(first, lone);
        } else {
          int step =
              stillEmpty != 0
                  ? Long.numberOfTrailingZeros(stillEmpty)
                  : strip.nextOpen(first + Long.SIZE) - first;
          long stillCovered = stillEmpty != 0 ? (covered | table.windows[slot]) >>> step : 0;
          int choices = Integer.bitCount(family);
          available[group] = choices > 1 ? slots : slots ^ table.siblings[slot];
          long after =
              first + step == strip.length
                  ? reportTiling()
                  : fillings(first + step, stillCovered, pieces ^ Integer.lowestOneBit(family));
          sum = counts.addMultiple(sum, choices * weights[placement], after);
        }
        path.pop();
      }
      available[group] = slots;
    }
    if (attempts - attemptsBefore >= MIN_ATTEMPTS_TO_REMEMBER) {
      memo.put(covered, pieces, sum);
      if (interlude != null) {
        interlude.accept(path);
      }
    }
    return sum;
  }

  private int byFirstTwin(int pieces, int placement) {
    return twins.withFirstOf(pieces, path.placementOf(placement)).index;
  }

  private void pruneLoneCells(int place, long lone) {
    lonePlace = place;
    loneCells = lone;
    path.pruneAt(loneCellsShown, loneCell);
  }

  /** Reports that the board is full, and returns its count of 1. */
  private long reportTiling() {
    path.solved();
    if (sink != null) {
      sink.accept(path.placements());
    }
    return 1;
  }

  private CellSet loneCellsOnBoard() {
    return strip.cellsOf(lonePlace, loneCells);
  }
}
