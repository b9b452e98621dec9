package runut.games.knight.count.common;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.games.knight.rules.Board;
import runut.games.knight.view.Reversible;

/**
 * A table of counts by square, coloured from the smallest count to the largest. It writes the
 * counts as fully as the room allows, down to one shading character each. A long board is cut into
 * <i>bands</i> of columns, which are drawn one below another.
 */
final class HeatMap extends Reversible {
  /** The background colours, from pale yellow to red. All are light enough for black text. */
  private static final int[] BACKGROUNDS = {230, 229, 228, 221, 215, 209, 203};

  private static final String SHADES = ":-=+*#@";
  private static final int BLACK = 16;
  private static final int LEGEND_WIDTH = 26;

  /**
   * Squares are enlarged only if the room is wider than this. The shell prints no wider, and there
   * the extra rows would only be blank.
   */
  private static final int PAGE_WIDTH = 80;

  /** The ways to write a count, the fullest first. */
  private enum Form {
    GROUPED,
    DIGITS,
    THREE_FIGURES,
    TWO_FIGURES,
    ONE_FIGURE,
    SHADE
  }

  /** A form laid out in bands of {@code across} squares, each {@code width} by {@code height}. */
  private record Layout(Form form, int width, int height, int across, int bands) {}

  private final Board board;
  private final IntUnaryOperator entry;
  private final Map<Integer, BigInteger> counts;
  private final int current;
  private final boolean estimated;
  private final int margin;
  private double min = Double.POSITIVE_INFINITY;
  private double max;

  /**
   * Creates a heat map.
   *
   * @param entry gives the square under which a square's count is kept
   * @param current the entry being counted, if any
   */
  HeatMap(
      Board board,
      IntUnaryOperator entry,
      Map<Integer, BigInteger> counts,
      int current,
      boolean estimated) {
    this.board = board;
    this.entry = entry;
    this.counts = counts;
    this.current = current;
    this.estimated = estimated;
    margin = Integer.toString(board.rows).length() + 1;
    for (BigInteger count : counts.values()) {
      if (count.signum() > 0) {
        min = Math.min(min, log(count));
        max = Math.max(max, log(count));
      }
    }
  }

  @Override
  public Size size(Size room) {
    Layout layout = room.width() > PAGE_WIDTH ? grown(layout(room), room) : layout(room);
    int width = margin + layout.across * layout.width;
    int height = height(layout) + 2;
    List<String> notes = notes(layout, room.width());
    for (String note : notes) {
      width = Math.max(width, note.length());
    }
    return new Size(
        Math.min(room.width(), Math.max(width, LEGEND_WIDTH)),
        Math.min(room.height(), height + notes.size()));
  }

  @Override
  public void paint(Canvas canvas) {
    Layout layout = grown(layout(canvas.size()), canvas.size());
    int y = 0;
    for (int first = 0; first < board.columns && y < canvas.height(); first += layout.across) {
      paintBand(canvas, layout, first, y);
      y += board.rows * layout.height + 2;
    }
    int x = canvas.text(margin, y, "fewest ", Style.MUTED);
    for (int heat = 0; heat < BACKGROUNDS.length; heat++) {
      String sample = layout.form == Form.SHADE ? SHADES.substring(heat, heat + 1) : " ";
      x = canvas.text(x, y, sample, background(heat));
    }
    canvas.text(x, y++, " most", Style.MUTED);
    List<String> notes = notes(layout, canvas.width());
    for (int at = 0; at < notes.size() && y + notes.size() <= canvas.height(); at++) {
      canvas.text(0, y + at, notes.get(at), Style.PLAIN);
    }
  }

  private void paintBand(Canvas canvas, Layout layout, int first, int top) {
    int labelsFrom = 0;
    for (int column = first; column < Math.min(board.columns, first + layout.across); column++) {
      int x = margin + (column - first) * layout.width;
      String name = Cell.columnName(column);
      int labelAt = x + Math.max(0, layout.width - 1 - name.length());
      if (labelAt >= labelsFrom && labelAt + name.length() <= canvas.width()) {
        labelsFrom = canvas.text(labelAt, top, name, Style.MUTED) + 1;
      }
      for (int line = 0; line < Math.min(board.rows, canvas.height()); line++) {
        int row = rankOneAtBottom ? board.rows - 1 - line : line;
        int y = top + 1 + line * layout.height;
        canvas.textRight(margin - 1, y + layout.height / 2, Integer.toString(row + 1), Style.MUTED);
        if (board.has(board.square(row, column))) {
          paintSquare(
              canvas.part(x, y, layout.width, layout.height),
              layout,
              entry.applyAsInt(board.square(row, column)));
        }
      }
    }
  }

