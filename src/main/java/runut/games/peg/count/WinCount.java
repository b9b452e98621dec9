package runut.games.peg.count;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.Text;
import runut.games.peg.count.bitmap.ReachableSet;
import runut.games.peg.count.bitmap.WinnableBitmap;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.PositionClass;
import runut.games.peg.solving.Symmetries;
import runut.games.peg.view.LayerChart;
import runut.search.Monitor;
import runut.search.Outcome;

/**
 * Counts the winning sequences of jumps, by dynamic programming from both ends of the game. The
 * number of ways to reach each position is carried forward from the start, and the number of ways
 * to win from it is carried back from the finishes. Where the two searches meet, each position adds
 * the product of its two numbers.
 *
 * <p>From a nearly full board, a {@link WinnableBitmap} first finds the positions that can be won,
 * and the search from the start keeps only those. If they are few, {@link SmallWinCount} is
 * quicker.
 */
public final class WinCount {
  /**
   * The number of bits that ways may have before the next layer could overflow. Fewer than 2^12
   * jumps lead to a position and its images, so their sum fits in 63 bits.
   */
  static final int SAFE_BITS = 51;

  private final Symmetries symmetries;
  private final Monitor monitor;
  private final BreadthFirstSearch search;
  private final LayerChart chart;
  private final int jumps;
  private final int safeBits;
  private final Layer.Filter winnable;

  /**
   * The newest layer of one of the two searches, and the number of jumps that this search has made.
   */
  private record Frontier(Layer layer, boolean fromStart, int depth) {
    Frontier then(Layer next) {
      return new Frontier(next, fromStart, depth + 1);
    }

    Frontier with(Layer other) {
      return new Frontier(other, fromStart, depth);
    }
  }

  private WinCount(Position start, Monitor monitor, int safeBits, Layer.Filter winnable) {
    this.monitor = monitor;
    this.winnable = winnable;
    this.safeBits = safeBits;
    symmetries = Symmetries.of(start);
    search = new BreadthFirstSearch(start.board(), symmetries, monitor);
    jumps = start.pegCount() - 1;
    chart = new LayerChart(jumps, false);
    monitor.show(step -> chart.scene());
    monitor.phase("meeting in the middle");
  }

  public static Outcome<Answer> answer(Position start, Monitor monitor) {
    BigInteger count = of(start, ReachableSet.suits(start, monitor), monitor, SAFE_BITS);
    String headline =
        count.signum() == 0
            ? "No sequence of jumps wins"
                + PositionClass.whyImpossible(start).map(why -> ": " + why).orElse("")
            : Text.count(count)
                + (count.equals(BigInteger.ONE)
                    ? " sequence of jumps wins"
                    : " sequences of jumps win");
    return Outcome.solved(Answer.of(headline + ".").with("count", count));
  }

  /**
   * Returns the number of wins. Numbers of ways that outgrow {@code safeBits} bits, which must be
   * at least 2, are split into a high and a low part.
   */
  static BigInteger of(Position position, boolean withBitmap, Monitor monitor, int safeBits) {
    Position start = PositionClass.narrowed(position);
    if (start.goal() == 0 || start.pegCount() == 1) {
      return start.isWon() ? BigInteger.ONE : BigInteger.ZERO;
    }
    if (!withBitmap) {
      return new WinCount(start, monitor, safeBits, Layer.Filter.ALL).wins(start);
    }
    try (WinnableBitmap bitmap = new WinnableBitmap(start, monitor)) {
      Layer.Filter winnable = (pegs, ways) -> bitmap.contains(pegs);
      return SmallWinCount.of(start, bitmap, monitor)
          .orElseGet(() -> new WinCount(start, monitor, safeBits, winnable).wins(start));
    }
  }

  private BigInteger wins(Position start) {
    return fromEnds(start).divide(BigInteger.valueOf(symmetries.count()));
  }

  /**
   * Returns the number of wins, multiplied by the number of symmetries.
   *
   * <p>The two searches may hold the same single position, at once or after one jump, as in the
   * English centre game. From then on they differ only by a constant factor, so one layer serves
   * for both.
   */
  private BigInteger fromEnds(Position start) {
    Frontier one = charted(new Frontier(search.from(start.pegs(), true), true, 0));
    Frontier other = charted(new Frontier(search.backFrom(start.goal(), true), false, 0));
    for (int tries = 0; tries < 2 && search.gap(one.layer(), other.layer()) > 2; tries++) {
      if (one.layer().size() == 1 && one.layer().hasSamePositionsAs(other.layer())) {
        long pegs = one.layer().first();
        long factor =
            one.layer().labelOf(pegs).orElseThrow() * other.layer().labelOf(pegs).orElseThrow();
        Layer both = search.from(pegs, true);
        return between(one.with(both), other.with(both), null).multiply(BigInteger.valueOf(factor));
      }
      one = charted(one.then(search.replace(one.layer(), Layer.Filter.ALL)));
      other = charted(other.then(search.replace(other.layer(), Layer.Filter.ALL)));
    }
    return between(one, other, null);
  }

  /**
   * Returns the number of lines between two frontiers, multiplied by the number of symmetries. It
   * releases their layers, except for {@code kept}.
   *
   * <p>Each call advances the smaller frontier by one jump. If both are the same layer, the next
   * layer serves for both too.
   */
  private BigInteger between(Frontier one, Frontier other, @Nullable Layer kept) {
    if (one.layer().size() > other.layer().size()) {
      return between(other, one, kept);
    }
    Layer layer = one.layer();
    int gap = search.gap(layer, other.layer());
    int width = layer.maxLabelBits();
    BigInteger count;
    if (width > safeBits) {
      // The count is linear in the ways, so their high and low bits can be counted separately.
      int cut = width / 2;
      count =
          between(one.with(search.relabel(layer, ways -> ways >>> cut)), other, other.layer())
              .shiftLeft(cut)
              .add(
                  between(
                      one.with(search.relabel(layer, ways -> ways & (1L << cut) - 1)),
                      other,
                      other.layer()));
    } else if (gap == 1) {
      count = search.linesBetween(layer, other.layer());
    } else {
      boolean sameLayer = layer == other.layer();
      boolean needed = layer == kept || (sameLayer && gap == 2);
      Layer.Filter filter = one.fromStart() ? winnable : Layer.Filter.ALL;
      Layer next = needed ? search.next(layer, filter) : search.replace(layer, filter);
      return between(
          charted(one.then(next)), sameLayer && gap > 2 ? charted(other.then(next)) : other, kept);
    }
    for (Layer used : List.of(layer, other.layer())) {
      if (used != kept) {
        used.release();
      }
    }
    return count;
  }

  /** Enters a frontier in the chart that a watcher sees, and returns it. */
  private Frontier charted(Frontier front) {
    chart.set(front.fromStart() ? front.depth() : jumps - front.depth(), front.layer().size());
    monitor.progress(chart.layersKnown() - 1, jumps + 1);
    return front;
  }
}
