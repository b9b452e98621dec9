package runut.games.congklak;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import runut.game.Answer;
import runut.game.Text;
import runut.game.teaching.Exercise;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.ChosenTurn;

/** Tells a user's program the seeds and the rules, and sets its turn beside the best. */
final class CongklakExercise implements Exercise<Position>, Exercise.Turns<Position> {
  @Override
  public Map<String, Object> facts(Position position) {
    Variant variant = position.variant();
    Map<String, Object> holes = new LinkedHashMap<>();
    Map<String, Object> stores = new LinkedHashMap<>();
    for (Seat seat : Seat.values()) {
      holes.put(
          Text.word(seat),
          IntStream.range(0, variant.holes()).map(hole -> position.seedsIn(seat, hole)).toArray());
      stores.put(Text.word(seat), position.store(seat));
    }
    Map<String, Object> rules = new LinkedHashMap<>();
    rules.put("relay", variant.relay());
    rules.put("capture", Text.word(variant.capture()));
    rules.put("endsOnEmptySide", variant.endsOnEmptySide());
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("mover", Text.word(position.mover()));
    facts.put("holes", holes);
    facts.put("stores", stores);
    facts.put("simultaneous", position.isOpening());
    facts.put("rules", rules);
    return facts;
  }

  @Override
  public Optional<Turns<Position>> turns() {
    return Optional.of(this);
  }

  @Override
  public boolean goesOn(Position before, String move) {
    return !before.isOpening()
        && !before.choices().isEmpty()
        && before.choosesAgainAfter(CongklakRules.holeOf(move));
  }

  @Override
  public Answer judge(
      Position start,
      List<String> turn,
      Optional<Answer> paper,
      Function<Position, Optional<Answer>> solver) {
    if (start.choices().isEmpty()) {
      return Answers.ofNoChoice(start, CongklakAlgorithm.DP, new ChosenTurn(List.of(), 0, 0, true));
    }
    List<Integer> holes = turn.stream().map(CongklakRules::holeOf).toList();
    Answer answer = Answers.of(start, CongklakAlgorithm.GREEDY, new ChosenTurn(holes, 0, 1, false));
    Map<String, Object> facts = new LinkedHashMap<>(answer.facts());
    facts.remove("exact");
    paper.ifPresent(best -> facts.put("best", best.facts()));
    String headline;
    if (start.isOpening()) {
      headline = answer.headline() + paper.map(best -> " By dp, " + best.headline()).orElse("");
    } else {
      headline = start.mover().title + " plays " + Answers.turnAndGain(start, holes) + ".";
      headline += paper.map(best -> besideTheMost(start, number(answer, "gain"), best)).orElse("");
      headline += besideBestPlay(start, start.after(holes), solver);
    }
    return new Answer(headline, answer.line(), facts, answer.picture());
  }

  private static String besideTheMost(Position start, int gain, Answer best) {
    int lacking = number(best, "gain") - gain;
    if (lacking <= 0) {
      return best.isProvisional()
          ? " No turn that banks more was found, but that is not proved."
          : " No turn banks more, proved.";
    }
    return " That is "
        + lacking
        + (best.isProvisional() ? " fewer than the most found: " : " fewer than the most: ")
        + Answers.turnAndGain(start, best.line().stream().map(CongklakRules::holeOf).toList())
        + ".";
  }

  /** Compares the final leads that follow the turn and the best turn, if both are proved. */
  private static String besideBestPlay(
      Position start, Position end, Function<Position, Optional<Answer>> solver) {
    Optional<Answer> best = solver.apply(start).filter(found -> !found.isProvisional());
    Optional<Answer> reply = best.isEmpty() ? Optional.empty() : solver.apply(end);
    if (reply.isEmpty() || reply.get().isProvisional()) {
      return "";
    }
    int lead = (end.mover() == start.mover() ? 1 : -1) * number(reply.get(), "value");
    int most = number(best.get(), "value");
    String turn = String.join(" ", best.get().line());
    return " With best play the final lead is then "
        + Commentary.signed(lead)
        + (lead == most
            ? ", and no turn does better."
            : "; after " + turn + " it is " + Commentary.signed(most) + ".");
  }

  private static int number(Answer answer, String key) {
    return (Integer) requireNonNull(answer.facts().get(key));
  }
}
