package runut.games.kanoodle.rules;

import java.util.ArrayList;
import java.util.List;
import runut.game.Cell;

/** The boards of the built-in toys, each drawn as {@link Board#drawing} describes. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum NamedBoard {
  RECTANGLE("rectangle", Board.rectangle(5, 11)),
  TRIANGLE("triangle", rows("0/00/000/0000/00000/000000/0000000/00000000/000000000/0000000000")),
  PYRAMID("pyramid", Board.pyramid(5, 5)),
  DIAGONAL(
      "diagonal",
      List.of(
          "#0000####",
          "00000####",
          "0000000##",
          "0000000##",
          "000000000",
          "##0000000",
          "##0000000",
          "####00000",
          "####0000#")),
  SIX_BY_TEN("6x10", Board.rectangle(6, 10)),
  FIVE_BY_TWELVE("5x12", Board.rectangle(5, 12)),
  FOUR_BY_FIFTEEN("4x15", Board.rectangle(4, 15)),
  THREE_BY_TWENTY("3x20", Board.rectangle(3, 20)),
  EIGHT_BY_EIGHT(
      "8x8", rows("00000000/00000000/00000000/000##000/000##000/00000000/00000000/00000000")),
  CALENDAR("calendar", rows("000000#/000000#/0000000/0000000/0000000/0000000/000####")),
  WEEKDAYS("weekdays", rows("000000#/000000#/0000000/0000000/0000000/0000000/0000000/####000")),
  SQUARE("square", Board.rectangle(6, 6)),
  FIVE_BY_THREE("5x3", Board.rectangle(5, 3)),
  FIVE_BY_FOUR("5x4", Board.rectangle(5, 4)),
  FIVE_BY_FIVE("5x5", Board.rectangle(5, 5)),
  FIVE_BY_SIX("5x6", Board.rectangle(5, 6)),
  FIVE_BY_SEVEN("5x7", Board.rectangle(5, 7)),
  FIVE_BY_EIGHT("5x8", Board.rectangle(5, 8)),
  FIVE_BY_NINE("5x9", Board.rectangle(5, 9)),
  FIVE_BY_TEN("5x10", Board.rectangle(5, 10)),
  FIVE_BY_ELEVEN("5x11", Board.rectangle(5, 11)),
  EXTREME(
      "flat",
      Grid.HEXAGONAL,
      rows("#00000000000/00000000000/000000000000/00000000000/#00000000000")),
  EXTREME_PYRAMID("pyramid", Grid.HEXAGONAL, tetrahedron(6)),
  GENIUS("flat", Grid.HEXAGONAL, rows("#0000/00000/000000/00000/000000/00000/#0000")),
  GENIUS_PYRAMID("pyramid", Grid.HEXAGONAL, tetrahedron(5)),
  METEOR("flat", Grid.HEXAGONAL, Board.rectangle(10, 5));

  /** The board's value of {@code --board}. */
  public final String word;

  /** The grid of a layer. */
  final Grid flat;

  private final List<String> drawing;

  NamedBoard(String word, List<String> drawing) {
    this(word, Grid.SQUARE, drawing);
  }

  NamedBoard(String word, Grid flat, List<String> drawing) {
    this.word = word;
    this.flat = flat;
    this.drawing = drawing;
  }

  private static List<String> rows(String drawing) {
    return List.of(drawing.split("/"));
  }

  private static List<String> tetrahedron(int side) {
    List<String> drawing = new ArrayList<>();
    for (int rows = side; rows > 0; rows--) {
      for (int row = 1; row <= rows; row++) {
        drawing.add(String.valueOf(Board.EMPTY).repeat(row));
      }
      drawing.add("");
    }
    return drawing.subList(0, drawing.size() - 1);
  }

  public Board board() {
    return new Board(this, flat, drawing);
  }

  public boolean isCalendar() {
    return this == CALENDAR || this == WEEKDAYS;
  }

  /** Returns what is written at a place of this board, which is "" on all but the calendars. */
  public String label(Cell place) {
    return isCalendar() ? Dates.label(place, this == WEEKDAYS) : "";
  }

  /** Returns what a sentence calls the board. */
  String noun() {
    if (isCalendar()) {
      return "calendar";
    }
    return this == DIAGONAL || word.equals("flat") || Character.isDigit(word.charAt(0))
        ? word + " board"
        : word;
  }
}
