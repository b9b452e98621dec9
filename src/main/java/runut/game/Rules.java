package runut.game;

import java.util.List;

/** A game's moves. Keys, clicks, commands, solvers' answers and saves all come through here. */
public interface Rules<P> {
  /**
   * Makes a move, written in any accepted way. Time and new memory must not grow with the moves
   * already made, as a history keeps every position.
   *
   * @throws BadInput with the reason, if the move is not understood or not legal
   */
  Played<P> play(P position, String move);

  /** Every legal move, in standard notation. */
  List<String> legalMoves(P position);

  Status status(P position);

  /** Parts typed text into moves. */
  default List<String> split(String text) {
    return Text.words(text);
  }

  /** How many moves a starting position stands for, so that the move list counts on from there. */
  default int movesIn(P start) {
    return 0;
  }

  /** A move as the move list shows it. */
  default String caption(P before, String move, P after) {
    return move;
  }

  /** A move in standard notation, which has no spaces, and the position after it. */
  record Played<P>(String move, P position) {}
}
