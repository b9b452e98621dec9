package runut.games.peg.tuned.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import runut.game.Cell;
import runut.game.Text;
import runut.game.teaching.Proof;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Lattice;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.PositionClass;
import runut.games.peg.view.BoardPicture;

/** The arguments from the {@link PositionClass}. */
final class ClassArguments {
  private static final List<String> COLOURS = List.of("A", "B", "C");

  private ClassArguments() {}

  /** Returns them all. The colourings come first, beginning with the one that rules out more. */
  static List<Argument> of(Position position) {
    List<Argument> arguments = new ArrayList<>(List.of(byColours(position, 1)));
    if (position.board().lattice() == Lattice.SQUARE) {
      arguments.add(byColours(position, -1));
    }
    arguments.sort(Comparator.comparingInt(argument -> -Long.bitCount(argument.finishes())));
    for (long holes : PositionClass.invariantSets(position.board())) {
      arguments.add(byParity(position, holes));
    }
    return arguments;
  }

  /**
   * Shows the class with three colours along one set of diagonals. A jump changes the number of
   * pegs on each colour by one, so it is known which numbers are odd at the end.
   *
   * @param slope 1 for the rising diagonals, and -1 for the falling ones of a square lattice
   */
  private static Argument byColours(Position position, int slope) {
    Board board = position.board();
    List<String> labels = new ArrayList<>();
    long[] holes = new long[COLOURS.size()];
    for (Cell cell : board.cells()) {
      int colour = Math.floorMod(cell.column() + slope * cell.row(), COLOURS.size());
      holes[colour] |= 1L << labels.size();
      labels.add(COLOURS.get(colour));
    }
    int jumps = position.pegCount() - 1;
    List<String> counts = new ArrayList<>();
    // At the end, either one colour or all three would hold an odd number of pegs.
    List<Integer> odd = new ArrayList<>();
    for (int colour = 0; colour < holes.length; colour++) {
      int pegs = Long.bitCount(position.pegs() & holes[colour]);
      counts.add(pegs + " on " + COLOURS.get(colour));
      if ((pegs + jumps) % 2 == 1) {
        odd.add(colour);
      }
    }
    boolean hasLast = odd.size() == 1;
    String last = COLOURS.get(odd.get(0));
    String text =
        "The holes have three colours, and the pegs are in brackets. A jump touches one hole of"
            + " each colour, so it turns each colour's number of pegs from odd to even or back."
            + " There are "
            + Text.list(counts, "and")
            + ". After the "
            + Text.count(jumps, "jump")
            + " that a win takes, "
            + (hasLast
                ? onlyOn(last, position, labels)
                : "all three would be odd, which takes three pegs. So the game cannot be won.");
    String summary =
        hasLast ? "the last peg must stand on " + last : "no colour can hold the last peg";
    Proof.Page page =
        new Proof.Page(
            "Three colours", BoardPicture.labelled(position, labels), text, Text.sentence(summary));
    long finishes = position.goal() & ~(hasLast ? holes[odd.get(0)] : 0);
    return new Argument("colours", finishes, summary, page)
        .with("colours", Wording.byHole(board, labels));
  }

  private static String onlyOn(String colour, Position position, List<String> labels) {
    String finish =
        position
            .finish()
            .map(cell -> ", and " + cell + " is " + labels.get(position.board().holeAt(cell)))
            .orElse("");
    return "only "
        + colour
        + " would be odd. So the last peg can stand only on "
        + colour
        + finish
        + ".";
  }

  /**
   * Shows the part of the class that three colours miss on some irregular boards. Every jump
   * touches none or two of {@code holes}, so the number of pegs in them stays odd or stays even.
   */
  private static Argument byParity(Position position, long holes) {
    Board board = position.board();
    int pegs = Long.bitCount(position.pegs() & holes);
    boolean isOdd = pegs % 2 == 1;
    long finishes = position.goal() & (isOdd ? ~holes : holes);
    List<String> labels =
        IntStream.range(0, board.holeCount())
            .mapToObj(hole -> (holes >>> hole & 1) == 1 ? "A" : ".")
            .toList();
    String text =
        "The pegs are in brackets. Every jump touches two of the holes marked A, or none. They hold"
            + " "
            + Text.count(pegs, "peg")
            + ", so that number stays "
            + (isOdd ? "odd. " : "even. ")
            + Wording.consequence(position, finishes);
    String summary = isOdd ? "the last peg must stand on A" : "the last peg cannot stand on A";
    Proof.Page page =
        new Proof.Page(
            "Odd or even", BoardPicture.labelled(position, labels), text, Text.sentence(summary));
    return new Argument("parity", finishes, summary, page).with("holes", board.namesOf(holes));
  }
}
