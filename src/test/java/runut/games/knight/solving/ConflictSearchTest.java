package runut.games.knight.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import runut.game.BadInput;
import runut.games.knight.Knight;
import runut.games.knight.Puzzle;
import runut.games.knight.Referee;
import runut.games.knight.rules.Position;
import runut.games.knight.tuned.AutoSolver;
import runut.games.knight.tuned.HamiltonianPathSearch;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Throttle;
import runut.testing.Runs;

class ConflictSearchTest {
  private int contradictions;
  private int refutations;
  private int solutions;

  @Test
  void everyVerdictAgreesWithTheNaiveSolver() {
    Random random = new Random(29);
    Referee.withMonitor(
        monitor -> {
          for (int round = 0; round < 80 * Integer.getInteger("fuzz", 1); round++) {
            Puzzle puzzle = withStrayClues(Puzzle.random(random, 24), random);
            check(puzzle, puzzle.tours(), monitor);
          }
        });
    assertThat(List.of(contradictions, solutions)).allMatch(count -> count > 0);
  }

  @Test
  void everyVerdictOnARectangleAgreesWithTheListOfItsTours() {
    Random random = new Random(29);
    Referee.withMonitor(
        monitor -> {
          for (int[] size : new int[][] {{3, 7}, {3, 8}, {5, 4}}) {
            Puzzle empty = new Puzzle(size[1], Collections.nCopies(size[0] * size[1], 0), false);
            List<List<Integer>> all = empty.tours();
            for (int round = 0; round < 250 * Integer.getInteger("fuzz", 1); round++) {
              Puzzle puzzle = withStrayClues(empty, random);
              List<List<Integer>> tours = all.stream().filter(tour -> meets(tour, puzzle)).toList();
              check(puzzle, tours, monitor);
            }
          }
        });
    assertThat(List.of(contradictions, refutations, solutions)).allMatch(count -> count > 0);
  }

  private static boolean meets(List<Integer> tour, Puzzle puzzle) {
    return IntStream.range(0, tour.size())
        .allMatch(
            step ->
                puzzle.grid().get(tour.get(step)) == 0
                    || puzzle.grid().get(tour.get(step)) == step + 1);
  }

  private static Puzzle withStrayClues(Puzzle puzzle, Random random) {
    List<Integer> grid = new ArrayList<>(puzzle.grid());
    int squares = grid.size() - Collections.frequency(grid, -1);
    for (int clue = 0; clue < 2; clue++) {
      int cell = random.nextInt(grid.size());
      int number = 1 + random.nextInt(squares);
      if (grid.get(cell) == 0 && !grid.contains(number)) {
        grid.set(cell, number);
      }
    }
    return new Puzzle(puzzle.columns(), grid, puzzle.closed());
  }

  private void check(Puzzle puzzle, List<List<Integer>> tours, Monitor monitor) {
    Position position;
    try {
      position = puzzle.position();
    } catch (BadInput clash) {
      assertThat(tours).isEmpty();
      return;
    }
    if (!position.hasClues() || AutoSolver.obstacle(position).isPresent()) {
      return;
    }
    Throttle throttle = new Throttle(monitor, 1000);
    if (new Numbering(position.goal(), position.path(), throttle).contradiction().isPresent()) {
      assertThat(tours).as("%s", puzzle).isEmpty();
      contradictions++;
      return;
    }
    Outcome<int[]> outcome = new ConflictSearch(position, throttle).run(1L << 40);
    if (tours.isEmpty()) {
      assertThat(outcome).as("%s", puzzle).isInstanceOf(Outcome.Impossible.class);
      refutations++;
    } else {
      assertThat(tours).contains(IntStream.of(outcome.found().orElseThrow()).boxed().toList());
      solutions++;
    }
  }

  /**
   * These boards have 128 and 144 squares, which fill one word of steps and spill into a second.
   */
  @Test
  void theNumbersOfAKnownTourAreNeverRefuted() {
    Random random = new Random(3);
    Referee.withMonitor(
        monitor -> {
          for (int round = 0; round < 8; round++) {
            boolean closed = round % 2 == 0;
            int columns = round % 4 < 2 ? 16 : 18;
            Position start = Referee.start(8, columns, closed, random.nextInt(128));
            int[] known =
                AutoSolver.find(start, HamiltonianPathSearch.UNLIMITED, monitor)
                    .found()
                    .orElseThrow();
            List<Integer> grid = new ArrayList<>(Collections.nCopies(known.length, 0));
            random.ints(80, 0, known.length).forEach(step -> grid.set(known[step], step + 1));
            Position position = new Puzzle(columns, grid, closed).position();
            int[] tour =
                new ConflictSearch(position, new Throttle(monitor, 1000))
                    .run(1L << 40)
                    .found()
                    .orElseThrow();
            Referee.check(Referee.start(8, columns, closed), tour);
            for (int step = 0; step < tour.length; step++) {
              assertThat(grid.get(tour[step])).isIn(0, step + 1);
            }
          }
        });
  }

  @Test
  void aCornerBetweenTwoCluesIsExplained() {
    String board =
        ". . . . . . . . . .\n".repeat(7)
            + ". 27 . . . . . . . .\n. . 3 . . . . . . .\n. . . . . . . . . .\n";
    for (String command : List.of("solve knight --file -", "solve knight --all --file -")) {
      assertThat(Runs.shell(Knight.game(), command + " --json", board).out())
          .contains("a10 has moves only to b8 (27) and c9 (3)", "are not 2 apart");
    }
    assertThat(
            Runs.shell(Knight.game(), "count knight --file - --json", board)
                .json()
                .get("count")
                .getAsLong())
        .isZero();
  }
}
