package runut.tui.terminal;

import java.io.OutputStream;
import runut.game.Size;

/** One player's terminal, local or remote. */
public interface Connection {
  Abilities abilities();

  /** The present size; zero if the terminal does not say. */
  Size size();

  OutputStream output();

  /** Starts passing on what the player types and what becomes of the terminal. */
  void listen(Listener listener);

  /** Whether Ctrl-Z can hand the terminal back to a shell. */
  default boolean canSuspend() {
    return false;
  }

  /** Hands the terminal back, and returns when it is ours again. */
  default void suspend() {}

  /** Told of a terminal's events, on any thread. */
  interface Listener {
    /** Blocks while the screen is far behind. */
    void typed(byte[] bytes);

    /** The size changed, or something else may have drawn on the terminal. */
    void disturbed();

    void suspendAsked();

    /** The screen must end; the farewell is printed if it is not empty. */
    void ended(String farewell);
  }
}
