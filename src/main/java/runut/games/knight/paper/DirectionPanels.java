package runut.games.knight.paper;

import java.util.List;
import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Brackets;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.search.Step;

/**
 * Draws what {@link Backtrack} shows beside the board: its state, its array of directions, and a
 * key to the directions' numbers.
 */
final class DirectionPanels {
  private static final int ARRAY_ROWS = 2;

  private DirectionPanels() {}

  /**
   * Returns the panels for the moment when the loop has just tried {@code direction} at {@code
   * level}.
   */
  static List<Panel> of(
      Position position, Backtrack.State state, int level, int direction, Step step) {
    Style style = Style.of(step);
    Panel array =
        Panel.of(
            "Directions",
            1 + ARRAY_ROWS,
            canvas -> {
              paintStates(canvas, state, style);
              canvas.textRight(canvas.width(), 0, "level " + level, Style.MUTED);
              Canvas below = canvas.part(0, 1, canvas.width(), ARRAY_ROWS);
              paintArray(below, position, level, direction, style);
            });
    return List.of(
        array, Panel.of("Direction numbers", 5, canvas -> paintKey(canvas, direction, style)));
  }

  private static void paintStates(Canvas canvas, Backtrack.State state, Style style) {
    int x = 0;
    for (Backtrack.State each : Backtrack.State.values()) {
      String word = Text.word(each);
      x =
          each == state
              ? canvas.text(x, 0, Brackets.CURSOR.around(word), style.inverse())
              : canvas.text(x, 0, Brackets.NONE.around(word), Style.MUTED);
    }
  }

  /** Shows the last rows of the array. As in the paper, the first square has direction 0. */
  private static void paintArray(
      Canvas canvas, Position position, int level, int direction, Style style) {
    int perRow = Math.max(1, (canvas.width() - 1) / 2);
    int first = Math.max(0, level / perRow + 1 - ARRAY_ROWS) * perRow;
    for (int at = first; at <= level; at++) {
      int x = (at - first) % perRow * 2;
      int y = (at - first) / perRow;
      if (at == level) {
        canvas.text(x, y, Brackets.CURSOR.around(Integer.toString(direction + 1)), style.inverse());
      } else {
        int number =
            at == 0
                ? 0
                : 1 + position.board().direction(position.squareOf(at), position.squareOf(at + 1));
        canvas.text(x + 1, y, Integer.toString(number), Style.PLAIN);
      }
    }
  }

  private static void paintKey(Canvas canvas, int current, Style style) {
    int middle = canvas.width() / 2;
    for (int down = -2; down <= 2; down++) {
      for (int right = -2; right <= 2; right++) {
        int direction = Board.directionOf(down, right);
        String text =
            direction != Board.NONE
                ? Integer.toString(direction + 1)
                : down == 0 && right == 0 ? "N" : ".";
        canvas.text(
            middle + 3 * right - 1,
            down + 2,
            direction == current ? Brackets.CURSOR.around(text) : " " + text,
            direction == current ? style.inverse() : text.equals(".") ? Style.MUTED : Style.PLAIN);
      }
    }
  }
}
