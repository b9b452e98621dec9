package runut.program;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import runut.game.Text;

/**
 * What one line of a program means.
 *
 * @param moves the move of a step, or the moves of an answer, as they were printed
 * @param note the reason for a prune, the value of a move that is taken back, or for the program's
 *     own output what is wrong with it if it looks like a step; otherwise empty
 * @param isTraced whether the line is one of a {@code .jsonl} trace
 */
record ProgramLine(Kind kind, String moves, String note, boolean isTraced) {
  /** The kinds of line. */
  enum Kind {
    FORWARD,
    BACK,
    PRUNE,
    /** A trace's prune of a move that was never made. */
    REJECT,
    SOLUTION,
    ANSWER,
    IMPOSSIBLE,
    /** The last line of a trace that was cut short. */
    CUT,
    /** The program's own output. */
    OUTPUT
  }

  private static final Pattern NO_LETTER = Pattern.compile("\\P{L}");
  private static final List<String> FORMS =
      List.of("forward MOVE", "back", "prune WHY", "solution", "answer MOVES", "impossible");
  private static final Map<String, String> SYNONYMS =
      Map.of("backtrack", "back", "backward", "back", "undo", "back", "solved", "solution");

  static ProgramLine parse(String printed) {
    String line = printed.strip();
    if (line.startsWith("{")) {
      return ofTrace(line);
    }
    int space = line.indexOf(' ');
    String word = space < 0 ? line : line.substring(0, space);
    String rest = space < 0 ? "" : line.substring(space + 1).strip();
    return switch (rest.isEmpty() ? word : word + " ...") {
      case "forward ..." -> new ProgramLine(Kind.FORWARD, rest, "", false);
      case "back" -> new ProgramLine(Kind.BACK, "", "", false);
      case "prune", "prune ..." -> new ProgramLine(Kind.PRUNE, "", rest, false);
      case "solution" -> new ProgramLine(Kind.SOLUTION, "", "", false);
      case "answer", "answer ..." -> new ProgramLine(Kind.ANSWER, rest, "", false);
      case "impossible" -> new ProgramLine(Kind.IMPOSSIBLE, "", "", false);
      default -> output(misspelling(word, rest));
    };
  }

  private static ProgramLine output(String note) {
    return new ProgramLine(Kind.OUTPUT, "", note, false);
  }

  /** Says which step a line that begins with {@code word} may be meant for, if any. */
  private static String misspelling(String word, String rest) {
    String letters = NO_LETTER.split(word, 2)[0].toLowerCase(Locale.ROOT);
    String typed = SYNONYMS.getOrDefault(letters, letters);
    for (String form : FORMS) {
      String step = form.split(" ", -1)[0];
      // A word near to a step that stands alone, such as "bank" or "solutions", is common in prose.
      int allowed = step.equals(form) && !rest.isEmpty() ? 0 : step.length() > 6 ? 2 : 1;
      if (Math.abs(typed.length() - step.length()) <= allowed
          && Text.edits(typed, step) <= allowed) {
        return "is not a step. Did you mean '" + form + "'?";
      }
    }
    return "";
  }

  private static ProgramLine ofTrace(String line) {
    JsonObject json;
    try {
      json = JsonParser.parseString(line).getAsJsonObject();
    } catch (JsonParseException e) {
      return output(line.contains("\"step\"") ? "is not a step, as it is not valid JSON." : "");
    }
    String move = field(json, "move");
    if (field(json, "cut").equals("true")) {
      return new ProgramLine(Kind.CUT, "", "", true);
    }
    Kind prune = field(json, "made").equals("false") ? Kind.REJECT : Kind.PRUNE;
    return switch (field(json, "step")) {
      case "" -> output("");
      case "forward" -> new ProgramLine(Kind.FORWARD, move, "", true);
      case "back" -> new ProgramLine(Kind.BACK, "", field(json, "value"), true);
      case "prune" -> new ProgramLine(prune, move, field(json, "why"), true);
      case "solution" -> new ProgramLine(Kind.SOLUTION, "", "", true);
      default -> output("is not a step: a trace has forward, back, prune and solution.");
    };
  }

  private static String field(JsonObject json, String key) {
    JsonElement value = json.get(key);
    return value != null && value.isJsonPrimitive() ? Text.clean(value.getAsString()) : "";
  }
}
