package runut.games.peg;

import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.Advice;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Direction;
import runut.game.Picture;
import runut.game.Style;
import runut.game.View;
import runut.search.Step;

/** Lifting a peg and dropping it, by cursor or by click. */
final class PegView implements View<Position> {
  private static final int NONE = -1;

  private Cell cursor = new Cell(-1, -1);
  private int lifted = NONE;

  @Override
  public void reset(Position position) {
    lifted = NONE;
    if (position.board().holeAt(cursor) < 0) {
      cursor =
          position
              .board()
              .cells()
              .get(position.legalJumps().stream().mapToInt(Jump::from).findFirst().orElse(0));
    }
  }

  @Override
  public void point(Position position, String move) {
    lifted = NONE;
    cursor = Cell.parse(move.substring(0, move.indexOf('-')));
  }

  @Override
  public Picture picture(Position position, Advice advice, Controls controls) {
    BoardPicture picture = new BoardPicture(position);
    for (Jump jump : position.legalJumps()) {
      if (jump.name().equals(advice.hint())) {
        picture.mark(jump.from(), "**", Style.HINT).mark(jump.to(), "**", Style.HINT);
      }
      if (jump.from() == lifted) {
        picture.mark(jump.to(), "()", Style.GOOD);
      }
    }
    if (lifted != NONE) {
      picture.mark(lifted, "{}", Style.ACCENT.strong());
    }
    return picture
        .cursor(position.board().holeAt(cursor))
        .onClick(
            cell -> {
              cursor = cell;
              act(position, controls);
            });
  }

  @Override
  public Picture still(Position position, @Nullable String lastMove) {
    BoardPicture picture = new BoardPicture(position);
    position.board().jumps().stream()
        .filter(jump -> jump.name().equals(lastMove))
        .forEach(jump -> picture.mark(jump, Step.FORWARD));
    return picture;
  }

  @Override
  public void moveCursor(Position position, Direction direction) {
    Cell next = cursor.plus(direction.columns, direction.rows);
    if (position.board().holeAt(next) >= 0) {
      cursor = next;
    }
  }

  @Override
  public List<Action> actions(Position position, Controls controls) {
    return List.of(
        Action.of(
                "Enter Space",
                lifted == NONE ? "lift" : "drop",
                "Lift the peg, or drop it in the hole",
                () -> act(position, controls))
            .refusedIf(position.legalJumps().isEmpty(), "no peg can jump"),
        Action.of("Esc", "put back", "Put the lifted peg back", () -> lifted = NONE)
            .refusedIf(lifted == NONE, "no peg is lifted"));
  }

  private void act(Position position, Controls controls) {
    int hole = position.board().holeAt(cursor);
    if (hole == lifted) {
      lifted = NONE;
    } else if (lifted != NONE && !position.hasPeg(hole)) {
      controls.play(position.board().cells().get(lifted) + "-" + cursor);
    } else if (!position.hasPeg(hole)) {
      throw new BadInput("there is no peg on " + cursor + " to lift");
    } else if (position.legalJumps().stream().noneMatch(jump -> jump.from() == hole)) {
      throw new BadInput(
          cursor + " cannot jump: it needs a peg beside it with an empty hole beyond");
    } else {
      lifted = hole;
    }
  }

  @Override
  public String prompt(Position position) {
    return lifted == NONE
        ? "Choose a peg (X) with the arrows, and lift it with Enter."
        : "Go to a marked hole (O), and drop the peg with Enter.";
  }
}
