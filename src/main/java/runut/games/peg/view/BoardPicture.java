package runut.games.peg.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Brackets;
import runut.game.drawing.Mark;
import runut.game.drawing.Scroll;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Lattice;
import runut.games.peg.rules.Position;
import runut.games.peg.view.Face.Content;
import runut.search.Step;

/**
 * Draws a board with labelled axes, as large as fits. Each kind of mark is a different pair of
 * brackets round a hole, so that it can be read without colour. The finish is underlined with
 * {@code ===}. This class places the parts, and a {@link Look} paints them.
 */
public final class BoardPicture implements Picture {
  /**
   * The room that the board has on an 80x24 screen. A board that does not fit in it scrolls with
   * the cursor.
   */
  private static final Size USUAL_ROOM = new Size(42, 19);

  private static final List<Style> LETTER_STYLES =
      List.of(Style.ACCENT, Style.WARNING, Style.GOOD, Style.HINT);

  private static final Style FINISH = Style.ACCENT.strong();

  /** The width of a peg or a hole with a number of two digits beside it. */
  private static final int NUMBERED_WIDTH = 3;

  private final Map<Cell, Content> cells;
  private final BoardLayout layout;
  private final @Nullable Cell finish;
  private final Map<Cell, Mark> marks = new HashMap<>();

  /** The texts that holes show in place of their pictures. All have the same width. */
  private final Map<Cell, String> labels = new HashMap<>();

  /** The numbers that are written under the holes. */
  private final Map<Cell, Integer> numbers = new HashMap<>();

  private @Nullable Cell focus;

  /** What a click on a cell does. Only a picture with a cursor has one. */
  private @Nullable Consumer<Cell> onClick;

  BoardPicture(Lattice lattice, Map<Cell, Content> cells, @Nullable Cell finish) {
    this.cells = cells;
    this.finish = finish;
    layout = new BoardLayout(lattice, cells.keySet());
  }

  BoardPicture(Position position) {
    this(position.board().lattice(), contentsOf(position), position.finish().orElse(null));
  }

  /** Returns what each hole holds, in reading order. */
  static Map<Cell, Content> contentsOf(Position position) {
    Map<Cell, Content> contents = new LinkedHashMap<>();
    for (Cell cell : position.board().cells()) {
      contents.put(cell, position.hasPeg(contents.size()) ? Content.PEG : Content.HOLE);
    }
    return contents;
  }

  /**
   * Returns a picture of a position, with marks on the jumps that were just made, taken back or
   * pruned.
   */
  public static BoardPicture after(Position position, List<Jump> jumps, Step step) {
    BoardPicture picture = new BoardPicture(position);
    List<Cell> cells = position.board().cells();
    for (Jump jump : jumps) {
      for (int hole : new int[] {jump.from(), jump.over(), jump.to()}) {
        picture.mark(cells.get(hole), new Mark(Brackets.PASSED, Style.of(step)));
      }
    }
    if (!jumps.isEmpty()) {
      Jump last = jumps.get(jumps.size() - 1);
      picture.focus = cells.get(step == Step.BACK ? last.from() : last.to());
      picture.mark(picture.focus, Mark.of(step));
    }
    return picture;
  }

  /**
   * Returns a picture in which each hole shows a short text, such as its weight. The holes that
   * hold pegs are in brackets, and those that show the same letter have the same colour.
   */
  public static BoardPicture labelled(Position position, List<?> values) {
    List<String> texts = values.stream().map(String::valueOf).toList();
    BoardPicture picture = new BoardPicture(position);
    int width = texts.stream().mapToInt(String::length).max().orElseThrow();
    for (int hole = 0; hole < texts.size(); hole++) {
      Cell cell = position.board().cells().get(hole);
      int letter = texts.get(hole).charAt(0) - 'A';
      Style style = letter >= 0 ? Style.of(LETTER_STYLES.get(letter).foreground()) : Style.PLAIN;
      picture.labels.put(cell, Text.padLeft(texts.get(hole), width));
      picture.mark(
          cell,
          position.hasPeg(hole)
              ? new Mark(Brackets.MOVE, style.strong())
              : new Mark(Brackets.NONE, letter >= 0 ? style : Style.MUTED));
    }
    return picture;
  }

  /** Writes each hole's number, from 1 in reading order, if {@code wanted}. */
  BoardPicture numbered(boolean wanted) {
    if (wanted) {
      cells.keySet().forEach(cell -> numbers.put(cell, numbers.size() + 1));
    }
    return this;
  }

  /** Marks a cell, in place of any mark that it had. */
  void mark(Cell cell, Mark mark) {
    marks.put(cell, mark);
  }

  /** Puts the cursor on a cell, and makes all cells clickable. */
  BoardPicture withCursor(Cell cell, Consumer<Cell> click) {
    focus = cell;
    onClick = click;
    return this;
  }

  private Size sizeAt(Scale scale) {
    Size size = layout.size(scale);
    Axes axes = new Axes(layout, scale);
    return new Size(margin(scale) + size.width() + axes.overhang(), axes.head() + size.height());
  }

