/** The SSH server: one full screen for each connection, and nothing else of the host. */
@NullMarked
package runut.ssh;

import org.jspecify.annotations.NullMarked;
