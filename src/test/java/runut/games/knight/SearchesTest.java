package runut.games.knight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Notation;
import runut.games.knight.rules.Position;
import runut.games.knight.tuned.AutoSolver;
import runut.games.knight.tuned.HamiltonianPathSearch;
import runut.search.Job;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.testing.Fuzz;
import runut.testing.Runs;

class SearchesTest {
  private static final Game<?> GAME = Knight.game();

  private static List<List<String>> list(Position position, String algorithm, Monitor monitor) {
    List<List<String>> tours = new ArrayList<>();
    new KnightSolvers()
        .list(position, algorithm, Options.NONE)
        .orElseThrow()
        .run(monitor, tour -> tours.add(tour.get().line()));
    return tours;
  }

  /** Tours begun with varying care, with few enough squares left to try everything. */
  private static List<Position> endings(int count, long seed) {
    Random random = new Random(seed);
    List<Position> positions = new ArrayList<>();
    while (positions.size() < count) {
      int rows = 3 + random.nextInt(6);
      int columns = 3 + random.nextInt(6);
      Position start =
          Referee.start(rows, columns, random.nextInt(3) == 0, random.nextInt(rows * columns));
      positions.add(
          Referee.wander(
              start, rows * columns - 1 - random.nextInt(23), 6 + random.nextInt(5), random));
    }
    return positions;
  }

