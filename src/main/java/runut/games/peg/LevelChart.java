package runut.games.peg;

import java.util.Arrays;
import runut.game.Canvas;
import runut.game.Picture;
import runut.game.Scene;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;

/**
 * The positions after each number of jumps, as figures and bars. Where the rows do not fit they are
 * folded into columns, and each bar lies behind its figures.
 */
final class LevelChart {
  private static final long UNKNOWN = -1;
  private static final int WIDEST = 76;

  private final long[] positions;
  private final long[] deadEnds;

  /** A chart of levels 0 to {@code jumps}, of which none is known yet. */
  LevelChart(int jumps, boolean withDeadEnds) {
    this(new long[jumps + 1], new long[withDeadEnds ? jumps + 1 : 0]);
    Arrays.fill(positions, UNKNOWN);
  }

  private LevelChart(long[] positions, long[] deadEnds) {
    this.positions = positions;
    this.deadEnds = deadEnds;
  }

  void set(int level, long count) {
    positions[level] = count;
  }

  void set(int level, long count, long stuck) {
    positions[level] = count;
    deadEnds[level] = stuck;
  }

  int levelsKnown() {
    int known = 0;
    for (long count : positions) {
      known += count == UNKNOWN ? 0 : 1;
    }
    return known;
  }

  Scene scene() {
    return Scene.of(picture(positions.length));
  }

  /** The first so many levels as they stand now. */
  Picture picture(int levels) {
    LevelChart copy = new LevelChart(Arrays.copyOf(positions, levels), deadEnds.clone());
    return Picture.of(copy::size, copy::paint);
  }

  private Size size(Size room) {
    int rows = Math.max(1, room.height() - 1);
    int folds = (positions.length + rows - 1) / rows;
    return new Size(
        Math.min(room.width(), WIDEST),
        Math.min(room.height(), 1 + (positions.length + folds - 1) / folds));
  }

  private void paint(Canvas canvas) {
    int rows = Math.max(1, canvas.height() - 1);
    int folds = (positions.length + rows - 1) / rows;
    int width = (canvas.width() + 2) / folds;
    for (int fold = 0; fold < folds; fold++) {
      paintFold(
          canvas.part(fold * width, 0, width - 2, canvas.height()),
          fold * rows,
          Math.min(positions.length, (fold + 1) * rows));
    }
  }

  private void paintFold(Canvas canvas, int first, int end) {
    boolean roomy = canvas.width() >= 40;
    int levelEnd = roomy ? 5 : 2;
    int deadWidth =
        deadEnds.length == 0
            ? 0
            : roomy ? 11 : 1 + Math.max(4, Text.count(largest(deadEnds)).length());
    int countEnd = roomy ? levelEnd + 15 : canvas.width() - deadWidth;
    int barStart = roomy ? countEnd + deadWidth + 2 : levelEnd + 1;
    canvas.text(0, 0, roomy ? "Jumps" : " #", Style.MUTED);
    canvas.textRight(countEnd, 0, "Positions", Style.MUTED);
    canvas.textRight(
        countEnd + deadWidth, 0, deadWidth == 0 ? "" : roomy ? "Dead ends" : "Dead", Style.MUTED);
    for (int level = first; level < end; level++) {
      int y = 1 + level - first;
      canvas.textRight(levelEnd, y, Integer.toString(level), Style.MUTED);
      if (positions[level] == UNKNOWN) {
        continue;
      }
      String figures =
          Text.padLeft(Text.count(positions[level]), countEnd - levelEnd - 1)
              + (deadWidth == 0 ? "" : Text.padLeft(Text.count(deadEnds[level]), deadWidth));
      double share = (double) positions[level] / Math.max(1, largest(positions));
      canvas.text(levelEnd + 1, y, figures, Style.PLAIN);
      if (roomy) {
        canvas.bar(barStart, y, canvas.width() - barStart, share, Style.ACCENT);
      } else {
        canvas.text(
            barStart,
            y,
            figures.substring(0, (int) Math.round(share * figures.length())),
            Style.ACCENT.inverse());
      }
    }
  }

  private static long largest(long[] counts) {
    return Arrays.stream(counts).max().orElse(0);
  }
}
