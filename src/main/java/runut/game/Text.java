package runut.game;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import runut.search.Internal;

/** Formats and parses the words and numbers that people read and type. */
public final class Text {
  private static final int MAX_QUOTE_LENGTH = 40;

  private Text() {}

  /** The runs of text between spaces of any kind. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || isSpace(text.charAt(at))) {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  /**
   * Returns the word that people type for an enum's constant: {@code BRUTE_FORCE} is brute-force.
   */
  @Internal
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the words for all the constants of an enum, in their order. */
  @Internal
  public static List<String> wordsOf(Enum<?>[] constants) {
    List<String> words = new ArrayList<>();
    for (Enum<?> constant : constants) {
      words.add(word(constant));
    }
    return words;
  }

  /** Returns the constant whose word was typed; {@code what} names it in a refusal. */
  @Internal
  public static <E extends Enum<E>> E pick(String what, String typed, E[] constants) {
    List<String> words = wordsOf(constants);
    return constants[words.indexOf(pick(what, typed, words))];
  }

  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Text that is safe to show: control codes are spelled out, as in {@code ^[}. */
  public static String clean(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c < ' ' || c == 127) {
        safe.append('^').append((char) (c ^ 64));
      } else {
        safe.appendCodePoint(c < 127 || isPrintable(c) ? c : '?');
      }
    }
    return safe.toString();
  }

  private static boolean isPrintable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  /**
   * Prepares a user's text for a message, by cleaning it, shortening it and putting it in quotes.
   */
  public static String quote(String text) {
    return "'"
        + clean(
            text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text)
        + "'";
  }

  /**
   * Turns a message into a sentence, with a capital and a full stop. A first word that is a name,
   * such as d4 or the name of a file, keeps its case.
   */
  public static String sentence(String message) {
    if (message.isEmpty()) {
      return message;
    }
    boolean plainWord = words(message + " x").get(0).chars().allMatch(c -> c >= 'a' && c <= 'z');
    String started = plainWord ? capitalised(message) : message;
    return ".?!".indexOf(message.charAt(message.length() - 1)) >= 0 ? started : started + ".";
  }

  /** Writes a number with commas between the thousands, as in 1,204,331. */
  public static String count(long number) {
    return grouped(Long.toString(number));
  }

  public static String count(BigInteger number) {
    return grouped(number.toString());
  }

  /** Writes a number with a noun in the singular or the plural, as in "1 peg" and "1,200 pegs". */
  public static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  private static String grouped(String digits) {
    StringBuilder text = new StringBuilder(digits);
    for (int at = digits.length() - 3; at > (digits.startsWith("-") ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Writes a number briefly with a metric prefix, as in 812, 8.1 k and 81 M. */
  public static String brief(double number) {
    String[] units = {"", " k", " M", " G", " T", " P", " E"};
    int unit = 0;
    for (; number >= 999.5 && unit < units.length - 1; unit++) {
      number /= 1000;
    }
    return decimal(number, unit > 0 && number < 9.95 ? 1 : 0) + units[unit];
  }

  /** Writes a duration in a suitable unit, as in 0.4 ms, 35 ms, 1.25 s and 2 min 05 s. */
  public static String duration(long nanos) {
    double seconds = nanos / 1e9;
    if (seconds < 1) {
      return decimal(seconds * 1000, seconds < 0.01 ? 1 : 0) + " ms";
    }
    if (seconds < 60) {
      return decimal(seconds, seconds < 10 ? 2 : 1) + " s";
    }
    long whole = (long) seconds;
    return whole / 60 + " min " + (whole % 60 < 10 ? "0" : "") + whole % 60 + " s";
  }

  /** Writes a number that is not negative, with the given number of decimal places. */
  public static String decimal(double number, int places) {
    String digits = Long.toString(Math.round(number * Math.pow(10, places)));
    digits = "0".repeat(Math.max(0, places + 1 - digits.length())) + digits;
    int point = digits.length() - places;
    return places == 0 ? digits : digits.substring(0, point) + "." + digits.substring(point);
  }

  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  public static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - Canvas.widthOf(text)));
  }

  /** Joins items with commas and a final conjunction, as in "a, b or c". */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** Breaks text into lines of at most {@code width} columns, at spaces where it can. */
  public static List<String> wrap(String text, int width) {
    int room = Math.max(1, width);
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int fit = endOfFit(text, 0, room);
        fit < text.length();
        fit = endOfFit(text, start, room)) {
      int space = text.lastIndexOf(' ', fit);
      int end = space > start ? space : fit;
      lines.add(text.substring(start, end).stripTrailing());
      start = end;
      while (start < text.length() && text.charAt(start) == ' ') {
        start++;
      }
    }
    lines.add(text.substring(start));
    return lines;
  }

  /**
   * Returns the index after the characters from {@code start} on that fit in a width of {@code
   * columns}. It always takes at least one character.
   */
  private static int endOfFit(String text, int start, int columns) {
    int end = start;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      int width = Canvas.widthOf(text.codePointAt(end));
      used += width;
      if (used > columns && width > 0 && end > start) {
        break;
      }
    }
    return end;
  }

  /** Reads a whole number within bounds; {@code what} names it in a refusal. */
  public static long number(String what, String typed, long min, long max) {
    try {
      long number = Long.parseLong(typed.replace("_", ""));
      if (number >= min && number <= max) {
        return number;
      }
    } catch (NumberFormatException e) {
      // The error below covers this case as well as a number out of bounds.
    }
    throw new BadInput(
        what
            + " takes a whole number, at least "
            + count(min)
            + (max == Long.MAX_VALUE ? "" : " and at most " + count(max))
            + ", not "
            + quote(typed));
  }

  /** The choice that was typed, in any letter case; {@code what} names it in a refusal. */
  public static String pick(String what, String typed, List<String> choices) {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(typed)) {
        return choice;
      }
    }
    throw new BadInput(
        what + " is " + list(choices, "or") + ", not " + quote(typed) + suggestion(typed, choices));
  }

  /**
   * Returns ". Did you mean X?" for the choice nearest to a mistyped word, or an empty string if
   * none is near.
   */
  public static String suggestion(String typed, Collection<String> choices) {
    String word = typed.toLowerCase(Locale.ROOT);
    if (word.length() > MAX_QUOTE_LENGTH) {
      return "";
    }
    String nearest = "";
    int bestDistance = Math.min(3, word.length() / 3 + 1) + 1;
    for (String choice : choices) {
      int distance =
          word.length() > 1 && choice.startsWith(word)
              ? 1
              : edits(word, choice.toLowerCase(Locale.ROOT));
      if (distance < bestDistance) {
        bestDistance = distance;
        nearest = choice;
      }
    }
    return nearest.isEmpty() ? "" : ". Did you mean " + clean(nearest) + "?";
  }

  /**
   * Returns the edit distance, which is the smallest number of letters that must be added, dropped,
   * changed or swapped with a neighbour to turn one word into the other.
   */
  public static int edits(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }

  /** Returns the text with its first letter in upper case. */
  @Internal
  public static String capitalised(String text) {
    return text.isEmpty() ? "" : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /**
   * Returns the text, or as much of it as fits in a width of {@code columns} with an ellipsis after
   * it.
   */
  @Internal
  public static String shortened(String text, int columns) {
    String clean = clean(text);
    return Canvas.widthOf(clean) <= columns
        ? clean
        : (columns > 1 ? clean.substring(0, endOfFit(clean, 0, columns - 1)) : "") + "…";
  }
}
