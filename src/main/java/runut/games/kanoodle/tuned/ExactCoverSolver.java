package runut.games.kanoodle.tuned;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import runut.games.kanoodle.count.BrokenProfileDp;
import runut.games.kanoodle.count.Strip;
import runut.games.kanoodle.rules.Mismatch;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.PlacementPath;
import runut.games.kanoodle.solving.Symmetries;
import runut.games.kanoodle.solving.Twins;
import runut.games.kanoodle.tuned.proof.Colourings;
import runut.search.Monitor;

/**
 * The tuned solver. It counts or lists all the fillings with {@link BrokenProfileDp} on a board
 * that is flat and narrow enough for a memo, and with {@link AlgorithmX} on the others. A {@link
 * Portfolio} finds just one filling.
 *
 * <p>A count or a listing breaks symmetry: it searches for only one filling of each set of mirror
 * images, and derives the others from it. {@link Symmetries} explains how. It does the same for
 * pieces of one shape, as {@link Twins} explains.
 *
 * <p>No method here may be given a position that has a {@link Mismatch}.
 */
public final class ExactCoverSolver {
  /**
   * A part of the search that can be run on its own.
   *
   * @param placed the placements with which it starts
   * @param orbit the symmetries that map this part on to itself and on to the parts that are
   *     skipped
   * @param stabiliser the symmetries that leave those placements where they are
   */
  private record Opening(
      List<Placement> placed, List<Symmetries.Transform> orbit, Symmetries stabiliser) {}

  /**
   * The greatest breadth of a board that is swept. On a broader board Algorithm X is faster, unless
   * there are twins.
   */
  private static final int MAX_BREADTH = 9;

  // With this few pieces, or on a board this narrow, a colouring would cost more than it saves.
  private static final int FEW_PIECES = 12;
  private static final int NARROW = 7;

  static final Consumer<PlacementPath> NO_INTERLUDE = path -> {};

  private final Position start;
  private final Consumer<PlacementPath> interlude;
  private final Monitor monitor;
  private final Symmetries symmetries;

  private final Twins twins;

  /**
   * The pieces left that have no twin, sorted so that those with the fewest placements come first.
   */
  private final List<Piece> pieces = new ArrayList<>();

  /** Makes a solver whose listing gives its path to {@code interlude} every few attempts. */
  ExactCoverSolver(Position start, Monitor monitor, Consumer<PlacementPath> interlude) {
    this.interlude = interlude;
    this.start = start;
    this.monitor = monitor;
    symmetries = Symmetries.of(start);
    twins = new Twins(start);
    // An insertion sort, which counts each piece's placements once. A later letter wins a tie.
    List<Integer> fits = new ArrayList<>();
    for (Piece piece : start.left()) {
      if (!twins.isUnique(piece)) {
        continue;
      }
      int count = start.fits(piece).size();
      int at = 0;
      while (at < fits.size() && fits.get(at) < count) {
        at++;
      }
      fits.add(at, count);
      pieces.add(at, piece);
    }
  }

  /** Returns the number of fillings, with mirror images counted separately. */
  public static BigInteger count(Position start, Monitor monitor) {
    if (isRefuted(start, monitor)) {
      return BigInteger.ZERO;
    }
    return start.isFull()
        ? BigInteger.ONE
        : new ExactCoverSolver(start, monitor, NO_INTERLUDE).count();
  }

  /** Gives every tiling to the sink, each followed by its mirror images. */
  public static void listTilings(Position start, Monitor monitor, Consumer<List<Placement>> sink) {
    monitor.phase("listing");
    if (start.isFull()) {
      sink.accept(List.of());
    } else if (!isRefuted(start, monitor)) {
      new ExactCoverSolver(start, monitor, NO_INTERLUDE).list(sink);
    }
  }

  private static boolean isRefuted(Position start, Monitor monitor) {
    return start.left().size() > FEW_PIECES
        && Strip.of(start).filter(strip -> strip.breadth <= NARROW).isEmpty()
        && Colourings.refuting(start, monitor).isPresent();
  }

  /** Returns the strip along which the position is swept, if that is the better method for it. */
  private Optional<Strip> strip() {
    return Strip.of(start).filter(strip -> strip.breadth <= MAX_BREADTH || twins.exist());
  }

