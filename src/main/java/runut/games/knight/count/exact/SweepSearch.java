package runut.games.knight.count.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.count.common.CycleGraph;
import runut.games.knight.rules.Position;
import runut.search.Halt;
import runut.search.LongSet;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Throttle;
import runut.search.memory.MemoryReservation;
import runut.search.memory.TooLarge;

/**
 * Finds one tour, or proves that there is none, with the stages and states of {@link FrontierDp}.
 * It goes through them depth first, keeps to the plan's viable patterns, and remembers each state
 * that has failed. So it visits no state twice, and on a narrow board its time is linear in the
 * board's length, however far apart a mistake and its consequence lie.
 *
 * <p>Each slot holds its <i>mate</i>, which is the slot at the other end of its path, or else
 * {@link #NO_EDGES} or {@link #TWO_EDGES}.
 */
public final class SweepSearch {
  private static final byte NO_EDGES = -1;
  private static final byte TWO_EDGES = -2;

  /**
   * With no more slots than this there are at most six paths, so a slot takes three bits of a key.
   */
  private static final int MAX_SLOTS = 13;

  /** The work of visiting one state, in units of the work of planning one word. */
  private static final int WORK_PER_STATE = 2;

  private static final int STATES_BETWEEN_REPORTS = 1 << 12;

  private final SweepPlan plan;
  private final List<Stage> stages;
  private final Monitor monitor;

  /**
   * For each stage, these arrays hold the mates and the number of edges before it, its choices, and
   * how many of those have been tried.
   */
  private final byte[][] mates;

  private final int[] edges;
  private final int[][] choices;
  private final int[] tried;
  private final int[] labels = new int[MAX_SLOTS];
  private int stage;

  private SweepSearch(SweepPlan plan, Monitor monitor) {
    this.plan = plan;
    this.monitor = monitor;
    stages = plan.stages;
    mates = new byte[stages.size() + 1][plan.patterns.slots];
    edges = new int[stages.size() + 1];
    choices = stages.stream().map(Stage::choices).toArray(int[][]::new);
    tried = new int[stages.size() + 1];
    Arrays.fill(mates[0], NO_EDGES);
  }

