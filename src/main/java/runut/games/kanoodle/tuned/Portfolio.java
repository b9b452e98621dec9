package runut.games.kanoodle.tuned;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.PlacementPath;
import runut.games.kanoodle.solving.Twins;
import runut.search.Monitor;

/**
 * Finds one filling, or proves that there is none. {@link AlgorithmX} settles an ordinary puzzle.
 * If it has not done so soon, a colouring may. After that, the search that lists all the fillings,
 * which is the best at refuting, takes turns with short, seeded random <em>restarts</em>, which are
 * the best at finding. Turns are measured in attempts, so the answer does not depend on the
 * machine.
 */
public final class Portfolio {
  /** Ends all the searches, because one of them has the answer. */
  private static final class Decided extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The attempts that Algorithm X makes alone. */
  private static final int FIRST_ATTEMPTS = 20_000;

  /** The same on a board of a toy's size, where attempts are cheaper than seeking a colouring. */
  private static final int FIRST_ATTEMPTS_ON_A_TOY = 100_000;

  private static final int MAX_TOY_CELLS = 56;

  /** The attempts of the listing between two restarts, whose own attempts cost more. */
  private static final int ATTEMPTS_PER_TURN = 10_000;

  private static final int ATTEMPTS_PER_RESTART = 300;

  /** How strongly a restart favours the shapes with many pieces left and few orientations. */
  private static final double BIAS = 0.35;

  private final Position start;
  private final Monitor monitor;
  private final List<List<Placement>> found = new ArrayList<>();
  private final AlgorithmX restarts;
  private long nextTurn;

  private Portfolio(Position start, Monitor monitor) {
    this.start = start;
    this.monitor = monitor;
    Twins twins = new Twins(start);
    Random random = new Random(1);
    restarts = new AlgorithmX(start, twins, start.fits(), found::add);
    restarts.orderBy(
        (branch, pieces) -> {
          double left = Integer.bitCount(pieces & twins.familyOf(branch.piece));
          return random.nextDouble() + BIAS * Math.log(left / branch.piece.shapes().size());
        });
  }

  /**
   * Returns a filling of a position that has no mismatch, or nothing if there is none. It asks
   * {@code isColoured} at most once whether a colouring refutes the position.
   */
  public static Optional<List<Placement>> first(
      Position start, Monitor monitor, BooleanSupplier isColoured) {
    List<List<Placement>> found = new ArrayList<>();
    PlacementPath path = new PlacementPath(start, monitor);
    AlgorithmX search = new AlgorithmX(start, new Twins(start), start.fits(), found::add);
    search.reportTo(path, monitor, ExactCoverSolver.NO_INTERLUDE);
    path.narrateWith(new AlgorithmXNarrator(path, search));
    boolean isToy = start.board().size() <= MAX_TOY_CELLS;
    if (search.search(isToy ? FIRST_ATTEMPTS_ON_A_TOY : FIRST_ATTEMPTS)) {
      return found.stream().findFirst();
    }
    path.popAll();
    return isColoured.getAsBoolean() ? Optional.empty() : new Portfolio(start, monitor).takeTurns();
  }

  private Optional<List<Placement>> takeTurns() {
    try {
      new ExactCoverSolver(start, monitor, this::restartIfDue)
          .list(
              tiling -> {
                found.add(tiling);
                throw new Decided();
              });
      return Optional.empty();
    } catch (Decided decided) {
      return found.stream().findFirst();
    }
  }

  private void restartIfDue(PlacementPath listing) {
    if (monitor.nodes() >= nextTurn) {
      boolean isDecided = restarts.search(ATTEMPTS_PER_RESTART);
      List<Placement> tiling = found.isEmpty() ? List.of() : found.get(0);
      monitor.work(ATTEMPTS_PER_RESTART - Math.max(0, restarts.attemptsLeft) - tiling.size());
      if (!tiling.isEmpty()) {
        // A watcher or a trace has seen none of this run. It is shown the listing's pieces being
        // lifted, and then the placements that count.
        listing.popAll();
        PlacementPath path = new PlacementPath(start, monitor);
        tiling.forEach(path::place);
        path.solved();
      }
      if (isDecided) {
        throw new Decided();
      }
      nextTurn = monitor.nodes() + ATTEMPTS_PER_TURN;
    }
  }
}