  private BigInteger count() {
    Optional<Strip> strip = strip();
    if (strip.isPresent()) {
      // On a board whose two ends are alike, the pivot's canonical placements lie in the first
      // half, and the sweep gives up if it passes them without that piece. This prunes the most
      // when the pivot is the piece with the fewest placements. A listing uses pivot() instead,
      // because its order depends on that choice.
      Piece hardest = pieces.isEmpty() ? null : pieces.get(0);
      return new BrokenProfileDp(strip.get(), twins, symmetries, hardest, monitor).count();
    }
    List<Opening> openings = openings();
    BigInteger[] counts = new BigInteger[openings.size()];
    Arrays.fill(counts, BigInteger.ZERO);
    monitor.inParallel(
        openings.size(),
        (item, worker, workerMonitor) -> {
          Opening opening = openings.get(item);
          workerMonitor.progress(item, openings.size() > 1 ? openings.size() : 0);
          searchOpening(
              opening,
              workerMonitor,
              tiling -> {
                long images =
                    (long) opening.orbit.size() * opening.stabiliser.orbit(tiling, pivot()).size();
                counts[item] =
                    counts[item].add(twins.fillingsOf(tiling).multiply(BigInteger.valueOf(images)));
              });
        });
    BigInteger count = BigInteger.ZERO;
    for (BigInteger part : counts) {
      count = count.add(part);
    }
    return count;
  }

  void list(Consumer<List<Placement>> sink) {
    Optional<Strip> strip = strip();
    if (strip.isPresent()) {
      new BrokenProfileDp(strip.get(), twins, symmetries, pivot(), monitor)
          .list(
              filling -> emitImages(filling, symmetries.orbit(filling, pivot()), sink), interlude);
      return;
    }
    List<Opening> openings = openings();
    for (int at = 0; at < openings.size(); at++) {
      Opening opening = openings.get(at);
      monitor.progress(at, openings.size() > 1 ? openings.size() : 0);
      searchOpening(
          opening,
          monitor,
          filling ->
              emitImages(
                  filling,
                  opening.stabiliser.orbit(filling, pivot()),
                  image -> emitImages(image, opening.orbit, sink)));
    }
  }

  private static void emitImages(
      List<Placement> filling,
      List<Symmetries.Transform> symmetries,
      Consumer<List<Placement>> sink) {
    for (Symmetries.Transform symmetry : symmetries) {
      sink.accept(symmetry.apply(filling));
    }
  }

  /**
   * Returns the piece that is limited to its canonical placements. The piece with the most
   * placements saves the most work, because hardly any of them is its own image. There is none if
   * every piece has a twin.
   */
  private @Nullable Piece pivot() {
    return pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
  }

  /**
   * Divides the search into parts. A symmetric position has one part for each canonical placement
   * of the piece with the fewest placements, provided that every filling has that piece. Any other
   * position is searched as one part.
   */
  private List<Opening> openings() {
    if (symmetries.isTrivial() || pieces.size() < 2 || start.hasSparePieces()) {
      return List.of(new Opening(List.of(), symmetries.identity(), symmetries));
    }
    List<Opening> openings = new ArrayList<>();
    for (Placement first : start.fits(pieces.get(0))) {
      if (symmetries.isCanonical(first)) {
        openings.add(
            new Opening(
                List.of(first), symmetries.orbit(first), symmetries.stabiliserOf(first.cells)));
      }
    }
    return openings;
  }

  /**
   * Finds the fillings that begin with an opening, and in which the pivot's placement is canonical.
   */
  private void searchOpening(
      Opening opening, Monitor workerMonitor, Consumer<List<Placement>> sink) {
    Position opened = start.with(opening.placed);
    List<Placement> candidates = new ArrayList<>();
    for (Placement placement : opened.fits()) {
      if (placement.piece != pivot() || opening.stabiliser.isCanonical(placement)) {
        candidates.add(placement);
      }
    }
    PlacementPath path = new PlacementPath(start, workerMonitor);
    AlgorithmX search =
        new AlgorithmX(
            opened,
            twins,
            candidates,
            rest -> {
              sink.accept(path.placements());
              return false;
            });
    search.reportTo(path, workerMonitor, interlude);
    for (Placement placement : opening.placed) {
      path.place(placement);
    }
    search.search(Long.MAX_VALUE);
    path.popAll();
  }
}
