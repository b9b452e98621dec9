package runut.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({"a1,0,0", "D4,3,3", "z9,25,8", "aa10,26,9", "bxx2000,1999,1999"})
  void cellsAreNamedAsInASpreadsheet(String name, int column, int row) {
    assertThat(Cell.parse(name))
        .isEqualTo(new Cell(column, row))
        .hasToString(name.toLowerCase(Locale.ROOT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "4", "a0", "4d", "d4x", "é4", "a99999999999", "zzzzzzzzzzzzzz1"})
  void otherTextIsNoCell(String name) {
    assertThatThrownBy(() -> Cell.parse(name)).isInstanceOf(BadInput.class);
  }

  @Test
  void numbersReadAsPeopleWriteThem() {
    assertThat(
            List.of(
                Text.count(1204331),
                Text.count(-123),
                Text.brief(999.6),
                Text.brief(8_140_000),
                Text.duration(400_000),
                Text.duration(125_000_000_000L)))
        .containsExactly("1,204,331", "-123", "1.0 k", "8.1 M", "0.4 ms", "2 min 05 s");
  }

  @Test
  void onlyANearWordIsSuggested() {
    assertThat(Text.suggestion("sovle", List.of("save", "solve")))
        .isEqualTo(". Did you mean solve?");
    assertThat(Text.suggestion("banana", List.of("save", "solve"))).isEmpty();
  }

  @Test
  void aCanvasSpellsOutControlCodesAndKeepsWideCharactersWhole() {
    Canvas canvas = new Canvas(8, 2);
    canvas.text(0, 0, "\033[2J\u009b", Style.PLAIN);
    canvas.text(0, 1, "漢字", Style.PLAIN);
    canvas.text(1, 1, "x", Style.PLAIN);
    assertThat(canvas.lines()).containsExactly("^[[2J?", " x字");
  }
}
