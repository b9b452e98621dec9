package runut.store.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import runut.game.Alphabet;

/** Whole numbers as data tools write them: 12.0, 12., 1.200e+01, and (1) for -1. */
final class Numbers {
  private static final Pattern BRACKETED = Pattern.compile("\\((\\d++)(?:\\.0*+)?\\)");
  private static final Pattern DIGITS = Pattern.compile("\\d++");
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,9}\\.0*+");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

  private Numbers() {}

  /**
   * Returns the lines with -1 for (1), as in accounting, if no row has another number in brackets.
   * Where cells are numbers, a single (1) stays, as it is only being pointed out.
   */
  static List<String> withSigns(List<String> lines, Alphabet alphabet) {
    List<String> bracketed =
        lines.stream()
            .filter(line -> alphabet.has('1') && line.contains("(") && isRow(line))
            .flatMap(line -> BRACKETED.matcher(line).results().map(found -> found.group(1)))
            .toList();
    return bracketed.size() > (alphabet.isPacked() ? 0 : 1)
            && bracketed.stream().allMatch("1"::equals)
        ? lines.stream()
            .map(line -> isRow(line) ? BRACKETED.matcher(line).replaceAll(" -1") : line)
            .toList()
        : lines;
  }

  private static boolean isRow(String line) {
    return DIGITS.matcher(line).results().limit(3).count() == 3
        && !WORD.matcher(line).find(line.indexOf('=') + 1);
  }

  static String withoutExponents(String line) {
    return !line.contains("+0")
        ? line
        : Pattern.compile("(?<![\\w.])\\d(?:\\.\\d{1,20})?[eE]\\+0\\d(?!\\w)")
            .matcher(line)
            .replaceAll(
                number -> new BigDecimal(number.group()).stripTrailingZeros().toPlainString());
  }

  /** Returns a cell without its decimal point, if it is a whole number that has one. */
  static String withoutPoint(String cell) {
    int point = cell.indexOf('.');
    return point > 0 && WHOLE.matcher(cell).matches() ? cell.substring(0, point) : cell;
  }

  static boolean hasDigitAboveZero(String text) {
    return text.chars().anyMatch(c -> c >= '1' && c <= '9');
  }

  /** Whether a text is from one to nine digits. */
  static boolean isNatural(String text) {
    return text.length() < 10 && DIGITS.matcher(text).matches();
  }
}
