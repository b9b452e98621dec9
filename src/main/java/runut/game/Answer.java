package runut.game;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import runut.search.Internal;

/**
 * What a solver found.
 *
 * @param headline a sentence that sums it up
 * @param line the moves that reach it from the position searched; empty for a count
 * @param facts its JSON keys. Values are strings, numbers, booleans and lists; a {@link BigInteger}
 *     is written as a decimal string, as counts must be
 * @param picture a chart or a board, drawn on the screen and printed in the shell
 */
public record Answer(
    String headline, List<String> line, Map<String, Object> facts, @Nullable Picture picture) {
  public static Answer of(String headline) {
    return new Answer(headline, List.of(), Map.of(), null);
  }

  /**
   * Returns this answer with a line of moves. They also become the JSON key {@code moves}, unless a
   * later fact replaces it.
   */
  public Answer withLine(List<String> moves) {
    return new Answer(headline, moves, facts, picture).with("moves", moves);
  }

  /**
   * Returns this answer with the final position, as rows of text with one character for each cell.
   */
  public Answer withBoard(List<String> rows) {
    return with("board", rows);
  }

  public Answer with(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(facts);
    more.put(key, value);
    return new Answer(headline, line, more, picture);
  }

  /**
   * Whether the answer is only the best that was found, which it shows by setting the key {@code
   * exact} to false.
   */
  public boolean isProvisional() {
    return Objects.equals(facts.get("exact"), false);
  }

  @Internal
  public Answer withHeadline(String other) {
    return new Answer(other, line, facts, picture);
  }

  public Answer withPicture(Picture picture) {
    return new Answer(headline, line, facts, picture);
  }

  /**
   * Returns a list of {@code size} items, each of which is made only when it is read. It suits long
   * lines of moves.
   */
  public static List<String> lazily(int size, IntFunction<String> item) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
