package runut.games.peg.tuned.pagoda;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.solving.LastJump;

/**
 * A pagoda function: a way to weigh positions so that no jump raises the total. A position that
 * weighs less than a finish can never reach it. See J. D. Beasley, <i>The Ins and Outs of Peg
 * Solitaire</i>, Oxford University Press, 1985.
 *
 * <p>The classical kind gives each hole a weight, and adds up those that hold pegs. This one may
 * also weigh some regions as a whole, each by a table with a value for every pattern of its pegs.
 *
 * <p>The only way to get one is {@link #checked}, so every instance has passed the exact check.
 */
public final class Pagoda {
  /** The value of each pattern of a region, indexed as {@link Region#patternOf} says. */
  public record Table(Region region, List<Integer> values) {
    public int valueOf(long pegs) {
      return values.get(region.patternOf(pegs));
    }

    /** Returns the most by which a jump can raise the value, over all patterns that allow it. */
    private long greatestGain(Jump jump) {
      int needed = region.patternOf(jump.pegs());
      int flips = region.patternOf(jump.flips());
      if (flips == 0) {
        return 0;
      }
      long greatest = Long.MIN_VALUE;
      for (int pattern = 0; pattern < values.size(); pattern++) {
        if ((pattern & flips) == needed) {
          greatest = Math.max(greatest, (long) values.get(pattern ^ flips) - values.get(pattern));
        }
      }
      return greatest;
    }
  }

  private final int[] weights;
  private final List<Table> tables;

  private Pagoda(int[] weights, List<Table> tables) {
    this.weights = weights.clone();
    this.tables = List.copyOf(tables);
  }

  /** Returns the pagoda function with these values, or nothing if some jump can raise its total. */
  static Optional<Pagoda> checked(Board board, int[] weights, List<Table> tables) {
    for (Jump jump : board.jumps()) {
      long gain = -WholeWeights.loss(weights, jump);
      for (Table table : tables) {
        gain += table.greatestGain(jump);
      }
      if (gain > 0) {
        return Optional.empty();
      }
    }
    return Optional.of(new Pagoda(weights, tables));
  }

  /** Returns the weight of each hole. */
  public List<Integer> weights() {
    return Arrays.stream(weights).boxed().toList();
  }

  public List<Table> tables() {
    return tables;
  }

  public long total(long pegs) {
    long total = WholeWeights.total(weights, pegs);
    for (Table table : tables) {
      total += table.valueOf(pegs);
    }
    return total;
  }

  /** Returns the least total of a single peg on one of these holes. */
  public long needed(long finishes) {
    return least(LastJump.lastPegs(finishes));
  }

  /** Returns the least total among some positions. */
  public long least(List<Long> positions) {
    return positions.stream().mapToLong(this::total).min().orElseThrow();
  }

  /** Returns the greatest total among some positions. */
  public long most(List<Long> positions) {
    return positions.stream().mapToLong(this::total).max().orElseThrow();
  }

  /** Returns the greatest size of a hole's weight, whatever its sign. */
  int largestWeight() {
    return Arrays.stream(weights).map(Math::abs).max().orElse(0);
  }
}
