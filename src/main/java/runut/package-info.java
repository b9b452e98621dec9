/** The entry point, which wires the parts together and lists the games. */
@NullMarked
package runut;

import org.jspecify.annotations.NullMarked;
