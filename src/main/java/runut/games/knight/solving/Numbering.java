package runut.games.knight.solving;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Goal;
import runut.search.Throttle;

/**
 * A tour that is partly known, because its position gives some numbers. A <i>gap</i> is a run of
 * steps that have no square yet. It is filled from either of its two <i>sides</i>, by a move from
 * that side's <i>anchor</i>, the square of the step just outside the gap. A gap at the start or the
 * end of an open tour has only one anchor; on a closed tour those two gaps are one.
 *
 * <p>A free square needs two <i>ways</i>, which are neighbours that are free or are anchors. Only
 * the first and the last square can do with one, so a numbering is hopeless when the free squares
 * of one colour lack more ways than that.
 */
public final class Numbering {
  private final Board board;
  private final boolean closed;

  /** The square of each step, counted from 0, or {@link Board#NONE}. */
  private final int[] order;

  /**
   * The outermost unfilled step of each side. Gap g has sides 2g, at its lowest step, and 2g + 1.
   * The gap that wraps round a closed tour runs on past the last step.
   */
  private final int[] sides;

  private final boolean[] taken;

  /** For each square, how many of its two moves are still unknown. */
  private final byte[] unknownMoves;

  private final byte[] ways;

  /**
   * For each colour, the number of ways that its free squares lack. One is taken off for each end
   * of the tour that is still unknown and must have that colour, as an end needs only one way.
   */
  private final int[] shortage = new int[2];

  /** What the given numbers alone allow, which all copies share. A very large board has none. */
  private final @Nullable Candidates candidates;

  private @Nullable String contradiction;
  private int free;
  private boolean broken;

  /** Creates the numbering of a tour that has a given number and that no theorem rules out. */
  public Numbering(Goal goal, int[] path, Throttle throttle) {
    board = goal.board;
    closed = goal.mustClose;
    order = knownSquares(goal, path);
    sides = findSides();
    taken = new boolean[board.cells];
    unknownMoves = new byte[board.cells];
    ways = new byte[board.cells];
    free = board.squares;
    for (int cell = 0; cell < board.cells; cell++) {
      throttle.tick();
      unknownMoves[cell] = 2;
      ways[cell] = (byte) board.degree(cell);
      shortage[board.colour(cell)] += board.has(cell) ? lacking(cell) : 0;
    }
    int firstColour = 0;
    for (int step = 0; step < order.length; step++) {
      throttle.tick();
      if (order[step] != Board.NONE) {
        firstColour = board.colour(order[step]) ^ (step & 1);
        addKnown(step);
      }
    }
    for (int end : closed ? new int[0] : new int[] {0, order.length - 1}) {
      shortage[firstColour ^ (end & 1)] -= order[end] == Board.NONE ? 1 : 0;
    }
    candidates =
        ConflictSearch.suits(board) ? new Candidates(board, closed, order, throttle) : null;
    if (candidates != null && !candidates.propagate()) {
      contradiction = Contradiction.explain(candidates, order);
      broken = true;
    }
  }

  private Numbering(Numbering other) {
    board = other.board;
    closed = other.closed;
    order = other.order.clone();
    sides = other.sides.clone();
    taken = other.taken.clone();
    unknownMoves = other.unknownMoves.clone();
    ways = other.ways.clone();
    System.arraycopy(other.shortage, 0, shortage, 0, shortage.length);
    candidates = other.candidates;
    free = other.free;
    broken = other.broken;
  }

  /** Returns the most memory that a numbering of this board takes. */
  public static long bytes(Board board) {
    return 200 + 11L * board.cells;
  }

  /** Returns the memory that a numbering shares with all of its copies. */
  public static long sharedBytes(Board board) {
    return Candidates.bytes(board);
  }

  public Numbering copy() {
    return new Numbering(this);
  }

  /** Returns the square of each step that is known, and {@link Board#NONE} elsewhere. */
  static int[] knownSquares(Goal goal, int[] path) {
    int[] order = Arrays.copyOf(path, goal.board.squares);
    Arrays.fill(order, path.length, order.length, Board.NONE);
    for (int number = goal.numberAfter(0); number > 0; number = goal.numberAfter(number)) {
      order[number - 1] = goal.squareOf(number);
    }
    return order;
  }

  /** Turns the square of each step, or {@link Board#NONE}, into the number of each cell, or 0. */
  static int[] numbersByCell(Board board, int[] squares) {
    int[] numbers = new int[board.cells];
    for (int step = 0; step < squares.length; step++) {
      if (squares[step] != Board.NONE) {
        numbers[squares[step]] = step + 1;
      }
    }
    return numbers;
  }

  private int[] findSides() {
    IntStream.Builder found = IntStream.builder();
    for (int low = 0; low < order.length; low++) {
      if (order[low] == Board.NONE && (isOutside(low - 1) || at(low - 1) != Board.NONE)) {
        int high = low;
        while (!isOutside(high + 1) && at(high + 1) == Board.NONE) {
          high++;
        }
        found.add(low).add(high);
      }
    }
    return found.build().toArray();
  }

  private void addKnown(int step) {
    int square = order[step];
    take(square, 1);
    for (int beside = step - 1; beside <= step + 1; beside += 2) {
      if (isOutside(beside) || at(beside) != Board.NONE) {
        settleMove(square, 1);
        broken |= !isOutside(beside) && !board.areNeighbours(square, at(beside));
      }
    }
  }

  private boolean isOutside(int step) {
    return !closed && (step < 0 || step >= order.length);
  }

