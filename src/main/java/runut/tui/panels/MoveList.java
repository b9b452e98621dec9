package runut.tui.panels;

import java.util.List;
import java.util.function.IntFunction;
import runut.game.Answer;
import runut.game.Canvas;
import runut.game.Game;
import runut.game.History;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;

/** The side panel of numbered moves. */
public final class MoveList {
  /** More moves than any panel has room for. */
  private static final int MAX_SHOWN = 600;

  /** With a gap of one column, a move would seem to belong to the number that follows it. */
  private static final int GAP = 2;

  private static final int LEAST_ROWS = 2;

  private MoveList() {}

  /** Returns a panel of the latest moves of a game. */
  public static <P> Panel of(History<P> history) {
    List<History.Entry<P>> entries = history.latest(MAX_SHOWN);
    return of(
        "Moves",
        captions(history.game(), entries),
        history.moveNumber() - entries.size(),
        entries.size() - 1,
        "None yet.");
  }

  private static <P> List<String> captions(Game<P> game, List<History.Entry<P>> entries) {
    return Answer.lazily(
        entries.size(),
        at -> {
          History.Entry<P> entry = entries.get(at);
          return game.rules().caption(entry.before(), entry.move(), entry.after());
        });
  }

  /**
   * Returns a panel of moves in as many columns as fit, scrolled to keep the marked one in view.
   *
   * @param before the number of moves that were made before the first of {@code moves}
   * @param current the index of the move to mark, or -1
   */
  public static Panel of(String title, List<String> moves, int before, int current, String ifNone) {
    return new Panel(
        title,
        "",
        LEAST_ROWS,
        width -> MAX_SHOWN,
        canvas -> {
          if (moves.isEmpty()) {
            // The first sentence stands alone where the rest would be cut short.
            boolean fits = Text.wrap(ifNone, canvas.width()).size() <= canvas.height();
            canvas.paragraph(0, fits ? ifNone : ifNone.replaceFirst("\\. .*", "."), Style.MUTED);
          } else {
            paint(canvas, moves, before, current);
          }
        });
  }

  /**
   * Returns a panel of a solution's moves. It asks for exactly the rows that they need, so it gets
   * its rows before any optional panel does.
   */
  public static <P> Panel ofSolution(History<P> start, List<History.Entry<P>> line, int current) {
    List<String> moves = captions(start.game(), line);
    int before = start.moveNumber();
    Panel scrolling = of("Moves", moves, before, current, "None.");
    if (moves.isEmpty() || moves.size() > MAX_SHOWN) {
      return scrolling;
    }
    return new Panel(
        "Moves", "", LEAST_ROWS, width -> rowsOf(moves, before, width), scrolling.painter());
  }

  private static int rowsOf(List<String> moves, int before, int width) {
    int label = labelWidth(before + moves.size());
    int columns = columns(width, label + moves.stream().mapToInt(String::length).max().orElse(1));
    return columns > 1
        ? (moves.size() + columns - 1) / columns
        : moves.stream().mapToInt(move -> Text.wrap(move, Math.max(1, width - label)).size()).sum();
  }

  /** Returns the width of a move's number, including the full stop and the space after it. */
  private static int labelWidth(int highest) {
    return Math.max(2, Integer.toString(highest).length()) + 2;
  }

  private static int columns(int width, int widestEntry) {
    return Math.max(1, (width + GAP) / (widestEntry + GAP));
  }

  private static void paint(Canvas canvas, List<String> moves, int before, int current) {
    int label = labelWidth(before + moves.size());
    int near = canvas.height() * 6;
    int widest = 1;
    for (int at = Math.max(0, current - near);
        at < Math.min(moves.size(), current + near + 1);
        at++) {
      widest = Math.max(widest, moves.get(at).length());
    }
    int columns = columns(canvas.width(), label + widest);
    int pitch = label + widest + GAP;
    int rows = (moves.size() + columns - 1) / columns;
    int room = Math.max(1, canvas.width() - label);
    IntFunction<Integer> height = row -> columns > 1 ? 1 : Text.wrap(moves.get(row), room).size();
    // Scroll so that the marked row is near the foot, with a few later rows still showing.
    int first = Math.min(rows - 1, Math.max(0, current) / columns + (canvas.height() - 1) / 3);
    for (int used = height.apply(first);
        first > 0 && used + height.apply(first - 1) <= canvas.height(); ) {
      used += height.apply(--first);
    }
    first = Math.min(first, Math.max(0, current) / columns);
    for (int row = first, y = 0; row < rows && y < canvas.height(); y += height.apply(row++)) {
      for (int at = row * columns; at < Math.min(moves.size(), (row + 1) * columns); at++) {
        String number = Text.padLeft((before + at + 1) + ". ", label);
        int x = canvas.text(at % columns * pitch, y, number, Style.MUTED);
        Style style = at == current ? Style.STRONG.underline() : Style.PLAIN;
        canvas.part(x, y, room, height.apply(row)).paragraph(0, moves.get(at), style);
      }
    }
  }
}
