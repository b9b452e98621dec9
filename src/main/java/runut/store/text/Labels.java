package runut.store.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import runut.game.Cell;

/**
 * Removes the labels of a board's axes: letters or numbers above or below the columns, and numbers
 * beside the rows that count from 0 or 1, downwards or upwards.
 */
final class Labels {
  private static final Pattern NUMBER = Pattern.compile("(0|[1-9]\\d{0,8})[:.]?");

  /** Matches the separator after a label. Of just two bars, the first is a side of the frame. */
  private static final Pattern FIELD_END =
      Pattern.compile("[ \"']*+(?:[,;\t]|\\|(?![^|]*+\\|[^|]*+$))");

  private final List<Line> lines;
  private final RowJudge judge;
  private final Optional<Line> heading;
  private final List<String> columns;

  /** The line of the labels above the columns, or 0. Whatever stands above it is a title. */
  private final int topLine;

  Labels(List<Line> lines, RowJudge judge) {
    this.lines = lines;
    this.judge = judge;
    Optional<Line> above = firstHeading(lines, 1);
    heading = above.or(() -> firstHeading(reversed(lines), 3));
    topLine = above.map(Line::number).orElse(0);
    columns = heading.map(Labels::namesIn).orElse(List.of());
  }

  Rows remove(boolean framed) {
    List<Line> rows = labelledRows(lines, Labels::numberOf);
    if (rows.isEmpty() && hasLetteredRows()) {
      rows = labelledRows(lines, Labels::letterOf);
    }
    boolean fromBottom = rows.isEmpty();
    if (fromBottom) {
      rows = reversed(labelledRows(reversed(lines), Labels::numberOf));
    }
    if (rows.isEmpty() || (heading.isEmpty() && couldBeCells(rows))) {
      return new Rows(withoutHeadings(), framed, false, false);
    }
    boolean onBothSides = rows.size() > 1 && rows.stream().allMatch(Labels::endsInItsLabel);
    List<Line> bare = rows.stream().map(row -> withoutLabel(row, onBothSides)).toList();
    int margin = heading.map(line -> line.text().indexOf(columns.get(0))).orElse(0);
    return new Rows(fromColumn(bare, margin), framed, true, fromBottom);
  }

  /** Returns the line of column labels that comes before the first row, if there is one. */
  private Optional<Line> firstHeading(List<Line> order, int fewestColumns) {
    for (Line line : order) {
      if (isHeading(line, fewestColumns)) {
        return Optional.of(line);
      }
      boolean isLabelled = line.tokens(1).stream().anyMatch(first -> numberOf(first) >= 0);
      if (!line.hasWord()
          && !SizeLines.isLike(line)
          && (isLabelled ? judge.isRow(line) : judge.isAllCells(line.text()))) {
        break;
      }
    }
    return Optional.empty();
  }

  static boolean isHeading(Line line, int fewestColumns) {
    List<String> names = namesIn(line);
    boolean letters = names.size() >= fewestColumns;
    boolean fromZero = names.size() > 2;
    boolean fromOne = fromZero;
    for (int column = 0; column < names.size() && (letters || fromZero || fromOne); column++) {
      letters &= names.get(column).equalsIgnoreCase(Cell.columnName(column));
      fromZero &= names.get(column).equals(Integer.toString(column));
      fromOne &= names.get(column).equals(Integer.toString(column + 1));
    }
    return letters || fromZero || fromOne;
  }

  /** Returns the labels in a line, which are packed if the board is. */
  private static List<String> namesIn(Line line) {
    List<String> tokens = line.tokens();
    int length = tokens.size() == 1 ? tokens.get(0).length() : 0;
    return length > 4 && length <= 26 ? List.of(tokens.get(0).split("")) : tokens;
  }

  private boolean repeatsHeading(Line line) {
    return !columns.isEmpty()
        && line.tokens(1).stream().anyMatch(first -> first.startsWith(columns.get(0)))
        && namesIn(line).equals(columns);
  }

  /** Removes the column labels from a board whose rows have none, unless they could be a row. */
  private List<Line> withoutHeadings() {
    boolean isRow =
        heading.isPresent()
            && columns.size() < 10
            && judge.alphabet().isPacked()
            && judge.isAllCells(heading.get().text());
    return isRow ? lines : lines.stream().filter(line -> !repeatsHeading(line)).toList();
  }

