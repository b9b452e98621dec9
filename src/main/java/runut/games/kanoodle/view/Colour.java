package runut.games.kanoodle.view;

import java.util.List;
import java.util.stream.IntStream;
import runut.game.Style;
import runut.game.drawing.Xterm;
import runut.games.kanoodle.rules.Piece;

/**
 * The colour of a piece. The pieces of a set take these in the order of their letters, and the
 * first twelve are those of Kanoodle's pieces.
 *
 * @param code one of xterm's 256 colours
 * @param isDark whether a letter on it must be white
 */
record Colour(String name, int code, boolean isDark) {
  private static final int BLACK = 16;
  private static final int WHITE = 231;

  private static final List<Colour> ALL =
      List.of(
          new Colour("orange", 208, false),
          new Colour("red", 160, true),
          new Colour("blue", 26, true),
          new Colour("pale pink", 218, false),
          new Colour("green", 28, true),
          new Colour("white", 252, false),
          new Colour("light blue", 81, false),
          new Colour("magenta", 199, false),
          new Colour("yellow", 220, false),
          new Colour("purple", 91, true),
          new Colour("lime", 112, false),
          new Colour("grey", 245, false),
          new Colour("teal", 30, true),
          new Colour("brown", 94, true),
          new Colour("lavender", 147, false),
          new Colour("mint", 121, false),
          new Colour("maroon", 88, true),
          new Colour("cream", 229, false),
          new Colour("navy", 18, true),
          new Colour("salmon", 210, false),
          new Colour("olive", 100, true),
          new Colour("turquoise", 43, false),
          new Colour("violet", 135, false),
          new Colour("tan", 180, false),
          new Colour("slate", 60, true),
          new Colour("charcoal", 241, true));

  /** The colours of Kanoodle Extreme's pieces, by their places in {@link #ALL}. */
  private static final List<Integer> EXTREME = List.of(10, 8, 2, 6, 1, 7, 4, 5, 0, 19, 11, 9);

  static Colour of(Piece piece) {
    boolean hexagonal =
        piece.shapes().get(0).grid().isHexagonal() && piece.index() < EXTREME.size();
    return ALL.get(hexagonal ? EXTREME.get(piece.index()) : piece.placeInToy);
  }

  /**
   * Returns the style that shows a letter on this colour. It uses reverse video, so that a terminal
   * without colour still shows the piece as a block.
   */
  Style style() {
    return Style.of(code).on(isDark ? WHITE : BLACK).inverse();
  }

  /** Returns the colour as it is written in CSS. */
  String css() {
    int[] rgb = Xterm.rgbOf(code);
    return String.format("#%02x%02x%02x", rgb[0], rgb[1], rgb[2]);
  }

  /** Returns true if a colour is a grey, or so pale that eight colours would make it white. */
  static boolean isNearlyGrey(int code) {
    return code >= Xterm.FIRST_GREY
        || IntStream.of(Xterm.rgbOf(code)).allMatch(part -> part >= 175);
  }

  /**
   * Returns the terminal's colour that is nearest to this one with its brightness multiplied by
   * {@code factor}.
   */
  int dimmed(double factor) {
    int[] rgb = Xterm.rgbOf(code);
    if (code >= Xterm.FIRST_GREY) {
      long step = Math.round((rgb[0] * factor - 8) / 10);
      return Xterm.FIRST_GREY + (int) Math.max(0, Math.min(23, step));
    }
    int place = 0;
    for (int part : rgb) {
      double wanted = part * factor;
      long step = wanted < 48 ? 0 : Math.max(1, Math.min(5, Math.round((wanted - 55) / 40)));
      place = 6 * place + (int) step;
    }
    return Xterm.FIRST_OF_CUBE + place;
  }
}
