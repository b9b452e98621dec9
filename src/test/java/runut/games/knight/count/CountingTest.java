package runut.games.knight.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import runut.game.Answer;
import runut.game.Options;
import runut.game.Size;
import runut.games.knight.Referee;
import runut.search.Job;
import runut.search.Limits;
import runut.search.Machine;
import runut.search.Outcome;
import runut.search.Task;
import runut.testing.Runs;

class CountingTest {
  @Test
  void aLongCountThatCannotFitIsRefusedBeforeItBegins() {
    Job<Answer> job =
        Runs.finish(
            Counting.task(7, 2000, ALL, true, Options.NONE), Runs.limits().withMemory(1L << 30));
    assertThat(job.await().reason())
        .containsPattern("will not fit: it needs at least [12]\\d\\.\\d GB");
    assertThat(job.frame().stats().nodes()).isZero();
  }

  @Test
  void onlyALongCountHasAForecast() {
    Limits limits = Runs.limits().withThreads(2);
    assertThat(Counting.forecast(Referee.start(6, 6, false), Options.NONE, limits)).isEmpty();
    assertThat(Counting.forecast(Referee.start(7, 7, true), Options.NONE, limits)).isEmpty();
    assertThat(
            Counting.forecast(Referee.start(8, 8, false), Options.NONE, limits)
                .orElseThrow()
                .cost())
        .containsPattern("about \\d minutes and (9|1[0-3]) GB");
    assertThat(
            Counting.forecast(Referee.start(7, 2000, true), Options.NONE, limits)
                .orElseThrow()
                .cost())
        .contains("it has only");
  }

  private static final int[] ALL = {};

