package runut.games.peg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import runut.game.Cell;
import runut.game.Text;
import runut.game.teaching.Exercise;
import runut.games.peg.rules.Notation;
import runut.games.peg.rules.Position;

/** Tells a user's solver the grid, and the hole to finish on if there is one. */
final class PegExercise implements Exercise<Position> {
  @Override
  public Map<String, Object> facts(Position position) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("grid", Text.word(position.board().lattice()));
    position.finish().ifPresent(hole -> facts.put("finish", hole.toString()));
    return facts;
  }

  @Override
  public String kindOf(String previous, String move) {
    List<Cell> holes = Notation.read(move).get(0);
    return "a jump " + holes.get(0).wayTo(holes.get(1));
  }

  @Override
  public String notation() {
    return "A pair is a column and then a row, from 0.";
  }

  @Override
  public int depthLimit(Position position) {
    return position.pegCount() - 1;
  }
}
