package runut.games.knight.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.Advice;
import runut.game.Direction;
import runut.game.Editor;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Setting;
import runut.game.Text;
import runut.game.View;
import runut.game.drawing.Brackets;
import runut.game.drawing.Mark;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Notation;
import runut.games.knight.rules.Position;
import runut.games.knight.rules.Theorems;

/**
 * Lets a player move the knight by cursor or by click, and shows the tour as numbers or as a line.
 */
public final class KnightView implements View<Position> {
  private static final int PAGE = 10;

  private final Viewport viewport = new Viewport();
  private final Viewport stillViewport = new Viewport();
  private int cursor;
  private boolean asLine;
  private boolean onward;
  private boolean rankOneAtBottom;

  @Override
  public void reset(Position position) {
    Board board = position.board();
    if (position.length() > 0) {
      cursor = position.knight();
    } else if (cursor >= board.cells || !board.has(cursor)) {
      cursor = board.firstSquare();
    }
  }

  @Override
  public void point(Position position, String move) {
    cursor = Notation.square(position.board(), move);
  }

  @Override
  public Picture picture(Position position, Advice advice, Controls controls) {
    Board board = position.board();
    BoardPicture picture = draw(position, asLine).follow(cursor, viewport);
    for (int target : position.targets()) {
      picture.mark(target, Mark.MOVE, textOf(position, target));
    }
    for (String move : advice.good()) {
      mark(picture, move, Mark.GOOD);
    }
    for (String move : advice.bad()) {
      mark(picture, move, Mark.BAD);
    }
    if (advice.hint() != null) {
      mark(picture, advice.hint(), Mark.HINT);
    }
    return picture
        .cursor(cursor)
        .onClick(
            square -> {
              cursor = square;
              controls.play(board.name(square));
            });
  }

  private BoardPicture draw(Position position, boolean line) {
    BoardPicture picture = line ? new LinePicture(position) : new NumberPicture(position);
    picture.putRankOneAtBottom(rankOneAtBottom);
    return picture.mark(position.knight(), Mark.SELECTED);
  }

  private void mark(BoardPicture picture, String move, Mark mark) {
    int square = Notation.square(picture.board, move);
    // Before the knight is placed, marking every good start would hide the few bad ones.
    if (picture.position.length() > 0 || mark.brackets() != Brackets.GOOD) {
      picture.mark(square, mark, textOf(picture.position, square));
    }
  }

  /** Returns what a move's square shows, or null if it keeps its given number. */
  private @Nullable String textOf(Position position, int target) {
    if (position.goal().numberOn(target) > 0) {
      return null;
    }
    return onward
        ? Integer.toString(position.onwardMoves(target))
        : position.closesOn(target) ? BoardPicture.CLOSES : " ";
  }

  @Override
  public Picture still(Position position, @Nullable String lastMove) {
    return draw(position, asLine).follow(position.knight(), stillViewport);
  }

  @Override
  public Picture adapt(Picture fromSolver) {
    if (fromSolver instanceof Reversible board) {
      board.putRankOneAtBottom(rankOneAtBottom);
    }
    return fromSolver;
  }

  @Override
  public Optional<Editor<Position>> edit(Position position) {
    return Optional.of(new KnightEditor(position, cursor, rankOneAtBottom));
  }

  @Override
  public void moveCursor(Position position, Direction direction) {
    shiftCursor(position.board(), direction.rows, direction.columns);
  }

  private void shiftCursor(Board board, int down, int right) {
    cursor =
        board.square(
            Math.max(
                0, Math.min(board.rows - 1, board.row(cursor) + (rankOneAtBottom ? -down : down))),
            Math.max(0, Math.min(board.columns - 1, board.column(cursor) + right)));
  }

  @Override
  public List<Action> actions(Position position, Controls controls) {
    Board board = position.board();
    List<Integer> targets = position.targets();
    boolean placing = position.length() == 0;
    return List.of(
        Action.of(
                "Enter Space",
                placing ? "start" : "jump",
                "Move the knight to the cursor",
                () -> controls.play(board.name(cursor)))
            .refusedIf(!placing && targets.isEmpty(), "the knight has no move"),
        Action.byKey(
                "m M",
                "m",
                "next",
                "Take the cursor to the next legal move, or with M the one before",
                key -> {
                  int at = targets.indexOf(cursor);
                  cursor =
                      targets.get(
                          Math.floorMod(
                              key.equals("m") ? at + 1 : Math.max(at, 0) - 1, targets.size()));
                })
            .refusedIf(
                targets.isEmpty(),
                placing ? "the knight may start on any square" : "the knight has no move"),
        Action.of(
            "o",
            "",
            "Show or hide each legal move's count of onward moves",
            () -> onward = !onward),
        Action.of(
                "Home", "", "Take the cursor back to the knight", () -> cursor = position.knight())
            .refusedIf(placing, "the knight is not on the board yet"),
        Action.byKey(
            "PageUp PageDown",
            "PgUp/PgDn",
            "",
            "Move the cursor ten rows",
            key -> shiftCursor(board, key.equals("PageUp") ? -PAGE : PAGE, 0)),
        Action.byKey(
            "< >",
            "< >",
            "",
            "Move the cursor ten columns",
            key -> shiftCursor(board, 0, key.equals("<") ? -PAGE : PAGE)));
  }

  @Override
  public List<Action> displayActions() {
    return List.of(
        Action.of(
            "v V",
            asLine ? "numbers" : "line",
            "Show the tour as numbers or as a line",
            () -> asLine = !asLine));
  }

  @Override
  public String prompt(Position position) {
    if (Theorems.against(position).isPresent()) {
      return "No tour is possible here, but you may see how far you get.";
    }
    if (position.length() == 0) {
      return "Choose the first square with the arrows, and press Enter.";
    }
    int number = position.goal().numberAfter(position.length());
    if (position.hasClues()) {
      return "Jump to a marked square with Enter. Reach "
          + position.board().name(position.goal().squareOf(number))
          + " in exactly "
          + Text.count(number - position.length(), "move")
          + ".";
    }
    return onward
        ? "Jump to a marked square, which shows its onward moves; o hides them."
        : "Jump to a marked square with Enter; o counts the onward moves.";
  }

  @Override
  public List<Panel> panels(Position position) {
    return TourPanels.of(position, cursor, draw(position, !asLine));
  }

  @Override
  public List<Panel> stillPanels(Position position) {
    return position.length() == 0
        ? List.of()
        : List.of(TourPanels.secondBoard(draw(position, !asLine)));
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        new Setting(
            "rank1",
            "Where the knight's board has its first row: top, or bottom as in chess",
            List.of("top", "bottom"),
            () -> rankOneAtBottom ? "bottom" : "top",
            value -> rankOneAtBottom = value.equals("bottom")),
        new Setting(
            "tour",
            "How the knight's tour is drawn",
            List.of("numbers", "line"),
            () -> asLine ? "line" : "numbers",
            value -> asLine = value.equals("line")),
        new Setting(
            "onward",
            "Whether the knight's moves show their counts of onward moves",
            List.of("on", "off"),
            () -> onward ? "on" : "off",
            value -> onward = value.equals("on")));
  }
}
