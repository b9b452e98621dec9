package runut.games.knight.count.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import runut.game.Answer;
import runut.game.Options;
import runut.game.Sheet;
import runut.game.Text;
import runut.games.knight.Referee;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.count.exact.ExactCount;
import runut.games.knight.rules.Position;
import runut.games.knight.setup.KnightSetups;

class SamplerTest {
  /**
   * The boards are sampled by different means: a sweep with each kind of terminal, or the clues.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ". # . . . ./. . . . . #/. . . . . ./. . . . . ./. . . . . .|false",
        ". # . . . ./. . . . . ./. . . . . ./. . . . . ./. . . . . .|false",
        "# . . . ./. . . . ./. . . . ./. . . . ./. . . . .|true",
        "# . . . . #/. . . . . ./. . . . . ./. . . . . ./. . . . . ./# . . . . #|true",
        "28 # . . . ./. . . . . #/. . . . . ./. . . . . ./. . . . . .|false",
        "1 # . . . ./. . . . . #/. . . . . ./. . . . . ./. . . . . 28|false",
        "1 . . . . ./. . . . . ./. . . . . 4/. . . . 26 ./7 . . . 5 ./. . . . . .|false",
        ". . . . . ./. . . . . ./. . . . . 4/. . . . 26 ./. . . . . ./. . . . . .|true"
      })
  void anEstimateIsNearTheExactCount(String board, String closed) {
    Sheet sheet =
        new Sheet(
            Arrays.stream(board.split("/")).map(row -> new Sheet.Row(1, Text.words(row))).toList(),
            true,
            false);
    Position position = new KnightSetups().start(Options.of("closed", closed), sheet);
    Referee.withMonitor(
        monitor -> {
          CountQuery query = CountQuery.of(position);
          Answer answer = new ExactCount(query, monitor).run(false).found().orElseThrow();
          double exact = Double.parseDouble("" + answer.facts().get("count"));
          Sampler sampler = Sampler.of(query, monitor);
          double mean =
              IntStream.range(0, 16)
                  .mapToDouble(seed -> Math.exp(sampler.logTours(1024, seed, monitor)))
                  .average()
                  .orElseThrow();
          assertThat(exact).isPositive();
          assertThat(mean).isBetween(0.8 * exact, 1.2 * exact);
        });
  }
}
