package runut.games.knight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.Solvers;
import runut.search.Monitor;
import runut.search.Outcome;

/** Runs a depth-first search from a position, or from each square in turn if it has no start. */
final class Lister {
  /** The most that a {@link Search} holds. */
  private static final int BYTES_A_SQUARE = 7;

  private final Position position;
  private final String algorithm;
  private final Monitor monitor;

  Lister(Position position, String algorithm, Monitor monitor) {
    this.position = position;
    this.algorithm = algorithm;
    this.monitor = monitor;
  }

  Outcome<Answer> first() {
    List<Answer> found = new ArrayList<>();
    String whyNone =
        list(
            tour -> {
              found.add(tour.get());
              return false;
            });
    return found.isEmpty() ? Outcome.impossible(whyNone) : Outcome.solved(found.get(0));
  }

  /** Hands over tours for as long as the taker wants more. Returns why there are none, if so. */
  String list(Predicate<Supplier<Answer>> taker) {
    Optional<String> obstacle = Finder.obstacle(position);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    Board board = position.board();
    monitor.memory().reserve((long) BYTES_A_SQUARE * board.squares);
    Line line = new Line(position, monitor);
    if (position.length() > 0) {
      return extend(line, taker).orElse("");
    }
    for (int start = 0; start < board.squares; start++) {
      if (Theorems.againstStart(board, start).isEmpty()) {
        line.push(start, start, board.squares);
        if (extend(line, taker).isEmpty()) {
          break;
        }
        line.begin();
        line.pop();
      }
    }
    return Finder.NO_START;
  }

  /**
   * Returns why there are no more tours that extend the line; empty if the taker has had enough.
   */
  private Optional<String> extend(Line line, Predicate<Supplier<Answer>> taker) {
    Supplier<Answer> tour = line::answer;
    if (line.isFull()) {
      return taker.test(tour) ? Optional.of("the tour is complete") : Optional.empty();
    }
    int[] guide = new int[0];
    if (algorithm.equals(Solvers.AUTO)) {
      Outcome<int[]> first = Finder.find(line.position(), Weave.UNLIMITED, monitor);
      if (first instanceof Outcome.Impossible) {
        return Optional.of(first.reason());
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
      if (!taker.test(tour)) {
        return Optional.empty();
      }
    }
    return Optional.of("an exhaustive search found no tour from here");
  }
}
