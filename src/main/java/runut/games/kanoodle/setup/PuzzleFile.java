package runut.games.kanoodle.setup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import runut.game.BadInput;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.PieceSet;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Sketch;

/**
 * Reads a puzzle that has pieces of its own, in the form that an algorithms course at Institut
 * Teknologi Bandung uses:
 *
 * <pre>
 * 3 4 3    the rows, the columns and the number of pieces
 * CUSTOM   or, with no mask, DEFAULT for a rectangle or PYRAMID for a pyramid on it
 * XXX.     the mask, with X for a cell
 * XXXX
 * XXXX
 * AA       the pieces, each drawn in its own letter
 *  AA
 * BBB
 * CCC
 * C
 * </pre>
 */
final class PuzzleFile {
  private static final List<String> KINDS = List.of("DEFAULT", "CUSTOM", "PYRAMID");
  private static final int MAX_PIECES = 26;

  /**
   * The number of lines at the start that are searched for the kind of board, which allows for a
   * title.
   */
  private static final int HEAD_LINES = 12;

  /** A line that is not blank, in capitals and without trailing spaces. */
  private record Line(int number, String text) {
    BadInput fault(String message) {
      return new BadInput(message).at("line " + number);
    }

    /** Applies {@code reading} to the line, and adds the line's number to any refusal. */
    <T> T read(Supplier<T> reading) {
      try {
        return reading.get();
      } catch (BadInput refusal) {
        throw refusal.at("line " + number);
      }
    }
  }

  private final Line header;
  private final Line kind;
  private final Deque<Line> rest;
  private final List<String> notes = new ArrayList<>();

  private PuzzleFile(List<Line> lines) {
    header = lines.get(0);
    kind = lines.get(1);
    rest = new ArrayDeque<>(lines.subList(2, lines.size()));
  }

  /**
   * Returns the file if the text has its form: a line of numbers, and then the kind of board. If
   * pieces are drawn below, one of these two lines will do, so that a slip in the other is named.
   */
  static Optional<PuzzleFile> in(List<String> text) {
    List<Line> head = linesOf(text).limit(HEAD_LINES).toList();
    for (int at = 0; at + 1 < head.size(); at++) {
      String first = head.get(at).text.strip();
      String second = head.get(at + 1).text.strip();
      boolean isWhole = KINDS.contains(second) && first.matches("-?\\d[-\\d\\s,;.X]*");
      boolean isHalf =
          first.matches("(\\d+[\\s,;X]+){2}\\d.*|DEFAULT|CUSTOM|PYRAMID")
              || second.matches("DEFAULT|CUSTOM|PYRAMID");
      if (isWhole || (isHalf && arePieces(linesOf(text).skip(at + 2L).toList()))) {
        return Optional.of(new PuzzleFile(linesOf(text).skip(at).toList()));
      }
    }
    return Optional.empty();
  }

  /** Whether each line is a row of a mask or is drawn in one letter, which is not always X or O. */
  private static boolean arePieces(List<Line> lines) {
    List<String> drawn =
        lines.stream()
            .map(line -> line.text.replace(" ", ""))
            .filter(row -> !row.matches("[XO.]*"))
            .toList();
    return !drawn.isEmpty() && drawn.stream().allMatch(row -> row.matches("([A-Z])\\1*+"));
  }

  /** Returns the lines that are neither blank, nor comments, nor the fences of a block of code. */
  private static Stream<Line> linesOf(List<String> text) {
    return IntStream.range(0, text.size())
        .mapToObj(
            at ->
                new Line(
                    at + 1,
                    text.get(at).replace('\u00A0', ' ').stripTrailing().toUpperCase(Locale.ROOT)))
        .filter(line -> !line.text.isEmpty())
        .filter(line -> !line.text.matches("(?s)\\s*+(```|//|#\\s++[A-WYZ]).*"));
  }

