package runut.games.congklak.tuned.opening;

import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.games.congklak.rules.Position;
import runut.games.congklak.solving.ChosenTurn;
import runut.games.congklak.solving.SowingPath;
import runut.search.Halt;

/**
 * The greedy choice in the simultaneous opening. It takes the hole that is sure to bank most before
 * the next choice, whatever the other player chooses unseen.
 */
public final class GreedyOpening {
  private GreedyOpening() {}

  /** Returns the hole with the greatest {@link #guaranteedGain}. */
  static ChosenTurn solve(Position position) {
    return best(position, null);
  }

  /**
   * Returns the same hole, and reports each trial to the path. If the search is stopped, it
   * finishes without reporting.
   */
  public static ChosenTurn solve(Position position, SowingPath path) {
    path.resetValues("banks for sure");
    path.explainWith(new GreedyOpeningNarrator(path, position.mover()));
    try {
      return best(position, path);
    } catch (Halt halt) {
      return solve(position);
    }
  }

  private static ChosenTurn best(Position position, @Nullable SowingPath watched) {
    int best = Position.NONE;
    int bestGain = Integer.MIN_VALUE;
    for (int hole : position.choices()) {
      int gain = guaranteedGain(position, hole, watched);
      if (watched != null) {
        watched.showValue(hole, Integer.toString(gain));
      }
      if (gain > bestGain) {
        bestGain = gain;
        best = hole;
      }
    }
    return new ChosenTurn(List.of(best), position.lead(position.mover()), 0, false);
  }

  /**
   * Returns the fewest seeds that a hole banks before the next choice, over all that the other
   * player may choose unseen.
   */
  public static int guaranteedGain(Position position, int hole) {
    return guaranteedGain(position, hole, null);
  }

  private static int guaranteedGain(Position position, int hole, @Nullable SowingPath watched) {
    int minGain = Integer.MAX_VALUE;
    for (List<Integer> choices : position.jointChoices(position.mover(), hole)) {
      int gain = position.gainUntil(position.unsealed().after(choices));
      if (watched != null) {
        choices.forEach(watched::choose);
        choices.forEach(choice -> watched.pop(gain));
      }
      minGain = Math.min(minGain, gain);
    }
    return minGain;
  }
}
