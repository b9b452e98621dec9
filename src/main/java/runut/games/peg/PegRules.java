package runut.games.peg;

import java.util.List;
import java.util.stream.Collectors;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Rules;
import runut.game.Status;
import runut.game.Text;

/** Jumps and chains of jumps, with the reason for each refusal. */
final class PegRules implements Rules<Position> {
  @Override
  public Played<Position> play(Position position, String move) {
    Board board = position.board();
    List<Integer> path = Text.words(move.replace('-', ' ')).stream().map(board::holeNamed).toList();
    if (path.size() < 2) {
      throw new BadInput("a jump names two holes, as in d2-d4");
    }
    for (int at = 1; at < path.size(); at++) {
      position = position.after(jump(position, path.get(at - 1), path.get(at)));
    }
    return new Played<>(
        path.stream()
            .map(hole -> board.cells().get(hole).toString())
            .collect(Collectors.joining("-")),
        position);
  }

  private static Jump jump(Position position, int from, int to) {
    List<Cell> cells = position.board().cells();
    if (!position.hasPeg(from)) {
      throw new BadInput("there is no peg on " + cells.get(from));
    }
    Jump jump =
        position.board().jumps().stream()
            .filter(each -> each.from() == from && each.to() == to)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        cells.get(from)
                            + " cannot reach "
                            + cells.get(to)
                            + ": a peg jumps straight over one neighbour"));
    if (position.hasPeg(to)) {
      throw new BadInput(cells.get(to) + " is taken: a peg must land in an empty hole");
    }
    if (!position.hasPeg(jump.over())) {
      throw new BadInput("there is no peg on " + cells.get(jump.over()) + " to jump over");
    }
    return jump;
  }

  @Override
  public List<String> legalMoves(Position position) {
    return position.legalJumps().stream().map(Jump::name).toList();
  }

  @Override
  public Status status(Position position) {
    String left = Text.count(position.pegCount(), "peg") + " left.";
    if (position.isWon()) {
      return new Status(Status.Kind.WON, "You win! " + left);
    }
    if (position.pegCount() == 1) {
      return new Status(
          Status.Kind.LOST, "One peg left, but not on " + position.finish().orElseThrow() + ".");
    }
    return position.legalJumps().isEmpty()
        ? new Status(Status.Kind.LOST, "Stuck: no jumps, and " + left)
        : new Status(Status.Kind.PLAYING, left);
  }
}
