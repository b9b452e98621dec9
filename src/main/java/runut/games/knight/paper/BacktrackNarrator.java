package runut.games.knight.paper;

import java.util.Arrays;
import java.util.List;
import runut.games.knight.rules.Board;
import runut.games.knight.solving.TourNarrator;
import runut.games.knight.solving.TourPath;
import runut.search.tree.Branch;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link Backtrack} to a watcher. */
final class BacktrackNarrator extends TourNarrator {
  private static final String OFF_BOARD = "  if off the board: MOVE";
  private static final String VISITED = "  if visited: MOVE";
  private static final String NUMBERED = "  if against a number: MOVE";
  private static final String STEP = "  step there";
  private static final String TOUR = "  if it is a tour: stop";
  private static final String UNDO = "  take the step back";
  private static final List<String> CODE =
      List.of(
          "DOWN: first direction; TRY",
          "MOVE: next direction;",
          "  if none: UP, else TRY",
          "TRY the direction:",
          OFF_BOARD,
          VISITED,
          NUMBERED,
          STEP,
          TOUR,
          "  DOWN",
          "UP to the level above:",
          UNDO,
          "  MOVE");

  BacktrackNarrator(TourPath path) {
    // The paper has no given numbers, so their line is shown only where it can apply.
    super(path, keepIf(path.goal.hasNumbers(), CODE, NUMBERED), TOUR);
  }

  @Override
  protected int[] movesAt(int length) {
    int square = path.at(length - 1);
    return Arrays.stream(path.order)
        .map(
            direction ->
                (path.board.moves(square) >> direction & 1) == 1
                    ? path.board.step(square, direction)
                    : TourPath.offBoard(square, direction))
        .toArray();
  }

  @Override
  protected Explanation explainMove(PathStep step, SearchTree tree) {
    if (step.kind() == PathStep.Kind.FORWARD) {
      return at(
          STEP,
          direction(path.at(path.length() - 2), path.last())
              + " is free, so the knight steps to "
              + step.move()
              + ", with "
              + squaresLeft()
              + " left.");
    }
    int direction = path.directionOf(path.last(), path.dropped());
    String next =
        Arrays.stream(path.order)
            .dropWhile(earlier -> earlier != direction)
            .skip(1)
            .mapToObj(later -> " Direction " + (later + 1) + " is next.")
            .findFirst()
            .orElse(" That was the last direction.");
    if (step.kind() == PathStep.Kind.BACK) {
      boolean failsToClose =
          path.length() + 1 == path.board.squares && tree.dropped().fate() != Branch.Fate.SOLVED;
      return at(
          UNDO,
          (failsToClose
                  ? takenBack(step.move(), "the tour does not close from there")
                  : takenBack(tree))
              + next);
    }
    int square = path.dropped();
    String line =
        square < 0 ? OFF_BOARD : path.position().numberOf(square) > 0 ? VISITED : NUMBERED;
    return at(
        line,
        direction(path.last(), square)
            + (square < 0
                ? " leaves the board"
                : " leads to " + step.move() + ", which " + whyNot(square))
            + ", so no line that way is searched."
            + next);
  }

  private String whyNot(int square) {
    if (path.position().numberOf(square) > 0) {
      return "is visited";
    }
    int given = path.goal.numberOn(square);
    return given > 0
        ? "must be number " + given
        : "misses the given " + path.goal.numberAfter(path.length());
  }

  /** Names a move's direction, as in "Direction 1 from a1 (up 2, right 1)". */
  private String direction(int square, int move) {
    int direction = path.directionOf(square, move);
    int down = Board.down(direction);
    int right = Board.right(direction);
    return "Direction "
        + (direction + 1)
        + " from "
        + path.name(square)
        + " ("
        + (down < 0 ? "up " : "down ")
        + Math.abs(down)
        + (right < 0 ? ", left " : ", right ")
        + Math.abs(right)
        + ")";
  }
}
