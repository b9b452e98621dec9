package runut.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import runut.game.BadInput;
import runut.game.Text;

/**
 * The lines typed in the command bar, kept between runs. They matter so little that a failure to
 * read or write them is not reported.
 */
public final class CommandHistory {
  private static final int KEPT = 500;
  private static final int MAX_BYTES = 200_000;

  private final Path folder;
  private final Path file;

  public CommandHistory(Shelf shelf) {
    folder = shelf.folder();
    file = folder.resolve(".history");
  }

  /** The latest lines, oldest first. */
  public List<String> read() {
    try {
      List<String> lines =
          Decoder.read(file).lines().filter(line -> !line.isBlank()).map(Text::clean).toList();
      return lines.subList(Math.max(0, lines.size() - KEPT), lines.size());
    } catch (IOException | BadInput e) {
      return List.of();
    }
  }

  /** Adds a line by appending to the file, so that two copies of runut keep each other's lines. */
  public void add(String line) {
    try {
      FolderLock.run(folder, () -> append(line));
    } catch (IOException e) {
      // The line is still in the history of this run.
    }
  }

  /** Appends a line, and drops the oldest lines if the file has grown too large. */
  private void append(String line) throws IOException {
    Files.writeString(
        file, Text.clean(line) + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    if (Files.size(file) > MAX_BYTES) {
      String text = String.join("\n", read()) + "\n";
      int excess = text.length() - MAX_BYTES / 8;
      int start = excess > 0 ? text.indexOf('\n', excess) + 1 : 0;
      SafeFile.write(file, out -> out.write(text.substring(start)));
    }
  }
}
