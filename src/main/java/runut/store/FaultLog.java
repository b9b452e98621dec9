package runut.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import runut.game.Text;
import runut.search.Internal;

/**
 * Keeps the stack traces of faults in runut itself, so that they can be sent with a bug report.
 *
 * <p>The log is a hidden file in the saves folder, and so is never listed as a save. The faults of
 * remote players all go to the host's log, because a guest's folder is deleted when the guest
 * leaves. A full log is renamed to end in {@code .old}, where it replaces the one before it.
 */
@Internal
public record FaultLog(Shelf shelf) {
  /** A log that has reached this size is renamed before the next entry is written. */
  static final int MAX_BYTES = 256 << 10;

  private static final int MAX_ENTRY_CHARS = 32 << 10;
  private static final String NAME = ".faults.log";

  /**
   * Appends the time and the fault's stack trace to the log. Any thread may call it.
   *
   * @return a lower-case clause for the user, which says where the details are or why they could
   *     not be written; a remote player is told no path
   */
  public String record(Throwable fault) {
    Shelf.Host host = shelf.host();
    Path folder = (host == null ? shelf.folder() : host.folder()).toAbsolutePath().normalize();
    String forOwner;
    String forRemotePlayer;
    try {
      append(folder, entryFor(fault));
      forOwner = "the details are in " + Text.clean(folder.resolve(NAME).toString());
      forRemotePlayer = "the server's host has the details";
    } catch (IOException e) {
      forRemotePlayer = "the details could not be written to a log";
      forOwner = forRemotePlayer + " (" + SafeFile.causeOf(e) + ")";
    }
    if (host == null) {
      return forOwner;
    }
    host.log().accept("a fault in runut: " + fault + "; " + forOwner);
    return forRemotePlayer;
  }

  /** A fault's message may quote what a remote player typed, so control characters are removed. */
  private static String entryFor(Throwable fault) {
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    String text = trace.toString();
    return (text.length() > MAX_ENTRY_CHARS ? text.substring(0, MAX_ENTRY_CHARS) + "..." : text)
        .lines()
        .map(line -> Text.clean(line.replace("\t", "    ")))
        .collect(
            Collectors.joining("\n", Instant.now().truncatedTo(ChronoUnit.SECONDS) + " ", "\n\n"));
  }

  /** This method locks the class, because many instances may write to the same file. */
  private static synchronized void append(Path folder, String entry) throws IOException {
    SafeFile.createFolder(folder);
    Path file = folder.resolve(NAME);
    if (Files.exists(file) && Files.size(file) >= MAX_BYTES) {
      SafeFile.move(file, folder.resolve(NAME + ".old"), StandardCopyOption.REPLACE_EXISTING);
    }
    // Unlike Files.writeString, getBytes accepts half of a surrogate pair.
    Files.write(file, entry.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }
}
