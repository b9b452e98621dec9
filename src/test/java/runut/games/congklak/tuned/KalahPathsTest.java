package runut.games.congklak.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import runut.games.congklak.Boards;
import runut.games.congklak.rules.Capture;
import runut.games.congklak.rules.Naive;
import runut.games.congklak.rules.Position;
import runut.games.congklak.solving.PackedRow;
import runut.games.congklak.solving.SearchLimit;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.games.congklak.tuned.endings.FullEndings;

/** The code that is special to Kalah's rules, against a naive search with each kind of capture. */
class KalahPathsTest {
  /** Holes and seeds. The narrow boards have hands that go right round, and holes of over 15. */
  private static final int[][] SIZES = {{2, 26}, {3, 14}, {4, 10}, {5, 8}, {6, 7}};

  private static final int POSITIONS = 4;

  @ParameterizedTest
  @EnumSource(Capture.class)
  void theFullTableOfEndingsHasTheNaiveValues(Capture capture) {
    Random random = new Random(1);
    for (int[] size : new int[][] {{2, 26}, {3, 14}, {4, 10}, {6, 7}, {8, 5}}) {
      Position larger = position(random, capture, size[0], size[1] + 1);
      withPath(
          larger,
          (start, path) -> {
            try (FullEndings endings = new FullEndings(start, path)) {
              endings.growFor(Integer.MAX_VALUE);
              for (int count = 0; count < 2 * POSITIONS; count++) {
                Position ending = position(random, capture, size[0], size[1] - count % 2);
                assertThat(endings.reader(path).applyAsInt(SolverBoard.of(ending)))
                    .as("%s", ending)
                    .isEqualTo(naiveValue(ending));
              }
            }
          });
    }
  }

  @ParameterizedTest
  @EnumSource(Capture.class)
  void aSubtreeSearchBanksWhatTheNaiveOneDoes(Capture capture) {
    Random random = new Random(2);
    for (int[] size : SIZES) {
      for (int count = 0; count < POSITIONS; count++) {
        Position position = position(random, capture, size[0], size[1]);
        int banked = (size[1] + naiveValue(position)) / 2;
        int nodesForEndings = count % 2 * 200;
        withPath(position, (start, path) -> assertBanks(start, path, nodesForEndings, banked));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Capture.class)
  void noSureGainIsMoreThanThePlayerBanks(Capture capture) {
    Random random = new Random(3);
    // Few holes leave room for hands that go round the board more than once.
    for (int[] size : new int[][] {{2, 30}, {3, 24}, {4, 16}, {6, 11}}) {
      withPath(
          position(random, capture, size[0], size[1] + 1),
          (start, path) -> {
            try (FullEndings endings = new FullEndings(start, path)) {
              endings.growFor(Integer.MAX_VALUE);
              SureGains sureGains = new SureGains(size[0], endings.sowings());
              int sure = 0;
              for (int count = 0; count < 10_000; count++) {
                int seeds = 2 + random.nextInt(size[1] - 1);
                int ownSeeds = 1 + random.nextInt(seeds - 1);
                long own = row(random, size[0], ownSeeds);
                long opponent = row(random, size[0], seeds - ownSeeds);
                int banked = (seeds + endings.valueOf(own, opponent)) / 2;
                assertThat(sureGains.isSure(own, true, banked + 1)).isFalse();
                assertThat(sureGains.isSure(opponent, false, seeds - banked + 1)).isFalse();
                sure += sureGains.isSure(opponent, false, 1) ? 1 : 0;
              }
              assertThat(sure).isPositive();
            }
          });
    }
  }

  /** This is one of the few rows for which a hand that ends part of the way along it matters. */
  @ParameterizedTest
  @EnumSource(Capture.class)
  void aSureGainStaysSureWhereverTheOpponentsHandEnds(Capture capture) {
    long row = 0x00_01_00_01_05_06L;
    withPath(
        position(new Random(4), capture, 6, 20),
        (start, path) -> {
          SureGains sureGains = new SureGains(6, new FullEndings(start, path).sowings());
          assertThat(sureGains.isSure(row, false, 2)).isTrue();
          long sown = row;
          for (int hole = 0; hole < 6; hole++) {
            sown += PackedRow.unit(hole);
            int gain = sureGains.isSure(row, false, 3) ? 3 : 2;
            assertThat(sureGains.isSure(sown, true, gain)).as("up to hole %d", hole).isTrue();
          }
        });
  }

  /** Scatters seeds over a row in heaps, so that some holes are very full. */
  private static long row(Random random, int holes, int seeds) {
    long row = 0;
    for (int left = seeds, heap; left > 0; left -= heap) {
      heap = 1 + random.nextInt(random.nextBoolean() ? 1 : left);
      row += heap * PackedRow.unit(random.nextInt(holes));
    }
    return row;
  }

  private static void assertBanks(SolverBoard start, SowingPath path, int nodes, int banked) {
    try (FullEndings endings = new FullEndings(start, path)) {
      endings.growFor(nodes);
      SureGains sureGains = new SureGains(start.holes(), endings.sowings());
      SubtreeSearch search = new SubtreeSearch(endings, sureGains, new Evaluation(start));
      for (int needed = 1; needed <= start.seeds(); needed++) {
        int expected = needed <= banked ? SubtreeSearch.YES : SubtreeSearch.NO;
        // A search that gives up must leave nothing false in the memo.
        assertThat(search.canBank(start, needed, 5)).isIn(expected, SubtreeSearch.UNKNOWN);
        assertThat(search.canBank(start, needed, Integer.MAX_VALUE)).isEqualTo(expected);
      }
    }
  }

  private static Position position(Random random, Capture capture, int holes, int seeds) {
    while (true) {
      Position position = Boards.scattered(random, holes, seeds);
      if (FullEndings.suits(position.variant()) && position.variant().capture() == capture) {
        return position;
      }
    }
  }

  private static int naiveValue(Position position) {
    return new Naive().lead(position, position.mover()) - position.lead(position.mover());
  }

  private static void withPath(Position position, BiConsumer<SolverBoard, SowingPath> check) {
    Boards.searched(
        monitor -> {
          SowingPath path = new SowingPath(position, monitor, SearchLimit.ENDLESS);
          check.accept(path.boardOf(position), path);
          return true;
        });
  }
}
