package runut.games.peg.tuned;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import runut.games.peg.count.BreadthFirstSearch;
import runut.games.peg.count.Layer;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.Symmetries;
import runut.games.peg.view.LayerChart;
import runut.search.Halt;
import runut.search.Monitor;

/**
 * Decides a position exactly by bidirectional search (I. Pohl, "Bi-directional search", <i>Machine
 * Intelligence</i> 6, 1971). Layers grow forward from the start and backward from the finishes,
 * always on the side whose newest layer is smaller, until the two sides are one jump apart.
 *
 * <p>The backward layers hold complements, as {@link BreadthFirstSearch} explains. They are kept
 * between searches, because they serve every position with the same goal.
 */
final class BidirectionalSearch {
  /** Chooses the positions that a side keeps. It must keep all that lie on winning lines. */
  interface Expansion {
    /** Returns the filter for the layer that follows {@code layer}. */
    Layer.Filter filterAfter(Layer layer, boolean isForward);
  }

  private static final Expansion COMPLETE = (layer, isForward) -> Layer.Filter.ALL;

  private final Expansion expansion;
  private final Position goal;
  private final Symmetries symmetries;
  private final Monitor monitor;
  private final BreadthFirstSearch search;
  private final List<Layer> forward = new ArrayList<>();
  private final List<Layer> backward = new ArrayList<>();

  /** The number of backward layers that the current search uses. */
  private int backwardUsed;

  BidirectionalSearch(Position goal, Symmetries symmetries, Monitor monitor) {
    this(goal, symmetries, COMPLETE, monitor);
  }

  /** Creates a search that may prune, and that then serves only the pegs of {@code goal}. */
  BidirectionalSearch(Position goal, Symmetries symmetries, Expansion expansion, Monitor monitor) {
    this.expansion = expansion;
    this.goal = goal;
    this.symmetries = symmetries;
    this.monitor = monitor;
    search = new BreadthFirstSearch(goal.board(), symmetries, monitor);
  }

  /**
   * Decides a position of two or more pegs. Gives up if the newest layers of both sides grow past
   * {@code maxLayerSize} positions.
   */
  Verdict decide(long pegs, long maxLayerSize) {
    if (!growUntilAdjacent(pegs, maxLayerSize)) {
      return Verdict.UNKNOWN;
    }
    if (hasDiedOut()) {
      return Verdict.LOST;
    }
    boolean forwards = forwardFrontier().size() <= backwardFrontier().size();
    Layer met =
        forwards
            ? search.meet(forwardFrontier(), backwardFrontier())
            : search.meet(backwardFrontier(), forwardFrontier());
    if (met.size() == 0) {
      return Verdict.LOST;
    }
    long middle = forwards ? met.first() : met.first() ^ goal.board().allHoles();
    met.release();
    return Verdict.won(
        PathReconstruction.lineThrough(middle, goal.withPegs(pegs), symmetries, forward, backward));
  }

  /**
   * Returns every position that lies on a winning line from a start of two or more pegs, or nothing
   * if the newest layers of both sides grow past {@code maxLayerSize} positions.
   */
  Optional<Halves> winnable(long pegs, long maxLayerSize) {
    release();
    if (!growUntilAdjacent(pegs, maxLayerSize)) {
      return Optional.empty();
    }
    monitor.phase("keeping what can win");
    Halves halves = new Halves(new ArrayList<>(), new ArrayList<>());
    try {
      keepWinnable(halves);
    } catch (Halt halt) {
      halves.release();
      throw halt;
    }
    return Optional.of(halves);
  }

