package runut.games.peg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.search.Step;

/** A board with labelled axes. Each hole is a symbol, with room for a bracket on either side. */
final class BoardPicture implements Picture {
  /** The distances between holes, from the roomiest down. */
  private static final List<Size> PITCHES =
      List.of(new Size(9, 4), new Size(7, 3), new Size(4, 2), new Size(3, 1), new Size(2, 1));

  private static final int MARGIN = 3;

  private record Mark(String text, Style style) {}

  private final Position position;
  private final Map<Integer, Mark> marks = new HashMap<>();
  private Consumer<Cell> onClick = cell -> {};

  BoardPicture(Position position) {
    this.position = position;
  }

  /** Puts two brackets round a hole, in a style. */
  BoardPicture mark(int hole, String brackets, Style style) {
    marks.put(hole, new Mark(brackets.charAt(0) + symbol(hole) + brackets.charAt(1), style));
    return this;
  }

  /** Puts the cursor on a hole, keeping its mark's brackets. */
  BoardPicture cursor(int hole) {
    Mark mark = marks.getOrDefault(hole, new Mark("[" + symbol(hole) + "]", Style.STRONG));
    marks.put(hole, new Mark(mark.text(), mark.style().inverse()));
    return this;
  }

  /** Marks a jump that was just made, taken back or pruned: each has brackets of its own. */
  BoardPicture mark(Jump jump, Step step) {
    String brackets = step == Step.BACK ? "<>" : step == Step.PRUNE ? "##" : "()";
    return mark(jump.from(), step == Step.BACK ? brackets : "..", Style.of(step))
        .mark(jump.over(), "..", Style.of(step))
        .mark(jump.to(), step == Step.BACK ? ".." : brackets, Style.of(step));
  }

  BoardPicture onClick(Consumer<Cell> effect) {
    onClick = effect;
    return this;
  }

  private String symbol(int hole) {
    return position.hasPeg(hole) ? "X" : "O";
  }

  private Size sizeAt(Size pitch) {
    Board board = position.board();
    return new Size(
        MARGIN + (board.columns() - 1) * pitch.width() + 3 + 2 * side(pitch),
        top(pitch) + (board.rows() - 1) * pitch.height() + 1 + pitch.height() / 4);
  }

  private static int top(Size pitch) {
    return pitch.height() > 2 ? 3 : pitch.height();
  }

  private static int side(Size pitch) {
    return pitch.width() / 4;
  }

  private Size pitchFor(Size room) {
    return PITCHES.stream()
        .filter(pitch -> sizeAt(pitch).fitsIn(room))
        .findFirst()
        .orElse(PITCHES.get(PITCHES.size() - 1));
  }

  @Override
  public Size size(Size room) {
    return sizeAt(pitchFor(room));
  }

  @Override
  public void paint(Canvas canvas) {
    Board board = position.board();
    Size pitch = pitchFor(canvas.size());
    int left = MARGIN + side(pitch);
    for (int column = 0; column < board.columns(); column++) {
      canvas.text(left + column * pitch.width() + 1, 0, Cell.columnName(column), Style.MUTED);
    }
    for (int row = 0; row < board.rows(); row++) {
      canvas.textRight(
          2, top(pitch) + row * pitch.height(), Integer.toString(row + 1), Style.MUTED);
    }
    for (Cell cell : board.cells()) {
      int hole = board.holeAt(cell);
      int x = left + cell.column() * pitch.width();
      int y = top(pitch) + cell.row() * pitch.height();
      Mark mark = marks.get(hole);
      Style style = position.hasPeg(hole) ? Style.STRONG : Style.MUTED;
      if (mark == null) {
        canvas.text(
            x + 1, y, symbol(hole), position.goal() == 1L << hole ? style.underline() : style);
      } else {
        canvas.text(x, y, mark.text(), mark.style());
      }
      canvas.onClick(
          x,
          y - (pitch.height() - 1) / 2,
          pitch.width(),
          pitch.height(),
          () -> onClick.accept(cell));
    }
  }
}
