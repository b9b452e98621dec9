package runut.games.knight.rules;

import java.util.Arrays;
import java.util.BitSet;
import runut.game.BadInput;
import runut.game.Text;

/**
 * Numbers written on a board, which it checks and turns into a starting position. Those that run on
 * from 1 without a gap are the tour so far, and the others are the {@link Goal}'s given numbers.
 */
public final class NumberedBoard {
  private final Board board;
  private final int firstNumber;
  private final Locator locator;

  /** The square of each number from 1, or {@link Board#NONE}. It grows as they are written. */
  private int[] squares = new int[0];

  private final BitSet numbered = new BitSet();
  private int end = Board.NONE;

  /** Says where in a text a refused square stands. */
  public interface Locator {
    BadInput at(int square, BadInput refusal);
  }

  /** Creates a board with no numbers that does not come from a text. */
  public NumberedBoard(Board board) {
    this(board, 1, (square, refusal) -> refusal);
  }

  /**
   * Creates a board with no numbers.
   *
   * @param firstNumber what the writer calls the first square, 0 or 1. Refusals count from it too
   */
  public NumberedBoard(Board board, int firstNumber, Locator locator) {
    this.board = board;
    this.firstNumber = firstNumber;
    this.locator = locator;
  }

  public Board board() {
    return board;
  }

  /**
   * Writes {@code number} on a square that has none. The numbers begin where the writer's do, at 0
   * or at 1.
   */
  public void write(int square, long number) {
    long index = number - firstNumber;
    if (index >= board.squares) {
      String size = Text.count(board.squares, "square");
      throw refusal(
          square, board.name(square) + " has " + number + ", but the board has only " + size);
    }
    int at = (int) index;
    if (squareAt(at) != Board.NONE) {
      throw refusal(
          square,
          number + " is on both " + board.name(squareAt(at)) + " and " + board.name(square));
    }
    if (at >= squares.length) {
      int known = squares.length;
      squares = Arrays.copyOf(squares, Math.min(board.squares, 2 * at + 1));
      Arrays.fill(squares, known, squares.length, Board.NONE);
    }
    squares[at] = square;
    numbered.set(square);
  }

  /** Makes a square the first, unless the numbers say otherwise. */
  public void startOn(int square) {
    checkPlace("start", square, 0);
    if (squareAt(0) == Board.NONE) {
      write(square, firstNumber);
    }
  }

  /** Makes a square the last, unless the numbers say otherwise. */
  public void endOn(int square) {
    checkPlace("end", square, board.squares - 1);
    end = square;
  }

  private void checkPlace(String role, int square, int index) {
    String claim = "the " + role + " is " + board.name(square);
    int written = squareAt(index);
    if (written != Board.NONE && written != square) {
      throw new BadInput(claim + ", but the board has its " + describe(index));
    }
    if (written == Board.NONE && numbered.get(square)) {
      throw new BadInput(
          claim
              + (square == squareAt(0)
                  ? ", where the tour starts; a closed tour ends a move from there"
                  : ", but that square has another number"));
    }
  }

  /** Returns the position, or refuses two numbers in a row that are not a move apart. */
  public Position position(boolean mustClose) {
    for (int at = 1; at < squares.length; at++) {
      int from = squares[at - 1];
      int to = squares[at];
      if (from != Board.NONE && to != Board.NONE && !board.areNeighbours(from, to)) {
        throw refusal(to, describe(at) + " is not a knight's move from " + describe(at - 1));
      }
    }
    int length = 0;
    while (squareAt(length) != Board.NONE) {
      length++;
    }
    return Position.empty(goalAfter(length, mustClose)).along(squares, length);
  }

  private BadInput refusal(int square, String cause) {
    return locator.at(square, new BadInput(cause));
  }

  private Goal goalAfter(int length, boolean mustClose) {
    boolean addsEnd = end != Board.NONE && squareAt(board.squares - 1) == Board.NONE;
    int[] numbers = new int[numbered.cardinality() - length + (addsEnd ? 1 : 0)];
    int[] places = new int[numbers.length];
    int count = 0;
    for (int at = length; at < squares.length; at++) {
      if (squares[at] != Board.NONE) {
        numbers[count] = at + 1;
        places[count++] = squares[at];
      }
    }
    if (addsEnd) {
      numbers[count] = board.squares;
      places[count] = end;
    }
    return new Goal(board, mustClose, numbers, places);
  }

  private int squareAt(int index) {
    return index < squares.length ? squares[index] : Board.NONE;
  }

  private String describe(int index) {
    return (index + firstNumber) + " on " + board.name(squares[index]);
  }
}
