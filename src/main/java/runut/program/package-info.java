/**
 * Runs a user's own program, and reads the lines that it prints. A {@link ProgramCommand} starts a
 * {@code RunningProgram}, which is a {@link LineSource}, as a recorded file is. A {@code
 * Conversation} asks it questions and hands on its steps. A {@link Bot} is such a program in a seat
 * of a game for two. Nothing here names a game.
 *
 * <p>A {@link UserSolver} is such a program as one more algorithm. Read {@code ProgramLine} first,
 * and then {@code Follower}, which sends each move through the rules. {@code Referee} gives the
 * verdict, and {@code MissedWin} finds where a program lost a solution.
 *
 * <p>This package is internal: what is public here may change in any release.
 */
@Internal
@NullMarked
package runut.program;

import org.jspecify.annotations.NullMarked;
import runut.search.Internal;
