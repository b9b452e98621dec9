package runut.games.knight.count.common;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.Picture;
import runut.game.Scene;
import runut.games.knight.rules.Board;
import runut.search.Monitor;

/**
 * The number of tours from each square. On a plain rectangle, squares that are symmetric to each
 * other share one entry.
 */
public final class StartTable {
  private final Board board;
  private final boolean uniform;
  private final boolean symmetric;
  private final boolean estimated;
  private final Map<Integer, BigInteger> known = new LinkedHashMap<>();
  private int entries;
  private int current = Board.NONE;

  public StartTable(CountQuery query, boolean estimated) {
    board = query.board;
    uniform = query.isSameFromEverySquare();
    symmetric = query.goal.isPlain();
    this.estimated = estimated;
  }

  /** Computes each entry in turn, and shows the heat map as it fills unless there is only one. */
  public void fill(Monitor monitor, IntFunction<BigInteger> toursFrom) {
    if (uniform) {
      known.put(board.firstSquare(), toursFrom.apply(board.firstSquare()));
      return;
    }
    int[] squares = board.allSquares().filter(square -> entry(square) == square).toArray();
    entries = squares.length;
    monitor.show(step -> Scene.of(picture()));
    for (int square : squares) {
      current = square;
      monitor.phase("from " + board.name(square) + ", " + (known.size() + 1) + " of " + entries);
      progress(monitor, 0);
      known.put(square, toursFrom.apply(square));
    }
    current = Board.NONE;
  }

  /** Says whether the heat map is being shown, so that a count should not show itself. */
  public boolean isFilling() {
    return current != Board.NONE;
  }

  /** Reports that the fraction {@code share} of the current entry is done. */
  public void progress(Monitor monitor, double share) {
    monitor.progress(known.size() + share, entries);
  }

  public BigInteger at(int square) {
    return board.has(square) ? requireNonNull(known.get(entry(square))) : BigInteger.ZERO;
  }

  public BigInteger total() {
    return board.allSquares().mapToObj(this::at).reduce(BigInteger.ZERO, BigInteger::add);
  }

  public Answer addTo(Answer answer) {
    List<List<BigInteger>> rows = new ArrayList<>();
    for (int row = 0; row < board.rows; row++) {
      int first = board.square(row, 0);
      rows.add(IntStream.range(first, first + board.columns).mapToObj(this::at).toList());
    }
    return answer.with(estimated ? "perStartEstimate" : "perStart", rows).withPicture(picture());
  }

  /** Returns the entries that were finished when the filling was stopped, if there are any. */
  public @Nullable Answer unfinished() {
    boolean isPartial = isFilling() && !known.isEmpty();
    current = Board.NONE;
    String headline = "The table has " + known.size() + " of its " + entries + " entries.";
    return isPartial ? Answer.of(headline).withPicture(picture()) : null;
  }

  private int entry(int square) {
    return uniform ? board.firstSquare() : symmetric ? board.representative(square) : square;
  }

  private Picture picture() {
    return new HeatMap(board, this::entry, new LinkedHashMap<>(known), current, estimated);
  }
}
