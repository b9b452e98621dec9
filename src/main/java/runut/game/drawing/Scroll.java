package runut.game.drawing;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import runut.game.Canvas;

/**
 * Which part of something long is in view, along one axis. The unit is the caller's: rows, columns
 * or items of a list. Several screens may show the same search and share its scroll, so this class
 * keeps a position for each size of window and is safe for any thread.
 */
public final class Scroll {
  private final int minMargin;
  private final Map<Integer, Integer> firstByShown = new HashMap<>();

  /**
   * Creates a scroll that keeps at least {@code minMargin} units in view on both sides of the
   * focus.
   */
  public Scroll(int minMargin) {
    this.minMargin = minMargin;
  }

  /** Returns the first unit in view when the focus is as near the middle as the ends allow. */
  public static int centred(int focus, int shown, int length) {
    return clamp(focus - shown / 2, shown, length);
  }

  /**
   * Paints a list of {@code length} rows, with the row {@code focus} as near the middle as it can
   * be. For each row in view, {@code painter} gets a canvas of one row and the row's index.
   */
  public static void paintRows(
      Canvas canvas, int focus, int length, ObjIntConsumer<Canvas> painter) {
    int first = centred(focus, canvas.height(), length);
    for (int y = 0; y < Math.min(canvas.height(), length - first); y++) {
      painter.accept(canvas.part(0, y, canvas.width(), 1), first + y);
    }
  }

  /** Returns the first unit in view after scrolling no further than the focus needs. */
  public synchronized int reveal(int focus, int shown, int length) {
    int first = firstByShown.getOrDefault(shown, 0);
    int margin = Math.min(Math.max(minMargin, shown / 4), (shown - 1) / 2);
    first =
        focus < first || focus >= first + shown
            ? centred(focus, shown, length)
            : clamp(
                Math.min(focus - margin, Math.max(first, focus + margin + 1 - shown)),
                shown,
                length);
    firstByShown.put(shown, first);
    return first;
  }

  private static int clamp(int first, int shown, int length) {
    return Math.max(0, Math.min(first, length - shown));
  }
}
