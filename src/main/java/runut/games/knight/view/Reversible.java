package runut.games.knight.view;

import runut.game.Picture;

/** A picture of the board that can be drawn either way up. Only the screen's thread may use it. */
public abstract class Reversible implements Picture {
  protected boolean rankOneAtBottom;

  /** Chooses between rank 1 at the bottom, as in chess, and at the top, as in the paper. */
  public void putRankOneAtBottom(boolean atBottom) {
    rankOneAtBottom = atBottom;
  }
}
