package runut.games.knight.count.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import runut.games.knight.count.common.CycleGraph;
import runut.games.knight.count.common.StartTable;
import runut.search.Counter;
import runut.search.Monitor;
import runut.search.memory.MemoryReservation;
import runut.search.memory.TooLarge;

/**
 * Counts the Hamiltonian cycles of a {@link CycleGraph} by dynamic programming over a frontier. For
 * the method, see Knuth's SIMPATH in The Art of Computer Programming, volume 4A, section 7.1.4, and
 * Kawahara, Inoue, Iwashita and Minato, "Frontier-Based Search for Enumerating All Constrained
 * Subgraphs with Compressed Representation", IEICE Transactions on Fundamentals E100-A(9), 2017.
 *
 * <p>A <i>sweep</i> processes the vertices in order. In each <i>stage</i>, one vertex takes the
 * edges that it still lacks. The <i>frontier</i> is the set of unswept vertices that have a swept
 * neighbour. Each of them has a numbered <i>slot</i>, and a <i>degree</i> of 0, 1 or 2 edges so
 * far. Those of degree 1 are the <i>ends</i> of paths. The ways to complete a cycle depend only on
 * the <i>state</i>. That is the <i>pattern</i> of degrees, together with the <i>pairing</i> that
 * says which ends belong to the same path.
 *
 * <p>Nothing is hashed or sorted. The patterns are kept in a bit set ({@link Patterns}), which is
 * pruned beforehand to those that can be both reached and completed ({@link SweepPlan}). Each
 * pattern has an array with one count for every pairing ({@link StateTable}). A stage adds arrays
 * to arrays, through index maps that all patterns share ({@link Pairings}). So a state takes four
 * bytes, and the size of every table is known before the counting starts.
 */
final class FrontierDp {
  private static final int STATES_WORTH_THREADS = 30_000;

  private final CycleGraph graph;
  private final StartTable starts;
  private final Monitor monitor;
  private final SweepPlan plan;
  private final Pages pages;
  private final StageWorker[] workers;
  private final AtomicLong counted = new AtomicLong();

  /** The viable patterns of the present stage, which all the workers read. */
  private final int[] viable;

  private StateTable table;
  private StateTable spare;

  private FrontierDp(
      CycleGraph graph, StartTable starts, MemoryReservation memory, Monitor monitor) {
    this.graph = graph;
    this.starts = starts;
    this.monitor = monitor;
    VertexOrder order =
        VertexOrder.best(graph, () -> monitor.work(0))
            .orElseThrow(() -> new TooLarge("the board is too wide"));
    memory.expect(graph.isWhole() ? SweepCost.minBytes(order) : 0);
    plan = new SweepPlan(order, memory, monitor, this::showPlanning);
    memory.add(Pairings.bytes(plan.maxEnds) + StageWorker.bytes(plan));
    memory.expect(Integer.BYTES * plan.maxStates);
    // Extra threads may use a quarter of the memory that the tables are expected to leave.
    long room = (memory.limit() - memory.held() - Integer.BYTES * plan.maxStates) / 4;
    int threads = monitor.limits().threads();
    workers = new StageWorker[(threads - 1) * StageWorker.bytes(plan) <= room ? threads : 1];
    memory.add((workers.length - 1) * StageWorker.bytes(plan));
    viable = new int[plan.patterns.words()];
    Pairings pairings = new Pairings(plan.maxEnds, memory);
    for (int worker = 0; worker < workers.length; worker++) {
      workers[worker] = new StageWorker(plan, viable, pairings);
    }
    pages = new Pages(plan.maxStates, plan.patterns.chunks, memory);
    table = new StateTable(plan.patterns, pages);
    spare = new StateTable(plan.patterns, pages);
  }

  /**
   * Returns the number of Hamiltonian cycles, or throws {@link TooLarge} if the tables will not
   * fit. While {@code starts} is being filled, the sweep reports its progress there.
   */
  static BigInteger cycles(CycleGraph graph, Monitor monitor, StartTable starts) {
    // A halted job frees its memory after it has reported, so a stop does not wait for that.
    MemoryReservation memory = new MemoryReservation(monitor.memory());
    try {
      BigInteger cycles = new FrontierDp(graph, starts, memory, monitor).run();
      memory.close();
      return cycles;
    } catch (TooLarge refusal) {
      memory.close();
      throw refusal;
    }
  }

  private BigInteger run() {
    long total = Arrays.stream(plan.states).sum();
    if (total == 0) {
      return BigInteger.ZERO;
    }
    Counter largest = monitor.counter("largestTable", "Largest table");
    largest.set(Math.max(largest.get(), plan.maxStates));
    table.live[0] = 1;
    table.store(Sums.of(1), 0, 0, 0, 1);
    for (int stage = 0; stage < plan.stages.size(); stage++) {
      count(stage, (double) total);
      plan.viable.forget(stage);
    }
    return table.first();
  }

  private void count(int stage, double total) {
    Transition transition = new Transition(plan.patterns, plan.stages.get(stage));
    plan.viable.copy(stage, viable);
    StageWorker.Pass pass = new StageWorker.Pass(transition, table, spare, stage == 0);
    transition.forEachGroup(
        monitor,
        workers.length > 1 && plan.states[stage] > STATES_WORTH_THREADS,
        (group, worker, own) -> {
          long done = counted.addAndGet(workers[worker].fillGroup(pass, group, own));
          if (worker == 0) {
            showCounting(stage, done / total);
          }
        });
    table = pass.after();
    spare = pass.before();
  }

  private void showPlanning(double share) {
    if (!starts.isFilling()) {
      monitor.phase("sizing the tables");
      monitor.progress(share, 1);
    }
  }

  private void showCounting(int stage, double share) {
    if (starts.isFilling()) {
      starts.progress(monitor, share);
      return;
    }
    monitor.phase(graph.hub == CycleGraph.NONE ? "counting closed tours" : "counting all tours");
    monitor.progress(share, 1);
    SweepPicture picture = new SweepPicture(graph, plan, stage);
    monitor.show(step -> picture.scene());
  }
}
