package runut.games.knight;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.Solvers;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Outcome;

/** Runs a depth-first search from a position, or from each square in turn if it has no start. */
final class Lister {
  /** The most that a {@link Search} holds. */
  private static final int BYTES_A_SQUARE = 8;

  private final Line line;
  private final String algorithm;
  private final Monitor monitor;

  /** Is told of each tour while it is on the line, and says whether it wants another. */
  private final Predicate<Line> taker;

  private String whyNone = "an exhaustive search found no tour from here";

  private Lister(Position position, String algorithm, Monitor monitor, Predicate<Line> taker) {
    this.algorithm = algorithm;
    this.monitor = monitor;
    this.taker = taker;
    monitor.memory().reserve((long) BYTES_A_SQUARE * position.board().squares);
    line = new Line(position, monitor);
  }

  static Outcome<Answer> first(Position position, String algorithm, Monitor monitor) {
    Optional<String> obstacle = Finder.obstacle(position);
    if (obstacle.isPresent()) {
      return Outcome.impossible(obstacle.get());
    }
    Lister lister = new Lister(position, algorithm, monitor, tour -> false);
    try {
      return lister.exhaust()
          ? Outcome.impossible(lister.whyNone)
          : Outcome.solved(lister.line.answer());
    } catch (Halt halt) {
      // The halt may come with the very step that completes the tour.
      return lister.line.isTour()
          ? Outcome.solved(lister.line.answer())
          : Outcome.stopped(halt.reason(), lister.line.longest());
    }
  }

  /** As {@link Solvers.Listing#run}. */
  static String all(
      Position position, String algorithm, Monitor monitor, Consumer<Supplier<Answer>> sink) {
    Optional<String> obstacle = Finder.obstacle(position);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    Lister lister =
        new Lister(
            position,
            algorithm,
            monitor,
            tour -> {
              sink.accept(tour::answer);
              return true;
            });
    lister.exhaust();
    return lister.whyNone;
  }

  /** Searches until the taker has had enough, and says whether the tours ran out first. */
  private boolean exhaust() {
    if (line.length() > 0) {
      return extend();
    }
    Board board = line.board;
    for (int start = 0; start < board.squares; start++) {
      if (Theorems.againstStart(board, start).isEmpty()) {
        line.push(start, start, board.squares);
        if (!extend()) {
          return false;
        }
        line.begin();
        line.pop();
      }
    }
    whyNone = Finder.NO_START;
    return true;
  }

  private boolean extend() {
    if (line.isFull()) {
      return taker.test(line);
    }
    int[] guide = new int[0];
    if (algorithm.equals(Solvers.AUTO)) {
      Outcome<int[]> first = Finder.find(line.position(), Weave.UNLIMITED, monitor);
      if (first instanceof Outcome.Impossible) {
        whyNone = first.reason();
        return true;
      }
      guide = first.found().orElseThrow();
      monitor.progress(0, 0);
      line.begin();
    }
    Search search =
        algorithm.equals(KnightSolvers.BACKTRACK)
            ? new Backtrack(line, monitor)
            : new Warnsdorff(line, guide, monitor);
    while (search.nextTour()) {
      if (!taker.test(line)) {
        return false;
      }
    }
    return true;
  }
}
