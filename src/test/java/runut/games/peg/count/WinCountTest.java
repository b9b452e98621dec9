package runut.games.peg.count;

import static org.assertj.core.api.Assertions.assertThat;
import static runut.games.peg.NaiveChecks.compute;
import static runut.games.peg.NaiveChecks.forRandomPositions;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class WinCountTest {
  @Test
  void countsAgreeEvenWhenWaysAreCutIntoDigits() {
    forRandomPositions(
        3,
        32,
        11,
        (position, truth) -> {
          for (int bits : List.of(WinCount.SAFE_BITS, 2)) {
            BigInteger count = compute(monitor -> WinCount.of(position, false, monitor, bits));
            assertThat(count).isEqualTo(truth.wins());
          }
        });
  }
}
