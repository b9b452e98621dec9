package runut.tui.bar;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import runut.command.Study;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;
import runut.game.cost.Forecast;
import runut.tui.modes.Lessons;
import runut.tui.modes.QuestionMode;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.watch.Breakpoint;
import runut.tui.watch.GuessMode;
import runut.tui.watch.WatchMode;

/** Carries out the commands with which a search is studied: count, until, guess and lesson. */
final class StudyVerbs {
  private final ModeHost host;

  StudyVerbs(ModeHost host) {
    this.host = host;
  }

  /**
   * Starts a count. If it is likely to be long and has no time limit, the player is asked first.
   */
  <P> void count(Study<P> study) {
    History<P> game = study.history();
    Optional<Forecast> forecast =
        game.game().solvers().forecastCount(game.position(), study.options(), study.limits());
    if (forecast.isEmpty() || study.limits().isTimed()) {
      WatchMode.count(host, study);
    } else {
      host.enter(askBeforeCount(study, forecast.get()));
    }
  }

  private <P> Mode askBeforeCount(Study<P> study, Forecast forecast) {
    boolean canEstimate = !forecast.estimating().values().isEmpty();
    String offer = canEstimate ? " An estimate of the count takes only seconds." : "";
    Study<P> sampled =
        new Study<>(study.history(), study.options().with(forecast.estimating()), study.limits());
    return new QuestionMode(
        host,
        Panel.text("A long count", forecast.cost() + offer, Style.WARNING),
        canEstimate
            ? "Enter estimates the count instead, and y counts exactly all the same."
            : "Count all the same? It can be stopped at any time. (y/n)",
        Action.of(
                "Enter e",
                "estimate",
                "Estimate the count by sampling",
                () -> WatchMode.count(host, sampled))
            .refusedIf(!canEstimate, "this count has no estimate; y starts it"),
        Action.of(
            "y Y", "count exactly", "Start the exact count", () -> WatchMode.count(host, study)),
        Action.of("Esc n N", "cancel", "Count nothing", () -> {}));
  }

  void until(List<String> words) {
    WatchMode<?> watch =
        host.find(WatchMode.class)
            .orElseThrow(() -> new BadInput("no solver is running; s starts one"));
    Breakpoint breakpoint =
        Text.pick("what :until takes", words.isEmpty() ? "" : words.get(0), Breakpoint.values());
    watch.runUntil(breakpoint, String.join("", words.subList(1, words.size())));
  }

  /** Starts guessing a search's steps. The default algorithm is the game's simplest. */
  <P> void guess(Study<P> study) {
    List<String> depthFirst = study.history().game().solvers().syllabus().depthFirst();
    boolean isChosen =
        study.options().has("algo") || study.options().has("without") || depthFirst.isEmpty();
    host.enter(
        new GuessMode<>(host, isChosen ? study : study.withAlgorithm(depthFirst.get(0)), null));
  }

  void lesson(String name) {
    if (name.isEmpty()) {
      host.push(Lessons.picker(host));
      return;
    }
    Map<String, Lessons.Entry> all = Lessons.all(host);
    Lessons.Entry chosen =
        requireNonNull(all.get(Text.pick("a lesson", name, List.copyOf(all.keySet()))));
    host.enter(new GuessMode<>(host, chosen.study(host), chosen.lesson()));
  }
}
