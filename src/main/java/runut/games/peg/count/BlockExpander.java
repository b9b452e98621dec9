package runut.games.peg.count;

import static runut.games.peg.count.PagedList.BATCH;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.games.peg.solving.HoleMap;
import runut.games.peg.solving.Symmetries;
import runut.search.Monitor;

/**
 * Does one thread's share of a breadth-first step, one block at a time. It makes the jumps of every
 * route into the block, and merges the resulting positions in a hash table.
 *
 * <p>Nearly all the time of the search is spent here. Positions therefore pass through in batches,
 * by loops that each do one thing and have no branch that is hard to predict.
 */
final class BlockExpander {
  private static final int READS_BETWEEN_REPORTS = 1 << 16;

  private final Blocks blocks;
  private final Layer from;
  private final Monitor monitor;
  private final BlockTable table;
  private final long[] source = new long[BATCH];
  private final long[] sourceLabels = new long[BATCH];

  /** For each child in the batch, the index of its parent in {@link #source}. */
  private final int[] parents = new int[BATCH];

  private final long[] children = new long[BATCH];
  private final long[] childLabels = new long[BATCH];
  private long reads;
  private long nodes;

  /** Creates an expander of one layer, either for {@link #meet} or for {@link #expand}. */
  BlockExpander(Blocks blocks, Layer from, boolean meeting, Monitor monitor) {
    this.blocks = blocks;
    this.from = from;
    this.monitor = monitor;
    table = new BlockTable(meeting || from.rule() != null, monitor);
    // In a layer without labels, every jump counts as one way.
    Arrays.fill(childLabels, 1);
  }

  /** Finds the positions of a block that one jump reaches. */
  void expand(int block) {
    int largest = 0;
    for (Blocks.Route route : blocks.routesInto(block)) {
      largest = Math.max(largest, from.positions(route.source()).size());
    }
    table.reset(largest);
    if (largest > 0) {
      followRoutes(block, true);
    }
  }

  /**
   * Fills the table with the complements of {@code opposites}, in the same order, each labelled
   * with the ways to reach it by one jump. Few of them can be reached, so this is cheaper than
   * storing all of the layer's children.
   */
  void meet(int block, PagedList opposites, long allHoles) {
    table.reset(opposites.size());
    for (int start = 0; start < opposites.size(); start += BATCH) {
      int count = opposites.read(start, children);
      for (int at = 0; at < count; at++) {
        children[at] ^= allHoles;
      }
      normalize(block, count, blocks.symmetryOf(children[0]));
      table.add(children, count);
      read(count);
    }
    table.buildFilter();
    followRoutes(block, false);
  }

  /**
   * Returns the {@link ProductSum} of the ways that {@link #meet} has just found, and their
   * opposites'.
   */
  BigInteger products(PagedList oppositeWays, Symmetries symmetries) {
    ProductSum sum = new ProductSum();
    for (int at = 0; at < table.size(); at++) {
      if (table.label(at) != 0) {
        sum.add(
            table.label(at), oppositeWays.get(at), symmetries.stabilizerSize(table.position(at)));
      }
      read(1);
    }
    return sum.value();
  }

  /**
   * Stores in {@code into} the positions that {@link #expand} has just found, if they pass {@code
   * filter}.
   */
  void store(int block, Layer into, Layer.Filter filter) {
    for (int start = 0; start < table.size(); start += BATCH) {
      int found = Math.min(BATCH, table.size() - start);
      for (int at = 0; at < found; at++) {
        source[at] = table.position(start + at);
        sourceLabels[at] = table.label(start + at);
      }
      into.add(block, source, sourceLabels, keep(filter, source, sourceLabels, found));
      read(found);
    }
  }

  /** Moves the positions that pass a filter to the front of a batch, and returns their number. */
  static int keep(Layer.Filter filter, long[] positions, long[] labels, int count) {
    int kept = 0;
    for (int at = 0; at < count; at++) {
      long pegs = positions[at];
      long label = labels[at];
      positions[kept] = pegs;
      labels[kept] = label;
      kept += filter.keeps(pegs, label) ? 1 : 0;
    }
    return kept;
  }

  private void followRoutes(int block, boolean adding) {
    Labels rule = from.rule();
    for (Blocks.Route route : blocks.routesInto(block)) {
      PagedList positions = from.positions(route.source());
      for (int start = 0; start < positions.size(); start += BATCH) {
        int length = positions.read(start, source);
        int count = select(length, route.ends(), route.flips() ^ route.ends());
        jump(count, route.flips());
        normalize(block, count, route.toStored());
        if (rule != null) {
          from.labels(route.source()).read(start, sourceLabels);
          passLabelsOn(rule, count, route.flips());
        }
        deliver(count, rule, adding);
        nodes += count;
        read(length);
      }
    }
  }

  /**
   * Lists in {@link #parents} the positions that can jump on three given holes, and returns their
   * number. A jump is possible if the middle hole and exactly one of the ends hold a peg.
   */
  private int select(int length, long ends, long middle) {
    int count = 0;
    for (int at = 0; at < length; at++) {
      parents[count] = at;
      count += Long.bitCount(source[at] & ends) & Long.bitCount(source[at] & middle);
    }
    return count;
  }

  private void jump(int count, long flips) {
    for (int at = 0; at < count; at++) {
      children[at] = source[parents[at]] ^ flips;
    }
  }

  /** Replaces each child by its stored image, which is the form in which {@code block} holds it. */
  private void normalize(int block, int count, @Nullable HoleMap toStored) {
    if (toStored != null) {
      for (int at = 0; at < count; at++) {
        children[at] = toStored.apply(children[at]);
      }
    }
    List<HoleMap> stabilizers = blocks.stabilizers(block);
    for (int at = 0; at < count && !stabilizers.isEmpty(); at++) {
      long min = children[at];
      for (int stabilizer = 0; stabilizer < stabilizers.size(); stabilizer++) {
        min = Math.min(min, stabilizers.get(stabilizer).apply(children[at]));
      }
      children[at] = min;
    }
  }

  private void passLabelsOn(Labels rule, int count, long flips) {
    for (int at = 0; at < count; at++) {
      long parent = source[parents[at]];
      childLabels[at] =
          rule.afterJump(parent, sourceLabels[parents[at]], parent ^ flips, children[at]);
    }
  }

  private void deliver(int count, @Nullable Labels rule, boolean adding) {
    if (!adding) {
      table.addWays(children, childLabels, count);
      return;
    }
    table.makeRoom(count);
    if (rule == null) {
      table.add(children, count);
    } else {
      table.add(children, childLabels, count, rule);
    }
  }

  private void read(int positions) {
    reads += positions;
    if (reads > READS_BETWEEN_REPORTS) {
      reads = 0;
      monitor.work(takeNodes());
    }
  }

  /** Returns the number of jumps that have not been reported, and counts them as reported. */
  long takeNodes() {
    long made = nodes;
    nodes = 0;
    return made;
  }

  void release() {
    table.release();
  }
}
