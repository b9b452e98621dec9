package runut.games.kanoodle.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import runut.game.BadInput;
import runut.games.kanoodle.Boards;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;

class BoardReaderTest {
  private static String cells(
      List<String> rows, String separator, String empty, UnaryOperator<String> line) {
    return rows.stream()
        .map(
            row ->
                line.apply(
                    row.isEmpty() ? "" : String.join(separator, row.split("")).replace("0", empty)))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** A spreadsheet gives all its rows the same number of cells. */
  private static String padded(String line, int width) {
    return line + ",".repeat(width - line.split(",", -1).length);
  }

  @ParameterizedTest
  @EnumSource(names = {"RECTANGLE", "TRIANGLE", "PYRAMID"})
  void aBoardIsReadHoweverItIsWritten(NamedBoard board) {
    List<String> rows = Boards.rows(Boards.puzzle(board, 3, 1));
    for (String text :
        List.of(
            cells(rows, " ", "0", line -> line),
            cells(rows, "", ".", line -> "    " + line.toLowerCase(Locale.ROOT)),
            cells(rows, ",", "", line -> padded(line, board.board().width(0))),
            cells(rows, "\t", "-", line -> line),
            ";;;\n;;;\n" + cells(rows, ";", "0", line -> ";;" + line + ";;") + ";;;\n")) {
      assertThat(Boards.rows(Boards.read(text))).as(text).isEqualTo(rows);
    }
  }

  /**
   * Blanks for empty cells, with margins: whatever is accepted must be the board that was meant.
   */
  @ParameterizedTest
  @EnumSource(names = {"RECTANGLE", "TRIANGLE", "PYRAMID"})
  void blanksWithMarginsAreReadRightOrRefused(NamedBoard board) {
    Random random = new Random(1);
    int read = 0;
    int refused = 0;
    for (int round = 0; round < 60; round++) {
      Position puzzle = Boards.puzzle(board, 1, round % 4);
      List<Placement> fixed = puzzle.with(Boards.solution(puzzle)).placed();
      Collections.shuffle(fixed, random);
      List<String> rows = Boards.rows(puzzle.fixing(fixed.subList(0, 1 + round % 11)));
      int left = random.nextInt(3);
      int width = left + board.board().width(0) + random.nextInt(3);
      String blank = ",".repeat(width - 1) + "\n";
      String text =
          round % 3 == 0
              ? cells(rows, " ", " ", line -> " ".repeat(left) + line)
              : blank.repeat(random.nextInt(3))
                  + cells(rows, ",", "", line -> padded(",".repeat(left) + line, width))
                  + blank.repeat(random.nextInt(3));
      try {
        assertThat(Boards.rows(Boards.read(text))).as(text).isEqualTo(rows);
        read++;
      } catch (BadInput refusal) {
        refused++;
      }
    }
    assertThat(read).isGreaterThan(20);
    assertThat(refused).isPositive();
  }

  @Test
  void blanksAreEmptyCellsWhereThePiecesReachEverySide() {
    assertThat(Boards.rows(Boards.read(Boards.TWO_WAYS.replace('.', ' '))))
        .isEqualTo(Boards.rows(Boards.read(Boards.TWO_WAYS)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "JJJ......../.........../.........../.........../........... | piece J is misshapen: it has"
            + " 4 cells, but is written on 3: a1 b1 c1",
        "JJJ......../J........../.........../.........../........... | piece J is misshapen: a1 b1"
            + " c1 a2 do not have its shape",
        "JJJJ......./JJJJ......./.........../.........../........... | piece J is on the board"
            + " twice: on a1 b1 c1 d1 and on a2 b2 c2 d2",
        "JJJJ......./........../.........../.........../........... | line 2 has 10 cells, but row"
            + " 2 of the rectangle has 11",
        "JJJJ......./.........../........../........... | line 3 has 10 cells, but line 2 has 11",
        "J,J,J,J,0,0,0,0,0,0,0/0,0,0,0,0,0,0,0,0,0/0,0,0,0,0,0,0,0,0,0,0/0,0,0,0,0,0,0,0,0,0,0/0,0,0,0,0,0,0,0,0,0,0"
            + " | line 2 has 10 cells",
        "J,J,J,J,/K,K,,,/K,K,,,/F,,,,/F,F,,, | write 0 or . in every empty cell",
        "JJJJ/KK/KK/F/FF | write 0 or . in every empty cell"
      })
  void aFaultIsNamedWithItsPlace(String rows, String message) {
    assertThatThrownBy(() -> Boards.read(rows.replace('/', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
