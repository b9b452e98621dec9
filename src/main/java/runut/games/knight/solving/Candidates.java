package runut.games.knight.solving;

import java.util.Arrays;
import java.util.Comparator;
import runut.games.knight.rules.Board;
import runut.search.Throttle;

/**
 * The numbers and the moves that each square can still have, like the pencil marks of a Sudoku.
 * Three rules are applied until none of them removes anything more:
 *
 * <ul>
 *   <li>A square can be number n only if one neighbour can be n - 1 and another can be n + 1.
 *   <li>A move that a square cannot do without is <i>forced</i>, at both of its ends.
 *   <li>Each number belongs to exactly one square.
 * </ul>
 *
 * <p>A <i>way</i> of a square is one of its moves, or {@link #END}. For each way, the square has
 * two bit sets: the steps at which it can be entered that way, and those at which it can be left
 * that way. All the steps of a square are even or all are odd, so bit b stands for step 2b or 2b +
 * 1. Steps are counted from 0.
 */
final class Candidates {
  /** The work grows with the square of a board's size, so larger boards go without candidates. */
  static final int MAX_CELLS = 1024;

  /** The way by which an open tour enters its first square and leaves its last. */
  static final int END = Board.DIRECTIONS;

  private static final int WAYS = END + 1;

  final Board board;
  final boolean closed;
  private final Throttle throttle;
  private final int words;
  private final int firstColour;
  private final int[] squares;

  private final long[] entering;
  private final long[] leaving;
  private final long[] steps;

  /** For each square, the mask of the ways that it can still use, and of those that it must. */
  private final int[] ways;

  private final int[] forced;

  /** A ring of the squares that the rules must look at again. */
  private final int[] queue;

  private final boolean[] queued;
  private int head;
  private int waiting;

  private int failedSquare = Board.NONE;
  private int failedStep = Board.NONE;

  /**
   * Creates the candidates of a tour, to which no rule has been applied yet.
   *
   * @param known the square of each step, or {@link Board#NONE}. At least one must be known
   */
  Candidates(Board board, boolean closed, int[] known, Throttle throttle) {
    this.board = board;
    this.closed = closed;
    this.throttle = throttle;
    words = words(board);
    entering = new long[board.cells * WAYS * words];
    leaving = new long[entering.length];
    steps = new long[board.cells * words];
    ways = new int[board.cells];
    forced = new int[board.cells];
    queue = new int[board.cells];
    queued = new boolean[board.cells];
    // The squares with few moves come first, as their contradictions are the easiest to follow.
    squares =
        board
            .allSquares()
            .boxed()
            .sorted(Comparator.comparingInt(board::degree))
            .mapToInt(square -> square)
            .toArray();
    long[] open = new long[2 * words];
    int colour = 0;
    for (int step = 0; step < known.length; step++) {
      if (known[step] == Board.NONE) {
        open[(step & 1) * words + (step >> 7)] |= bit(step);
      } else {
        colour = board.colour(known[step]) ^ (step & 1);
      }
    }
    firstColour = colour;
    for (int square : squares) {
      System.arraycopy(open, parity(square) * words, steps, square * words, words);
      openWays(square);
    }
    for (int step = 0; step < known.length; step++) {
      if (known[step] != Board.NONE) {
        assign(known[step], step);
      }
    }
    for (int square : squares) {
      for (int step = parity(square); isFourAcross() && step < board.squares; step += 2) {
        steps[square * words + (step >> 7)] &= isOnWrongLine(square, step) ? ~bit(step) : -1L;
      }
      enqueue(square);
    }
  }

  private boolean isFourAcross() {
    return board.isRectangle() && (board.rows == 4 || board.columns == 4);
  }

  /**
   * On a rectangle four across, the outer squares are half of the board and lead only to inner
   * ones. A tour must thus alternate between the two kinds from each of its ends, which are outer.
   * Each such run meets outer squares of one colour only, so the two runs meet exactly half way.
   */
  boolean isOnWrongLine(int square, int step) {
    return isFourAcross()
        && board.isInner(square) != (Math.min(step, board.squares - 1 - step) % 2 == 1);
  }

