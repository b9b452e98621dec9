package runut.games.kanoodle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.Options;
import runut.game.Size;
import runut.game.Text;
import runut.games.kanoodle.rules.Dates;
import runut.games.kanoodle.rules.KanoodleRules;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Puzzle;
import runut.games.kanoodle.rules.Toy;
import runut.games.kanoodle.tuned.AlgorithmX;
import runut.testing.Runs;

/** The toys beside Kanoodle, boards of any shape, and pieces of a puzzle's own. */
class ToysTest {
  private static Runs.Printed run(String line, String input) {
    return Runs.shell(Kanoodle.game(), line, input);
  }

  /** Returns a puzzle file for a rectangle, with {@code pieces} bars of {@code length} cells. */
  private static String bars(int rows, int columns, int pieces, int length) {
    return rows
        + " "
        + columns
        + " "
        + pieces
        + "\nDEFAULT\n"
        + IntStream.range(0, pieces)
            .mapToObj(piece -> Character.toString('A' + piece).repeat(length) + "\n")
            .collect(Collectors.joining());
  }

  private static BigInteger factorial(int number) {
    return number == 0
        ? BigInteger.ONE
        : factorial(number - 1).multiply(BigInteger.valueOf(number));
  }

  private static BigInteger count(String options, String input) {
    return run("count kanoodle --json " + options, input).json().get("count").getAsBigInteger();
  }

  /**
   * IQ Puzzler Pro's figures are those of deverw/IQpuzzler, times the board's symmetries. Its list
   * of 4,360 for the pyramid has only 3,340 that are not images of each other.
   */
  @ParameterizedTest
  @CsvSource({
    "iq-puzzler, rectangle, 4331140",
    "iq-puzzler, pyramid, 26720",
    "pentominoes, 6x10, 9356",
    "pentominoes, 5x12, 4040",
    "pentominoes, 4x15, 1472",
    "pentominoes, 3x20, 8",
    "pentominoes, 8x8, 520"
  })
  void eachBoardHasItsPublishedCount(String toy, String board, long fillings) {
    assertThat(count("--pieces " + toy + " --board " + board, "")).isEqualTo(fillings);
  }

  @Test
  @Tag("slow")
  void theDiagonalBoardHasItsPublishedCount() {
    assertThat(count("--pieces iq-puzzler --board diagonal", "")).isEqualTo(4 * 344_100);
  }

  @Test
  void theYearIsCountedDayByDay() {
    Answer year =
        Runs.run(new KanoodleSolvers().count(Boards.start("date", "all"), Options.NONE))
            .found()
            .orElseThrow();
    assertThat(year.facts().get("count")).hasToString("24405");
    assertThat((Map<?, ?>) year.facts().get("perDate")).hasSize(366);
    assertThat(year.facts().get("perDate").toString()).startsWith("{01-01=64, ");
    for (Size room : List.of(new Size(42, 19), new Size(79, 20), new Size(79, 60))) {
      assertThat(year.picture().size(room).fitsIn(room)).isTrue();
      assertThat(year.picture().lines(room))
          .endsWith("Most: 216, on 25 January", "Fewest: 7, on 6 October");
    }
  }

  /** A 4x13 board has 413,351 tilings by dominoes (OEIS A005178). */
  @Test
  void twinsMakeCountsThatOutgrowAWord() {
    assertThat(count("--file -", bars(2, 13, 26, 1))).isEqualTo(factorial(26));
    assertThat(count("--file -", bars(4, 13, 26, 2)))
        .isEqualTo(factorial(26).multiply(BigInteger.valueOf(413_351)));
  }

