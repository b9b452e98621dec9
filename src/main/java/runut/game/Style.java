package runut.game;

import org.jspecify.annotations.Nullable;
import runut.search.Step;

/**
 * How text looks. Colours are xterm's 256, reduced for poorer terminals; the named ones are
 * mid-tones that read on light and dark themes. Colour adds to shape and never replaces it.
 */
public record Style(
    int foreground, int background, boolean bold, boolean reversed, boolean underlined) {
  /** The terminal's own colour. */
  public static final int DEFAULT = -1;

  public static final Style PLAIN = of(DEFAULT);
  public static final Style STRONG = PLAIN.strong();
  public static final Style MUTED = of(244);
  public static final Style ACCENT = of(32);
  public static final Style GOOD = of(28).strong();
  public static final Style WARNING = of(166).strong();
  public static final Style BAD = of(196).strong();
  public static final Style HINT = of(134).strong();

  /** The cursor and the chosen item of a list: visible on any theme, with or without colour. */
  public static final Style CURSOR = STRONG.inverse();

  public static Style of(int foreground) {
    return new Style(foreground, DEFAULT, false, false, false);
  }

  // A record's own equals is linked at run time, which would delay the first frame.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Style style && style.packed() == packed();
  }

  @Override
  public int hashCode() {
    return packed();
  }

  private int packed() {
    return (foreground + 1) << 12
        | (background + 1) << 3
        | (bold ? 4 : 0)
        | (reversed ? 2 : 0)
        | (underlined ? 1 : 0);
  }

  /** The colour in which every game marks this kind of step. */
  public static Style of(Step step) {
    return switch (step) {
      case FORWARD -> GOOD;
      case BACK -> WARNING;
      case PRUNE -> BAD;
      case WORK -> ACCENT;
    };
  }

  /** On a coloured ground. Give the foreground too, as the terminal's own may not read on it. */
  public Style on(int background) {
    return new Style(foreground, background, bold, reversed, underlined);
  }

  public Style strong() {
    return new Style(foreground, background, true, reversed, underlined);
  }

  public Style inverse() {
    return new Style(foreground, background, bold, true, underlined);
  }

  public Style underline() {
    return new Style(foreground, background, bold, reversed, true);
  }
}
