package runut.games.peg;

import java.util.List;
import runut.game.Advice;
import runut.game.Answer;
import runut.search.Outcome;

/**
 * What is proved of a position.
 *
 * @param line the jumps that win it, if it is won
 */
record Verdict(Advice.Verdict kind, List<Jump> line) {
  static final Verdict UNKNOWN = new Verdict(Advice.Verdict.UNKNOWN, List.of());
  static final Verdict LOST = new Verdict(Advice.Verdict.LOST, List.of());

  static Verdict won(List<Jump> line) {
    return new Verdict(Advice.Verdict.WINNABLE, line);
  }

  boolean isWon() {
    return kind == Advice.Verdict.WINNABLE;
  }

  boolean isKnown() {
    return kind != Advice.Verdict.UNKNOWN;
  }

  /** A known verdict as the outcome of a search for a win. */
  Outcome<Answer> outcome(Position start) {
    return isWon() ? Outcome.solved(Answers.win(start, line)) : Outcome.impossible(Answers.NO_WIN);
  }
}
