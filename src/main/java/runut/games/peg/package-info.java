/** Peg solitaire: a peg jumps a neighbour, which is removed, until one peg is left. */
@NullMarked
package runut.games.peg;

import org.jspecify.annotations.NullMarked;
