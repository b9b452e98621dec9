package runut.games.congklak;

/**
 * A hand that is sowing.
 *
 * @param cell where it last lifted or dropped
 * @param lapped whether it has passed its store since its player chose
 */
record Hand(Seat seat, int cell, int seeds, boolean lapped) {}
