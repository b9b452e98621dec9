/** Counting knight's tours, exactly where the memory allows and by sampling where it does not. */
@NullMarked
package runut.games.knight.count;

import org.jspecify.annotations.NullMarked;
