package runut.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jline.utils.WCWidth;
import runut.search.Internal;

/**
 * A grid of styled characters, or a part of one. Drawing past its edges is clipped and control
 * codes are spelled out. Boards are drawn in ASCII; frames and charts may use the characters that
 * {@link #toAscii} knows, and are reduced for a terminal without Unicode.
 */
public final class Canvas {
  /** The symbol of a cell that is covered by the second half of a wide character. */
  public static final int COVERED = 0;

  /** Groups of symbols, each followed by the ASCII character that stands for them. */
  private static final List<String> ASCII_FORMS =
      List.of(
          "─▃▄-",
          "│|",
          "┌┐└┘├┤┬┴┼╭╮╰╯+",
          "█▓▌▋▊▉▐▀▘▝▖▗▚▞▛▜▙▟■#",
          "▒:",
          "░·•.",
          "▁▂_",
          "▅▆▇=",
          "▏▎▍ ",
          "←◀≤<",
          "→▶≥>",
          "↑▲^",
          "↓▼v",
          "×✗x",
          "✓●*",
          "○o",
          "♞N",
          "…~");

  private static final int BRAILLE = 0x2800;
  private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";

  /** More combining marks than this on one character are left out. */
  private static final int MAX_MARKS = 8;

  private record ClickArea(int left, int top, int right, int bottom, Runnable click) {}

  private final int[][] symbols;

  /**
   * The combining marks of each cell that has any. The key is the cell's row times 65,536 plus its
   * column.
   */
  private final Map<Integer, String> marks;

  private final Style[][] styles;
  private final List<ClickArea> clickAreas;
  private final Graphics graphics;
  private final int left;
  private final int top;
  private final int width;
  private final int height;

  public Canvas(int width, int height) {
    this(width, height, Graphics.PLAIN);
  }

  /** Creates a blank canvas for a terminal with the capabilities in {@code graphics}. */
  @Internal
  public Canvas(int width, int height, Graphics graphics) {
    symbols = new int[height][width];
    marks = new HashMap<>();
    styles = new Style[height][width];
    clickAreas = new ArrayList<>();
    this.graphics = graphics;
    left = 0;
    top = 0;
    this.width = width;
    this.height = height;
    clear();
  }

