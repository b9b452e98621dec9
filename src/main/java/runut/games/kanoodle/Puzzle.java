package runut.games.kanoodle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A puzzle with exactly one solution, made from a level and a seed. It is a random filling with
 * some pieces taken off, so that they leave one gap, as compact as a single solution allows.
 */
record Puzzle(int level, long seed) {
  static final int LEVELS = 6;

  private static final List<Integer> PIECES_LEFT = List.of(3, 4, 5, 6, 8, 9);

  /** The pieces that a level leaves to the player. */
  static int piecesLeft(int level) {
    return PIECES_LEFT.get(level - 1);
  }

  Position deal(Board board) {
    // Random's sequence is fixed by its specification, but starts alike for seeds that are close.
    Random random = new Random(((seed * LEVELS + level) * 0x9E3779B97F4A7C15L) >>> 16);
    Neighbours neighbours = new Neighbours(board);
    List<Placement> placements = Position.empty(board).fits();
    while (true) {
      Collections.shuffle(placements, random);
      List<Placement> filling = Cover.firstFew(board, Board.ALL_CELLS, placements, 1).get(0);
      for (int taken : choices(filling, neighbours)) {
        List<Placement> fixed = new ArrayList<>();
        for (int at : Bits.of(taken ^ ((1 << filling.size()) - 1))) {
          fixed.add(filling.get(at));
        }
        Position start = Position.of(board, fixed);
        if (Cover.firstFew(board, start.emptyCells(), start.fits(), 2).size() == 1) {
          return start.dealtAs(this);
        }
      }
    }
  }

  /**
   * The sets of pieces that may be taken off, those whose gap has the shortest shore first. No
   * piece is left hanging over the gap, so that a pyramid can be set up on the toy.
   */
  private List<Integer> choices(List<Placement> filling, Neighbours neighbours) {
    List<List<Integer>> byShore = new ArrayList<>();
    for (int shore = 0; shore < Board.CELLS; shore++) {
      byShore.add(new ArrayList<>());
    }
    int wanted = piecesLeft(level);
    for (int taken = 0; taken < 1 << filling.size(); taken++) {
      if (Integer.bitCount(taken) == wanted) {
        long gap = 0;
        for (int at : Bits.of(taken)) {
          gap |= filling.get(at).cells;
        }
        if ((neighbours.under(Board.ALL_CELLS ^ gap) & gap) == 0 && neighbours.areJoined(gap)) {
          byShore.get(Long.bitCount(neighbours.around(gap))).add(taken);
        }
      }
    }
    List<Integer> choices = new ArrayList<>();
    for (List<Integer> some : byShore) {
      choices.addAll(some);
    }
    return choices;
  }
}
