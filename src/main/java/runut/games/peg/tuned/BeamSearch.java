package runut.games.peg.tuned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.Scene;
import runut.game.Text;
import runut.games.peg.count.MoveGenerator;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.BestLine;
import runut.games.peg.solving.JumpPath;
import runut.games.peg.solving.Symmetries;
import runut.games.peg.tuned.pagoda.Pruner;
import runut.games.peg.tuned.pagoda.Sampling;
import runut.search.Counter;
import runut.search.LongSet;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Step;
import runut.search.Throttle;

/**
 * Beam search (B. T. Lowerre, <i>The Harpy Speech Recognition System</i>, PhD thesis, Carnegie
 * Mellon University, 1976). It searches breadth first, but keeps only the positions of each layer
 * that cost least by {@link BeamHeuristic}, as many as the beam is wide.
 *
 * <p>It finds wins that depth-first search never reaches. It proves a loss only if it was wide
 * enough to drop nothing but positions that a certificate refutes. It has no current path and never
 * takes a jump back, so it reports its steps straight to the monitor.
 */
public final class BeamSearch {
  /** The factor by which the beam is widened from one attempt to the next. */
  public static final int WIDENING = 4;

  /** The usual upper limit on a layer's distinct children, as a multiple of its size. */
  private static final int EXPECTED_GROWTH = 5;

  private static final int POSITIONS_BETWEEN_REPORTS = 1 << 14;

  /** Gives the board and the holes that the search aims for. */
  private final Position goal;

  /** The game as the player set it up, whose finish is the one that a watcher sees. */
  private final Position shown;

  private final Symmetries symmetries;
  private final MoveGenerator generator;
  private final BeamHeuristic heuristic;
  private final Monitor monitor;

  /** Lets the long loops that make no jumps be stopped. */
  private final Throttle throttle;

  /** The seed is fixed, so that every run visits the same nodes. */
  private final SplittableRandom random = new SplittableRandom(0);

  private final Counter widthShown;
  private final Counter duplicates;
  private final Counter dropped;
  private final List<BeamLayer> layers = new ArrayList<>();

  /** This field and the next ones describe the beam that is running. */
  private @Nullable Pruner pruner;

  private boolean mergesImages;
  private boolean hasDropped;

  /**
   * The position that a watcher is shown. The next two fields hold its parent's index in the last
   * layer and the reason why it was pruned.
   */
  private long child;

  private int parent;
  private String whyPruned = "";

  public BeamSearch(Position start, Monitor monitor) {
    this(start, start, Symmetries.of(start), monitor);
  }

  /**
   * Creates a search that aims for the finishes of {@code goal}, which may be fewer than those of
   * {@code shown}.
   */
  BeamSearch(Position goal, Position shown, Symmetries symmetries, Monitor monitor) {
    this.shown = shown;
    this.goal = goal;
    this.symmetries = symmetries;
    this.monitor = monitor;
    throttle = new Throttle(monitor, POSITIONS_BETWEEN_REPORTS);
    generator = new MoveGenerator(goal.board());
    heuristic = new BeamHeuristic(goal, generator);
    widthShown = monitor.counter("width", "Beam width");
    duplicates = monitor.counter("duplicates", "Duplicates");
    dropped = monitor.counter("dropped", "Dropped");
  }

  /** Searches with wider and wider beams, starting at width 1, until one wins or drops nothing. */
  public static Outcome<Answer> solve(Position start, Monitor monitor, BestLine best) {
    BeamSearch beam = new BeamSearch(start, monitor);
    Verdict verdict = Verdict.UNKNOWN;
    for (long width = 1; !verdict.isKnown(); width *= WIDENING) {
      verdict = beam.search(start.pegs(), width, best);
    }
    return verdict.outcome(start);
  }

  /** Runs one beam from these pegs, and offers its longest line to {@code best}. */
  public Verdict search(long pegs, long width, BestLine best) {
    return search(pegs, width, null, best);
  }

  /** Runs one beam, and leaves out of it the positions that {@code pruner} refutes. */
  Verdict search(long pegs, long width, @Nullable Pruner pruner, BestLine best) {
    this.pruner = pruner;
    // In a pruned beam from a start with no symmetry, images are too rare to be worth merging.
    mergesImages = pruner == null || symmetries.stabilizerSize(pegs) > 1;
    hasDropped = false;
    layers.add(new BeamLayer(1, monitor, throttle));
    lastLayer().add(pegs, 0);
    widthShown.set(width);
    monitor.phase((pruner == null ? "beam of " : "pruned beam of ") + Text.count(width));
    monitor.expectDepth(0);
    monitor.show(this::scene);
    try {
      for (int left = Long.bitCount(pegs); left > 1; left--) {
        monitor.progress(layers.size() - 1, Long.bitCount(pegs) - 1);
        // Keep every position of one peg. There are few, and any of them may be on the finish.
        if (!addLayer(left == 2 ? Board.MAX_HOLES : width)) {
          break;
        }
      }
      for (int at = 0; at < lastLayer().size(); at++) {
        if (goal.withPegs(lastLayer().pegsAt(at)).isWon()) {
          return Verdict.won(lineTo(at));
        }
      }
      return hasDropped ? Verdict.UNKNOWN : Verdict.LOST;
    } finally {
      best.offer(lineTo(0));
      monitor.show(null);
      layers.forEach(BeamLayer::close);
      layers.clear();
    }
  }

