package runut.games.knight.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import runut.game.Answer;
import runut.game.Options;
import runut.testing.Runs;

class CountingTest {
  @Test
  void countsThePublishedTours() {
    Answer answer =
        Runs.run(Counting.task(3, 8, new int[0], false, Options.NONE)).found().orElseThrow();
    assertThat(answer.facts()).containsEntry("count", BigInteger.valueOf(792));
  }
}
