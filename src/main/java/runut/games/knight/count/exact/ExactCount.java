package runut.games.knight.count.exact;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import runut.game.Answer;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.count.common.CycleGraph;
import runut.games.knight.count.common.StartTable;
import runut.games.knight.count.common.Wording;
import runut.games.knight.rules.Board;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.memory.TooLarge;

/**
 * Counts tours exactly, with {@link FrontierDp} or, for a nearly finished tour, {@link
 * BacktrackCount}. Tours that must meet clues go to {@link ClueCount}.
 */
public final class ExactCount {
  /** How many nodes backtracking may spend on a begun tour before a sweep is tried. */
  private static final long QUICK_NODES = 1 << 19;

  /** How many nodes backtracking may spend if the sweep will not fit in memory. */
  private static final long MAX_NODES = 1 << 25;

  /** How many nodes a count with clues may spend before it is left to an estimate. */
  private static final long QUICK_CLUE_NODES = 1 << 19;

  /** How many nodes a count with clues may spend, unless it has a time limit. */
  private static final long MAX_CLUE_NODES = 1 << 27;

  private final CountQuery query;
  private final Monitor monitor;
  private final StartTable starts;

  public ExactCount(CountQuery query, Monitor monitor) {
    this.query = query;
    this.monitor = monitor;
    starts = new StartTable(query, false);
  }

  public Outcome<Answer> run(boolean perStart) {
    try {
      return Outcome.solved(perStart ? withStarts() : answerFor(tours(query)));
    } catch (TooLarge refusal) {
      return Outcome.stopped(
          "an exact count will not fit: "
              + refusal.why
              + (query.canSample() ? ". Add --estimate to sample it instead" : ""),
          starts.unfinished());
    } catch (Halt halt) {
      return Outcome.stopped(halt.reason(), starts.unfinished());
    }
  }

  /**
   * Returns the count if it is quick to find. Clues may leave so few tours that no sample would
   * meet one, but then they can all be listed quickly.
   */
  public Optional<BigInteger> countIfQuick() {
    if (query.isCertain()) {
      return Optional.of(tours(query));
    }
    OptionalLong few =
        query.hasClues() ? ClueCount.count(query, QUICK_CLUE_NODES, monitor) : OptionalLong.empty();
    return few.stream().mapToObj(BigInteger::valueOf).findAny();
  }

  public Answer answerFor(BigInteger count) {
    return Wording.exact(query, count, () -> closedAmong(count));
  }

  private Answer withStarts() {
    starts.fill(monitor, square -> tours(query.from(square)));
    BigInteger count =
        query.visited() == 0
            ? starts.total()
            : query.visited() == 1 ? starts.at(query.start()) : tours(query);
    return starts.addTo(answerFor(count));
  }

  private BigInteger closedAmong(BigInteger count) {
    CountQuery closed = query.closed();
    boolean hasBothEnds = query.visited() > 0 && query.goal.end() != Board.NONE;
    return hasBothEnds && !closed.isRuledOut() ? count : tours(closed);
  }

  private BigInteger tours(CountQuery asked) {
    if (asked.isRuledOut()) {
      return BigInteger.ZERO;
    }
    if (asked.unvisited() == 0) {
      return !asked.closedOnly || asked.board.areNeighbours(asked.head(), asked.start())
          ? BigInteger.ONE
          : BigInteger.ZERO;
    }
    if (asked.board.squares == 1) {
      return BigInteger.ONE;
    }
    if (asked.hasClues()) {
      return throughClues(asked);
    }
    return asked.visited() <= 1 ? sweep(asked.simplified()) : finishes(asked.simplified());
  }

  private BigInteger throughClues(CountQuery asked) {
    if (!starts.isFilling()) {
      monitor.phase("listing");
    }
    long maxNodes = monitor.limits().isTimed() ? Long.MAX_VALUE : MAX_CLUE_NODES;
    return BigInteger.valueOf(
        ClueCount.count(asked, maxNodes, monitor)
            .orElseThrow(
                () ->
                    new TooLarge(
                        "tours that meet clues are counted one by one, and these are too many"
                            + " unless --time allows longer")));
  }

  /**
   * Counts the ways to finish a begun tour. Backtracking is tried first, because there may be few
   * ways even when a sweep would be slow or too wide.
   */
  private BigInteger finishes(CountQuery asked) {
    OptionalLong few = BacktrackCount.count(asked, QUICK_NODES, monitor);
    try {
      return few.isPresent() ? BigInteger.valueOf(few.getAsLong()) : sweep(asked);
    } catch (TooLarge refusal) {
      monitor.phase("listing");
      monitor.progress(0, 0);
      return BigInteger.valueOf(
          BacktrackCount.count(asked, MAX_NODES, monitor).orElseThrow(() -> refusal));
    }
  }

  private BigInteger sweep(CountQuery asked) {
    CycleGraph graph = new CycleGraph(asked);
    return FrontierDp.cycles(graph, monitor, starts)
        .multiply(BigInteger.valueOf(graph.toursPerCycle()));
  }
}
