package runut.games.congklak.tuned;

import static runut.games.congklak.solving.PackedRow.occupiedTopBits;
import static runut.games.congklak.solving.PackedRow.sum;

import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.PackedRow;
import runut.games.congklak.solving.SolverBoard;
import runut.games.congklak.tuned.endings.FullEndings;
import runut.games.congklak.tuned.endings.PackedSowings;
import runut.search.memory.Hashing;

/**
 * One thread's alpha-beta search of small subtrees under Kalah's rules, always to the end of the
 * game. Most nodes of a large proof lie in such subtrees, so this is its hot path: a board is a
 * {@link PackedRow} for each side, no step is reported, and the only question is whether the mover
 * can bank a needed number of seeds. It gives up after a set number of nodes, and {@link AlphaBeta}
 * then takes over.
 *
 * <p>One player is nearly always well ahead here, and succeeds with the most promising hole. So a
 * node looks for that hole alone, and takes the others as they come.
 */
final class SubtreeSearch {
  /** The answers of {@link #canBank}. Negating one gives the answer for the other player. */
  static final int YES = 1;

  static final int NO = -1;
  static final int UNKNOWN = 0;

  static final int MAX_HOLES = 6;
  private static final int ROW_BITS = MAX_HOLES * Byte.SIZE;

  /**
   * The distance below the target at which no promising hole is looked for, because all the holes
   * will probably have to be searched.
   */
  private static final float HOPELESS = 5;

  /** The memo is small enough for the processor's cache, as most transpositions are close by. */
  private static final int MEMO_BITS = 14;

  private final PackedSowings sowings;
  private final FullEndings endings;
  private final SureGains sureGains;
  private final Evaluation evaluation;

  /**
   * Two longs for each entry: the mover's row with the needed seeds above it, and the opponent's
   * row with the answer above it.
   */
  private final long[] memo = new long[2 << MEMO_BITS];

  private int endingSeeds;
  private int nodes;
  private int maxNodes;

  // The board after the latest sowing, from the view of the player who chooses next.
  private long nextOwn;
  private long nextOpponent;
  private int nextSeeds;
  private int nextNeeded;

  /** 1 if the latest sowing earned another choice, and otherwise -1. */
  private int sign;

  SubtreeSearch(FullEndings endings, SureGains sureGains, Evaluation evaluation) {
    sowings = endings.sowings();
    this.endings = endings;
    this.sureGains = sureGains;
    this.evaluation = evaluation;
  }

  static boolean suits(Variant variant) {
    return FullEndings.suits(variant) && variant.holes() <= MAX_HOLES;
  }

  /**
   * Says whether the mover can bank {@code needed} more seeds. The answer is {@link #UNKNOWN} if it
   * would take more than {@code maxNodes} nodes.
   */
  int canBank(SolverBoard board, int needed, int maxNodes) {
    endingSeeds = endings.maxSeeds();
    nodes = 0;
    this.maxNodes = maxNodes;
    return search(board.ownHoles(), board.opponentHoles(), needed, true);
  }

  /** Returns the nodes of the latest search. */
  int nodes() {
    return nodes;
  }

  private int search(long own, long opponent, int needed, boolean isHopeful) {
    if (++nodes > maxNodes) {
      return UNKNOWN;
    }
    long key = own | (long) needed << ROW_BITS;
    int slot = 2 * (int) (Hashing.mix(Hashing.mix(key) + opponent) >>> (Long.SIZE - MEMO_BITS));
    if (memo[slot] == key && (memo[slot + 1] & ((1L << ROW_BITS) - 1)) == opponent) {
      return (int) (memo[slot + 1] >> ROW_BITS);
    }
    int answer =
        isHopeful
            ? searchBestFirst(own, opponent, needed)
            : searchInTurn(own, opponent, needed, occupiedTopBits(own), false);
    if (answer != UNKNOWN) {
      memo[slot] = key;
      memo[slot + 1] = opponent | (long) answer << ROW_BITS;
    }
    return answer;
  }

