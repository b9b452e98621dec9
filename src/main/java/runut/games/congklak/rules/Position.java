package runut.games.congklak.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Text;

/**
 * A moment at which someone must choose a hole, or the end of a round. A position is immutable.
 *
 * <p>The simultaneous opening lasts until one hand stops before the other. During it, either both
 * players must choose, or one must choose while the other's hand waits with seeds in it. When both
 * must choose, South goes first, and that choice is <em>sealed</em>: it stays unseen until North
 * has chosen too.
 */
public final class Position {
  public static final int NONE = -1;

  /**
   * The state of the simultaneous opening.
   *
   * @param sealed the hole that South has chosen unseen, or {@link #NONE}
   * @param waiting the hand that is in the middle of a sowing, or null if both players must choose
   */
  record Opening(int sealed, @Nullable Hand waiting) {
    static final Opening BOTH_CHOOSE = new Opening(NONE, null);
  }

  private final Variant variant;
  private final Players players;
  private final Match match;
  private final int[] cells;
  private final Seat mover;
  private final @Nullable Opening opening;
  private final int lastChosen;

  private Position(
      Variant variant,
      Players players,
      Match match,
      int[] cells,
      Seat mover,
      @Nullable Opening opening,
      int lastChosen) {
    this.variant = variant;
    this.players = players;
    this.match = match;
    this.cells = cells.clone();
    this.opening = opening;
    this.lastChosen = lastChosen;
    int south = seedsOn(Seat.SOUTH);
    int north = seedsOn(Seat.NORTH);
    if (opening == null
        && (variant.endsOnEmptySide() ? south == 0 || north == 0 : south + north == 0)) {
      bankOwnSeeds(Seat.SOUTH);
      bankOwnSeeds(Seat.NORTH);
    }
    Seat chooser = lastChosen == NONE ? mover : variant.owner(lastChosen);
    Seat lastWithSeeds = south > 0 ? Seat.SOUTH : north > 0 ? Seat.NORTH : chooser;
    this.mover = isOver() && !match.isSingleGame() ? nextStarter(lastWithSeeds) : mover;
  }

  /** Returns the player who starts the round after this finished one. */
  private Seat nextStarter(Seat lastWithSeeds) {
    return variant.shortHoles().kind() == ShortHoles.Kind.BURNT && lead(Seat.SOUTH) != 0
        ? leader().other()
        : lastWithSeeds;
  }

  /** Returns a starting position with one player to move. */
  static Position of(Variant variant, Players players, int[] cells, Seat mover) {
    return new Position(variant, players, Match.SINGLE_GAME, cells, mover, null, NONE);
  }

  /** Returns a starting position at which both players choose. Each side must have seeds. */
  static Position simultaneous(Variant variant, Players players, int[] cells) {
    return new Position(
        variant, players, Match.SINGLE_GAME, cells, Seat.SOUTH, Opening.BOTH_CHOOSE, NONE);
  }

  /**
   * Returns this starting position as a round of a match. Throws {@link BadInput} if it has too few
   * seeds ever to refill the board.
   */
  public Position in(Match newMatch) {
    if (!newMatch.isSingleGame() && Refill.fullHole(variant, cells) == 0) {
      throw new BadInput(
          "a match on this board needs at least " + 2 * variant.holes() + " seeds, to refill it");
    }
    return new Position(variant, players, newMatch, cells, mover, opening, lastChosen);
  }

  /**
   * Returns a starting position from cells that a person gave. Throws {@link BadInput} if no game
   * can start from them.
   *
   * @param mover the player who moves first, or null for a simultaneous opening
   */
  public static Position checked(
      Variant variant, Players players, int[] cells, @Nullable Seat mover) {
    int seeds = Arrays.stream(cells).sum();
    if (seeds > Variant.MAX_SEEDS) {
      throw new BadInput(
          "a game holds at most "
              + Variant.MAX_SEEDS
              + " seeds, and this position has "
              + Text.count(seeds));
    }
    if (mover != null) {
      return of(variant, players, cells, mover);
    }
    if (variant.seedsOn(Seat.SOUTH, cells) == 0 || variant.seedsOn(Seat.NORTH, cells) == 0) {
      throw new BadInput("a simultaneous opening needs seeds on both sides");
    }
    return simultaneous(variant, players, cells);
  }

  private void bankOwnSeeds(Seat seat) {
    cells[variant.store(seat)] = banked(seat) + seedsOn(seat);
    Arrays.fill(cells, variant.cell(seat, 0), variant.store(seat), 0);
  }

  /**
   * Returns the position that follows this one, given the hole that was chosen and the outcome of
   * its sowing.
   */
  Position next(int hole, int[] sown, Seat nextMover, @Nullable Opening stillOpening) {
    return new Position(
        variant, players, match, sown, nextMover, stillOpening, variant.cell(mover, hole));
  }

  /** Returns the position after the mover chooses a hole that has seeds. */
  public Position after(int hole) {
    return sealsChoice()
        ? new Position(variant, players, match, cells, Seat.NORTH, new Opening(hole, null), NONE)
        : Sowing.finished(this, hole).result();
  }

  public Position after(List<Integer> holes) {
    Position position = this;
    for (int hole : holes) {
      position = position.after(hole);
    }
    return position;
  }

  /** Returns the position after the mover's pass, or this position if the mover need not pass. */
  public Position passed() {
    return mustPass() ? of(variant, players, cells, mover.other()).in(match) : this;
  }

  /** Returns the start of the next round. This position must be between rounds. */
  public Position refilled() {
    return new Refill(this).result();
  }

