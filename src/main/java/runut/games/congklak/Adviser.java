package runut.games.congklak;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import runut.game.Advice;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Standing;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.ChosenTurn;
import runut.games.congklak.solving.SearchLimit;
import runut.games.congklak.solving.SowingPath;
import runut.games.congklak.tuned.Minimax;
import runut.search.Monitor;

/** Gives hints and analysis: the best turn that minimax finds, and the lead that it expects. */
final class Adviser {
  /**
   * The seconds after the start of the job at which each search ends. The first search is quick
   * enough for a hint, and the second improves on it.
   */
  private static final double[] DEADLINES = {0.7, 4.5};

  private Adviser() {}

  static void advise(Position position, Monitor monitor, Consumer<Advice> report) {
    if (position.choices().isEmpty()) {
      report.accept(
          Advice.of(
              verdictWithoutChoice(position),
              Standing.of(position).text(),
              CongklakRules.forcedMove(position).orElse(null)));
      return;
    }
    for (double deadline : DEADLINES) {
      ChosenTurn chosen =
          CongklakAlgorithm.MINIMAX.solve(position, monitor, SearchLimit.seconds(deadline));
      // The solver returns an answer even when the job has been stopped. Reporting to the monitor
      // throws Halt in that case, so that no advice is given.
      monitor.work(0);
      Advice advice =
          Advice.of(
              verdict(position, chosen), text(position, chosen), Variant.holeName(chosen.first()));
      report.accept(advice);
      if (chosen.exact()) {
        report.accept(withMarks(advice, position, chosen, monitor));
        return;
      }
    }
  }

  /**
   * Judges a position with no hole to choose. A game between a person and the computer is judged
   * for the person.
   */
  private static Advice.Verdict verdictWithoutChoice(Position position) {
    return switch (Standing.of(position).kind()) {
      case WON -> Advice.Verdict.WINNABLE;
      case LOST, DRAWN -> Advice.Verdict.LOST;
      case PLAYING -> Advice.Verdict.UNKNOWN;
    };
  }

  /**
   * Judges whether the game can be won: by the person if they play against the computer, and
   * otherwise by the mover. A draw counts as a game that cannot be won.
   */
  static Advice.Verdict verdict(Position position, ChosenTurn chosen) {
    Seat mover = position.mover();
    Seat judged = position.players().isYou(mover.other()) ? mover.other() : mover;
    if (chosen.exact()) {
      return (judged == mover ? chosen.lead() : -chosen.lead()) > 0
          ? Advice.Verdict.WINNABLE
          : Advice.Verdict.LOST;
    }
    // The mover can secure what the turn banks. But a turn that loses is no proof of a loss, as
    // another turn may do better.
    Position secured = position.isOpening() ? position : position.after(chosen.holes());
    if (secured.isDecidedFor(mover) || position.isDecidedFor(mover.other())) {
      return secured.isDecidedFor(judged) ? Advice.Verdict.WINNABLE : Advice.Verdict.LOST;
    }
    return Advice.Verdict.UNKNOWN;
  }

  private static String text(Position position, ChosenTurn chosen) {
    Seat mover = position.mover();
    String outlook = Answers.outlook(mover, chosen);
    if (position.isOpening()) {
      return "Hole " + Variant.holeName(chosen.first()) + " looks best. " + outlook;
    }
    return "Best turn " + Answers.turnAndGain(position, chosen.holes()) + ". " + outlook;
  }

  /**
   * Marks as good the holes that keep the proved lead, and as bad those that give up a win or a
   * draw.
   */
  private static Advice withMarks(
      Advice advice, Position position, ChosenTurn chosen, Monitor monitor) {
    Set<String> good = new HashSet<>();
    Set<String> bad = new HashSet<>();
    Minimax.finalLeads(position, new SowingPath(position, monitor, SearchLimit.ENDLESS))
        .forEach(
            (hole, lead) -> {
              if (lead == chosen.lead()) {
                good.add(Variant.holeName(hole));
              } else if (Integer.signum(lead) < Integer.signum(chosen.lead())) {
                bad.add(Variant.holeName(hole));
              }
            });
    return new Advice(advice.verdict(), advice.text(), advice.hint(), good, bad);
  }
}
