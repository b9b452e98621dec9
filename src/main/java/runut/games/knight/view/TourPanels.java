package runut.games.knight.view;

import java.util.ArrayList;
import java.util.List;
import runut.game.Panel;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Brackets;
import runut.game.drawing.Legend;
import runut.game.drawing.Mark;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.games.knight.rules.Theorems;

/** The panels beside a game in play. */
final class TourPanels {
  private static final int MAX_BOARD_ROWS = 19;

  private TourPanels() {}

  /**
   * Returns the panels.
   *
   * @param other the tour drawn in the way that the main board does not show it
   */
  static List<Panel> of(Position position, int cursor, BoardPicture other) {
    Board board = position.board();
    List<Panel> panels = new ArrayList<>();
    panels.add(
        Panel.facts(
            "Tour",
            "Visited",
            Text.count(position.length()) + " / " + Text.count(board.squares),
            "Goal",
            goalOf(position),
            "Cursor",
            board.name(cursor) + " (" + board.row(cursor) + "," + board.column(cursor) + ")"));
    Theorems.against(position).ifPresent(reason -> panels.add(Panel.warning("Impossible", reason)));
    if (position.length() < board.squares) {
      panels.add(marks(position));
    }
    panels.add(secondBoard(other));
    return panels;
  }

  private static String goalOf(Position position) {
    int end = position.goal().end();
    if (position.hasClues()) {
      int clues = position.goal().cluesAfter(position.length());
      return (position.mustClose() ? "closed, " : "") + Text.count(clues, "clue") + " to meet";
    }
    if (end != Board.NONE) {
      return (position.mustClose() ? "closed: " : "") + "end on " + position.board().name(end);
    }
    return !position.mustClose()
        ? "open or closed"
        : position.length() == 0 ? "closed" : "closed: end on an " + BoardPicture.CLOSES;
  }

  /** Explains the marks that this game can show. */
  private static Panel marks(Position position) {
    List<Legend.Entry> entries =
        new ArrayList<>(
            List.of(
                entry(BoardPicture.CURSOR, " ", Legend.CURSOR),
                entry(Mark.HINT, " ", Legend.HINT),
                entry(Mark.SELECTED, " ", "knight"),
                entry(Mark.GOOD, " ", Legend.GOOD),
                entry(Mark.MOVE, " ", "legal move"),
                entry(Mark.BAD, " ", Legend.BAD)));
    if (position.goal().cluesAfter(0) > 0) {
      entries.add(entry(BoardPicture.CLUE, "n", "step n"));
    }
    if (position.goal().end() != Board.NONE) {
      entries.add(entry(BoardPicture.END, "n", "last step"));
    }
    return Legend.of(entries);
  }

  /** Explains the marks of the editor. */
  static Panel editorMarks() {
    return Legend.of(
        List.of(
            entry(BoardPicture.CURSOR, " ", Legend.CURSOR),
            entry(BoardPicture.CLUE, "n", "step n"),
            entry(BoardPicture.CURSOR, BoardPicture.MISSING, "no square"),
            entry(BoardPicture.END, "n", "last step")));
  }

  private static Legend.Entry entry(Mark mark, String symbol, String meaning) {
    Style shaded =
        mark.brackets() == Brackets.CURSOR
            ? Shades.CURSOR
            : Shades.marked(mark.brackets(), Shades.square(0));
    String sample = mark.brackets().around(symbol);
    return new Legend.Entry(
        canvas -> canvas.text(0, 0, sample, canvas.graphics().shades() ? shaded : mark.style()),
        meaning);
  }

  /** Returns the panel that draws the tour in the way that the main board does not. */
  static Panel secondBoard(BoardPicture picture) {
    picture.follow(picture.position.knight(), new Viewport());
    return new Panel(
            picture instanceof LinePicture ? "Line" : "Numbers",
            "",
            MAX_BOARD_ROWS,
            width -> picture.size(new Size(width, MAX_BOARD_ROWS)).height(),
            canvas -> canvas.centre(picture))
        .ifRoom();
  }
}
