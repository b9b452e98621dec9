package runut.games.congklak;

import java.util.List;
import runut.search.Monitor;

/**
 * Counts the sequences of so many choices. A pass is no choice, and a game that ends sooner counts
 * 0.
 */
final class Count {
  private final Line line;

  private Count(Line line) {
    this.line = line;
  }

  /** An unseen choice must not bear on the count, so every hole that it might be is counted. */
  static long sequences(Position start, int depth, Monitor monitor) {
    Line line = new Line(start, monitor, Effort.ENDLESS);
    monitor.phase("counting");
    monitor.expectDepth(depth);
    return new Count(line).from(start.unsealed().passed(), start.isSealed() ? depth + 1 : depth);
  }

  private long from(Position position, int depth) {
    if (depth == 0) {
      return 1;
    }
    if (!position.isOpening()) {
      return from(Ring.of(position), depth);
    }
    long count = 0;
    List<Integer> choices = position.choices();
    for (int index = 0; index < choices.size(); index++) {
      line.push(choices.get(index), index, choices.size());
      count += from(position.after(choices.get(index)), depth - 1);
      line.pop();
    }
    return count;
  }

  /** A long holds the count: each node adds at most nine, and 2^60 nodes would take centuries. */
  private long from(Ring ring, int depth) {
    int choices = ring.choices();
    if (depth == 1) {
      return choices;
    }
    long count = 0;
    int index = 0;
    for (int hole = 0; hole < ring.holes(); hole++) {
      if (ring.canChoose(hole)) {
        Ring next = line.sow(ring, hole);
        if (!next.goesOn()) {
          next.handOver();
        }
        line.push(hole, index++, choices);
        count += from(next, depth - 1);
        line.pop();
      }
    }
    return count;
  }
}
