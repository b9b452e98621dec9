/**
 * Congklak. {@code Sowing} holds the rules, a seed at a time, for play and its animation; the
 * solvers sow on a {@code Ring}, which is quicker and knows only one hand.
 */
@NullMarked
package runut.games.congklak;

import org.jspecify.annotations.NullMarked;
