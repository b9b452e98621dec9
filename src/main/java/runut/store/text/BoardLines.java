package runut.store.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import runut.game.Alphabet;
import runut.game.reading.Reading;

/**
 * Finds the lines of a text that are a board's rows, and removes the frame and the axis labels from
 * them. The columns stay aligned, because whatever is removed is either removed from every line or
 * replaced by spaces.
 */
final class BoardLines {
  private static final int MAX_NOTES = 3;

  private BoardLines() {}

  /** Returns the rows among the lines of a text. There are none if the text has no board. */
  static Reading<Rows> find(List<String> texts, Alphabet alphabet) {
    List<Line> written = Comments.withoutPlain(Words.mark(texts, alphabet));
    RowJudge judge = new RowJudge(written, alphabet);
    List<Line> uncommented = Comments.withoutDoubtful(written, judge);
    List<Line> unruled = Frames.withoutRules(uncommented, judge);
    Rows inside =
        Frames.withoutSides(new Rows(withoutList(unruled, texts, judge), false, false, false));
    Rows rows = Frames.withoutSides(new Labels(inside.lines(), judge).remove(inside.framed()));
    boolean isCounted = rows.counted();
    if (!isCounted) {
      rows = rows.with(SizeLines.remove(withoutProse(rows.lines(), judge), judge));
    }
    List<Line> board = rows.lines();
    Stream<String> comments =
        lost(written, uncommented)
            .filter(line -> judge.isAllCells(line.text().replace('#', ' ')))
            .filter(line -> judge.cellCount(line) > 2 && !line.isUniform())
            .map(line -> "took line " + line.number() + " for a comment");
    Stream<String> others =
        lost(unruled, board)
            .filter(line -> !Labels.isHeading(line, 1))
            .filter(line -> !line.hasWord() || (!isCounted && judge.isSizedAsRow(line)))
            .flatMap(line -> SizeLines.noteOn(line, board, judge).stream());
    List<String> notes = Stream.concat(comments, others).limit(MAX_NOTES).toList();
    if (alphabet.kind() == Alphabet.Kind.SHAPED && !isCounted && !rows.framed()) {
      rows = rows.with(Frames.withoutUnderlines(board, unruled));
    }
    return new Reading<>(rows, notes);
  }

  private static Stream<Line> lost(List<Line> before, List<Line> after) {
    Set<Integer> kept = after.stream().map(Line::number).collect(Collectors.toSet());
    return before.stream().filter(line -> line.hasSymbols() && !kept.contains(line.number()));
  }

  /**
   * Removes a short list such as "[B, D, E]" or "(0, 3)" from above or below a board whose rows
   * have neither commas nor brackets.
   */
  private static List<Line> withoutList(List<Line> lines, List<String> texts, RowJudge judge) {
    List<Line> drawn = lines.stream().filter(line -> line.hasSymbols() && !line.hasWord()).toList();
    List<Line> lists =
        drawn.stream()
            .filter(
                line ->
                    line.text().contains(",")
                        || texts.get(line.number() - 1).matches("\\s*+[\\[({].*"))
            .toList();
    if (lists.size() != 1 || drawn.size() < 3) {
      return lines;
    }
    Line list = lists.get(0);
    boolean isOutside =
        list.equals(drawn.get(0))
            || (list.equals(drawn.get(drawn.size() - 1)) && list.text().contains(","));
    boolean couldBeRow =
        switch (judge.alphabet().kind()) {
          case SHAPED -> judge.isMostlyCells(list.text());
          case FILLED ->
              judge.cellCount(list) == judge.width()
                  || list.symbols().chars().distinct().count() < list.symbols().length()
                  || list.hasEmptyMark();
          case WORDS -> judge.cellCount(list) > 2 || judge.width() <= 2;
        };
    return isOutside && !couldBeRow
        ? lines.stream().filter(line -> !line.equals(list)).toList()
        : lines;
  }

  /**
   * Removes titles and captions. A line of words directly between two rows is kept, so that it is
   * reported as an error.
   */
  private static List<Line> withoutProse(List<Line> lines, RowJudge judge) {
    IntPredicate isDrawn =
        at -> at < lines.size() && lines.get(at).hasSymbols() && judge.isRow(lines.get(at));
    List<Line> rows = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      boolean followsSize = rows.size() == 1 && SizeLines.isLike(rows.get(0)) && line.hasWord();
      if (judge.isRow(line)) {
        if (!line.text().isBlank()) {
          rows.add(line);
        }
      } else if (at > 0 && !followsSize && isDrawn.test(at - 1) && isDrawn.test(at + 1)) {
        rows.add(new Line(line.number(), line.text(), 0));
      }
    }
    return rows;
  }
}
