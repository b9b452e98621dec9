package runut.games.knight.count;

import java.util.List;
import java.util.Optional;
import runut.game.Answer;
import runut.game.Option;
import runut.game.Options;
import runut.game.cost.Forecast;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.count.exact.ExactCount;
import runut.games.knight.count.exact.SweepCost;
import runut.games.knight.count.sample.SampledCount;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.search.Internal;
import runut.search.Limits;
import runut.search.Task;

/** The {@code count} verb of the knight's tour. */
public final class Counting {
  /**
   * A count with clues is likely to be long if the free squares number at least this, and at least
   * {@link #MANY_PER_CLUE} for each clue.
   */
  private static final int MANY_FREE_SQUARES = 44;

  private static final int MANY_PER_CLUE = 8;

  private Counting() {}

  public static List<Option> options() {
    return List.of(
        Option.flag(
            "per-start",
            "Also count the tours from each square, as a heat map on a logarithmic scale. It covers"
                + " the whole board even if a tour is begun, and has 0 for a missing square"),
        Option.flag("estimate", "Estimate the count by sampling, with a confidence interval"));
  }

  /**
   * Counts the directed tours that begin with a path.
   *
   * @param path the squares visited so far, as {@code row * columns + column}; empty for all starts
   */
  public static Task<Answer> task(
      int rows, int columns, int[] path, boolean closedOnly, Options options) {
    return task(new CountQuery(new Board(rows, columns), path.clone(), closedOnly), options);
  }

  /** Counts the directed tours that go on from a position and meet its goal. */
  @Internal
  public static Task<Answer> task(Position position, Options options) {
    return task(CountQuery.of(position), options);
  }

  private static Task<Answer> task(CountQuery query, Options options) {
    boolean perStart = options.flag("per-start");
    boolean sampled = options.flag("estimate") && !(perStart ? query.from() : query).isCertain();
    return monitor ->
        sampled
            ? new SampledCount(query, monitor).run(perStart)
            : new ExactCount(query, monitor).run(perStart);
  }

  /** Returns what an exact count is likely to cost, if that is more than a few seconds. */
  @Internal
  public static Optional<Forecast> forecast(Position position, Options options, Limits limits) {
    CountQuery asked = CountQuery.of(position);
    boolean perStart = options.flag("per-start");
    CountQuery query = perStart ? asked.from() : asked;
    if (options.flag("estimate") || query.isCertain()) {
      return Optional.empty();
    }
    Options estimating = query.canSample() ? Options.of("estimate", "true") : Options.NONE;
    if (query.hasClues()) {
      int clues = query.goal.cluesAfter(query.visited());
      return query.unvisited() - clues < Math.max(MANY_FREE_SQUARES, MANY_PER_CLUE * clues)
          ? Optional.empty()
          : Optional.of(
              new Forecast(
                  "Estimated cost: a minute or so. Tours that meet clues are counted one by one,"
                      + " and it may have to give up.",
                  estimating));
    }
    // A sweep from one start has about half the states, and symmetry leaves at most a quarter of
    // the starts to sweep.
    double sweeps =
        !perStart || query.isSameFromEverySquare()
            ? 1
            : query.board.squares / (query.goal.isPlain() ? 10.0 : 2.0);
    double perThread = sweeps / limits.threads();
    return SweepCost.of(query)
        .filter(cost -> perThread * cost.coreSeconds() >= Forecast.LONG_SECONDS)
        .map(cost -> Forecast.of(perThread * cost.coreSeconds(), cost.bytes(), limits, estimating));
  }

  public static List<String> benchmarks() {
    return List.of("count knight --size 6x6", "count knight --size 7x8 --closed");
  }
}
