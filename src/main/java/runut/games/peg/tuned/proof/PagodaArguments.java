package runut.games.peg.tuned.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import runut.game.Text;
import runut.game.teaching.Proof;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.LastJump;
import runut.games.peg.tuned.pagoda.Pagoda;
import runut.games.peg.view.BoardPicture;

/** The arguments from one {@link Pagoda} function. */
final class PagodaArguments {
  private static final String ADD_UP =
      "Add up the weights of the holes with pegs, which are in brackets. ";
  private static final String ABOUT_HOLES =
      ADD_UP
          + "No jump raises the total: the hole where a peg lands never weighs more than the two"
          + " that are emptied.";
  private static final String SUMMARY =
      "the pegs can be weighed so that no jump raises the total; ";

  private PagodaArguments() {}

  /** Shows that the position weighs less than each of some finishes. */
  static Argument belowFinishes(Position position, long finishes, Pagoda pagoda) {
    Board board = position.board();
    long total = pagoda.total(position.pegs());
    long needed = pagoda.needed(finishes);
    List<Object> labels = new ArrayList<>(pagoda.weights());
    List<String> values = new ArrayList<>();
    List<Object> regions = new ArrayList<>();
    for (Pagoda.Table table : pagoda.tables()) {
      String letter = Character.toString('A' + regions.size());
      Board.holesIn(table.region().holes()).forEach(hole -> labels.set(hole, letter));
      values.add(letter + " " + table.valueOf(position.pegs()));
      Map<String, Object> region = new LinkedHashMap<>();
      region.put("holes", board.namesOf(table.region().holes()));
      region.put("values", table.values());
      regions.add(region);
    }
    String shortfall = total + ", and " + finishNeeds(board, finishes) + needed;
    Proof.Page page =
        page(
            position,
            finishes,
            labels,
            (regions.isEmpty() ? ABOUT_HOLES : aboutRegions(values)) + " You have " + shortfall,
            "You have " + total + "; the finish needs " + needed + ".");
    return new Argument("pagoda", finishes, SUMMARY + "they weigh " + shortfall, page)
        .with("total", total)
        .with("needed", needed)
        .with("weights", Wording.byHole(board, pagoda.weights()))
        .with("regions", regions);
  }

  private static String aboutRegions(List<String> values) {
    return ADD_UP
        + "Then add a value for each lettered region, which is minus the least weight that the"
        + " jumps to finish it must take from the other holes: "
        + Text.list(values, "and")
        + ". No jump raises the total; that was checked for every pattern of each region.";
  }

  private static String finishNeeds(Board board, long finishes) {
    String holes = Wording.anyOf(board, finishes);
    if (Long.bitCount(finishes) == 1) {
      return "the finish on " + holes + " needs ";
    }
    return (finishes == board.allHoles() ? "any finish" : "a finish on " + holes)
        + " needs at least ";
  }

  /**
   * Shows that the position weighs less after any first jump than the two pegs of any last jump
   * onto some finishes.
   */
  static Argument betweenEnds(Position position, long finishes, Pagoda pagoda) {
    Board board = position.board();
    long total = pagoda.most(LastJump.afterFirstJump(board, position.pegs()));
    long needed = pagoda.least(LastJump.beforeLastJump(board, finishes));
    String shortfall =
        "the next jump leaves at most "
            + total
            + ", but the two pegs of a last jump"
            + (finishes == board.allHoles() ? "" : " onto " + Wording.anyOf(board, finishes))
            + " weigh at least "
            + needed;
    Proof.Page page =
        page(
            position,
            finishes,
            pagoda.weights(),
            ABOUT_HOLES + " You have " + pagoda.total(position.pegs()) + ", and " + shortfall,
            "You keep " + total + "; a last jump needs " + needed + ".");
    return new Argument("ends", finishes, SUMMARY + shortfall, page)
        .with("total", total)
        .with("needed", needed)
        .with("weights", Wording.byHole(board, pagoda.weights()));
  }

  private static Proof.Page page(
      Position position, long finishes, List<?> labels, String reasoning, String conclusion) {
    String text = reasoning + ". " + Wording.consequence(position, finishes);
    return new Proof.Page("Weights", BoardPicture.labelled(position, labels), text, conclusion);
  }
}
