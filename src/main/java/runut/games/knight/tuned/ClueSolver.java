package runut.games.knight.tuned;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.games.knight.solving.ConflictSearch;
import runut.games.knight.solving.GapSearch;
import runut.games.knight.solving.Numbering;
import runut.games.knight.solving.Tour;
import runut.games.knight.view.Viewport;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Throttle;
import runut.search.memory.MemoryReservation;

/**
 * Finds and lists the tours of a position that has clues, with {@link GapSearch}.
 *
 * <p>One early mistake can cost a backtracking search more time than anyone has. So to find one
 * tour, short <i>dives</i>, each of which starts afresh with its ties broken at random, take turns
 * with {@link ConflictSearch}, which is slower but far better at proving that there is none. A dive
 * that has only one long gap left hands it to {@link HamiltonianPathSearch}.
 */
public final class ClueSolver {
  /**
   * The time that one node takes, measured in squares examined by {@link HamiltonianPathSearch}.
   */
  private static final int WORK_PER_NODE = 10;

  private static final int DIVE_NODES_PER_SQUARE = 4;

  /** The squares that {@link ConflictSearch} may examine for each node of a dive. */
  private static final int CONFLICT_SHARE = 4;

  private static final int MIN_LONG_GAP = 40;
  private static final int LONG_GAP_PASSES = 200;

  private final Position position;
  private final Board board;
  private final Monitor monitor;
  private final Throttle throttle;
  private final Numbering given;
  private final Viewport viewport = new Viewport();
  private final SplittableRandom random = new SplittableRandom(1);

  private ClueSolver(Position position, MemoryReservation memory, Monitor monitor) {
    this.position = position;
    this.monitor = monitor;
    board = position.board();
    memory.addOrHalt(2 * GapSearch.bytes(board) + ConflictSearch.bytes(board));
    memory.addOrHalt((long) HamiltonianPathSearch.BYTES_PER_SQUARE * board.cells);
    throttle = new Throttle(monitor, GapSearch.NODES_BETWEEN_REPORTS);
    given = new Numbering(position.goal(), position.path(), throttle);
    monitor.expectDepth(0);
  }

  /** Does what {@link AutoSolver#find} does, for a position that no theorem rules out. */
  static Outcome<int[]> find(Position position, long maxWork, Monitor monitor) {
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      ClueSolver solver = new ClueSolver(position, memory, monitor);
      Outcome<int[]> outcome = solver.find(maxWork / WORK_PER_NODE);
      solver.throttle.flush();
      return outcome;
    }
  }

  /**
   * Passes every tour to the sink, and returns the reason to give if there was none. It begins with
   * the tour that {@link AutoSolver#find} gives, so that it starts as soon as that does.
   */
  public static String list(Position position, Monitor monitor, Consumer<Supplier<Answer>> sink) {
    Outcome<int[]> outcome = AutoSolver.find(position, HamiltonianPathSearch.UNLIMITED, monitor);
    if (outcome instanceof Outcome.Solved<int[]> solved) {
      try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
        new ClueSolver(position, memory, monitor).listFrom(solved.answer(), sink);
      }
    }
    return outcome.reason();
  }

  private void listFrom(int[] first, Consumer<Supplier<Answer>> sink) {
    GapSearch search =
        new GapSearch(
            given, (step, square) -> first[step] == square ? -1 : given.ways(square), throttle);
    monitor.show(step -> search.scene(position, viewport));
    while (search.advance()) {
      if (given.isTour()) {
        sink.accept(() -> Tour.answer(position, given.squares()));
      }
    }
    throttle.flush();
  }

  private Outcome<int[]> find(long maxNodes) {
    Optional<String> contradiction = given.contradiction();
    if (contradiction.isPresent()) {
      return Outcome.impossible(contradiction.get());
    }
    ConflictSearch exhaustive =
        ConflictSearch.suits(board) ? new ConflictSearch(position, throttle) : null;
    long end = throttle.ticks() + maxNodes;
    for (long turn = 1; throttle.ticks() <= end; turn++) {
      // The turns have lengths 1, 2, 1, 4, 1, 2, 1, 8 and so on, so each length gets equal time.
      long nodes = Long.lowestOneBit(turn) * DIVE_NODES_PER_SQUARE * (given.freeSquares() + 1L);
      Outcome<int[]> outcome = dive(nodes, turn == 1 ? 1 : 8 << random.nextInt(3));
      if (outcome instanceof Outcome.Stopped && exhaustive != null) {
        monitor.show(step -> exhaustive.scene(position, viewport));
        outcome = exhaustive.run(CONFLICT_SHARE * nodes);
      }
      if (!(outcome instanceof Outcome.Stopped)) {
        return outcome;
      }
    }
    return Outcome.stopped(AutoSolver.CUT_SHORT, null);
  }

  /** Searches afresh for at most {@code nodes} nodes. A {@code noise} of 1 is Warnsdorff's rule. */
  private Outcome<int[]> dive(long nodes, int noise) {
    monitor.counter("dives", "Dives").add(1);
    Numbering numbering = given.copy();
    GapSearch search =
        new GapSearch(
            numbering,
            (step, square) -> 8 * numbering.ways(square) + random.nextInt(noise),
            throttle);
    monitor.show(step -> search.scene(position, viewport));
    for (long node = 0; node < nodes && !numbering.isTour(); node++) {
      if (!search.advance()) {
        return Outcome.impossible(ConflictSearch.NO_TOUR);
      }
      int side = search.side();
      int free = numbering.freeSquares();
      if (side != Board.NONE && free >= MIN_LONG_GAP && numbering.gapLength(side) == free) {
        fillLastGap(numbering, side);
        break;
      }
    }
    return numbering.isTour()
        ? Outcome.solved(numbering.squares())
        : Outcome.stopped(AutoSolver.CUT_SHORT, null);
  }

  private void fillLastGap(Numbering numbering, int side) {
    int far = numbering.anchor(side ^ 1);
    PathProblem problem =
        new PathProblem(
            board,
            numbering.anchor(side),
            numbering::isFree,
            square -> far == Board.NONE || board.areNeighbours(square, far));
    int[] path =
        new HamiltonianPathSearch(problem, monitor)
            .run((long) LONG_GAP_PASSES * board.cells)
            .found()
            .orElse(new int[0]);
    for (int at = 1; at < path.length; at++) {
      numbering.fill(side, path[at]);
    }
  }
}
