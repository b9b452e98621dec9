package runut.games.peg.tuned;

import static org.assertj.core.api.Assertions.assertThat;
import static runut.games.peg.NaiveChecks.assertDecided;
import static runut.games.peg.NaiveChecks.compute;
import static runut.games.peg.NaiveChecks.forRandomPositions;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import runut.games.peg.Positions;
import runut.games.peg.Positions.Truth;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.Symmetries;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;
import runut.testing.Runs;

class BidirectionalSearchTest {
  @Test
  void decidesAPositionAndThenItsChildren() {
    forRandomPositions(
        2,
        40,
        11,
        (position, truth) ->
            compute(
                monitor -> {
                  BidirectionalSearch bidirectional =
                      new BidirectionalSearch(position, Symmetries.of(position), monitor);
                  Stream.concat(
                          Stream.of(position),
                          position.legalJumps().stream().limit(3).map(position::after))
                      .filter(each -> each.pegCount() > 1)
                      .forEach(
                          each ->
                              assertDecided(
                                  each,
                                  Truth.of(each),
                                  bidirectional.decide(each.pegs(), Long.MAX_VALUE).outcome(each)));
                  bidirectional.release();
                  return assertThat(monitor.memory().left()).isEqualTo(monitor.limits().memory());
                }));
  }

  @Test
  void listsThePositionsOnWinningLines() {
    forRandomPositions(
        11,
        30,
        11,
        (position, truth) -> {
          if (position.pegCount() > 1) {
            long listed = compute(monitor -> countWinnable(position, monitor));
            assertThat(listed).isEqualTo(Positions.onWinningLines(position));
          }
        });
  }

  /** The search for the fewest moves goes on after such a halt, and needs the memory. */
  @Test
  void givesAllItsMemoryBackWhereverItRunsOut() {
    Position start = Positions.of("board", "triangle", "size", "6", "finish", "c5");
    long memory = 0;
    for (boolean fits = false; !fits; ) {
      memory += 48 << 10;
      Task<Boolean> task =
          monitor -> {
            try {
              return Outcome.solved(countWinnable(start, monitor) > 0);
            } catch (Halt halt) {
              return Outcome.solved(false);
            } finally {
              assertThat(monitor.memory().left()).isEqualTo(monitor.limits().memory());
            }
          };
      fits = Runs.finish(task, Runs.limits().withMemory(memory)).await().found().orElseThrow();
      assertThat(memory).isLessThan(8 << 20);
    }
  }

  private static long countWinnable(Position start, Monitor monitor) {
    BidirectionalSearch search = new BidirectionalSearch(start, Symmetries.of(start), monitor);
    try {
      BidirectionalSearch.Halves halves =
          search.winnable(start.pegs(), Long.MAX_VALUE).orElseThrow();
      long count = halves.size();
      halves.release();
      return count;
    } finally {
      search.release();
    }
  }
}
