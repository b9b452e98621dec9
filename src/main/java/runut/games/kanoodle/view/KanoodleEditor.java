package runut.games.kanoodle.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Direction;
import runut.game.Editor;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Text;
import runut.game.drawing.Brackets;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Kit;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.PieceSet;
import runut.games.kanoodle.rules.Point;
import runut.games.kanoodle.rules.Position;

/**
 * Lets a player copy a position from the toy by typing its letters, row by row, and give a flat
 * board any outline. All the pieces that are entered become fixed.
 */
final class KanoodleEditor implements Editor<Position> {
  /**
   * The lower-case letters that have no other use, and so can answer with a reminder to type
   * capitals.
   */
  private static final String SMALL_LETTERS = "abcdefgi";

  /**
   * A draft for each board, so that switching between boards loses nothing. The draft that is shown
   * comes first.
   */
  private final Deque<Draft> drafts = new ArrayDeque<>();

  private Cursor cursor;

  KanoodleEditor(Position position) {
    drafts.add(new Draft(position));
    PieceSet pieces = position.kit().pieces;
    List<NamedBoard> boards = new ArrayList<>(pieces.boards());
    Collections.rotate(boards, -1 - boards.indexOf(position.board().named()));
    boards.remove(position.board().named());
    for (NamedBoard board : boards) {
      drafts.add(new Draft(Position.empty(new Kit(board.board(), pieces))));
    }
    cursor = cursorAtStart();
  }

  private Draft draft() {
    return drafts.getFirst();
  }

  private Cursor cursorAtStart() {
    Cursor start = new Cursor(draft().frame());
    Arrays.stream(draft().frame().readingOrder())
        .filter(place -> draft().at(place) != Board.NO_CELL)
        .findFirst()
        .ifPresent(start::goTo);
    return start;
  }

  @Override
  public Picture picture() {
    Draft draft = draft();
    BoardPicture picture = new BoardPicture(draft.frame());
    picture.lay(
        draft.placesOf(Board.NO_CELL),
        draft.frame().named() == NamedBoard.SQUARE ? Tile.BLOCKER : Tile.CUT);
    NamedBoard calendar = draft.calendar();
    for (int place = 0; calendar != null && place < draft.frame().size(); place++) {
      String label = calendar.label(draft.frame().name(place));
      if (!label.isEmpty()) {
        picture.lay(CellSet.of(place), Tile.ofCalendar(label, draft.at(place) == Board.NO_CELL));
      }
    }
    for (Piece piece : draft.pieces.all()) {
      CellSet cells = draft.placesOf(piece.letter());
      picture.lay(
          cells, Tile.of(piece, draft.isWhole(piece) ? Brackets.NONE : Brackets.UNFINISHED));
    }
    picture.cursor(cursor.cell());
    picture.onClick(cursor::goTo);
    return picture;
  }

  @Override
  public void moveCursor(Direction direction) {
    cursor.move(direction);
  }

  @Override
  public List<Action> actions() {
    boolean layered = draft().frame().layers() > 1;
    String fixedOutline = "the pyramid's outline is fixed";
    List<String> letters = new ArrayList<>(Piece.letters(draft().pieces.all()));
    String shown =
        letters.get(0) + (letters.size() > 1 ? "-" + letters.get(letters.size() - 1) : "");
    boolean hasPieceX = letters.contains("X");
    letters.replaceAll(letter -> letter.equals("Q") ? "q" : letter);
    SMALL_LETTERS.chars().forEach(letter -> letters.add(Character.toString(letter)));
    return List.of(
        Action.byKey(
            String.join(" ", letters),
            shown,
            "write",
            letters.contains("q") ? "Write it; q writes Q" : "Write the letter",
            this::typeLetter),
        Action.of("Space . 0", "empty", "Empty the cell", () -> type(Board.EMPTY)),
        Action.of("Backspace", "", "Empty the last cell", this::backspace),
        Action.of("x Delete", "remove", "Remove this piece", this::remove),
        Action.of(hasPieceX ? "z" : "X", "clear", "Empty the board", this::clear),
        Action.of("#", "cut", "Cut the cell out", () -> type(Board.NO_CELL))
            .refusedIf(layered, fixedOutline),
        Action.byKey("] [ } {", "[ ] { }", "size", "Columns, or rows", this::resize)
            .refusedIf(layered, fixedOutline),
        Action.of("n", "board", "Go to the next board", this::nextBoard)
            .refusedIf(drafts.size() == 1, "these pieces have no other board"));
  }

  private void typeLetter(String key) {
    if (SMALL_LETTERS.contains(key)) {
      throw new BadInput("type the letters in capitals, as h, j, k and l move the cursor");
    }
    type(Character.toUpperCase(key.charAt(0)));
  }

  private void type(char mark) {
    draft().write(cursor.cell(), mark);
    step(1);
  }

  private void backspace() {
    step(-1);
    draft().write(cursor.cell(), Board.EMPTY);
  }

  /**
   * Moves the cursor in reading order, passing over places that have no cell. It wraps around
   * between the last cell and the first.
   */
  private void step(int by) {
    List<Integer> order =
        Arrays.stream(draft().frame().readingOrder())
            .filter(place -> place == cursor.cell() || draft().at(place) != Board.NO_CELL)
            .boxed()
            .toList();
    cursor.goTo(order.get(Math.floorMod(order.indexOf(cursor.cell()) + by, order.size())));
  }

  private void remove() {
    char mark = draft().at(cursor.cell());
    if (!Character.isLetter(mark)) {
      throw new BadInput("there is no piece on " + draft().frame().written(cursor.cell()));
    }
    draft().erase(mark);
  }

  private void clear() {
    draft().pieces.all().forEach(piece -> draft().erase(piece.letter()));
    cursor = cursorAtStart();
  }

  private void resize(String key) {
    Point point = cursor.point();
    switch (key) {
      case "]" -> draft().resize(1, 0);
      case "[" -> draft().resize(-1, 0);
      case "}" -> draft().resize(0, 1);
      default -> draft().resize(0, -1);
    }
    cursor = new Cursor(draft().frame());
    cursor.goNear(draft().frame().cells(), point);
  }

  private void nextBoard() {
    drafts.addLast(drafts.removeFirst());
    cursor = cursorAtStart();
  }

  @Override
  public List<Panel> panels() {
    List<Piece> missing =
        draft().pieces.all().stream().filter(piece -> !draft().isWhole(piece)).toList();
    int cells = draft().frame().size() - draft().placesOf(Board.NO_CELL).size();
    return new Tray(
            draft().pieces.all(),
            missing,
            null,
            piece -> missing.contains(piece) ? Text.count(piece.size(), "cell") : "entered",
            piece -> type(piece.letter()))
        .panels(
            "Still to enter", draft().placesOf(Board.EMPTY).size() + "/" + cells + " free", false);
  }

  @Override
  public String prompt() {
    return draft().calendar() != null
        ? "Type each cell's letter in capitals, and # on the cells of the date."
        : "Type each cell's letter in capitals; ?A? is not yet a whole piece.";
  }

  @Override
  public Position result() {
    return draft().position();
  }
}
