package runut.tui.watch;

import java.util.List;
import runut.game.Action;
import runut.game.History;
import runut.game.Panel;
import runut.game.Text;
import runut.search.Job;
import runut.search.Moment;
import runut.search.Stats;
import runut.tui.session.ModeHost;

/** Stepping back through the last steps of a search that has ended. */
final class TrailMode<P> extends SearchMode<P> {
  private final Moment end;
  private final List<Moment> steps;
  private int stepsBack;

  /** Gathers the steps of a job. The mode is opened by one of its {@link #keys}. */
  TrailMode(ModeHost host, History<P> start, SearchDisplay display, Job<?> ended) {
    super(host, "The search", start, display);
    List<Moment> trail = ended.moments().stream().filter(each -> each.step() != null).toList();
    end = ended.moment();
    steps = reachesEnd(trail, end.frame().stats()) ? trail : List.of(end);
  }

  private static boolean reachesEnd(List<Moment> trail, Stats end) {
    Stats last = trail.isEmpty() ? null : trail.get(trail.size() - 1).frame().stats();
    return last != null && last.nodes() == end.nodes() && last.backtracks() == end.backtracks();
  }

  /** Returns the panels that sum up the search, and leaves the display at its last step. */
  List<Panel> summary(String status) {
    show(0);
    return display.summary(end.frame().stats(), status);
  }

  /**
   * Returns the keys that turn the side panel and open this mode.
   *
   * @param listsMoves whether the first page lists an answer's moves, and needs the comma for them
   */
  List<Action> keys(boolean listsMoves) {
    return List.of(
        display.turnPage(),
        Action.of(
                listsMoves && !display.hidesCounters() ? "<" : ", <",
                "search back",
                "Step back through the search from its end",
                () -> {
                  show(1);
                  host.push(this);
                })
            .refusedIf(steps.size() == 1, "this search kept none of its last steps"));
  }

  private void show(int back) {
    stepsBack = back;
    display.show(steps.get(steps.size() - 1 - back), SearchDisplay.Pace.ENDED, System.nanoTime());
  }

  @Override
  public String note() {
    return stepsBack == 0 ? "last step" : Text.count(stepsBack, "step") + " back";
  }

  @Override
  public String prompt() {
    return display.sentence().orElse("");
  }

  @Override
  public List<Action> actions() {
    return List.of(
        Action.of(", < Left h", "back", "Show the step before", () -> show(stepsBack + 1))
            .refusedIf(stepsBack == steps.size() - 1, "the trail of steps goes back no further"),
        Action.of(". > Right l", "step", "Show the next step", () -> show(stepsBack - 1))
            .refusedIf(stepsBack == 0, "this is the last step; Esc goes back to the result"),
        display.turnPage(),
        Action.of("Esc Enter", "result", "Go back to the result", this::leave),
        treeKey(this::walk),
        homeEnd(
            "Show the first step that was kept, or the last",
            () -> show(steps.size() - 1),
            () -> show(0)));
  }

  @Override
  public void close() {
    show(0);
  }
}
