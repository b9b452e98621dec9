package runut.games.kanoodle.solving;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;

/**
 * Knows which of the pieces left have the same shape. Such <em>twins</em> can trade places, and
 * each trade gives another filling. The fast searches therefore look only for <em>tilings</em>,
 * which are fillings that use the twins of each shape in the order of their letters.
 *
 * <p>A set of pieces is an {@code int}, with one bit for each {@link Piece#index}.
 */
public final class Twins {
  /** For each piece that is left, the set of itself and its twins. */
  private final int[] families;

  /** For each placement of a twin, by its index, those that cover the same cells, by piece. */
  private final Placement[][] alike;

  private final Map<CellSet, Placement[]> byCells = new HashMap<>();
  private int left;

  public Twins(Position start) {
    families = new int[start.kit().pieces.all().size()];
    alike = new Placement[start.kit().placementCount()][];
    List<Piece> pieces = start.left();
    for (Piece piece : pieces) {
      left |= 1 << piece.index();
      for (Piece other : pieces) {
        if (piece.shapes().contains(other.shapes().get(0))) {
          families[piece.index()] |= 1 << other.index();
        }
      }
      for (Placement fit : isUnique(piece) ? List.<Placement>of() : start.fits(piece)) {
        alike[fit.index] =
            byCells.computeIfAbsent(fit.cells, key -> new Placement[families.length]);
        alike[fit.index][piece.index()] = fit;
      }
    }
  }

  /** Returns the set of all the pieces that are left at the start. */
  public int left() {
    return left;
  }

  /** Returns true if any two pieces are twins. */
  public boolean exist() {
    return !byCells.isEmpty();
  }

  /** Returns the set of a piece and its twins. */
  public int familyOf(Piece piece) {
    return families[piece.index()];
  }

  public boolean isUnique(Piece piece) {
    return familyOf(piece) == 1 << piece.index();
  }

  /**
   * Returns true if {@code piece} is the first of its twins, in which case its placements stand for
   * those of the others too.
   */
  public boolean isFirst(Piece piece) {
    return Integer.lowestOneBit(familyOf(piece)) == 1 << piece.index();
  }

  /**
   * Returns the placement that covers the same cells as {@code placement}, but uses the first of
   * its twins that is in the set {@code pieces}.
   */
  public Placement withFirstOf(int pieces, Placement placement) {
    int twin = Integer.numberOfTrailingZeros(pieces & familyOf(placement.piece));
    return twin == placement.piece.index() ? placement : alike[placement.index][twin];
  }

  /** Returns the number of fillings that a tiling stands for. */
  public BigInteger fillingsOf(List<Placement> tiling) {
    BigInteger fillings = BigInteger.ONE;
    int unused = left;
    for (int at = 0; exist() && at < tiling.size(); at++) {
      Piece piece = tiling.get(at).piece;
      fillings = fillings.multiply(BigInteger.valueOf(Integer.bitCount(unused & familyOf(piece))));
      unused &= ~(1 << piece.index());
    }
    return fillings;
  }

  /** Gives the sink each filling that a tiling stands for. */
  public void forEachFilling(List<Placement> tiling, Consumer<List<Placement>> sink) {
    if (exist()) {
      assign(new ArrayList<>(tiling), 0, left, sink);
    } else {
      sink.accept(tiling);
    }
  }

  /**
   * Assigns the {@code unused} pieces to the placements from index {@code at} onwards, in every
   * possible way.
   */
  private void assign(List<Placement> filling, int at, int unused, Consumer<List<Placement>> sink) {
    if (at == filling.size()) {
      sink.accept(List.copyOf(filling));
      return;
    }
    for (int twins = unused & familyOf(filling.get(at).piece); twins != 0; twins &= twins - 1) {
      filling.set(at, withFirstOf(twins, filling.get(at)));
      assign(filling, at + 1, unused ^ Integer.lowestOneBit(twins), sink);
    }
  }
}
