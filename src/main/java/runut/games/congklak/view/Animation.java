package runut.games.congklak.view;

/** Plays the steps of a move at the pace that the player has chosen. */
abstract class Animation {
  /** How fast seeds fall. */
  enum Pace {
    SLOW(400),
    NORMAL(140),
    FAST(40),
    INSTANT(0);

    private final long nanosPerStep;

    Pace(int millis) {
      nanosPerStep = millis * 1_000_000L;
    }
  }

  /**
   * The number of steps for which the picture pauses after a lift, a relay or a capture, so that
   * its note can be read.
   */
  private static final int PAUSE_STEPS = 3;

  private boolean started;
  private long nextStepAt;

  abstract boolean isOver();

  /** Makes one step, and returns whether it has a note that takes time to read. */
  abstract boolean step();

  abstract BoardPicture picture();

  /**
   * Makes every step that is due by the time {@code now}, which is in nanoseconds. Returns whether
   * there is more to show.
   */
  final boolean advanceTo(long now, Pace pace) {
    if (!started) {
      started = true;
      nextStepAt = now + PAUSE_STEPS * pace.nanosPerStep;
    }
    while (now - nextStepAt >= 0) {
      if (isOver()) {
        return false;
      }
      nextStepAt += (step() ? PAUSE_STEPS : 1) * pace.nanosPerStep;
    }
    return true;
  }
}