  private static Answer count(
      int rows, int columns, int[] path, boolean closed, String... options) {
    Outcome<Answer> outcome =
        Runs.run(Counting.task(rows, columns, path, closed, Options.of(options)));
    assertThat(outcome.reason()).isEmpty();
    return outcome.found().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,1",
    "1,2,0",
    "2,9,0",
    "3,3,0",
    "3,4,16",
    "4,4,0",
    "5,5,1728",
    "6,5,37568",
    "5,8,36122108",
    "6,6,6637920",
    "6,7,779938932"
  })
  void countsThePublishedTours(int rows, int columns, BigInteger tours) {
    assertThat(count(rows, columns, ALL, false).facts()).containsEntry("count", tours);
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,0",
    "3,8,0",
    "3,10,16",
    "4,8,0",
    "5,6,8",
    "6,6,9862",
    "7,6,1067638",
    "6,8,55488142",
    "1999,1999,0"
  })
  void countsThePublishedCycles(int rows, int columns, BigInteger cycles) {
    assertThat(count(rows, columns, ALL, true).facts())
        .containsEntry("cycles", cycles)
        .containsEntry("open", BigInteger.ZERO)
        .containsEntry("count", cycles.multiply(BigInteger.valueOf(2L * rows * columns)));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"7,7,count,165575218320", "7,8,cycles,34524432316"})
  void countsLargerBoards(int rows, int columns, String key, BigInteger published) {
    assertThat(count(rows, columns, ALL, key.equals("cycles")).facts())
        .containsEntry(key, published);
  }

  @Tag("slow")
  @Test
  void countsTheClosedToursOfTheChessboard() {
    Limits limits = Limits.of(new Machine(2, 2L << 30));
    Outcome<Answer> outcome =
        Runs.finish(Counting.task(8, 8, ALL, true, Options.NONE), limits).await();
    assertThat(outcome.reason()).isEmpty();
    assertThat(outcome.found().orElseThrow().facts())
        .containsEntry("cycles", BigInteger.valueOf(13_267_364_410_532L));
  }

  @Test
  void givesThePapersTable() {
    Answer answer = count(3, 8, ALL, false, "per-start", "true");
    assertThat(answer.facts().get("perStart"))
        .hasToString(
            "[[82, 20, 4, 24, 24, 4, 20, 82], [68, 48, 0, 20, 20, 0, 48, 68], [82, 20, 4, 24, 24,"
                + " 4, 20, 82]]");
    assertThat(answer.headline())
        .isEqualTo("792 tours of 3x8 from all squares: 792 open and 0 closed.");
  }

  @Test
  void theTableCoversTheBoardWhileTheCountKeepsToTheStart() {
    Answer answer = count(5, 6, new int[] {0}, false, "per-start", "true");
    assertThat(answer.headline())
        .isEqualTo("4,542 tours of 5x6 from a1: 4,526 open and 16 closed, along 8 cycles.");
    assertThat(answer.facts().get("perStart").toString()).contains("[172, 16, 68, 68, 16, 172]");
    assertThat(count(5, 6, ALL, true, "per-start", "true").facts().get("perStart"))
        .isEqualTo(Collections.nCopies(5, Collections.nCopies(6, BigInteger.valueOf(16))));
  }

  @Test
  void agreesWithPlainSearchFromEveryStart() {
    for (int rows = 1; rows <= 7; rows++) {
      for (int columns = 1; columns <= 7 && rows * columns <= 24; columns++) {
        for (int start = 0; start < rows * columns; start++) {
          check(rows, columns, new int[] {start});
        }
      }
    }
  }

  @Test
  void agreesWithPlainSearchOnBegunTours() {
    Random random = new Random(1);
    long[] seen = new long[2];
    for (int trial = 0; trial < 150; trial++) {
      int rows = 3 + random.nextInt(5);
      int columns = 3 + random.nextInt(6);
      int[] path =
          Naive.begin(rows, columns, Math.max(2, rows * columns - random.nextInt(22)), random);
      long[] expected = check(rows, columns, path);
      seen[0] += Long.signum(expected[0]);
      seen[1] += Long.signum(expected[1]);
    }
    assertThat(Math.min(seen[0], seen[1])).isGreaterThan(10);
  }

  private static long[] check(int rows, int columns, int[] path) {
    long[] expected = Naive.tours(rows, columns, path);
    assertThat(count(rows, columns, path, false).facts())
        .as("%dx%d %s", rows, columns, Arrays.toString(path))
        .containsEntry("open", BigInteger.valueOf(expected[0]))
        .containsEntry("closed", BigInteger.valueOf(expected[1]));
    return expected;
  }

  @Test
  void listsWhatItHasNoMemoryToSweep() {
    int[] path = {0, 8};
    Job<Answer> job =
        Runs.finish(Counting.task(6, 6, path, false, Options.NONE), Runs.limits().withMemory(4096));
    assertThat(job.frame().stats().phase()).isEqualTo("listing");
    assertThat(job.await().found().orElseThrow().facts())
        .isEqualTo(count(6, 6, path, false).facts())
        .containsEntry("count", BigInteger.valueOf(524_486 / 2));
  }

  @Test
  void longCountsAddUpOverTheFirstMoveAndAreGivenInFull() {
    Answer whole = count(3, 200, new int[] {0}, false);
    BigInteger sum = BigInteger.ZERO;
    for (int next : Naive.moves(3, 200, 0)) {
      sum = sum.add((BigInteger) count(3, 200, new int[] {0, next}, false).facts().get("count"));
    }
    assertThat(sum.bitLength()).isGreaterThan(300);
    assertThat(whole.facts()).containsEntry("count", sum);
    assertThat(count(200, 3, new int[] {599}, false).facts()).isEqualTo(whole.facts());
    assertThat(String.join("", whole.picture().lines(new Size(79, 60))).replace(" ", ""))
        .contains("count" + sum);
  }

  @ParameterizedTest
  @CsvSource({"8,8", "9,9", "7,1000", "2000,2000"})
  void refusesBeforeCountingWhatWillNotFit(int rows, int columns) {
    Job<Answer> job =
        Runs.finish(Counting.task(rows, columns, ALL, false, Options.NONE), Runs.limits());
    assertThat(job.await().reason()).contains("will not fit");
    assertThat(job.await().reason().contains("--estimate")).isEqualTo(rows < 7 || columns < 10);
    assertThat(job.frame().stats().nodes()).isZero();
  }

  @Test
  void fitsAServersShareOfMemory() {
    Job<Answer> job =
        Runs.finish(
            Counting.task(6, 7, ALL, false, Options.NONE), Runs.limits().withMemory(64 << 20));
    assertThat(job.await().status()).isEqualTo("solved");
  }

  @ParameterizedTest
  @CsvSource({"6,6,false,18870056", "7,8,true,107286138"})
  @Tag("slow")
  void benchmarksKeepTheirNodesOnAnyThreads(int rows, int columns, boolean closed, long nodes) {
    assertThat(Counting.benchmarks())
        .contains("count knight --size " + rows + "x" + columns + (closed ? " --closed" : ""));
    Task<Answer> task = Counting.task(rows, columns, ALL, closed, Options.NONE);
    Job<Answer> one = Runs.finish(task, Runs.limits());
    Job<Answer> three = Runs.finish(task, Runs.limits().withThreads(3));
    assertThat(one.frame().stats().nodes()).isEqualTo(nodes);
    assertThat(three.frame().stats().nodes()).isEqualTo(nodes);
    assertThat(three.await().found()).isEqualTo(one.await().found());
  }

  @Test
  void aBegunTourWithFewEndingsIsCountedByPlainBacktracking() {
    int[] begun = {0, 7};
    Job<Answer> job = Runs.finish(Counting.task(5, 5, begun, false, Options.NONE), Runs.limits());
    assertThat(job.await().found().orElseThrow().headline()).startsWith("152 tours");
    assertThat(job.frame().stats().nodes()).isEqualTo(4426);
  }
}
