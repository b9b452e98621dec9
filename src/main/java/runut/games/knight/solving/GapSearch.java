package runut.games.knight.solving;

import java.util.List;
import runut.game.Scene;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.games.knight.view.NumberPicture;
import runut.games.knight.view.Viewport;
import runut.search.Throttle;

/**
 * Backtracking over a {@link Numbering}, which always fills the {@linkplain Numbering#tightestSide
 * most constrained side} next. It meets every tour exactly once. Its callers take it one node at a
 * time, so that they can count, list or restart it.
 */
public final class GapSearch {
  public static final int NODES_BETWEEN_REPORTS = 1 << 11;

  /**
   * Ranks {@code square} as a candidate for {@code step}, which is counted from 0. The lowest rank
   * is tried first.
   */
  public interface Ranking {
    int rank(int step, int square);
  }

  private final Numbering numbering;
  private final Board board;
  private final Ranking ranking;
  private final Throttle throttle;

  /** For each depth, the side that is filled there and the mask of its untried directions. */
  private final int[] sides;

  private final byte[] untried;
  private int depth = -1;

  public GapSearch(Numbering numbering, Ranking ranking, Throttle throttle) {
    this.numbering = numbering;
    this.ranking = ranking;
    this.throttle = throttle;
    board = numbering.board();
    sides = new int[numbering.freeSquares() + 1];
    untried = new byte[sides.length];
  }

  /** Returns the memory that a search and its numbering take. */
  public static long bytes(Board board) {
    return Numbering.bytes(board) + 5L * board.squares;
  }

  /** Takes the numbering to the next node, the root first. Returns false if none is left. */
  public boolean advance() {
    while (depth > 0 && untried[depth] == 0) {
      numbering.takeBack(sides[--depth]);
    }
    if (depth >= 0) {
      if (untried[depth] == 0) {
        return false;
      }
      numbering.fill(sides[depth], takeBestMove());
    }
    depth++;
    untried[depth] = 0;
    if (numbering.freeSquares() > 0 && !numbering.isHopeless()) {
      sides[depth] = numbering.tightestSide();
      untried[depth] = (byte) numbering.moves(sides[depth]);
    }
    throttle.tick(1);
    return true;
  }

  /** Returns the side that the present node fills, or {@link Board#NONE} at a leaf. */
  public int side() {
    return untried[depth] == 0 ? Board.NONE : sides[depth];
  }

  private int takeBestMove() {
    int from = numbering.anchor(sides[depth]);
    int step = numbering.nextStep(sides[depth]);
    int best = Board.NONE;
    int bestRank = Integer.MAX_VALUE;
    for (int rest = untried[depth] & 255; rest != 0; rest &= rest - 1) {
      int rank = ranking.rank(step, board.step(from, Board.firstOf(rest)));
      if (rank < bestRank) {
        bestRank = rank;
        best = Board.firstOf(rest);
      }
    }
    untried[depth] ^= (byte) (1 << best);
    return board.step(from, best);
  }

  /** Draws the numbering as it stands, on the board of the position that it came from. */
  public Scene scene(Position position, Viewport viewport) {
    int latest = depth > 0 ? numbering.anchor(sides[depth - 1]) : position.knight();
    return scene(position, numbering.squares(), latest, viewport);
  }

  /** Draws the square of each step that has one, and keeps the square {@code latest} in view. */
  static Scene scene(Position position, int[] squares, int latest, Viewport viewport) {
    int[] numbers = Numbering.numbersByCell(position.board(), squares);
    return new Scene(
        new NumberPicture(position).alsoNumbering(numbers).follow(latest, viewport),
        List.of(),
        "filling the gaps between the numbers",
        List.of());
  }
}
