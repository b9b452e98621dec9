package runut.games.knight.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import runut.game.Answer;
import runut.game.Options;
import runut.search.Outcome;
import runut.testing.Runs;

class EstimateTest {
  private static final Options ESTIMATE = Options.of("estimate", "true");

  private static Outcome<Answer> estimate(
      int rows, int columns, int[] path, boolean closed, int threads) {
    return Runs.finish(
            Counting.task(rows, columns, path, closed, ESTIMATE),
            Runs.limits().withThreads(threads))
        .await();
  }

  @Test
  @Tag("slow")
  void theIntervalCoversThePublishedToursOf8x8() {
    Answer answer = estimate(8, 8, new int[0], false, 2).found().orElseThrow();
    BigInteger low = (BigInteger) answer.facts().get("low");
    BigInteger high = (BigInteger) answer.facts().get("high");
    assertThat(new BigInteger("19591828170979904")).isBetween(low, high);
    assertThat(high.doubleValue() / low.doubleValue()).isLessThan(1.05);
    assertThat(answer.facts()).containsEntry("exact", false).doesNotContainKey("count");
    assertThat(answer.headline()).startsWith("An estimated ").endsWith("99 % confidence.");
  }

  @Test
  void threadsDoNotChangeIt() {
    assertThat(estimate(3, 4, new int[0], false, 3).found().orElseThrow().facts())
        .isEqualTo(estimate(3, 4, new int[0], false, 1).found().orElseThrow().facts());
  }

  @Test
  void findingNoTourProvesNothing() {
    Outcome<Answer> outcome = estimate(3, 5, new int[] {0}, false, 1);
    assertThat(outcome.status()).isEqualTo("stopped");
    assertThat(outcome.reason()).contains("does not prove");
  }

  @Test
  void whatIsRuledOutIsAnExactZero() {
    assertThat(estimate(9, 9, new int[] {1}, false, 1).found().orElseThrow().facts())
        .containsEntry("count", BigInteger.ZERO);
  }

  @Test
  void theEstimateKnowsEveryTheoremThatTheSolversKnow() {
    assertThat(estimate(3, 3, new int[] {0}, false, 1).found().orElseThrow().facts())
        .containsEntry("count", BigInteger.ZERO);
    assertThat(estimate(3, 8, new int[0], true, 1).found().orElseThrow().facts())
        .containsEntry("count", BigInteger.ZERO);
  }

  @Test
  void estimatesEachStartEvenIfTheChosenOneHasNoTours() {
    Answer answer =
        Runs.run(Counting.task(4, 5, new int[] {5}, false, ESTIMATE.with("per-start", "true")))
            .found()
            .orElseThrow();
    assertThat(answer.facts())
        .containsEntry("count", BigInteger.ZERO)
        .doesNotContainKey("perStart");
    assertThat(answer.facts().get("perStartEstimate").toString())
        .startsWith("[[32, 7, 4, 7, 32], [0, 0, 0, 0, 0]");
  }

  @Test
  void aHugeBoardIsRefused() {
    assertThat(estimate(2000, 2000, new int[0], false, 1).reason())
        .contains("limited to 6,400 squares");
  }
}
