package runut.tui.panels;

import java.util.List;
import java.util.function.ObjIntConsumer;
import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Scroll;

/** The side panel of an algorithm's pseudocode. */
public final class CodePanel {
  private CodePanel() {}

  /** Returns the panel, with {@code line} highlighted in {@code style}. If it is -1, none is. */
  public static Panel of(List<String> code, int line, Style style) {
    ObjIntConsumer<Canvas> painter =
        (row, at) -> {
          if (at == line) {
            row.text(0, 0, Text.padRight(">" + code.get(at), row.width()), style.inverse());
          } else {
            row.text(1, 0, code.get(at), Style.PLAIN);
          }
        };
    return Panel.of(
            "Code", code.size(), canvas -> Scroll.paintRows(canvas, line, code.size(), painter))
        .needing(5);
  }
}
