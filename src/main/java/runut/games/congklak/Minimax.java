package runut.games.congklak;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import runut.search.Halt;

/**
 * Iterative deepening for {@code minimax}. Looking one turn ahead is what {@link Planner} does, so
 * that comes first. Each deeper round values the turn in hand, then asks {@link AlphaBeta} for a
 * better one until there is none. Stopped at any moment, it has a whole turn to give.
 */
final class Minimax {
  /** Past this many turns, the next round goes to the end of the game. */
  private static final int LAST_HORIZON = 32;

  private final Line line;
  private final Ring ring;
  private final int lead;
  private final AlphaBeta search;
  private Plan best;

  private Minimax(Position start, Line line, Memo memo, Plan first) {
    this.line = line;
    ring = Ring.of(start);
    lead = start.lead(start.mover());
    search = new AlphaBeta(line, memo);
    best = new Plan(first.holes(), first.lead(), 1, false);
  }

  static Plan plan(Position start, Line line) {
    Plan first = Planner.plan(start, line);
    if (!first.exact()) {
      return first;
    }
    try (Memo memo = new Memo(line.monitor())) {
      Minimax minimax = new Minimax(start, line, memo, first);
      try {
        for (int turns = 2; !minimax.best.exact(); turns = deeper(turns)) {
          minimax.improve(turns);
        }
      } catch (Halt halt) {
        // The best so far is the answer.
      }
      return minimax.best;
    }
  }

  /** The mover's final lead after each hole, with best play. Throws {@link Halt}. */
  static Map<Integer, Integer> finalLeads(Position start, Line line) {
    try (Memo memo = new Memo(line.monitor())) {
      AlphaBeta search = new AlphaBeta(line, memo);
      Map<Integer, Integer> leads = new HashMap<>();
      for (int hole : start.choices()) {
        leads.put(
            hole,
            start.lead(start.mover())
                + search.valueOf(Ring.of(start), List.of(hole), Bounds.TO_THE_END));
      }
      return leads;
    }
  }

  /** Turns grow short as seeds run out, so deep rounds take longer strides. */
  private static int deeper(int turns) {
    return turns >= LAST_HORIZON ? Bounds.TO_THE_END : turns + Math.max(1, turns / 2);
  }

  private void improve(int turns) {
    String reach = turns == Bounds.TO_THE_END ? "to the end" : turns + " turns";
    line.monitor().phase("looking " + (turns == Bounds.TO_THE_END ? reach : reach + " ahead"));
    line.measure("lead, " + reach);
    List<Integer> turn = best.holes();
    int floor = -ring.seeds();
    while (true) {
      int valued = search.valueOf(ring, turn, turns);
      // Bounds from different depths can disagree. Never stepping down is what ends this loop.
      int value = Math.max(floor, valued);
      boolean proved = search.isProved() && value == valued;
      adopt(turn, value, turns, false);
      floor = search.seek(ring, turns, value + 1);
      if (floor <= value) {
        adopt(turn, value, turns, proved && search.isProved());
        return;
      }
      turn = search.found();
      adopt(turn, floor, turns, false);
    }
  }

  private void adopt(List<Integer> turn, int value, int turns, boolean exact) {
    best = new Plan(turn, lead + value, turns, exact);
    line.favour(turn);
    line.rate(best.first(), Commentary.signed(best.lead()));
  }
}
