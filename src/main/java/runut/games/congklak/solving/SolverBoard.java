package runut.games.congklak.solving;

import static runut.games.congklak.solving.SowingTable.BANKED;
import static runut.games.congklak.solving.SowingTable.IN_STORE;
import static runut.games.congklak.solving.SowingTable.opponentsLane;
import static runut.games.congklak.solving.SowingTable.ownLane;

import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;

/**
 * The board as a solver sees it: the mover's holes and the opponent's, packed into the three words
 * that {@link SowingTable} describes.
 *
 * <p>Seeds that were banked earlier cannot change the play, so the board holds only what the latest
 * sowing banked. A board is mutable and is reused, so that a search allocates nothing.
 */
public final class SolverBoard {
  private static final int LANE = 0xFF;
  private static final int NINTHS = 0xFFFF;
  private static final int NINTHS_BITS = 16;
  private static final int LAPS_SHIFT = 24;

  private final SowingTable south;
  private final SowingTable north;

  /** The {@link SowingTable#side} of the mover. */
  private int side;

  private long own;
  private long opponent;
  private int rest;
  private int seeds;
  private int conceded;
  private boolean choosesAgain;
  private boolean changedSides;

  /** Creates an empty board, to be sown on. */
  SolverBoard(SowingTable table) {
    south = table.of(Seat.SOUTH);
    north = table.of(Seat.NORTH);
  }

  /** Returns the board of a position that is past the simultaneous opening. */
  public static SolverBoard of(Position position) {
    return of(position, new SowingTable(position));
  }

  static SolverBoard of(Position position, SowingTable table) {
    SolverBoard board = new SolverBoard(table);
    Seat mover = position.mover();
    board.side = table.of(mover).side;
    for (int hole : position.choices(mover)) {
      board.add(ownLane(hole), position.seedsIn(mover, hole));
    }
    for (int hole : position.choices(mover.other())) {
      board.add(opponentsLane(hole), position.seedsIn(mover.other(), hole));
    }
    board.seeds = position.seedsInPlay();
    return board;
  }

  /** Returns an empty board with the same rules. */
  public SolverBoard blank() {
    return new SolverBoard(south);
  }

  private SowingTable table() {
    return side == 0 ? south : north;
  }

  /**
   * Returns the seeds in the hole at {@code lane}, or 0 if that lane does not stand for a hole. The
   * processor cannot predict where a hand ends, so the word is chosen by masks and not by branches.
   * Java shifts a long by only the low six bits of the distance, so the same shift finds the lane
   * in any of the words.
   */
  private static int seedsAt(int lane, long own, long opponent, int rest) {
    long word = own ^ ((own ^ opponent) & -(lane >> 3));
    word ^= (word ^ (rest & NINTHS)) & -(lane >> 4);
    return (int) (word >>> (lane * Byte.SIZE)) & LANE;
  }

  private void add(int lane, int count) {
    long change = (long) count << (lane * Byte.SIZE);
    if (lane < Long.BYTES) {
      own += change;
    } else if (lane < 2 * Long.BYTES) {
      opponent += change;
    } else {
      rest += (int) change;
    }
  }

  /**
   * Overwrites this board with the result of choosing a hole on {@code from}, and returns this
   * board. The board {@code from} is not changed, unless it is this one.
   */
  public SolverBoard sow(SolverBoard from, int hole) {
    side = from.side;
    SowingTable table = table();
    long[] entries = table.entries;
    long newOwn = from.own;
    long newOpponent = from.opponent;
    int newRest = from.rest & NINTHS;
    int lane = ownLane(hole);
    int found = from.seedsIn(hole);
    do {
      int entry = SowingTable.entry(lane, found);
      newOwn += entries[entry];
      newOpponent += entries[entry + 1];
      newRest += (int) entries[entry + 2];
      lane = (int) entries[entry + 3];
      found = seedsAt(lane, newOwn, newOpponent, newRest);
    } while (table.relay && found > 1);
    own = newOwn;
    opponent = newOpponent;
    rest = newRest;
    if (found == 1 && table.facing[lane] >= 0) {
      capture(lane, table);
    }
    seeds = from.seeds - gain();
    conceded = 0;
    changedSides = false;
    if (table.endsOnEmptySide && !(hasSeeds() && opponentHasSeeds())) {
      bankOwnSeeds();
    }
    choosesAgain = lane == IN_STORE && hasSeeds();
    return this;
  }

