/**
 * Endgame databases, which hold the exact value of every board with few seeds. {@code EndingTable}
 * is the class that the search uses. {@code LazyEndings} serves any rules, and the other classes
 * make up {@code FullEndings}, which serves Kalah's.
 *
 * <p>This package is internal: what is public here may change in any release.
 */
@Internal
@NullMarked
package runut.games.congklak.tuned.endings;

import org.jspecify.annotations.NullMarked;
import runut.search.Internal;
