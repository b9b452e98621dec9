package runut.games.congklak.tuned;

import org.jspecify.annotations.Nullable;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.solving.SowingPath;
import runut.games.congklak.solving.TranspositionTable;
import runut.games.congklak.tuned.endings.EndingTable;
import runut.games.congklak.tuned.endings.FullEndings;

/**
 * What the threads of one minimax search share: the transposition table, the table of endings, the
 * evaluation, and the {@link SureGains}. Only the leading thread makes them grow.
 */
final class SharedTables implements AutoCloseable {
  /**
   * The number of nodes before a search gets a table of endings. A watcher therefore sees the whole
   * of a small search.
   */
  private static final long NODES_WITHOUT_ENDINGS = 1 << 12;

  /**
   * The expected size of a proof, as a multiple of the nodes that are allowed for its preparation.
   */
  private static final int NODES_AHEAD = 10;

  final TranspositionTable transpositions;
  final EndingTable endings;
  final Evaluation evaluation;

  private final SolverBoard start;
  private final SowingPath leadersPath;

  private long growEndingsAt = NODES_WITHOUT_ENDINGS;
  private @Nullable SureGains sureGains;
  private boolean isPrepared;

  SharedTables(SolverBoard start, SowingPath leadersPath) {
    this.start = start;
    this.leadersPath = leadersPath;
    transpositions = new TranspositionTable(leadersPath.monitor(), leadersPath.uses().memo());
    endings = EndingTable.of(start, leadersPath);
    evaluation = new Evaluation(start);
    if (!leadersPath.uses().endings()) {
      // The table of endings then stays empty.
      growEndingsAt = Long.MAX_VALUE;
      isPrepared = true;
    }
  }

  /**
   * Lets the table of endings grow in step with the nodes that the search has had, so that filling
   * it never costs more than a share of the search. Only the leading thread's calls count.
   *
   * @param isParallel whether the other threads are searching too, at about the same speed
   */
  void growEndings(SowingPath path, boolean isParallel) {
    if (path.nodes() >= growEndingsAt && path.equals(leadersPath)) {
      growEndingsAt = path.nodes() + path.nodes() / 4;
      endings.growFor(path.nodes() * (isParallel ? path.threads() : 1));
    }
  }

  /** Returns a search of subtrees for one thread, or null if there can be none yet. */
  @Nullable SubtreeSearch newSubtreeSearch() {
    return sureGains != null && endings instanceof FullEndings full
        ? new SubtreeSearch(full, sureGains, evaluation)
        : null;
  }

  /** Fills some of the endings of {@link #prepareForProof}, while another thread may be busy. */
  void beginEndings(long nodes) {
    if (!isPrepared && endings instanceof FullEndings full) {
      full.growFor(nodes * NODES_AHEAD / 4);
    }
  }

  /**
   * Prepares for a large search to the end. The leading thread calls it, with the others free. The
   * table of endings grows ahead of need, and subtree searches begin if the rules allow them.
   *
   * @param nodes the effort that the preparation may take, in nodes
   */
  void prepareForProof(long nodes) {
    if (isPrepared || !(endings instanceof FullEndings full)) {
      return;
    }
    isPrepared = true;
    full.growFor(nodes * NODES_AHEAD, leadersPath.threads() > 1);
    // A subtree search has cut-offs and a memo of its own, which cannot be switched off.
    if (leadersPath.uses().cutoffs()
        && leadersPath.uses().memo()
        && SubtreeSearch.suits(start.variant())) {
      sureGains = new SureGains(start.holes(), full.sowings());
    }
  }

  @Override
  public void close() {
    transpositions.close();
    endings.close();
  }
}
