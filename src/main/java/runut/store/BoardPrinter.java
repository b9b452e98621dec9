package runut.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import runut.game.Alphabet;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Game;
import runut.game.History;
import runut.game.Setups;
import runut.game.Sheet;
import runut.game.Size;
import runut.game.Text;
import runut.search.Internal;
import runut.store.text.BoardText;

/** Writes a game as a text board that reads back as the same position. */
public final class BoardPrinter {
  private static final Size ROOM = new Size(76, 19);

  private BoardPrinter() {}

  /**
   * Prints the current position, below a header with its options and a comment that gives the state
   * of the game.
   */
  public static <P> List<String> print(History<P> history) {
    Game<P> game = history.game();
    Setups<P> setups = game.setups();
    P position = history.position();
    Optional<Alphabet> alphabet = setups.alphabet();
    StringBuilder header = new StringBuilder(GameFile.HEADER + game.name());
    setups
        .optionsOf(alphabet.isPresent() ? position : history.start())
        .values()
        .forEach(
            (name, value) ->
                header.append(" --" + name + (value.equals("true") ? "" : " " + value)));
    if (alphabet.isEmpty() && history.canUndo()) {
      header.append(" --moves ").append(String.join(" ", history.moves()));
    }
    List<String> lines = new ArrayList<>(List.of(header.toString()));
    lines.add(
        "# "
            + setups.summary(position)
            + ". "
            + (history.canUndo() ? Text.count(history.length(), "move") + " made. " : "")
            + game.rules().status(position).text());
    if (alphabet.isEmpty()) {
      game.newView()
          .still(position, null)
          .lines(ROOM)
          .forEach(line -> lines.add(("# " + line).strip()));
    } else {
      lines.addAll(printedRows(setups, position));
    }
    return lines;
  }

  /** Whether a text ends in the rows that {@link #print} gives for {@code position}. */
  static <P> boolean isPrintOf(Game<P> game, P position, String text) {
    List<String> rows = printedRows(game.setups(), position);
    return text.stripTrailing()
        .endsWith(game.rules().status(position).text() + "\n" + String.join("\n", rows));
  }

  private static <P> List<String> printedRows(Setups<P> setups, P position) {
    List<String> rows = setups.rows(position);
    Alphabet alphabet = setups.alphabet().orElseThrow();
    List<Integer> indents = setups.indents(position);
    if (rows.isEmpty()) {
      return rows;
    }
    if (!alphabet.isPacked()) {
      return labelledWords(rows.stream().map(Text::words).toList());
    }
    List<String> spaced = labelled(rows, indents);
    return !indents.isEmpty()
            || readsAs(() -> BoardText.find(String.join("\n", spaced), alphabet), rows)
        ? spaced
        : labelled(rows, 1, ',');
  }

  private static List<String> labelledWords(List<List<String>> rows) {
    int width = rows.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(1);
    List<String> padded = new ArrayList<>();
    for (List<String> row : rows) {
      padded.add(row.stream().map(cell -> Text.padLeft(cell, width)).collect(Collectors.joining()));
    }
    return labelled(padded, width, ' ');
  }

  /**
   * Spaces out rows that have one character for each cell, and adds column letters and row numbers.
   */
  public static List<String> labelled(List<String> rows) {
    return labelled(rows, 1, ' ');
  }

  /** Labels rows, and moves them right by their {@link Setups#indents} if they have any. */
  @Internal
  public static List<String> labelled(List<String> rows, List<Integer> indents) {
    List<String> lines = labelled(rows);
    int headings = lines.size() - rows.size();
    int margin = headings * Integer.toString(rows.size()).length();
    for (int row = 0; row < indents.size(); row++) {
      StringBuilder line = new StringBuilder(lines.get(headings + row));
      lines.set(headings + row, line.insert(margin, " ".repeat(indents.get(row))).toString());
    }
    return lines;
  }

  /**
   * Spaces out and labels rows whose cells all have the same width. A board of several layers gets
   * no labels. A listing calls this millions of times, so it is written for speed.
   */
  private static List<String> labelled(List<String> rows, int width, char gap) {
    int columns = 1;
    for (String row : rows) {
      columns = Math.max(columns, row.length() / width);
    }
    boolean layered = rows.contains("");
    int margin = layered ? -1 : Integer.toString(rows.size()).length() + 1;
    int pitch = 1 + Math.max(width, Cell.columnName(columns - 1).length());
    char[] line = new char[margin + columns * pitch];
    List<String> lines = new ArrayList<>(rows.size() + 1);
    for (int number = layered ? 1 : 0; number <= rows.size(); number++) {
      Arrays.fill(line, ' ');
      for (int at = margin - 2, digits = number; at >= 0 && digits > 0; at--, digits /= 10) {
        line[at] = (char) ('0' + digits % 10);
      }
      String row = number == 0 ? "" : rows.get(number - 1);
      for (int column = 0; column < (number == 0 ? columns : row.length() / width); column++) {
        int end = margin + (column + 1) * pitch;
        if (end >= pitch) {
          line[end - pitch] = gap;
        }
        if (number == 0) {
          String name = Cell.columnName(column);
          name.getChars(0, name.length(), line, end - name.length());
        } else {
          for (int at = 0; at < width; at++) {
            line[end - width + at] = row.charAt(column * width + at);
          }
        }
      }
      lines.add(new String(line).stripTrailing());
    }
    return lines;
  }

  /**
   * Returns the rows to put in a save. The cells have no separator, unless gaps in the board would
   * then be misread as spacing, in which case they are separated by commas.
   */
  static <P> List<String> savedRows(Setups<P> setups, P position) {
    List<String> rows = setups.rows(position);
    Optional<Alphabet> alphabet = setups.alphabet().filter(Alphabet::isPacked);
    if (alphabet.isEmpty() || readsAs(() -> BoardText.listed(rows, alphabet.get()), rows)) {
      return rows;
    }
    return rows.stream().map(row -> row.isEmpty() ? row : String.join(",", row.split(""))).toList();
  }

  /**
   * Returns a position's board in the form that {@link Setups#start} takes, or null if the options
   * alone describe the position.
   */
  public static <P> @Nullable Sheet sheetOf(Setups<P> setups, P position) {
    List<String> rows = savedRows(setups, position);
    return rows.isEmpty()
        ? null
        : BoardText.listed(rows, setups.alphabet(setups.optionsOf(position)).orElseThrow())
            .sheet()
            .value();
  }

  private static boolean readsAs(Supplier<BoardText> reading, List<String> rows) {
    try {
      List<String> read = new ArrayList<>();
      for (Sheet.Row row : reading.get().sheet().value().rows()) {
        read.add(
            row.cells().stream()
                .map(cell -> cell.isEmpty() ? " " : cell)
                .collect(Collectors.joining())
                .stripTrailing());
      }
      return read.equals(
          rows.stream().filter(row -> !row.isEmpty()).map(String::stripTrailing).toList());
    } catch (BadInput refusal) {
      return false;
    }
  }
}
