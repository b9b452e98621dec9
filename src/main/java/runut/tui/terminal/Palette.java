package runut.tui.terminal;

import com.googlecode.lanterna.TextColor;
import java.util.List;
import runut.game.Style;
import runut.game.drawing.Xterm;

/** Reduces xterm's 256 colours to those that a terminal has. */
final class Palette {
  /** Lanterna lists the eight basic colours first, in the order of their numbers. */
  private static final List<TextColor> BASIC = List.of(TextColor.ANSI.values());

  private Palette() {}

  /** Returns the colour for text on the terminal's own background, which may be light or dark. */
  static TextColor text(int index, int colours) {
    TextColor colour = any(index, colours);
    // Black, white and yellow are each unreadable on either a light or a dark theme.
    return colour == TextColor.ANSI.BLACK
            || colour == TextColor.ANSI.WHITE
            || colour == TextColor.ANSI.YELLOW
        ? TextColor.ANSI.DEFAULT
        : colour;
  }

  static TextColor any(int index, int colours) {
    if (index == Style.DEFAULT || colours == 0) {
      return TextColor.ANSI.DEFAULT;
    }
    return colours == 256 ? new TextColor.Indexed(index) : BASIC.get(basic(index));
  }

  /**
   * Returns the number of the nearest of the eight basic colours, which is packed as follows.
   *
   * <pre>
   * bit 2   blue
   * bit 1   green
   * bit 0   red
   * </pre>
   */
  private static int basic(int index) {
    if (index < Xterm.FIRST_OF_CUBE) {
      return index % 8;
    }
    if (index >= Xterm.FIRST_GREY) {
      return index < 244 ? 0 : 7;
    }
    int[] steps = Xterm.stepsOf(index);
    int half = Math.max(steps[0], Math.max(steps[1], steps[2])) / 2;
    return (steps[0] > half ? 1 : 0) | (steps[1] > half ? 2 : 0) | (steps[2] > half ? 4 : 0);
  }
}
