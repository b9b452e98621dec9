package runut.games.knight.view;

import java.util.ArrayList;
import java.util.List;
import runut.game.Canvas;
import runut.game.Graphics;
import runut.game.Style;
import runut.game.drawing.Brackets;
import runut.game.drawing.Mark;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;

/**
 * The tour as numbered squares, of which the last few stand out. Without shades, a square that is
 * not yet visited shows its colour as . or :.
 */
public final class NumberPicture extends BoardPicture {
  private static final int SHORT_TOUR = 999;

  private final int digits;
  private final boolean compact;

  /** The number that a search has given each cell, or 0. It is empty if there is no search. */
  private int[] trialNumbers = new int[0];

  public NumberPicture(Position position) {
    this(position, false, highestToShow(position));
  }

  private NumberPicture(Position position, boolean compact, int highest) {
    super(position);
    this.compact = compact;
    digits = Integer.toString(highest).length();
  }

  /**
   * Returns the highest number that a square must have room for. While the tour is short that is
   * low, so a large board has narrow squares and shows more of them.
   */
  private static int highestToShow(Position position) {
    int squares = position.board().squares;
    return position.goal().hasNumbers()
        ? squares
        : Math.min(squares, Math.max(SHORT_TOUR, position.length()));
  }

  /** Returns an empty board whose squares have room for any of its numbers. */
  static NumberPicture blank(Board board) {
    return new NumberPicture(Position.empty(board, false), false, board.squares);
  }

  /** Returns a picture that has one line for each row and, like a text board, # for no square. */
  public static NumberPicture compact(Position position) {
    return new NumberPicture(position, true, position.board().squares);
  }

  /** Also shows the numbers of a search. The array has a number for each cell, or 0. */
  public NumberPicture alsoNumbering(int[] numbers) {
    trialNumbers = numbers;
    return this;
  }

  private int numberOf(int square) {
    int number = position.numberOf(square);
    return number > 0 || trialNumbers.length == 0 ? number : trialNumbers[square];
  }

  @Override
  Framing framing() {
    List<Pitch> pitches = new ArrayList<>();
    if (!compact) {
      pitches.addAll(Pitch.squarish());
      pitches.removeIf(pitch -> pitch.width() < digits + 2);
    }
    pitches.add(new Pitch(digits + 2, 1));
    pitches.add(new Pitch(digits + 1, 1));
    return new Framing(board, pitches, Board.MAX_SIDE, true);
  }

  /** Where a square has a row to spare, the knight itself stands above its number. */
  @Override
  void paintUnderText(Canvas canvas, Window window) {
    int knight = position.knight();
    if (knight != Board.NONE
        && window.rows().pitch() >= 3
        && canvas.graphics().unicode()
        && window.shows(board.row(knight), board.column(knight))) {
      Backgrounds.write(
          canvas,
          window.columns().middle(board.column(knight)),
          window.rows().start(board.row(knight)) + window.rows().pitch() / 2 - 1,
          KNIGHT.charAt(0),
          canvas.graphics().shades()
              ? Shades.marked(Brackets.SELECTED, Style.PLAIN)
              : Mark.SELECTED.style());
    }
  }

  @Override
  int textWidth() {
    return digits;
  }

  @Override
  String textOf(int cell, Window window, Graphics graphics) {
    if (!board.has(cell)) {
      return compact ? MISSING : "";
    }
    int number = numberOf(cell);
    if (number > 0) {
      return Integer.toString(number);
    }
    if (position.closesOn(cell)) {
      return CLOSES;
    }
    return graphics.shades() ? "" : board.colour(cell) == 0 ? "." : ":";
  }

  @Override
  Style styleOf(int square) {
    int number = numberOf(square);
    if (number == 0) {
      return position.closesOn(square) ? Style.WARNING : Style.MUTED;
    }
    Style style = ageInTrail(square) > 0 ? Style.ACCENT.strong() : Style.PLAIN;
    return number == 1 ? style.strong().underline() : style;
  }

  @Override
  Style shadeOf(int square, Window window) {
    int number = numberOf(square);
    int age = ageInTrail(square);
    Style style = age > 0 ? Shades.trail(age) : Shades.square(board.colour(square));
    if (number == 1) {
      return style.strong().underline();
    }
    boolean isGiven =
        number == 0 ? position.closesOn(square) : position.goal().numberOn(square) > 0;
    return isGiven && age == 0 ? Shades.given(style) : style;
  }
}