  /** Returns the empty board with the file's pieces. */
  Reading<Position> read(boolean mayFlip) {
    List<String> numbers = Text.words(header.text.replaceAll("[,;X]", " "));
    if (numbers.size() != 3) {
      throw header.fault(
          "three numbers belong here, for the rows, the columns and the pieces, not "
              + Text.quote(header.text.strip()));
    }
    int rows = number("the number of rows", numbers.get(0), Board.MAX_CELLS);
    int columns = number("the number of columns", numbers.get(1), Board.MAX_CELLS);
    int count = number("the number of pieces", numbers.get(2), MAX_PIECES);
    List<String> drawing =
        switch (kind.text.strip()) {
          case "DEFAULT" -> Board.rectangle(rows, columns);
          case "CUSTOM" -> mask(rows, columns);
          case "PYRAMID" -> Board.pyramid(rows, columns);
          default ->
              throw kind.fault(
                  "DEFAULT, CUSTOM or PYRAMID belongs here, not " + Text.quote(kind.text.strip()));
        };
    PieceSet pieces = pieces(count).toSet(mayFlip);
    return new Reading<>(header.read(() -> Sketch.of(pieces, drawing).blank()), notes);
  }

  private int number(String what, String typed, int max) {
    return header.read(() -> (int) Text.number(what, typed, 1, max));
  }

  private String says(int number, String noun) {
    return "line " + header.number + " says " + Text.count(number, noun);
  }

  private List<String> mask(int rows, int columns) {
    List<String> drawing = new ArrayList<>();
    while (drawing.size() < rows) {
      Line line = rest.poll();
      if (line == null) {
        throw header.fault(
            "the mask should have "
                + Text.count(rows, "row")
                + ", but the file ends after "
                + drawing.size());
      }
      String row = "row " + (drawing.size() + 1) + " of the mask has ";
      String marks = String.join("", Text.words(line.text));
      String strange = marks.replace("X", "").replace(".", "");
      if (!strange.isEmpty()) {
        String legend = "; its " + Text.count(rows, "row") + " hold X for a cell and . for none";
        throw line.fault(row + Text.quote(Character.toString(strange.codePointAt(0))) + legend);
      }
      if (marks.length() != columns) {
        throw line.fault(
            row + Text.count(marks.length(), "mark") + ", but " + says(columns, "column"));
      }
      drawing.add(marks.replace('X', Board.EMPTY).replace('.', Board.NO_CELL));
    }
    return drawing;
  }

  /**
   * Reads the rest of the file. A piece ends where the letter changes. If there are then {@code
   * count} pieces, one that repeats an earlier letter is given a free letter.
   */
  private PieceDrawings pieces(int count) {
    List<Line> drawings = new ArrayList<>();
    StringBuilder letters = new StringBuilder();
    while (!rest.isEmpty()) {
      Line first = rest.getFirst();
      char letter = letterOf(first);
      List<String> rows = new ArrayList<>();
      while (!rest.isEmpty() && letterOf(rest.getFirst()) == letter) {
        rows.add(rest.removeFirst().text.replace(' ', '.'));
      }
      drawings.add(new Line(first.number, String.join("/", rows)));
      letters.append(letter);
    }
    PieceDrawings pieces = new PieceDrawings();
    for (int at = 0; at < drawings.size(); at++) {
      Line drawing = drawings.get(at);
      char drawn = letters.charAt(at);
      if (drawings.size() == count && letters.indexOf("" + drawn) < at) {
        char free = 'A';
        while (letters.indexOf("" + free) >= 0) {
          free++;
        }
        letters.setCharAt(at, free);
        notes.add("took the " + drawn + " on line " + drawing.number + " for a new piece, " + free);
      }
      char letter = letters.charAt(at);
      drawing.read(() -> pieces.add(drawing.text.replace(drawn, letter)));
      if (at == count) {
        throw drawing.fault("piece " + letter + " is one too many: " + says(count, "piece"));
      }
    }
    if (drawings.size() < count) {
      throw header.fault(
          "this line says "
              + Text.count(count, "piece")
              + ", but the file draws "
              + drawings.size());
    }
    return pieces;
  }

  private static char letterOf(Line line) {
    if (line.text.contains("\t")) {
      throw line.fault("a tab leaves it open where the cells are; draw the piece with spaces");
    }
    return line.read(() -> PieceDrawings.letterOf(line.text.replace(" ", "").replace(".", "")));
  }
}
