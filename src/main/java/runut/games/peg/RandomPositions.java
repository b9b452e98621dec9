package runut.games.peg;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import runut.game.Text;
import runut.game.cost.Sample;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.NamedBoard;
import runut.games.peg.rules.Position;

/** The seeded positions with which {@code bench} measures how often {@code auto} decides. */
final class RandomPositions {
  private static final List<NamedBoard> BOARDS =
      List.of(NamedBoard.FRENCH, NamedBoard.ASYMMETRIC, NamedBoard.DIAMOND, NamedBoard.WIEGLEB);
  private static final List<Integer> DEPTHS = List.of(5, 10, 15, 20);

  private RandomPositions() {}

  /**
   * Returns a sample for each large board and depth. A larger {@code size} keeps the positions of a
   * smaller one, and adds more.
   */
  static List<Sample> samples(int size) {
    List<Sample> samples = new ArrayList<>();
    for (NamedBoard board : BOARDS) {
      for (int depth : DEPTHS) {
        samples.add(sample(board, depth, size));
      }
    }
    return samples;
  }

  private static Sample sample(NamedBoard named, int depth, int size) {
    Board board = named.board();
    long vacated = 1L << board.holeNamed(named.goodStarts().get(0));
    Position start = Position.start(board, board.allHoles() ^ vacated, board.allHoles());
    String name = Text.word(named);
    Random random = new Random(31L * name.hashCode() + depth);
    List<String> jobs = new ArrayList<>();
    while (jobs.size() < size) {
      List<Jump> line = randomLine(start, depth, random);
      if (line.size() == depth) {
        jobs.add("solve peg --board " + name + " --moves " + String.join(",", Jump.namesOf(line)));
      }
    }
    return new Sample("Positions after random moves", name, Text.count(depth, "move"), depth, jobs);
  }

  /**
   * Makes {@code depth} random jumps, or fewer if the game ends. Every legal jump is equally
   * likely.
   */
  private static List<Jump> randomLine(Position position, int depth, Random random) {
    List<Jump> line = new ArrayList<>();
    for (List<Jump> legal = position.legalJumps();
        line.size() < depth && !legal.isEmpty();
        legal = position.after(line).legalJumps()) {
      line.add(legal.get(random.nextInt(legal.size())));
    }
    return line;
  }
}
