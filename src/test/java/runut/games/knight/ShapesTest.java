package runut.games.knight;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.Options;
import runut.game.Text;
import runut.games.knight.count.exact.SweepSearch;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.KnightRules;
import runut.games.knight.rules.Notation;
import runut.games.knight.rules.Position;
import runut.games.knight.tuned.AutoSolver;
import runut.search.Limits;
import runut.search.Machine;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;
import runut.testing.Fuzz;
import runut.testing.Runs;

/** Checks every search on boards with missing squares, ends and clues. */
class ShapesTest {
  private static final KnightSolvers SOLVERS = new KnightSolvers();

  private static void forRandomPuzzles(int count, long seed, PuzzleCheck check) {
    Random random = new Random(seed);
    Referee.withMonitor(
        monitor -> {
          int solvable = 0;
          int trials = Fuzz.rounds(count);
          for (int trial = 0; trial < trials; trial++) {
            Puzzle puzzle = Puzzle.random(random, 22);
            List<List<Integer>> tours = puzzle.tours();
            solvable += tours.isEmpty() ? 0 : 1;
            try {
              check.run(puzzle, tours, monitor);
            } catch (AssertionError | IllegalStateException | IndexOutOfBoundsException fault) {
              throw new AssertionError(puzzle + ": " + fault, fault);
            }
          }
          assertThat(solvable).isBetween(trials / 3, trials - trials / 10);
        });
  }

  private interface PuzzleCheck {
    void run(Puzzle puzzle, List<List<Integer>> tours, Monitor monitor);
  }

  private static List<Integer> tourOf(Position position, Answer answer) {
    List<Integer> tour = new ArrayList<>(Arrays.stream(position.path()).boxed().toList());
    answer.line().forEach(move -> tour.add(Notation.square(position.board(), move)));
    return tour;
  }

  @Test
  void everyAlgorithmFindsAndListsWhatTheRefereeDoes() {
    forRandomPuzzles(
        50,
        1,
        (puzzle, tours, monitor) -> {
          Position position = puzzle.position();
          for (String algorithm : List.of("auto", "construct", "warnsdorff", "backtrack")) {
            Outcome<Answer> outcome = SOLVERS.solve(position, algorithm, Options.NONE).run(monitor);
            assertThat(outcome.status())
                .as(algorithm)
                .isEqualTo(tours.isEmpty() ? "impossible" : "solved");
            outcome
                .found()
                .ifPresent(answer -> assertThat(tours).contains(tourOf(position, answer)));
            if (!algorithm.equals("construct")) {
              List<List<Integer>> listed = new ArrayList<>();
              SOLVERS
                  .list(position, algorithm, Options.NONE)
                  .orElseThrow()
                  .run(monitor, answer -> listed.add(tourOf(position, answer.get())));
              assertThat(listed).as(algorithm).containsExactlyInAnyOrderElementsOf(tours);
            }
          }
        });
  }

  @Test
  void countsAgreeWithTheReferee() {
    forRandomPuzzles(
        50,
        2,
        (puzzle, tours, monitor) -> {
          Position position = puzzle.position();
          Options options =
              Options.of("per-start", "" + (position.length() == 0 && tours.size() % 3 > 0));
          Map<String, Object> facts =
              SOLVERS.count(position, options).run(monitor).found().orElseThrow().facts();
          List<List<Integer>> closed = tours.stream().filter(puzzle::closes).toList();
          assertThat(facts.get("count")).hasToString("" + tours.size());
          assertThat(facts.get("closed")).hasToString("" + closed.size());
          assertThat(facts.get("cycles"))
              .hasToString("" + closed.stream().map(ShapesTest::edgesOf).distinct().count());
          if (facts.get("perStart") instanceof List<?> rows) {
            for (int cell = 0; cell < puzzle.grid().size(); cell++) {
              int start = cell;
              assertThat(
                      (Object)
                          ((List<?>) rows.get(cell / puzzle.columns()))
                              .get(cell % puzzle.columns()))
                  .hasToString("" + tours.stream().filter(tour -> tour.get(0) == start).count());
            }
          }
        });
  }

  private static Set<Set<Integer>> edgesOf(List<Integer> cycle) {
    return IntStream.range(0, cycle.size())
        .mapToObj(at -> Set.of(cycle.get(at), cycle.get((at + 1) % cycle.size())))
        .collect(Collectors.toSet());
  }

  @Test
  void theSweepFindsATourExactlyWhenThereIsOne() {
    forRandomPuzzles(
        50,
        3,
        (puzzle, tours, monitor) -> {
          Position position = puzzle.position();
          boolean endOnly = position.length() == 0 && position.goal().hasNumbers();
          if (position.hasClues()
              || endOnly
              || position.isFull()
              || AutoSolver.obstacle(position).isPresent()) {
            return;
          }
          Outcome<int[]> outcome = SweepSearch.find(position, Long.MAX_VALUE, monitor);
          assertThat(outcome.status()).isEqualTo(tours.isEmpty() ? "impossible" : "solved");
          outcome
              .found()
              .ifPresent(tour -> assertThat(tours).contains(Arrays.stream(tour).boxed().toList()));
        });
  }

