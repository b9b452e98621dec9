package runut.games.knight.count.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import runut.games.knight.count.Naive;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.count.common.CycleGraph;
import runut.games.knight.count.common.StartTable;
import runut.games.knight.rules.Board;
import runut.search.Outcome;
import runut.testing.Runs;

class FrontierDpTest {
  /** A count finishes such short endings by backtracking, so this test calls the sweep directly. */
  @Test
  void agreesWithPlainSearchOnBegunTours() {
    Random random = new Random(1);
    int withClosedTours = 0;
    for (int trial = 0; trial < 150; trial++) {
      Board board = new Board(3 + random.nextInt(5), 3 + random.nextInt(6));
      int length = Math.max(2, board.squares - random.nextInt(22));
      int[] path = Naive.begin(board.rows, board.columns, length, random);
      if (path.length < board.squares) {
        long[] expected = Naive.tours(board.rows, board.columns, path);
        assertThat(cycles(new CountQuery(board, path, false))).isEqualTo(expected[0] + expected[1]);
        assertThat(cycles(new CountQuery(board, path, true))).isEqualTo(expected[1]);
        withClosedTours += Long.signum(expected[1]);
      }
    }
    assertThat(withClosedTours).isGreaterThan(5);
  }

  private static long cycles(CountQuery query) {
    return Runs.<BigInteger>run(
            monitor ->
                Outcome.solved(
                    FrontierDp.cycles(
                        new CycleGraph(query), monitor, new StartTable(query, false))))
        .found()
        .orElseThrow()
        .longValueExact();
  }
}
