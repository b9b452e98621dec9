package runut.games.kanoodle.rules;

import java.util.List;
import runut.game.Text;

/** One piece of a {@link PieceSet}. Two pieces of the same shape are still two pieces. */
public final class Piece implements Comparable<Piece> {
  /** The piece's place in its whole toy, which gives it one colour whichever others are in use. */
  public final int placeInToy;

  private final int index;
  private final char letter;
  private final List<Shape> shapes;

  Piece(int index, int placeInToy, char letter, List<Shape> shapes) {
    this.index = index;
    this.placeInToy = placeInToy;
    this.letter = letter;
    this.shapes = shapes;
  }

  /** Names some pieces for a message, as in "piece A" or "pieces A, C and J". */
  public static String listed(List<Piece> pieces) {
    return (pieces.size() == 1 ? "piece " : "pieces ") + Text.list(letters(pieces), "and");
  }

  public static List<String> letters(List<Piece> pieces) {
    return pieces.stream().map(Piece::toString).toList();
  }

  /** Returns the number of cells that some pieces cover together. */
  public static int area(List<Piece> pieces) {
    int area = 0;
    for (Piece piece : pieces) {
      area += piece.size();
    }
    return area;
  }

  /**
   * Returns true if each of some pieces hangs together by the sides of its cells. Only then must an
   * enclosed region be filled by pieces that lie wholly inside it.
   */
  public static boolean areSolid(List<Piece> pieces) {
    for (Piece piece : pieces) {
      if (!piece.shapes.get(0).isConnected(false)) {
        return false;
      }
    }
    return true;
  }

  public char letter() {
    return letter;
  }

  /** Returns the place of the piece in its set, from 0. */
  public int index() {
    return index;
  }

  /**
   * Returns the different shapes that the piece can take within one plane. The first is the one in
   * which it is drawn.
   */
  public List<Shape> shapes() {
    return shapes;
  }

  public int size() {
    return shapes.get(0).cells().size();
  }

  @Override
  public int compareTo(Piece other) {
    return Integer.compare(index, other.index);
  }

  @Override
  public String toString() {
    return String.valueOf(letter);
  }
}
