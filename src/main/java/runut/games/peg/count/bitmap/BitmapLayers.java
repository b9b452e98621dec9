package runut.games.peg.count.bitmap;

import java.util.function.LongConsumer;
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

  private BitmapLayers() {}

  /** Counts from a start whose board {@linkplain ReachableSet#isPossibleOn allows a bitmap}. */
  public static void count(Position start, LongPredicate isDeadEnd, Monitor monitor, Sink sink) {
    SymmetricPositions symmetric = new SymmetricPositions(start);
    int symmetries = symmetric.symmetryCount();
    try (ReachableSet set = new ReachableSet(start.board(), symmetric.imagesOfStart(), monitor)) {
      BitmapSweep sweep = new BitmapSweep(set, start.board(), true, monitor);
      // A symmetric position is counted once more if it was reached, as Burnside's lemma asks.
      // Any thread's tally will do for that.
      BitmapTally first = sweep.tallies.get(0);
      LongConsumer countAgain =
          pegs -> {
            if (set.contains(pegs)) {
              first.positions[Long.bitCount(pegs)]++;
              first.deadEnds[Long.bitCount(pegs)] += isDeadEnd.test(pegs) ? 1 : 0;
            }
          };
      sweep.run(
          pegCount -> {
            if (pegCount <= start.pegCount()) {
              symmetric.forEach(pegCount, countAgain, monitor);
              long positions = 0;
              long deadEnds = 0;
              for (BitmapTally tally : sweep.tallies) {
                positions += tally.positions[pegCount];
                deadEnds += tally.deadEnds[pegCount];
              }
              sink.layer(positions / symmetries, deadEnds / symmetries);
            }
          });
    }
  }
}
