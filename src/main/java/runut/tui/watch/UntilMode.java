package runut.tui.watch;

import java.util.ArrayList;
import java.util.List;
import runut.game.Action;
import runut.game.Panel;
import runut.game.Text;
import runut.tui.modes.Help;
import runut.tui.modes.OverlayMode;
import runut.tui.session.ModeHost;

/** Asks what a watched search should run until. */
final class UntilMode extends OverlayMode {
  private final WatchMode<?> watch;

  UntilMode(ModeHost host, WatchMode<?> watch) {
    super(host);
    this.watch = watch;
  }

  @Override
  public List<Panel> panels() {
    List<Action> actions = actions();
    return List.of(
        Panel.of(
            "Run until",
            actions.size(),
            canvas -> {
              Help.paintRows(canvas, Help.keyRows(actions, canvas.width(), 4));
              for (int y = 0; y < actions.size(); y++) {
                Action action = actions.get(y);
                canvas.onClick(
                    0, y, canvas.width(), 1, () -> action.effect().accept(action.shown()));
              }
            }));
  }

  @Override
  public List<Panel> innerPanels() {
    return watch.innerPanels();
  }

  @Override
  public String prompt() {
    return "Press the key of what the search should run until. It then pauses.";
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    for (Breakpoint breakpoint : Breakpoint.values()) {
      String label = breakpoint.takesNumber() ? "" : Text.word(breakpoint);
      actions.add(Action.of(breakpoint.key, label, breakpoint.goal("N"), () -> choose(breakpoint)));
    }
    actions.add(Action.of("Esc", "cancel", "stay here", this::leave));
    return actions;
  }

  private void choose(Breakpoint breakpoint) {
    leave();
    if (breakpoint.takesNumber()) {
      host.openBar("until " + Text.word(breakpoint) + " ");
    } else {
      watch.runUntil(breakpoint, "");
    }
  }
}
