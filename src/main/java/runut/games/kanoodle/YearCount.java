package runut.games.kanoodle;

import java.math.BigInteger;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import runut.game.Answer;
import runut.game.Text;
import runut.games.kanoodle.rules.Dates;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.tuned.ExactCoverSolver;
import runut.games.kanoodle.view.YearHeatMap;
import runut.search.Monitor;

/** Counts the fillings of the calendar for each of the 366 dates, on all threads. */
final class YearCount {
  private YearCount() {}

  /** Returns the counts for a calendar that has no date. It may have pieces on it. */
  static Answer answer(Position calendar, Monitor monitor) {
    List<MonthDay> dates = Dates.all();
    long[] counts = new long[dates.size()];
    monitor.inParallel(
        dates.size(),
        (item, worker, workerMonitor) -> {
          workerMonitor.progress(item, dates.size());
          Position day = calendar.showing(dates.get(item));
          if (day.on(day.dateCells()).isEmpty()) {
            counts[item] = ExactCoverSolver.count(day, workerMonitor).longValueExact();
          }
        });
    Map<MonthDay, Long> byDate = new LinkedHashMap<>();
    Map<String, BigInteger> perDate = new LinkedHashMap<>();
    for (int at = 0; at < counts.length; at++) {
      byDate.put(dates.get(at), counts[at]);
      perDate.put(Dates.word(dates.get(at)), BigInteger.valueOf(counts[at]));
    }
    long total = Arrays.stream(counts).sum();
    String ways = Text.count(total, "way");
    return Answer.of("The " + dates.size() + " dates can be filled in " + ways + " in all.")
        .with("count", BigInteger.valueOf(total))
        .with("perDate", perDate)
        .withPicture(new YearHeatMap(byDate));
  }
}
