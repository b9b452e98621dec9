package runut.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Text;
import runut.games.congklak.Congklak;
import runut.games.kanoodle.Kanoodle;
import runut.games.knight.Knight;
import runut.games.peg.Peg;
import runut.testing.Fuzz;

/** Random positions of every game, in other people's marks and wrappings, with no game named. */
class ForeignBoardsTest {

  private static final int TOUR_WIDTH = 6;

  private static final List<String> TITLES =
      List.of(
          "",
          "",
          "Puzzle 12 (hard)\n",
          "# 3 tries\n\n",
          "Board 7 x 7, from [0, 3]\n",
          "// 1 2 3\n",
          "==========\nSolution\n==========\n",
          "############\n# My board #\n############\n");

  /** The marks for a peg, an empty hole and no hole. */
  private static final List<List<String>> PEG_MARKS =
      List.of(
          List.of("X", "O", " "),
          List.of("1", "0", "-1"),
          List.of("1", "0", "2"),
          List.of("o", ".", "#"),
          List.of("*", "o", " "),
          List.of("+", "_", "#"),
          List.of("P", ".", "~"),
          List.of("@", ".", " "),
          List.of("●", "○", "□"));

  private final Shelf shelf =
      new Shelf(
          List.of(Peg.game(), Knight.game(), Kanoodle.game(), Congklak.game()),
          Path.of("target/no-saves"),
          Path.of("saves/examples"));

  /** A position, with the rows that its game writes and the cells that someone else might. */
  private record Sample(String game, List<String> rows, List<List<String>> cells) {}

  private History<?> open(String text) {
    return shelf.open(new ByteArrayInputStream(text.getBytes(UTF_8)), null, Options.NONE).history();
  }

  private static <P> List<String> rowsOf(History<P> history) {
    return history.game().setups().rows(history.position());
  }

  private static <P> List<String> played(Game<P> game, Options options, int moves, Random random) {
    History<P> history = History.of(game, game.setups().start(options, null));
    for (int made = 0; made < moves; made++) {
      List<String> legal =
          game.rules().legalMoves(history.position()).stream()
              .filter(move -> !move.startsWith("lift"))
              .toList();
      History<P> next = legal.isEmpty() ? history : history.play(Fuzz.pick(legal, random));
      history = game.rules().status(next.position()).isOver() ? history : next;
    }
    return rowsOf(history);
  }

  private static Sample sample(Random random) {
    List<List<String>> cells = new ArrayList<>();
    int kind = random.nextInt(4);
    if (kind == 0) {
      List<String> rows =
          played(
              Knight.game(), Options.of("size", "5x" + TOUR_WIDTH), 4 + random.nextInt(12), random);
      if (random.nextBoolean()) {
        // A puzzle gives only some of the numbers, and perhaps not the 1.
        rows = rows.stream().map(row -> row.replaceAll("\\b(1|1?[35679])\\b", ".")).toList();
      }
      String empty = Fuzz.pick(List.of(".", "-", "_"), random);
      rows.forEach(row -> cells.add(Text.words(row.replace(".", empty))));
      return new Sample("knight", rows, cells);
    }
    if (kind == 1) {
      List<String> rows = played(Kanoodle.game(), Options.NONE, 2 + random.nextInt(5), random);
      String empty = Fuzz.pick(List.of("0", ".", "_"), random);
      rows.forEach(row -> cells.add(List.of(row.replace("0", empty).split(""))));
      return new Sample("kanoodle", rows, cells);
    }
    Options board =
        Options.of("board", Fuzz.pick(List.of("english", "french", "diamond", "wiegleb"), random));
    List<String> rows = played(Peg.game(), board, random.nextInt(14), random);
    List<String> marks = Fuzz.pick(PEG_MARKS, random);
    for (String row : rows) {
      cells.add(row.chars().mapToObj(c -> marks.get("XO ".indexOf(c))).toList());
    }
    return new Sample("peg", rows, cells);
  }

  /** The forms in which a board can be written. The last two need cells of one character. */
  private enum Form {
    SPACED,
    SIZED,
    SIZED_AND_COUNTED,
    DOUBLE_SPACED,
    PYTHON,
    C,
    MATLAB,
    LETTERED,
    NUMBERED,
    LETTERED_TWICE,
    COMMAS,
    SEMICOLONS,
    TABS,
    FRAMED,
    PACKED,
    STRINGS
  }

  private static String wrapped(List<List<String>> cells, Random random) {
    int width = cells.stream().flatMap(List::stream).mapToInt(String::length).max().orElseThrow();
    Form form = Form.values()[random.nextInt(Form.values().length - (width == 1 ? 0 : 2))];
    StringBuilder text = new StringBuilder(Fuzz.pick(TITLES, random));
    int columns = cells.get(0).size();
    text.append(
        switch (form) {
          case SIZED -> cells.size() + " " + columns + "\n";
          case SIZED_AND_COUNTED -> cells.size() + " " + columns + " 4\n";
          case PYTHON, STRINGS, MATLAB -> "board = [\n";
          case C -> "static char b[" + cells.size() + "][" + columns + "] = {\n";
          case LETTERED, NUMBERED, LETTERED_TWICE ->
              " " + spaced(labels(columns, form != Form.NUMBERED), width) + "\n";
          default -> "";
        });
    for (int at = 0; at < cells.size(); at++) {
      List<String> row = cells.get(at);
      text.append(
              switch (form) {
                case PYTHON -> "  [" + quoted(row) + "],";
                case C -> "  {" + quoted(row) + "}, // row " + at;
                case MATLAB -> "  " + quoted(row).replace(",", "") + ";";
                case LETTERED -> (at + 1) + spaced(row, width);
                case NUMBERED -> at + spaced(row, width);
                case LETTERED_TWICE -> Cell.columnName(at) + spaced(row, width);
                case COMMAS -> String.join(",", row);
                case SEMICOLONS -> String.join(";", row);
                case TABS -> String.join("\t", row);
                case FRAMED -> "|" + spaced(row, width) + " |";
                case PACKED -> String.join("", row);
                case STRINGS -> "  '" + String.join("", row) + "',";
                case DOUBLE_SPACED -> spaced(row, width) + "\n";
                case SPACED, SIZED, SIZED_AND_COUNTED -> spaced(row, width);
              })
          .append('\n');
    }
    return text
        + switch (form) {
          case PYTHON, STRINGS, MATLAB -> "]\n";
          case C -> "};\n";
          default -> "";
        };
  }

