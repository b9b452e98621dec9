package runut.games.knight.tuned;

import java.util.Arrays;
import java.util.function.IntPredicate;
import runut.game.teaching.Strategy;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.games.knight.solving.TourPath;
import runut.games.knight.solving.TourSearch;
import runut.search.Counter;
import runut.search.Monitor;
import runut.search.Throttle;
import runut.search.tree.Reason;

/**
 * Backtracking that first tries the move with the fewest onward moves, which is the rule that H. C.
 * von Warnsdorff published in 1823. It prunes a path as soon as some square is sure to be missed.
 *
 * <p>The <i>degree</i> of an unvisited square is the number of its unvisited neighbours, plus one
 * if the goal limits where the tour may end and this is such a square. A square whose degree is
 * below two is <i>tight</i>. It cannot be both entered and left later on, so it must be the next
 * square or the last square of an open tour.
 */
public final class Warnsdorff implements TourSearch {
  /** The name by which {@code --without} switches the prunes off. */
  public static final String PRUNES = "prunes";

  /**
   * Marks an entry of a move list as used. A move list is an int of eight entries of four bits. The
   * best move is in the lowest entry, so shifting right by four removes it.
   *
   * <pre>
   *   bit of an entry   3        2..0
   *                     IN_USE   the direction
   * </pre>
   */
  private static final int IN_USE = 8;

  private final Board board;
  private final TourPath path;
  private final Reason deadEnd;
  private final Reason doesNotClose;
  private final Reason strandedAlready;
  private final Reason noWayBack;
  private final Reason cutOff;
  private final Reason wouldStrand;
  private final Reason missesOuter;
  private final Reason missesNumber;

  /** Whether the tour must close or has a given end. */
  private final boolean endIsLimited;

  private final boolean prunes;
  private final int root;

  /** The square on or near which the tour must end, or {@link Board#NONE}. */
  private final int home;

  /** For each square, the mask of the directions that lead to unvisited squares. */
  private final byte[] exits;

  /** For each square, 1 if the end is limited and the tour can end there, and otherwise 0. */
  private final byte[] closing;

  /** For each length of the path, the list of the moves that have not been tried yet. */
  private final int[] untried;

  /** For each length of the path, the whole list of moves, which a watcher is shown. */
  private final int[] ordered;

  /**
   * Space for sorting moves. An entry has the move's rank above bit 2, and its direction in bits
   * 2..0.
   */
  private final long[] ranking = new long[Board.DIRECTIONS];

  private int[] firstTour;

  /** The number of unvisited squares that are tight. */
  private int tight;

  private int closingSquaresLeft;

  /**
   * Creates a search that extends the given path.
   *
   * @param firstTour a tour to follow first, so that a listing starts at once, or an empty array
   */
  public Warnsdorff(TourPath path, int[] firstTour, Strategy strategy, Monitor monitor) {
    this.path = path;
    this.firstTour = firstTour;
    prunes = strategy.uses(PRUNES);
    board = path.board;
    root = path.length();
    home = path.goal.mustClose ? path.at(0) : path.goal.end();
    Counter deadEnds = monitor.counter("deadEnds", "Dead ends");
    deadEnd = new Reason(Reason.Kind.DEAD_END, deadEnds, "the knight has no move");
    doesNotClose = new Reason(Reason.Kind.DEAD_END, deadEnds, "the tour does not close");
    Counter pruned = monitor.counter("pruned", "Pruned");
    strandedAlready = new Reason(Reason.Kind.BOUND, pruned, "a square is stranded already");
    noWayBack = new Reason(Reason.Kind.BOUND, pruned, "no way back to the start");
    cutOff = new Reason(Reason.Kind.BOUND, pruned, "a square is cut off");
    wouldStrand = new Reason(Reason.Kind.BOUND, pruned, "a square would be stranded");
    missesOuter = new Reason(Reason.Kind.BOUND, pruned, "an outer square would be missed");
    missesNumber = new Reason(Reason.Kind.BOUND, pruned, "a given number would be missed");
    endIsLimited = path.goal.mustClose || path.goal.end() != Board.NONE;
    exits = new byte[board.cells];
    closing = new byte[board.cells];
    untried = new int[board.squares + 1];
    ordered = new int[board.squares + 1];

    Throttle throttle = new Throttle(monitor, HamiltonianPathSearch.SQUARES_BETWEEN_REPORTS);
    for (int square = 0; square < board.cells; square++) {
      throttle.tick();
      if (board.has(square)) {
        exits[square] = (byte) board.moves(square);
        closing[square] = (byte) (endIsLimited && path.goal.mayEnd(path.at(0), square) ? 1 : 0);
        closingSquaresLeft += closing[square];
        tight += degree(square) < 2 ? 1 : 0;
      }
    }
    for (int at = 0; at < root; at++) {
      throttle.tick();
      enter(path.at(at));
    }
    monitor.show(step -> path.scene(step, true, WarnsdorffNarrator::panels));
    path.narrateWith(new WarnsdorffNarrator(path, this::orderedMoves, prunes));
    if (prunes && hasLostSquare(throttle)) {
      giveUp(strandedAlready);
    } else {
      orderMoves();
    }
  }

