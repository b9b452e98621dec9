package runut.games.kanoodle.tuned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.FillingSink;
import runut.games.kanoodle.solving.PlacementPath;
import runut.games.kanoodle.solving.Twins;
import runut.search.Counter;
import runut.search.Monitor;
import runut.search.tree.Reason;

/**
 * Knuth's Algorithm X for exact cover, with bitboards in place of his linked lists. See Donald E.
 * Knuth, "Dancing Links", in <i>Millennial Perspectives in Computer Science</i> (2000), pages
 * 187-214, arXiv cs/0011047.
 *
 * <p>A <em>candidate</em> is a placement that fits and whose piece has not been placed yet. At each
 * step the search chooses the empty cell that the fewest {@link Candidates} cover. One of those
 * must be used, so they are the branches. A <em>dead end</em> is a position with an empty cell that
 * no candidate covers, or with a piece that is needed and has no candidate. Of pieces with one
 * shape only the first is tried, so the search finds the tilings that {@link Twins} describes.
 */
public final class AlgorithmX {
  /**
   * Where the steps are reported.
   *
   * @param deadEnd the reason for a prune at which a cell cannot be covered
   * @param stranded the reason for one at which a piece that is needed fits nowhere
   * @param interlude runs after each step back, and lets another search take a turn
   */
  private record Report(
      PlacementPath path, Reason deadEnd, Reason stranded, Consumer<PlacementPath> interlude) {}

  /**
   * The state of the search at one depth: what is left to fill there, and the branches that are to
   * be tried.
   */
  private static final class CellChoice {
    int pieces;
    int emptyCells;

    /** The column of the cell that is to be covered. */
    int column;

    // The candidates lie in the stack from "from" up to "end". The branches come first, up to "to",
    // and those from "next" on have not been tried yet.
    int from;
    int next;
    int to;
    int end;

    /** The row of the branch that is being tried. */
    int row;
  }

  private static final int NO_COLUMN = -1;
  private static final int DEAD_END = -1;
  private static final int FINISHED = -1;
  private static final int WORD_SHIFT = 6;

  private final Twins twins;
  private final FillingSink sink;
  private final Candidates candidates;
  private final Placement[] path;
  private final CellChoice[] choices;

  /**
   * The columns that are not covered yet. A piece's column stays open until its last twin is
   * placed.
   */
  private final long[] open;

  /** The columns that every filling covers: the cells, and the pieces unless some are spare. */
  private final long[] needed;

  // The columns of the cells that made the latest dead end, which all lie in one word.
  private int uncoveredWord;
  private long uncoveredBits;
  private final Supplier<CellSet> uncovered = this::uncoveredCells;

  long attemptsLeft;
  private @Nullable ToDoubleBiFunction<Placement, Integer> priority;
  private @Nullable Report report;

  /** Prepares to fill a position's empty cells with some of the placements that fit there. */
  AlgorithmX(Position start, Twins twins, List<Placement> fits, FillingSink sink) {
    this.twins = twins;
    this.sink = sink;
    candidates =
        new Candidates(
            start,
            twins.exist() ? fits.stream().filter(fit -> twins.isFirst(fit.piece)).toList() : fits);
    path = new Placement[start.left().size()];
    choices = new CellChoice[path.length + 1];
    for (int depth = 0; depth < choices.length; depth++) {
      choices[depth] = new CellChoice();
    }
    open = new long[candidates.matrix.length];
    needed = new long[open.length];
    for (int word = 0; word < needed.length; word++) {
      needed[word] = candidates.cellBits(word);
    }
    for (Piece piece : start.hasSparePieces() ? List.<Piece>of() : start.left()) {
      int column = candidates.columnOf(piece);
      needed[column / Long.SIZE] |= twins.isFirst(piece) ? 1L << column : 0;
    }
  }

  /** Returns the first tilings, up to {@code limit} of them, without reporting to a monitor. */
  public static List<List<Placement>> firstFew(Position start, List<Placement> fits, int limit) {
    List<List<Placement>> found = new ArrayList<>();
    new AlgorithmX(
            start, new Twins(start), fits, tiling -> found.add(tiling) && found.size() >= limit)
        .search(Long.MAX_VALUE);
    return found;
  }

  /** Has the branches tried from the highest priority down, given the set of the pieces left. */
  void orderBy(ToDoubleBiFunction<Placement, Integer> priority) {
    this.priority = priority;
  }

  /** Has each step reported to a path, and lets {@code interlude} run after each step back. */
  void reportTo(PlacementPath watched, Monitor monitor, Consumer<PlacementPath> interlude) {
    Counter deadEnds = monitor.counter("deadEnds", "Dead ends");
    Reason deadEnd = new Reason(Reason.Kind.DEAD_END, deadEnds, "a cell cannot be covered");
    Reason stranded = new Reason(Reason.Kind.DEAD_END, deadEnds, AlgorithmXNarrator.STRANDED);
    report = new Report(watched, deadEnd, stranded, interlude);
  }

