package runut.games.congklak.rules;

import java.util.ArrayList;
import java.util.List;

/**
 * The size of the board and the rules in force. Cells are numbered from 0 in sowing order: South's
 * holes, South's store, North's holes, North's store. A player's holes are also counted from 0 in
 * the code, but from 1 in moves and on the screen.
 *
 * @param holes the number of holes on each side
 * @param clockwise whether sowing goes clockwise. This only mirrors the picture, because holes are
 *     numbered in sowing order
 * @param relay whether a last seed that falls in a hole with seeds lifts them all and sows on. If
 *     not, it ends the turn
 * @param endsOnEmptySide whether the game ends as soon as one side is empty. Each player then banks
 *     the seeds on their own side
 */
public record Variant(
    int holes,
    boolean clockwise,
    boolean relay,
    Capture capture,
    boolean endsOnEmptySide,
    ShortHoles shortHoles) {
  public static final int MIN_HOLES = 2;
  public static final int MAX_HOLES = 9;

  /**
   * The most seeds in a game. The solvers' transposition table keeps a hole's count in one byte.
   */
  public static final int MAX_SEEDS = 250;

  public int cells() {
    return 2 * holes + 2;
  }

  public int cell(Seat seat, int hole) {
    return seat == Seat.SOUTH ? hole : holes + 1 + hole;
  }

  public int store(Seat seat) {
    return cell(seat, holes);
  }

  public Seat owner(int cell) {
    return cell <= holes ? Seat.SOUTH : Seat.NORTH;
  }

  /** Returns a cell's index on its owner's side. The index of a store is {@code holes}. */
  public int hole(int cell) {
    return cell % (holes + 1);
  }

  public boolean isStore(int cell) {
    return hole(cell) == holes;
  }

  /** Returns whether a cell is a hole from which seeds can be lifted or captured. */
  public boolean isOpen(int cell) {
    return !isStore(cell) && !shortHoles.contains(cell);
  }

  public boolean isBurnt(int cell) {
    return shortHoles.contains(cell) && shortHoles.kind() == ShortHoles.Kind.BURNT;
  }

  public int facing(int cell) {
    return 2 * holes - cell;
  }

  /**
   * Returns the cell after this one for a player's hand, which skips burnt holes and the opponent's
   * store and ngacang holes.
   */
  public int next(Seat seat, int cell) {
    int next = cell;
    do {
      next = (next + 1) % cells();
    } while (!isOpen(next) && (owner(next) != seat || isBurnt(next)));
    return next;
  }

  /** Returns the number of seeds in a player's open holes. */
  int seedsOn(Seat seat, int[] cells) {
    return sum(seat, cells, true);
  }

  /** Returns the seeds that are a player's for good: those in the store and in ngacang holes. */
  public int banked(Seat seat, int[] cells) {
    return sum(seat, cells, false);
  }

  private int sum(Seat seat, int[] cells, boolean open) {
    int seeds = 0;
    for (int cell = cell(seat, 0); cell <= store(seat); cell++) {
      seeds += isOpen(cell) == open ? cells[cell] : 0;
    }
    return seeds;
  }

  /** Returns whether a player's holes run from left to right in the picture. */
  public boolean runsRight(Seat seat) {
    return (seat == Seat.SOUTH) != clockwise;
  }

  /** Returns a cell's column in the picture. The store on the left is in column -1. */
  public int column(int cell) {
    return runsRight(owner(cell)) ? hole(cell) : holes - 1 - hole(cell);
  }

  /**
   * Returns these rules on a board with {@code count} holes on each side, none of which is short.
   */
  public Variant withHoles(int count) {
    return new Variant(count, clockwise, relay, capture, endsOnEmptySide, shortHoles.cleared());
  }

  public Variant with(ShortHoles others) {
    return new Variant(holes, clockwise, relay, capture, endsOnEmptySide, others);
  }

  /** Returns a phrase for each way in which this variant differs from the paper's rules. */
  public List<String> departures() {
    List<String> departures = new ArrayList<>();
    if (clockwise) {
      departures.add("sowing goes clockwise");
    }
    if (!relay) {
      departures.add("there are no relays");
    }
    switch (capture) {
      case ALWAYS -> {}
      case LAP -> departures.add("a capture needs a lap");
      case EMPTY -> departures.add("a capture needs no seeds opposite");
      case NEVER -> departures.add("there are no captures");
    }
    if (endsOnEmptySide) {
      departures.add("an empty side ends the game");
    }
    return departures;
  }

  public static String holeName(int hole) {
    return Integer.toString(hole + 1);
  }
}
