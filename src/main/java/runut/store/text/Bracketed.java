package runut.store.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import runut.game.Text;

/** What stands between a pair of brackets, and the rows of a board that it could be. */
final class Bracketed {
  /** The words with which programs write a cell that holds nothing. */
  private static final Set<String> NOTHING = Set.of("None", "null", "nil", "NULL", "nan", "NaN");

  final int firstLine;
  final List<Bracketed> children = new ArrayList<>();
  int lastLine;

  private final char bracket;
  private final String before;
  private final List<Line> strings = new ArrayList<>();

  /** The values so far, joined by commas, with one entry for each line that has any. */
  private final List<Line> values = new ArrayList<>();

  private final List<String> onLine = new ArrayList<>();
  private final StringBuilder word = new StringBuilder();
  private int lineNumber;
  private int valueCount;
  private int nameCount;
  private boolean hasCommas;
  private boolean hasSemicolons;
  private boolean awaitsValue = true;

  /** {@code before} is the text just before the opening bracket. */
  Bracketed(char bracket, int firstLine, String before) {
    this.bracket = bracket;
    this.firstLine = firstLine;
    this.before = before;
  }

  boolean hasStrings() {
    return !strings.isEmpty();
  }

  boolean isEmpty() {
    return valueCount == 0 && word.isEmpty() && children.isEmpty();
  }

  /** Whether the bracket starts a list of rows, as opposed to an aside in a title. */
  boolean opensAList() {
    boolean isAssigned = before.isEmpty() || before.endsWith("=");
    return bracket != '(' && isAssigned && holdsOnlyRows() && children.size() + strings.size() > 0;
  }

  void add(char c, int number) {
    if (c != ',' && c != ';' && !Text.isSpace(c)) {
      word.append(c);
      return;
    }
    endWord(number);
    if (c == ';') {
      endLine();
      hasSemicolons = true;
    } else if (c == ',') {
      if (awaitsValue && children.isEmpty()) {
        addValue("", number);
      }
      hasCommas = true;
      awaitsValue = true;
    }
  }

  void addString(String text, int number) {
    endWord(number);
    strings.add(new Line(number, Line.plain(text)));
    addValue(text, number);
  }

  void close(int number) {
    endWord(number);
    endLine();
    lastLine = number;
  }

  /** Ends a word. A name beside rows, as in {@code new int[] {1}}, is not a value. */
  private void endWord(int number) {
    if (word.isEmpty()) {
      return;
    }
    String text = word.toString();
    word.setLength(0);
    boolean isName =
        text.length() > 2 && Character.isLetter(text.charAt(1)) && !NOTHING.contains(text);
    nameCount += isName ? 1 : 0;
    addValue(NOTHING.contains(text) ? "" : Numbers.withoutExponents(text), number);
  }

  private void addValue(String text, int number) {
    if (number != lineNumber) {
      endLine();
      lineNumber = number;
    }
    onLine.add(text);
    valueCount++;
    awaitsValue = false;
  }

  private void endLine() {
    if (!onLine.isEmpty()) {
      values.add(new Line(lineNumber, String.join(",", onLine)));
    }
    onLine.clear();
  }

  private boolean holdsOnlyRows() {
    return valueCount == nameCount + (children.isEmpty() ? strings.size() : 0);
  }

  /**
   * Returns the rows, if this is a list of lists, of strings or of layers, or a flat list that has
   * a row on each line. A blank row stands between two layers.
   */
  Optional<List<Line>> rows() {
    if (children.isEmpty()) {
      boolean areRows =
          holdsOnlyRows()
              && strings.stream().anyMatch(string -> string.text().strip().length() > 1)
              && !strings.stream().allMatch(string -> string.text().matches("-1|.?"));
      return areRows ? Optional.of(strings) : Optional.of(values).filter(all -> isFlatTable());
    }
    if (!holdsOnlyRows()) {
      return Optional.empty();
    }
    return children.stream().allMatch(Bracketed::isRow) ? rowsOfChildren() : layers();
  }

  /** Whether the values are rows that end with their lines or, as in MATLAB, at semicolons. */
  private boolean isFlatTable() {
    if (nameCount > 0 || values.size() < 2) {
      return false;
    }
    boolean followsName = before.endsWith("=") && values.get(0).number() == firstLine;
    return (hasSemicolons && bracket == '[') || (values.size() > 2 && (hasCommas || followsName));
  }

  private boolean isRow() {
    return children.isEmpty()
        && (strings.size() < 2
            || strings.stream().allMatch(string -> string.text().strip().matches("-?\\d*+|.")));
  }

  private Optional<List<Line>> rowsOfChildren() {
    // Without commas, rows of different lengths may be a drawing in which the blanks count.
    if (children.stream().noneMatch(row -> row.hasCommas || row.hasStrings())
        && !hasCommas
        && children.stream().anyMatch(row -> row.valueCount != children.get(0).valueCount)) {
      return Optional.empty();
    }
    List<Line> rows = new ArrayList<>();
    for (Bracketed row : children) {
      rows.add(
          new Line(row.firstLine, String.join(",", row.values.stream().map(Line::text).toList())));
    }
    return Optional.of(rows);
  }

  private Optional<List<Line>> layers() {
    List<Line> rows = new ArrayList<>();
    for (Bracketed layer : children) {
      Optional<List<Line>> inLayer =
          layer.rows().or(() -> Optional.of(layer.strings).filter(top -> top.size() == 1));
      if (inLayer.isEmpty()) {
        return Optional.empty();
      }
      if (!rows.isEmpty()) {
        rows.add(new Line(layer.firstLine, Line.BLANK_ROW));
      }
      rows.addAll(inLayer.get());
    }
    return Optional.of(rows);
  }
}
