package runut.ssh;

import java.io.InputStream;
import java.io.OutputStream;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.Signal;
import runut.game.Size;
import runut.tui.terminal.Abilities;
import runut.tui.terminal.Connection;
import runut.tui.terminal.Keyboard;

/** A client's terminal, at the far end of a channel. */
record RemoteTerminal(Environment environment, InputStream input, OutputStream output)
    implements Connection {
  /**
   * Input is read at about 3 KB/s at most, so that one player's flood of keys does not slow the
   * others.
   */
  private static final int BYTES_PER_READ = 64;

  private static final long REST_MILLIS = 20;

  @Override
  public Abilities abilities() {
    return Abilities.of(environment.getEnv());
  }

  @Override
  public Size size() {
    return new Size(number(Environment.ENV_COLUMNS), number(Environment.ENV_LINES));
  }

  /**
   * Reads one of the size variables. Only SSHD sets them, and always to numbers, so parsing cannot
   * fail.
   */
  private int number(String variable) {
    return Integer.parseInt(environment.getEnv().getOrDefault(variable, "0"));
  }

  @Override
  public void listen(Listener listener) {
    environment.addSignalListener((channel, signal) -> listener.disturbed(), Signal.WINCH);
    listener.disturbed();
    Keyboard.start(input, BYTES_PER_READ, REST_MILLIS, listener);
  }
}