  /** Creates a part that shares the cells of {@code whole}. */
  private Canvas(Canvas whole, int x, int y, int width, int height) {
    symbols = whole.symbols;
    marks = whole.marks;
    styles = whole.styles;
    clickAreas = whole.clickAreas;
    graphics = whole.graphics;
    left = whole.left + x;
    top = whole.top + y;
    this.width = Math.max(0, Math.min(width, whole.width - x));
    this.height = Math.max(0, Math.min(height, whole.height - y));
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Size size() {
    return new Size(width, height);
  }

  @Internal
  public Graphics graphics() {
    return graphics;
  }

  /**
   * Returns a rectangular part of this canvas, which is clipped to it and has coordinates of its
   * own.
   */
  public Canvas part(int x, int y, int partWidth, int partHeight) {
    int fromX = Math.max(0, Math.min(x, width));
    int fromY = Math.max(0, Math.min(y, height));
    return new Canvas(this, fromX, fromY, partWidth, partHeight);
  }

  /** Draws a picture in the middle, as large as fits. */
  public void centre(Picture picture) {
    Size size = picture.size(size());
    Canvas middle =
        part((width - size.width()) / 2, (height - size.height()) / 2, size.width(), size.height());
    if (middle.width > 0 && middle.height > 0) {
      picture.paint(middle);
    }
  }

  public void clear() {
    for (int y = top; y < top + height; y++) {
      Arrays.fill(symbols[y], left, left + width, ' ');
      Arrays.fill(styles[y], left, left + width, Style.PLAIN);
      for (int x = 0; x < width && !marks.isEmpty(); x++) {
        marks.remove(cellAt(x, y - top));
      }
    }
    onClick(0, 0, width, height, () -> {});
  }

  /** Writes text, and returns the column after it. */
  public int text(int x, int y, String text, Style style) {
    String safe = Text.clean(text);
    for (int at = 0; at < safe.length(); ) {
      int symbol = safe.codePointAt(at);
      at += Character.charCount(symbol);
      int columns = widthOf(symbol);
      if (columns == 1) {
        set(x, y, symbol, style);
      } else if (columns == 0) {
        addMark(x - 1, y, symbol);
      } else if (columns == 2 && x >= 0 && x + 1 < width) {
        set(x, y, symbol, style);
        set(x + 1, y, COVERED, style);
      } else {
        // Half of a wide character cannot be shown.
        set(x, y, ' ', style);
        set(x + 1, y, ' ', style);
      }
      x += columns;
    }
    return x;
  }

  /** Writes text that ends just before column {@code end}. */
  public void textRight(int end, int y, String text, Style style) {
    text(end - widthOf(text), y, text, style);
  }

  /** Writes wrapped text from row {@code y}, and returns the row after it. */
  public int paragraph(int y, String text, Style style) {
    for (String line : Text.wrap(text, width)) {
      text(0, y++, line, style);
    }
    return y;
  }

  /** Writes a label at the left of a row and its value at the right. */
  public void fact(int y, String label, String value) {
    text(0, y, label, Style.PLAIN);
    textRight(width, y, " " + value, Style.STRONG);
  }

  /**
   * Draws a bar of up to {@code length} columns. Any share above zero fills at least one column.
   */
  public void bar(int x, int y, int length, double share, Style style) {
    int filled = share > 0 ? (int) Math.max(1, Math.round(Math.min(1, share) * length)) : 0;
    text(x, y, "█".repeat(Math.max(0, Math.min(filled, length))), style);
  }

  /** Draws a bar over a shaded track of the given length. */
  @Internal
  public void gauge(int x, int y, int length, double share, Style style) {
    text(x, y, "░".repeat(Math.max(0, length)), Style.MUTED);
    bar(x, y, length, share, style);
  }

  /**
   * Draws a column that stands on the bottom edge of the canvas. Any share above zero is visible.
   *
   * @param share the column's part of the canvas's height, from 0 to 1
   */
  @Internal
  public void column(int x, int columnWidth, double share, Style style) {
    int eighths = (int) Math.ceil(share * height * 8);
    for (int y = height - 1; y >= 0 && eighths > 0; y--, eighths -= 8) {
      text(x, y, String.valueOf(EIGHTHS.charAt(Math.min(8, eighths))).repeat(columnWidth), style);
    }
  }

  /** Makes an area clickable. The effect may throw {@link BadInput}. */
  public void onClick(int x, int y, int areaWidth, int areaHeight, Runnable effect) {
    clickAreas.add(
        new ClickArea(
            left + Math.max(0, x),
            top + Math.max(0, y),
            left + Math.min(width, x + areaWidth),
            top + Math.min(height, y + areaHeight),
            effect));
  }

  /**
   * Runs the effect of the clickable area at this point. Where areas overlap, the one added last is
   * used.
   */
  public void click(int x, int y) {
    for (int i = clickAreas.size() - 1; i >= 0; i--) {
      ClickArea area = clickAreas.get(i);
      if (left + x >= area.left
          && left + x < area.right
          && top + y >= area.top
          && top + y < area.bottom) {
        area.click.run();
        return;
      }
    }
  }

  /** Copies another canvas here, from its row {@code fromRow} down. */
  public void copy(Canvas source, int fromRow) {
    for (int y = 0; y < Math.min(height, source.height - fromRow); y++) {
      for (int x = 0; x < Math.min(width, source.width); x++) {
        set(x, y, source.symbolAt(x, y + fromRow), source.styleAt(x, y + fromRow));
        for (int mark : source.marksAt(x, y + fromRow).codePoints().toArray()) {
          addMark(x, y, mark);
        }
      }
    }
  }

  private void set(int x, int y, int symbol, Style style) {
    if (x < 0 || x >= width || y < 0 || y >= height) {
      return;
    }
    int[] row = symbols[top + y];
    int at = left + x;
    // Half of a wide character cannot be shown.
    if (symbol != COVERED && row[at] == COVERED && at > 0) {
      row[at - 1] = ' ';
      marks.remove(cellAt(x - 1, y));
    }
    if (at + 1 < row.length && row[at + 1] == COVERED) {
      row[at + 1] = ' ';
    }
    row[at] = symbol;
    styles[top + y][at] = style;
    if (!marks.isEmpty()) {
      marks.remove(cellAt(x, y));
    }
  }

  private void addMark(int x, int y, int mark) {
    if (x >= 0 && x < width && y >= 0 && y < height) {
      int base = symbolAt(x, y) == COVERED ? x - 1 : x;
      if (marksAt(base, y).length() < MAX_MARKS) {
        marks.merge(cellAt(base, y), Character.toString(mark), String::concat);
      }
    }
  }

  private int cellAt(int x, int y) {
    return ((top + y) << 16) + left + x;
  }

  /** Returns the combining marks that follow the symbol of a cell, such as accents. */
  @Internal
  public String marksAt(int x, int y) {
    return marks.isEmpty() ? "" : marks.getOrDefault(cellAt(x, y), "");
  }

  public int symbolAt(int x, int y) {
    return symbols[top + y][left + x];
  }

  public Style styleAt(int x, int y) {
    return styles[top + y][left + x];
  }

  /** The rows as plain text, without trailing spaces. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      StringBuilder line = new StringBuilder();
      for (int x = 0; x < width; x++) {
        if (symbolAt(x, y) != COVERED) {
          line.appendCodePoint(symbolAt(x, y)).append(marksAt(x, y));
        }
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** Returns the number of columns that {@code text} takes on the screen. */
  public static int widthOf(String text) {
    return Text.clean(text).codePoints().map(Canvas::widthOf).sum();
  }

  static int widthOf(int symbol) {
    return symbol < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(symbol));
  }

  /** The nearest ASCII character. */
  public static char toAscii(int symbol) {
    if (symbol < 127) {
      return (char) symbol;
    }
    if ((symbol & ~0xFF) == BRAILLE) {
      // Bits 0, 1, 3 and 4 are the upper four dots, and the other bits the lower four.
      boolean upper = (symbol & 0x1B) != 0;
      boolean lower = (symbol & 0xE4) != 0;
      return Integer.bitCount(symbol & 0xFF) > 5
          ? '#'
          : upper ? (lower ? ':' : '\'') : lower ? '.' : ' ';
    }
    for (String group : ASCII_FORMS) {
      if (group.indexOf(symbol) >= 0) {
        return group.charAt(group.length() - 1);
      }
    }
    return '?';
  }
}
