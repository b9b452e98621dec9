package runut.tui;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import runut.game.Action;
import runut.game.Canvas;
import runut.game.Style;
import runut.tui.modes.Help;

/**
 * The row of keys that work now. It shows as many as fit, in order, and always includes the keys
 * for meeting other players, quitting and help.
 */
final class Footer {
  private static final Set<String> ALWAYS = Set.of("@", "q", "?");

  private Footer() {}

  static void paint(Canvas row, List<Action> actions, Consumer<String> press) {
    List<Action> working =
        Help.reachable(actions).stream()
            .filter(action -> action.refusal() == null && !action.label().isEmpty())
            .toList();
    int room =
        row.width() + 1 - working.stream().filter(Footer::isAlways).mapToInt(Footer::widthOf).sum();
    int x = 1;
    for (Action action : working) {
      room -= isAlways(action) ? 0 : widthOf(action);
      if (isAlways(action) || room >= 0) {
        int end = row.text(x, 0, action.shown(), Style.ACCENT.strong());
        row.text(end + 1, 0, action.label(), Style.PLAIN);
        if (action.keys().contains(action.shown())) {
          row.onClick(x, 0, widthOf(action) - 2, 1, () -> press.accept(action.shown()));
        }
        x += widthOf(action);
      }
    }
  }

  private static boolean isAlways(Action action) {
    return ALWAYS.contains(action.shown());
  }

  private static int widthOf(Action action) {
    return action.shown().length() + action.label().length() + 3;
  }
}
