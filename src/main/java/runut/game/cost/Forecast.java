package runut.game.cost;

import runut.game.Options;
import runut.game.Text;
import runut.search.Limits;

/**
 * What a long job is likely to cost, which the screen says before it starts the job.
 *
 * @param cost a sentence that makes plain that it is only an estimate
 * @param estimating the options that ask for a quick estimate of the answer instead, or {@link
 *     Options#NONE} if the game has no such thing
 */
public record Forecast(String cost, Options estimating) {
  /** A job that is likely to end sooner than this starts without a question. */
  public static final double LONG_SECONDS = 10;

  /**
   * Creates a forecast from a likely time and amount of memory. Both are rounded, so that they do
   * not look precise.
   */
  public static Forecast of(double seconds, double bytes, Limits limits, Options estimating) {
    String cost = "Estimated cost: about " + time(seconds) + " and " + memory(bytes) + " of memory";
    if (bytes > limits.memory()) {
      cost += ", of which it has only " + memory((double) limits.memory());
    }
    return new Forecast(cost + ".", estimating);
  }

  private static String time(double seconds) {
    if (seconds < 55) {
      return Text.count(10 * Math.max(1, Math.round(seconds / 10)), "second");
    }
    double minutes = seconds / 60;
    if (minutes < 55) {
      return Text.count(
          minutes < 10 ? Math.round(minutes) : 10 * Math.round(minutes / 10), "minute");
    }
    double hours = minutes / 60;
    return hours < 36
        ? Text.count(Math.round(hours), "hour")
        : Text.count(Math.round(hours / 24), "day");
  }

  private static String memory(double bytes) {
    double megabytes = bytes / (1 << 20);
    if (megabytes < 950) {
      long unit = megabytes < 100 ? 10 : 100;
      return unit * Math.max(1, Math.round(megabytes / unit)) + " MB";
    }
    return Text.count(Math.round(megabytes / 1024)) + " GB";
  }
}
