package runut.tui.modes;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import runut.command.Study;
import runut.game.Action;
import runut.game.Options;
import runut.game.Panel;
import runut.game.Style;
import runut.game.cost.Forecast;
import runut.tui.session.ModeHost;

/** Says what a long count is likely to cost, and asks whether to run it or to estimate instead. */
public final class ForecastMode<P> extends OverlayMode {
  private final Study<P> study;
  private final Forecast forecast;
  private final Consumer<Study<P>> start;

  private ForecastMode(ModeHost host, Study<P> study, Forecast forecast, Consumer<Study<P>> start) {
    super(host);
    this.study = study;
    this.forecast = forecast;
    this.start = start;
  }

  /** Starts a count, but asks first if it is likely to be long and has no time limit. */
  public static <P> void beforeCount(ModeHost host, Study<P> study, Consumer<Study<P>> start) {
    study
        .history()
        .game()
        .solvers()
        .forecastCount(study.history().position(), study.options(), study.limits())
        .filter(forecast -> !study.limits().isTimed())
        .ifPresentOrElse(
            forecast -> host.enter(new ForecastMode<>(host, study, forecast, start)),
            () -> start.accept(study));
  }

  private boolean canEstimate() {
    return !forecast.estimating().values().isEmpty();
  }

  @Override
  public List<Panel> panels() {
    String offer = canEstimate() ? " An estimate of the count takes only seconds." : "";
    return List.of(Panel.text("A long count", forecast.cost() + offer, Style.WARNING));
  }

  @Override
  public String prompt() {
    return canEstimate()
        ? "Enter estimates the count instead, and y counts exactly all the same."
        : "Count all the same? It can be stopped at any time. (y/n)";
  }

  @Override
  public Optional<String> question() {
    return Optional.of(prompt());
  }

  @Override
  public List<Action> actions() {
    return List.of(
        Action.of(
                "Enter e",
                "estimate",
                "Estimate the count by sampling",
                () -> run(forecast.estimating()))
            .refusedIf(!canEstimate(), "this count has no estimate; y starts it"),
        Action.of("y Y", "count exactly", "Start the exact count", () -> run(Options.NONE)),
        Action.of("Esc n N", "cancel", "Count nothing", this::leave));
  }

  private void run(Options more) {
    leave();
    start.accept(new Study<>(study.history(), study.options().with(more), study.limits()));
  }
}
