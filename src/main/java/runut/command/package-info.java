/**
 * Each verb once: its options, its parsing and the search that it asks for, and the shell's output.
 */
@NullMarked
package runut.command;

import org.jspecify.annotations.NullMarked;
