package runut.games.peg.count;

import static runut.games.peg.count.PagedList.BATCH;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One layer of a breadth-first search: a set of positions with the same number of pegs, up to
 * symmetry, and perhaps a {@linkplain Labels label} for each. It has one list for each of the
 * {@link Blocks}. Threads may change different blocks at the same time.
 */
public final class Layer {
  /** Chooses positions. In a layer without labels, the label that it is given means nothing. */
  @FunctionalInterface
  public interface Filter {
    Filter ALL = (pegs, label) -> true;

    boolean keeps(long pegs, long label);
  }

  private final Blocks blocks;
  private final PagePool pool;
  private final int pegCount;
  private final @Nullable Labels rule;

  /** Stands for every empty list of this layer, and is never added to. */
  private final PagedList none;

  private final PagedList[] positions;
  private final PagedList[] labels;
  private final AtomicLong size = new AtomicLong();

  /** The bits that are set in any label. */
  private final AtomicLong labelBits = new AtomicLong();

  Layer(Blocks blocks, PagePool pool, int pegCount, @Nullable Labels rule) {
    this.blocks = blocks;
    this.pool = pool;
    this.pegCount = pegCount;
    this.rule = rule;
    none = new PagedList(pool);
    positions = new PagedList[blocks.count()];
    Arrays.fill(positions, none);
    labels = positions.clone();
  }

  public int pegCount() {
    return pegCount;
  }

  /** Returns the rule of the labels, or null if the layer has none. */
  @Nullable Labels rule() {
    return rule;
  }

  public long size() {
    return size.get();
  }

  PagedList positions(int block) {
    return positions[block];
  }

  /** Returns the labels of a block's positions, or an empty list if the layer has no labels. */
  PagedList labels(int block) {
    return labels[block];
  }

  /** Appends to a block the first {@code count} positions of a batch, with their labels. */
  void add(int block, long[] batch, long[] batchLabels, int count) {
    if (count == 0) {
      return;
    }
    if (positions[block] == none) {
      positions[block] = new PagedList(pool);
      labels[block] = rule == null ? none : new PagedList(pool);
    }
    positions[block].add(batch, count);
    size.addAndGet(count);
    if (rule != null) {
      labels[block].add(batchLabels, count);
      long bits = 0;
      for (int at = 0; at < count; at++) {
        bits |= batchLabels[at];
      }
      labelBits.accumulateAndGet(bits, (old, more) -> old | more);
    }
  }

  /** Says whether the layer holds a position or an image of it. */
  public boolean contains(long pegs) {
    return labelOf(pegs).isPresent();
  }

  /**
   * Returns the label of a position's stored image, which is 0 in a layer without labels, or
   * nothing if the layer lacks the position. This scans a whole block, which is fast enough for
   * tracing one line through the layers.
   */
  public OptionalLong labelOf(long pegs) {
    int block = blocks.blockOf(pegs);
    long stored = blocks.stored(pegs);
    long[] batch = new long[Math.min(BATCH, positions[block].size())];
    for (int start = 0; start < positions[block].size(); start += BATCH) {
      int count = positions[block].read(start, batch);
      for (int at = 0; at < count; at++) {
        if (batch[at] == stored) {
          return OptionalLong.of(rule == null ? 0 : labels[block].get(start + at));
        }
      }
    }
    return OptionalLong.empty();
  }

  public void forEach(LongConsumer action) {
    for (PagedList block : positions) {
      for (int at = 0; at < block.size(); at++) {
        action.accept(block.get(at));
      }
    }
  }

  public long first() {
    int block = 0;
    while (positions[block].size() == 0) {
      block++;
    }
    return positions[block].get(0);
  }

  /** Says whether another layer holds the same positions in the same order. */
  public boolean hasSamePositionsAs(Layer other) {
    if (size() != other.size()) {
      return false;
    }
    for (int block = 0; block < positions.length; block++) {
      if (!positions[block].holdsTheSameAs(other.positions[block])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of bits in the largest label. */
  int maxLabelBits() {
    return Long.SIZE - Long.numberOfLeadingZeros(labelBits.get());
  }

  /** Empties a block, and gives its memory back. */
  void release(int block) {
    if (positions[block] != none) {
      size.addAndGet(-positions[block].size());
      positions[block].clear();
      labels[block].clear();
    }
  }

  /** Empties the layer, and gives its memory back. */
  public void release() {
    for (int block = 0; block < positions.length; block++) {
      release(block);
    }
  }
}