  /**
   * Says whether the given moves have already stranded a square. The search itself checks only the
   * squares next to the knight, so it would not notice one that a player left behind.
   */
  private boolean hasLostSquare(Throttle throttle) {
    Position given = path.position();
    int lastColour = board.colour(path.at(0)) ^ ((board.squares - 1) & 1);
    for (int square = 0; square < board.cells; square++) {
      throttle.tick();
      if (board.has(square)
          && degree(square) < 2
          && given.numberOf(square) == 0
          && !board.areNeighbours(square, path.last())
          && (exits[square] == 0 || board.colour(square) != lastColour)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean nextTour() {
    while (true) {
      int length = path.length();
      int moves = untried[length];
      if (moves != 0) {
        untried[length] = moves >>> 4;
        int square = board.step(path.last(), moves & 7);
        enter(square);
        path.push(square);
        if (path.isTour()) {
          firstTour = new int[0];
          path.solved();
          return true;
        }
        orderMoves();
      } else if (length > root) {
        leave(path.last());
        path.takeBack();
      } else {
        return false;
      }
    }
  }

  /** Returns the squares that are tried when the path has {@code length} squares, in order. */
  private int[] orderedMoves(int length) {
    int[] squares = new int[Integer.bitCount(ordered[length] & 0x88888888)];
    Arrays.setAll(squares, at -> board.step(path.at(length - 1), ordered[length] >>> (4 * at) & 7));
    return squares;
  }

  private int degree(int square) {
    return Integer.bitCount(exits[square] & 255) + closing[square];
  }

  private void enter(int square) {
    tight -= degree(square) < 2 ? 1 : 0;
    closingSquaresLeft -= closing[square];
    for (int moves = exits[square] & 255; moves != 0; moves &= moves - 1) {
      int neighbour = flipExit(square, Board.firstOf(moves));
      tight += degree(neighbour) == 1 ? 1 : 0;
    }
  }

  private void leave(int square) {
    for (int moves = exits[square] & 255; moves != 0; moves &= moves - 1) {
      int neighbour = flipExit(square, Board.firstOf(moves));
      tight -= degree(neighbour) == 2 ? 1 : 0;
    }
    closingSquaresLeft += closing[square];
    tight += degree(square) < 2 ? 1 : 0;
  }

  /**
   * Closes or reopens the move to {@code square} from its neighbour in {@code direction}, and
   * returns that neighbour.
   */
  private int flipExit(int square, int direction) {
    int neighbour = board.step(square, direction);
    exits[neighbour] ^= (byte) (1 << Board.opposite(direction));
    return neighbour;
  }

  /** Makes the list of the moves that are worth trying from the end of the path, best first. */
  private void orderMoves() {
    int length = path.length();
    int count = 0;
    for (int moves = viableMoves(); moves != 0; moves &= moves - 1) {
      int direction = Board.firstOf(moves);
      long rank = rank(board.step(path.last(), direction)) << 3 | direction;
      int at = count++;
      for (; at > 0 && ranking[at - 1] < rank; at--) {
        ranking[at] = ranking[at - 1];
      }
      ranking[at] = rank;
    }
    int list = 0;
    for (int at = 0; at < count; at++) {
      list = list << 4 | IN_USE | (int) (ranking[at] & 7);
    }
    untried[length] = list;
    ordered[length] = list;
  }

  /**
   * Returns the mask of the directions that may still lead to a tour. If there are none, it reports
   * why.
   */
  private int viableMoves() {
    int knight = path.last();
    int left = board.squares - path.length();
    int moves = exits[knight] & 255;
    if (moves == 0) {
      return giveUp(left == 0 ? doesNotClose : deadEnd);
    }
    if (!prunes) {
      return keepingNumbers(moves);
    }
    if (endIsLimited && closingSquaresLeft == 0) {
      return giveUp(noWayBack);
    }
    int toTight = 0;
    for (int rest = moves; rest != 0; rest &= rest - 1) {
      int direction = Board.firstOf(rest);
      int square = board.step(knight, direction);
      if (exits[square] == 0 && left > 1) {
        return giveUp(cutOff);
      }
      toTight |= degree(square) < 2 ? 1 << direction : 0;
    }
    int near = Integer.bitCount(toTight);
    int mayBeLast = endIsLimited ? 0 : 1;
    // Colours alternate, so a neighbour can be last only if an odd number of squares are left.
    boolean nearMayBeLast = mayBeLast == 1 && left % 2 == 1;
    if (tight - Math.min(near, 1) > mayBeLast || (near > 1 && !nearMayBeLast)) {
      return giveUp(wouldStrand);
    }
    if (near > 0 && (tight > mayBeLast || !nearMayBeLast)) {
      moves = toTight;
    }
    if (path.goal.hasNumbers()) {
      moves = keepingNumbers(moves);
    }
    return moves != 0 && board.isInner(knight) ? acrossFour(moves) : moves;
  }

  /** Removes the moves that break a given number, or that take the next one out of reach. */
  private int keepingNumbers(int moves) {
    int step = path.length() + 1;
    IntPredicate suits =
        square -> path.goal.allows(square, step) && (!prunes || path.goal.isInReach(square, step));
    return keeping(moves, suits, prunes ? missesNumber : deadEnd);
  }

  /**
   * Removes the moves that cannot be made from an inner square of a board four across. There a tour
   * moves from one inner square to another exactly once, when it is half done.
   */
  private int acrossFour(int moves) {
    boolean halfWay = 2 * path.length() == board.squares;
    return keeping(moves, square -> board.isInner(square) == halfWay, missesOuter);
  }

  /** Keeps the moves to the squares that suit, and reports {@code why} if there are none. */
  private int keeping(int moves, IntPredicate suits, Reason why) {
    int kept = 0;
    for (int rest = moves; rest != 0; rest &= rest - 1) {
      int direction = Board.firstOf(rest);
      kept |= suits.test(board.step(path.last(), direction)) ? 1 << direction : 0;
    }
    return kept == 0 ? giveUp(why) : kept;
  }

  /** Reports a prune, and returns the empty set of directions. */
  private int giveUp(Reason why) {
    path.prune(why);
    return 0;
  }

  /**
   * Ranks a move by its square's degree, and lower ranks are tried first. Ties go to the square
   * furthest from the centre, or furthest from a given end or a closed tour's start. The unvisited
   * squares then stay together where the tour should end.
   */
  private long rank(int square) {
    if (firstTour.length > 0 && firstTour[path.length()] == square) {
      return 0;
    }
    int down = 2 * board.row(square) - (home == Board.NONE ? board.rows - 1 : 2 * board.row(home));
    int right =
        2 * board.column(square)
            - (home == Board.NONE ? board.columns - 1 : 2 * board.column(home));
    return ((degree(square) + 1L) << 32) - (down * down + right * right);
  }
}
