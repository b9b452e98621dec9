package runut.games.kanoodle.rules;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Text;

/**
 * The dates that are written on the calendars. The months fill the first two rows, six to a row,
 * and the days and any weekdays the rest, seven to a row. A date is a {@link MonthDay} on the plain
 * calendar, and a {@link LocalDate} on the one with weekdays.
 */
public final class Dates {
  /** The message for any use of the whole year but a count. */
  public static final String ALL_NEEDS_COUNT =
      "--date all goes only with count; name one day, such as --date 01-25";

  private static final int MONTHS_IN_ROW = 6;
  private static final int ROWS_OF_MONTHS = 2;
  private static final int DAYS_IN_ROW = 7;
  private static final int MAX_DAY = 31;

  /** The place of each weekday, from Monday, if the places are numbered on from the days. */
  private static final List<Integer> WEEKDAY_PLACES = List.of(33, 34, 35, 40, 41, 42, 32);

  /** In any run of this many years, every day of the year falls on every weekday. */
  private static final int YEARS_FOR_ALL_WEEKDAYS = 40;

  private Dates() {}

  /** Returns the 366 dates of a leap year, in order. */
  public static List<MonthDay> all() {
    List<MonthDay> dates = new ArrayList<>();
    for (Month month : Month.values()) {
      for (int day = 1; day <= month.maxLength(); day++) {
        dates.add(MonthDay.of(month, day));
      }
    }
    return dates;
  }

  /** Returns today's date for one of the calendars. */
  public static TemporalAccessor today(Board calendar) {
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    return calendar.named() == NamedBoard.WEEKDAYS ? today : MonthDay.from(today);
  }

  /** Returns the dates from {@code first} on, until a calendar has shown all that it can. */
  public static Stream<TemporalAccessor> from(TemporalAccessor first) {
    if (first instanceof LocalDate day) {
      return day.datesUntil(day.plusYears(YEARS_FOR_ALL_WEEKDAYS))
          .map(TemporalAccessor.class::cast);
    }
    List<TemporalAccessor> days = new ArrayList<>(all());
    Collections.rotate(days, -days.indexOf(first));
    return days.stream();
  }

  /** Reads a value of {@code --date}: {@code 01-25}, or {@code 2030-01-25} if it has a year. */
  public static TemporalAccessor parse(String typed, boolean hasYear) {
    Matcher parts =
        Pattern.compile((hasYear ? "(\\d{4})-" : "()") + "(\\d\\d?)-(\\d\\d?)").matcher(typed);
    if (!parts.matches()) {
      String form =
          hasYear
              ? "one day with its year, such as 2030-01-25, as the weekday depends on it"
              : "a month and a day, such as 01-25, or all";
      throw new BadInput("--date takes " + form + "; not " + Text.quote(typed));
    }
    Month month =
        Month.of(
            (int) Text.number("the month in --date", parts.group(2), 1, Month.values().length));
    Year year = hasYear ? Year.of(Integer.parseInt(parts.group(1))) : null;
    int days = month.length(year == null || year.isLeap());
    String what = "the day of " + nameOf(month) + " in --date";
    MonthDay date = MonthDay.of(month, (int) Text.number(what, parts.group(3), 1, days));
    return year == null ? date : year.atMonthDay(date);
  }

  /** Returns a date as {@link #parse} reads it. */
  public static String word(TemporalAccessor date) {
    return date.toString().replace("--", "");
  }

  /** Returns a date for a sentence, as in "25 January" or "Friday 25 January". */
  public static String spelled(TemporalAccessor date) {
    MonthDay day = MonthDay.from(date);
    String weekday = date instanceof LocalDate full ? nameOf(full.getDayOfWeek()) + " " : "";
    return weekday + day.getDayOfMonth() + " " + nameOf(day.getMonth());
  }

  private static String nameOf(Enum<?> monthOrWeekday) {
    return Text.capitalised(Text.word(monthOrWeekday));
  }

  /** Returns the first three letters of a month's name. Months are numbered from 1. */
  public static String shortName(int month) {
    return nameOf(Month.of(month)).substring(0, 3);
  }

  /** Returns what is written at a place of a calendar, which is "" if it has no cell there. */
  static String label(Cell place, boolean hasWeekdays) {
    if (place.row() < ROWS_OF_MONTHS) {
      return place.column() < MONTHS_IN_ROW
          ? shortName(place.row() * MONTHS_IN_ROW + place.column() + 1)
          : "";
    }
    int day = (place.row() - ROWS_OF_MONTHS) * DAYS_IN_ROW + place.column() + 1;
    if (hasWeekdays && WEEKDAY_PLACES.contains(day)) {
      return nameOf(DayOfWeek.of(WEEKDAY_PLACES.indexOf(day) + 1)).substring(0, 3);
    }
    return place.column() < DAYS_IN_ROW && day <= MAX_DAY ? Integer.toString(day) : "";
  }

  /** Returns the cells of a calendar that show a date. */
  public static CellSet cellsOf(TemporalAccessor date, Board calendar) {
    MonthDay day = MonthDay.from(date);
    int month = day.getMonthValue() - 1;
    CellSet cells =
        CellSet.of(
            calendar.at(new Cell(month % MONTHS_IN_ROW, month / MONTHS_IN_ROW)),
            calendar.at(place(day.getDayOfMonth())));
    return date instanceof LocalDate full
        ? cells.plus(
            CellSet.of(calendar.at(place(WEEKDAY_PLACES.get(full.getDayOfWeek().getValue() - 1)))))
        : cells;
  }

  private static Cell place(int day) {
    return new Cell((day - 1) % DAYS_IN_ROW, ROWS_OF_MONTHS + (day - 1) / DAYS_IN_ROW);
  }

  /** Returns the next date that exactly these cells of a calendar show, if they show one. */
  public static Optional<TemporalAccessor> shownBy(CellSet cells, Board calendar) {
    return from(today(calendar)).filter(date -> cellsOf(date, calendar).equals(cells)).findFirst();
  }
}
