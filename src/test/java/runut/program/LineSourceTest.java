package runut.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import runut.program.LineDecoder.Line;
import runut.testing.Runs;

class LineSourceTest {
  static List<String> drain(LineSource source) {
    List<String> lines = new ArrayList<>();
    Runs.await(
        () -> "the end after " + lines,
        () -> {
          for (Line line = source.next(20); line != null; line = source.next(20)) {
            lines.add(line.text());
          }
          return source.ended();
        });
    return lines;
  }

  /** Reads the bytes one at a time, as a pipe may deliver them. */
  private static List<String> trickled(byte[] bytes) {
    return drain(
        new LineSource(
            new ByteArrayInputStream(bytes) {
              @Override
              public synchronized int read(byte[] into, int from, int most) {
                return super.read(into, from, 1);
              }

              @Override
              public synchronized int available() {
                return 0;
              }
            }));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "ISO-8859-1, false",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true"
  })
  void everyEncodingAndLineEndGivesTheSameLines(String charset, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + "back\r\n\r\ncafé\nx\ty\r\r\n50 %\rlast";
    assertThat(trickled(text.getBytes(Charset.forName(charset))))
        .containsExactly("back", "", "café", "x y", "50 %", "last");
  }

  @Test
  void controlCharactersStayText() {
    assertThat(trickled("ab\033[2J\007\u009b\n".getBytes(UTF_8))).containsExactly("ab^[[2J^G?");
  }

  @Test
  void aHugeLineIsCutAndCountsOnce(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("lines"), "x".repeat(3 << 20) + "\nback\n");
    try (LineSource source = LineSource.of(file)) {
      assertThat(drain(source)).extracting(String::length).containsExactly((1 << 20) + 3, 4);
      assertThat(source.lineNumber()).isEqualTo(2);
    }
  }

  @Test
  void aFileThatCannotBeReadIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> LineSource.of(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> LineSource.of(Path.of("absent.txt")))
        .hasMessage("there is no file 'absent.txt'");
  }
}
