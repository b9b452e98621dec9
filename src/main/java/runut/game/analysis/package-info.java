/**
 * Tools that the games' searches share: finding a board's symmetries, judging moves, and narrating
 * steps.
 *
 * <p>This package is internal: what is public here may change in any release.
 */
@Internal
@NullMarked
package runut.game.analysis;

import org.jspecify.annotations.NullMarked;
import runut.search.Internal;
