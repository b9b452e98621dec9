package runut.games.knight.count.sample;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.count.common.CycleGraph;
import runut.games.knight.rules.Board;

/**
 * The graph that a {@link ParticleFilter} sweeps, with its vertices numbered in the order of the
 * sweep.
 *
 * <p>A tour is a path between two <i>terminals</i>, which need one edge each while all other
 * vertices need two. A terminal is the knight, or the start of a closed tour, or else a <i>hub</i>:
 * an extra vertex, joined to every square on which that end of the tour could lie.
 */
final class SamplingGraph {
  /** For each vertex, its neighbours in ascending order. */
  final int[][] neighbours;

  final int firstTerminal;
  final int secondTerminal;

  /**
   * For each vertex, the slot that it has to itself while it is on the frontier. The terminals have
   * slots 0 and 1.
   */
  final int[] slotOf;

  final int slots;

  /** How many directed tours each path stands for. */
  final long toursPerPath;

  /**
   * Creates the graph of a query, which must be {@linkplain CountQuery#simplified simplified} and
   * not {@linkplain CountQuery#isCertain certain}.
   */
  SamplingGraph(CountQuery asked) {
    Board board = asked.board;
    boolean anyCycle = asked.closedOnly && asked.visited() <= 1;
    CountQuery query = anyCycle ? begunAnywhere(asked) : asked;
    boolean hubsDiffer = query.visited() == 0 && board.squares % 2 == 0;
    toursPerPath = anyCycle ? asked.toursPerCycle() / query.toursPerCycle() : hubsDiffer ? 2 : 1;
    boolean endsAtStart = query.closedOnly && query.visited() > 1;

    int[] squares = inOrder(new CycleGraph(query));
    int[] vertexOf = new int[board.cells];
    Arrays.fill(vertexOf, -1);
    for (int vertex = 0; vertex < squares.length; vertex++) {
      vertexOf[squares[vertex]] = vertex;
    }
    int vertices = squares.length;
    firstTerminal = query.visited() > 0 ? vertexOf[query.head()] : vertices++;
    secondTerminal = endsAtStart ? vertexOf[query.start()] : vertices++;

    List<List<Integer>> lists = new ArrayList<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      lists.add(new ArrayList<>());
    }
    int[] moves = new int[Board.DIRECTIONS];
    for (int vertex = 0; vertex < squares.length; vertex++) {
      int square = squares[vertex];
      for (int move = board.neighbours(square, moves) - 1; move >= 0; move--) {
        if (vertexOf[moves[move]] > vertex) {
          join(lists, vertex, vertexOf[moves[move]]);
        }
      }
      if (query.visited() == 0 && board.colour(square) == board.majorityColour()) {
        join(lists, vertex, firstTerminal);
      }
      boolean mayBeLast =
          query.closedOnly
              ? board.areNeighbours(square, query.start())
              : hubsDiffer ? board.colour(square) == 1 : query.mayEndOn(square);
      if (mayBeLast && !endsAtStart) {
        join(lists, vertex, secondTerminal);
      }
    }
    neighbours = new int[vertices][];
    for (int vertex = 0; vertex < vertices; vertex++) {
      neighbours[vertex] =
          lists.get(vertex).stream().mapToInt(Integer::intValue).sorted().toArray();
    }
    slotOf = new int[vertices];
    slots = assignSlots();
  }

  /**
   * Begins a closed tour on a square with the fewest moves. If it has only two, as a corner does,
   * every cycle uses both, so they are taken as given.
   */
  private static CountQuery begunAnywhere(CountQuery asked) {
    Board board = asked.board;
    int square =
        board
            .allSquares()
            .reduce((best, next) -> board.degree(next) < board.degree(best) ? next : best)
            .orElseThrow();
    int[] beside = new int[Board.DIRECTIONS];
    return board.neighbours(square, beside) == 2
        ? asked.from(beside[0], square, beside[1])
        : asked.from(square);
  }

  private int assignSlots() {
    Arrays.fill(slotOf, -1);
    slotOf[firstTerminal] = 0;
    slotOf[secondTerminal] = 1;
    int used = 2;
    Deque<Integer> free = new ArrayDeque<>();
    for (int vertex = 0; vertex < vertices(); vertex++) {
      if (slotOf[vertex] < 0) {
        slotOf[vertex] = free.isEmpty() ? used++ : free.pop();
      }
      for (int neighbour : neighbours[vertex]) {
        if (slotOf[neighbour] < 0) {
          slotOf[neighbour] = free.isEmpty() ? used++ : free.pop();
        }
      }
      free.push(slotOf[vertex]);
    }
    return used;
  }

  int vertices() {
    return neighbours.length;
  }

  int need(int vertex) {
    return vertex == firstTerminal || vertex == secondTerminal ? 1 : 2;
  }

  private void join(List<List<Integer>> lists, int one, int other) {
    if (need(one) + need(other) > 2) {
      lists.get(one).add(other);
      lists.get(other).add(one);
    }
  }

  /**
   * Returns the graph's squares by decreasing distance from a point just inside the last corner.
   * The sweep then ends among squares that have many neighbours. A sweep by rows would reach the
   * whole last edge at once, and on a large board no sample would be able to complete it.
   */
  private static int[] inOrder(CycleGraph graph) {
    Board board = graph.board;
    double row = Math.max(board.rows - 3.6, board.rows / 2.0 - 0.6);
    double column = Math.max(board.columns - 3.7, board.columns / 2.0 - 0.7);
    double[] nearness = new double[board.cells];
    Arrays.setAll(
        nearness, square -> -Math.hypot(board.row(square) - row, board.column(square) - column));
    return IntStream.range(0, board.cells)
        .filter(graph::has)
        .boxed()
        .sorted(Comparator.comparingDouble(square -> nearness[square]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
