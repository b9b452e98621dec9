package runut.games.kanoodle.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import runut.game.BadInput;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Neighbours;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Puzzle;
import runut.games.kanoodle.rules.Toy;
import runut.games.kanoodle.tuned.AlgorithmX;
import runut.search.memory.Hashing;

/**
 * Makes puzzles that have exactly one solution. It fills the board at random, and then removes
 * pieces so that they leave one connected gap. Of the gaps that can be filled in only one way, it
 * takes the most compact.
 *
 * <p>Players pass seeds on to each other, so a board, a level and a seed must always give the same
 * puzzle.
 */
final class PuzzleGenerator {
  /** The number of fillings that are tried. The toys as they are sold need far fewer. */
  private static final int MAX_FILLINGS = 500;

  /**
   * The hole that some pieces leave in a filling.
   *
   * @param fixed the pieces that stay
   * @param overhang the number of the pyramid's balls that rest on the gap
   * @param perimeter the number of cells that border it
   */
  private record Gap(List<Placement> fixed, int overhang, int perimeter) {}

  private final Position blank;
  private final Neighbours neighbours;
  private final Random random;

  /** The first placements after which the board is known to have no filling. */
  private final Set<Placement> hopeless = new HashSet<>();

  private PuzzleGenerator(Position blank, Puzzle puzzle) {
    this.blank = blank;
    neighbours = new Neighbours(blank.board());
    // Java's specification fixes Random's sequence. Seeds that are close give similar first
    // numbers, so the seed is scrambled.
    random = new Random(Hashing.mix(puzzle.seed() * Puzzle.LEVELS + puzzle.level()) >>> 16);
  }

  /** Returns the starting position of a puzzle on one of a toy's own boards, which is empty. */
  static Position deal(Toy toy, Position blank, Puzzle puzzle) {
    return new PuzzleGenerator(blank, puzzle)
        .withOneSolution(toy.piecesLeft(puzzle.level()))
        .dealtAs(puzzle);
  }

  private Position withOneSolution(int piecesLeft) {
    for (int tries = 0; tries < MAX_FILLINGS; tries++) {
      for (Gap gap : gaps(randomFilling(), piecesLeft)) {
        Position start = blank.fixing(gap.fixed);
        if (AlgorithmX.firstFew(start, start.fits(), 2).size() == 1) {
          return start;
        }
      }
    }
    throw new BadInput(
        "found no puzzle that leaves "
            + piecesLeft
            + " pieces and has one solution; try a lower --level");
  }

  /**
   * Fills the empty board at random. The piece with the fewest placements is the hardest to fit, so
   * placing it first makes the search far shorter. In Kanoodle that is the cross, piece L.
   */
  private List<Placement> randomFilling() {
    List<Placement> firsts =
        Collections.min(
            blank.left().stream().map(blank::fits).toList(), Comparator.comparingInt(List::size));
    while (hopeless.size() < firsts.size()) {
      Placement first = firsts.get(random.nextInt(firsts.size()));
      Position opened = blank.with(first);
      List<Placement> candidates = opened.fits();
      Collections.shuffle(candidates, random);
      List<List<Placement>> rest =
          hopeless.contains(first) ? List.of() : AlgorithmX.firstFew(opened, candidates, 1);
      if (!rest.isEmpty()) {
        return opened.with(rest.get(0)).placed();
      }
      hopeless.add(first);
    }
    throw new BadInput(
        "these pieces cannot fill the " + blank.board().noun() + ", so it has no puzzles");
  }

  /**
   * Returns the connected gaps that {@code size} pieces of a filling can leave, those with the
   * least overhang first, and among them those with the least perimeter. No piece that stays may
   * wholly overhang the gap.
   */
  private List<Gap> gaps(List<Placement> filling, int size) {
    List<Gap> gaps = new ArrayList<>();
    for (int removed = 0; removed < 1 << filling.size(); removed++) {
      if (Integer.bitCount(removed) != size) {
        continue;
      }
      CellSet cells = CellSet.NONE;
      List<Placement> fixed = new ArrayList<>();
      for (int at = 0; at < filling.size(); at++) {
        if ((removed & 1 << at) != 0) {
          cells = cells.plus(filling.get(at).cells);
        } else {
          fixed.add(filling.get(at));
        }
      }
      CellSet over = neighbours.over(cells);
      if (neighbours.areConnected(cells) && fixed.stream().noneMatch(piece -> piece.fitsIn(over))) {
        gaps.add(new Gap(fixed, over.size(), neighbours.around(cells).size()));
      }
    }
    gaps.sort(Comparator.comparingInt(Gap::overhang).thenComparingInt(Gap::perimeter));
    return gaps;
  }
}
