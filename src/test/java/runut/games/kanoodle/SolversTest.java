package runut.games.kanoodle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import runut.game.Answer;
import runut.game.Options;
import runut.game.Scene;
import runut.game.Size;
import runut.game.Solvers;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.Grid;
import runut.games.kanoodle.rules.Kit;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.PieceSet;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Shape;
import runut.games.kanoodle.solving.Symmetries;
import runut.games.kanoodle.tuned.AlgorithmX;
import runut.games.kanoodle.tuned.ExactCoverSolver;
import runut.search.Job;
import runut.search.Outcome;
import runut.search.Stats;
import runut.search.Step;
import runut.search.Task;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.testing.Runs;

class SolversTest {
  private final KanoodleSolvers solvers = new KanoodleSolvers();

  @ParameterizedTest
  @CsvSource({"RECTANGLE, 371020", "TRIANGLE, 32288", "PYRAMID, 2448"})
  void theEmptyBoardsHaveTheirPublishedCounts(NamedBoard board, long fillings) {
    Job<BigInteger> job =
        Runs.finish(
            monitor -> Outcome.solved(ExactCoverSolver.count(Boards.empty(board), monitor)),
            Runs.limits().withThreads(2));
    assertThat(job.await().found()).contains(BigInteger.valueOf(fillings));
  }

  @Test
  void theCountMakesDoWithASmallMemo() {
    Position position = Boards.play(Boards.empty(NamedBoard.RECTANGLE), "F2@a1");
    Job<BigInteger> job =
        Runs.finish(
            monitor -> Outcome.solved(ExactCoverSolver.count(position, monitor)),
            Runs.limits().withMemory(1 << 20));
    assertThat(job.await().found()).contains(BigInteger.valueOf(Boards.count(position)));
  }

  /** The count for sixteen dominoes is too large for the memo, so it reserves memory of its own. */
  @Test
  void aCountGivesAllItsMemoryBack() {
    SortedMap<Character, Shape> dominoes = new TreeMap<>();
    for (char letter = 'A'; letter <= 'P'; letter++) {
      dominoes.put(letter, Shape.drawn(Grid.SQUARE, "##"));
    }
    Position strip =
        Position.empty(
            new Kit(
                Board.drawn(Grid.SQUARE, Board.rectangle(2, 16)),
                PieceSet.of(null, dominoes, true)));
    Job<Long> job =
        Runs.finish(
            monitor -> {
              long before = monitor.memory().left();
              assertThat(ExactCoverSolver.count(strip, monitor).bitLength()).isGreaterThan(40);
              return Outcome.solved(before - monitor.memory().left());
            },
            Runs.limits().withMemory(1 << 20));
    assertThat(job.await().found()).contains(0L);
  }

  @Test
  void thePyramidsListHasEachFillingOnce() {
    assertThat(list(Boards.empty(NamedBoard.PYRAMID), Solvers.AUTO))
        .hasSize(2448)
        .doesNotHaveDuplicates()
        .noneMatch(text -> text.contains("0"));
  }

  @ParameterizedTest
  @EnumSource(names = {"RECTANGLE", "TRIANGLE", "PYRAMID"})
  void everyAlgorithmAgreesWithANaiveSearch(NamedBoard board) {
    Random random = new Random(1);
    int solvable = 0;
    for (int round = 0; round < 24; round++) {
      Position empty = Boards.empty(board);
      List<Placement> shuffled = empty.fits();
      Collections.shuffle(shuffled, random);
      List<Placement> filling = AlgorithmX.firstFew(empty, shuffled, 1).get(0);
      Position position = empty.fixing(filling.subList(0, 5 + round % 8));
      if (round % 3 == 0 && !position.isFull()) {
        position = position.with(position.fits().get(random.nextInt(position.fits().size())));
      }
      List<String> expected = Boards.naiveFillings(position);
      solvable += expected.isEmpty() ? 0 : 1;
      assertThat(Boards.count(position)).isEqualTo(expected.size());
      assertThat(list(position, "exact-cover")).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(list(position, "backtrack")).containsExactlyInAnyOrderElementsOf(expected);
      if (position.left().size() <= 3) {
        assertThat(list(position, "brute-force")).containsExactlyInAnyOrderElementsOf(expected);
      }
    }
    assertThat(solvable).isBetween(16, 23);
  }

