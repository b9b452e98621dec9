package runut.games.kanoodle.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import runut.game.BadInput;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Kit;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Sketch;

/**
 * Recognises pieces by their shapes, when a text gives them different letters from runut's. A
 * single wrong letter is more likely a slip than a different lettering, so it is refused.
 */
final class OtherLetters {
  private static final int MAX_PAIRS_SHOWN = 4;

  private OtherLetters() {}

  /**
   * Returns the position that a sketch shows. The pieces are identified by runut's letters or,
   * failing that, by their shapes.
   */
  static Reading<Position> read(Sketch sketch) {
    try {
      return Reading.of(sketch.position());
    } catch (BadInput refusal) {
      SortedMap<Character, Placement> found = byShapes(sketch);
      SortedMap<Character, Placement> renamed = new TreeMap<>(found);
      renamed.entrySet().removeIf(entry -> entry.getValue().piece.letter() == entry.getKey());
      if (found.size() < sketch.letters().size()) {
        throw renamed.size() < 2 ? refusal : unmatched(sketch, found);
      }
      String known = sketch.blank().kit().pieces.spelled();
      if (renamed.size() == 1 && (found.size() > 1 || known.indexOf(renamed.firstKey()) >= 0)) {
        Piece alike = renamed.values().iterator().next().piece;
        throw new BadInput(refusal.getMessage() + "; those cells have the shape of piece " + alike);
      }
      List<String> pairs = new ArrayList<>();
      renamed.forEach((letter, placement) -> pairs.add(letter + " as " + placement.piece));
      List<Placement> fixed = new ArrayList<>(found.values());
      fixed.sort(Comparator.comparing(placement -> placement.piece));
      String shown = String.join(", ", pairs.subList(0, Math.min(pairs.size(), MAX_PAIRS_SHOWN)));
      return Reading.of(
          sketch.blank().fixing(fixed),
          "knew the pieces by their shapes: "
              + shown
              + (pairs.size() > MAX_PAIRS_SHOWN ? " and so on" : ""));
    }
  }

  /**
   * Matches each letter with a different piece that has its shape, if there is one. Letters that
   * already name the right piece are matched first.
   */
  static SortedMap<Character, Placement> byShapes(Sketch sketch) {
    Kit kit = sketch.blank().kit();
    List<Piece> free = new ArrayList<>(kit.pieces.all());
    SortedMap<Character, Placement> found = new TreeMap<>();
    for (boolean ownLetterOnly : new boolean[] {true, false}) {
      for (Map.Entry<Character, CellSet> drawn : sketch.letters().entrySet()) {
        char letter = drawn.getKey();
        for (Piece piece : List.copyOf(free)) {
          Optional<Placement> placement = kit.covering(piece, drawn.getValue());
          boolean mayMatch =
              !found.containsKey(letter) && (!ownLetterOnly || piece.letter() == letter);
          if (mayMatch && placement.isPresent()) {
            found.put(letter, placement.get());
            free.remove(piece);
          }
        }
      }
    }
    return found;
  }

  /**
   * Returns the error for a text with a lettering of its own, in which one letter matches no piece.
   */
  private static BadInput unmatched(Sketch sketch, SortedMap<Character, Placement> found) {
    Map.Entry<Character, CellSet> odd =
        sketch.letters().entrySet().stream()
            .filter(entry -> !found.containsKey(entry.getKey()))
            .findFirst()
            .orElseThrow();
    return new BadInput(
        "the letters are not ours, and "
            + Text.quote(odd.getKey().toString())
            + " on "
            + sketch.blank().board().names(odd.getValue())
            + " has the shape of no piece that is left");
  }
}