  /**
   * Says whether the holes' numbers stand beside them, because there is no free row under each
   * hole. They then take the place of the row numbers and the column letters.
   */
  private boolean hasNumbersBeside(Scale scale) {
    return !numbers.isEmpty() && !scale.hasGap();
  }

  private int margin(Scale scale) {
    return hasNumbersBeside(scale) ? 0 : Axes.MARGIN;
  }

  private Scale scaleFor(Size room) {
    List<Scale> scales =
        Scale.forText(labels.isEmpty() ? 1 : labels.values().iterator().next().length());
    if (!numbers.isEmpty()) {
      scales.removeIf(scale -> !scale.hasGap());
      Scale.forText(NUMBERED_WIDTH).stream().filter(this::hasNumbersBeside).forEach(scales::add);
    }
    scales.removeIf(scale -> !scale.suits(layout.lattice()));
    return room.largestFitting(scales, this::sizeAt);
  }

  @Override
  public Size size(Size room) {
    Size size = sizeAt(scaleFor(room));
    return size.fitsIn(USUAL_ROOM)
        ? size
        : new Size(Math.min(size.width(), room.width()), Math.min(size.height(), room.height()));
  }

  @Override
  public void paint(Canvas canvas) {
    Scale scale = scaleFor(canvas.size());
    Cell middle = focus == null ? layout.cell(0, 0) : focus;
    Size whole = sizeAt(scale);
    int left =
        -Scroll.centred(margin(scale) + layout.x(middle, scale), canvas.width(), whole.width());
    Axes axes = new Axes(layout, scale);
    int top =
        -Scroll.centred(
            axes.head() + layout.y(middle, scale) + scale.height() / 2,
            canvas.height(),
            whole.height());
    Canvas holes = canvas.part(margin(scale), axes.head(), canvas.width(), canvas.height());
    Map<Cell, Cell> boxes = new LinkedHashMap<>();
    List<Cell> onBoard = new ArrayList<>();
    cells.forEach(
        (cell, content) -> {
          Cell box = new Cell(left + layout.x(cell, scale), top + layout.y(cell, scale));
          boxes.put(cell, box);
          if (content != Content.NOTHING) {
            onBoard.add(box);
          }
        });
    Look look = Look.of(canvas);
    look.ground(holes, scale, onBoard);
    if (!hasNumbersBeside(scale)) {
      axes.paint(canvas, left, top);
    }
    // Marked cells are drawn last, as neighbours share a bracket's column at the smallest scale.
    for (int pass = 0; pass < 3; pass++) {
      for (Map.Entry<Cell, Cell> box : boxes.entrySet()) {
        Face face = faceOf(box.getKey(), scale);
        if (pass == (box.getKey().equals(focus) ? 2 : face.brackets() == Brackets.NONE ? 0 : 1)) {
          look.cell(holes, scale, face, box.getValue().column(), box.getValue().row());
        }
      }
    }
    boxes.forEach(
        (cell, box) -> {
          paintBelow(holes, scale, cell, box.column(), box.row() + scale.height());
          makeClickable(holes, scale, cell, box.column(), box.row());
        });
  }

  private Face faceOf(Cell cell, Scale scale) {
    Content content = cells.getOrDefault(cell, Content.NOTHING);
    boolean hasCursor = onClick != null && cell.equals(focus);
    Mark mark = marks.get(cell);
    if (mark == null && !hasCursor && cell.equals(finish) && !scale.hasGap()) {
      mark = new Mark(Brackets.GOAL, FINISH);
    }
    String label =
        hasNumbersBeside(scale)
            ? Text.padRight(
                (content == Content.PEG ? "X" : "O") + numbers.get(cell), NUMBERED_WIDTH)
            : labels.get(cell);
    return new Face(content, label, mark, hasCursor, cell.equals(finish));
  }

  /** Paints the row under a hole, if it is free: the mark of the finish, and the hole's number. */
  private void paintBelow(Canvas canvas, Scale scale, Cell cell, int x, int y) {
    boolean isFinish = cell.equals(finish);
    if (isFinish && scale.hasGap()) {
      int inset = scale.height() > 1 ? 1 : 0;
      Look.of(canvas).write(canvas, x + inset, y, "=".repeat(scale.width() - 2 * inset), FINISH);
    }
    if (numbers.containsKey(cell) && scale.hasGap()) {
      String number = numbers.get(cell).toString();
      Look.of(canvas)
          .write(canvas, x + scale.width() / 2, y, number, isFinish ? FINISH : Style.ACCENT);
    }
  }

  private void makeClickable(Canvas canvas, Scale scale, Cell cell, int x, int y) {
    Consumer<Cell> click = onClick;
    if (click != null) {
      Size pitch = scale.pitch();
      int spare = pitch.width() < scale.width() ? -1 : (pitch.width() - scale.width()) / 2;
      canvas.onClick(
          x - spare,
          y - (pitch.height() - scale.height()) / 2,
          pitch.width(),
          pitch.height(),
          () -> click.accept(cell));
    }
  }
}
