/** The knight's tour: its rules, its views, and the searches and constructions that find tours. */
@NullMarked
package runut.games.knight;

import org.jspecify.annotations.NullMarked;
