package runut.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.Text;
import runut.game.play.Challenges;
import runut.search.Internal;

/**
 * A player's best result on each board and level, kept in the saves folder. The file is read afresh
 * each time, because other screens may add to it. Each line is like this one:
 *
 * <pre>peg-1c291ca3=wins 3, hints 0, margin 0, seconds 151</pre>
 */
@Internal
public final class BestResults {
  /** The limit on a remote player's results, which could otherwise fill the server's disk. */
  private static final int MAX_ON_SERVER = 1000;

  private static final Pattern VALUE =
      Pattern.compile(
          "wins (\\d{1,9}), hints (\\d{1,9}), margin (\\d{1,9}), seconds (\\d{1,12})(,.*)?");

  /** The best result on one board and level, and the number of wins there. */
  public record Best(Result result, int wins) {}

  private final Shelf shelf;
  private final Path file;

  public BestResults(Shelf shelf) {
    this.shelf = shelf;
    file = shelf.folder().resolve(".results");
  }

  /** Returns the key of a challenge: the game's name, and a checksum of its options and board. */
  public static String keyOf(Game<?> game, Challenges.Id id) {
    CRC32 checksum = new CRC32();
    new TreeMap<>(id.options().values())
        .forEach((name, value) -> checksum.update((name + "=" + value + "\n").getBytes(UTF_8)));
    id.rows().forEach(row -> checksum.update((row + "\n").getBytes(UTF_8)));
    return game.name() + "-" + Long.toHexString(checksum.getValue());
  }

  /** Returns the results by their keys. If the file cannot be read, there are none to show. */
  public Map<String, Best> all() {
    Map<String, Best> all = new HashMap<>();
    try {
      read().forEach((key, value) -> parse(value).ifPresent(best -> all.put(key, best)));
    } catch (IOException e) {
      // The next win reports the cause.
    }
    return all;
  }

  private Map<String, String> read() throws IOException {
    return Files.exists(file) ? PropertyFile.read(file) : new TreeMap<>();
  }

  private static Optional<Best> parse(String value) {
    Matcher parts = VALUE.matcher(value);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Result result =
        new Result(
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)),
            Long.parseLong(parts.group(4)));
    return Optional.of(new Best(result, Integer.parseInt(parts.group(1))));
  }

  /**
   * Adds a win, and returns the best result with it. A file that is damaged is left as it is.
   *
   * @param isFirst false if the same game has been won before. Such a win can improve the best
   *     result, but is not counted again
   * @throws BadInput if the win could not be written down
   */
  public Best add(String key, Result result, boolean isFirst) {
    try {
      return FolderLock.holding(shelf.folder(), () -> addToFile(key, result, isFirst));
    } catch (IOException e) {
      throw new BadInput(
          "the win could not be added to the best results in .results: " + SafeFile.causeOf(e));
    }
  }

  private Best addToFile(String key, Result result, boolean isFirst) throws IOException {
    Map<String, String> lines = read();
    String line = lines.get(key);
    if (line == null && shelf.isConfined() && lines.size() >= MAX_ON_SERVER) {
      throw new IOException("this server keeps " + Text.count(MAX_ON_SERVER) + " for each player");
    }
    Best old =
        line == null
            ? new Best(result, 0)
            : parse(line).orElseThrow(() -> new IOException("the line of " + key + " is damaged"));
    int wins = isFirst || line == null ? old.wins() + 1 : old.wins();
    Best best = new Best(result.beats(old.result()) ? result : old.result(), wins);
    lines.put(key, textOf(best));
    PropertyFile.write(file, lines);
    return best;
  }

  private static String textOf(Best best) {
    Result result = best.result();
    return "wins %s, hints %s, margin %s, seconds %s"
        .formatted(best.wins(), result.hints(), result.margin(), result.seconds());
  }
}
