package runut.games.peg;

import java.util.List;
import runut.game.Answer;
import runut.search.Counter;
import runut.search.LongSet;
import runut.search.Monitor;
import runut.search.Outcome;

/**
 * The paper's dynamic programming: backtracking on a bitboard that remembers each position from
 * which it failed, under the least of its rotations and reflections, and never searches one twice.
 */
final class Memo {
  private final Position start;
  private final Monitor monitor;
  private final Line line;
  private final Symmetries symmetries;
  private final LongSet failed;
  private final Counter deadEnds;
  private final Counter hits;
  private final Counter size;
  private final Counter solutions;

  private Memo(Position start, Monitor monitor) {
    this.start = start;
    this.monitor = monitor;
    line = new Line(start, monitor);
    symmetries = new Symmetries(start);
    failed = new LongSet(monitor);
    deadEnds = monitor.counter("deadEnds", "Dead ends");
    hits = monitor.counter("memoHits", "Memo hits");
    size = monitor.counter("memoSize", "Memo size");
    solutions = monitor.counter("solutions", "Solutions");
  }

  static Outcome<Answer> solve(Position start, Monitor monitor) {
    Memo search = new Memo(start, monitor);
    return search.wins(start.pegs())
        ? Outcome.solved(search.line.answer())
        : Outcome.impossible("every position within reach was searched, and none wins");
  }

  private boolean wins(long pegs) {
    Position position = start.withPegs(pegs);
    if (position.isWon()) {
      solutions.add(1);
      return true;
    }
    long key = symmetries.least(pegs);
    if (failed.contains(key)) {
      monitor.prune(hits);
      return false;
    }
    List<Jump> jumps = position.legalJumps();
    if (jumps.isEmpty()) {
      monitor.prune(deadEnds);
    }
    for (int choice = 0; choice < jumps.size(); choice++) {
      line.push(jumps.get(choice), choice, jumps.size());
      if (wins(pegs ^ jumps.get(choice).flips())) {
        return true;
      }
      line.pop();
    }
    failed.add(key);
    size.set(failed.size());
    return false;
  }
}
