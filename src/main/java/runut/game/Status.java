package runut.game;

/**
 * Where a game stands.
 *
 * @param text a sentence for the player: "31 pegs left."
 */
public record Status(Kind kind, String text) {
  /** Whether play goes on, and if not, how it ended. */
  public enum Kind {
    PLAYING,
    WON,
    LOST,
    DRAWN
  }

  public boolean isOver() {
    return kind != Kind.PLAYING;
  }
}
