/**
 * What the games' pictures share: marks and their legend, scrolling, colours, and shapes finer than
 * a character.
 *
 * <p>This package is internal: what is public here may change in any release.
 */
@Internal
@NullMarked
package runut.game.drawing;

import org.jspecify.annotations.NullMarked;
import runut.search.Internal;
