package runut.games.knight;

import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.Solvers;
import runut.game.teaching.Strategy;
import runut.games.knight.paper.Backtrack;
import runut.games.knight.rules.Position;
import runut.games.knight.solving.TourPath;
import runut.games.knight.solving.TourSearch;
import runut.games.knight.tuned.AutoSolver;
import runut.games.knight.tuned.ClueSolver;
import runut.games.knight.tuned.HamiltonianPathSearch;
import runut.games.knight.tuned.Warnsdorff;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.memory.MemoryReservation;

/** Runs a depth-first search from a position, or from each square in turn if it has no start. */
final class TourEnumerator {
  /** The most memory that any {@link TourSearch} needs for each square. */
  private static final int BYTES_PER_SQUARE = 11;

  private final TourPath path;
  private final String algorithm;
  private final Strategy strategy;
  private final Monitor monitor;
  private String whyNone = "an exhaustive search found no tour from here";

  private TourEnumerator(
      Position position,
      String algorithm,
      Strategy strategy,
      MemoryReservation memory,
      Monitor monitor) {
    this.algorithm = algorithm;
    this.strategy = strategy;
    this.monitor = monitor;
    memory.addOrHalt((long) BYTES_PER_SQUARE * position.board().cells);
    path = TourPath.startingAt(position, strategy, memory, monitor);
  }

  static Outcome<Answer> first(
      Position position, String algorithm, Strategy strategy, Monitor monitor) {
    Optional<String> obstacle = AutoSolver.obstacle(position);
    if (obstacle.isPresent()) {
      return Outcome.impossible(obstacle.get());
    }
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      return new TourEnumerator(position, algorithm, strategy, memory, monitor).firstTour();
    }
  }

  private Outcome<Answer> firstTour() {
    try {
      return search(tour -> false) ? Outcome.solved(path.answer()) : Outcome.impossible(whyNone);
    } catch (Halt halt) {
      // The halt may come with the very step that completes the tour.
      return path.isTour()
          ? Outcome.solved(path.answer())
          : Outcome.stopped(halt.reason(), path.longest());
    }
  }

  /** Passes every tour to the sink, and returns the reason to give if there was none. */
  static String all(
      Position position,
      String algorithm,
      Strategy strategy,
      Monitor monitor,
      Consumer<Supplier<Answer>> sink) {
    Optional<String> obstacle = AutoSolver.obstacle(position);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    if (algorithm.equals(Solvers.AUTO) && position.hasClues()) {
      return ClueSolver.list(position, monitor, sink);
    }
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      TourEnumerator enumerator =
          new TourEnumerator(position, algorithm, strategy, memory, monitor);
      enumerator.search(
          tour -> {
            sink.accept(tour::answer);
            return true;
          });
      return enumerator.whyNone;
    }
  }

  /**
   * Searches for tours. Returns true if it ended at a tour after which no more were wanted, and
   * false if it ran out of tours.
   *
   * @param onTour is called whenever the path is a tour, and returns true if the search should go
   *     on
   */
  private boolean search(Predicate<TourPath> onTour) {
    if (path.length() > 0) {
      return extend(onTour);
    }
    for (PrimitiveIterator.OfInt starts = path.starts().iterator(); starts.hasNext(); ) {
      path.push(starts.nextInt());
      if (extend(onTour)) {
        return true;
      }
      path.resume();
      path.takeBack();
    }
    whyNone = AutoSolver.NO_START;
    return false;
  }

  /** Does the same as {@link #search}, for a path that already has its first square. */
  private boolean extend(Predicate<TourPath> onTour) {
    if (path.isFull()) {
      path.solved();
      return !onTour.test(path);
    }
    int[] firstTour = new int[0];
    if (algorithm.equals(Solvers.AUTO)) {
      Outcome<int[]> first =
          AutoSolver.find(path.position(), HamiltonianPathSearch.UNLIMITED, monitor);
      if (first instanceof Outcome.Impossible) {
        whyNone = first.reason();
        return false;
      }
      firstTour = first.found().orElseThrow();
      monitor.progress(0, 0);
      path.resume();
    }
    TourSearch search =
        algorithm.equals(KnightSolvers.BACKTRACK)
            ? new Backtrack(path, monitor)
            : new Warnsdorff(path, firstTour, strategy, monitor);
    while (search.nextTour()) {
      if (!onTour.test(path)) {
        return true;
      }
    }
    return false;
  }
}
