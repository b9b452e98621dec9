package runut.tui;

/** The time spent on a game. */
final class Stopwatch {
  private static final long SECOND = 1_000_000_000;

  private long banked;
  private long since;
  private boolean running;

  Stopwatch(long seconds) {
    banked = seconds * SECOND;
  }

  void run() {
    if (!running) {
      since = System.nanoTime();
    }
    running = true;
  }

  void stop() {
    banked = nanos();
    running = false;
  }

  long seconds() {
    return nanos() / SECOND;
  }

  long untilNextSecond() {
    return SECOND - nanos() % SECOND;
  }

  private long nanos() {
    return banked + (running ? System.nanoTime() - since : 0);
  }

  /** 4:07, or 1:04:07. */
  String text() {
    long seconds = seconds();
    return (seconds < 3600
            ? String.valueOf(seconds / 60)
            : seconds / 3600 + ":" + twoDigits(seconds / 60 % 60))
        + ":"
        + twoDigits(seconds % 60);
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
