package runut.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import runut.game.Text;

/**
 * Cuts a stream into lines as its bytes arrive. A line ends with LF, CRLF or CR. The first two
 * bytes say whether the stream is UTF-16; otherwise each line is UTF-8 or, failing that, Latin-1.
 */
final class LineDecoder {
  private static final int CHUNK_LENGTH = 8192;

  /** A line, which {@code isCut} if it was too long. Dots then stand for its lost end. */
  record Line(String text, boolean isCut) {}

  private final int maxLength;
  private final StringBuilder line = new StringBuilder();
  private Charset charset = ISO_8859_1;
  private volatile boolean midLine;
  private boolean plain = true;
  private boolean afterReturn;

  /** Makes a decoder that drops whatever follows the first {@code maxLength} of a line. */
  LineDecoder(int maxLength) {
    this.maxLength = maxLength;
  }

  /** Says whether the last bytes that arrived still await their line end. */
  boolean isMidLine() {
    return midLine;
  }

  /** Takes the lines in batches, none of them empty. It may wait for room. */
  interface Sink {
    void put(List<Line> batch) throws InterruptedException;
  }

  /** Reads the stream to its end, and closes it. */
  void read(InputStream stream, Sink batches) throws InterruptedException {
    try (InputStream in = new BufferedInputStream(stream, 2)) {
      in.mark(2);
      charset = charsetOf(in.read(), in.read());
      in.reset();
      Reader reader = new InputStreamReader(in, charset);
      char[] chunk = new char[CHUNK_LENGTH];
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        List<Line> lines = new ArrayList<>();
        for (int at = 0; at < count; at++) {
          add(chunk[at], lines);
        }
        midLine = !line.isEmpty();
        if (!lines.isEmpty()) {
          batches.put(lines);
        }
      }
      if (midLine && line.length() < maxLength) {
        batches.put(List.of(new Line(text(), false)));
      }
    } catch (IOException e) {
      // A stream that breaks has ended, and the lines before the break still count.
    }
  }

  /**
   * Latin-1 keeps every byte as it is, so a line that was read in it can still be tried as UTF-8.
   */
  private static Charset charsetOf(int first, int second) {
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return UTF_16LE;
    }
    return (first == 0xFE && second == 0xFF) || (first == 0 && second > 0) ? UTF_16BE : ISO_8859_1;
  }

  private void add(char next, List<Line> lines) {
    if (next == '\n' || next == '\r') {
      // Windows turns a CRLF that a program prints into CR CR LF, which is one line end too.
      if (!afterReturn && line.length() < maxLength) {
        lines.add(new Line(text(), false));
      }
      line.setLength(0);
      plain = true;
    } else if (line.length() < maxLength) {
      plain &= next >= ' ' && next < 127;
      // A line that is too long is given out at once, as its end may never come.
      if (line.append(next).length() == maxLength) {
        lines.add(new Line(text() + "...", true));
      }
    }
    afterReturn = next == '\r';
  }

  private String text() {
    String text = line.toString();
    if (plain) {
      return text;
    }
    if (charset.equals(ISO_8859_1)) {
      String unicode = new String(text.getBytes(ISO_8859_1), UTF_8);
      text = unicode.indexOf('\uFFFD') < 0 ? unicode : text;
    }
    return Text.clean(text.replace("\uFEFF", "").replace('\t', ' '));
  }
}
