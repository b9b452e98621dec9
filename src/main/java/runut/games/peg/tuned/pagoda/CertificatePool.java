package runut.games.peg.tuned.pagoda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import runut.games.peg.rules.Board;
import runut.search.Budget;
import runut.search.memory.MemoryReservation;

/**
 * The certificates that have been found against one set of final pegs, the <em>end</em>, arranged
 * so that a search can try hundreds of them on each position.
 *
 * <p>A certificate is one or more tests of the form "the total is less than is needed", and refutes
 * a position that meets them all. A total is a sum of one table entry for each of the {@link
 * Chunks}. Four tests share each {@code long} of a table, so one addition serves all four:
 *
 * <pre>
 * bits 16n to 16n + 15   of the sum: 0x8000 plus the total of test n, minus what is needed
 * </pre>
 *
 * The test is met when the top bit of those 16 is clear.
 */
final class CertificatePool {
  private static final int TEST_BITS = 16;
  private static final int TESTS_PER_WORD = Long.SIZE / TEST_BITS;
  private static final int WORDS_PER_BLOCK = 4;
  static final int TESTS_PER_BLOCK = WORDS_PER_BLOCK * TESTS_PER_WORD;
  private static final long TOP_BITS = 0x8000_8000_8000_8000L;

  /** With more blocks than this, trying them all would cost more than it saves. */
  private static final int MAX_BLOCKS = 64;

  /** One test. The total must be a sum of terms that each depend on a single chunk. */
  private record Test(LongUnaryOperator total, long needed) {}

  /** The tables of up to 16 tests, and the certificates that they belong to. */
  private final class Block {
    /**
     * The entries of the tests. The index is a chunk's row times {@link #WORDS_PER_BLOCK}, plus the
     * number of the word that holds the test.
     */
    final long[] table = new long[chunks.rowCount() * WORDS_PER_BLOCK];

    final List<Certificate> certificates = new ArrayList<>();

    /** For each certificate, its tests as a set in the form of {@link #testsMet}. */
    final long[] testsOf = new long[TESTS_PER_BLOCK];

    int testCount;

    /** Returns the tests that are met. Test n of word w is bit 16n + 15 - w. */
    long testsMet(long packed) {
      long first = TOP_BITS;
      long second = TOP_BITS;
      long third = TOP_BITS;
      long fourth = TOP_BITS;
      for (int chunk = 0; chunk < chunks.count(); chunk++) {
        int at = chunks.rowOf(packed, chunk) * WORDS_PER_BLOCK;
        first += table[at];
        second += table[at + 1];
        third += table[at + 2];
        fourth += table[at + 3];
      }
      return (~first & TOP_BITS)
          | (~second & TOP_BITS) >>> 1
          | (~third & TOP_BITS) >>> 2
          | (~fourth & TOP_BITS) >>> 3;
    }

    void add(Certificate certificate, List<long[]> columns) {
      for (long[] column : columns) {
        int word = testCount / TESTS_PER_WORD;
        int shift = testCount % TESTS_PER_WORD * TEST_BITS;
        for (int row = 0; row < column.length; row++) {
          table[row * WORDS_PER_BLOCK + word] += column[row] << shift;
        }
        testsOf[certificates.size()] |= 1L << (shift + TEST_BITS - 1 - word);
        testCount++;
      }
      certificates.add(certificate);
    }
  }

  private final Board board;
  private final Chunks chunks;
  final long end;
  private final MemoryReservation memory;
  private Block[] blocks = {};

  CertificatePool(Board board, Chunks chunks, long end, Budget budget) {
    this.board = board;
    this.chunks = chunks;
    this.end = end;
    memory = new MemoryReservation(budget);
  }

  /** Returns a certificate against a position that {@link Chunks#pack} has packed, or null. */
  @Nullable Certificate refuterOf(long packed) {
    for (Block block : blocks) {
      long met = block.testsMet(packed);
      for (int at = 0; met != 0 && at < block.certificates.size(); at++) {
        if ((block.testsOf[at] & ~met) == 0) {
          return block.certificates.get(at);
        }
      }
    }
    return null;
  }

  /** Adds a certificate and returns true, unless it is too large or the pool is full. */
  boolean add(Certificate certificate) {
    List<Test> tests = testsOf(certificate);
    if (tests.size() > TESTS_PER_BLOCK) {
      return false;
    }
    List<long[]> columns = tests.stream().map(this::columnOf).toList();
    if (!columns.stream().allMatch(this::fits)) {
      return false;
    }
    Optional<Block> block = blockWithRoom(columns.size());
    block.ifPresent(found -> found.add(certificate, columns));
    return block.isPresent();
  }

  private List<Test> testsOf(Certificate certificate) {
    if (certificate instanceof Certificate.ByPagoda by) {
      return List.of(new Test(by.pagoda()::total, by.pagoda().total(end)));
    }
    BranchTree tree = ((Certificate.ByCases) certificate).tree();
    return tree.cases(board, JumpLimits.none(board)).stream()
        .map(one -> new Test(one::total, one.needed(end)))
        .toList();
  }

  /**
   * Returns a test's entry for each row. The entries of the first chunk also include the constant
   * part.
   */
  private long[] columnOf(Test test) {
    long empty = test.total.applyAsLong(0);
    long[] column = new long[chunks.rowCount()];
    for (int row = 0; row < column.length; row++) {
      column[row] =
          test.total.applyAsLong(chunks.pegsOf(row)) - (row < Chunks.ROWS ? test.needed : empty);
    }
    return column;
  }

  /** Says whether no sum of a column's entries can overflow a test's bits. */
  private boolean fits(long[] column) {
    long largest = 0;
    for (long entry : column) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest * chunks.count() < 1 << (TEST_BITS - 1);
  }

  private Optional<Block> blockWithRoom(int tests) {
    for (Block block : blocks) {
      if (block.testCount + tests <= TESTS_PER_BLOCK) {
        return Optional.of(block);
      }
    }
    if (blocks.length == MAX_BLOCKS) {
      return Optional.empty();
    }
    memory.addOrHalt((long) chunks.rowCount() * WORDS_PER_BLOCK * Long.BYTES);
    blocks = Arrays.copyOf(blocks, blocks.length + 1);
    blocks[blocks.length - 1] = new Block();
    return Optional.of(blocks[blocks.length - 1]);
  }

  /** Forgets the certificates, and returns their memory to the budget. */
  void clear() {
    memory.close();
    blocks = new Block[0];
  }
}
