package runut.games.peg;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.Options;
import runut.game.Solvers;
import runut.game.Text;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;

/** Which search answers which question. */
final class PegSolvers implements Solvers<Position> {
  @Override
  public List<Algorithm> algorithms() {
    return List.of(
        new Algorithm(
            "backtrack",
            "Makes the first legal jump and searches on. At a dead end, where no peg can jump, it"
                + " takes the last jump back and tries the next."),
        new Algorithm(
            "memo",
            "Backtracking that remembers each position from which it failed, with its rotations and"
                + " reflections. Meeting one again is a memo hit, and that branch is pruned."));
  }

  @Override
  public String showcase(Position position) {
    return "memo";
  }

  @Override
  public Task<Answer> solve(Position position, String algorithm, Options options) {
    return monitor ->
        algorithm.equals("backtrack")
            ? Backtrack.solve(position, monitor)
            : Memo.solve(position, monitor);
  }

  /** Carries the number of ways to reach each position forward, a jump at a time. */
  @Override
  public Task<Answer> count(Position position, Options options) {
    return monitor -> {
      Symmetries symmetries = new Symmetries(position);
      Map<Long, BigInteger> level = Map.of(position.pegs(), BigInteger.ONE);
      for (int left = position.pegCount(); left > 1; left--) {
        Map<Long, BigInteger> next = new HashMap<>();
        level.forEach(
            (pegs, ways) -> {
              position
                  .withPegs(pegs)
                  .legalJumps()
                  .forEach(
                      jump ->
                          next.merge(symmetries.least(pegs ^ jump.flips()), ways, BigInteger::add));
              monitor.work(1);
            });
        level = next;
      }
      BigInteger count =
          level.entrySet().stream()
              .filter(last -> position.withPegs(last.getKey()).isWon())
              .map(Map.Entry::getValue)
              .reduce(BigInteger.ZERO, BigInteger::add);
      return Outcome.solved(
          Answer.of("Winning sequences of jumps: " + Text.count(count) + ".").with("count", count));
    };
  }

  @Override
  public void advise(Position position, Monitor monitor, Consumer<Advice> report) {
    report.accept(
        Memo.solve(position, monitor)
            .found()
            .map(
                win ->
                    Advice.of(
                        Advice.Verdict.WINNABLE,
                        "This game can be won.",
                        win.line().stream().findFirst().orElse(null)))
            .orElse(Advice.of(Advice.Verdict.LOST, "This game can no longer be won.", null)));
  }

  @Override
  public List<String> benchmarks() {
    return List.of("solve peg --algo backtrack", "solve peg --algo memo");
  }
}
