package runut.games.congklak.solving;

import java.util.ArrayList;
import java.util.List;
import runut.game.Answer;
import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Scene;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Mark;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.view.BoardPicture;
import runut.search.Step;

/**
 * One moment of a search, as a watcher sees it. The position is worked out only if it is drawn.
 *
 * @param path the holes that the search has chosen since the start
 * @param undoneHole the hole that was just taken back; it has a meaning only if the step is a
 *     backtrack
 */
record SearchScene(Position start, List<Integer> path, Step step, int undoneHole) {
  private static final int VALUE_WIDTH = 9;
  private static final int NARROW_PANEL = 36;

  /**
   * Returns the scene with its panels.
   *
   * @param measure says what the values are, such as "the turn banks"
   * @param values a value for each of the mover's holes, or an empty list if the search gives none
   * @param best the best turn so far, or an empty list
   */
  Scene scene(String measure, List<String> values, List<Integer> best) {
    List<Panel> panels = new ArrayList<>();
    if (!values.isEmpty()) {
      panels.add(valuesPanel(measure, values));
    }
    if (!best.isEmpty()) {
      panels.add(bestPanel(best));
    }
    Picture picture = Picture.of(room -> BoardPicture.of(start).size(room), this::paint);
    return new Scene(picture, moves(), note(), panels);
  }

  /**
   * Returns the moves with which a player can take over from the search. There are none after
   * South's unseen choice, because the path then begins with a guess at that choice.
   */
  private List<String> moves() {
    if (start.isSealed()) {
      return List.of();
    }
    List<String> moves = Commentary.moves(path);
    return start.mustPass()
        ? Answer.lazily(moves.size() + 1, at -> at == 0 ? CongklakRules.PASS : moves.get(at - 1))
        : moves;
  }

  private String note() {
    if (step == Step.BACK) {
      return "back from hole " + Variant.holeName(undoneHole);
    }
    if (path.isEmpty() || step == Step.WORK) {
      return "";
    }
    return (step == Step.PRUNE ? "no need to search past hole " : "sow hole ")
        + Variant.holeName(path.get(path.size() - 1));
  }

  private Panel valuesPanel(String measure, List<String> values) {
    return new Panel(
        "Holes",
        measure,
        1,
        width -> (values.size() - 1) / columns(width) + 1,
        canvas -> {
          int columns = columns(canvas.width());
          for (int hole = 0; hole < values.size(); hole++) {
            int x =
                canvas.text(
                    hole % columns * VALUE_WIDTH,
                    hole / columns,
                    Variant.holeName(hole) + ":",
                    Style.MUTED);
            canvas.text(
                x,
                hole / columns,
                start.canChoose(start.chooser(), hole) ? values.get(hole) : "-",
                Style.STRONG);
          }
        });
  }

  private static int columns(int width) {
    return Math.max(1, (width + 1) / VALUE_WIDTH);
  }

  /**
   * The panel's height does not depend on the turn's length, so the panels below it do not jump.
   */
  private static Panel bestPanel(List<Integer> turn) {
    return new Panel(
        "Best so far",
        Text.count(turn.size(), "choice"),
        1,
        width -> width > NARROW_PANEL ? 3 : 1,
        canvas -> {
          int room = (canvas.width() + 1) / 2 * canvas.height();
          List<String> moves = Commentary.moves(turn);
          canvas.paragraph(
              0,
              moves.size() <= room
                  ? String.join(" ", moves)
                  : String.join(" ", moves.subList(0, Math.max(0, room - 1))) + " …",
              Style.PLAIN);
        });
  }

  private void paint(Canvas canvas) {
    Position position = start.unsealed().passed().after(path);
    int cell =
        step == Step.BACK
            ? position.variant().cell(position.mover(), undoneHole)
            : position.lastChosen();
    BoardPicture.of(position).mark(cell, Mark.of(step)).paint(canvas);
  }
}