  private int at(int step) {
    return isOutside(step) ? Board.NONE : order[index(step)];
  }

  private int index(int step) {
    return step < 0 ? step + order.length : step < order.length ? step : step - order.length;
  }

  /** Returns 1 if a side fills its gap upwards, and -1 if downwards. */
  private static int inwards(int side) {
    return 1 - 2 * (side & 1);
  }

  public Board board() {
    return board;
  }

  /**
   * Returns a side's anchor, or {@link Board#NONE}. The other side of its gap is {@code side ^ 1}.
   */
  public int anchor(int side) {
    return at(sides[side] - inwards(side));
  }

  /** Returns the number of steps that a side's gap still lacks. */
  public int gapLength(int side) {
    return sides[side | 1] - sides[side & ~1] + 1;
  }

  public int freeSquares() {
    return free;
  }

  public boolean isFree(int cell) {
    return !taken[cell] && board.has(cell);
  }

  public int ways(int square) {
    return ways[square];
  }

  /** Returns the reason why there is no tour, if what the given numbers force shows one. */
  public Optional<String> contradiction() {
    return Optional.ofNullable(contradiction);
  }

  public boolean isHopeless() {
    return broken || shortage[0] > 0 || shortage[1] > 0;
  }

  public boolean isTour() {
    return free == 0 && !broken;
  }

  /** Returns the square of each step, with {@link Board#NONE} in the gaps. */
  public int[] squares() {
    return order.clone();
  }

  /** Returns the step, counted from 0, that a side fills next. */
  public int nextStep(int side) {
    return index(sides[side]);
  }

  /**
   * Returns the side to fill next, which requires a free square. A side with at most one move comes
   * first. Otherwise the shortest gap is filled, from the side that has fewer moves.
   */
  public int tightestSide() {
    int best = Board.NONE;
    long bestRank = Long.MAX_VALUE;
    for (int side = 0; side < sides.length; side++) {
      if (gapLength(side) > 0 && anchor(side) != Board.NONE) {
        int choices = Integer.bitCount(moves(side));
        if (choices <= 1) {
          return side;
        }
        long rank = 16L * gapLength(side) + choices;
        if (rank < bestRank) {
          bestRank = rank;
          best = side;
        }
      }
    }
    return best;
  }

  /**
   * Returns the mask of the directions from a side's anchor that may lead to a tour. A move must
   * suit the candidates, must keep the gap's other anchor in reach, and must not leave too many
   * squares short of ways.
   */
  public int moves(int side) {
    int from = anchor(side);
    int to = anchor(side ^ 1);
    int inReach = 0;
    int tight = 0;
    for (int rest = board.moves(from); rest != 0; rest &= rest - 1) {
      int square = board.step(from, Board.firstOf(rest));
      if (!taken[square]) {
        tight |= ways[square] <= 2 ? rest & -rest : 0;
        boolean fits = candidates == null || candidates.fits(square, nextStep(side));
        inReach |=
            fits && (to == Board.NONE || board.minMoves(square, to) <= gapLength(side))
                ? rest & -rest
                : 0;
      }
    }
    // A tight neighbour has only the two ways that it needs. After the anchor's last move, each
    // neighbour that it did not go to has lost a way. If that would leave too many squares short of
    // ways, the move must go to a tight neighbour.
    boolean mustTakeTight =
        unknownMoves[from] == 1 && shortage[board.colour(from) ^ 1] + Integer.bitCount(tight) > 0;
    return mustTakeTight ? inReach & tight : inReach;
  }

  /** Gives a side's next step a square. */
  public void fill(int side, int square) {
    order[nextStep(side)] = square;
    account(side, square, 1);
    sides[side] += inwards(side);
  }

  /** Undoes the latest {@link #fill}, which was on this side. */
  public void takeBack(int side) {
    sides[side] -= inwards(side);
    account(side, order[nextStep(side)], -1);
    order[nextStep(side)] = Board.NONE;
  }

  /**
   * Records the moves that become known when {@code square} is added to {@code side}, or forgets
   * them if {@code sign} is -1.
   */
  private void account(int side, int square, int sign) {
    take(square, sign);
    settleMove(anchor(side), sign);
    settleMove(square, sign);
    if (gapLength(side) == 1) {
      settleMove(square, sign);
      if (anchor(side ^ 1) == Board.NONE) {
        shortage[board.colour(square)] += sign;
      } else {
        settleMove(anchor(side ^ 1), sign);
      }
    }
  }

  private void take(int square, int sign) {
    taken[square] = sign > 0;
    free -= sign;
    shortage[board.colour(square)] -= sign * lacking(square);
  }

  /**
   * Counts one more move of {@code square} as known, or one fewer if {@code sign} is -1. Once both
   * are known, the square is no longer a way for its neighbours.
   */
  private void settleMove(int square, int sign) {
    boolean wasWay = unknownMoves[square] > 0;
    unknownMoves[square] -= (byte) sign;
    if (wasWay == (unknownMoves[square] > 0)) {
      return;
    }
    int colour = board.colour(square) ^ 1;
    for (int rest = board.moves(square); rest != 0; rest &= rest - 1) {
      int neighbour = board.step(square, Board.firstOf(rest));
      int lacked = lacking(neighbour);
      ways[neighbour] -= (byte) sign;
      shortage[colour] += taken[neighbour] ? 0 : lacking(neighbour) - lacked;
    }
  }

  private int lacking(int square) {
    return Math.max(0, 2 - ways[square]);
  }
}
