package runut.games.peg.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import runut.games.peg.rules.Board;
import runut.games.peg.solving.Sharing;
import runut.games.peg.solving.Symmetries;
import runut.search.Halt;
import runut.search.Monitor;

/**
 * Breadth-first search, a whole layer at a time and on all threads. Each block of the next layer is
 * built by one thread from the blocks that lead to it. So no two threads write to the same place,
 * and the result does not depend on the number of threads.
 *
 * <p>It also searches backwards. A position's <em>complement</em> has pegs exactly where the
 * position has none. If a jump turns A into B, the same jump turns B's complement into A's. So the
 * positions that can be won are the complements of those that can be reached from the complement of
 * a finish.
 *
 * <p>For searching peg solitaire by layers, with symmetries and complements, see G. I. Bell, "Notes
 * on solving and playing peg solitaire on a computer", arXiv:0903.3696, 2009.
 */
public final class BreadthFirstSearch {
  /** Receives positions with their labels, in batches. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes the first {@code count} entries of two arrays, which it may change. */
    void visit(int block, long[] positions, long[] labels, int count);
  }

  private interface BlockWork {
    void run(int block, BlockExpander expander);
  }

  private final Board board;
  private final Symmetries symmetries;
  private final Blocks blocks;
  private final Monitor monitor;
  private final PagePool pool;

  public BreadthFirstSearch(Board board, Symmetries symmetries, Monitor monitor) {
    this.board = board;
    this.symmetries = symmetries;
    this.monitor = monitor;
    blocks = new Blocks(board, symmetries);
    pool = new PagePool(monitor.memory());
  }

  /**
   * Returns a layer that holds one position. If {@code counted} is true, the layer is labelled with
   * {@linkplain Labels#WAYS ways}.
   */
  public Layer from(long pegs, boolean counted) {
    return from(pegs, counted ? Labels.WAYS : null, 1);
  }

  /** Returns a layer that holds one position with its label. */
  public Layer from(long pegs, @Nullable Labels rule, long label) {
    Layer layer = new Layer(blocks, pool, Long.bitCount(pegs), rule);
    add(layer, pegs, label);
    return layer;
  }

  private void add(Layer layer, long pegs, long label) {
    layer.add(blocks.blockOf(pegs), new long[] {blocks.stored(pegs)}, new long[] {label}, 1);
  }

  /**
   * Returns the layer from which to search backwards. It holds the complement of a single peg on
   * each finish.
   */
  public Layer backFrom(long finishes, boolean counted) {
    Map<Long, Long> ways = new LinkedHashMap<>();
    for (int finish : Board.holesIn(finishes)) {
      ways.merge(blocks.stored(board.allHoles() ^ 1L << finish), 1L, Long::sum);
    }
    Layer layer = new Layer(blocks, pool, board.holeCount() - 1, counted ? Labels.WAYS : null);
    ways.forEach((pegs, label) -> add(layer, pegs, label));
    return layer;
  }

  /** Returns the number of jumps between a layer and a layer of the search from the other end. */
  public int gap(Layer layer, Layer opposite) {
    return layer.pegCount() + opposite.pegCount() - board.holeCount();
  }

  /**
   * Returns the positions that one more jump reaches and that pass a filter. The filter sees each
   * position once, as its stored image, and is called by several threads at the same time.
   */
  public Layer next(Layer from, Layer.Filter filter) {
    return next(from, filter, false);
  }

  /**
   * Returns the next layer, and releases each block of the old one as soon as it is no longer
   * needed.
   */
  Layer replace(Layer from, Layer.Filter filter) {
    Layer next = next(from, filter, true);
    from.release();
    return next;
  }

  private Layer next(Layer from, Layer.Filter filter, boolean consume) {
    AtomicIntegerArray readers = new AtomicIntegerArray(blocks.count());
    for (int block = 0; consume && block < blocks.count(); block++) {
      for (Blocks.Route route : blocks.routesInto(block)) {
        readers.incrementAndGet(route.source());
      }
    }
    Layer next = new Layer(blocks, pool, from.pegCount() - 1, from.rule());
    BlockWork work =
        (block, expander) -> {
          expander.expand(block);
          expander.store(block, next, filter);
          for (Blocks.Route route : consume ? blocks.routesInto(block) : List.<Blocks.Route>of()) {
            if (readers.decrementAndGet(route.source()) == 0) {
              from.release(route.source());
            }
          }
        };
    return filled(next, () -> expandEachBlock(from, false, work));
  }

  /**
   * Returns the positions that one more jump reaches and whose complements are in the opposite
   * layer.
   */
  public Layer meet(Layer from, Layer opposite) {
    Layer met = new Layer(blocks, pool, from.pegCount() - 1, null);
    BlockWork work = (block, expander) -> expander.store(block, met, (pegs, ways) -> ways != 0);
    return filled(met, () -> meetEachBlock(from, opposite, work));
  }

  /**
   * Returns the number of lines between two layers that are one jump apart and are labelled with
   * their ways, multiplied by the number of symmetries.
   */
  BigInteger linesBetween(Layer from, Layer opposite) {
    BigInteger[] sums = new BigInteger[blocks.count()];
    Arrays.fill(sums, BigInteger.ZERO);
    BlockWork work =
        (block, expander) ->
            sums[block] = expander.products(opposite.labels(blocks.opposite(block)), symmetries);
    meetEachBlock(from, opposite, work);
    return Arrays.stream(sums).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * Lets an expander {@linkplain BlockExpander#meet meet} each block, and then runs {@code work}.
   */
  private void meetEachBlock(Layer from, Layer opposite, BlockWork work) {
    BlockWork meeting =
        (block, expander) -> {
          PagedList opposites = opposite.positions(blocks.opposite(block));
          if (opposites.size() > 0) {
            expander.meet(block, opposites, board.allHoles());
            work.run(block, expander);
          }
        };
    expandEachBlock(from, true, meeting);
  }

  /** Returns a copy of the positions of a layer that pass a filter, with their labels. */
  public Layer select(Layer layer, Layer.Filter filter) {
    Layer copy = new Layer(blocks, pool, layer.pegCount(), layer.rule());
    Visitor copier =
        (block, positions, labels, count) ->
            copy.add(
                block, positions, labels, BlockExpander.keep(filter, positions, labels, count));
    return filled(copy, () -> visit(layer, copier));
  }

  /** Returns a copy of a layer in which every label is replaced. */
  Layer relabel(Layer layer, LongUnaryOperator change) {
    Layer copy = new Layer(blocks, pool, layer.pegCount(), layer.rule());
    Visitor copier =
        (block, positions, labels, count) -> {
          for (int at = 0; at < count; at++) {
            labels[at] = change.applyAsLong(labels[at]);
          }
          copy.add(block, positions, labels, count);
        };
    return filled(copy, () -> visit(layer, copier));
  }

  /** Shows a layer to a visitor, which several threads may call for different blocks. */
  public void visit(Layer layer, Visitor visitor) {
    long[][] positions = new long[monitor.limits().threads()][PagedList.BATCH];
    long[][] labels = new long[positions.length][PagedList.BATCH];
    Sharing.run(
        blocks.count(),
        layer.size(),
        monitor,
        (block, worker, own) -> {
          for (int start = 0; start < layer.positions(block).size(); start += PagedList.BATCH) {
            int count = layer.positions(block).read(start, positions[worker]);
            if (layer.rule() != null) {
              layer.labels(block).read(start, labels[worker]);
            }
            visitor.visit(block, positions[worker], labels[worker], count);
            own.work(0);
          }
        });
  }

  /** Runs the work that fills a layer, and releases the layer if that work is halted. */
  private static Layer filled(Layer layer, Runnable work) {
    try {
      work.run();
      return layer;
    } catch (Halt halt) {
      layer.release();
      throw halt;
    }
  }

  private void expandEachBlock(Layer from, boolean meeting, BlockWork work) {
    @Nullable BlockExpander[] expanders = new BlockExpander[monitor.limits().threads()];
    long unreported = 0;
    try {
      Sharing.run(
          blocks.count(),
          from.size(),
          monitor,
          (block, worker, own) -> {
            BlockExpander expander = expanders[worker];
            if (expander == null) {
              expander = new BlockExpander(blocks, from, meeting, own);
              expanders[worker] = expander;
            }
            work.run(block, expander);
          });
    } finally {
      for (BlockExpander expander : expanders) {
        if (expander != null) {
          unreported += expander.takeNodes();
          expander.release();
        }
      }
    }
    monitor.work(unreported);
  }
}
