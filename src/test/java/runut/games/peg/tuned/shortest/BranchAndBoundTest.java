package runut.games.peg.tuned.shortest;

import static org.assertj.core.api.Assertions.assertThat;
import static runut.games.peg.NaiveChecks.compute;
import static runut.games.peg.NaiveChecks.forRandomPositions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import runut.games.peg.Positions;
import runut.games.peg.Positions.Truth;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.PositionClass;

class BranchAndBoundTest {
  /** Returns a win that avoids chains where it can, so that there is something to shorten. */
  private static List<Jump> clumsyWin(Position start) {
    List<Jump> line = new ArrayList<>();
    while (!start.after(line).isWon()) {
      Position at = start.after(line);
      int landed = line.isEmpty() ? -1 : line.get(line.size() - 1).to();
      line.add(
          at.legalJumps().stream()
              .sorted(Comparator.comparing(jump -> jump.from() == landed))
              .filter(jump -> Truth.of(at.after(jump)).wins() > 0)
              .findFirst()
              .orElseThrow());
    }
    return line;
  }

  @Test
  void theBoundsCloseInOnTheFewestMovesEvenFromTheNarrowestLayers() {
    forRandomPositions(
        9,
        50,
        12,
        (position, truth) -> {
          if (truth.wins() == 0 || position.isWon()) {
            return;
          }
          Position start = PositionClass.narrowed(position);
          List<Jump> line =
              compute(
                  monitor -> {
                    BranchAndBound search =
                        new BranchAndBound(start, clumsyWin(start), pegs -> 0, monitor);
                    for (long width = 1; !search.isProved(); width *= 4) {
                      search.improve(width, pegs -> true);
                      assertThat(search.lowerBound()).isLessThanOrEqualTo(truth.fewestMoves());
                    }
                    assertThat(monitor.memory().left()).isEqualTo(monitor.limits().memory());
                    return search.best();
                  });
          assertThat(Positions.play(position, Jump.chainsOf(line)).isWon()).isTrue();
          assertThat(Jump.chainsOf(line)).hasSize(truth.fewestMoves());
        });
  }

  @Test
  void theBoundNeverExceedsTheMovesNeeded() {
    forRandomPositions(
        10,
        150,
        10,
        (position, truth) -> {
          MoveBound bound = new MoveBound(position);
          assertThat(bound.isInfinite(position.pegs()) && truth.wins() > 0).isFalse();
          int atRest = bound.atRest(position.pegs());
          assertThat(atRest).isLessThanOrEqualTo(truth.fewestMoves());
          if (truth.wins() > 0 && !position.isWon() && atRest == truth.fewestMoves()) {
            for (long rest = truth.firstMovers(); rest != 0; rest &= rest - 1) {
              assertThat(bound.fallsByContinuing(position.pegs(), Long.lowestOneBit(rest), atRest))
                  .isTrue();
            }
          }
        });
  }

  @Test
  void theEnglishCentreGameNeedsEightMovesFromCornersAndFourFromSquares() {
    Position start = Positions.of("finish", "d4");
    assertThat(new MoveBound(start).atRest(start.pegs())).isEqualTo(12);
  }

  @Test
  void theDiamondsCornersCannotSpareTheirNeighbours() {
    Position start = Positions.of("board", "diamond", "vacate", "e3");
    MoveBound bound = new MoveBound(start);
    assertThat(bound.isInfinite(Positions.play(start, List.of("e1-e3")).pegs())).isFalse();
    assertThat(bound.isInfinite(Positions.play(start, List.of("e5-e3")).pegs())).isTrue();
  }

  @Test
  void aFullSquareBoardIsTiledByItsRegions() {
    MersonRegions regions = new MersonRegions(Positions.rectangle(8, 8));
    assertThat(Long.bitCount(regions.corners)).isEqualTo(4);
    assertThat(regions.countFull(-1L)).as("12 pairs and 9 squares").isEqualTo(21);
  }
}
