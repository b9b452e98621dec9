package runut.search.memory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import runut.search.Budget;
import runut.search.Halt;

/**
 * A piece of zeroed memory outside the Java heap, which counts against a job's budget. It goes back
 * to the operating system when it is closed and the job has only one thread, or at the latest when
 * the job ends.
 *
 * <p>Tables of gigabytes are built from slabs, because on the heap they stop every thread, the
 * screen's too. The collector runs in full whenever the heap has to grow, and then moves the tables
 * that are still in use. No collection can even begin while a thread is zeroing one huge array.
 *
 * <p>A view of a slab must not be used after the slab is closed or its job has ended. Before Java
 * 22 that is not checked, and can crash the process. {@link LongArray} is the safer way in.
 */
public final class Slab implements AutoCloseable {
  /** The size of the largest slab. */
  public static final int MAX_BYTES = 32 << 20;

  /**
   * The best size for the parts of a large table. Smaller is better for the screen, because no
   * collection can begin while a slab is being zeroed. But the GNU C library may keep freed blocks
   * of under 32 MB to itself, unless it is told otherwise, as the launcher does.
   */
  public static final int PART_BYTES =
      String.valueOf(System.getenv("GLIBC_TUNABLES")).contains("mmap_threshold")
          ? 16 << 20
          : MAX_BYTES;

  private static final int HUGE_PAGE_BYTES = 2 << 20;

  /** Room for what the C library puts before a block. */
  private static final int HEADER_BYTES = 64;

  private final Budget budget;
  private final NativeMemory memory;

  private Slab(Budget budget, NativeMemory memory) {
    this.budget = budget;
    this.memory = memory;
  }

  /**
   * Rounds a size up so that the slab fills whole huge pages, unless that adds more than an eighth.
   * Linux can align such a slab. Any other has small pages at its edges, which are slow to fill.
   */
  public static int inHugePages(int bytes) {
    int rounded =
        ((bytes + HEADER_BYTES - 1) / HUGE_PAGE_BYTES + 1) * HUGE_PAGE_BYTES - HEADER_BYTES;
    return rounded - bytes <= bytes / 8 && rounded <= MAX_BYTES ? rounded : bytes;
  }

  /** Reserves and allocates a slab, or throws {@link Halt} if the budget lacks the memory. */
  public static Slab allocate(Budget budget, int bytes) {
    if (bytes > MAX_BYTES) {
      throw new IllegalArgumentException("a slab of " + bytes + " bytes is too large");
    }
    budget.reserve(bytes);
    try {
      NativeMemory memory = NativeMemory.allocate(bytes);
      budget.adopt(memory);
      return new Slab(budget, memory);
    } catch (OutOfMemoryError e) {
      budget.release(bytes);
      throw new Halt(Halt.Why.MEMORY, "it ran out of memory");
    }
  }

  /** Returns a view of the slab as ints. Threads may share it if they use absolute indexes. */
  public IntBuffer ints() {
    return bytes().asIntBuffer();
  }

  /** Returns a view of the slab as longs. Threads may share it if they use absolute indexes. */
  public LongBuffer longs() {
    return bytes().asLongBuffer();
  }

  /** Returns a view of the slab as bytes. Threads may share it if they use absolute indexes. */
  public ByteBuffer bytes() {
    return memory.buffer().order(ByteOrder.nativeOrder());
  }

  void closeUnshared() {
    budget.closeUnshared(memory);
  }

  /** Gives the memory back. Closing a slab again does nothing. */
  @Override
  public void close() {
    budget.close(memory);
  }
}