  private BeamLayer lastLayer() {
    return layers.get(layers.size() - 1);
  }

  /** Adds the next layer, and returns false instead if it would be empty. */
  private boolean addLayer(long width) {
    try (BeamLayer candidates = sortedChildren()) {
      BeamLayer kept = select(candidates, width);
      if (kept.size() == 0) {
        kept.close();
        return false;
      }
      layers.add(kept);
      return true;
    }
  }

  /** Returns the distinct children of the last layer, the most promising first. */
  private BeamLayer sortedChildren() {
    BeamLayer last = lastLayer();
    long expected = (long) EXPECTED_GROWTH * last.size();
    try (BeamLayer distinct = new BeamLayer(expected, monitor, throttle)) {
      LongSet seen = new LongSet(expected, monitor);
      long[] children = generator.newChildren();
      for (parent = 0; parent < last.size(); parent++) {
        int count = generator.children(last.pegsAt(parent), children);
        for (int at = 0; at < count; at++) {
          consider(children[at], seen, distinct);
        }
      }
      seen.release();
      return distinct.sortedBy(heuristic);
    }
  }

  private void consider(long pegs, LongSet seen, BeamLayer distinct) {
    child = pegs;
    monitor.depth(layers.size() - 1);
    monitor.forward();
    if (seen.add(mergesImages ? symmetries.canonical(pegs) : pegs)) {
      distinct.add(pegs, parent);
    } else {
      whyPruned = "a duplicate after";
      monitor.prune(duplicates);
    }
  }

  /** Returns the first {@code width} of the sorted candidates that are not refuted. */
  private BeamLayer select(BeamLayer candidates, long width) {
    IntPredicate isPruned = pruner == null ? at -> false : pruning(candidates, pruner, width);
    BeamLayer kept = new BeamLayer(Math.min(candidates.size(), width), monitor, throttle);
    for (int at = 0; at < candidates.size(); at++) {
      if (isPruned.test(at)) {
        continue;
      }
      if (kept.size() == width) {
        drop(candidates.size() - at, kept);
        break;
      }
      kept.add(candidates.pegsAt(at), candidates.parentAt(at));
      throttle.tick();
    }
    return kept;
  }

  /**
   * Looks for certificates. Returns a test that says whether the candidate at an index is refuted,
   * and if so also tells the monitor.
   */
  private IntPredicate pruning(BeamLayer candidates, Pruner bounds, long width) {
    // The sample comes from the candidates that the beam is likely to reach.
    int reach = (int) Math.min(candidates.size(), 2 * width);
    Sampling.learn(bounds, reach, () -> candidates.pegsAt(random.nextInt(reach)), monitor);
    Counter refuted = monitor.counter("refuted", "Refuted");
    return at -> {
      boolean isRefuted = bounds.refutes(candidates.pegsAt(at));
      if (isRefuted) {
        show(candidates, at, "too light after");
        monitor.prune(refuted);
      }
      return isRefuted;
    };
  }

  /** Reports that {@code count} candidates had no room beside those that were kept. */
  private void drop(int count, BeamLayer kept) {
    hasDropped = true;
    String share = Text.count(kept.size()) + " of " + Text.count(kept.size() + count);
    show(kept, 0, "kept " + share + ", such as");
    dropped.add(count - 1);
    monitor.prune(dropped);
  }

  /** Makes a child of the last layer the position that a watcher is shown. */
  private void show(BeamLayer children, int index, String why) {
    child = children.pegsAt(index);
    parent = children.parentAt(index);
    whyPruned = why;
  }

  /** Returns the jumps that lead to the position at an index of the last layer. */
  private List<Jump> lineTo(int place) {
    List<Jump> line = new ArrayList<>();
    for (int depth = layers.size() - 1; depth > 0; depth--) {
      BeamLayer layer = layers.get(depth);
      int before = layer.parentAt(place);
      line.add(goal.board().jumpBetween(layers.get(depth - 1).pegsAt(before), layer.pegsAt(place)));
      place = before;
    }
    Collections.reverse(line);
    return line;
  }

  private Scene scene(Step step) {
    List<Jump> line = lineTo(step == Step.WORK ? 0 : parent);
    if (step != Step.WORK) {
      line.add(goal.board().jumpBetween(lastLayer().pegsAt(parent), child));
    }
    return JumpPath.scene(
        shown.withPegs(layers.get(0).pegsAt(0)),
        line,
        step,
        step == Step.PRUNE ? whyPruned : "try");
  }
}