  @Test
  void twinsDoNotSlowAProof() {
    String board = "CUSTOM\n.XXXXX\n" + "XXXXXX\n".repeat(4) + "XXXXX.";
    assertThat(run("solve kanoodle --file -", bars(6, 6, 17, 2).replace("DEFAULT", board)).status())
        .isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        " | 2 3 2/DEFAULT/AAAA/BB | piece A fits nowhere",
        " | 2 3 2/DEFAULT/AAA/BB | the pieces cover only 5 cells, but the board has 6",
        " | 1 3 2/DEFAULT/AAA/BB | the pieces cover 5 cells, but the board has 3",
        "--pieces calendar | ........./........./........./........./......... | cover only 41"
            + " cells",
        "--pieces pentominoes | ..../..../.... | no choice of the pieces covers exactly 12 cells"
      })
  void aMismatchIsProvedWithoutASearch(String options, String text, String reason) {
    for (String algorithm : List.of("brute-force", "backtrack", "exact-cover")) {
      Runs.Printed printed =
          run(
              "solve kanoodle --json --file - --algo "
                  + algorithm
                  + " "
                  + (options == null ? "" : options),
              text.replace('/', '\n'));
      assertThat(printed.status()).isOne();
      assertThat(printed.out()).contains(reason, "\"nodes\":0,");
    }
  }

  @Test
  void theDateStaysInView() {
    Position day = Boards.start("date", "01-25");
    assertThatThrownBy(() -> Boards.play(day, "A1@a1")).hasMessageContaining("covers the date");
    assertThat(new KanoodleRules().status(day.with(Boards.solution(day))).text())
        .isEqualTo("You win! The calendar shows 25 January.");
  }

  @Test
  void theCalendarOpensEmptyOnToday() {
    MonthDay before = MonthDay.now(ZoneId.systemDefault());
    Position today = (Position) Kanoodle.game().setups().deal(Options.of("pieces", "calendar"));
    assertThat(today.date()).isIn(before, MonthDay.now(ZoneId.systemDefault()));
    assertThat(today.placed()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"IQ_PUZZLER", "PENTOMINOES", "CALENDAR"})
  @Tag("slow")
  void everyBoardHasPuzzlesOfEveryLevel(Toy toy) {
    for (NamedBoard board : toy.boards) {
      for (int level = 1; level <= Puzzle.LEVELS; level++) {
        Position puzzle =
            Boards.start(
                "pieces", Text.word(toy), "board", board.word, "level", Integer.toString(level));
        assertThat(puzzle.left()).hasSize(toy.piecesLeft(level));
        assertThat(Boards.count(puzzle)).isOne();
      }
    }
  }

  @Test
  @Tag("slow")
  void everyDateHasAPuzzleOfTheHighestLevel() {
    for (MonthDay date : Dates.all()) {
      assertThat(Boards.count(Boards.start("date", Dates.word(date), "level", "6"))).isOne();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve kanoodle --date 02-30 | at most 29",
        "solve kanoodle --date 25-01 | the month in --date",
        "solve kanoodle --date all | only with count",
        "solve kanoodle --pieces pentominoes --date 01-01 | only with --pieces calendar",
        "solve kanoodle --board 6x10 | goes with --pieces pentominoes",
        "solve kanoodle --board pyramid --flip off | needs a flat board",
        "solve kanoodle --pieces AA,BB | need a text board"
      })
  void optionsThatDoNotGoTogetherAreRefused(String line, String reason) {
    Runs.Printed printed = run(line, "");
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains(reason);
  }

  @Test
  void aHintLiftsTheFewestPieces() {
    Position position =
        Boards.play(Boards.start("pieces", "pentominoes"), "X1@b1 I1@j1 U3@e5 P1@h1");
    List<Placement> own = position.own();
    long mostKept =
        IntStream.range(0, 1 << own.size())
            .mapToObj(
                set ->
                    position.fixing(
                        own.stream().filter(one -> (set & 1 << own.indexOf(one)) != 0).toList()))
            .filter(kept -> !AlgorithmX.firstFew(kept, kept.fits(), 1).isEmpty())
            .mapToInt(kept -> kept.fixed().size())
            .max()
            .orElseThrow();
    assertThat(mostKept).isBetween(1L, own.size() - 2L);
    Advice advice = AdviserTest.advise(position);
    String named = advice.text().substring(advice.text().indexOf("lift"));
    Position kept =
        position.fixing(own.stream().filter(one -> !named.contains(one.piece.toString())).toList());
    assertThat(kept.fixed()).hasSize((int) mostKept);
    assertThat(Boards.count(kept)).isPositive();
  }
}
