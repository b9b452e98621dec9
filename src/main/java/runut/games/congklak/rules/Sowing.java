package runut.games.congklak.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Plays one move a step at a time, from a choice until someone must choose again. In the
 * simultaneous opening both hands sow. After the opening, the opponent's hand is treated as one
 * that has already stopped.
 */
public final class Sowing {
  /** What a player's hand is doing. */
  public enum State {
    SOWING,
    CHOOSING,
    STOPPED
  }

  /** One player's part in the move. */
  public static final class Part {
    public final Seat seat;
    private State state = State.STOPPED;
    private int chosen = Position.NONE;
    private int cell = Position.NONE;
    private int seeds;
    private boolean lapped;
    private int relays;
    private int captured;

    private Part(Seat seat) {
      this.seat = seat;
    }

    public State state() {
      return state;
    }

    /**
     * Returns the hole that the player chose for this move, or {@link Position#NONE} if the hand
     * was already sowing or takes no part.
     */
    public int chosen() {
      return chosen;
    }

    /**
     * Returns the cell at which the hand last lifted or dropped seeds, or {@link Position#NONE} if
     * it takes no part.
     */
    public int cell() {
      return cell;
    }

    int relays() {
      return relays;
    }

    /**
     * Returns the number of seeds that the player banked by a capture, including the capturing
     * seed.
     */
    public int captured() {
      return captured;
    }

    private boolean hasLanded() {
      return state == State.SOWING && seeds == 0;
    }

    Hand hand() {
      return new Hand(seat, cell, seeds, lapped);
    }
  }

  private final Position before;
  private final Variant variant;
  private final int[] cells;
  private final Part south = new Part(Seat.SOUTH);
  private final Part north = new Part(Seat.NORTH);
  private final Part[] parts = {south, north};
  private @Nullable Seat firstToStop;
  private boolean metInOneHole;

  /**
   * Starts a move by lifting the seeds of the mover's hole. If South has chosen a hole unseen, its
   * seeds are lifted too.
   */
  public Sowing(Position before, int hole) {
    this.before = before;
    variant = before.variant();
    cells = before.cells();
    choose(part(before.mover()), hole);
    Part other = part(before.mover().other());
    Hand waiting = before.waiting();
    if (before.isSealed()) {
      choose(other, before.sealed());
    } else if (waiting != null) {
      other.state = State.SOWING;
      other.cell = waiting.cell();
      other.seeds = waiting.seeds();
      other.lapped = waiting.lapped();
    } else {
      firstToStop = other.seat;
    }
  }

  /** Returns the sowing of a hole after all of its steps. */
  static Sowing finished(Position before, int hole) {
    Sowing sowing = new Sowing(before, hole);
    while (!sowing.isOver()) {
      sowing.step();
    }
    return sowing;
  }

  private void choose(Part part, int hole) {
    part.state = State.SOWING;
    part.chosen = hole;
    part.cell = variant.cell(part.seat, hole);
    lift(part);
  }

  private void lift(Part part) {
    part.seeds = cells[part.cell];
    cells[part.cell] = 0;
  }

  public boolean isOver() {
    return south.state == State.CHOOSING
        || north.state == State.CHOOSING
        || (south.state == State.STOPPED && north.state == State.STOPPED);
  }

  /**
   * Drops one seed from each hand that is sowing. If a hand has just dropped its last seed, this
   * step instead decides whether it relays, captures, stops or chooses again.
   */
  public void step() {
    if (south.hasLanded() || north.hasLanded()) {
      resolveLandings();
      return;
    }
    for (Part part : parts) {
      if (part.state == State.SOWING) {
        part.cell = variant.next(part.seat, part.cell);
        part.lapped |= variant.isStore(part.cell);
        part.seeds--;
        cells[part.cell]++;
      }
    }
  }

