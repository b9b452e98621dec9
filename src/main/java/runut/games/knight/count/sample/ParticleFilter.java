package runut.games.knight.count.sample;

import java.util.Arrays;
import java.util.SplittableRandom;
import runut.games.knight.rules.Board;
import runut.search.Monitor;
import runut.search.Throttle;

/**
 * Makes one unbiased estimate of the number of paths through a {@link SamplingGraph}. It samples a
 * search tree as in Donald E. Knuth, "Estimating the Efficiency of Backtrack Programs", Mathematics
 * of Computation 29, 1975. It resamples as in Gordon, Salmond and Smith, "Novel Approach to
 * Nonlinear/Non-Gaussian Bayesian State Estimation", IEE Proceedings F 140(2), 1993.
 *
 * <p>A <i>sample</i> sweeps the vertices and chooses each one's edges at random, with the odds that
 * {@link BeliefPropagation} gives. Its <i>weight</i> makes up for the choices that it did not take.
 * On a large board nearly every sample would reach a dead end or a negligible weight. So the
 * samples advance together as a {@link Population}. This is sequential Monte Carlo.
 *
 * <p>A sample stores only its frontier. Each slot holds its <i>mate</i>, which is the slot at the
 * other end of its path, or else {@link #NO_EDGES} or {@link #TWO_EDGES}. The terminals have slots
 * of their own and begin as each other's mates, so that only the last edge closes a cycle.
 */
final class ParticleFilter {
  private static final short NO_EDGES = -1;
  private static final short TWO_EDGES = -2;
  private static final int MAX_AHEAD = Board.DIRECTIONS + 2;
  private static final int SAMPLES_BETWEEN_REPORTS = 1 << 14;

  private final SamplingGraph graph;
  private final BeliefPropagation beliefs;
  private final SplittableRandom random;

  private final int slots;
  private final short[] mates;
  private final int[] edgesLeft;

  /**
   * The slot of the vertex being swept. The next fields hold the number of its unswept neighbours,
   * their slots, and the reciprocals of its completion weights.
   */
  private int own;

  private int ahead;
  private final int[] aheadSlots = new int[MAX_AHEAD];
  private final double[] ownFactor = new double[3];

  /**
   * These two arrays are indexed by 3 * (the neighbour) + (its missing edges). The first holds the
   * factor by which the neighbour's completion weight changes if it gets no edge. The second holds
   * the odds that it gets one.
   */
  private final double[] passFactor = new double[3 * MAX_AHEAD];

  private final double[] takeOdds = new double[3 * MAX_AHEAD];

  /**
   * Working space for one sample: the odds of each neighbour, and then each choice of edges with
   * the running total of the odds.
   */
  private final double[] odds = new double[MAX_AHEAD];

  private final double[] totals = new double[MAX_AHEAD * MAX_AHEAD];
  private final int[] firsts = new int[totals.length];
  private final int[] seconds = new int[totals.length];

  ParticleFilter(SamplingGraph graph, BeliefPropagation beliefs, int size, long seed) {
    this.graph = graph;
    this.beliefs = beliefs;
    random = new SplittableRandom(seed);
    slots = graph.slots;
    mates = new short[size * slots];
    edgesLeft = new int[size];

    Arrays.fill(mates, NO_EDGES);
    Arrays.fill(edgesLeft, graph.vertices() - 1);
    for (int base = 0; base < mates.length; base += slots) {
      pair(base, 0, 1);
    }
  }

  static long bytes(SamplingGraph graph, int size) {
    return size * (2L * graph.slots + 16);
  }

  /**
   * Returns the natural logarithm of the estimate, or minus infinity if every sample reached a dead
   * end.
   */
  double logPaths(Monitor monitor) {
    double log = 0;
    Population population = new Population(edgesLeft.length, random, this::copy);
    Throttle throttle = new Throttle(monitor, SAMPLES_BETWEEN_REPORTS);
    for (int vertex = 0; vertex < graph.vertices() && log > Double.NEGATIVE_INFINITY; vertex++) {
      log += Math.log(beliefs.completionWeight(vertex, 0, graph.need(vertex)));
      prepare(vertex);
      log += population.advance(this::advance, throttle);
    }
    throttle.flush();
    return log;
  }

