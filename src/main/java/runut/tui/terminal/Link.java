package runut.tui.terminal;

import java.util.ArrayDeque;
import java.util.Deque;
import runut.game.Size;

/**
 * Decides when the next frame may be sent, so that a slow link drops frames and never queues them.
 *
 * <p>Buffers between here and a remote terminal hold megabytes, so a write that returns proves
 * nothing. Frames are therefore followed by a status request, which a terminal answers once it has
 * drawn them; when the answers fall behind, frames wait. A terminal that has never answered is not
 * asked again.
 */
public final class Link {
  private static final long MILLISECOND = 1_000_000;
  private static final long FRAME = 33 * MILLISECOND;
  private static final long KEY_FRAME = 5 * MILLISECOND;
  private static final long TOLERATED_LAG = 100 * MILLISECOND;

  /** An answer that takes this long is taken to be lost. */
  private static final long LOST = 5000 * MILLISECOND;

  /** With the requests and SSH's own overhead, this stays under 20 KB/s at 80x24. */
  private static final int BYTES_A_SECOND_A_CELL = 7;

  private final Deque<Long> unanswered = new ArrayDeque<>();
  private boolean asked;
  private long quickest = Long.MAX_VALUE;
  private long lastFrame = System.nanoTime() - KEY_FRAME;
  private long nextFrame = lastFrame;

  /** Nanoseconds until a frame may go; one that answers a key hardly waits. */
  public long delay(long now, boolean answersKey) {
    while (!unanswered.isEmpty() && now - unanswered.element() > LOST) {
      unanswered.remove();
    }
    if (awaitsAnswer() && now - unanswered.element() > quickest + TOLERATED_LAG) {
      return TOLERATED_LAG;
    }
    return Math.max(0, (answersKey ? lastFrame + KEY_FRAME : nextFrame) - now);
  }

  /** Notes a frame, and says whether a status request should follow it. */
  public boolean sent(long now, int bytes, Size size) {
    long cells = Math.max(80 * 24, (long) size.width() * size.height());
    lastFrame = now;
    nextFrame = now + Math.max(FRAME, bytes * 1_000_000_000L / (cells * BYTES_A_SECOND_A_CELL));
    boolean ask = bytes > 0 && (!asked || answers());
    asked |= ask;
    if (ask) {
      unanswered.add(now);
    }
    return ask;
  }

  public void answered(long now) {
    if (!unanswered.isEmpty()) {
      quickest = Math.min(quickest, now - unanswered.remove());
    }
  }

  /** Whether an answer is on its way, which the shell would get if the screen ended now. */
  public boolean awaitsAnswer() {
    return answers() && !unanswered.isEmpty();
  }

  private boolean answers() {
    return quickest != Long.MAX_VALUE;
  }
}
