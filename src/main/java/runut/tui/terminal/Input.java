package runut.tui.terminal;

/** Something that came from the terminal. */
public sealed interface Input {
  /**
   * A character, or a name such as {@code Enter}, {@code Space}, {@code Ctrl-R} or {@code Alt-b}.
   */
  record Key(String name) implements Input {}

  /** A press of the left button, counted from 0. */
  record Click(int x, int y) implements Input {}

  record Paste(String text) implements Input {}

  /** The terminal's answer to a {@link Link} probe. */
  record Echo() implements Input {}
}
