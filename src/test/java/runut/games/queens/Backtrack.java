package runut.games.queens;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import runut.game.Cell;
import runut.game.Scene;
import runut.game.analysis.PathNarrator;
import runut.game.drawing.Brackets;
import runut.search.Monitor;
import runut.search.SearchPath;
import runut.search.Snapshot;
import runut.search.Step;
import runut.search.tree.Narrator;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.search.tree.SearchTree;

/** Backtracking, row by row. It is its own path and narrator, and numbers squares row by row. */
final class Backtrack extends SearchPath implements Narrator {
  private static final String WIN = "if the board is full: win";
  private static final String FAIL = "if no square is safe: fail";
  private static final String PLACE = "  place a queen; search on";
  private static final String LIFT = "  take the queen back";

  private final Position start;
  private final Reason deadEnd;

  Backtrack(Position start, Monitor monitor) {
    super(monitor);
    this.start = start;
    deadEnd =
        new Reason(
            Reason.Kind.DEAD_END, monitor.counter("deadEnds", "Dead ends"), "no square is safe");
  }

  /** Offers the moves of each solution to {@code isEnough}, and says whether it took one. */
  boolean run(Predicate<List<String>> isEnough) {
    begin(start.size() - start.queens().size());
    narrateWith(this);
    return search(start, isEnough);
  }

  private boolean search(Position position, Predicate<List<String>> isEnough) {
    if (position.isFull()) {
      solved();
      return isEnough.test(line());
    }
    List<Cell> safe = position.safeSquares();
    if (safe.isEmpty()) {
      prune(deadEnd);
    }
    for (Cell square : safe) {
      push(number(square));
      if (search(position.with(square), isEnough)) {
        return true;
      }
      pop();
    }
    return false;
  }

  private int number(Cell square) {
    return square.row() * start.size() + square.column();
  }

  private Cell square(int move) {
    return new Cell(move % start.size(), move / start.size());
  }

  private List<String> line() {
    return IntStream.of(moves()).mapToObj(this::name).toList();
  }

  private Position positionAt(int depth) {
    Position position = start;
    for (int index = 0; index < depth; index++) {
      position = position.with(square(at(index)));
    }
    return position;
  }

  @Override
  public String name(int move) {
    return square(move).toString();
  }

  @Override
  protected Snapshot snapshot(Step step) {
    Cell marked = step == Step.BACK ? square(dropped()) : null;
    return new Scene(
        QueensView.board(positionAt(depth()), marked, Brackets.BACK), line(), "", List.of());
  }

  @Override
  public List<String> code() {
    return List.of(WIN, FAIL, "for each safe square:", PLACE, LIFT);
  }

  @Override
  public int[] choices(int depth) {
    return positionAt(depth).safeSquares().stream().mapToInt(this::number).toArray();
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    return switch (step.kind()) {
      case FORWARD -> at(PLACE, "Places a queen on " + step.move() + ".");
      case BACK -> at(LIFT, PathNarrator.backAndNext(tree, "square"));
      case PRUNE, REJECT -> at(FAIL, "Every square of the next row is attacked.");
      case SOLUTION -> at(WIN, "Every row has a queen.");
    };
  }
}
