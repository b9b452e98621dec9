package runut.games.congklak.tuned.endings;

import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.search.Counter;
import runut.search.Halt;
import runut.search.Monitor;

/** The exact value of every board with few seeds. It grows by a layer for each number of seeds. */
public abstract sealed class EndingTable implements AutoCloseable permits FullEndings, LazyEndings {
  final Monitor monitor;
  final int holes;
  final int sides;

  private final Counter depth;
  private int maxUsefulSeeds;
  private volatile int maxSeeds = -1;
  private long boards;

  EndingTable(SolverBoard start, int seedsLimit, Monitor monitor) {
    this.monitor = monitor;
    holes = start.holes();
    sides = start.sides();
    maxUsefulSeeds = Math.min(seedsLimit, start.seeds() - 1);
    depth = monitor.counter("endingSeeds", "Endings, seeds");
  }

  /** Creates a table without layers, for the boards that can follow this one. */
  public static EndingTable of(SolverBoard start, SowingPath path) {
    return FullEndings.suits(start.variant())
        ? new FullEndings(start, path)
        : new LazyEndings(start, path.monitor());
  }

  /** Returns the number of ways to distribute {@code seeds} seeds over {@code holes} holes. */
  public static double ways(int seeds, int holes) {
    double ways = 1;
    for (int hole = 1; hole < holes; hole++) {
      ways = ways * (seeds + hole) / hole;
    }
    return ways;
  }

  /** Returns the most seeds of a board that the table covers. */
  public final int maxSeeds() {
    return maxSeeds;
  }

  public final boolean covers(SolverBoard board) {
    return board.seeds() <= maxSeeds;
  }

  /**
   * Adds the layers that are worth their cost to a search of {@code nodes} nodes, as long as the
   * table takes at most a third of the memory left. Only the thread that made the table may call
   * this.
   */
  public abstract void growFor(long nodes);

  /** Calls {@code addLayer} with the seeds of each layer that fits in {@code maxBoards} boards. */
  final void growTo(long maxBoards, IntConsumer addLayer) {
    for (int seeds = maxSeeds + 1; seeds <= maxUsefulSeeds; seeds++) {
      long size = boardsWith(seeds);
      if (boards + size > Math.min(maxBoards, monitor.memory().left() / 3)) {
        return;
      }
      try {
        addLayer.accept(seeds);
      } catch (Halt halt) {
        // A layer that is left unfinished is never tried again.
        maxUsefulSeeds = maxSeeds;
        // Another job may have taken the memory meanwhile.
        if (halt.why() == Halt.Why.MEMORY) {
          return;
        }
        throw halt;
      }
      boards += size;
      maxSeeds = seeds;
      depth.set(seeds);
    }
  }

  final long boardsWith(int seeds) {
    return (long) (sides * ways(seeds, 2 * holes));
  }

  /**
   * Returns a function, for use by one thread, that gives the exact value of any board that the
   * table covers.
   */
  public abstract ToIntFunction<SolverBoard> reader(SowingPath path);

  @Override
  public abstract void close();
}
