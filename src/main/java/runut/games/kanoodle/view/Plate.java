package runut.games.kanoodle.view;

import java.util.Map;
import runut.game.Canvas;
import runut.game.Style;

/**
 * The dark ground on which a board lies where there are 256 colours, so that pale pieces and dark
 * ones both show on any theme.
 */
final class Plate {
  static final int GROUND = 234;

  /** The colour of a cell that no piece covers. */
  static final Colour HOLLOW = new Colour("hollow", 237, true);

  /** The colour of the Genius Square's blockers. */
  static final Colour WOOD = new Colour("wood", 180, false);

  private static final int TEXT = 253;

  /**
   * For each of the screen's colours that is too dark for the plate, a brighter one to use instead.
   */
  private static final Map<Integer, Integer> BRIGHTER =
      Map.ofEntries(
          Map.entry(Style.DEFAULT, TEXT),
          Map.entry(Style.MUTED.foreground(), 246),
          Map.entry(Style.ACCENT.foreground(), 81),
          Map.entry(Style.GOOD.foreground(), 77),
          Map.entry(Style.WARNING.foreground(), 214),
          Map.entry(Style.BAD.foreground(), 203),
          Map.entry(Style.HINT.foreground(), 177));

  private Plate() {}

  /** Covers a canvas with the ground, if it has the colours. */
  static void lay(Canvas canvas) {
    for (int y = 0; canvas.graphics().shades() && y < canvas.height(); y++) {
      canvas.text(0, y, " ".repeat(canvas.width()), Style.of(TEXT).on(GROUND));
    }
  }

  /**
   * Writes text. If it starts on the plate and has no background of its own, it takes the
   * background of the plate or of the empty cell, and a colour that is bright enough to show on
   * that. With only eight colours, a piece that would be white or black takes the terminal's own
   * colours, which suit its theme.
   */
  static void write(Canvas canvas, int x, int y, String text, Style style) {
    Style shown = style;
    if (!canvas.graphics().shades()) {
      if (style.background() != Style.DEFAULT && Colour.isNearlyGrey(style.foreground())) {
        shown = (style.bold() ? Style.STRONG : Style.PLAIN).inverse();
      }
    } else if (style.background() == Style.DEFAULT && isOnPlate(canvas, x, y)) {
      Style under = canvas.styleAt(x, y);
      boolean inHollow = under.equals(HOLLOW.style()) || under.background() == HOLLOW.code();
      // A piece's edge is neither bold nor muted, and keeps the colour of the piece.
      int colour =
          style.bold() || style.equals(Style.MUTED)
              ? BRIGHTER.getOrDefault(style.foreground(), style.foreground())
              : style.foreground();
      shown =
          new Style(
              colour,
              inHollow ? HOLLOW.code() : GROUND,
              style.bold(),
              style.reversed(),
              style.underlined());
    }
    canvas.text(x, y, text, shown);
  }

  private static boolean isOnPlate(Canvas canvas, int x, int y) {
    return x >= 0
        && x < canvas.width()
        && y >= 0
        && y < canvas.height()
        && canvas.styleAt(x, y).background() != Style.DEFAULT;
  }
}
