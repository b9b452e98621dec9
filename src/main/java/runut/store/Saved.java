package runut.store;

import runut.game.History;

/**
 * A game as a file holds it.
 *
 * @param seconds the time played, in a game that shows a clock
 */
public record Saved<P>(History<P> history, long seconds) {}
