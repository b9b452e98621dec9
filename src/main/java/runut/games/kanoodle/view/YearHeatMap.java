package runut.games.kanoodle.view;

import java.time.MonthDay;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import runut.game.Canvas;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.games.kanoodle.rules.Dates;

/**
 * Shows the number of fillings of each date of the calendar. With room, it is a table of the
 * numbers on their colours. Otherwise each date is one shaded block, in a row for its month.
 */
public final class YearHeatMap implements Picture {
  private static final int MONTHS = 12;
  private static final int DAYS = 31;

  /** The width of the labels at the left, and of a column of numbers. */
  private static final int MARGIN = 4;

  private static final int NUMBER_WIDTH = 5;
  private static final int KEY_ROWS = 4;

  /**
   * The shades and the colours of the bands into which the counts are divided, from the fewest
   * fillings to the most.
   */
  private static final String SHADES = "·░▒▓█";

  private static final List<Integer> COLOURS = List.of(68, 73, 143, 215, 203);
  private static final int BLACK = 16;

  /** A way to draw the year, with the width of one date. */
  private enum Form {
    TABLE(NUMBER_WIDTH),
    WIDE_BLOCKS(2),
    BLOCKS(1);

    final int pitch;

    Form(int pitch) {
      this.pitch = pitch;
    }

    Size size() {
      return this == TABLE
          ? new Size(MARGIN + MONTHS * pitch, 1 + DAYS + KEY_ROWS)
          : new Size(MARGIN + DAYS * pitch + 1, 1 + MONTHS + KEY_ROWS);
    }
  }

  private final Map<MonthDay, Long> counts;

  /** The highest count in each band. The bands hold about as many dates each. */
  private final long[] limits;

  /** Creates the picture for the counts of all the dates, in the order of the year. */
  public YearHeatMap(Map<MonthDay, Long> counts) {
    this.counts = counts;
    long[] sorted = counts.values().stream().mapToLong(Long::longValue).sorted().toArray();
    limits =
        IntStream.rangeClosed(1, SHADES.length())
            .mapToLong(band -> sorted[band * sorted.length / SHADES.length() - 1])
            .distinct()
            .toArray();
  }

  private static Form formFor(Size room) {
    return room.largestFitting(List.of(Form.values()), Form::size);
  }

  @Override
  public Size size(Size room) {
    return formFor(room).size();
  }

  @Override
  public void paint(Canvas canvas) {
    Form form = formFor(canvas.size());
    if (form == Form.TABLE) {
      paintTable(canvas);
    } else {
      paintBlocks(canvas, form.pitch);
    }
    int y = form.size().height() - KEY_ROWS + 1;
    paintKey(canvas, y, form);
    paintExtreme(canvas, y + 1, "Most", Collections.max(counts.values()));
    paintExtreme(canvas, y + 2, "Fewest", Collections.min(counts.values()));
  }

  private void paintTable(Canvas canvas) {
    counts.forEach(
        (date, count) -> {
          int end = MARGIN + date.getMonthValue() * NUMBER_WIDTH;
          int y = date.getDayOfMonth();
          canvas.textRight(end - 1, 0, Dates.shortName(date.getMonthValue()), Style.MUTED);
          canvas.textRight(MARGIN - 1, y, Integer.toString(y), Style.MUTED);
          canvas.textRight(
              end, y, Text.padLeft(count + " ", NUMBER_WIDTH), onColour(bandOf(count)));
        });
  }

  private void paintBlocks(Canvas canvas, int pitch) {
    counts.forEach(
        (date, count) -> {
          int day = date.getDayOfMonth();
          int x = MARGIN + (day - 1) * pitch;
          if (day == 1 || day % 5 == 0) {
            canvas.text(x, 0, Integer.toString(day), Style.MUTED);
          }
          canvas.text(0, date.getMonthValue(), Dates.shortName(date.getMonthValue()), Style.MUTED);
          paintBlock(canvas, x, date.getMonthValue(), bandOf(count), pitch);
        });
  }

  private static int paintBlock(Canvas canvas, int x, int y, int band, int width) {
    return canvas.text(
        x, y, SHADES.substring(band, band + 1).repeat(width), Style.of(COLOURS.get(band)));
  }

  private static Style onColour(int band) {
    return Style.of(BLACK).on(COLOURS.get(band));
  }

  private void paintKey(Canvas canvas, int y, Form form) {
    int x = canvas.text(0, y, "Up to ", Style.PLAIN);
    for (int band = 0; band < limits.length; band++) {
      x =
          form == Form.TABLE
              ? canvas.text(x, y, " " + limits[band] + " ", onColour(band)) + 1
              : canvas.text(
                  paintBlock(canvas, x, y, band, 1), y, " " + limits[band] + " ", Style.PLAIN);
    }
  }

  private void paintExtreme(Canvas canvas, int y, String label, long count) {
    List<MonthDay> dates =
        counts.entrySet().stream()
            .filter(entry -> entry.getValue() == count)
            .map(Map.Entry::getKey)
            .toList();
    String when = dates.size() == 1 ? Dates.spelled(dates.get(0)) : dates.size() + " dates";
    canvas.text(0, y, label + ": " + count + ", on " + when, Style.PLAIN);
  }

  private int bandOf(long count) {
    int band = 0;
    while (count > limits[band]) {
      band++;
    }
    return band;
  }
}
