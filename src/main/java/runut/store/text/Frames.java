package runut.store.text;

import java.util.ArrayList;
import java.util.List;

/** Removes the lines of a frame or a table, and the lines that underline a title. */
final class Frames {
  private Frames() {}

  /** Whether a line is the top or the bottom of a frame with + in its corners. */
  static boolean isCornered(Line line) {
    String text = line.text().strip();
    return text.startsWith("+-") || text.startsWith("+=");
  }

  private static boolean hasSide(Line line) {
    return line.text().stripLeading().startsWith("|");
  }

  /**
   * Removes the horizontal lines of a frame or a table. A line of only dashes is kept if it may be
   * a row of empty cells, and so is a line of the marks in which the board is drawn.
   */
  static List<Line> withoutRules(List<Line> lines, RowJudge judge) {
    List<String> rows =
        lines.stream()
            .map(Line::text)
            .filter(text -> !isDashes(text, false) && judge.isAllCells(text))
            .toList();
    boolean hasOtherMark =
        rows.stream().anyMatch(text -> text.chars().anyMatch(c -> "0._Oo".indexOf(c) >= 0));
    boolean sided = lines.stream().anyMatch(Frames::hasSide);
    boolean dashIsCell =
        rows.stream().anyMatch(text -> text.replace("-1", "").contains("-"))
            || !(hasOtherMark || sided);
    return lines.stream()
        .filter(line -> !isDashes(line.text(), dashIsCell))
        .filter(line -> !isBorder(line) || (!sided && judge.isAllCells(line.text())))
        .toList();
  }

  private static boolean isBorder(Line line) {
    String text = line.text().strip();
    return text.length() >= 3
        && ((text.charAt(0) >= '─' && text.charAt(0) <= '╿')
            || isCornered(line)
            || text.startsWith("==")
            || (text.startsWith("***") && (line.hasWord() || line.isUniform())));
  }

  private static boolean isDashes(String line, boolean dashIsCell) {
    String text = line.strip();
    boolean tableRule = text.indexOf('|', 1) < text.lastIndexOf('|');
    return text.contains("---")
        && (!dashIsCell || tableRule)
        && text.chars().allMatch(c -> "-+|: ".indexOf(c) >= 0)
        && !text.contains("++");
  }

  /** Removes the sides of a frame, unless that has been done. */
  static Rows withoutSides(Rows rows) {
    if (rows.framed() || rows.lines().stream().noneMatch(Frames::hasSide)) {
      return rows;
    }
    List<Line> inside =
        rows.lines().stream().map(line -> hasSide(line) ? inside(line) : line).toList();
    return new Rows(inside, true, rows.counted(), rows.fromBottom());
  }

  private static Line inside(Line line) {
    return line.asRow(line.text().strip().replaceAll("^\\||\\|$", ""));
  }

  /**
   * Removes a line of dashes or stars above or below a board in which these may also be cells. If
   * the line could be either, the board is refused.
   *
   * @param all the lines of the board together with those round it
   */
  static List<Line> withoutUnderlines(List<Line> lines, List<Line> all) {
    List<Line> inner = lines.stream().filter(line -> !isRun(line, '-')).toList();
    if (inner.isEmpty()) {
      return lines;
    }
    List<Line> plain = inner.stream().filter(line -> !isRun(line, '*')).toList();
    boolean spaced =
        plain.stream().anyMatch(line -> line.tokens(2).size() > 1 || inner.size() < lines.size())
            && plain.stream().allMatch(line -> line.tokens().size() == line.cellCount(true));
    int widest = inner.stream().mapToInt(Frames::length).max().orElse(0);
    Line first = lines.get(0);
    Line last = lines.get(lines.size() - 1);
    List<Line> middle = lines.subList(1, Math.max(1, lines.size() - 1));
    int between = middle.stream().mapToInt(Frames::length).max().orElse(widest);
    List<Line> kept = new ArrayList<>(lines);
    for (Line line : List.of(first, last)) {
      int width = isRun(line, '-') ? length(line) : 0;
      Line neighbour = inner.get(line.equals(first) ? 0 : inner.size() - 1);
      boolean underTitle =
          line.equals(first)
              && all.stream()
                  .anyMatch(above -> above.number() == line.number() - 1 && above.hasWord());
      if (width > widest || (spaced && (width > 0 || isRun(line, '*')))) {
        kept.remove(line);
      } else if (width > length(neighbour)
          || (width == widest && (underTitle || (isRun(first, '-') && isRun(last, '-'))))) {
        throw line.refusal(
            "these dashes could be a rule or a row of empty cells; remove them, or use another"
                + " mark");
      } else if (isRun(line, '*') && length(line) > between + 2) {
        throw line.refusal("these stars could be a rule or a row; remove them");
      }
    }
    return kept;
  }

  private static boolean isRun(Line line, char mark) {
    return length(line) >= 3 && line.text().strip().chars().allMatch(c -> c == mark);
  }

  private static int length(Line line) {
    return line.text().strip().length();
  }
}