  private void prepare(int vertex) {
    own = graph.slotOf[vertex];
    ahead = 0;
    for (int neighbour : graph.neighbours[vertex]) {
      if (neighbour > vertex) {
        int swept = Arrays.binarySearch(graph.neighbours[neighbour], vertex);
        for (int lacking = 0; lacking <= 2; lacking++) {
          double passed = beliefs.completionWeight(neighbour, swept + 1, lacking);
          passFactor[3 * ahead + lacking] =
              passed / beliefs.completionWeight(neighbour, swept, lacking);
          takeOdds[3 * ahead + lacking] =
              beliefs.completionWeight(neighbour, swept + 1, lacking - 1) / passed;
        }
        aheadSlots[ahead++] = graph.slotOf[neighbour];
      }
    }
    for (int lacking = 0; lacking <= 2; lacking++) {
      ownFactor[lacking] =
          1 / beliefs.completionWeight(vertex, graph.neighbours[vertex].length - ahead, lacking);
    }
  }

  /** Sweeps the vertex in one sample, and returns the factor by which its weight changes. */
  private double advance(int sample) {
    int base = sample * slots;
    int mate = mates[base + own];
    double factor = ownFactor[lacking(mate)];
    for (int i = 0; i < ahead; i++) {
      int at = 3 * i + lacking(mates[base + aheadSlots[i]]);
      factor *= passFactor[at];
      odds[i] = takeOdds[at];
    }
    mates[base + own] = NO_EDGES;
    if (mate == TWO_EDGES) {
      return factor;
    }
    edgesLeft[sample] -= lacking(mate);
    boolean mayClose = edgesLeft[sample] == 0;
    return factor * (mate == NO_EDGES ? takeTwo(base, mayClose) : takeOne(base, mate, mayClose));
  }

  private double takeOne(int base, int mate, boolean mayClose) {
    double total = 0;
    for (int i = 0; i < ahead; i++) {
      total += mayClose || aheadSlots[i] != mate ? odds[i] : 0;
      totals[i] = total;
    }
    if (total > 0) {
      pair(base, mate, extend(base, aheadSlots[pick(total)]));
    }
    return total;
  }

  private double takeTwo(int base, boolean mayClose) {
    double total = 0;
    int choices = 0;
    for (int i = 0; i < ahead; i++) {
      for (int j = i + 1; j < ahead; j++) {
        total += mayClose || mates[base + aheadSlots[i]] != aheadSlots[j] ? odds[i] * odds[j] : 0;
        firsts[choices] = aheadSlots[i];
        seconds[choices] = aheadSlots[j];
        totals[choices++] = total;
      }
    }
    if (total > 0) {
      int choice = pick(total);
      pair(base, extend(base, firsts[choice]), extend(base, seconds[choice]));
    }
    return total;
  }

  private int pick(double total) {
    double drawn = (1 - random.nextDouble()) * total;
    int choice = 0;
    while (totals[choice] < drawn) {
      choice++;
    }
    return choice;
  }

  /** Gives a slot an edge, and returns the slot at which the path through that edge then ends. */
  private int extend(int base, int slot) {
    int mate = mates[base + slot];
    if (mate == NO_EDGES) {
      return slot;
    }
    mates[base + slot] = TWO_EDGES;
    return mate;
  }

  /** Makes two slots the ends of one path, unless that path has just closed. */
  private void pair(int base, int one, int other) {
    if (mates[base + one] != TWO_EDGES) {
      mates[base + one] = (short) other;
      mates[base + other] = (short) one;
    }
  }

  private static int lacking(int mate) {
    return mate >= 0 ? 1 : 2 * (mate - TWO_EDGES);
  }

  private void copy(int from, int to) {
    System.arraycopy(mates, from * slots, mates, to * slots, slots);
    edgesLeft[to] = edgesLeft[from];
  }
}
