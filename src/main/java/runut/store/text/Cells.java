package runut.store.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import runut.game.Alphabet;
import runut.game.BadInput;
import runut.game.Sheet;
import runut.game.Text;

/** Cuts the rows of a text board into cells, whether they are packed, spaced or delimited. */
record Cells(Alphabet alphabet, List<Line> lines, boolean framed, List<String> notes) {
  /** Ends each note on blanks or marks that may have been meant for missing cells. */
  static final String MISSING_CELLS = "; write # where there is no cell";

  private static final String MINUS_ONE = "-1";

  /** Cuts rows into cells, and adds to {@code notes} what it assumes. */
  static Sheet of(Rows rows, Alphabet alphabet, List<String> notes) {
    Sheet sheet = new Cells(alphabet, rows.lines(), rows.framed(), notes).cut();
    List<Sheet.Row> filled = sheet.rows().stream().filter(row -> !row.isBlank()).toList();
    if (!rows.counted() && filled.size() > 3 && isDoubleSpaced(sheet.rows())) {
      sheet = new Sheet(filled, sheet.bounded(), sheet.staggered());
    }
    Stream<String> cells = filled.stream().flatMap(row -> row.cells().stream());
    Stream<String> empty = cells.filter(Sheet::isEmptyMark).distinct().map(Text::quote);
    List<String> marks = alphabet.kind() == Alphabet.Kind.FILLED ? empty.toList() : List.of();
    if (marks.size() > 1) {
      notes.add("took " + Text.list(marks, "and") + " for empty cells" + MISSING_CELLS);
    }
    return sheet;
  }

  /** Whether an empty framed or delimited line stands between every two rows, as on the screen. */
  private static boolean isDoubleSpaced(List<Sheet.Row> rows) {
    return IntStream.range(1, rows.size())
        .allMatch(at -> rows.get(at).isBlank() || rows.get(at - 1).isBlank());
  }

  private Sheet cut() {
    for (char delimiter : Line.DELIMITERS.toCharArray()) {
      if (lines.stream()
          .anyMatch(line -> !line.isBlankRow() && line.text().strip().indexOf(delimiter) >= 0)) {
        return delimited(delimiter);
      }
    }
    if (alphabet.staggered()) {
      return inOrder(Cells::characters);
    }
    if (alphabet.isPacked()) {
      return isMatrix() ? matrix() : aligned();
    }
    return inOrder(isUnspaced() ? Cells::characters : Text::words);
  }

  /** Whether each row is one run of marks. Runs with digits must also be equally long. */
  private boolean isUnspaced() {
    int width = lines.isEmpty() ? 0 : Math.max(3, lines.get(0).symbols().length());
    return lines.size() > 1
        && lines.stream().allMatch(line -> line.tokens(2).size() == 1)
        && (lines.stream().allMatch(line -> line.text().chars().noneMatch(Character::isDigit))
            || lines.stream().allMatch(line -> line.symbols().length() == width));
  }

  /** Whether the cells are numbers, of which some are wider than one character, as -1 is. */
  private boolean isMatrix() {
    return alphabet.has('1')
        && lines.stream()
            .map(Line::tokens)
            .filter(tokens -> tokens.size() > 1)
            .flatMap(List::stream)
            .anyMatch(
                token -> token.equals(MINUS_ONE) || !Numbers.withoutPoint(token).equals(token));
  }

  /** Reads a matrix. Its columns need not line up, so it cannot have blank cells. */
  private Sheet matrix() {
    int width = lines.stream().filter(Line::hasSymbols).findFirst().orElseThrow().tokens().size();
    for (Line line : lines) {
      int cells = line.tokens().size();
      if (cells > 0 && cells != width) {
        String found = "line " + line.number() + " has " + Text.count(cells, "number");
        throw new BadInput(found + ", but the first row has " + width);
      }
    }
    return inOrder(Text::words);
  }

  private static List<String> characters(String text) {
    return text.codePoints().filter(c -> !Text.isSpace(c)).mapToObj(Character::toString).toList();
  }