  private void openWays(int square) {
    ways[square] = board.moves(square) | 1 << END;
    int last = board.squares - 1;
    for (int way = 0; way < WAYS; way++) {
      Arrays.fill(entering, at(square, way), at(square, way + 1), way == END ? 0 : -1L);
      Arrays.fill(leaving, at(square, way), at(square, way + 1), way == END ? 0 : -1L);
      // An open tour's first step is entered only by END, and its last is left only by END.
      entering[at(square, way)] ^= !closed && parity(square) == 0 ? bit(0) : 0;
      leaving[at(square, way) + (last >> 7)] ^=
          !closed && parity(square) == (last & 1) ? bit(last) : 0;
    }
  }

  private static int words(Board board) {
    return (board.squares + 127) / 128;
  }

  static long bytes(Board board) {
    return board.cells > MAX_CELLS ? 0 : board.cells * (20 + 8L * (2 * WAYS + 1) * words(board));
  }

  /** Takes over the state of other candidates for the same tour, which have been propagated. */
  void copyFrom(Candidates other) {
    System.arraycopy(other.entering, 0, entering, 0, entering.length);
    System.arraycopy(other.leaving, 0, leaving, 0, leaving.length);
    System.arraycopy(other.steps, 0, steps, 0, steps.length);
    System.arraycopy(other.ways, 0, ways, 0, ways.length);
    System.arraycopy(other.forced, 0, forced, 0, forced.length);
    Arrays.fill(queued, false);
    waiting = 0;
  }

  private static long bit(int step) {
    return 1L << (step >> 1);
  }

  private int parity(int square) {
    return board.colour(square) ^ firstColour;
  }

  private int at(int square, int way) {
    return (square * WAYS + way) * words;
  }

  int ways(int square) {
    return ways[square];
  }

  int forced(int square) {
    return forced[square];
  }

  /** Returns the square that the last contradiction left with no number, or {@link Board#NONE}. */
  int failedSquare() {
    return failedSquare;
  }

  /** Returns the step that the last contradiction left with no square, if no square failed. */
  int failedStep() {
    return failedStep;
  }

  /** Says whether {@code square} can have {@code step}. */
  boolean fits(int square, int step) {
    return parity(square) == (step & 1) && (steps[square * words + (step >> 7)] & bit(step)) != 0;
  }

