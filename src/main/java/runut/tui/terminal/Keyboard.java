package runut.tui.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The thread that reads what a player types, until the terminal is gone. */
public final class Keyboard {
  private Keyboard() {}

  /** Reads so many bytes at a time, resting in proportion to how many came. */
  public static void start(
      InputStream in, int bytesARead, long restMillis, Connection.Listener listener) {
    Thread reader =
        new Thread(
            () -> {
              byte[] buffer = new byte[bytesARead];
              try {
                for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                  listener.typed(Arrays.copyOf(buffer, length));
                  LockSupport.parkNanos(
                      TimeUnit.MILLISECONDS.toNanos(restMillis) * length / bytesARead);
                }
              } catch (IOException e) {
                // A terminal that has hung up fails to read, which ends the screen as the end of
                // input does.
              }
              listener.ended("");
            },
            "keyboard");
    reader.setDaemon(true);
    reader.start();
  }
}
