package runut.program;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Text;
import runut.program.LineDecoder.Line;
import runut.search.Daemons;

/**
 * The lines that a program prints, or once printed to a file. Each is decoded, safe to show and of
 * bounded length. A thread of its own reads a little ahead. While nobody takes the lines that
 * thread waits, so the pipe fills and holds the writer back. Any thread may close the source.
 */
public class LineSource implements AutoCloseable {
  /** Room for the answer on a board of 100,000 squares. */
  private static final int MAX_LINE_BYTES = 1 << 20;

  final LineDecoder decoder = new LineDecoder(MAX_LINE_BYTES);

  /** An empty batch marks the end. */
  private final BlockingQueue<List<Line>> batches = new ArrayBlockingQueue<>(4);

  private final Thread reader;
  private Iterator<Line> batch = Collections.emptyIterator();
  private long lineNumber;
  private volatile boolean ended;

  LineSource(InputStream stream) {
    reader = Daemons.start("program lines", () -> read(stream));
  }

  /** Opens a file of recorded lines, which may be of any size. */
  static LineSource of(Path file) {
    String name = Text.quote(file.toString());
    if (Files.isDirectory(file)) {
      throw new BadInput(name + " is a folder, not a file");
    }
    try {
      return new LineSource(new FileInputStream(file.toFile()));
    } catch (IOException e) {
      throw new BadInput(Files.exists(file) ? "cannot read " + name : "there is no file " + name);
    }
  }

  private void read(InputStream stream) {
    try {
      decoder.read(stream, batches::put);
      batches.put(List.of());
    } catch (InterruptedException e) {
      // The source was closed, so nobody wants the rest.
    }
  }

  /**
   * Returns the next line. Returns null if none comes within {@code waitMillis}, or if none is
   * left; {@link #ended} tells these apart.
   */
  @Nullable Line next(long waitMillis) {
    if (!batch.hasNext() && !ended) {
      try {
        List<Line> lines = batches.poll(waitMillis, TimeUnit.MILLISECONDS);
        if (lines != null && lines.isEmpty()) {
          ended = true;
        } else if (lines != null) {
          batch = lines.iterator();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    if (!batch.hasNext()) {
      return null;
    }
    lineNumber++;
    return batch.next();
  }

  /** Says whether {@link #next} has found that no line is left. */
  boolean ended() {
    return ended;
  }

  /** The number of the line that {@link #next} returned last, counted from 1. */
  long lineNumber() {
    return lineNumber;
  }

  /**
   * How the lines ended.
   *
   * @param how words to follow the program's name, such as "ended with exit status 1"
   * @param exit nothing for a file, or while the program runs, as it may after closing its output
   * @param errors the last few lines of the program's standard error
   */
  record Ending(String how, OptionalInt exit, List<String> errors) {}

  Ending ending() {
    return new Ending("ended", OptionalInt.empty(), List.of());
  }

  @Override
  public void close() {
    ended = true;
    reader.interrupt();
  }
}
