package runut.games.congklak.tuned.opening;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import runut.game.Text;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.solving.ChosenTurn;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.search.Halt;

/**
 * Chooses a hole in the simultaneous opening, where the other player's choices make it impossible
 * to search a whole turn.
 *
 * <p>It searches both players' choices by iterative deepening, following each sequence until a hand
 * stops. There it estimates the lead as the difference of the stores plus what a short search finds
 * that the next mover can bank. Where both choose at once, the position is a matrix game, whose
 * value comes from a {@link MixedStrategy}. The search starts from the position before any unseen
 * choice, so its answer cannot depend on one.
 */
public final class OpeningSearch {
  /** The number of sowings after which {@link #estimateTurn} follows no more extra choices. */
  private static final int LOOKAHEAD_SOWINGS = 200;

  private final Position start;
  private final Seat player;
  private final SowingPath path;
  private boolean metHorizon;
  private int sowingsLeft;

  private OpeningSearch(Position position, SowingPath path) {
    start = position.unsealed();
    player = position.mover();
    this.path = path;
  }

  /**
   * Returns the likeliest hole of the best strategy, or the greedy hole if the search is stopped
   * before it has a strategy.
   */
  public static ChosenTurn solve(Position position, SowingPath path) {
    MixedStrategy best = new OpeningSearch(position, path).deepen();
    if (best == null) {
      return GreedyOpening.solve(position);
    }
    int hole = position.choices().get(best.likeliest());
    return new ChosenTurn(List.of(hole), (int) Math.round(best.lead()), 0, false);
  }

  /**
   * Returns a hole drawn at random from the best strategy, so that an opponent cannot predict it.
   */
  public static int draw(Position position, SowingPath path, Random random) {
    MixedStrategy best = new OpeningSearch(position, path).deepen();
    return best == null
        ? GreedyOpening.solve(position).first()
        : position.choices().get(best.draw(random));
  }

  /**
   * Searches ever deeper, and returns the strategy of the last iteration that finished, if any did.
   */
  private @Nullable MixedStrategy deepen() {
    MixedStrategy best = null;
    List<Integer> holes = start.choices(player);
    path.resetValues("estimated lead");
    path.explainWith(new OpeningNarrator(path));
    try {
      for (int depth = 1; best == null || metHorizon; depth++) {
        path.monitor().phase("looking " + Text.count(depth, "choice") + " ahead");
        metHorizon = false;
        path.beginPass();
        best = new MixedStrategy(leads(start, player, depth));
        for (int at = 0; at < holes.size(); at++) {
          path.showValue(
              holes.get(at), "~" + Commentary.signed((int) Math.round(best.leadWith(at))));
        }
        path.showBestTurn(List.of(holes.get(best.likeliest())));
      }
    } catch (Halt halt) {
      // An iteration that was stopped has valued only some holes, so its results are not used.
    }
    return best;
  }

  /**
   * Returns a player's leads, with a row for each of their holes and a column for each hole that
   * the other player may choose at the same time.
   */
  private double[][] leads(Position position, Seat seat, int depth) {
    List<Integer> holes = position.choices(seat);
    double[][] leads = new double[holes.size()][];
    for (int row = 0; row < leads.length; row++) {
      List<List<Integer>> jointChoices = position.jointChoices(seat, holes.get(row));
      leads[row] = new double[jointChoices.size()];
      for (int column = 0; column < jointChoices.size(); column++) {
        List<Integer> choices = jointChoices.get(column);
        choices.forEach(path::choose);
        leads[row][column] = lead(position.after(choices), seat, depth - 1);
        int estimate = (int) Math.round(leads[row][column]);
        int shown = OpeningNarrator.southsLead(seat == Seat.SOUTH ? estimate : -estimate);
        choices.forEach(hole -> path.pop(shown));
      }
    }
    return leads;
  }

  private double lead(Position position, Seat seat, int depth) {
    int sign = position.mover() == seat ? 1 : -1;
    if (!position.isOpening()) {
      sowingsLeft = LOOKAHEAD_SOWINGS;
      return position.lead(seat) + sign * estimateTurn(path.boardOf(position));
    }
    if (depth == 0) {
      metHorizon = true;
      return position.lead(seat);
    }
    if (position.bothChoose()) {
      return new MixedStrategy(leads(position, seat, depth)).lead();
    }
    double best = Double.NEGATIVE_INFINITY;
    for (double[] row : leads(position, position.mover(), depth)) {
      best = Math.max(best, row[0]);
    }
    return sign * best;
  }

  /**
   * Returns the most that a search of about {@link #LOOKAHEAD_SOWINGS} sowings finds for the mover
   * to bank in this turn.
   */
  private int estimateTurn(SolverBoard board) {
    int best = 0;
    for (int hole : path.choices(board)) {
      SolverBoard next = path.sow(board, hole);
      path.choose(hole);
      int gain =
          next.margin() + (--sowingsLeft > 0 && next.choosesAgain() ? estimateTurn(next) : 0);
      best = Math.max(best, gain);
      path.pop(OpeningNarrator.gain(gain));
    }
    return best;
  }
}
