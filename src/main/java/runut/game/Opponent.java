package runut.game;

import runut.search.Task;

/** The computer as a player. The position says which seats it holds, and at what level. */
public interface Opponent<P> {
  /** Whether the next move is the computer's. */
  boolean isToMove(P position);

  /** Whether the computer holds every seat. */
  boolean playsAlone(P position);

  /** Chooses the computer's next move. */
  Task<String> choose(P position);
}
