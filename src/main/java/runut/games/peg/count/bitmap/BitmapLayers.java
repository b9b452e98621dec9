package runut.games.peg.count.bitmap;

import java.util.function.LongPredicate;
import runut.games.peg.rules.Position;
import runut.search.Monitor;

/** Counts the positions after each number of jumps, and their dead ends, up to symmetry. */
public final class BitmapLayers {
  /** Receives the counts of each layer in turn, from the start's to that of one peg. */
  @FunctionalInterface
  public interface Sink {
    void layer(long positions, long deadEnds);
  }

  private final ReachableSet set;
  private final LongPredicate isDeadEnd;

  /** The counts of the layer that has just been completed. */
  private long positions;

  private long deadEnds;

  private BitmapLayers(ReachableSet set, LongPredicate isDeadEnd) {
    this.set = set;
    this.isDeadEnd = isDeadEnd;
  }

  /** Counts from a start whose board {@linkplain ReachableSet#isPossibleOn allows a bitmap}. */
  public static void count(Position start, LongPredicate isDeadEnd, Monitor monitor, Sink sink) {
    SymmetricPositions symmetric = new SymmetricPositions(start);
    int symmetries = symmetric.symmetryCount();
    try (ReachableSet set = new ReachableSet(start.board(), symmetric.imagesOfStart(), monitor)) {
      BitmapLayers layers = new BitmapLayers(set, isDeadEnd);
      BitmapSweep sweep = new BitmapSweep(set, start.board(), true, monitor);
      sweep.run(
          pegCount -> {
            if (pegCount <= start.pegCount()) {
              layers.positions = sweep.positionsWith(pegCount);
              layers.deadEnds = sweep.deadEndsWith(pegCount);
              symmetric.forEach(pegCount, layers::countAgain, monitor);
              sink.layer(layers.positions / symmetries, layers.deadEnds / symmetries);
            }
          });
    }
  }

  /** Counts a symmetric position once more if it was reached, as Burnside's lemma asks. */
  private void countAgain(long pegs) {
    if (set.contains(pegs)) {
      positions++;
      deadEnds += isDeadEnd.test(pegs) ? 1 : 0;
    }
  }
}
