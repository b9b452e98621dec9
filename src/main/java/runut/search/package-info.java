/**
 * What a solver is. A solver is plain search that reports each step to a {@link
 * runut.search.Monitor}; a {@link runut.search.Job} runs it, paces it and shows it to an audience.
 */
@NullMarked
package runut.search;

import org.jspecify.annotations.NullMarked;
