package runut.games.peg.tuned.pagoda;

import java.util.ArrayList;
import java.util.List;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;

/**
 * A proof by cases that no whole numbers of the jumps add up to a win. Each case limits how often
 * some jumps are made, and has weights under which those numbers cannot give the right total.
 */
public sealed interface BranchTree {
  /** Two cases: a jump is made at most {@code times} times, or more often. */
  record Split(Jump jump, int times, BranchTree atMost, BranchTree more) implements BranchTree {}

  /** One case, with a weight for each hole. */
  record Leaf(List<Integer> weights) implements BranchTree {}

  /**
   * What a leaf proves. The jumps of a win lower the total of the weights by exactly the difference
   * between the position and the finish, and within the limits they lower it by at least {@code
   * leastLoss}.
   */
  record Case(JumpLimits limits, List<Integer> weights, long leastLoss) {
    public long total(long pegs) {
      return WholeWeights.total(WholeWeights.arrayOf(weights), pegs);
    }

    /** Returns the total that a position must have to reach a finish in this case. */
    public long needed(long end) {
      return total(end) + leastLoss;
    }
  }

  /**
   * Returns what each leaf proves about the games within some limits, computed exactly. An
   * unlimited jump counts as made {@link Integer#MAX_VALUE} times at most, which is true of every
   * game. If such a jump raises a leaf's total, the least loss is so low that the leaf refutes
   * nothing.
   */
  default List<Case> cases(Board board, JumpLimits limits) {
    if (this instanceof Split split) {
      List<Case> both = new ArrayList<>();
      both.addAll(split.atMost.cases(board, limits.atMost(split.jump, split.times)));
      both.addAll(split.more.cases(board, limits.atLeast(split.jump, split.times + 1)));
      return both;
    }
    List<Integer> weights = ((Leaf) this).weights;
    int[] array = WholeWeights.arrayOf(weights);
    long leastLoss = 0;
    for (Jump jump : board.jumps()) {
      long loss = WholeWeights.loss(array, jump);
      leastLoss += loss * (loss < 0 ? limits.most(jump) : limits.least(jump));
    }
    return List.of(new Case(limits, weights, leastLoss));
  }

  /** Checks exactly that no game within the limits leads from the pegs to the finish. */
  default boolean refutes(Board board, long pegs, long end, JumpLimits limits) {
    return cases(board, limits).stream().allMatch(one -> one.total(pegs) < one.needed(end));
  }
}
