package runut.games.peg.tuned.pagoda;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.solving.LastJump;

/**
 * Finds pagoda functions that weigh single holes. By Farkas's lemma, one refutes a position exactly
 * when no amounts of the jumps, fractions allowed, add up to the difference between the position
 * and the finish. Its weights are the prices of that linear programme's rows.
 */
public final class PagodaProgramme {
  private final Board board;

  public PagodaProgramme(Board board) {
    this.board = board;
  }

  /**
   * Returns a pagoda function that keeps a position from the pegs {@code end}, if there is one.
   *
   * <p>The programme lets the amount of every jump be as low as -t, and minimises t. The position
   * is lost if t stays above 0. The function that this gives is an extreme ray of the cone of
   * pagoda functions, which means that it is not the sum of two unlike ones. So it tends to refute
   * many more positions than the one that it was made for.
   */
  Optional<Pagoda> refute(long pegs, long end) {
    JumpEquations equations = new JumpEquations(board.allHoles(), 0);
    LinearProgramme programme = new LinearProgramme(equations.difference(pegs, end));
    double[] everyJumpUndone = equations.emptyColumn();
    for (Jump jump : board.jumps()) {
      programme.add(0, equations.columnOf(jump));
      equations.addTo(everyJumpUndone, jump);
    }
    Arrays.setAll(everyJumpUndone, row -> -everyJumpUndone[row]);
    programme.add(1, everyJumpUndone);
    Optional<LinearProgramme.Solution> solution = programme.solve();
    if (solution.isEmpty()) {
      // No t is large enough, as when a peg stands where no jump can reach it.
      return separate(List.of(pegs), List.of(end));
    }
    return solution
        .filter(found -> found.cost() > LinearProgramme.TOLERANCE)
        .flatMap(found -> WholeWeights.inRatioOf(found.prices()))
        .flatMap(weights -> refuting(weights, List.of(pegs), List.of(end)));
  }

  /**
   * Returns one pagoda function that refutes a position for all of these finishes, if there is one.
   * Its weights are made small, so that a reader can check them.
   */
  public Optional<Pagoda> refuteSimply(long pegs, long finishes) {
    return separate(List.of(pegs), LastJump.lastPegs(finishes));
  }

  /**
   * Returns a function by which the pegs weigh less after any first jump than the two pegs of any
   * last jump onto these finishes. It finds losses that {@link #refuteSimply} misses, because a
   * game must begin and end with a legal jump, even one that wastes weight.
   */
  public Optional<Pagoda> refuteBetweenEnds(long pegs, long finishes) {
    List<Long> afterFirst = LastJump.afterFirstJump(board, pegs);
    List<Long> beforeLast = LastJump.beforeLastJump(board, finishes);
    return Long.bitCount(pegs) < 3 || afterFirst.isEmpty() || beforeLast.isEmpty()
        ? Optional.empty()
        : separate(afterFirst, beforeLast);
  }

  /** Returns a function with small weights, by which every start weighs less than every end. */
  private Optional<Pagoda> separate(List<Long> starts, List<Long> ends) {
    // The last two rows make the shares of the starts add up to one, and those of the ends too.
    JumpEquations equations = new JumpEquations(board.allHoles(), 2);
    int startRow = board.holeCount();
    double[] target = equations.emptyColumn();
    Arrays.fill(target, startRow, target.length, 1);
    LinearProgramme programme = new LinearProgramme(target);
    for (Jump jump : board.jumps()) {
      programme.add(0, equations.columnOf(jump));
    }
    for (long start : starts) {
      double[] column = equations.difference(0, start);
      column[startRow] = 1;
      programme.add(0, column);
    }
    for (long end : ends) {
      double[] column = equations.difference(end, 0);
      column[startRow + 1] = 1;
      programme.add(0, column);
    }
    programme.allowErrors(board.holeCount());
    Function<int[], Optional<Pagoda>> refuting = weights -> refuting(weights, starts, ends);
    return programme
        .solve()
        .filter(found -> found.cost() > LinearProgramme.TOLERANCE)
        .map(found -> equations.weightsOf(found.prices(), board.holeCount()))
        .flatMap(WholeWeights::inRatioOf)
        .flatMap(refuting)
        .map(pagoda -> withSmallerWeights(scaledDown(pagoda, refuting), refuting));
  }

  /** Rounds the weights at each coarser scale in turn, and returns the first that still refute. */
  private Pagoda scaledDown(Pagoda pagoda, Function<int[], Optional<Pagoda>> refuting) {
    double[] exact = pagoda.weights().stream().mapToDouble(weight -> weight).toArray();
    int largest = pagoda.largestWeight();
    for (int smaller = 1; smaller < largest; smaller++) {
      int[] weights = WholeWeights.rounded(exact, (double) smaller / largest);
      Optional<Pagoda> found = refuting.apply(repaired(weights));
      if (found.isPresent()) {
        return found.get();
      }
    }
    return pagoda;
  }

  /** Raises the weight of the hole that a jump passes over, wherever that jump would gain. */
  private int[] repaired(int[] weights) {
    for (int pass = 0; pass < board.rows() + board.columns(); pass++) {
      for (Jump jump : board.jumps()) {
        weights[jump.over()] -= (int) Math.min(0, WholeWeights.loss(weights, jump));
      }
    }
    return weights;
  }

  /** Moves weights towards 0 one step at a time, for as long as the function still refutes. */
  private Pagoda withSmallerWeights(Pagoda pagoda, Function<int[], Optional<Pagoda>> refuting) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int hole = 0; hole < board.holeCount(); hole++) {
        int[] weights = WholeWeights.arrayOf(pagoda.weights());
        int step = Integer.signum(weights[hole]);
        weights[hole] -= step;
        Optional<Pagoda> smaller = refuting.apply(weights);
        if (step != 0 && smaller.isPresent()) {
          pagoda = smaller.get();
          changed = true;
        }
      }
    }
    return pagoda;
  }

  private Optional<Pagoda> refuting(int[] weights, List<Long> starts, List<Long> ends) {
    return Pagoda.checked(board, weights, List.of())
        .filter(pagoda -> pagoda.most(starts) < pagoda.least(ends));
  }
}