  private void capture(int lane, SowingTable table) {
    int facing = table.facing[lane];
    int taken = seedsAt(facing, own, opponent, rest);
    if (table.capture.applies(taken, rest >>> LAPS_SHIFT != 0)) {
      add(lane, -1);
      add(facing, -taken);
      add(BANKED, taken + 1);
    }
  }

  private void bankOwnSeeds() {
    conceded = seeds - ownSeeds();
    rest = (gain() + ownSeeds()) << NINTHS_BITS;
    own = 0;
    opponent = 0;
    seeds = 0;
  }

  private boolean hasSeeds() {
    return (own | (rest & LANE)) != 0;
  }

  private boolean opponentHasSeeds() {
    return (opponent | (rest & LANE << Byte.SIZE)) != 0;
  }

  /**
   * Makes the player who chooses next the mover, and returns this board. That swaps the two sides,
   * unless the latest sowing earned another choice or the opponent has no seeds and so passes.
   */
  public SolverBoard toNextChoice() {
    changedSides = !choosesAgain && opponentHasSeeds();
    if (changedSides) {
      long formerlyOwn = own;
      own = opponent;
      opponent = formerlyOwn;
      rest = (rest & ~NINTHS) | Character.reverseBytes((char) rest);
      side = table().other.side;
    }
    return this;
  }

  /** Returns whether {@link #toNextChoice} has swapped the sides since the latest sowing. */
  public boolean changedSides() {
    return changedSides;
  }

  /**
   * Returns what the latest sowing is worth to the player who made it, given the value of this
   * board to its mover.
   */
  public int worth(int value) {
    return margin() + (changedSides ? -value : value);
  }

  /** Does the same as {@link #worth(int)} for an estimate. */
  public float worth(float estimate) {
    return margin() + (changedSides ? -estimate : estimate);
  }

  public Variant variant() {
    return south.variant;
  }

  public int holes() {
    return south.holes;
  }

  public int seedsIn(int hole) {
    return hole < Long.BYTES ? PackedRow.seedsIn(own, hole) : rest & LANE;
  }

  public int opponentsSeedsIn(int hole) {
    return hole < Long.BYTES ? PackedRow.seedsIn(opponent, hole) : (rest >>> Byte.SIZE) & LANE;
  }

  public boolean canChoose(int hole) {
    return seedsIn(hole) > 0;
  }

  /** Returns the number of the mover's holes that have seeds. */
  public int choices() {
    return Integer.bitCount(choiceSet());
  }

  /** Returns a bit for each of the mover's holes that has seeds. */
  public int choiceSet() {
    return occupied(own, rest & LANE);
  }

  /** Returns a bit for each of the opponent's holes that has seeds. */
  public int opponentsChoiceSet() {
    return occupied(opponent, rest >>> Byte.SIZE & LANE);
  }

  /** Adding 255 to the ninth hole's seeds carries into bit 8 unless there are none. */
  private static int occupied(long row, int ninth) {
    return PackedRow.occupied(row) | ((ninth + LANE) & (LANE + 1));
  }

  /** Returns the number of seeds in the holes of both sides. */
  public int seeds() {
    return seeds;
  }

  /** Returns the seeds in the mover's holes. */
  public int ownSeeds() {
    return PackedRow.sum(own) + (rest & LANE);
  }

  /** Returns the number of seeds that the latest sowing banked. */
  public int gain() {
    return rest >>> NINTHS_BITS & LANE;
  }

  /**
   * Returns the gain, minus any seeds that the opponent banked because the sowing ended the game.
   */
  public int margin() {
    return gain() - conceded;
  }

  /** Returns whether the latest sowing earned the mover another choice. */
  public boolean choosesAgain() {
    return choosesAgain;
  }

  /**
   * Returns which player moves, as 0 or 1, if the two players have different short holes. Otherwise
   * it always returns 0.
   */
  public int side() {
    return side;
  }

  /** Returns the number of values that {@link #side} can have. */
  public int sides() {
    return north.side + 1;
  }

  /**
   * Returns the mover's first eight holes, as a {@link PackedRow}. This method and the next two
   * make up the key of a position, whose bits are listed in {@link TranspositionTable}.
   */
  public long ownHoles() {
    return own;
  }

  public long opponentHoles() {
    return opponent;
  }

  int restOfKey() {
    return side << NINTHS_BITS | (rest & NINTHS);
  }
}