  private boolean hasLetteredRows() {
    return columns.size() > 2
        && lines.stream().anyMatch(line -> judge.cellCount(line) > columns.size());
  }

  /**
   * Returns the rows, if their labels count up from 0 or 1 in this order, and otherwise none. The
   * count may start again, as it does in a file of several boards.
   */
  private List<Line> labelledRows(List<Line> order, ToIntFunction<String> valueOf) {
    List<Line> rows = new ArrayList<>();
    int first = -1;
    int next = -1;
    for (Line line : order) {
      List<String> start = line.tokens(1);
      if (start.isEmpty() || line.number() < topLine || repeatsHeading(line)) {
        continue;
      }
      int label = valueOf.applyAsInt(start.get(0));
      boolean isProse = line.hasWord() && !judge.isRow(line);
      if (first < 0 && (label == 0 || label == 1) && !isProse) {
        first = label;
        next = label;
      }
      if (label >= 0 && (label == next || (label == first && next > first + 2 && !isProse))) {
        rows.add(line);
        next = label + 1;
      } else if (judge.isRow(line) && !SizeLines.isLike(line)) {
        return List.of();
      }
    }
    return next > 1 ? rows : List.of();
  }

  /**
   * Whether what looks like labels may be the first column of a small board of numbers. Three
   * consecutive numbers, one below the other, are always labels.
   */
  private boolean couldBeCells(List<Line> rows) {
    List<Line> bare = rows.stream().limit(4).map(row -> withoutLabel(row, false)).toList();
    if (rows.stream()
        .allMatch(row -> row.text().matches("\\s*+\\d++\\s*+(:.*|\\|[^|]*+\\|?+\\s*+)"))) {
      return false;
    }
    if (!judge.alphabet().isPacked()) {
      long fields = rows.stream().map(Labels::beforeLabel).distinct().count();
      return rows.size() < 3 || fields > 1 || bare.stream().noneMatch(Line::hasSymbols);
    }
    return rows.stream().allMatch(judge::isAllMarks)
        && (bare.stream().anyMatch(row -> Numbers.hasDigitAboveZero(row.text()))
            || bare.stream().allMatch(row -> row.symbols().chars().allMatch(c -> c == '0')));
  }

  /** Returns the separators before a row's label, which show the field that it stands in. */
  private static String beforeLabel(Line row) {
    return row.text().substring(0, row.text().indexOf(row.tokens(1).get(0))).replace(" ", "");
  }

  /** Returns the number in a label such as "3", "3:" or "3.", or -1 if it is none. */
  private static int numberOf(String label) {
    Matcher number = NUMBER.matcher(label);
    return number.matches() ? Integer.parseInt(number.group(1)) : -1;
  }

  private static int letterOf(String label) {
    int index = Character.toLowerCase(label.charAt(0)) - 'a';
    return label.length() == 1 && index >= 0 && index < 26 ? index + 1 : -1;
  }

  private static boolean endsInItsLabel(Line row) {
    List<String> tokens = row.tokens();
    return tokens.size() > 1 && tokens.get(tokens.size() - 1).equals(tokens.get(0));
  }

  /**
   * Replaces a row's label with spaces. If the label is a delimited field, it is instead removed
   * together with its separator.
   */
  private static Line withoutLabel(Line row, boolean onBothSides) {
    String label = row.tokens(1).get(0);
    String text = onBothSides ? row.text().substring(0, row.text().lastIndexOf(label)) : row.text();
    int end = text.indexOf(label) + label.length();
    Matcher field = FIELD_END.matcher(text).region(end, text.length());
    if (!field.lookingAt()) {
      return row.asRow(" ".repeat(end) + text.substring(end));
    }
    String rest = text.substring(field.end());
    return row.asRow(field.group().endsWith("|") ? rest.replaceFirst("\\|\\s*+$", "") : rest);
  }

  /** Removes the margin to the left of the first column's label, if it is blank in every row. */
  private static List<Line> fromColumn(List<Line> rows, int column) {
    String margin = " ".repeat(column);
    return rows.stream().allMatch(row -> row.isBlankRow() || row.text().startsWith(margin))
        ? rows.stream().map(row -> row.with(row.text().replaceFirst(margin, ""))).toList()
        : rows;
  }

  private static List<Line> reversed(List<Line> lines) {
    List<Line> reversed = new ArrayList<>(lines);
    Collections.reverse(reversed);
    return reversed;
  }
}
