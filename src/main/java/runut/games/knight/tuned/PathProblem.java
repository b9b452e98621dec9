package runut.games.knight.tuned;

import java.util.function.IntPredicate;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;

/**
 * The problem of finding a path that starts on one square and visits each of a set of others once.
 *
 * @param through the squares to visit, which do not include {@code from}
 * @param mayEnd the squares on which the path may end
 */
record PathProblem(Board board, int from, IntPredicate through, IntPredicate mayEnd) {
  /** Returns the problem of finishing a tour that has been begun and has no clues left. */
  static PathProblem toFinish(Position position) {
    Board board = position.board();
    int[] path = position.path();
    boolean[] visited = new boolean[board.cells];
    for (int square : path) {
      visited[square] = true;
    }
    int first = path[0];
    return new PathProblem(
        board,
        position.knight(),
        square -> !visited[square] && board.has(square),
        square -> position.goal().mayEnd(first, square));
  }
}
