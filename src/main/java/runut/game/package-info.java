/**
 * What a game is: how it is set up, its rules over immutable positions, its solvers and its view,
 * with the history and the canvas that all games share.
 */
@NullMarked
package runut.game;

import org.jspecify.annotations.NullMarked;
