package runut.tui.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import runut.search.Daemons;

/** The thread that reads what a player types, until the terminal is gone. */
public final class Keyboard {
  private Keyboard() {}

  /**
   * Starts the thread. It reads up to {@code bytesPerRead} bytes at a time, and waits {@code
   * restMillis} after a full read and proportionally less after a shorter one.
   */
  public static void start(
      InputStream in, int bytesPerRead, long restMillis, Connection.Listener listener) {
    byte[] buffer = new byte[bytesPerRead];
    start(
        () -> Arrays.copyOf(buffer, Math.max(0, in.read(buffer))),
        TimeUnit.MILLISECONDS.toNanos(restMillis) / bytesPerRead,
        listener);
  }

  /** Waits for typed bytes, and returns none at the end of input. */
  interface Source {
    byte[] read() throws IOException;
  }

  static void start(Source source, long restNanosPerByte, Connection.Listener listener) {
    Daemons.start("keyboard", () -> readAll(source, restNanosPerByte, listener));
  }

  private static void readAll(Source source, long restNanosPerByte, Connection.Listener listener) {
    try {
      for (byte[] bytes = source.read(); bytes.length > 0; bytes = source.read()) {
        listener.typed(bytes);
        LockSupport.parkNanos(restNanosPerByte * bytes.length);
      }
    } catch (IOException e) {
      // Reading fails when the terminal has hung up. That is treated as the end of input.
    } finally {
      listener.ended("");
    }
  }
}
