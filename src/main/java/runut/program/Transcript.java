package runut.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import runut.game.BadInput;
import runut.game.Text;

/**
 * What a user is shown of one run besides its steps: the program's own output, the end of its
 * standard error, and runut's notes on both. Any thread may read it.
 */
public final class Transcript {
  private static final int KEPT = 100;
  private static final int MAX_PASSED_ON = 1000;
  private static final int MAX_LENGTH = 2000;
  private static final String NOTE = "runut: ";

  private final Consumer<String> listener;
  private final Consumer<BadInput> onRefusal;
  private final Deque<String> latest = new ArrayDeque<>();
  private long printed;

  /** Creates a transcript that only keeps its latest lines. */
  public Transcript() {
    this(line -> {}, refusal -> {});
  }

  /**
   * Creates a transcript that also passes its lines on, each with a word on where it is from.
   *
   * @param onRefusal is told why the program could not be started or the replay opened
   */
  public Transcript(Consumer<String> listener, Consumer<BadInput> onRefusal) {
    this.listener = listener;
    this.onRefusal = onRefusal;
  }

  void output(String whole) {
    String line = whole.length() <= MAX_LENGTH ? whole : whole.substring(0, MAX_LENGTH) + "...";
    keep(line);
    if (++printed <= MAX_PASSED_ON) {
      listener.accept("program: " + line);
    } else if (printed == MAX_PASSED_ON + 1) {
      listener.accept(
          NOTE + "its output after " + Text.count(MAX_PASSED_ON) + " lines is left out");
    }
  }

  void error(String line) {
    keep(line);
    listener.accept("stderr: " + line);
  }

  void note(String sentence) {
    keep(NOTE + sentence);
    listener.accept(NOTE + sentence);
  }

  private synchronized void keep(String line) {
    latest.addLast(line);
    if (latest.size() > KEPT) {
      latest.removeFirst();
    }
  }

  public synchronized List<String> latest() {
    return List.copyOf(latest);
  }

  /** Returns at most {@code count} of the latest lines, without blank ones and runut's notes. */
  List<String> latestOwn(int count) {
    List<String> own =
        latest().stream().filter(line -> !line.isBlank() && !line.startsWith(NOTE)).toList();
    return own.subList(Math.max(0, own.size() - count), own.size());
  }

  void refused(BadInput why) {
    onRefusal.accept(why);
  }
}