  @Test
  void theAnalysisMarksExactlyTheMovesThatLeadToATour() {
    forRandomPuzzles(
        40,
        4,
        (puzzle, tours, monitor) -> {
          Position position = puzzle.position();
          if (position.isFull()) {
            return;
          }
          List<Advice> reports = new ArrayList<>();
          SOLVERS.advise(position, monitor, reports::add);
          Advice last = reports.get(reports.size() - 1);
          assertThat(last.verdict())
              .isEqualTo(tours.isEmpty() ? Advice.Verdict.LOST : Advice.Verdict.WINNABLE);
          assertThat(last.good())
              .isEqualTo(
                  tours.stream()
                      .map(tour -> position.board().name(tour.get(position.length())))
                      .collect(Collectors.toSet()));
          assertThat(new KnightRules().legalMoves(position)).containsAll(last.good());
        });
  }

  @Test
  void aSingleCycleIsInTheSingular() {
    assertThat(Runs.shell(Knight.game(), "count knight --file -", ". . .\n. # .\n. . .\n").out())
        .containsIgnoringWhitespaces("16 closed, along 1 cycle.");
  }

  /** The eight squares form one cycle, and only the two beside the 2 can be first. */
  @Test
  void theAnalysisDoesNotClaimStartsThatAGivenNumberForbids() {
    Position position = new Puzzle(3, List.of(2, 0, 0, 0, -1, 0, 0, 0, 0), false).position();
    List<Advice> reports = new ArrayList<>();
    Referee.withMonitor(monitor -> SOLVERS.advise(position, monitor, reports::add));
    Advice last = reports.get(reports.size() - 1);
    assertThat(last.good()).containsExactlyInAnyOrder("c2", "b3");
    assertThat(last.text()).isEqualTo("A tour starts from every square that the numbers allow.");
  }

  /** The squares form one path from c2 to b3, so a tour cannot end in the middle of it. */
  @Test
  void aReasonFromABackwardSearchSaysSo() {
    Position position = new Puzzle(3, List.of(-1, 0, 0, 7, -1, 0, 0, 0, 0), false).position();
    assertThat(Runs.run(SOLVERS.solve(position, "auto", Options.NONE)).reason())
        .startsWith("going backwards from the end on a2, ");
  }

  /** The figures are Knuth's, from OEIS A383662 and A383664. */
  @ParameterizedTest
  @CsvSource({"6, 28, 302", "8, 38, 101730"})
  void countsTheCyclesOfTheFirstCellsOfABoard(int rows, int cells, String cycles) {
    assertThat(cyclesOfFirstCells(rows, cells)).hasToString(cycles);
  }

  @Test
  @Tag("slow")
  void countsTheCyclesOfAChessboardLessTwoSquares() {
    assertThat(cyclesOfFirstCells(8, 62)).hasToString("20780788492646");
  }

  private static Object cyclesOfFirstCells(int rows, int cells) {
    int columns = (cells + rows - 1) / rows;
    List<Integer> grid =
        IntStream.range(0, rows * columns)
            .mapToObj(cell -> cell % columns * rows + cell / columns < cells ? 0 : -1)
            .toList();
    Task<Answer> count = SOLVERS.count(new Puzzle(columns, grid, true).position(), Options.NONE);
    Limits limits = Limits.of(new Machine(2, 4L << 30));
    return requireNonNull(
        Runs.finish(count, limits).await().found().orElseThrow().facts().get("cycles"));
  }

  /** The matching search alone does not settle this position in minutes. */
  @Test
  void aStalledSearchIsSettledByTheSweep() {
    Position position = Referee.start(3, 200, false);
    for (String move :
        Text.words(
            "ak3 am2 ao1 aq2 as3 au2 as1 ar3 aq1 ap3 ar2 at1 av2 at3 au1 av3 at2 ar1 aq3 as2 au3"
                + " av1 ax2 az3 bb2 bd1 bc3 be2 bg3 bi2 bk1 bm2 bo3 bp1")) {
      position = new KnightRules().play(position, move).position();
    }
    Position stalled = position;
    Outcome<int[]> outcome = Runs.run(monitor -> AutoSolver.find(stalled, 20_000_000, monitor));
    assertThat(outcome.status()).isNotEqualTo("stopped");
    outcome.found().ifPresent(tour -> Referee.check(stalled, tour));
  }

  @Test
  void theDistanceBoundIsExactAwayFromTheEdges() {
    Board board = new Board(31, 31);
    int centre = board.square(15, 15);
    Set<Integer> reached = new HashSet<>(Set.of(centre));
    Set<Integer> layer = Set.of(centre);
    for (int moves = 0; moves <= 7; moves++) {
      for (int square : layer) {
        assertThat(board.minMoves(centre, square)).isEqualTo(moves);
      }
      Set<Integer> from = layer;
      layer =
          board
              .allSquares()
              .filter(
                  to ->
                      from.stream().anyMatch(square -> board.areNeighbours(square, to))
                          && reached.add(to))
              .boxed()
              .collect(Collectors.toSet());
    }
  }
}
