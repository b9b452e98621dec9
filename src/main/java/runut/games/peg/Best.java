package runut.games.peg;

import java.util.List;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.search.Halt;
import runut.search.Outcome;

/** The longest line of jumps that a search has found so far, which leaves the fewest pegs. */
final class Best {
  private final Position start;
  private List<Jump> line = List.of();

  Best(Position start) {
    this.start = start;
  }

  List<Jump> line() {
    return line;
  }

  int pegsLeft() {
    return start.pegCount() - line.size();
  }

  void offer(List<Jump> other) {
    if (other.size() > line.size()) {
      line = List.copyOf(other);
    }
  }

  /** Runs a search that offers its lines here. If it is halted, it ends with the best of them. */
  Outcome<Answer> keepThrough(Supplier<Outcome<Answer>> search) {
    try {
      return search.get();
    } catch (Halt halt) {
      return Outcome.stopped(
          halt.reason(),
          line.isEmpty()
              ? null
              : Answers.of(
                  "The best line so far leaves " + Answers.left(start.after(line)) + ".",
                  start,
                  line));
    }
  }
}
