package runut.games.congklak.tuned;

import static runut.games.congklak.solving.ChosenTurn.TO_THE_END;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import runut.games.congklak.paper.BestTurnDp;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.Position;
import runut.games.congklak.solving.ChosenTurn;
import runut.games.congklak.solving.SowingPath;
import runut.search.Halt;

/**
 * The solver behind {@code --algo minimax}, which searches by iterative deepening. {@link
 * BestTurnDp} does the first iteration, which looks one turn ahead. Each later iteration finds the
 * value of the best turn so far, and then asks {@link Mtdf} for a better turn until there is none.
 * The solver therefore has a whole turn to answer with whenever it is stopped.
 */
public final class Minimax {
  /**
   * The depth in turns after which the next iteration may go to the end of the game. It does so
   * once the depth is also at least a quarter of the number of seeds.
   */
  private static final int LAST_HORIZON = 13;

  private final SowingPath path;
  private final int seeds;
  private final int lead;
  private final Mtdf search;
  private ChosenTurn best;

  /** The best turn at the moment before other threads could join in, or null until then. */
  private @Nullable List<Integer> bestBeforeThreads;

  private Minimax(Position start, SowingPath path, Mtdf search, ChosenTurn dpTurn) {
    this.path = path;
    this.search = search;
    seeds = start.seedsInPlay();
    lead = start.lead(start.mover());
    best = new ChosenTurn(dpTurn.holes(), dpTurn.lead(), 1, false);
  }

  /** Returns the turn with the best final lead, or the best so far if the search is stopped. */
  public static ChosenTurn solve(Position start, SowingPath path) {
    ChosenTurn dpTurn = BestTurnDp.solve(start, path);
    if (!dpTurn.exact()) {
      return dpTurn;
    }
    try (Mtdf search = new Mtdf(path.boardOf(start), path)) {
      Minimax minimax = new Minimax(start, path, search, dpTurn);
      try {
        minimax.deepen(() -> {});
        minimax.chooseAmongEquals();
      } catch (Halt halt) {
        // The best so far is the answer.
      }
      return minimax.best;
    }
  }

  /**
   * The best turn, compared with a turn that was played.
   *
   * @param playedLead the lead after the turn that was played, by a search of the same depth
   * @param exact whether both leads are proved
   */
  public record Comparison(ChosenTurn best, int playedLead, boolean exact) {}

  /** Compares a whole turn with the best, at the greatest depth that both searches complete. */
  public static Comparison compare(Position start, List<Integer> played, SowingPath path) {
    ChosenTurn dpTurn = BestTurnDp.solve(start, path);
    Comparison[] latest = {new Comparison(dpTurn, start.after(played).lead(start.mover()), false)};
    if (dpTurn.exact()) {
      try (Mtdf search = new Mtdf(path.boardOf(start), path)) {
        Minimax minimax = new Minimax(start, path, search, dpTurn);
        minimax.deepen(() -> latest[0] = minimax.comparedWith(played));
      } catch (Halt halt) {
        // The latest comparison is the answer.
      }
    }
    return latest[0];
  }

  private Comparison comparedWith(List<Integer> played) {
    int value =
        search.valueOf(played, best.exact() ? TO_THE_END : best.turns(), best.lead() - lead);
    return new Comparison(best, lead + value, best.exact() && search.isProved());
  }

  /**
   * Returns the mover's final lead after each hole, if both then play best. Throws {@link Halt} if
   * the search is stopped.
   */
  public static Map<Integer, Integer> finalLeads(Position start, SowingPath path) {
    try (Mtdf search = new Mtdf(path.boardOf(start), path)) {
      Map<Integer, Integer> leads = new HashMap<>();
      for (int hole : start.choices()) {
        if (search.isLarge()) {
          search.prepareForLargeSearch(TO_THE_END);
        }
        leads.put(hole, start.lead(start.mover()) + search.valueOf(List.of(hole), TO_THE_END, 0));
      }
      return leads;
    }
  }

  private void deepen(Runnable afterEachIteration) {
    for (int turns = 2; !best.exact(); turns = nextDepth(turns)) {
      if (search.isLarge()) {
        bestBeforeThreads = bestBeforeThreads == null ? best.holes() : bestBeforeThreads;
        search.prepareForLargeSearch(turns);
      }
      searchToDepth(turns);
      afterEachIteration.run();
    }
  }

  /**
   * Threads race, so any of several equally good turns may be found first. This replaces it with
   * one that is the same for any number of threads.
   */
  private void chooseAmongEquals() {
    if (bestBeforeThreads != null && !bestBeforeThreads.equals(best.holes())) {
      int value = best.lead() - lead;
      setBest(search.firstBestTurn(value, bestBeforeThreads), value, best.turns(), true);
    }
  }

  /**
   * Returns the next iteration's depth. Late turns are short, so the depth grows by half each time.
   */
  private int nextDepth(int turns) {
    return turns >= Math.max(LAST_HORIZON, seeds / 4) || search.isReadyForProof()
        ? TO_THE_END
        : turns + Math.max(1, turns / 2);
  }

  private void searchToDepth(int turns) {
    String depthText = turns == TO_THE_END ? "to the end" : turns + " turns";
    path.monitor().phase("looking " + (turns == TO_THE_END ? depthText : depthText + " ahead"));
    path.resetValues("lead, " + depthText);
    List<Integer> turn = best.holes();
    int lowerBound = -seeds;
    while (true) {
      int searchedValue = search.valueOf(turn, turns, best.lead() - lead);
      // The table holds bounds from different depths, which can disagree. The value is never
      // allowed to fall, so that this loop is sure to end.
      int value = Math.max(lowerBound, searchedValue);
      boolean proved = search.isProved() && value == searchedValue;
      setBest(turn, value, turns, false);
      lowerBound = search.searchForTurn(turns, value + 1);
      if (lowerBound <= value) {
        setBest(turn, value, turns, proved && search.isProved());
        return;
      }
      turn = search.foundTurn();
      setBest(turn, lowerBound, turns, false);
    }
  }

  private void setBest(List<Integer> turn, int value, int turns, boolean exact) {
    best = new ChosenTurn(turn, lead + value, turns, exact);
    path.showBestTurn(turn);
    path.showValue(best.first(), Commentary.signed(best.lead()));
  }
}