  private Sheet delimited(char delimiter) {
    String sign = Character.toString(delimiter);
    Function<Line, List<String>> fields =
        line ->
            line.isBlankRow() ? List.of() : List.of(unquoted(line).split(Pattern.quote(sign), -1));
    // If whole rows were pasted into a spreadsheet, they are all in its first column.
    if (lines.stream()
            .flatMap(line -> fields.apply(line).stream().skip(1))
            .allMatch(String::isBlank)
        && lines.stream().anyMatch(line -> line.cellCount(alphabet.isPacked()) > 1)) {
      Stream<Line> drawn = lines.stream().filter(Line::hasSymbols);
      List<Line> first =
          drawn.map(line -> new Line(line.number(), unquoted(line).replace(sign, ""))).toList();
      return new Cells(alphabet, first, false, notes).cut();
    }
    return new Sheet(
        lines.stream().map(line -> row(line, fields.apply(line))).toList(), true, false);
  }

  /**
   * Reads the cells of each line in order, ignoring the columns in which they stand. A gap or an
   * indent that has room for another cell is noted.
   */
  private Sheet inOrder(Function<String, List<String>> cutter) {
    List<Sheet.Row> rows = new ArrayList<>();
    List<IntSummaryStatistics> gaps = new ArrayList<>();
    List<Integer> indents = new ArrayList<>();
    int widest = 0;
    for (Line line : lines) {
      String text = unquoted(line);
      List<String> cells = cutter.apply(text);
      if (!cells.isEmpty()) {
        rows.add(row(line, cells));
        gaps.add(gapsBetween(cells, text));
        indents.add(text.indexOf(cells.get(0)));
        widest = Math.max(widest, cells.stream().mapToInt(String::length).max().orElseThrow());
      }
    }
    // Rows of different lengths are refused or explained by the game, so they need no note.
    if (rows.stream().map(row -> row.cells().size()).distinct().count() == 1) {
      int usual =
          gaps.stream().map(IntSummaryStatistics::getMin).sorted().toList().get(gaps.size() / 2);
      int margin = Collections.min(indents);
      long room = (long) widest + Math.min(usual, 1);
      IntStream.range(0, rows.size())
          .filter(
              at ->
                  Math.max((long) gaps.get(at).getMax() - usual, indents.get(at) - margin) >= room)
          .mapToObj(at -> "ignored the blanks in line " + rows.get(at).line())
          .findFirst()
          .ifPresent(note -> notes.add(note + MISSING_CELLS));
    }
    return new Sheet(rows, false, false);
  }

  private static IntSummaryStatistics gapsBetween(List<String> cells, String text) {
    IntSummaryStatistics gaps = new IntSummaryStatistics();
    int end = 0;
    for (String cell : cells) {
      int start = text.indexOf(cell, end);
      if (end > 0) {
        gaps.accept(start - end);
      }
      end = start + cell.length();
    }
    return gaps;
  }

