/**
 * Kanoodle: twelve pieces fill a rectangle, a triangle or a pyramid of 55 cells. A set of cells is
 * a {@code long} throughout, with one bit for each cell of the {@link runut.games.kanoodle.Board}.
 */
@NullMarked
package runut.games.kanoodle;

import org.jspecify.annotations.NullMarked;
