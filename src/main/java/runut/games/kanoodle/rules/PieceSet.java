package runut.games.kanoodle.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Text;

/**
 * The pieces of a toy, or those of a puzzle file, in the order of their letters. A toy's pieces may
 * be left over on a small board. Those of a puzzle file must all be used.
 *
 * @param toy the toy that the pieces belong to, or null if they are a puzzle's own
 */
public record PieceSet(@Nullable Toy toy, List<Piece> all, boolean mayFlip) {
  /** Returns a set with a piece of each shape under its capital letter. */
  public static PieceSet of(
      @Nullable Toy toy, SortedMap<Character, Shape> shapes, boolean mayFlip) {
    List<Piece> made = new ArrayList<>();
    for (Map.Entry<Character, Shape> entry : shapes.entrySet()) {
      int place = toy == Toy.KATAMINO ? "FILNPTUVWXYZ".indexOf(entry.getKey()) : made.size();
      made.add(
          new Piece(made.size(), place, entry.getKey(), entry.getValue().orientations(mayFlip)));
    }
    return new PieceSet(toy, List.copyOf(made), mayFlip);
  }

  public static PieceSet of(Toy toy, boolean mayFlip) {
    SortedMap<Character, Shape> shapes = new TreeMap<>();
    for (String drawing : Text.words(toy.drawings)) {
      shapes.put(drawing.replace(".", "").charAt(0), Shape.drawn(toy.boards.get(0).flat, drawing));
    }
    return of(toy, shapes, mayFlip);
  }

  /** Returns just the pieces that a value of {@code --use} names. */
  public PieceSet only(String letters) {
    SortedMap<Character, Shape> shapes = new TreeMap<>();
    for (int letter : letters.replaceAll("[ ,]", "").codePoints().toArray()) {
      Piece piece = lettered(Character.toString(letter));
      if (shapes.put(piece.letter(), piece.shapes().get(0)) != null) {
        throw new BadInput("--use names piece " + piece + " twice");
      }
    }
    if (shapes.isEmpty()) {
      throw new BadInput("--use names no piece; it takes letters, such as LYT");
    }
    return of(toy, shapes, mayFlip);
  }

  /** Returns the letters of all the pieces as one word. */
  public String spelled() {
    return String.join("", Piece.letters(all));
  }

  /** Returns the flat grid on which the pieces lie. */
  public Grid grid() {
    return all.get(0).shapes().get(0).grid();
  }

  public boolean mustAllBeUsed() {
    return toy == null;
  }

  /** Returns the built-in boards that go with these pieces. */
  public List<NamedBoard> boards() {
    List<NamedBoard> boards = new ArrayList<>(toy == null ? List.of() : toy.boards);
    if (!mayFlip) {
      // A piece that stands upright has no upper side.
      boards.removeIf(board -> board.board().layers() > 1);
    }
    return boards;
  }

  /** Returns the piece with this letter, which may be a capital or not, or else refuses it. */
  Piece lettered(String letter) {
    for (Piece piece : all) {
      if (piece.toString().equalsIgnoreCase(letter)) {
        return piece;
      }
    }
    Piece first = all.get(0);
    Piece last = all.get(all.size() - 1);
    boolean isRun = all.size() > 2 && last.letter() - first.letter() == last.index();
    String known = isRun ? first + " to " + last : Text.list(Piece.letters(all), "and");
    throw new BadInput("piece " + Text.quote(letter) + " is unknown; the pieces are " + known);
  }

  /**
   * Returns the value of {@code --pieces} that gives these pieces: the name of their toy, or else
   * their drawings, as in {@code AA/.AA,BBB}.
   */
  public String word() {
    return toy != null
        ? Text.word(toy)
        : String.join(
            ",", all.stream().map(piece -> piece.shapes().get(0).drawing(piece.letter())).toList());
  }
}