  int stepCount(int square) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(steps[square * words + word]);
    }
    return count;
  }

  /** Returns the lowest step of a square that has one. */
  int firstStep(int square) {
    int word = 0;
    while (steps[square * words + word] == 0) {
      word++;
    }
    return 128 * word
        + 2 * Long.numberOfTrailingZeros(steps[square * words + word])
        + parity(square);
  }

  void assign(int square, int step) {
    Arrays.fill(steps, square * words, (square + 1) * words, 0);
    steps[square * words + (step >> 7)] = parity(square) == (step & 1) ? bit(step) : 0;
    enqueue(square);
  }

  void force(int square, int way) {
    forced[square] |= 1 << way;
    enqueue(square);
    if (way != END) {
      forced[board.step(square, way)] |= 1 << Board.opposite(way);
      enqueue(board.step(square, way));
    }
  }

  void forbid(int square, int way) {
    Arrays.fill(entering, at(square, way), at(square, way + 1), 0);
    Arrays.fill(leaving, at(square, way), at(square, way + 1), 0);
    enqueue(square);
    tellNeighbour(square, way);
  }

  private void enqueue(int square) {
    if (!queued[square]) {
      queued[square] = true;
      int tail = head + waiting++;
      queue[tail < queue.length ? tail : tail - queue.length] = square;
    }
  }

  /** Applies the rules until nothing changes. Returns false if they meet a contradiction. */
  boolean propagate() {
    failedSquare = Board.NONE;
    while (waiting > 0) {
      while (waiting > 0) {
        int square = queue[head];
        head = head + 1 < queue.length ? head + 1 : 0;
        waiting--;
        if (!revise(square)) {
          failedSquare = square;
          return false;
        }
        queued[square] = false;
      }
      if (!shareOutSteps()) {
        return false;
      }
    }
    return true;
  }

  /** Keeps the steps at which a square can be entered by one way and left by another. */
  private boolean revise(int square) {
    throttle.tick();
    int must = forced[square];
    int entries = 0;
    int exits = 0;
    int changed = 0;
    for (int word = 0; word < words; word++) {
      long entered = 0;
      long enteredTwice = 0;
      long left = 0;
      long leftTwice = 0;
      for (int rest = ways[square]; rest != 0; rest &= rest - 1) {
        int at = at(square, Board.firstOf(rest)) + word;
        enteredTwice |= entered & entering[at];
        entered |= entering[at];
        leftTwice |= left & leaving[at];
        left |= leaving[at];
      }
      long kept = 0;
      for (int rest = ways[square]; rest != 0; rest &= rest - 1) {
        int way = rest & -rest;
        int at = at(square, Board.firstOf(rest)) + word;
        int partners = must & ~way;
        long possible = Integer.bitCount(partners) > 1 ? 0 : steps[square * words + word];
        long in = entering[at] & possible;
        long out = leaving[at] & possible;
        if (partners == 0) {
          in &= leftTwice | (left & ~leaving[at]);
          out &= enteredTwice | (entered & ~entering[at]);
        } else {
          int partner = at(square, Board.firstOf(partners)) + word;
          in &= leaving[partner];
          out &= entering[partner];
        }
        changed |= in != entering[at] || out != leaving[at] ? way : 0;
        entries |= in != 0 ? way : 0;
        exits |= out != 0 ? way : 0;
        entering[at] = in;
        leaving[at] = out;
        kept |= in;
      }
      steps[square * words + word] = kept;
    }
    if (entries == 0) {
      return false;
    }
    ways[square] = entries | exits;
    for (int rest = changed; rest != 0; rest &= rest - 1) {
      tellNeighbour(square, Board.firstOf(rest));
    }
    int needed = ifAtMost(2, entries | exits) | ifAtMost(1, entries) | ifAtMost(1, exits);
    for (int rest = needed & ~must; rest != 0; rest &= rest - 1) {
      force(square, Board.firstOf(rest));
    }
    return true;
  }

  private static int ifAtMost(int count, int mask) {
    return Integer.bitCount(mask) <= count ? mask : 0;
  }

  /**
   * Lets a neighbour be entered only a step after {@code square} is left for it, and vice versa.
   */
  private void tellNeighbour(int square, int way) {
    if (way == END) {
      return;
    }
    int neighbour = board.step(square, way);
    int here = at(square, way);
    int there = at(neighbour, Board.opposite(way));
    boolean odd = parity(square) == 1;
    int last = board.squares - 1;
    // The step after an odd one has the next bit, and the step before an even one has the bit
    // below.
    long carry = closed && (leaving[here + words - 1] & bit(last)) != 0 ? 1 : 0;
    long lost = 0;
    for (int word = 0; word < words; word++) {
      long after = leaving[here + word];
      long before = entering[here + word];
      if (odd) {
        after = after << 1 | carry;
        carry = leaving[here + word] >>> 63;
      } else if (word + 1 < words) {
        before = before >>> 1 | entering[here + word + 1] << 63;
      } else {
        before = before >>> 1 | (closed && (entering[here] & 1) != 0 ? bit(last) : 0);
      }
      lost |= (entering[there + word] & ~after) | (leaving[there + word] & ~before);
      entering[there + word] &= after;
      leaving[there + word] &= before;
    }
    if (lost != 0) {
      enqueue(neighbour);
    }
  }

  /**
   * Gives a square the step that no other can have, and takes from the others a step that is a
   * square's only one. Returns false if a step has no square.
   */
  private boolean shareOutSteps() {
    long[] once = new long[2 * words];
    long[] twice = new long[2 * words];
    long[] taken = new long[2 * words];
    for (int square : squares) {
      boolean settled = stepCount(square) == 1;
      for (int word = 0, at = parity(square) * words; word < words; word++, at++) {
        long own = steps[square * words + word];
        twice[at] |= once[at] & own;
        once[at] |= own;
        if (settled && (taken[at] & own) != 0) {
          failedSquare = square;
          return false;
        }
        taken[at] |= settled ? own : 0;
      }
    }
    for (failedStep = 0; failedStep < board.squares; failedStep++) {
      if ((once[(failedStep & 1) * words + (failedStep >> 7)] & bit(failedStep)) == 0) {
        return false;
      }
    }
    for (int square : squares) {
      for (int word = 0, at = parity(square) * words;
          word < words && stepCount(square) > 1;
          word++, at++) {
        long own = steps[square * words + word];
        if ((own & ~twice[at]) != 0) {
          assign(
              square,
              128 * word + 2 * Long.numberOfTrailingZeros(own & ~twice[at]) + parity(square));
        } else if ((own & taken[at]) != 0) {
          steps[square * words + word] &= ~taken[at];
          enqueue(square);
        }
      }
    }
    return true;
  }
}
