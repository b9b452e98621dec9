package runut.games.knight.count.sample;

import java.util.Arrays;
import java.util.SplittableRandom;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.rules.Board;
import runut.games.knight.solving.GapSearch;
import runut.games.knight.solving.Numbering;
import runut.search.Monitor;
import runut.search.Throttle;

/**
 * Estimates the tours that meet a query's clues. It uses the method of {@link ParticleFilter}, but
 * each sample fills the gaps of a {@link Numbering} one square at a time. As in Warnsdorff's rule,
 * it prefers squares that have few ways left.
 */
final class ClueSampler implements Sampler {
  /** The time that filling one square takes, measured in steps of a {@link ParticleFilter}. */
  private static final int STEPS_PER_SQUARE = 4;

  private final Board board;
  private final Numbering given;

  ClueSampler(CountQuery query, Monitor monitor) {
    board = query.board;
    Throttle throttle = new Throttle(monitor, GapSearch.NODES_BETWEEN_REPORTS);
    given = new Numbering(query.goal, query.path(), throttle);
  }

  @Override
  public int steps() {
    return STEPS_PER_SQUARE * Math.max(1, given.freeSquares());
  }

  @Override
  public long bytes(int size) {
    return size * Numbering.bytes(board);
  }

  @Override
  public double logTours(int size, long seed, Monitor monitor) {
    SplittableRandom random = new SplittableRandom(seed);
    Throttle throttle = new Throttle(monitor, GapSearch.NODES_BETWEEN_REPORTS);
    Numbering[] samples = new Numbering[size];
    Arrays.setAll(samples, sample -> given.copy());
    Population population =
        new Population(size, random, (from, to) -> samples[to] = samples[from].copy());
    double log = given.isHopeless() ? Double.NEGATIVE_INFINITY : 0;
    for (int filled = 0; filled < given.freeSquares() && log > Double.NEGATIVE_INFINITY; filled++) {
      log += population.advance(sample -> advance(samples[sample], random), throttle);
    }
    throttle.flush();
    return log;
  }

  /** Fills one square of a sample, and returns the factor by which its weight changes. */
  private double advance(Numbering sample, SplittableRandom random) {
    int side = sample.tightestSide();
    int from = sample.anchor(side);
    int chosen = Board.NONE;
    double total = 0;
    for (int rest = sample.moves(side); rest != 0; rest &= rest - 1) {
      int square = board.step(from, Board.firstOf(rest));
      double odds = odds(sample, square);
      total += odds;
      chosen = random.nextDouble() * total < odds ? square : chosen;
    }
    if (chosen == Board.NONE) {
      return 0;
    }
    double factor = total / odds(sample, chosen);
    sample.fill(side, chosen);
    return sample.isHopeless() ? 0 : factor;
  }

  private static double odds(Numbering sample, int square) {
    return 1.0 / Math.max(1, sample.ways(square) - 1);
  }
}
