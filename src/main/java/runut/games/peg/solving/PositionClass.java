package runut.games.peg.solving;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import runut.game.Text;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;

/**
 * The position class, an invariant that proves some games impossible without a search. See J. D.
 * Beasley, <i>The Ins and Outs of Peg Solitaire</i>, Oxford University Press, 1985.
 *
 * <p>Colour the holes in three colours along the diagonals. A jump flips one hole of each colour,
 * so the difference between the numbers of pegs on two colours stays odd or stays even.
 *
 * <p>In general, two positions are in the same class if one can be turned into the other by
 * flipping the three holes of jumps, whether those jumps are legal or not. Gaussian elimination
 * modulo 2 decides that for a board of any shape.
 */
public final class PositionClass {
  private final Board board;

  /**
   * A basis of the changes that jumps can make, added by exclusive or. Entry n is the vector whose
   * pivot is hole n, or 0 if there is none. No vector holds the pivot of another.
   */
  private final long[] basis = new long[Long.SIZE];

  PositionClass(Board board) {
    this(board, hole -> hole);
  }

  /** Finds the basis in which each vector's pivot is its hole of the highest {@code rank}. */
  public PositionClass(Board board, IntUnaryOperator rank) {
    this.board = board;
    for (Jump jump : board.jumps()) {
      long rest = classOf(jump.flips());
      if (rest != 0) {
        int pivot = Collections.max(Board.holesIn(rest), Comparator.comparingInt(rank::applyAsInt));
        for (int hole = 0; hole < board.holeCount(); hole++) {
          basis[hole] ^= (basis[hole] >>> pivot & 1) * rest;
        }
        basis[pivot] = rest;
      }
    }
  }

  /** Returns the basis vector whose pivot is {@code hole}, or 0 if there is none. */
  public long vectorOf(int hole) {
    return basis[hole];
  }

  /** Returns a number that two positions share exactly when they are in the same class. */
  private long classOf(long pegs) {
    for (int hole = board.holeCount() - 1; hole >= 0; hole--) {
      pegs ^= (pegs >>> hole & 1) * basis[hole];
    }
    return pegs;
  }

  /** Returns the holes on which a single peg is in the same class as these pegs. */
  long finishes(long pegs) {
    long wanted = classOf(pegs);
    long finishes = 0;
    for (int hole = 0; hole < board.holeCount(); hole++) {
      finishes |= classOf(1L << hole) == wanted ? 1L << hole : 0;
    }
    return finishes;
  }

  /**
   * Returns sets of holes in which the number of pegs stays odd or stays even. Two positions are in
   * the same class exactly when they agree in all of them.
   */
  public static List<Long> invariantSets(Board board) {
    PositionClass classes = new PositionClass(board);
    long[] sets = new long[board.holeCount()];
    for (int hole = 0; hole < sets.length; hole++) {
      for (int set : Board.holesIn(classes.classOf(1L << hole))) {
        sets[set] |= 1L << hole;
      }
    }
    return Arrays.stream(sets).filter(set -> set != 0).boxed().toList();
  }

  /**
   * Returns the position with its goal narrowed to the holes that its class allows, which may be
   * none.
   */
  public static Position narrowed(Position position) {
    return position.withGoal(
        position.goal() & new PositionClass(position.board()).finishes(position.pegs()));
  }

  /** Returns a player's explanation of why the class rules out a win, or nothing if it does not. */
  public static Optional<String> whyImpossible(Position position) {
    Board board = position.board();
    PositionClass classes = new PositionClass(board);
    long finishes = classes.finishes(position.pegs());
    if ((finishes & position.goal()) != 0) {
      return Optional.empty();
    }
    String why = "jumps keep an odd-even pattern in the pegs (their position class), and ";
    if (finishes != 0) {
      return Optional.of(
          why
              + "it lets the last peg stand only on "
              + Text.list(board.namesOf(finishes), "or")
              + ", never on "
              + position.finish().orElseThrow());
    }
    return Optional.of(
        why
            + "no single peg has this one, so two or more always remain"
            + classes.otherStarts(position));
  }

  /**
   * Returns a sentence that suggests other holes to leave empty at the start. It is empty unless
   * the position has exactly one empty hole.
   */
  private String otherStarts(Position position) {
    if (Long.bitCount(position.emptyHoles()) != 1) {
      return "";
    }
    // The starts that are known to win come first, because the class also allows some that lose, as
    // on the diamond.
    if (board.named().isPresent() && position.finish().isEmpty()) {
      return ". This board can be won with "
          + Text.list(board.named().get().goodStarts(), "or")
          + " empty at the start";
    }
    Symmetries symmetries = Symmetries.of(position);
    long starts = 0;
    for (int hole = 0; hole < board.holeCount(); hole++) {
      if ((finishes(board.allHoles() ^ 1L << hole) & position.goal()) != 0
          && (symmetries.orbit(1L << hole) & starts) == 0) {
        starts |= 1L << hole;
      }
    }
    return starts == 0
        ? ""
        : ". The class allows a start with " + Text.list(board.namesOf(starts), "or") + " empty";
  }
}
