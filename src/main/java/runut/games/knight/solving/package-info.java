/**
 * What the searches share: the path of visited squares, and the answers made from it. For clues,
 * {@code GapSearch} fills a {@code Numbering}, and {@code ConflictSearch} narrows {@code
 * Candidates}.
 *
 * <p>This package is internal: what is public here may change in any release.
 */
@Internal
@NullMarked
package runut.games.knight.solving;

import org.jspecify.annotations.NullMarked;
import runut.search.Internal;