  /**
   * Decides what happens to each hand that has dropped its last seed. Both hands' relays come
   * first, then their captures, then their new choices, so that neither seat is favoured.
   */
  private void resolveLandings() {
    boolean bothLanded = south.hasLanded() && north.hasLanded();
    if (bothLanded && south.cell == north.cell) {
      metInOneHole = true;
      part(variant.owner(south.cell).other()).state = State.STOPPED;
    }
    for (Part part : parts) {
      if (part.hasLanded()
          && variant.relay()
          && variant.isOpen(part.cell)
          && cells[part.cell] > 1) {
        part.relays++;
        lift(part);
      }
    }
    // If the two last seeds lie alone and face each other, each fell opposite a hole that was empty
    // until now, so neither takes the other.
    boolean faceToFace =
        bothLanded
            && north.cell == variant.facing(south.cell)
            && cells[south.cell] == 1
            && cells[north.cell] == 1;
    for (Part part : parts) {
      if (part.hasLanded() && !variant.isStore(part.cell)) {
        part.state = State.STOPPED;
        capture(part, faceToFace);
      }
    }
    for (Part part : parts) {
      if (part.hasLanded()) {
        part.state = variant.seedsOn(part.seat, cells) > 0 ? State.CHOOSING : State.STOPPED;
      }
    }
    if (firstToStop == null && (south.state == State.STOPPED) != (north.state == State.STOPPED)) {
      firstToStop = south.state == State.STOPPED ? Seat.SOUTH : Seat.NORTH;
    }
  }

  private void capture(Part part, boolean faceToFace) {
    int facing = variant.facing(part.cell);
    int taken = faceToFace || !variant.isOpen(facing) ? 0 : cells[facing];
    if (variant.owner(part.cell) == part.seat
        && variant.isOpen(part.cell)
        && cells[part.cell] == 1
        && variant.capture().applies(taken, part.lapped)) {
      part.captured = taken + 1;
      cells[variant.store(part.seat)] += part.captured;
      cells[facing] -= taken;
      cells[part.cell] = 0;
    }
  }

  /** Returns the position after the move, which must be over. */
  Position result() {
    int hole = part(before.mover()).chosen;
    for (Part part : parts) {
      if (part.state == State.CHOOSING) {
        Part other = part(part.seat.other());
        return before.next(
            hole,
            cells,
            part.seat,
            switch (other.state) {
              case SOWING -> new Position.Opening(Position.NONE, other.hand());
              case CHOOSING -> Position.Opening.BOTH_CHOOSE;
              case STOPPED -> null;
            });
      }
    }
    // If both hands stopped on the same step, both players choose again. Letting either move first
    // would favour that seat when the two sides are alike.
    if (firstToStop == null
        && variant.seedsOn(Seat.SOUTH, cells) > 0
        && variant.seedsOn(Seat.NORTH, cells) > 0) {
      return before.next(hole, cells, Seat.SOUTH, Position.Opening.BOTH_CHOOSE);
    }
    Seat due = firstToStop == null ? Seat.SOUTH : firstToStop;
    return before.next(hole, cells, variant.seedsOn(due, cells) > 0 ? due : due.other(), null);
  }

  /** Returns the player who would move next but has no seeds and so passes, if there is one. */
  Optional<Seat> passer() {
    Position after = result();
    boolean bothStopped = south.state == State.STOPPED && north.state == State.STOPPED;
    return Optional.ofNullable(firstToStop)
        .filter(due -> bothStopped && due != after.mover() && !after.isOver());
  }

  public Part part(Seat seat) {
    return seat == Seat.SOUTH ? south : north;
  }

  /** Returns whether both hands ended in the same hole on the same step. */
  boolean metInOneHole() {
    return metInOneHole;
  }

  public int[] cells() {
    return cells.clone();
  }

  /** Returns the hands that are sowing now. */
  public List<Hand> hands() {
    List<Hand> hands = new ArrayList<>();
    for (Part part : parts) {
      if (part.state == State.SOWING) {
        hands.add(part.hand());
      }
    }
    return hands;
  }
}
