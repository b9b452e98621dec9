package runut.games.knight.count.common;

import runut.games.knight.rules.Board;

/**
 * A graph whose Hamiltonian cycles correspond to the tours that a {@link CountQuery} asks for.
 *
 * <p>A tour that may be open is made into a cycle through the <i>hub</i>, an extra vertex that is
 * joined to each square on which a tour could end. If a tour has been begun, the squares between
 * its start and the knight are left out. They are replaced by a <i>forced</i> edge, which every
 * cycle must use. It joins the knight to the start if the tour must close, and otherwise to the
 * hub.
 */
public final class CycleGraph {
  public static final int MAX_NEIGHBOURS = Board.DIRECTIONS + 1;
  public static final int NONE = -1;

  public final Board board;

  /**
   * The hub's number, which follows the last cell's, or {@link #NONE} if only closed tours are
   * counted.
   */
  public final int hub;

  private final CountQuery query;
  private final boolean[] leftOut;
  private final int knight;
  private final int anchor;

  /**
   * Creates the graph of a query, which must be {@linkplain CountQuery#simplified simplified} and
   * leave a square unvisited.
   */
  public CycleGraph(CountQuery query) {
    this.query = query;
    board = query.board;
    hub = query.closedOnly ? NONE : board.cells;
    leftOut = new boolean[board.cells];
    int kept = query.closedOnly ? 1 : 0;
    int[] path = query.path();
    for (int step = kept; step < path.length - 1; step++) {
      leftOut[path[step]] = true;
    }
    boolean forced = query.visited() > kept;
    knight = forced ? query.head() : NONE;
    anchor = !forced ? NONE : query.closedOnly ? query.start() : hub;
  }

  /** How many directed tours each cycle stands for. */
  public long toursPerCycle() {
    return query.closedOnly ? query.toursPerCycle() : query.visited() == 0 ? 2 : 1;
  }

  /** Says whether the graph is that of a full rectangle, with no move made and no end given. */
  public boolean isWhole() {
    return query.visited() <= 1 && query.goal.isPlain();
  }

  public boolean has(int square) {
    return !leftOut[square] && board.has(square);
  }

  /**
   * Returns the other end of the forced edge if this vertex is one end of it, and otherwise {@link
   * #NONE}.
   */
  public int forcedNeighbour(int vertex) {
    return vertex == knight ? anchor : vertex == anchor ? knight : NONE;
  }

  /** Writes a square's neighbours into an array, and returns how many there are. */
  public int neighbours(int square, int[] into) {
    int forced = forcedNeighbour(square);
    int moves = board.neighbours(square, into);
    int count = 0;
    for (int move = 0; move < moves; move++) {
      if (has(into[move]) && into[move] != forced) {
        into[count++] = into[move];
      }
    }
    if (forced != NONE) {
      into[count++] = forced;
    } else if (hub != NONE && query.mayEndOn(square)) {
      into[count++] = hub;
    }
    return count;
  }
}
