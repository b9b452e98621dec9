package runut.games.knight;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import runut.game.Cell;
import runut.game.teaching.Exercise;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Goal;
import runut.games.knight.rules.Position;

/** Tells a user's solver the board's shape, the knight's path so far and what the tour must do. */
final class KnightExercise implements Exercise<Position> {
  @Override
  public Map<String, Object> facts(Position position) {
    Board board = position.board();
    Goal goal = position.goal();
    Map<String, Integer> clues = new LinkedHashMap<>();
    board
        .allSquares()
        .filter(square -> goal.numberOn(square) > position.length())
        .forEach(square -> clues.put(board.name(square), goal.numberOn(square)));
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("rows", board.rows);
    facts.put("columns", board.columns);
    facts.put(
        "missing",
        IntStream.range(0, board.cells)
            .filter(cell -> !board.has(cell))
            .mapToObj(board::name)
            .toList());
    facts.put("path", givenMoves(position));
    facts.put("closed", position.mustClose());
    facts.put("clues", clues);
    return facts;
  }

  @Override
  public List<String> givenMoves(Position position) {
    return IntStream.of(position.path())
        .limit(position.length())
        .mapToObj(position.board()::name)
        .toList();
  }

  @Override
  public String kindOf(String previous, String move) {
    return previous.isEmpty()
        ? "a start on " + move
        : "a move " + Cell.parse(previous).wayTo(Cell.parse(move));
  }

  @Override
  public String notation() {
    return "A pair is a row and then a column, from 0. A square that is given, as by --start, is"
        + " not printed.";
  }

  @Override
  public int depthLimit(Position position) {
    return position.board().squares - position.length();
  }
}
