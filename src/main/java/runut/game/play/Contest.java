package runut.game.play;

import java.util.List;
import java.util.Optional;
import java.util.Random;

/** What a game for two must also tell so that programs can take its seats, and players can duel. */
public interface Contest<P> extends Seating<P> {
  /** Returns the titles of seats 0 and 1. In lower case they name the seats' options. */
  default List<String> seats() {
    return List.of(title(0), title(1));
  }

  int mover(P position);

  /** Returns the move of a position at which the rules, and not a player, choose. */
  Optional<String> forcedMove(P position);

  /** Says whether the mover can foresee the rest of the turn, and so may answer with all of it. */
  boolean canPlanTurn(P position);

  /** Returns the time that a computer or a program has for a choice. */
  int seconds(P position);

  /** Returns a start with a seat marked as a program's. Its setup names a person there. */
  P withProgram(P start, int seat);

  boolean hasProgram(P position, int seat);

  /** Returns the titles of the seats that programs hold. */
  default List<String> programSeats(P position) {
    return seats().stream().filter(seat -> hasProgram(position, seats().indexOf(seat))).toList();
  }

  /** Returns the computer's levels, from the weakest up. */
  List<String> levels();

  /**
   * Returns the computer at a level. Unless it is {@code timed}, it searches a fixed number of
   * nodes, so that {@code random} alone decides how it plays.
   */
  Player<P> level(String name, boolean timed, Random random);

  /** Returns a position that random moves reach from {@code start}, with much still to play for. */
  P opening(P start, Random random);

  /** Returns seat 0's lead at the end of a game. */
  int lead(P end);

  /** Returns the greatest lead that a game can end with. */
  int greatestLead(P start);

  /** Returns what a lead counts, in the plural. */
  String unit();
}
