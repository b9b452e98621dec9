package runut.games.peg;

import static org.assertj.core.api.Assertions.assertThat;
import static runut.games.peg.NaiveChecks.assertDecided;
import static runut.games.peg.NaiveChecks.compute;
import static runut.games.peg.NaiveChecks.forRandomPositions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.Options;
import runut.games.peg.Positions.Truth;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.Symmetries;
import runut.search.Outcome;
import runut.testing.Runs;

/** The tuned solvers against a naive one, on seeded random boards, positions and goals. */
class AgainstNaiveTest {
  private final PegSolvers solvers = new PegSolvers();

  @Test
  void everyEntrantDecidesAlike() {
    forRandomPositions(
        1,
        40,
        9,
        (position, truth) ->
            solvers
                .entrants(position)
                .forEach(entrant -> assertDecided(position, truth, Runs.run(entrant.task()))));
  }

  @Test
  void bestLeavesTheFewestPegs() {
    forRandomPositions(
        4,
        40,
        11,
        (position, truth) -> {
          Position end =
              Positions.play(
                  position,
                  Runs.run(solvers.solve(position, "auto", Options.of("best", "true")))
                      .found()
                      .orElseThrow()
                      .line());
          assertThat(end.pegCount()).isEqualTo(truth.fewestPegs());
          assertThat(end.isWon()).isEqualTo(truth.wins() > 0);
        });
  }

  @Test
  void shortestTakesTheFewestMoves() {
    forRandomPositions(
        5,
        50,
        11,
        (position, truth) -> {
          Outcome<Answer> outcome =
              Runs.run(solvers.solve(position, "auto", Options.of("shortest", "true")));
          assertDecided(position, truth, outcome);
          outcome
              .found()
              .ifPresent(answer -> assertThat(answer.line()).hasSize(truth.fewestMoves()));
        });
  }

  @Test
  void theListHasEveryWinOnce() {
    forRandomPositions(
        6,
        30,
        8,
        (position, truth) -> {
          for (String algorithm : List.of("auto", "memo", "backtrack")) {
            List<List<String>> wins = new ArrayList<>();
            compute(
                monitor ->
                    solvers
                        .list(position, algorithm, Options.NONE)
                        .orElseThrow()
                        .run(monitor, win -> wins.add(win.get().line())));
            assertThat(new HashSet<>(wins))
                .hasSameSizeAs(wins)
                .hasSize((int) truth.wins())
                .allMatch(line -> Positions.play(position, line).isWon());
          }
        });
  }

  @Test
  void theCoachMarksEveryJumpRightlyAndNeverTakesAMarkBack() {
    forRandomPositions(
        7,
        40,
        10,
        (position, truth) -> {
          List<Advice> reports = new ArrayList<>();
          compute(
              monitor -> {
                solvers.advise(position, monitor, reports::add);
                return reports;
              });
          Map<Long, Truth> known = new HashMap<>();
          Map<Boolean, Set<String>> wins =
              position.legalJumps().stream()
                  .collect(
                      Collectors.partitioningBy(
                          jump -> Truth.of(position.after(jump), known).wins() > 0,
                          Collectors.mapping(Jump::name, Collectors.toSet())));
          Advice last = reports.get(reports.size() - 1);
          assertThat(last.verdict())
              .isEqualTo(truth.wins() > 0 ? Advice.Verdict.WINNABLE : Advice.Verdict.LOST);
          assertThat(last.good()).isEqualTo(wins.get(true));
          assertThat(last.bad()).isEqualTo(wins.get(false));
          assertThat(reports)
              .allMatch(
                  advice ->
                      last.good().containsAll(advice.good())
                          && last.bad().containsAll(advice.bad()));
          if (!last.good().isEmpty()) {
            assertThat(last.hint()).isIn(last.good());
          }
        });
  }

  @Test
  void layersHoldEachPositionOnceUpToSymmetry() {
    forRandomPositions(
        8,
        30,
        11,
        (position, truth) -> {
          Symmetries symmetries = Symmetries.of(position);
          List<BigInteger> sizes = new ArrayList<>();
          List<BigInteger> deadEnds = new ArrayList<>();
          for (Set<Long> layer = Set.of(position.pegs()); !layer.isEmpty(); ) {
            sizes.add(BigInteger.valueOf(layer.size()));
            deadEnds.add(
                BigInteger.valueOf(
                    layer.stream()
                        .filter(pegs -> position.withPegs(pegs).legalJumps().isEmpty())
                        .count()));
            layer =
                layer.stream()
                    .flatMap(
                        pegs ->
                            position.withPegs(pegs).legalJumps().stream()
                                .map(jump -> symmetries.canonical(pegs ^ jump.flips())))
                    .collect(Collectors.toSet());
          }
          assertThat(
                  Runs.run(solvers.count(position, Options.of("levels", "true")))
                      .found()
                      .orElseThrow()
                      .facts())
              .containsEntry("positions", sizes)
              .containsEntry("deadEnds", deadEnds);
        });
  }
}