  /**
   * Finds a whole tour that begins with the position's squares. It stops undecided if the board is
   * too wide, or if it needs more work than is allowed.
   *
   * @param position one that has no clues, is not full and is not ruled out by a theorem. If it has
   *     an end, it must have a start
   */
  public static Outcome<int[]> find(Position position, long maxWork, Monitor monitor) {
    CountQuery query = CountQuery.of(position).simplified();
    CycleGraph graph = new CycleGraph(query);
    VertexOrder order = VertexOrder.best(graph, () -> monitor.work(0)).orElse(null);
    if (order == null
        || order.slots() > MAX_SLOTS
        || (long) new Patterns(order.slots()).words() * order.stages().size() > maxWork) {
      return Outcome.stopped("the board is too wide to sweep", null);
    }
    monitor.phase("sweeping the board");
    monitor.expectDepth(0);
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      SweepSearch search =
          new SweepSearch(new SweepPlan(order, memory, monitor, share -> {}), monitor);
      monitor.show(
          step ->
              new SweepPicture(
                      graph, search.plan, Math.min(search.stage, order.stages().size() - 1))
                  .scene());
      return search
          .run(maxWork / WORK_PER_STATE)
          .map(neighbours -> tourAlong(neighbours, query, graph));
    } catch (TooLarge refusal) {
      return Outcome.stopped(refusal.why, null);
    } finally {
      monitor.show(null);
      monitor.phase("");
    }
  }

  /** Searches for a cycle, and returns the two neighbours that each vertex has on it. */
  private Outcome<Map<Integer, List<Integer>>> run(long maxStates) {
    Throttle throttle = new Throttle(monitor, STATES_BETWEEN_REPORTS);
    LongSet seen = new LongSet(monitor);
    try {
      while (stage < stages.size()) {
        if (tried[stage] < choices[stage].length) {
          if (apply(choices[stage][tried[stage]++]) && isViable() && seen.add(key())) {
            tried[++stage] = 0;
            throttle.tick(1);
          }
        } else if (stage == 0) {
          return Outcome.impossible(
              "a sweep of the board shows that the squares left form no tour");
        } else if (throttle.ticks() > maxStates) {
          return Outcome.stopped("the sweep was cut short", null);
        } else {
          stage--;
        }
      }
      return Outcome.solved(cycle());
    } catch (Halt halt) {
      if (halt.why() != Halt.Why.MEMORY) {
        throw halt;
      }
      return Outcome.stopped(halt.reason(), null);
    } finally {
      seen.release();
    }
  }

  /** Works out the state after this stage. Returns false if the choice cannot be made. */
  private boolean apply(int choice) {
    int leaving = stages.get(stage).leaving();
    int own = leaving < 0 ? NO_EDGES : mates[stage][leaving];
    if (degree(own) + Integer.bitCount(choice) != 2) {
      return false;
    }
    byte[] after = mates[stage + 1];
    System.arraycopy(mates[stage], 0, after, 0, after.length);
    if (leaving >= 0) {
      after[leaving] = NO_EDGES;
    }
    edges[stage + 1] = edges[stage] + Integer.bitCount(choice);
    if (choice == 0) {
      return true;
    }
    int first = Integer.numberOfTrailingZeros(choice);
    int second = 31 - Integer.numberOfLeadingZeros(choice);
    if (after[first] == TWO_EDGES || after[second] == TWO_EDGES) {
      return false;
    }
    boolean closes = own >= 0 ? own == first : after[first] == second;
    if (closes) {
      after[first] = TWO_EDGES;
      after[second] = TWO_EDGES;
      return edges[stage + 1] == stages.size();
    }
    int one = extend(after, first);
    int other = own >= 0 ? own : extend(after, second);
    after[one] = (byte) other;
    after[other] = (byte) one;
    return true;
  }

  /** Gives a slot an edge, and returns the slot at which the path through that edge then ends. */
  private static int extend(byte[] state, int slot) {
    int mate = state[slot];
    state[slot] = TWO_EDGES;
    return mate == NO_EDGES ? slot : mate;
  }

  private static int degree(int mate) {
    return mate >= 0 ? 1 : mate == NO_EDGES ? 0 : 2;
  }

  private boolean isViable() {
    byte[] state = mates[stage + 1];
    int pattern = 0;
    for (int slot = state.length - 1; slot >= 0; slot--) {
      pattern = 3 * pattern + degree(state[slot]);
    }
    return plan.viable.contains(stage, pattern);
  }

  /**
   * Packs the state after this stage into a number. The stage comes first, and then three bits for
   * each slot: 0 for no edges, 1 for two, and from 2 on the label that the ends of a path share.
   */
  private long key() {
    byte[] state = mates[stage + 1];
    long key = stage + 1L;
    int nextLabel = 2;
    for (int slot = 0; slot < state.length; slot++) {
      int mate = state[slot];
      labels[slot] = mate < 0 ? degree(mate) / 2 : mate < slot ? labels[mate] : nextLabel++;
      key = key << 3 | labels[slot];
    }
    return key;
  }

  /**
   * Returns each vertex's two neighbours on the cycle. It reads the stages backwards, because the
   * vertex in a slot is known only at the stage that sweeps it.
   */
  private Map<Integer, List<Integer>> cycle() {
    Map<Integer, List<Integer>> neighbours = new HashMap<>();
    int[] occupant = new int[MAX_SLOTS];
    for (int at = stages.size() - 1; at >= 0; at--) {
      int vertex = stages.get(at).vertex();
      for (int rest = choices[at][tried[at] - 1]; rest != 0; rest &= rest - 1) {
        int other = occupant[Integer.numberOfTrailingZeros(rest)];
        neighbours.computeIfAbsent(vertex, unused -> new ArrayList<>()).add(other);
        neighbours.computeIfAbsent(other, unused -> new ArrayList<>()).add(vertex);
      }
      if (stages.get(at).leaving() >= 0) {
        occupant[stages.get(at).leaving()] = vertex;
      }
    }
    return neighbours;
  }

  private static int[] tourAlong(
      Map<Integer, List<Integer>> neighbours, CountQuery query, CycleGraph graph) {
    int[] tour = Arrays.copyOf(query.path(), query.board.squares);
    int vertex =
        query.visited() > 0
            ? query.head()
            : query.closedOnly ? query.board.firstSquare() : graph.hub;
    int behind = graph.forcedNeighbour(vertex);
    for (int step = query.visited(); step < tour.length; step++) {
      List<Integer> both = requireNonNull(neighbours.get(vertex));
      tour[step] = both.get(both.get(0) == behind ? 1 : 0);
      behind = vertex;
      vertex = tour[step];
    }
    return tour;
  }
}
