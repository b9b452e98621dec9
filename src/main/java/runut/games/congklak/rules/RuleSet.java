package runut.games.congklak.rules;

import runut.game.Text;

/**
 * The values of {@code --rules}. Each names a game, and does no more than set the defaults of the
 * other options.
 */
public enum RuleSet {
  CONGKLAK(7, 7, true, Capture.ALWAYS, false),
  KALAH(6, 4, false, Capture.ALWAYS, true),
  AVALANCHE(6, 4, true, Capture.NEVER, true);

  public final int holes;
  public final int seeds;
  public final boolean relay;
  public final Capture capture;
  public final boolean endsOnEmptySide;

  RuleSet(int holes, int seeds, boolean relay, Capture capture, boolean endsOnEmptySide) {
    this.holes = holes;
    this.seeds = seeds;
    this.relay = relay;
    this.capture = capture;
    this.endsOnEmptySide = endsOnEmptySide;
  }

  /**
   * Returns the named game that {@code variant} belongs to. Kalah is played with either kind of
   * capture.
   */
  public static RuleSet of(Variant variant) {
    Capture capture = variant.capture() == Capture.EMPTY ? Capture.ALWAYS : variant.capture();
    for (RuleSet named : values()) {
      if (named.relay == variant.relay()
          && named.capture == capture
          && named.endsOnEmptySide == variant.endsOnEmptySide()) {
        return named;
      }
    }
    return CONGKLAK;
  }

  public String title() {
    return Text.capitalised(Text.word(this));
  }
}