  /** Symmetry belongs to the empty cells, so it is there whenever the gap is its own image. */
  @ParameterizedTest
  @CsvSource({
    "RECTANGLE, L1@f2",
    "RECTANGLE, L1@c2 I2@a2",
    "TRIANGLE, K1@a9 L1@d6",
    "PYRAMID, L1@b1",
    "PYRAMID, K1@a1"
  })
  void skippingMirrorImagesLosesNoFilling(NamedBoard board, String moves) {
    Position position = Boards.play(Boards.empty(board), moves);
    List<String> plain =
        AlgorithmX.firstFew(position, position.fits(), Integer.MAX_VALUE).stream()
            .map(filling -> String.join("/", Boards.rows(position.with(filling))))
            .sorted()
            .toList();
    assertThat(Symmetries.of(position).isTrivial()).isFalse();
    assertThat(plain).isNotEmpty();
    assertThat(Boards.count(position)).isEqualTo(plain.size());
    assertThat(list(position, Solvers.AUTO).stream().sorted().toList()).isEqualTo(plain);
  }

  static List<String> list(Position position, String algorithm) {
    List<String> boards = new ArrayList<>();
    Solvers.Listing listing =
        new KanoodleSolvers().list(position, algorithm, Options.NONE).orElseThrow();
    Runs.run(
        monitor ->
            Outcome.solved(
                listing.run(
                    monitor,
                    solution ->
                        boards.add(
                            ((List<?>) solution.get().facts().get("board"))
                                .stream()
                                    .map(Object::toString)
                                    .collect(Collectors.joining("/"))))));
    return boards;
  }

  @Test
  void backtrackingCountsEachKindOfHole() {
    Stats stats =
        Runs.finish(
                solvers.solve(Boards.puzzle(NamedBoard.RECTANGLE, 6, 1), "backtrack", Options.NONE),
                Runs.limits())
            .frame()
            .stats();
    assertThat(List.of("1x1", "1x2", "1x3", "1x5", "2x3"))
        .allSatisfy(kind -> assertThat(stats.counter("holes" + kind)).as(kind).isPositive());
    assertThat(stats.counter("attempts")).isEqualTo(stats.nodes());
  }

  /** The command line checks the name, but a program that calls the released method need not. */
  @Test
  void anUnknownAlgorithmIsExactCover() {
    Position start = Boards.puzzle(NamedBoard.RECTANGLE, 2, 1);
    assertThat(steps(solvers.solve(start, "dlx", Options.NONE)))
        .extracting(PathStep::move)
        .isNotEmpty()
        .isEqualTo(
            steps(solvers.solve(start, "exact-cover", Options.NONE)).stream()
                .map(PathStep::move)
                .toList());
  }

  @Test
  void aWatcherSeesTheHoleThatCausedAPrune() {
    Job<Answer> job =
        Job.watch(
            solvers.solve(Boards.empty(NamedBoard.RECTANGLE), "backtrack", Options.NONE),
            Runs.limits(),
            1,
            () -> {});
    job.setPaused(true);
    Runs.await(
        () -> "a prune",
        () -> {
          job.singleStep();
          return job.trail().stream().anyMatch(frame -> frame.step() == Step.PRUNE);
        });
    Scene scene =
        (Scene)
            job.trail().stream()
                .filter(frame -> frame.step() == Step.PRUNE)
                .findFirst()
                .orElseThrow()
                .snapshot();
    job.stop();
    assertThat(scene.note()).isEqualTo("a 1x1 hole after L1@b1");
    assertThat(scene.picture().lines(new Size(40, 6)).get(1)).startsWith("1 ###(L) ·");
  }

