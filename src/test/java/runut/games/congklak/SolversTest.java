package runut.games.congklak;

import static org.assertj.core.api.Assertions.assertThat;
import static runut.games.congklak.Boards.solve;
import static runut.games.congklak.Boards.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.Options;
import runut.game.teaching.Strategy;
import runut.games.congklak.count.SequenceCount;
import runut.games.congklak.paper.Ceiling;
import runut.games.congklak.paper.Greedy;
import runut.games.congklak.rules.Naive;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.ChosenTurn;
import runut.games.congklak.solving.SearchLimit;
import runut.games.congklak.solving.SowingPath;
import runut.games.congklak.tuned.Minimax;
import runut.search.Job;
import runut.search.Outcome;
import runut.testing.Fuzz;
import runut.testing.Runs;

class SolversTest {
  private static Runs.Printed shell(String line) {
    return Runs.shell(Congklak.game(), line + " --json");
  }

  private static int gain(Position start, ChosenTurn chosen) {
    return start.after(chosen.holes()).banked(start.mover()) - start.banked(start.mover());
  }

  private static void assertIsAWholeTurn(Position start, ChosenTurn chosen) {
    Position position = start;
    for (int at = 0; at < chosen.holes().size(); at++) {
      int hole = chosen.holes().get(at);
      assertThat(position.choices()).contains(hole);
      assertThat(Naive.choosesAgain(position, hole)).isEqualTo(at < chosen.holes().size() - 1);
      position = position.after(hole);
    }
  }

  @Test
  void dpAgreesWithANaiveSearchWhichNeverPassesTheCeiling() {
    Random random = new Random(1);
    for (int round = 0; round < Fuzz.rounds(400); round++) {
      Position start = Boards.scattered(random, 2 + random.nextInt(8), 2 + random.nextInt(36));
      int most = Naive.fullestStore(start) - start.banked(start.mover());
      ChosenTurn chosen = solve(CongklakAlgorithm.DP, start);
      assertIsAWholeTurn(start, chosen);
      assertThat(chosen.exact()).isTrue();
      assertThat(gain(start, chosen)).isEqualTo(most).isLessThanOrEqualTo(Ceiling.of(start));
    }
  }

  @Test
  void minimaxAgreesWithANaiveSearch() {
    Random random = new Random(3);
    for (int round = 0; round < Fuzz.rounds(80); round++) {
      int holes = 2 + random.nextInt(8);
      Position start =
          Boards.scattered(
              random, holes, 2 + random.nextInt(holes <= 3 ? 20 : holes <= 5 ? 11 : 6));
      Naive naive = new Naive();
      ChosenTurn chosen = solve(CongklakAlgorithm.MINIMAX, start);
      assertIsAWholeTurn(start, chosen);
      assertThat(chosen.exact()).isTrue();
      assertThat(chosen.lead())
          .isEqualTo(naive.lead(start, start.mover()))
          .isEqualTo(naive.lead(start.after(chosen.holes()), start.mover()));
      Boards.searched(
              monitor ->
                  Minimax.finalLeads(start, new SowingPath(start, monitor, SearchLimit.ENDLESS)))
          .forEach(
              (hole, lead) ->
                  assertThat(lead).isEqualTo(naive.lead(start.after(hole), start.mover())));
    }
  }

