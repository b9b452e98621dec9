package runut.games.peg.count.bitmap;

import java.util.List;
import java.util.OptionalLong;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Position;
import runut.games.peg.view.LayerChart;
import runut.search.Monitor;

/**
 * Every position of a start's class that can be won. They are the complements of the {@link
 * ReachableSet} that begins at the complements of the finishes.
 */
public final class WinnableBitmap implements AutoCloseable {
  private final Position start;
  private final Monitor monitor;
  private final ReachableSet complements;
  private final long allHoles;

  /**
   * Computes the bitmap, on a board that {@linkplain ReachableSet#isPossibleOn allows one}. The
   * start's goal must be narrowed to its class, and must not be empty.
   */
  public WinnableBitmap(Position start, Monitor monitor) {
    this.start = start;
    this.monitor = monitor;
    allHoles = start.board().allHoles();
    LayerChart empty = new LayerChart(start.pegCount() - 1, false);
    monitor.show(step -> empty.scene());
    monitor.phase("finding what can win");
    List<Long> ends =
        Board.holesIn(start.goal()).stream().map(hole -> allHoles ^ 1L << hole).toList();
    complements = ReachableSet.from(start.board(), ends, monitor);
  }

  /** Says whether a position of the start's class can be won. */
  public boolean contains(long pegs) {
    return complements.contains(allHoles ^ pegs);
  }

  /**
   * Moves the positions that can be won to the front of a batch, with their labels, and returns
   * their number. The bitmap is read in a loop of its own, so that the waits for memory overlap.
   *
   * @param bits room to work in, as long as the batch
   */
  public int keepWinnable(long[] positions, long[] labels, int count, long[] bits) {
    for (int at = 0; at < count; at++) {
      bits[at] = complements.bitOf(allHoles ^ positions[at]);
    }
    complements.replaceByValues(bits, count);
    int kept = 0;
    for (int at = 0; at < count; at++) {
      positions[kept] = positions[at];
      labels[kept] = labels[at];
      kept += (int) bits[at];
    }
    return kept;
  }

  /**
   * Returns the number of positions on winning lines from the start, up to symmetry. That takes a
   * second bitmap, of what the start reaches, unless the finish is the hole that starts empty.
   * Returns nothing if there is no room for it.
   */
  public OptionalLong countOnWinningLines() {
    SymmetricPositions symmetric = new SymmetricPositions(start);
    if (start.isComplementProblem()) {
      return OptionalLong.of(countIn(complements, symmetric));
    }
    if (!ReachableSet.suits(start, monitor)) {
      return OptionalLong.empty();
    }
    monitor.phase("counting what can win");
    try (ReachableSet reached =
        ReachableSet.from(start.board(), symmetric.imagesOfStart(), monitor)) {
      return OptionalLong.of(countIn(reached, symmetric));
    }
  }

  private long countIn(ReachableSet reached, SymmetricPositions symmetric) {
    long[] sum = {reached.countWithComplementIn(complements, monitor)};
    for (int pegCount = 1; pegCount <= start.pegCount(); pegCount++) {
      symmetric.forEach(
          pegCount, pegs -> sum[0] += reached.contains(pegs) && contains(pegs) ? 1 : 0, monitor);
    }
    return sum[0] / symmetric.symmetryCount();
  }

  @Override
  public void close() {
    complements.close();
  }
}
