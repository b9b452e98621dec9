package runut.games.kanoodle;

import static java.util.Comparator.comparing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import runut.game.Text;
import runut.game.teaching.Exercise;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.KanoodleRules;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;

/**
 * Tells a user's solver the empty cells, the shape of each piece that is left as pairs of a row and
 * a column, and the cells that each legal placement covers.
 */
final class KanoodleExercise implements Exercise<Position> {
  @Override
  public Map<String, Object> facts(Position position) {
    Map<String, Object> pieces = new LinkedHashMap<>();
    for (Piece piece : position.left()) {
      pieces.put(
          piece.toString(),
          piece.shapes().get(0).cells().stream()
              .map(cell -> List.of(cell.row(), cell.column()))
              .toList());
    }
    Map<String, Object> placements = new LinkedHashMap<>();
    position.fits().forEach(fit -> placements.put(fit.move(), names(position, fit.cells)));
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("empty", names(position, position.emptyCells()));
    facts.put("grid", Text.word(position.board().grid));
    facts.put("pieces", pieces);
    facts.put("flip", position.kit().pieces.mayFlip());
    facts.put("placements", placements);
    return facts;
  }

  private static List<String> names(Position position, CellSet cells) {
    return IntStream.of(cells.members()).mapToObj(position.board()::written).toList();
  }

  @Override
  public String kindOf(String previous, String move) {
    int at = move.indexOf('@');
    return at < 0
        ? move
        : "a move with " + move.charAt(0) + " turned that way (" + move.substring(0, at) + ")";
  }

  @Override
  public String spelled(Position position, String move) {
    return KanoodleRules.placedBy(position.kit(), move)
        .map(placed -> placed.piece + " " + position.board().names(placed.cells))
        .orElse(move);
  }

  @Override
  public String notation() {
    return "A pair is a row and then a column, from 0.";
  }

  @Override
  public int depthLimit(Position position) {
    return position.left().size();
  }

  /**
   * A solver branches on a piece or on a cell. So the overlooked placement is the one that shares
   * its piece, or one of its cells, with the most placements that were tried.
   */
  @Override
  public String overlooked(Position position, List<String> solution, List<String> tried) {
    List<Placement> made = placements(position, tried);
    return placements(position, solution).stream()
        .max(
            comparing((Placement each) -> !made.contains(each))
                .thenComparingLong(each -> likeness(each, made)))
        .orElseThrow()
        .move();
  }

  private static long likeness(Placement placement, List<Placement> others) {
    long most = others.stream().filter(other -> other.piece.equals(placement.piece)).count();
    for (int cell : placement.cells.members()) {
      most = Math.max(most, others.stream().filter(other -> other.cells.has(cell)).count());
    }
    return most;
  }

  private static List<Placement> placements(Position position, List<String> moves) {
    return moves.stream()
        .flatMap(move -> KanoodleRules.placedBy(position.kit(), move).stream())
        .toList();
  }
}