  /**
   * Searches from the start until the sink has had enough or every choice has been tried. Returns
   * false if it had to give up after {@code attempts}, and then leaves its pieces on the path.
   *
   * <p>The search is a loop and not a recursion, and tilings are handed over outside that loop. The
   * JIT compiler would otherwise inline the recursive call and all that the sink does with a
   * tiling, and spend as long on compiling as most searches take.
   */
  boolean search(long attempts) {
    attemptsLeft = attempts;
    Arrays.fill(open, -1);
    if (candidates.cells.length == 0) {
      reportTiling(List.of());
      return true;
    }
    choices[0].pieces = twins.left();
    choices[0].emptyCells = candidates.cells.length;
    choose(choices[0], 0, candidates.placements.length);
    // This test is not left to choose(): on a small board it holds only at the root, and would then
    // make the JIT compiler discard the search's code.
    if (choices[0].to == 0) {
      reportNoBranch(choices[0]);
    }
    for (int depth = nextTiling(0); depth != FINISHED; depth = nextTiling(depth)) {
      if (reportTiling(Arrays.asList(Arrays.copyOf(path, depth + 1)))) {
        return true;
      }
      lift(choices[depth].row);
    }
    return attemptsLeft >= 0;
  }

  /**
   * Goes on from a depth until a placement fills the board.
   *
   * @return the depth of that placement, or {@link #FINISHED} if no choice or attempt is left
   */
  private int nextTiling(int from) {
    int depth = from;
    while (true) {
      CellChoice choice = choices[depth];
      if (choice.next < choice.to) {
        if (--attemptsLeft < 0) {
          return FINISHED;
        }
        CellChoice deeper = choices[depth + 1];
        int spared = placeNext(depth, choice, deeper);
        if (deeper.emptyCells == 0) {
          return depth;
        }
        int end = cover(choice.row, spared, choice.to, choice.end);
        if (end != DEAD_END) {
          choose(deeper, choice.end, end);
          if (deeper.to == deeper.from) {
            reportNoBranch(deeper);
          }
          depth++;
          continue;
        }
      } else if (--depth < 0) {
        return FINISHED;
      }
      lift(choices[depth].row);
    }
  }

  /** Returns the cell that the search is covering at a depth of its path. */
  int cellAt(int depth) {
    return candidates.cells[choices[depth].column];
  }

  /** Returns the placements that the search tries at a depth of its path, in order. */
  List<Placement> branchesAt(int depth) {
    CellChoice choice = choices[depth];
    return IntStream.range(choice.from, choice.to)
        .mapToObj(
            at -> twins.withFirstOf(choice.pieces, candidates.placements[candidates.rowAt(at)]))
        .toList();
  }

  /** Chooses the cell to cover next, from the candidates in a range of the stack. */
  private void choose(CellChoice choice, int from, int end) {
    choice.column = candidates.scarcestCell(open, from, end);
    choice.from = from;
    choice.next = from;
    choice.to = candidates.partition(choice.column, from, end);
    choice.end = end;
    ToDoubleBiFunction<Placement, Integer> order = priority;
    if (order != null) {
      candidates.sort(from, choice.to, branch -> order.applyAsDouble(branch, choice.pieces));
    }
  }

  /**
   * Makes the next placement of {@code choice}, and records in {@code deeper} what is then left to
   * fill.
   *
   * @return the column of its piece if that stays open for a twin, or else {@link #NO_COLUMN}
   */
  private int placeNext(int depth, CellChoice choice, CellChoice deeper) {
    choice.row = candidates.rowAt(choice.next++);
    Placement first = candidates.placements[choice.row];
    Placement chosen = twins.withFirstOf(choice.pieces, first);
    deeper.pieces = choice.pieces & ~(1 << chosen.piece.index());
    deeper.emptyCells = choice.emptyCells - chosen.cells.size();
    path[depth] = chosen;
    if (report != null) {
      report.path.place(chosen);
    }
    return (deeper.pieces & twins.familyOf(first.piece)) == 0
        ? NO_COLUMN
        : candidates.columnOf(first.piece);
  }

  /** Takes a row's placement back, and opens its columns again. */
  private void lift(int row) {
    for (int word = 0; word < open.length; word++) {
      open[word] |= candidates.matrix[word][row];
    }
    if (report != null) {
      report.path.pop();
      report.interlude.accept(report.path);
    }
  }

  /**
   * Covers the columns of a row, and copies the candidates that can go with it to a new range that
   * starts at {@code to}.
   *
   * @param spared the column of the row's piece if that stays open for a twin, or else {@link
   *     #NO_COLUMN}
   * @return the end of that range, or {@link #DEAD_END} if a dead end has come to light
   */
  private int cover(int row, int spared, int from, int to) {
    int end = to;
    for (int word = 0; word < open.length; word++) {
      long taken =
          candidates.matrix[word][row] & ~(spared >> WORD_SHIFT == word ? 1L << spared : 0);
      if (taken != 0) {
        open[word] &= ~taken;
        end = candidates.keep(word, taken, from, end, to);
        from = to;
        long unreachable = open[word] & needed[word] & ~candidates.covered;
        if (unreachable != 0) {
          reportDeadEnd(word, unreachable);
          return DEAD_END;
        }
      }
    }
    return end;
  }

  /** Hands a tiling to the sink, and returns true if it was the last one wanted. */
  private boolean reportTiling(List<Placement> tiling) {
    if (report != null) {
      report.path.solved();
    }
    return sink.accept(tiling);
  }

  private void reportNoBranch(CellChoice choice) {
    reportDeadEnd(choice.column / Long.SIZE, 1L << choice.column);
  }

  private void reportDeadEnd(int word, long columns) {
    uncoveredWord = word;
    uncoveredBits = columns & candidates.cellBits(word);
    if (report != null) {
      report.path.pruneAt(uncovered, uncoveredBits != 0 ? report.deadEnd : report.stranded);
    }
  }

  private CellSet uncoveredCells() {
    return CellSet.of(
        BitSet.valueOf(new long[] {uncoveredBits}).stream()
            .map(bit -> candidates.cells[uncoveredWord * Long.SIZE + bit])
            .toArray());
  }
}