  @Test
  void greedyTakesTheMostAtEachChoiceAndCountsAgreeWithANaiveSearch() {
    Random random = new Random(4);
    for (int round = 0; round < 300; round++) {
      Position start = Boards.scattered(random, 2 + random.nextInt(8), 2 + random.nextInt(50));
      ChosenTurn chosen = solve(CongklakAlgorithm.GREEDY, start);
      assertIsAWholeTurn(start, chosen);
      Position position = start;
      for (int choice : chosen.holes()) {
        for (int hole : position.choices()) {
          assertThat(position.after(hole).banked(start.mover()))
              .isLessThanOrEqualTo(position.after(choice).banked(start.mover()));
        }
        position = position.after(choice);
      }
      assertThat(Boards.<Long>searched(monitor -> SequenceCount.sequences(start, 4, monitor)))
          .isEqualTo(Naive.sequences(start, 4));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 8", "3, 12", "4, 30", "5, 46", "6, 70", "7, 96"})
  void dpProvesTheBestFirstTurns(int size, int most) {
    Position start = study("--holes " + size + " --seeds " + size);
    ChosenTurn chosen = solve(CongklakAlgorithm.DP, start);
    assertThat(chosen.exact()).isTrue();
    assertThat(gain(start, chosen)).isEqualTo(most);
  }

  @Test
  void movingFirstAndAloneWinsEverySeed() {
    ChosenTurn chosen = solve(CongklakAlgorithm.MINIMAX, study(""));
    assertThat(chosen.exact()).isTrue();
    assertThat(chosen.lead())
        .isEqualTo(98)
        .isEqualTo(new Naive().lead(study("").after(chosen.holes()), Seat.SOUTH));
  }

  @Test
  void aFullMemoCostsNodesButNotTheAnswer() {
    Position start = study("--holes 5 --seeds 5");
    for (CongklakAlgorithm algorithm : List.of(CongklakAlgorithm.DP, CongklakAlgorithm.MINIMAX)) {
      Job<ChosenTurn> cramped =
          Runs.finish(
              monitor -> Outcome.solved(algorithm.solve(start, monitor, SearchLimit.ENDLESS)),
              Runs.limits().withMemory(50_000));
      ChosenTurn chosen = cramped.await().found().orElseThrow();
      assertThat(cramped.frame().stats().counter("memoSize")).isLessThanOrEqualTo(50_000 / 24);
      assertThat(chosen.exact()).isTrue();
      assertThat(chosen.lead()).isEqualTo(solve(algorithm, start).lead());
    }
  }

  @Test
  void aGreedySearchCutShortKeepsItsOrder() {
    Position start = study("--rules kalah --position 5,5,5/1,1,1");
    Strategy reverse = new Strategy(List.of(2, 1, 0), Set.of());
    for (long nodes : List.of(0L, 1000L)) {
      ChosenTurn chosen =
          Boards.searched(
              monitor ->
                  Greedy.solve(
                      start, new SowingPath(start, reverse, monitor, SearchLimit.nodes(nodes))));
      assertThat(chosen.holes()).containsExactly(2);
    }
  }

  @Test
  void aSearchCutShortGivesAWholeTurnThatOnlyImproves() {
    Position start = study("");
    int most = gain(start, solve(CongklakAlgorithm.GREEDY, start));
    for (long nodes : List.of(0L, 10L, 1000L, 100_000L)) {
      for (CongklakAlgorithm algorithm : List.of(CongklakAlgorithm.DP, CongklakAlgorithm.MINIMAX)) {
        ChosenTurn chosen =
            Boards.searched(monitor -> algorithm.solve(start, monitor, SearchLimit.nodes(nodes)));
        assertIsAWholeTurn(start, chosen);
        assertThat(chosen.exact()).isFalse();
        assertThat(gain(start, chosen)).isGreaterThanOrEqualTo(most);
        most = gain(start, chosen);
      }
    }
    assertThat(most).isGreaterThan(90);
  }

  @Test
  void aSearchThatIsStoppedStillAnswers() {
    for (String algorithm : List.of("greedy", "dp", "minimax")) {
      Job<Answer> job =
          Job.watch(
              new CongklakSolvers().solve(study(""), algorithm, Options.NONE),
              Runs.limits(),
              1,
              () -> {});
      Runs.await(() -> "the first step", () -> !job.trail().isEmpty());
      job.stop();
      assertThat(job.await()).isInstanceOf(Outcome.Solved.class);
      assertThat(job.await().found().orElseThrow().facts()).containsEntry("exact", false);
    }
  }

  @Test
  void aMoverWithNoSeedsPassesAndKeepsTheirOwnPointOfView() {
    JsonObject answer = shell("solve congklak --position 0,0/0,1/5,2").json();
    assertThat(answer.getAsJsonArray("moves")).isEmpty();
    assertThat(answer.get("gain").getAsInt()).isZero();
    assertThat(answer.get("value").getAsInt()).isEqualTo(2);
    assertThat(
            shell("count congklak --position 0,0/1,1 --depth 1").json().get("count").getAsString())
        .isEqualTo("2");
  }

  @Test
  void showGivesTheSameBoardAsSolve() {
    String setup = "--position 0,2,1/3,4,1/5,6 --first north";
    assertThat(shownBoard(setup, List.of())).containsExactly("3 4 1 6", "0 2 1 5");
    Runs.Printed solved = shell("solve congklak --algo dp " + setup);
    assertThat(shownBoard(setup, solved.strings("moves"))).isEqualTo(solved.strings("board"));
  }

  private static List<String> shownBoard(String setup, List<String> moves) {
    String text =
        "# runut congklak "
            + setup
            + (moves.isEmpty() ? "" : " --moves " + String.join(" ", moves));
    return Runs.shell(Congklak.game(), "show - --json", text).strings("board");
  }

  @Test
  void greedyBanksLessThanDpInTheExample() {
    List<Integer> gains =
        shell("compare congklak --file saves/examples/congklak-greedy.json")
            .json()
            .getAsJsonArray("results")
            .asList()
            .stream()
            .map(result -> result.getAsJsonObject().get("gain").getAsInt())
            .toList();
    assertThat(gains).startsWith(7, 8);
  }

  @Test
  void analysisMarksTheBestHolesAndThoseThatThrowTheWinAway() {
    Position start = study("--holes 3 --seeds 3");
    List<Advice> reports = new ArrayList<>();
    Boards.searched(
        monitor -> {
          Adviser.advise(start, monitor, reports::add);
          return reports;
        });
    Advice advice = reports.get(reports.size() - 1);
    assertThat(advice.verdict()).isEqualTo(Advice.Verdict.WINNABLE);
    assertThat(advice.text()).contains("Best turn", "South wins by 8, proved");
    assertThat(advice.bad()).isNotEmpty();
    for (int hole : start.choices()) {
      int lead = new Naive().lead(start.after(hole), Seat.SOUTH);
      assertThat(advice.good().contains(Variant.holeName(hole))).isEqualTo(lead == 8);
      assertThat(advice.bad().contains(Variant.holeName(hole))).isEqualTo(lead <= 0);
    }
  }

  @Test
  void takingTheMostAtOnceIsEnoughToBeatTheGentleComputer() {
    Random generator = new Random(5);
    ComputerPlayer computer = new ComputerPlayer(() -> generator);
    int wins =
        Boards.searched(
            monitor -> {
              int won = 0;
              for (int game = 0; game < 100; game++) {
                Position position = study("--opening simultaneous --south greedy --north gentle");
                while (!position.isOver()) {
                  position =
                      Boards.play(
                          position, computer.choose(position).run(monitor).found().orElseThrow());
                }
                won += position.lead(Seat.SOUTH) > 0 ? 1 : 0;
              }
              return won;
            });
    assertThat(wins).isGreaterThan(80);
  }

  @Test
  void theVerdictIsThePersonsEvenOnTheComputersMove() {
    List<Advice> reports = new ArrayList<>();
    Boards.searched(
        monitor -> {
          Adviser.advise(study("--holes 3 --seeds 3 --south dp"), monitor, reports::add);
          return reports;
        });
    assertThat(reports).extracting(Advice::verdict).containsOnly(Advice.Verdict.LOST);
  }

  @Test
  void theBenchmarksKeepTheirNodeCounts() {
    assertThat(
            new CongklakSolvers()
                .benchmarks().stream()
                    .map(
                        job ->
                            shell(job + " --time 60")
                                .json()
                                .getAsJsonObject("stats")
                                .get("nodes")
                                .getAsLong()))
        .containsExactly(8L, 522_478L, 2000L, 849_384L, 231_700L, 1_898_793L);
  }
}