  /**
   * Keeps only the positions on winning lines, working outwards from the middle of the game. A
   * position is kept if it is one jump from a kept position of the next layer towards the middle.
   */
  private void keepWinnable(Halves halves) {
    Layer early = backwardFrontier();
    Layer late = forwardFrontier();
    while (!forward.isEmpty() || !backward.isEmpty()) {
      if (!forward.isEmpty()) {
        early = search.meet(early, forwardFrontier());
        halves.complements().add(early);
      }
      if (!backward.isEmpty()) {
        late = search.meet(late, backwardFrontier());
        halves.positions().add(late);
      }
      // A layer stays in its list until both steps are done, so that a halt cannot lose it.
      dropNewest(forward, backward);
      dropNewest(backward, forward);
      backwardUsed = backward.size();
    }
  }

  /** Removes a side's newest layer, if any, and releases it unless the other side shares it. */
  private static void dropNewest(List<Layer> side, List<Layer> other) {
    if (!side.isEmpty()) {
      Layer newest = side.remove(side.size() - 1);
      if (!other.contains(newest)) {
        newest.release();
      }
    }
  }

  /**
   * The layers of the positions on winning lines. Those of the first half of the game are held as
   * complements, and those of the second half as they are.
   */
  record Halves(List<Layer> complements, List<Layer> positions) {
    long size() {
      return complements.stream().mapToLong(Layer::size).sum()
          + positions.stream().mapToLong(Layer::size).sum();
    }

    void release() {
      complements.forEach(Layer::release);
      positions.forEach(Layer::release);
    }
  }

  private boolean hasDiedOut() {
    return forwardFrontier().size() == 0 || backwardFrontier().size() == 0;
  }

  private Layer forwardFrontier() {
    return forward.get(forward.size() - 1);
  }

  private Layer backwardFrontier() {
    return backward.get(backwardUsed - 1);
  }

  /**
   * Grows the two sides until they are one jump apart, or one is empty. Returns false if {@code
   * maxLayerSize} stopped them first.
   */
  private boolean growUntilAdjacent(long pegs, long maxLayerSize) {
    releaseForward();
    if (backward.isEmpty()) {
      backward.add(search.backFrom(goal.goal(), false));
    }
    forward.add(search.from(pegs, false));
    int jumps = Long.bitCount(pegs) - 1;
    backwardUsed = Math.min(backward.size(), jumps);
    LayerChart chart = new LayerChart(jumps, false);
    monitor.show(step -> chart.scene());
    monitor.phase(expansion == COMPLETE ? "meeting in the middle" : "every position not refuted");
    monitor.expectDepth(0);
    while (true) {
      chart.set(forward.size() - 1, forwardFrontier().size());
      for (int depth = 0; depth < backwardUsed; depth++) {
        chart.set(jumps - depth, backward.get(depth).size());
      }
      monitor.progress(forward.size() + backwardUsed - 2, jumps);
      if (Math.min(forwardFrontier().size(), backwardFrontier().size()) > maxLayerSize) {
        return false;
      }
      if (hasDiedOut() || search.gap(forwardFrontier(), backwardFrontier()) == 1) {
        return true;
      }
      if (forwardFrontier().size() <= backwardFrontier().size()) {
        extend(forward, backward);
      } else {
        extend(backward, forward);
        backwardUsed++;
      }
    }
  }

  /**
   * Adds a layer to one side. If the finish is the hole that began empty, both sides have the same
   * layers, so a layer that the other side has made already is reused.
   */
  private void extend(List<Layer> side, List<Layer> other) {
    Layer last = side.get(side.size() - 1);
    int sameDepth = other.get(0).pegCount() - last.pegCount();
    boolean made =
        (expansion == COMPLETE || goal.isComplementProblem())
            && sameDepth >= 0
            && sameDepth + 1 < other.size()
            && other.get(sameDepth).hasSamePositionsAs(last);
    side.add(
        made
            ? other.get(sameDepth + 1)
            : search.next(last, expansion.filterAfter(last, side == forward)));
  }

  private void releaseForward() {
    forward.removeAll(backward);
    forward.forEach(Layer::release);
    forward.clear();
  }

  /** Returns all memory to the budget. The search can be used again, and then starts afresh. */
  void release() {
    releaseForward();
    backward.forEach(Layer::release);
    backward.clear();
  }
}
