/**
 * The terminal itself. JLine holds the local terminal's modes and edits the command line, Lanterna
 * draws, and neither knows of the other or of any game.
 */
@NullMarked
package runut.tui.terminal;

import org.jspecify.annotations.NullMarked;
