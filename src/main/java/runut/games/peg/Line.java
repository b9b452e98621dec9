package runut.games.peg;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.Picture;
import runut.game.Scene;
import runut.search.Counter;
import runut.search.Monitor;
import runut.search.Step;

/** The jumps that a depth-first search has made from its start, and how they look to a watcher. */
final class Line {
  private final Position start;
  private final Jump[] jumps = new Jump[Board.MOST_HOLES];
  private final Monitor monitor;
  private final Best best;
  private int length;
  private int longest;
  private String whyPruned = "";

  Line(Position start, Monitor monitor, Best best) {
    this.start = start;
    this.monitor = monitor;
    this.best = best;
    monitor.expectDepth(start.pegCount() - 1);
    monitor.show(this::scene);
  }

  /** Makes a jump, which is choice {@code index} of {@code count}. */
  void push(Jump jump, int index, int count) {
    jumps[length++] = jump;
    if (length > longest) {
      longest = length;
      best.offer(jumps());
    }
    monitor.forward(index, count);
  }

  void pop() {
    length--;
    monitor.backtrack();
  }

  /** Gives up the position reached, for a reason that a watcher reads before the last jump. */
  void prune(Counter counter, String why) {
    whyPruned = why;
    monitor.prune(counter);
  }

  List<Jump> jumps() {
    return Arrays.asList(Arrays.copyOf(jumps, length));
  }

  private Scene scene(Step step) {
    if (step == Step.BACK) {
      return scene(
          start, jumps(), List.of(jumps[length]), step, "back from " + jumps[length].name());
    }
    return scene(start, jumps(), step, step == Step.PRUNE ? whyPruned + " after" : "jump");
  }

  /** The position after a line, with its last jump marked and named after a few words. */
  static Scene scene(Position start, List<Jump> line, Step step, String words) {
    if (line.isEmpty() || step == Step.WORK) {
      return scene(start, line, List.of(), step, "");
    }
    Jump last = line.get(line.size() - 1);
    return scene(start, line, List.of(last), step, words + " " + last.name());
  }

  private static Scene scene(
      Position start, List<Jump> line, List<Jump> marked, Step step, String note) {
    Supplier<Picture> board = () -> BoardPicture.after(start.after(line), marked, step);
    return new Scene(
        Picture.of(room -> board.get().size(room), canvas -> board.get().paint(canvas)),
        Answer.lazily(line.size(), at -> line.get(at).name()),
        note,
        List.of());
  }
}
