package runut.games.congklak.paper;

import java.util.Arrays;
import runut.games.congklak.rules.Capture;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.SolverBoard;

/**
 * An upper bound on the seeds that the rest of a turn can bank, which the manual calls the ceiling.
 * It is runut's addition to the paper. It leaves out seeds that must stay on the opponent's side,
 * as those never go to the mover, however the game ends. A capture ends the turn, so a turn has at
 * most one.
 */
public final class Ceiling {
  private final boolean relay;
  private final boolean captures;

  /**
   * The {@link #occupiedPairs} for each {@link SolverBoard#side}, and for each set of the
   * opponent's holes that have seeds.
   */
  private final int[][] pairsBySide;

  Ceiling(Variant variant) {
    relay = variant.relay();
    captures = variant.capture() != Capture.NEVER;
    pairsBySide = new int[2][1 << variant.holes()];
    Arrays.setAll(pairsBySide[0], occupied -> occupiedPairs(variant, Seat.NORTH, occupied));
    Arrays.setAll(pairsBySide[1], occupied -> occupiedPairs(variant, Seat.SOUTH, occupied));
  }

  /** Returns the ceiling of a position that is past the simultaneous opening. */
  public static int of(Position position) {
    return new Ceiling(position.variant()).of(SolverBoard.of(position));
  }

  int of(SolverBoard board) {
    if (relay) {
      int pairs = pairsBySide[board.side()][board.opponentsChoiceSet()];
      return board.seeds() - Math.max(0, pairs - (captures ? 1 : 0));
    }
    // Without relays, only the capture takes seeds from the opponent, and from a single hole.
    int fullest = 0;
    for (int hole = 0; captures && hole < board.holes(); hole++) {
      fullest = Math.max(fullest, board.opponentsSeedsIn(hole));
    }
    return board.ownSeeds() + fullest;
  }

  /**
   * Counts pairs of the opponent's holes that each keep a seed until a capture.
   *
   * <p>Until then, only a relay empties one of the opponent's holes. The hand that ends in such a
   * hole has just dropped a seed in the cell before it. The relay lifts at least two seeds, and so
   * leaves one in the cell after it. Hence two holes that are neighbours on the hand's way, and are
   * not both empty, never become both empty before a capture.
   *
   * <p>No hole is in two pairs, so a capture can empty only one. For example, seven full holes make
   * three pairs, so at least 2 of the 98 seeds stay on the board.
   */
  private static int occupiedPairs(Variant variant, Seat opponent, int occupied) {
    int pairs = 0;
    // The bit of the previous open hole, or 0 if there is none or it is in a pair already.
    int unpaired = 0;
    for (int hole = 0; hole < variant.holes(); hole++) {
      if (variant.isOpen(variant.cell(opponent, hole))) {
        boolean isPair = unpaired != 0 && (occupied & (unpaired | 1 << hole)) != 0;
        pairs += isPair ? 1 : 0;
        unpaired = isPair ? 0 : 1 << hole;
      }
    }
    return pairs;
  }
}
