/**
 * One screen's part in meeting others on a server: the list of who is here, a seat at a game for
 * two, and watching another player. Start at {@code Meeting}.
 *
 * <p>A shared screen publishes an immutable {@code Exhibit} at each tick: a history, or a search's
 * {@code Moment}. Each watcher draws it with a view of their own. Watchers see a proof, and any
 * {@code StudyMode}. While the player is in another mode, such as a list of saves, they see the
 * board.
 *
 * <p>This package is internal: what is public here may change in any release.
 */
@Internal
@NullMarked
package runut.tui.meet;

import org.jspecify.annotations.NullMarked;
import runut.search.Internal;
