package runut.store;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import runut.game.History;
import runut.game.Text;

/**
 * The name of an autosave's file, such as {@code peg-2026-03-01-174502118-9c41d2e0-over.json}. The
 * time of play is kept here because a copy of the folder has new file times, and because older
 * releases refuse a save with a key that they do not know.
 *
 * @param played when the game last changed, in milliseconds since 1970; it is written in UTC
 * @param writer eight hexadecimal digits that stand for one game on one screen
 */
record AutosaveName(String game, long played, String writer, Progress progress) {
  private static final long DAY = Duration.ofDays(1).toMillis();

  /** The first release wrote the same names without the time of day and the progress. */
  private static final Pattern FORM =
      Pattern.compile(
          "(.+)-(\\d{4})-(\\d\\d)-(\\d\\d)(?:-(\\d{9}))?-([0-9a-f]{8})(-over|-unplayed)?\\.json");

  /** How far a game has come. An unfinished game is never removed without asking. */
  enum Progress {
    UNFINISHED(""),
    OVER("-over"),
    /** The game has no moves, and can be recreated from its options or its file. */
    UNPLAYED("-unplayed");

    private final String suffix;

    Progress(String suffix) {
      this.suffix = suffix;
    }

    static <P> Progress of(History<P> history) {
      return history.game().rules().status(history.position()).isOver() ? OVER : UNFINISHED;
    }
  }

  /** Reads a name that holds the time of play. */
  static Optional<AutosaveName> parse(String fileName) {
    Matcher parts = FORM.matcher(fileName);
    if (!parts.matches() || parts.group(5) == null) {
      return Optional.empty();
    }
    int time = Integer.parseInt(parts.group(5));
    long millis = time / 10_000_000 * 3_600_000L + time / 100_000 % 100 * 60_000L + time % 100_000;
    String suffix = parts.group(7);
    Progress progress =
        suffix == null
            ? Progress.UNFINISHED
            : suffix.equals(Progress.OVER.suffix) ? Progress.OVER : Progress.UNPLAYED;
    return dayOf(parts)
        .map(day -> new AutosaveName(parts.group(1), day + millis, parts.group(6), progress));
  }

  /**
   * Reads a name from release 1.0.0, which holds only the day on which the game was opened. The
   * time of play is taken to be {@code modified}, unless that is so much later that the file must
   * be a copy.
   */
  static Optional<AutosaveName> parseUntimed(String fileName, Instant modified) {
    Matcher parts = FORM.matcher(fileName);
    if (!parts.matches() || parts.group(5) != null) {
      return Optional.empty();
    }
    return dayOf(parts)
        .map(day -> Math.min(modified.toEpochMilli(), day + 2 * DAY))
        .map(time -> new AutosaveName(parts.group(1), time, parts.group(6), Progress.UNFINISHED));
  }

  private static Optional<Long> dayOf(Matcher parts) {
    try {
      LocalDate date =
          LocalDate.of(
              Integer.parseInt(parts.group(2)),
              Integer.parseInt(parts.group(3)),
              Integer.parseInt(parts.group(4)));
      return Optional.of(date.toEpochDay() * DAY);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  Instant time() {
    return Instant.ofEpochMilli(played);
  }

  AutosaveName with(Progress other) {
    return new AutosaveName(game, played, writer, other);
  }

  String fileName() {
    LocalTime time = LocalTime.ofNanoOfDay(Math.floorMod(played, DAY) * 1_000_000);
    long digits =
        time.getHour() * 10_000_000L + time.getMinute() * 100_000L + Math.floorMod(played, 60_000);
    return String.join(
            "-",
            game,
            LocalDate.ofEpochDay(Math.floorDiv(played, DAY)).toString(),
            Text.padLeft(Long.toString(digits), 9).replace(' ', '0'),
            writer)
        + progress.suffix
        + Shelf.EXTENSION;
  }
}
