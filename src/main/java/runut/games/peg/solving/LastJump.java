package runut.games.peg.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;

/**
 * Finds the finishes that need no proof of their own. Of the last two pegs, either may jump the
 * other if there are holes on both sides. On the English board the only jump to d1 is d3-d1, and
 * d2-d4 could be played in its place, so a game that cannot end on d4 cannot end on d1.
 */
public final class LastJump {
  private LastJump() {}

  /**
   * Returns the holes of a position's goal that are enough to search for: if it can be won at all,
   * it can be won on one of them.
   */
  public static long essentialFinishes(Position position) {
    Board board = position.board();
    long essential = position.goal();
    if (position.pegCount() == 1) {
      return essential;
    }
    List<Integer> finishes = Board.holesIn(essential);
    finishes.sort(Comparator.comparingInt(finish -> jumpsTo(board, finish).size()));
    long reliedOn = 0;
    for (int finish : finishes) {
      long others = otherEndings(board, finish);
      if ((others & ~essential) == 0 && ((others | reliedOn) >>> finish & 1) == 0) {
        essential &= ~(1L << finish);
        reliedOn |= others;
      }
    }
    return essential;
  }

  /**
   * Returns the holes on which the jumps to {@code finish} would end if the other peg jumped
   * instead. If the other peg cannot jump in some case, the result includes {@code finish} itself.
   */
  private static long otherEndings(Board board, int finish) {
    long endings = 0;
    for (Jump jump : jumpsTo(board, finish)) {
      endings |= 1L << otherWayRound(board, jump).to();
    }
    return endings;
  }

  /** Returns the positions that one jump makes of these pegs. */
  public static List<Long> afterFirstJump(Board board, long pegs) {
    return board.jumps().stream()
        .filter(jump -> jump.isLegal(pegs))
        .map(jump -> pegs ^ jump.flips())
        .toList();
  }

  /** Returns the positions of two pegs from which a jump lands on one of these finishes. */
  public static List<Long> beforeLastJump(Board board, long finishes) {
    return board.jumps().stream()
        .filter(jump -> (finishes >>> jump.to() & 1) != 0)
        .map(Jump::pegs)
        .toList();
  }

  /** Returns the positions of one peg on each of these finishes. */
  public static List<Long> lastPegs(long finishes) {
    return Board.holesIn(finishes).stream().map(finish -> 1L << finish).toList();
  }

  public static List<Jump> jumpsTo(Board board, int hole) {
    List<Jump> jumps = new ArrayList<>(board.jumps());
    jumps.removeIf(jump -> jump.to() != hole);
    return jumps;
  }

  /** Returns the other jump that the same two pegs can make, or this one if there is none. */
  public static Jump otherWayRound(Board board, Jump jump) {
    for (Jump other : board.jumps()) {
      if (other.from() == jump.over() && other.over() == jump.from()) {
        return other;
      }
    }
    return jump;
  }
}