  /**
   * Reads the cells by the columns in which they stand. The pitch is the distance in characters
   * from one cell to the next.
   */
  private Sheet aligned() {
    // Quotes would widen the cells but not the blanks, so they are removed before columns are
    // counted.
    List<String> texts =
        lines.stream().map(line -> unquoted(line).replace("\t", " ".repeat(8))).toList();
    if (alphabet.kind() == Alphabet.Kind.FILLED
        && lines.stream().anyMatch(Line::hasEmptyMark)
        && !isIndentedOutline(texts)) {
      return inOrder(Cells::characters);
    }
    // A stray word or a wide character would upset the columns, so it is named first.
    for (Line line : lines) {
      if (line.wordAt() == 0
          || (line.hasWord() && line.text().startsWith("#"))
          || line.text().chars().anyMatch(c -> Character.isSurrogate((char) c))) {
        row(line, characters(unquoted(line)));
      }
    }
    List<int[]> places = texts.stream().map(Cells::placesIn).toList();
    int margin =
        places.stream().filter(row -> row.length > 0).mapToInt(row -> row[0]).min().orElse(0);
    int pitch = pitchOf(places);
    boolean staggered = isStaggered(places, pitch);
    int origin = framed ? margin % pitch : margin;
    List<Sheet.Row> rows = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      String text = framed ? texts.get(at) : texts.get(at).stripTrailing();
      int[] row = places.get(at);
      int start = staggered && row.length > 0 ? row[0] : origin;
      if (row.length > 0 && (row[0] - start) % pitch != 0) {
        throw line.refusal(
            "its cells do not line up with those of the other rows; check its spaces");
      }
      List<String> cells = new ArrayList<>();
      for (int x = start; x < text.length(); x += pitch) {
        cells.add(text.substring(x, x + 1));
      }
      if (row.length > 0 || !staggered) {
        rows.add(row(line, cells));
      }
    }
    return new Sheet(rows, framed, staggered);
  }

  private static int[] placesIn(String text) {
    return IntStream.range(0, text.length()).filter(at -> text.charAt(at) != ' ').toArray();
  }

  /**
   * Whether the indents draw the outline of a board. They are only decoration unless several rows
   * are longer than both the first and the last.
   */
  private static boolean isIndentedOutline(List<String> texts) {
    List<String> rows = texts.stream().filter(text -> !text.isBlank()).toList();
    int[] lengths = rows.stream().mapToInt(row -> characters(row).size()).toArray();
    int atEnds = Math.max(lengths[0], lengths[lengths.length - 1]);
    long indents =
        rows.stream().map(row -> row.length() - row.stripLeading().length()).distinct().count();
    return indents > 1 && IntStream.of(lengths).filter(length -> length > atEnds).count() > 1;
  }

  /**
   * Returns the greatest common divisor of the gaps between cells. If that is 1 although no two
   * cells touch, the spacing is uneven and the board is refused, because reading it as packed would
   * put blanks between all the cells.
   */
  private int pitchOf(List<int[]> places) {
    int pitch = 0;
    boolean isPacked = places.stream().anyMatch(Cells::hasNeighbours);
    for (int at = 0; at < places.size(); at++) {
      int[] row = places.get(at);
      for (int i = 1; i < row.length; i++) {
        pitch = BigInteger.valueOf(pitch).gcd(BigInteger.valueOf(row[i] - row[i - 1])).intValue();
      }
      boolean spacedAmongPacked =
          isPacked
              && !hasNeighbours(row)
              && row.length > 2
              && alphabet.kind() == Alphabet.Kind.SHAPED
              && !alphabet.has(' ');
      if ((pitch == 1 && !isPacked) || spacedAmongPacked) {
        String cure = "space all rows alike, or separate the cells with commas";
        throw lines.get(at).refusal("the cells are unevenly spaced; " + cure);
      }
    }
    return Math.max(1, pitch);
  }

  private static boolean hasNeighbours(int[] row) {
    return IntStream.range(1, row.length).anyMatch(at -> row[at] - row[at - 1] == 1);
  }

  /** Whether each row starts half a cell left of the one above, or the rows taper to a tip. */
  private static boolean isStaggered(List<int[]> places, int pitch) {
    List<int[]> rows = places.stream().filter(row -> row.length > 0).toList();
    return pitch % 2 == 0
        && rows.size() > 1
        && (IntStream.range(1, rows.size())
                .allMatch(at -> rows.get(at - 1)[0] - rows.get(at)[0] == pitch / 2)
            || IntStream.range(0, rows.size())
                .allMatch(
                    at ->
                        rows.get(at).length == rows.size() - at
                            && rows.get(at)[0] - rows.get(0)[0] == at * pitch / 2));
  }

  private static String unquoted(Line line) {
    return line.isBlankRow() ? "" : line.text().replace("\"", "").replace("'", "");
  }

  private Sheet.Row row(Line line, List<String> texts) {
    List<String> cells = new ArrayList<>(texts.size());
    for (String text : texts) {
      String cell = Numbers.withoutPoint(text.strip());
      boolean keepsCase = cell.length() == 1 && alphabet.others().contains(cell);
      boolean isOne = !alphabet.isPacked() || cell.length() < 2 || cell.equals(MINUS_ONE);
      if (!isOne || !cell.chars().allMatch(c -> c != ' ' && alphabet.has(c))) {
        throw new BadInput(
                Text.quote(text.strip())
                    + " is unknown; this board is written in "
                    + BoardText.describe(alphabet))
            .at("line " + line.number() + ", cell " + (cells.size() + 1));
      }
      cells.add(keepsCase ? cell : cell.toUpperCase(Locale.ROOT));
    }
    return new Sheet.Row(line.number(), cells);
  }
}
