package runut.store;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says where JSON is broken and why. The cause is worked out from the last token and from the text
 * at which the reader stopped, because the wording of Gson's exceptions changes between versions.
 */
final class JsonErrors {
  private JsonErrors() {}

  /** A line and a column, both counted from 1. */
  private record Place(int line, int column) {}

  /**
   * Gson has no method for the reader's place, which appears only in its {@code toString}. If that
   * ever changes, the file is still refused, but at an unknown place.
   */
  private static @Nullable Place find(JsonReader reader) {
    Matcher place = Pattern.compile("line (\\d+) column (\\d+)").matcher(reader.toString());
    return place.find()
        ? new Place(Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)))
        : null;
  }

  static String placeOf(JsonReader reader) {
    Place place = find(reader);
    return place == null
        ? "an unknown place"
        : "line " + place.line() + ", column " + place.column();
  }

  /**
   * Explains a failure to find the next token.
   *
   * @param last the last token that was read, or null at the top level, outside all brackets
   */
  static String causeOf(IOException e, String text, JsonReader reader, @Nullable JsonToken last) {
    if (e instanceof EOFException) {
      return "the file ends too soon";
    }
    String strayText = "look for a stray comma, a comment, or text that is not in double quotes";
    Place place = find(reader);
    if (place == null
        || last == null
        || last == JsonToken.BEGIN_ARRAY
        || last == JsonToken.BEGIN_OBJECT) {
      return strayText;
    }
    int end = Math.max(1, Math.min(offsetOf(place, text), text.length()));
    char lastRead = text.charAt(end - 1);
    String before = text.substring(0, end - 1).stripTrailing();
    char separator = last == JsonToken.NAME ? ':' : ',';
    if (lastRead == separator || before.endsWith(String.valueOf(separator))) {
      boolean lacksValue =
          last == JsonToken.NAME
              && (lastRead == ',' || lastRead == ']' || text.startsWith("}", end));
      return lacksValue ? "a value is missing" : strayText;
    }
    if ("/#;=".indexOf(lastRead) >= 0) {
      return strayText;
    }
    return last == JsonToken.NAME
        ? "a colon is missing after the key"
        : "a comma or a closing bracket is missing";
  }

  private static int offsetOf(Place place, String text) {
    int lineStart = text.lines().limit(place.line() - 1L).mapToInt(line -> line.length() + 1).sum();
    return lineStart + place.column() - 1;
  }
}
