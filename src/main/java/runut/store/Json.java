package runut.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Text;

/** Reads JSON that may be broken or huge, and reports each error in plain words. */
final class Json {
  static final int MAX_NESTING = 32;

  /** The limit on JSON values, which is enough for the save of the longest possible game. */
  private static final int MAX_VALUES = History.MOST_MOVES + 10_000;

  private Json() {}

  /**
   * Parses JSON. The syntax and the limits are checked in a first pass, before any tree is built.
   */
  static JsonElement parse(String text) {
    JsonReader reader = readerOf(text);
    try {
      check(reader, text);
    } catch (IOException e) {
      // Only reading a key or a string can fail here, because peek reports all other errors.
      throw broken(
          reader,
          "text in double quotes lacks its closing quote, or holds a tab or a stray backslash");
    }
    return JsonParser.parseReader(readerOf(text));
  }

  private static JsonReader readerOf(String text) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    return reader;
  }

  private static BadInput broken(JsonReader reader, String cause) {
    return new BadInput("broken JSON at " + JsonErrors.placeOf(reader) + ": " + cause);
  }

  private static JsonToken peek(JsonReader reader, String text, @Nullable JsonToken last) {
    try {
      return reader.peek();
    } catch (IOException e) {
      throw broken(reader, JsonErrors.causeOf(e, text, reader, last));
    }
  }

  private static void check(JsonReader reader, String text) throws IOException {
    Deque<Set<String>> open = new ArrayDeque<>();
    // Objects and keys take far more memory than moves, so each counts as 100 values.
    int values = 0;
    for (JsonToken token = peek(reader, text, null);
        token != JsonToken.END_DOCUMENT;
        token = peek(reader, text, open.isEmpty() ? null : token)) {
      switch (token) {
        case BEGIN_ARRAY -> {
          reader.beginArray();
          open.push(Set.of());
          values += open.size() > 2 ? 1 : 0;
        }
        case BEGIN_OBJECT -> {
          reader.beginObject();
          open.push(new HashSet<>());
          values += 100;
        }
        case END_ARRAY -> {
          reader.endArray();
          open.pop();
        }
        case END_OBJECT -> {
          reader.endObject();
          open.pop();
        }
        case NAME -> {
          String key = reader.nextName();
          values += 100;
          if (!open.element().add(key.toLowerCase(Locale.ROOT))) {
            throw new BadInput(
                JsonErrors.placeOf(reader) + ": the key " + Text.quote(key) + " is given twice");
          }
        }
        // Reading a string checks its escapes, which skipping it would not.
        case STRING -> values += Math.min(1, reader.nextString().length() + 1);
        default -> {
          reader.skipValue();
          values++;
        }
      }
      if (open.size() > MAX_NESTING) {
        throw new BadInput(
            JsonErrors.placeOf(reader)
                + ": the JSON is nested too deep; the limit is "
                + MAX_NESTING
                + " levels");
      }
      if (values > MAX_VALUES) {
        throw new BadInput(
            "the JSON holds too much; the limit is " + Text.count(History.MOST_MOVES) + " moves");
      }
    }
  }

  /**
   * Returns the text of a string, a number or a boolean. {@code what} names the value in the error
   * message.
   */
  static String text(JsonElement value, String what) {
    if (!value.isJsonPrimitive()) {
      throw new BadInput(what + " must be text or a number");
    }
    // Data tools write a whole number as 5.0.
    String text = value.getAsString();
    return value.getAsJsonPrimitive().isNumber() && text.endsWith(".0")
        ? text.substring(0, text.length() - 2)
        : text;
  }

  static List<JsonElement> list(JsonElement value, String what) {
    if (!value.isJsonArray()) {
      throw new BadInput(what + " must be a list in square brackets");
    }
    return value.getAsJsonArray().asList();
  }

  /**
   * Returns the values of an object's known keys, which may be in any letter case. Other keys are
   * ignored, unless one looks like a misspelling of a known key that is missing. Such a key is
   * refused, because ignoring it would misread the file.
   */
  static Map<String, JsonElement> fields(JsonElement value, String what, List<String> known) {
    if (!value.isJsonObject()) {
      throw new BadInput(what + " must be an object in curly brackets");
    }
    Map<String, JsonElement> fields = new LinkedHashMap<>();
    List<String> missing = new ArrayList<>(known);
    List<String> unknown = new ArrayList<>();
    for (Map.Entry<String, JsonElement> field : value.getAsJsonObject().entrySet()) {
      String key = field.getKey().strip().toLowerCase(Locale.ROOT);
      if (!missing.remove(key)) {
        unknown.add(key);
      } else if (!field.getValue().isJsonNull()) {
        fields.put(key, field.getValue());
      }
    }
    for (String key : unknown) {
      for (String meant : missing) {
        if (Text.edits(key.substring(0, Math.min(key.length(), 40)), meant) <= 1) {
          throw new BadInput(
              what + " has the unknown key " + Text.quote(key) + ". Did you mean " + meant + "?");
        }
      }
    }
    return fields;
  }
}
