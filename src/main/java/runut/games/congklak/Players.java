package runut.games.congklak;

/**
 * Who plays.
 *
 * @param seconds the longest that the computer thinks about a choice
 */
record Players(Level south, Level north, int seconds) {
  Level at(Seat seat) {
    return seat == Seat.SOUTH ? south : north;
  }

  boolean isComputer(Seat seat) {
    return at(seat) != Level.PERSON;
  }

  /** Whether this seat is the only one that a person holds, and so can be called "you". */
  boolean isYou(Seat seat) {
    return !isComputer(seat) && isComputer(seat.other());
  }

  /** "you", "person" or the computer's level. */
  String name(Seat seat) {
    return isYou(seat) ? "you" : at(seat).word();
  }
}
