/**
 * The full screen: one {@link runut.tui.Desk} for each player, with a stack of modes that each
 * offer a picture, side panels and keys. One thread owns all of it; searches are only ever polled.
 */
@NullMarked
package runut.tui;

import org.jspecify.annotations.NullMarked;
