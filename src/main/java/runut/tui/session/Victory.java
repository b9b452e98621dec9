package runut.tui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.History;
import runut.game.Panel;
import runut.game.Setups;
import runut.game.Text;
import runut.game.play.Challenges;
import runut.store.BestResults;
import runut.store.Result;
import runut.store.Saved;

/** A player's win: its time and its hints, how it compares with their best, and the next game. */
public final class Victory {
  private final Result result;
  private final boolean timed;
  private final BestResults results;
  private final String key;
  private final Setups.Preset next;
  private BestResults.@Nullable Best best;
  private boolean recorded;

  private <P> Victory(
      History<P> won, GameSession<P> session, BestResults results, Challenges.Id id) {
    Challenges<P> challenges = won.game().challenges();
    Saved<P> saved = session.saved();
    this.results = results;
    result = new Result(saved.hints(), challenges.margin(won.position()), saved.seconds());
    timed = session.isTimedFromStart();
    key = BestResults.keyOf(won.game(), id);
    next = challenges.after(won.start());
    best = results.all().get(key);
  }

  /**
   * Returns the win for a game that is won. It is empty if the game is no challenge for a person,
   * such as one between two computers.
   */
  static <P> Optional<Victory> of(History<P> won, GameSession<P> session, BestResults results) {
    return won.game()
        .challenges()
        .idOf(won.start())
        .map(id -> new Victory(won, session, results, id));
  }

  /**
   * Adds this win to the player's results, unless part of the game was not timed.
   *
   * @param isFirst false if this game has been won before
   */
  void record(boolean isFirst) {
    if (timed) {
      best = results.add(key, result, isFirst);
      recorded = true;
    }
  }

  public Setups.Preset next() {
    return next;
  }

  private boolean isNewBest() {
    return recorded && best != null && best.result().equals(result);
  }

  /** Returns the win in a sentence, such as "Won in 2:31 with no hints, your best yet." */
  public String sentence() {
    return "Won "
        + (timed ? describe(result) : "with " + hints(result))
        + (isNewBest() ? ", your best yet." : ".");
  }

  public Panel panel() {
    List<String> facts = new ArrayList<>();
    if (timed) {
      facts.addAll(List.of("Time", Stopwatch.text(result.seconds())));
    }
    facts.addAll(List.of("Hints", result.hints() == 0 ? "none" : Text.count(result.hints())));
    if (best != null) {
      facts.addAll(List.of("Best", brief(best.result()) + ", " + hints(best.result())));
      facts.addAll(List.of("Wins", Text.count(best.wins())));
    }
    return Panel.facts("Your win", facts.toArray(String[]::new))
        .noted(isNewBest() ? "new best" : "");
  }

  /** Returns the figure that a list shows of a result: its margin if it has one, or its time. */
  public static String brief(Result result) {
    return result.margin() > 0 ? "+" + result.margin() : Stopwatch.text(result.seconds());
  }

  /** Returns a sentence such as "Won 3 times, at best by 12 in 2:31 with 1 hint." */
  public static String sentenceOf(BestResults.Best best) {
    return (best.wins() == 1 ? "Won once, " : "Won " + Text.count(best.wins()) + " times, at best ")
        + describe(best.result())
        + ".";
  }

  private static String describe(Result result) {
    return (result.margin() > 0 ? "by " + result.margin() + " " : "")
        + "in "
        + Stopwatch.text(result.seconds())
        + " with "
        + hints(result);
  }

  private static String hints(Result result) {
    return result.hints() == 0 ? "no hints" : Text.count(result.hints(), "hint");
  }
}
