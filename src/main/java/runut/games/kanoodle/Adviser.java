package runut.games.kanoodle;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import runut.game.Advice;
import runut.game.Text;
import runut.game.teaching.Proof;
import runut.game.teaching.Strategy;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.KanoodleRules;
import runut.games.kanoodle.rules.Mismatch;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.tuned.ExactCoverSolver;
import runut.search.Monitor;

/**
 * Gives hints and analysis. It says whether the board can still be filled and in how many ways, or
 * else which pieces to lift.
 */
final class Adviser {
  /**
   * The most pieces left for which the fillings are counted before the hint is reported. With more,
   * the count may take a while.
   */
  private static final int MAX_PIECES_TO_COUNT_FIRST = 9;

  private Adviser() {}

  static void advise(Position position, Monitor monitor, Consumer<Advice> report) {
    if (position.isFull()) {
      report.accept(Advice.of(Advice.Verdict.WINNABLE, "The board is full.", null));
      return;
    }
    Refutation refutation = new Refutation(position, monitor);
    Optional<List<Placement>> filling =
        KanoodleAlgorithm.EXACT_COVER.first(position, Strategy.USUAL, monitor, refutation);
    if (filling.isEmpty()) {
      Proof proof = refutation.proof();
      report.accept(lost("It cannot be finished like this.", null, proof));
      report.accept(adviseLostGame(position, proof, monitor));
      return;
    }
    // The search starts at the cell with the fewest choices, so its first placement is the hint
    // that a player can most easily understand.
    String hint = filling.get().get(0).move();
    if (position.left().size() > MAX_PIECES_TO_COUNT_FIRST) {
      report.accept(Advice.of(Advice.Verdict.WINNABLE, "It can be finished.", hint));
    }
    String text = "It can be finished in " + ways(ExactCoverSolver.count(position, monitor)) + ".";
    if (position.left().size() > MAX_PIECES_TO_COUNT_FIRST) {
      report.accept(Advice.of(Advice.Verdict.WINNABLE, text, hint));
    }
    report.accept(judgePlacements(position, text, hint, monitor));
  }

  /** Puts a number of fillings into words, as in "2 ways". */
  static String ways(BigInteger count) {
    return Text.count(count) + (count.equals(BigInteger.ONE) ? " way" : " ways");
  }

  /** A placement that fits is good if some filling uses it, and bad otherwise. */
  private static Advice judgePlacements(
      Position position, String text, String hint, Monitor monitor) {
    boolean[] used = new boolean[position.kit().placementCount()];
    ExactCoverSolver.listTilings(
        position,
        monitor,
        tiling -> {
          for (Placement placement : tiling) {
            used[placement.index] = true;
          }
        });
    // Where one piece can go, so can any other of its shape.
    Set<CellSet> usedCells =
        position.fits().stream()
            .filter(fit -> used[fit.index])
            .map(fit -> fit.cells)
            .collect(Collectors.toSet());
    Set<String> good = new HashSet<>();
    Set<String> bad = new HashSet<>();
    for (Placement placement : position.fits()) {
      (usedCells.contains(placement.cells) ? good : bad).add(placement.move());
    }
    return new Advice(Advice.Verdict.WINNABLE, text, hint, good, bad);
  }

  /**
   * Names the fewest pieces that must be lifted before the board can be filled. Fixed pieces are
   * named only if they are themselves at fault, as when a position was copied from the toy along
   * with its owner's mistakes.
   */
  private static Advice adviseLostGame(Position position, Proof proof, Monitor monitor) {
    Optional<List<Piece>> lift =
        FewestLifts.find(position.fixing(position.fixed()), position.own(), monitor);
    if (lift.isPresent()) {
      return lost(
          "It cannot be finished like this: lift " + Piece.listed(lift.get()) + ".",
          KanoodleRules.lift(lift.get().get(0)),
          proof);
    }
    Position blank = position.fixing(List.of());
    Optional<List<Piece>> remove = FewestLifts.find(blank, position.fixed(), monitor);
    if (remove.isPresent()) {
      String pieces = Piece.listed(remove.get());
      String text =
          "The fixed pieces allow no filling; without " + pieces + " they would (e edits).";
      return lost(text, null, proof);
    }
    String why = Mismatch.of(blank).map(reason -> ": " + reason).orElse(" in any way");
    return lost("These pieces cannot fill this board" + why + ".", null, proof);
  }

  private static Advice lost(String text, @Nullable String hint, Proof proof) {
    return new Advice(Advice.Verdict.LOST, text, hint, Set.of(), Set.of(), proof);
  }
}