  /** Returns this position without South's unseen choice, which is all that a solver may know. */
  public Position unsealed() {
    return isSealed() ? simultaneous(variant, players, cells).in(match) : this;
  }

  /**
   * Returns this position as a player who is about to choose sees it. North chooses second in the
   * rules, so for North an arbitrary hole stands in for South's unseen choice.
   */
  public Position facing(Seat seat) {
    return sealsChoice() && seat == Seat.NORTH ? after(choices().get(0)) : this;
  }

  public Position playedBy(Players others) {
    return new Position(variant, others, match, cells, mover, opening, lastChosen);
  }

  public Variant variant() {
    return variant;
  }

  public Players players() {
    return players;
  }

  public Match match() {
    return match;
  }

  /** Returns the player to move. Between rounds, it is the player who starts the next. */
  public Seat mover() {
    return mover;
  }

  public int[] cells() {
    return cells.clone();
  }

  public int seedsIn(Seat seat, int hole) {
    return cells[variant.cell(seat, hole)];
  }

  /** Returns the seeds in a player's open holes, which are those still in play. */
  public int seedsOn(Seat seat) {
    return variant.seedsOn(seat, cells);
  }

  public int seedsInPlay() {
    return seedsOn(Seat.SOUTH) + seedsOn(Seat.NORTH);
  }

  /** Returns the seeds of the whole game, including those of a hand that is waiting. */
  public int allSeeds() {
    Hand hand = waiting();
    return Arrays.stream(cells).sum() + (hand == null ? 0 : hand.seeds());
  }

  public int store(Seat seat) {
    return cells[variant.store(seat)];
  }

  /** Returns the seeds that are a player's for good: those in the store and in ngacang holes. */
  public int banked(Seat seat) {
    return variant.banked(seat, cells);
  }

  /** Returns the seeds that the mover banks between this position and a later one of the round. */
  public int gainUntil(Position later) {
    return later.banked(mover) - banked(mover);
  }

  public int lead(Seat seat) {
    return banked(seat) - banked(seat.other());
  }

  /** Returns the player who has banked more, or South if neither has. */
  Seat leader() {
    return lead(Seat.SOUTH) >= 0 ? Seat.SOUTH : Seat.NORTH;
  }

  /** Returns whether a player has banked more than half of all the seeds. */
  public boolean isDecidedFor(Seat seat) {
    return 2 * banked(seat) > allSeeds();
  }

  /**
   * Returns the cell that was chosen last, or {@link #NONE} if there is none or it is still unseen.
   */
  public int lastChosen() {
    return lastChosen;
  }

  public boolean canChoose(Seat seat, int hole) {
    return seedsIn(seat, hole) > 0 && variant.isOpen(variant.cell(seat, hole));
  }

  /** Returns a player's open holes that have seeds. */
  public List<Integer> choices(Seat seat) {
    List<Integer> holes = new ArrayList<>();
    for (int hole = 0; hole < variant.holes(); hole++) {
      if (canChoose(seat, hole)) {
        holes.add(hole);
      }
    }
    return holes;
  }

  public List<Integer> choices() {
    return choices(mover);
  }

  /**
   * Returns the lists of choices that can start the next sowing if this player picks this hole. If
   * both must choose, there is a list for each of the other player's holes, with South's choice
   * first. Otherwise the only list is the hole itself.
   */
  public List<List<Integer>> jointChoices(Seat seat, int hole) {
    if (!bothChoose()) {
      return List.of(List.of(hole));
    }
    return choices(seat.other()).stream()
        .map(theirs -> seat == Seat.SOUTH ? List.of(hole, theirs) : List.of(theirs, hole))
        .toList();
  }

  /** Returns whether the round is over. In a single game, that is the end. */
  public boolean isOver() {
    return seedsInPlay() == 0;
  }

  /** Returns whether the round is over and another follows, once the board is refilled. */
  public boolean isBetweenRounds() {
    return isOver() && match.round() < match.rounds() && !Standing.loserCannotRefill(this);
  }

  /**
   * Returns whether the mover has no seeds although the game goes on. Only a starting position can
   * be like this, because during play a pass is made automatically.
   */
  public boolean mustPass() {
    return seedsOn(mover) == 0 && !isOver();
  }

  /** Returns the player who next chooses a hole. That is the mover, unless the mover must pass. */
  public Seat chooser() {
    return mustPass() ? mover.other() : mover;
  }

  /** Returns whether every hole is open and equally full, and nothing has been banked. */
  public boolean isEvenlyFilled() {
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] != (variant.isStore(cell) ? 0 : cells[0])) {
        return false;
      }
    }
    return variant.shortHoles().isEmpty();
  }

  /** Returns whether choosing this hole, after the opening, earns the mover another choice. */
  public boolean choosesAgainAfter(int hole) {
    Sowing sowing = Sowing.finished(this, hole);
    return sowing.part(mover).state() == Sowing.State.CHOOSING && !sowing.result().isOver();
  }

  public boolean isOpening() {
    return opening != null;
  }

  public boolean bothChoose() {
    return opening != null && opening.waiting() == null;
  }

  /** Returns whether the next choice will stay unseen until the other player has chosen. */
  public boolean sealsChoice() {
    return bothChoose() && !isSealed();
  }

  public boolean isSealed() {
    return sealed() != NONE;
  }

  /**
   * Returns South's unseen choice, or {@link #NONE}. Only the sowing that reveals it may use it.
   */
  int sealed() {
    return opening == null ? NONE : opening.sealed();
  }

  /**
   * Returns the other player's hand if it is waiting in the middle of a sowing, and otherwise null.
   */
  public @Nullable Hand waiting() {
    return opening == null ? null : opening.waiting();
  }
}