  /** Nine pieces have more combinations than any machine can try, so only the limit ends this. */
  @Test
  void bruteForceStopsAtItsTimeLimitAndSaysSo() {
    Outcome<Answer> outcome =
        Runs.finish(
                solvers.solve(
                    Boards.puzzle(NamedBoard.RECTANGLE, 6, 1), "brute-force", Options.NONE),
                Runs.limits().withSeconds(0.05))
            .await();
    assertThat(outcome).isEqualTo(Outcome.stopped("it reached its time limit", null));
  }

  @ParameterizedTest
  @CsvSource({
    "brute-force, REJECT, BOUND",
    "backtrack, PRUNE, BOUND",
    "exact-cover, PRUNE, DEAD_END"
  })
  void theReportedStepsCanBeReplayedByTheRules(
      String algorithm, PathStep.Kind givingUp, Reason.Kind why) {
    Position start = Boards.puzzle(NamedBoard.RECTANGLE, 2, 1);
    List<PathStep> steps = steps(solvers.solve(start, algorithm, Options.NONE));
    assertThat(replay(start, steps)).isOne();
    assertThat(steps).last().extracting(PathStep::kind).isEqualTo(PathStep.Kind.SOLUTION);
    assertThat(steps).anyMatch(step -> step.kind() == givingUp && step.reason().kind() == why);
  }

  @Test
  void aCountReportsItsFillingsAndItsMemoHits() {
    Position start = Boards.read(Boards.TWO_WAYS);
    List<PathStep> steps = steps(solvers.count(start, Options.NONE));
    assertThat(replay(start, steps)).isPositive();
    assertThat(steps)
        .anyMatch(step -> step.reason() != null && step.reason().kind() == Reason.Kind.MEMO_HIT);
  }

  @Test
  @Tag("slow")
  void theStepsCanBeReplayedWhenARestartFindsTheFilling() {
    List<String> file = RandomPuzzles.puzzle(10, 10, RandomPuzzles.Kind.TWINS, new Random(0));
    Position start = Boards.read(String.join("\n", file));
    List<PathStep> steps = steps(solvers.solve(start, "auto", Options.NONE));
    // A long search that ends by going straight to a filling was decided by a restart.
    int pieces = start.left().size();
    assertThat(steps).hasSizeGreaterThan(40_000);
    assertThat(steps.subList(steps.size() - 1 - pieces, steps.size() - 1))
        .allMatch(step -> step.kind() == PathStep.Kind.FORWARD);
    assertThat(replay(start, steps)).isOne();
  }

  private static List<PathStep> steps(Task<Answer> task) {
    List<PathStep> steps = new ArrayList<>();
    Runs.run(
        monitor -> {
          monitor.listen(steps::add);
          return task.run(monitor);
        });
    return steps;
  }

  /** Plays the steps of a search by their names, and returns the number of solutions among them. */
  private static int replay(Position start, List<PathStep> steps) {
    Deque<Position> path = new ArrayDeque<>(List.of(start));
    int solutions = 0;
    for (PathStep step : steps) {
      switch (step.kind()) {
        case FORWARD -> path.push(Boards.play(path.peek(), step.move()));
        case BACK -> assertThat(path.pop().own()).last().hasToString(step.move());
        case PRUNE -> assertThat(step.depth()).isEqualTo(path.size() - 1);
        case REJECT ->
            assertThatThrownBy(() -> Boards.play(path.peek(), step.move()))
                .hasMessageContaining("overlaps");
        case SOLUTION -> {
          assertThat(path.peek().isFull()).isTrue();
          solutions++;
        }
      }
    }
    return solutions;
  }

  @Test
  @Tag("slow")
  void theBenchmarksTakeTheirPinnedNodes() {
    List<Long> nodes =
        Runs.shell(Kanoodle.game(), "bench kanoodle --threads 1 --json")
            .json()
            .getAsJsonArray("results")
            .asList()
            .stream()
            .map(
                result ->
                    result.getAsJsonObject().getAsJsonObject("stats").get("nodes").getAsLong())
            .toList();
    assertThat(nodes)
        .containsExactly(
            5_044_037L,
            321_392L,
            1_893_172L,
            1_092_623L,
            257_610L,
            3_717_919L,
            2_746_249L,
            1_116_538L,
            7_484_417L);
  }
}
