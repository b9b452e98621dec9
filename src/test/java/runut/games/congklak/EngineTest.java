package runut.games.congklak;

import static org.assertj.core.api.Assertions.assertThat;
import static runut.games.congklak.Boards.study;

import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import runut.games.congklak.rules.Naive;
import runut.games.congklak.rules.Position;
import runut.games.congklak.solving.ChosenTurn;
import runut.games.congklak.solving.SearchLimit;
import runut.games.congklak.solving.SowingPath;
import runut.games.congklak.tuned.Minimax;
import runut.search.Job;
import runut.search.Limits;
import runut.search.Outcome;
import runut.testing.Runs;

/** Minimax on searches that are large enough for its endings, its learning and its threads. */
class EngineTest {
  private static Job<ChosenTurn> solve(Position start, Limits limits) {
    return Runs.finish(
        monitor ->
            Outcome.solved(CongklakAlgorithm.MINIMAX.solve(start, monitor, SearchLimit.ENDLESS)),
        limits);
  }

  private static ChosenTurn turn(Position start, Limits limits) {
    return solve(start, limits).await().found().orElseThrow();
  }

  /** The values are those of Irving, Donkers and Uiterwijk, "Solving Kalah", 2000. */
  @ParameterizedTest
  @CsvSource({"6, 1, 2", "6, 2, 10", "4, 3, 8", "6, 3, 2"})
  void kalahHasItsPublishedValues(int holes, int seeds, int value) {
    ChosenTurn best =
        turn(
            study("--rules kalah --capture empty --holes " + holes + " --seeds " + seeds),
            Runs.limits());
    assertThat(best.exact()).isTrue();
    assertThat(best.lead()).isEqualTo(value);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"empty, 10", "always, 8"})
  void kalahAsItIsSoldHasItsPublishedValues(String capture, int value) {
    ChosenTurn best = turn(study("--rules kalah --capture " + capture), Runs.limits());
    assertThat(best.exact()).isTrue();
    assertThat(best.lead()).isEqualTo(value);
  }

  @Test
  @Tag("slow")
  void searchesThatUseTheEndingsAgreeWithANaiveSearch() {
    Random random = new Random(1);
    for (int found = 0; found < 4; ) {
      Position start = Boards.scattered(random, 3 + random.nextInt(2), 17);
      Job<ChosenTurn> job = solve(start, Runs.limits());
      if (job.frame().stats().counter("endingHits") > 0) {
        found++;
        assertThat(job.await().found().orElseThrow().lead())
            .isEqualTo(new Naive().lead(start, start.mover()));
      }
    }
  }

  /** Nodes that are spent beforehand make a small search use all that a large one does. */
  @Test
  void theMethodsOfALargeSearchAgreeWithANaiveSearchUnderAnyRules() {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      int holes = 2 + random.nextInt(8);
      Position start = Boards.scattered(random, holes, holes == 2 ? 24 : holes <= 4 ? 12 : 7);
      Job<ChosenTurn> job =
          Runs.finish(
              monitor -> {
                SowingPath path = new SowingPath(start, monitor, SearchLimit.ENDLESS);
                path.spendNodes(start.variant().relay() ? 2_000_000 : 20_000);
                return Outcome.solved(Minimax.solve(start, path));
              },
              Runs.limits().withThreads(3).withMemory(round % 2 == 0 ? 50_000 : 1 << 24));
      ChosenTurn chosen = job.await().found().orElseThrow();
      Naive naive = new Naive();
      assertThat(chosen.exact()).isTrue();
      assertThat(chosen.lead())
          .isEqualTo(naive.lead(start, start.mover()))
          .isEqualTo(naive.lead(start.after(chosen.holes()), start.mover()));
    }
  }

  @Test
  void aProofWithSubtreeSearchesDoesNotDependOnThreads() {
    Position start = study("--rules kalah --holes 5 --seeds 3");
    Job<ChosenTurn> alone = solve(start, Runs.limits().withThreads(1));
    assertThat(alone.frame().stats().counter("subtreeProofs")).isPositive();
    ChosenTurn expected = alone.await().found().orElseThrow();
    ChosenTurn together = turn(start, Runs.limits().withThreads(3));
    assertThat(together.exact()).isTrue();
    assertThat(together.holes()).isEqualTo(expected.holes());
    assertThat(together.lead()).isEqualTo(expected.lead());
  }

  @Test
  void theTurnAndItsValueDependOnNeitherThreadsNorMemory() {
    Random random = new Random(2);
    for (int large = 0; large < 2; ) {
      Position start = Boards.scattered(random, 5, 24);
      if (start.variant().relay()) {
        // With relays, threads join in only after millions of nodes.
        continue;
      }
      Job<ChosenTurn> alone = solve(start, Runs.limits().withThreads(1));
      if (alone.frame().stats().nodes() > 30_000) {
        large++;
        ChosenTurn expected = alone.await().found().orElseThrow();
        ChosenTurn together = turn(start, Runs.limits().withThreads(3));
        assertThat(together.holes()).isEqualTo(expected.holes());
        assertThat(together.lead()).isEqualTo(expected.lead());
        assertThat(turn(start, Runs.limits().withThreads(2).withMemory(1 << 20)).lead())
            .isEqualTo(expected.lead());
      }
    }
  }
}
