package runut.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.Canvas;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Text;
import runut.program.Fault;
import runut.search.Outcome;
import runut.search.Stats;
import runut.store.BoardPrinter;

/** Describes the outcome of a search as text. */
public final class Report {
  private static final int WIDTH = 79;

  /** The room in which charts are drawn. It is a fixed page, whatever the size of the window. */
  private static final Size PAGE = new Size(WIDTH, 60);

  /** The room for the board of a proof, which should fit on a screen with its reasoning. */
  private static final Size PROOF_ROOM = new Size(WIDTH, 14);

  private Report() {}

  /** The outcome in a sentence or two. */
  public static String sentence(Outcome<Answer> outcome) {
    String found = outcome.found().map(Answer::headline).orElse("");
    if (outcome instanceof Outcome.Solved) {
      return found;
    }
    if (outcome instanceof Outcome.Impossible) {
      return Text.sentence("Impossible: " + outcome.reason());
    }
    if (Fault.in(outcome).isPresent()) {
      return Text.sentence("Wrong: " + outcome.reason());
    }
    return Text.sentence("Stopped, as " + outcome.reason()) + (found.isEmpty() ? "" : " " + found);
  }

  static List<String> lines(Outcome<Answer> outcome) {
    List<String> lines = new ArrayList<>(Text.wrap(sentence(outcome), WIDTH));
    if (Fault.in(outcome).isPresent()) {
      Answer mistake = outcome.found().orElseThrow();
      lines.addAll(body(mistake.withLine(mistake.line())));
      lines.add("");
      lines.addAll(Text.wrap(mistake.headline(), WIDTH));
      return lines;
    }
    outcome.found().ifPresent(answer -> lines.addAll(body(answer)));
    outcome.evidence().ifPresent(proof -> lines.addAll(proofLines(proof)));
    return lines;
  }

  /** Returns a proof's board and then its reasoning, or nothing if it has no board to show. */
  private static List<String> proofLines(Answer proof) {
    Picture board = proof.picture();
    if (board == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(List.of(""));
    board.lines(PROOF_ROOM).forEach(line -> lines.add(ascii(line)));
    if (!lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
    lines.addAll(Text.wrap(proof.headline(), WIDTH));
    return lines;
  }

  /** Returns an answer's moves, followed by its picture or, if it has none, its final board. */
  static List<String> body(Answer answer) {
    List<String> lines = new ArrayList<>();
    List<String> moves = texts(answer.facts().get("moves"));
    // A tour may have millions of moves, so they are never joined into one text.
    StringBuilder line = new StringBuilder(WIDTH);
    for (String move : moves) {
      if (line.length() > 0 && line.length() + 1 + move.length() > WIDTH) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.length() > 0 ? " " : "").append(move);
    }
    if (line.length() > 0) {
      lines.add(line.toString());
    }
    Picture picture = answer.picture();
    List<String> board = texts(answer.facts().get("board"));
    if (picture != null || !board.isEmpty()) {
      lines.add("");
      lines.addAll(
          picture != null
              ? picture.lines(PAGE).stream().map(Report::ascii).toList()
              : BoardPrinter.labelled(
                  board,
                  texts(answer.facts().get("indents")).stream().map(Integer::valueOf).toList()));
    }
    return lines;
  }

  private static List<String> texts(@Nullable Object list) {
    return list instanceof List<?> items
        ? Answer.lazily(items.size(), i -> String.valueOf(items.get(i)))
        : List.of();
  }

  static String ascii(String line) {
    StringBuilder ascii = new StringBuilder(line.length());
    line.codePoints().forEach(symbol -> ascii.append(Canvas.toAscii(symbol)));
    return ascii.toString();
  }

  /**
   * Returns the statistics as text, such as "Nodes 1,204; backtracks 1,173; dead ends 88; time 3.1
   * ms".
   */
  static List<String> figures(Stats stats) {
    List<String> parts = new ArrayList<>();
    parts.add("Nodes " + Text.count(stats.nodes()));
    parts.add("backtracks " + Text.count(stats.backtracks()));
    for (Stats.Count count : stats.counters()) {
      parts.add(count.label().toLowerCase(Locale.ROOT) + " " + Text.count(count.value()));
    }
    parts.add("time " + Text.duration(stats.nanos()));
    return Text.wrap(String.join("; ", parts), WIDTH);
  }

  /** A job's progress in one line. */
  static String progress(Stats stats) {
    return (stats.phase().isEmpty() ? "" : stats.phase() + ": ")
        + Text.count(stats.nodes(), "node")
        + (Double.isNaN(stats.share())
            ? ""
            : ", " + (int) (100 * stats.share()) + " % of its stages")
        + ", "
        + Text.duration(stats.nanos());
  }
}
