package runut.games.congklak;

import static runut.games.congklak.solving.ChosenTurn.TO_THE_END;

import java.util.ArrayList;
import java.util.List;
import runut.game.Answer;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.games.congklak.paper.Ceiling;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Standing;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.setup.PositionText;
import runut.games.congklak.solving.ChosenTurn;
import runut.games.congklak.tuned.opening.GreedyOpening;
import runut.games.congklak.view.BoardPicture;

/**
 * Turns a solver's result into an answer, which has a sentence, JSON keys and a picture of the
 * board.
 */
final class Answers {
  /** The most holes of a turn that a sentence lists. */
  private static final int LONGEST_TURN = 12;

  private Answers() {}

  static Answer of(Position start, CongklakAlgorithm algorithm, ChosenTurn chosen) {
    if (start.isOpening()) {
      return ofOpening(start, algorithm, chosen);
    }
    Seat mover = start.mover();
    Position end = start.after(chosen.holes());
    int gain = start.gainUntil(end);
    String turn =
        mover.title + " banks " + gain + " in " + Text.count(chosen.holes().size(), "choice");
    String headline =
        switch (algorithm) {
          case GREEDY -> turn + ", taking the most at each.";
          case DP ->
              turn
                  + (chosen.exact()
                      ? ", proved the most that this turn can bank."
                      : ": the most found, not proved. No turn can bank more than "
                          + Ceiling.of(start)
                          + ".");
          case MINIMAX -> turn + ". " + outlook(mover, chosen);
        };
    Answer answer =
        withFacts(
            Answer.of(headline).withLine(Commentary.moves(chosen.holes())),
            end,
            gain,
            algorithm,
            chosen);
    // Whoever typed in a position from the middle of a game wants to follow the turn on a board.
    return start.isEvenlyFilled() ? answer : answer.withPicture(holeByHole(start, chosen.holes()));
  }

  /** Returns a line for each choice of a turn, above the board that the turn leaves. */
  private static Picture holeByHole(Position start, List<Integer> holes) {
    List<String> lines = new ArrayList<>();
    Position position = start;
    for (int hole : holes) {
      lines.add(
          Text.padLeft(lines.size() + 1 + ". ", 4) + Commentary.preview(position, hole).text());
      position = position.after(hole);
    }
    Picture board = BoardPicture.of(position).compact();
    int width = lines.stream().mapToInt(String::length).max().orElse(0);
    int top = lines.size() + 1;
    return Picture.of(
        room ->
            new Size(Math.max(width, board.size(room).width()), top + board.size(room).height()),
        canvas -> {
          for (int y = 0; y < lines.size(); y++) {
            canvas.text(0, y, lines.get(y), Style.PLAIN);
          }
          Size size = board.size(canvas.size());
          board.paint(canvas.part(0, top, size.width(), size.height()));
        });
  }

  /** Returns a turn in a few words, such as "3 6, banking 2". */
  static String turnAndGain(Position start, List<Integer> holes) {
    List<String> moves = Commentary.moves(holes);
    int more = moves.size() - LONGEST_TURN;
    return String.join(" ", moves.subList(0, Math.min(moves.size(), LONGEST_TURN)))
        + (more > 0 ? " and " + more + " more" : "")
        + ", banking "
        + start.gainUntil(start.after(holes));
  }

  /**
   * Returns the answer in the simultaneous opening. If South has chosen unseen, the answer has no
   * moves to play, because playing North's choice would reveal South's.
   */
  private static Answer ofOpening(Position start, CongklakAlgorithm algorithm, ChosenTurn chosen) {
    int gain = GreedyOpening.guaranteedGain(start, chosen.first());
    Answer answer =
        Answer.of(
            start.mover().title
                + " chooses hole "
                + Variant.holeName(chosen.first())
                + ", which banks "
                + (start.bothChoose() ? "at least " : "")
                + gain
                + " before the next choice."
                + (algorithm == CongklakAlgorithm.GREEDY
                    ? ""
                    : " " + outlook(start.mover(), chosen)));
    List<String> moves = Commentary.moves(chosen.holes());
    return start.isSealed()
        ? withFacts(answer.with("moves", moves), start, gain, algorithm, chosen)
        : withFacts(answer.withLine(moves), start.after(chosen.first()), gain, algorithm, chosen);
  }

  /**
   * Returns the answer for a mover who has no seeds, because the game is over or they must pass.
   */
  static Answer ofNoChoice(Position start, CongklakAlgorithm algorithm, ChosenTurn chosen) {
    String headline;
    if (start.isBetweenRounds()) {
      headline = Standing.of(start).text() + " The next move is refill.";
    } else if (start.isOver()) {
      headline = "The game is over. " + Standing.of(start).text();
    } else {
      headline = start.mover().title + " has no seeds, and passes.";
      headline +=
          algorithm == CongklakAlgorithm.MINIMAX ? " " + outlook(start.mover(), chosen) : "";
    }
    Answer answer = Answer.of(headline).withLine(CongklakRules.forcedMove(start).stream().toList());
    return withFacts(answer.with("moves", List.of()), start, 0, algorithm, chosen);
  }

  private static Answer withFacts(
      Answer answer, Position end, int gain, CongklakAlgorithm algorithm, ChosenTurn chosen) {
    Answer gained = answer.withBoard(PositionText.rows(end)).with("gain", gain);
    return (algorithm == CongklakAlgorithm.MINIMAX ? gained.with("value", chosen.lead()) : gained)
        .with("exact", chosen.exact())
        .withPicture(BoardPicture.of(end).compact());
  }

  /** Returns a sentence that gives the expected lead and says whether it is proved. */
  static String outlook(Seat mover, ChosenTurn chosen) {
    int lead = chosen.lead();
    if (chosen.exact()) {
      return "With best play "
          + (lead == 0
              ? "it is a draw"
              : (lead > 0 ? mover : mover.other()).title + " wins by " + Math.abs(lead))
          + ", proved.";
    }
    return "Estimated lead for "
        + mover.title
        + ": "
        + Commentary.signed(lead)
        + (chosen.turns() == 0 || chosen.turns() == TO_THE_END
            ? ""
            : ", looking " + Text.count(chosen.turns(), "turn") + " ahead")
        + "; not proved.";
  }
}