  private static List<String> labels(int columns, boolean letters) {
    List<String> labels = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      labels.add(letters || columns > 10 ? Cell.columnName(column) : Integer.toString(column));
    }
    return labels;
  }

  private static String spaced(List<String> row, int width) {
    return row.stream().map(cell -> Text.padLeft(cell, width + 1)).collect(Collectors.joining());
  }

  private static String quoted(List<String> row) {
    return row.stream()
        .map(cell -> cell.matches("-?\\d+") ? cell : "'" + cell + "'")
        .collect(Collectors.joining(", "));
  }

  @Test
  void everyWrappingOfEveryPositionIsReadAsThatPosition() {
    Random random = new Random(1);
    for (int round = 0; round < Fuzz.rounds(300); round++) {
      Sample sample = sample(random);
      String text = wrapped(sample.cells(), random);
      try {
        History<?> read = open(text);
        assertThat(read.game().name()).as(text).isEqualTo(sample.game());
        assertThat(rowsOf(read)).as(text).isEqualTo(sample.rows());
      } catch (BadInput refusal) {
        throw new AssertionError(refusal.getMessage() + "\n" + text, refusal);
      }
    }
  }

  @Test
  void aStrayMarkInARowNeverMakesTheRowVanish() {
    Random random = new Random(2);
    int refused = 0;
    for (int round = 0; round < Fuzz.rounds(150); round++) {
      Sample sample = sample(random);
      List<List<String>> cells = new ArrayList<>(sample.cells());
      int at = random.nextBoolean() ? 0 : cells.size() - 1;
      List<String> row = new ArrayList<>(cells.get(at));
      String stray = Fuzz.pick(List.of("#", "?", "Z", "~", "7", "*", "é"), random);
      for (int slips = 1 + random.nextInt(2); slips > 0; slips--) {
        row.set(random.nextInt(row.size()), stray);
      }
      cells.set(at, row);
      String text = wrapped(cells, random);
      boolean keepsAHole =
          row.stream().anyMatch(cell -> !" #~□-12".contains(cell) || cell.equals("1"));
      try {
        History<?> read = open(text);
        if (keepsAHole && !rowsOf(read).isEmpty()) {
          assertThat(rowsOf(read)).as(text).hasSameSizeAs(sample.rows());
        }
      } catch (BadInput refusal) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void damagedTextsAreReadOrRefusedAndWhatIsReadCanBeShown() {
    Random random = new Random(3);
    int refused = 0;
    for (int round = 0; round < Fuzz.rounds(250); round++) {
      String text = Fuzz.mutate(wrapped(sample(random).cells(), random), random);
      History<?> read;
      try {
        read = open(text);
      } catch (BadInput refusal) {
        refused++;
        continue;
      } catch (RuntimeException fault) {
        throw new AssertionError(text, fault);
      }
      assertThat(rowsOf(open(String.join("\n", BoardPrinter.print(read)))))
          .as(text)
          .isEqualTo(rowsOf(read));
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 0 1 1 1 0 0/0 0 1 1 1 0 0/1 1 1 1 1 1 1/1 1 1 0 1 1 1/1 1 1 1 1 1 1/0 0 1 1 1 0 0/0 0 1"
            + " 1 1 0 0|read as peg: '0' in its corners",
        "1 4 7 10/12 9 2 5/3 6 11 11|read as knight: line 3",
        "  2 0 1 3/5         3/  1 1 0 2|congklak --position 1,1,0,2/3,1,0,2/3,5",
        "1 4 7 10/12 9 2 5/3 6 11 8//10 7 4 1/5 2 9 12/8 11 6 3|several boards",
        "1. d2-d4 2. f3-d3|a list of moves",
        "a1 -> c2 -> e1|a list of moves",
        "Dear reader,/this is no board.|neither a save nor a text board"
      })
  void aRefusalNamesTheRealCause(String text, String cause) {
    assertThatThrownBy(() -> open(text.replace('/', '\n'))).hasMessageContaining(cause);
  }

  @Test
  void aTourWithItsNegativesInBracketsIsKnownAsOne() {
    String tour = "1,(1),(1),(1)\n(1),(1),2,(1)\n3,(1),(1),(1)\n";
    assertThat(open(tour).game().name()).isEqualTo("knight");
    assertThat(rowsOf(open(tour))).isEqualTo(rowsOf(open(tour.replace("(1)", "."))));
  }
}
