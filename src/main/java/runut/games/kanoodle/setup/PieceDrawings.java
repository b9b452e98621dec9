package runut.games.kanoodle.setup;

import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import runut.game.BadInput;
import runut.game.Text;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.Grid;
import runut.games.kanoodle.rules.PieceSet;
import runut.games.kanoodle.rules.Shape;

/**
 * Collects pieces that are each drawn in their own letter, and refuses any drawing that is not a
 * valid piece.
 */
final class PieceDrawings {
  private final SortedMap<Character, Shape> shapes = new TreeMap<>();

  /**
   * Returns true if a value of {@code --pieces} is a list of drawings, and not the name of a toy.
   */
  static boolean isList(String typed) {
    return typed.contains(",")
        || typed.contains("/")
        || (Character.isLetter((typed + " ").charAt(0)) && typed.chars().distinct().count() == 1);
  }

  /** Reads the form that {@link PieceSet#word} writes, such as {@code AA/.AA,BBB}. */
  static PieceSet readList(String typed, boolean mayFlip) {
    PieceDrawings pieces = new PieceDrawings();
    try {
      for (String drawing : typed.toUpperCase(Locale.ROOT).split(",", -1)) {
        pieces.add(drawing.strip());
      }
    } catch (BadInput refusal) {
      throw refusal.at("--pieces");
    }
    return pieces.toSet(mayFlip);
  }

  /**
   * Adds a piece that is drawn in a capital letter, with dots for gaps and slashes between rows.
   * Returns its shape.
   */
  Shape add(String drawing) {
    String marks = drawing.replace(".", "").replace("/", "");
    char letter = letterOf(marks);
    if (shapes.containsKey(letter)) {
      throw new BadInput("a second piece has the letter " + letter + "; each needs its own");
    }
    if (marks.length() > Board.MAX_CELLS) {
      throw new BadInput(
          "piece "
              + letter
              + " has "
              + Text.count(marks.length())
              + " cells, but no board has more than "
              + Board.MAX_CELLS);
    }
    Shape shape = Shape.drawn(Grid.SQUARE, drawing);
    if (!shape.isConnected(true)) {
      throw new BadInput(
          "piece "
              + letter
              + " falls into two or more parts; its cells must touch by sides or corners");
    }
    shapes.put(letter, shape);
    return shape;
  }

  /** Returns the one letter that some marks repeat. */
  static char letterOf(String marks) {
    if (marks.isEmpty()) {
      throw new BadInput("a piece has no cells");
    }
    for (int mark : marks.codePoints().distinct().toArray()) {
      if (mark < 'A' || mark > 'Z') {
        throw new BadInput(
            "a piece is drawn in a letter from A to Z, not in "
                + Text.quote(Character.toString(mark)));
      }
      if (mark != marks.charAt(0)) {
        throw new BadInput(
            "a piece is drawn in one letter, but here are "
                + marks.charAt(0)
                + " and "
                + (char) mark);
      }
    }
    return marks.charAt(0);
  }

  PieceSet toSet(boolean mayFlip) {
    return PieceSet.of(null, shapes, mayFlip);
  }
}
