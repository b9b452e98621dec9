package runut.games.peg;

import java.util.Arrays;
import java.util.List;
import runut.game.Answer;
import runut.game.Scene;
import runut.game.Text;
import runut.search.Monitor;
import runut.search.Step;

/** The jumps that a depth-first search has made from its start, and how they look to a watcher. */
final class Line {
  private final Position start;
  private final Jump[] jumps = new Jump[Board.MOST_HOLES];
  private final Monitor monitor;
  private int length;

  Line(Position start, Monitor monitor) {
    this.start = start;
    this.monitor = monitor;
    monitor.expectDepth(start.pegCount() - 1);
    monitor.show(this::scene);
  }

  /** Makes a jump, which is choice {@code index} of {@code count}. */
  void push(Jump jump, int index, int count) {
    jumps[length++] = jump;
    monitor.forward(index, count);
  }

  void pop() {
    length--;
    monitor.backtrack();
  }

  Answer answer() {
    Position end = positionAfter(jumps, length);
    return Answer.of("Solved in " + Text.count(length, "jump") + ".")
        .withLine(Arrays.stream(jumps, 0, length).map(Jump::name).toList())
        .withBoard(end.rows());
  }

  private Position positionAfter(Jump[] line, int made) {
    long pegs = start.pegs();
    for (int at = 0; at < made; at++) {
      pegs ^= line[at].flips();
    }
    return start.withPegs(pegs);
  }

  private Scene scene(Step step) {
    int made = length;
    Jump[] line = Arrays.copyOf(jumps, step == Step.BACK ? made + 1 : made);
    BoardPicture picture = new BoardPicture(positionAfter(line, made));
    String note = "";
    if (line.length > 0 && step != Step.WORK) {
      Jump last = line[line.length - 1];
      picture.mark(last, step);
      note =
          (step == Step.BACK
                  ? "back from "
                  : step == Step.PRUNE ? "nothing to gain after " : "jump ")
              + last.name();
    }
    return new Scene(picture, Answer.lazily(made, at -> line[at].name()), note, List.of());
  }
}