  private void paintSquare(Canvas square, Layout layout, int key) {
    BigInteger count = counts.get(key);
    Style style =
        count != null && count.signum() > 0
            ? background(heat(count))
            : key == current ? Style.CURSOR : Style.MUTED;
    for (int y = 0; y < layout.height; y++) {
      square.text(0, y, " ".repeat(layout.width), style);
    }
    square.textRight(
        Math.max(1, layout.width - 1),
        layout.height / 2,
        count != null ? written(count, layout.form) : key == current ? "?" : ".",
        style);
  }

  /**
   * Chooses the fullest form of number that fits in one band. If none does, it uses several bands,
   * and as a last resort it uses shades.
   */
  private Layout layout(Size room) {
    Layout banded = null;
    Layout layout = null;
    for (Form form : Form.values()) {
      if (estimated && form.compareTo(Form.THREE_FIGURES) < 0) {
        continue;
      }
      layout = layout(form, room);
      boolean fits = height(layout) + 2 <= room.height() && margin + layout.width <= room.width();
      if (fits && layout.bands == 1 && (form != Form.SHADE || banded == null)) {
        return layout;
      }
      banded = banded == null && fits ? layout : banded;
    }
    return banded != null ? banded : requireNonNull(layout);
  }

  private Layout layout(Form form, Size room) {
    int text = 1;
    for (BigInteger count : counts.values()) {
      text = Math.max(text, written(count, form).length());
    }
    int share = (room.width() - margin) / board.columns;
    int width =
        form == Form.SHADE
            ? Math.max(1, Math.min(2, share))
            : Math.max(text + 1, Math.min(share, Math.max(4, text + 2)));
    int across = Math.max(1, Math.min(board.columns, (room.width() - margin) / width));
    return new Layout(form, width, 1, across, (board.columns + across - 1) / across);
  }

  /** Returns the layout with its squares three rows high, or unchanged if those would not fit. */
  private Layout grown(Layout layout, Size room) {
    int width = Math.max(layout.width, Math.min(7, (room.width() - margin) / board.columns));
    Layout grown = new Layout(layout.form, width, 3, layout.across, layout.bands);
    return layout.bands == 1
            && height(grown) + 2 + notes(layout, room.width()).size() <= room.height()
        ? grown
        : layout;
  }

  private int height(Layout layout) {
    return layout.bands * (board.rows * layout.height + 2) - 1;
  }

  /**
   * Returns the lines below the table. They give the exact counts if the table had to round them.
   */
  private List<String> notes(Layout layout, int width) {
    List<String> notes = new ArrayList<>();
    if (estimated) {
      return List.of("Each figure is an estimate.");
    }
    if (layout.form.compareTo(Form.DIGITS) > 0) {
      String line = "";
      for (Map.Entry<Integer, BigInteger> count : counts.entrySet()) {
        String note = board.name(count.getKey()) + " " + Text.count(count.getValue());
        if (note.length() > width) {
          return List.of();
        }
        if (count.getValue().signum() == 0) {
          continue;
        }
        if (!line.isEmpty() && line.length() + 3 + note.length() > width) {
          notes.add(line);
          line = "";
        }
        line += (line.isEmpty() ? "" : "   ") + note;
      }
      notes.add(line);
    }
    return notes;
  }

  private String written(BigInteger count, Form form) {
    return switch (form) {
      case GROUPED -> Text.count(count);
      case DIGITS -> count.toString();
      case THREE_FIGURES -> Wording.rounded(count, 3);
      case TWO_FIGURES -> Wording.rounded(count, 2);
      case ONE_FIGURE -> Wording.rounded(count, 1);
      case SHADE -> count.signum() == 0 ? "0" : String.valueOf(SHADES.charAt(heat(count)));
    };
  }

  /**
   * Returns the index of a count's colour. The scale is logarithmic, because a corner can have a
   * hundred times as many tours as another square.
   */
  private int heat(BigInteger count) {
    return max > min
        ? (int) Math.round((BACKGROUNDS.length - 1) * (log(count) - min) / (max - min))
        : BACKGROUNDS.length / 2;
  }

  private static Style background(int heat) {
    return Style.of(BLACK).on(BACKGROUNDS[heat]);
  }

  private static double log(BigInteger count) {
    int dropped = Math.max(0, count.bitLength() - Long.SIZE);
    return Math.log(count.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
  }
}
