package runut.tui.terminal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;
import runut.search.Daemons;
import runut.search.Faults;

/**
 * Hands keys to a line reader on another thread, and waits until the reader has dealt with them.
 * Only one of the two threads runs at a time, so keys keep their order and completion needs no
 * locks. A fault on the reader's thread is thrown again on the thread that sent the keys.
 */
final class KeyFeed extends NonBlockingReader {
  private final Deque<Character> keys = new ArrayDeque<>();
  private boolean reading;
  private boolean ended;
  private @Nullable Throwable fault;

  /** Starts a reader's thread, and waits until it asks for a key. */
  synchronized void begin(Runnable reader) {
    keys.clear();
    ended = false;
    reading = true;
    Daemons.start(
        "bar",
        () -> {
          try {
            reader.run();
          } catch (RuntimeException | Error e) {
            fail(e);
          } finally {
            finished();
          }
        });
    awaitReader();
  }

  /** Reports a fault from the reader's thread. */
  synchronized void fail(Throwable thrown) {
    fault = thrown;
  }

  private void awaitReader() {
    await(() -> !reading);
    Throwable thrown = fault;
    fault = null;
    Faults.rethrow(thrown);
  }

  private synchronized void finished() {
    ended = true;
    reading = false;
    notifyAll();
  }

  synchronized void send(String text) {
    text.chars().forEach(c -> keys.add((char) c));
    reading = !ended;
    notifyAll();
    awaitReader();
  }

  /** Signals the end of input to the reader, and waits until it has finished. */
  synchronized void end() {
    if (!ended) {
      ended = true;
      reading = true;
      notifyAll();
      awaitReader();
    }
  }

  @Override
  protected synchronized int read(long timeout, boolean isPeek) {
    if (isPeek) {
      return keys.isEmpty() ? READ_EXPIRED : keys.element();
    }
    if (keys.isEmpty() && !ended) {
      reading = false;
      notifyAll();
      await(() -> reading);
    }
    return ended ? EOF : keys.isEmpty() ? READ_EXPIRED : keys.remove();
  }

  @Override
  public int readBuffered(char[] buffer, int offset, int length, long timeout) {
    int c = read(timeout, false);
    buffer[offset] = (char) c;
    return Math.min(c, 1);
  }

  private void await(BooleanSupplier condition) {
    boolean interrupted = false;
    while (!condition.getAsBoolean()) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