  private int searchBestFirst(long own, long opponent, int needed) {
    long undecided = 0;
    long best = 0;
    float bestPromise = Float.NEGATIVE_INFINITY;
    float bestSurplus = 0;
    for (long left = occupiedTopBits(own); left != 0; left &= left - 1) {
      int answer = sow(own, opponent, needed, firstHole(left));
      if (answer == YES) {
        return YES;
      }
      if (answer == UNKNOWN) {
        undecided |= Long.lowestOneBit(left);
        float estimate = evaluation.estimate(nextOwn, nextOpponent, sum(nextOwn), nextSeeds, 0);
        float surplus = estimate - (2 * nextNeeded - nextSeeds - 1);
        int replies = sign < 0 ? Long.bitCount(occupiedTopBits(nextOwn)) : MoveOrder.NO_REPLY;
        int gain = sum(own + opponent) - nextSeeds;
        float promise = MoveOrder.promise(sign * surplus, gain, firstHole(left), replies);
        if (promise > bestPromise) {
          best = Long.lowestOneBit(left);
          bestPromise = promise;
          bestSurplus = surplus;
        }
      }
    }
    if (best == 0) {
      return searchInTurn(own, opponent, needed, undecided, true);
    }
    sow(own, opponent, needed, firstHole(best));
    int answer = sign * search(nextOwn, nextOpponent, nextNeeded, bestSurplus > -HOPELESS);
    return answer == NO ? searchInTurn(own, opponent, needed, undecided - best, true) : answer;
  }

  /** Searches a set of holes, which has the top bit of each one's byte, until one succeeds. */
  private int searchInTurn(long own, long opponent, int needed, long holes, boolean isHopeful) {
    int answer = NO;
    for (long left = holes; left != 0 && answer == NO; left &= left - 1) {
      answer = sow(own, opponent, needed, firstHole(left));
      if (answer == UNKNOWN) {
        answer = sign * search(nextOwn, nextOpponent, nextNeeded, isHopeful || sign < 0);
      }
    }
    return answer;
  }

  private static int firstHole(long holes) {
    return Long.numberOfTrailingZeros(holes) / Byte.SIZE;
  }

  /**
   * Sows a hole, and says whether the mover succeeds if the {@link SureGains} or the table of
   * endings show it. Otherwise the board that follows is left in the fields.
   */
  private int sow(long own, long opponent, int needed, int hole) {
    PackedSowings.Sowing sowing = sowings.of(hole, PackedRow.seedsIn(own, hole));
    long mine = own + sowing.ownChange();
    long theirs = opponent + sowing.opponentsChange();
    if (sowing.captures(mine, theirs)) {
      mine &= ~sowing.lastHole();
      theirs &= ~sowing.facingHole();
    }
    nextSeeds = sum(mine + theirs);
    int stillNeeded = needed - (sum(own + opponent) - nextSeeds);
    if (mine == 0 || theirs == 0) {
      return stillNeeded <= sum(mine) ? YES : NO;
    }
    // The opponent succeeds by banking the number of seeds that is computed here.
    int toRefute = nextSeeds - stillNeeded + 1;
    boolean again = sowing.choosesAgain();
    if (sureGains.isSure(mine, again, stillNeeded)) {
      return YES;
    }
    if (sureGains.isSure(theirs, !again, toRefute)) {
      return NO;
    }
    nextOwn = again ? mine : theirs;
    nextOpponent = again ? theirs : mine;
    nextNeeded = again ? stillNeeded : toRefute;
    sign = again ? 1 : -1;
    if (nextSeeds > endingSeeds) {
      return UNKNOWN;
    }
    return endings.valueOf(nextOwn, nextOpponent) + nextSeeds >= 2 * nextNeeded ? sign : -sign;
  }
}