  @Test
  void everySearchAgreesWithTryingEverything() {
    int[] winnable = {0};
    Referee.withMonitor(
        monitor -> {
          for (Position position : endings(Fuzz.rounds(800), 1)) {
            long count = Referee.count(position);
            String name = Referee.describe(position);
            Set<List<String>> tours = new HashSet<>(list(position, "backtrack", monitor));
            assertThat(tours.size()).as(name).isEqualTo(count);
            for (String algorithm : List.of("warnsdorff", "auto")) {
              List<List<String>> listed = list(position, algorithm, monitor);
              assertThat(listed.size() == count && tours.equals(new HashSet<>(listed)))
                  .as("%s on %s", algorithm, name)
                  .isTrue();
            }
            Outcome<int[]> found =
                AutoSolver.find(position, HamiltonianPathSearch.UNLIMITED, monitor);
            assertThat(found.status()).as(name).isEqualTo(count > 0 ? "solved" : "impossible");
            found.found().ifPresent(tour -> Referee.check(position, tour));
            winnable[0] += Long.signum(count);
          }
        });
    assertThat(winnable[0]).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"backtrack", "warnsdorff", "auto"})
  void thePapersTableOf3x8(String algorithm) {
    int[] counts = new int[24];
    Position empty = Referee.start(3, 8, false);
    Referee.withMonitor(
        monitor ->
            list(empty, algorithm, monitor)
                .forEach(tour -> counts[Notation.square(empty.board(), tour.get(0))]++));
    assertThat(counts)
        .containsExactly(
            82, 20, 4, 24, 24, 4, 20, 82, 68, 48, 0, 20, 20, 0, 48, 68, 82, 20, 4, 24, 24, 4, 20,
            82);
  }

  @Test
  void backtrackFindsThePapersExample() {
    Board board = new Board(3, 4);
    List<String> moves =
        Runs.shell(GAME, "solve knight --size 3x4 --start (0,0) --algo backtrack --json")
            .strings("moves");
    assertThat(
            IntStream.range(1, 12)
                .map(
                    at ->
                        1
                            + board.direction(
                                Notation.square(board, moves.get(at - 1)),
                                Notation.square(board, moves.get(at)))))
        .containsExactly(3, 6, 1, 3, 6, 1, 4, 7, 2, 5, 7);
  }

  @Test
  void aListingLabelsEachTourOpenOrClosed() {
    List<String> lines =
        Runs.shell(GAME, "solve knight --size 5x6 --start a1 --all --json").out().lines().toList();
    assertThat(lines).hasSize(4542);
    assertThat(lines.stream().filter(line -> line.contains("\"tour\":\"closed\""))).hasSize(16);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8x8 --closed --start d4",
        "4x100",
        "3x200 --closed",
        "41x41 --start c3",
        "60x60 --closed"
      })
  void aListingGetsGoingOnAnyBoard(String setup) {
    assertThat(
            Runs.shell(GAME, "solve knight --limit 20 --json --size " + setup)
                .out()
                .lines()
                .distinct())
        .hasSize(20);
  }

  @Test
  void warnsdorffToursTheChessboardFromEverySquare() {
    for (int start = 0; start < 128; start++) {
      Position position = Referee.start(8, 8, start >= 64, start % 64);
      Job<Answer> job =
          Runs.finish(
              new KnightSolvers().solve(position, "warnsdorff", Options.NONE), Runs.limits());
      assertThat(
              History.of(knight(), position)
                  .playAll(job.await().found().orElseThrow().line())
                  .position()
                  .isWon())
          .isTrue();
      assertThat(job.frame().stats().nodes()).as(Referee.describe(position)).isLessThan(1000);
    }
  }

  @Test
  void aStoppedSearchGivesTheLongestLineThatItReached() {
    Position position = Referee.start(20, 20, false, 0);
    Job<Answer> job =
        Runs.finish(
            new KnightSolvers().solve(position, "backtrack", Options.NONE),
            Runs.limits().withSeconds(0.1));
    assertThat(job.await().status()).isEqualTo("stopped");
    History<Position> end =
        History.of(knight(), position).playAll(job.await().found().orElseThrow().line());
    assertThat(end.length()).isEqualTo(job.frame().stats().bestDepth());
  }

  private static Knight knight() {
    return (Knight) GAME;
  }

  private static Advice lastAdvice(Position position, Monitor monitor) {
    List<Advice> reports = new ArrayList<>();
    new KnightSolvers().advise(position, monitor, reports::add);
    return reports.get(reports.size() - 1);
  }

  @Test
  void adviceMarksExactlyTheMovesThatFinish() {
    Referee.withMonitor(
        monitor -> {
          for (Position position : endings(200, 2)) {
            Advice advice = lastAdvice(position, monitor);
            Map<Boolean, Set<String>> moves =
                position.targets().stream()
                    .collect(
                        Collectors.partitioningBy(
                            move -> Referee.count(position.then(move)) > 0,
                            Collectors.mapping(position.board()::name, Collectors.toSet())));
            assertThat(advice.good()).isEqualTo(moves.get(true));
            assertThat(advice.bad()).isEqualTo(moves.get(false));
            assertThat(advice.verdict())
                .isEqualTo(
                    Referee.count(position) > 0 ? Advice.Verdict.WINNABLE : Advice.Verdict.LOST);
          }
        });
  }

  @Test
  void everyMoveOfAChessboardGameIsJudged() {
    Random random = new Random(3);
    Referee.withMonitor(
        monitor -> {
          for (int game = 0; game < 20; game++) {
            Position position = Referee.start(8, 8, game % 2 == 0, random.nextInt(64));
            while (!position.isFull()) {
              Advice advice = lastAdvice(position, monitor);
              assertThat(advice.good().size() + advice.bad().size())
                  .isEqualTo(position.targets().size());
              List<String> good = new ArrayList<>(new TreeSet<>(advice.good()));
              position =
                  position.then(
                      Notation.square(position.board(), good.get(random.nextInt(good.size()))));
            }
            Referee.check(position, position.path());
          }
        });
  }

  @Test
  void adviceOnAnEmptyBoardMarksTheStartsWithNoTour() {
    Referee.withMonitor(
        monitor ->
            assertThat(lastAdvice(Referee.start(3, 8, false), monitor).bad())
                .containsExactlyInAnyOrder("c2", "f2"));
  }

  @ParameterizedTest
  @CsvSource({"200, 200, true", "101, 101, false", "3, 500, true", "4, 300, false"})
  void aTourBegunOnALargeBoardIsFinished(int rows, int columns, boolean closed) {
    Referee.withMonitor(
        monitor -> {
          int[] tour =
              AutoSolver.find(
                      Referee.start(rows, columns, closed, 0),
                      HamiltonianPathSearch.UNLIMITED,
                      monitor)
                  .found()
                  .orElseThrow();
          Position begun = Referee.start(rows, columns, closed, Arrays.copyOf(tour, 100));
          Referee.check(
              begun,
              AutoSolver.find(begun, HamiltonianPathSearch.UNLIMITED, monitor)
                  .found()
                  .orElseThrow());
        });
  }
}
