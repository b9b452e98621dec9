package runut.games.kanoodle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.Options;
import runut.game.Solvers;
import runut.game.Text;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;

/** Which search answers which question. */
final class KanoodleSolvers implements Solvers<Position> {
  private static final String BRUTE_FORCE = "brute-force";
  private static final String BACKTRACK = "backtrack";
  private static final String EXACT_COVER = "exact-cover";

  /** With more pieces left, the paper's backtracking takes too many steps to sit through. */
  private static final int MOST_PIECES_TO_WATCH_BACKTRACK = 6;

  @Override
  public List<Algorithm> algorithms() {
    return List.of(
        new Algorithm(
            BRUTE_FORCE,
            "Lists where each piece fits on the starting board, and tries every combination of"
                + " those places, laying each out from nothing and dropping it at an overlap or a"
                + " hole. An attempt is a placement that fits. Past six pieces it hardly ever"
                + " ends."),
        new Algorithm(
            BACKTRACK,
            "Places the pieces from L down to A, trying each orientation at each place, and goes"
                + " back one piece when none is left to try. A placement that encloses a hole of"
                + " 1x1, 1x2, 1x3, 1x5 or 2x3 is pruned at once: the hole is lit, and counted by"
                + " its kind."),
        new Algorithm(
            EXACT_COVER,
            "Always fills the cell that the fewest placements can cover, so forced moves come"
                + " first. A dead end is an empty cell that no piece left can cover. To count or"
                + " list, it skips mirror images; on the rectangle it then sweeps from the left,"
                + " and a memo hit is a state whose fillings it already knows."));
  }

  @Override
  public String showcase(Position position) {
    return position.left().size() <= MOST_PIECES_TO_WATCH_BACKTRACK ? BACKTRACK : EXACT_COVER;
  }

  private static void search(
      String algorithm, Position position, Monitor monitor, Predicate<List<Placement>> sink) {
    switch (algorithm) {
      case BRUTE_FORCE -> BruteForce.search(position, monitor, sink);
      case BACKTRACK -> Backtrack.search(position, monitor, sink);
      default -> ExactCover.search(position, monitor, sink);
    }
  }

  @Override
  public Task<Answer> solve(Position position, String algorithm, Options options) {
    return monitor -> {
      List<List<Placement>> found = new ArrayList<>();
      search(
          algorithm,
          position,
          monitor,
          filling -> {
            found.add(filling);
            return false;
          });
      if (found.isEmpty()) {
        return Outcome.impossible(whyNone(position));
      }
      String headline =
          position.isFull()
              ? "The board is full already."
              : "Filled in " + Text.count(monitor.nodes(), "attempt") + ".";
      return Outcome.solved(answer(headline, Lettering.of(position), found.get(0)));
    };
  }

  @Override
  public Optional<Listing> list(Position position, String algorithm, Options options) {
    return Optional.of(
        (monitor, sink) -> {
          String headline = Text.count(position.left().size(), "piece") + " placed.";
          Lettering lettering = Lettering.of(position);
          Consumer<List<Placement>> each =
              filling -> sink.accept(() -> answer(headline, lettering, filling));
          if (algorithm.equals(BRUTE_FORCE) || algorithm.equals(BACKTRACK)) {
            search(
                algorithm,
                position,
                monitor,
                filling -> {
                  each.accept(filling);
                  return true;
                });
          } else {
            ExactCover.list(position, monitor, each);
          }
          return whyNone(position);
        });
  }

  /** A filling covers every empty cell, so one lettering of the start serves for all in turn. */
  private static Answer answer(String headline, Lettering lettering, List<Placement> filling) {
    String[] moves = new String[filling.size()];
    for (int at = 0; at < moves.length; at++) {
      moves[at] = filling.get(at).move;
      lettering.write(filling.get(at));
    }
    List<String> line = Arrays.asList(moves);
    Map<String, Object> facts = new LinkedHashMap<>(4);
    facts.put("moves", line);
    facts.put("board", lettering.rows());
    return new Answer(headline, line, facts, null);
  }

  private static String whyNone(Position position) {
    for (Piece piece : position.left()) {
      if (position.fits(piece).isEmpty()) {
        return "piece " + piece + " fits nowhere";
      }
    }
    return "every way to place the " + position.left().size() + " pieces left was ruled out";
  }

  @Override
  public Task<Answer> count(Position position, Options options) {
    return monitor -> {
      long count = ExactCover.count(position, monitor);
      String headline =
          count == 0
              ? "There is no way to fill the " + position.board().word() + " from here."
              : "The "
                  + position.board().word()
                  + " can be filled in "
                  + Text.count(count, "way")
                  + ".";
      return Outcome.solved(Answer.of(headline).with("count", BigInteger.valueOf(count)));
    };
  }

  @Override
  public void advise(Position position, Monitor monitor, Consumer<Advice> report) {
    Adviser.advise(position, monitor, report);
  }

  @Override
  public List<String> benchmarks() {
    return List.of(
        "solve kanoodle --level 3 --seed 1 --algo brute-force",
        "solve kanoodle --level 6 --seed 1 --algo backtrack",
        "count kanoodle",
        "count kanoodle --board triangle",
        "count kanoodle --board pyramid",
        "solve kanoodle --all");
  }
}
