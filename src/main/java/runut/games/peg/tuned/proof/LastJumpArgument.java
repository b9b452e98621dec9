package runut.games.peg.tuned.proof;

import java.util.List;
import runut.game.teaching.Proof;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.LastJump;
import runut.games.peg.view.BoardPicture;
import runut.search.Step;

/** Rules out the finishes that {@link LastJump} reduces to others, which are ruled out already. */
final class LastJumpArgument {
  private LastJumpArgument() {}

  static Argument of(Position position, long finishes) {
    String summary = "no last jump can land on " + Wording.anyOf(position.board(), finishes);
    return new Argument("lastJump", finishes, summary, pageOf(position, finishes));
  }

  private static Proof.Page pageOf(Position position, long finishes) {
    Board board = position.board();
    for (int finish : Board.holesIn(finishes)) {
      List<Jump> jumps = LastJump.jumpsTo(board, finish);
      if (!jumps.isEmpty()) {
        return pageWith(jumps.get(0), position, finishes);
      }
    }
    String conclusion = "No jump lands on " + Wording.anyOf(board, finishes) + ".";
    return page(position, conclusion + " " + Wording.consequence(position, finishes), conclusion);
  }

  private static Proof.Page pageWith(Jump example, Position position, long finishes) {
    Jump other = LastJump.otherWayRound(position.board(), example);
    String text =
        "The board shows two last pegs. If "
            + example.name()
            + " could end the game, so could "
            + other.name()
            + ", which the other pages rule out. The same goes for every jump that lands on "
            + Wording.anyOf(position.board(), finishes)
            + ". So the game cannot end there either.";
    return page(
        position.withPegs(example.pegs()),
        text,
        example.name() + " and " + other.name() + " need the same pegs.");
  }

  private static Proof.Page page(Position shown, String text, String conclusion) {
    return new Proof.Page(
        "The last jump", BoardPicture.after(shown, List.of(), Step.WORK), text, conclusion);
  }
}
