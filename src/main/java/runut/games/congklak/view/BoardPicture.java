package runut.games.congklak.view;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import runut.game.Canvas;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Brackets;
import runut.game.drawing.Mark;
import runut.games.congklak.rules.Hand;
import runut.games.congklak.rules.Players;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;

/**
 * The board on the screen, with North's row above South's and a store at each end. Outside each row
 * come its hole numbers, and then the player's name between arrows that show the direction of
 * sowing. It is a {@link WoodenBoard} where there are 256 colours, and otherwise an {@link
 * OutlineBoard} or, if small, a {@link GridBoard}.
 */
public final class BoardPicture implements Picture {
  private static final int NOTE_ROWS = 2;
  private static final int TEXT_WIDTH = 41;
  private static final Size COMPACT = new Size(46, 11);

  /** The mark of the hole that was chosen last. */
  static final Mark CHOSEN = new Mark(Brackets.MOVE, Style.ACCENT);

  static final Mark CURSOR = new Mark(Brackets.CURSOR, Style.STRONG);
  private static final Mark UNMARKED = new Mark(Brackets.NONE, Style.MUTED);

  private final Variant variant;
  private final Players players;
  private final int[] cells;
  private final Map<Integer, Mark> marks = new HashMap<>();
  private final Map<Integer, Pit.Tag> tags = new HashMap<>();
  private final Map<Seat, String> states = new EnumMap<>(Seat.class);
  private final Map<Seat, String> names = new EnumMap<>(Seat.class);
  private Seat near = Seat.SOUTH;
  private int cursor = Position.NONE;
  private @Nullable String note;
  private IntConsumer onClick = cell -> {};

  BoardPicture(Variant variant, Players players, int[] cells) {
    this.variant = variant;
    this.players = players;
    this.cells = cells;
  }

  /**
   * Returns the picture of a position, which shows whose turn it is and any hand that is waiting.
   */
  public static BoardPicture of(Position position) {
    BoardPicture picture =
        new BoardPicture(position.variant(), position.players(), position.cells());
    Hand waiting = position.waiting();
    if (waiting != null) {
      picture.hand(waiting);
    }
    if (position.bothChoose()) {
      picture.state(position.mover().other(), position.isSealed() ? "has chosen" : "chooses next");
    }
    return position.isOver()
        ? picture
        : picture.state(position.mover(), position.isOpening() ? "to choose" : "to move");
  }

  /** Turns the board so that a player's row is the lower one. */
  BoardPicture seenFrom(Seat seat) {
    near = seat;
    return this;
  }

  /** Names the person in a seat. */
  BoardPicture player(Seat seat, String name) {
    names.put(seat, name);
    return this;
  }

  /** Says what a player is doing, beside their name. */
  BoardPicture state(Seat seat, String state) {
    states.put(seat, state);
    return this;
  }

  /** Shows a hand at its cell, as the player's initial and the seeds held. */
  BoardPicture hand(Hand hand) {
    return state(hand.seat(), hand.seeds() + " in hand")
        .tag(hand.cell(), hand.seat().title.substring(0, 1) + hand.seeds(), Style.WARNING);
  }

  /** Points at a cell with a short word. */
  BoardPicture tag(int cell, String word, Style style) {
    Pit.Tag earlier = tags.get(cell);
    tags.put(cell, new Pit.Tag(earlier == null ? word : earlier.text() + " " + word, style));
    return this;
  }

  /** Puts a mark's brackets round a hole's number. */
  public BoardPicture mark(int cell, Mark mark) {
    marks.put(cell, mark);
    return this;
  }

  BoardPicture cursor(int cell) {
    cursor = cell;
    return this;
  }

  /**
   * Puts a sentence under the board. An empty sentence still takes up its rows, so that the board
   * does not move when one appears.
   */
  BoardPicture note(String text) {
    note = text;
    return this;
  }

  BoardPicture onClick(IntConsumer effect) {
    onClick = effect;
    return this;
  }

  /** Returns this picture at its smallest scale, however much room there is. */
  public Picture compact() {
    return Picture.of(room -> size(COMPACT), this::paint);
  }

  int banked(Seat seat) {
    return variant.banked(seat, cells);
  }

  private Size sizeAt(BoardLayout.Scale scale) {
    Size board = new BoardLayout(variant, near, scale).size();
    return new Size(board.width(), board.height() + (note == null ? 0 : 1 + NOTE_ROWS));
  }

  private BoardLayout.Scale scaleFor(Size room) {
    return room.largestFitting(BoardLayout.SCALES, this::sizeAt);
  }

  @Override
  public Size size(Size room) {
    Size size = sizeAt(scaleFor(room));
    // A low window has the board without its note.
    int rows = size.height() - (note != null && size.height() > room.height() ? 1 + NOTE_ROWS : 0);
    return new Size(Math.max(size.width(), Math.min(TEXT_WIDTH, room.width())), rows);
  }

  @Override
  public void paint(Canvas canvas) {
    BoardLayout layout = new BoardLayout(variant, near, scaleFor(canvas.size()));
    Size size = layout.size();
    Canvas board = canvas.part((canvas.width() - size.width()) / 2, 0, size.width(), size.height());
    List<Pit> pits = new ArrayList<>();
    for (int cell = 0; cell < cells.length; cell++) {
      Mark mark = marks.getOrDefault(cell, cell == cursor ? CURSOR : UNMARKED);
      pits.add(new Pit(layout, cell, cells[cell], mark, cell == cursor, tags.get(cell)));
      makeClickable(board, layout, cell);
    }
    if (canvas.graphics().shades()) {
      WoodenBoard.paint(board, layout, pits);
    } else if (layout.scale().isLarge()) {
      OutlineBoard.paint(board, layout, pits);
    } else {
      GridBoard.paint(board, layout, pits);
    }
    paintName(canvas, near.other(), 0);
    paintName(canvas, near, size.height() - 1);
    if (note != null) {
      int y = size.height() + 1;
      for (String row : Text.wrap(note, canvas.width())) {
        canvas.text(Math.max(0, (canvas.width() - row.length()) / 2), y++, row, Style.PLAIN);
      }
    }
  }

  /** A click counts on a cell, and on the three rows outside it that hold its count and label. */
  private void makeClickable(Canvas board, BoardLayout layout, int cell) {
    BoardLayout.Box box = layout.box(cell);
    int top = Math.min(box.y(), layout.rowOutside(cell, 3));
    board.onClick(box.x(), top, box.width(), box.height() + 3, () -> onClick.accept(cell));
  }

  private void paintName(Canvas canvas, Seat seat, int y) {
    String state = states.getOrDefault(seat, "");
    boolean named = names.containsKey(seat) || players.isComputer(seat) || players.isYou(seat);
    String name =
        seat.title
            + (named ? " (" + names.getOrDefault(seat, players.name(seat)) + ")" : "")
            + (state.isEmpty() ? "" : ": " + state);
    String arrow = variant.runsRight(seat) == (near == Seat.SOUTH) ? "-->" : "<--";
    int left = Math.max(0, (canvas.width() - name.length()) / 2);
    int right = canvas.text(left, y, name, state.isEmpty() ? Style.PLAIN : Style.STRONG);
    if (left > arrow.length()) {
      canvas.text(left - arrow.length() - 1, y, arrow, Style.ACCENT);
    }
    if (right + arrow.length() < canvas.width()) {
      canvas.text(right + 1, y, arrow, Style.ACCENT);
    }
  }
}
