package runut.games.kanoodle.setup;

import static java.util.Objects.requireNonNull;

import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Sheet;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Dates;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.PieceSet;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Sketch;
import runut.games.kanoodle.rules.Toy;

/** Makes the position that a text board shows, and says what it had to assume. */
final class TextBoard {
  private TextBoard() {}

  static Reading<Position> read(Sheet sheet, ToyChoice choice) {
    List<Reading<Position>> readings = new ArrayList<>();
    List<BadInput> refusals = new ArrayList<>();
    for (Reading<List<String>> rows : new BoardReader(sheet, choice).readings()) {
      try {
        readings.add(position(rows.value(), choice).assuming(rows.assumptions()));
      } catch (BadInput refusal) {
        refusals.add(refusal);
      }
    }
    if (readings.isEmpty()) {
      throw refusals.get(0);
    }
    if (readings.size() > 1 && !readings.get(0).value().fixed().isEmpty()) {
      List<String> boards =
          readings.stream().map(reading -> "the " + reading.value().board().noun()).toList();
      throw new BadInput(
          "these cells could be " + Text.list(boards, "or") + "; say which with --board");
    }
    return readings.get(0);
  }

  private static Reading<Position> position(List<String> rows, ToyChoice choice) {
    Sketch sketch = Sketch.of(choice.pieces(), rows);
    Reading<Position> read;
    try {
      read = OtherLetters.read(sketch);
    } catch (BadInput refusal) {
      boolean isOwn = sketch.blank().board().named() == null;
      boolean hasCrosses =
          sketch.letters().containsKey('X') && !OtherLetters.byShapes(sketch).containsKey('X');
      throw new BadInput(
          refusal.getMessage()
              + otherToy(rows, choice)
              + (isOwn ? choice.usualSize() : "")
              + (hasCrosses ? "; write # where there is no cell" : ""));
    }
    Position position = read.value();
    NamedBoard named = position.board().named();
    if (named == NamedBoard.SQUARE) {
      return new Reading<>(onSquare(position, choice.roll()), read.assumptions());
    }
    if (choice.roll() != null) {
      throw new BadInput("this is not the Genius Square, whole or with the blockers of a throw");
    }
    if (position.board().isCalendar()) {
      return onCalendar(position, choice).assuming(read.assumptions());
    }
    if ((choice.board() != null && choice.board().isCalendar())
        || choice.date() != null
        || choice.isWholeYear()) {
      throw new BadInput("this is not the calendar, whole or without the cells of one date");
    }
    String own =
        "took it as a board of its own, with "
            + Text.count(position.board().size(), "cell")
            + (position.board().grid.isHexagonal()
                ? " and its even rows half a cell to the right"
                : "");
    return named != null || choice.isCustom()
        ? read
        : read.assuming(List.of(own + choice.usualSize()));
  }

  /** Returns a clause that names another toy, if the text has several pieces that all suit it. */
  private static String otherToy(List<String> rows, ToyChoice choice) {
    List<String> outline = rows.stream().map(row -> row.replaceAll("[A-Z]", "0")).toList();
    for (Toy toy : Toy.values()) {
      if (toy != choice.pieces().toy()
          && (!rows.contains("")
              || toy.boards.stream().anyMatch(board -> board.board().drawing().equals(outline)))) {
        Sketch sketch = Sketch.of(PieceSet.of(toy, true), rows);
        if (sketch.letters().size() > 2
            && OtherLetters.byShapes(sketch).size() == sketch.letters().size()) {
          return "; all the shapes suit --pieces " + Text.word(toy);
        }
      }
    }
    return "";
  }

  /** Decides the blockers: those of the text, or else those of {@code roll}. */
  private static Position onSquare(Position read, @Nullable CellSet roll) {
    if (roll == null && read.blockers().isEmpty()) {
      throw new BadInput("the square has no blockers: mark them with #, or give --roll");
    }
    if (roll != null
        && !roll.equals(read.blockers())
        && !(read.blockers().isEmpty() && read.on(roll).isEmpty())) {
      throw new BadInput("the board has other blockers than --roll, or a piece on one of them");
    }
    return roll == null ? read : read.blocking(roll);
  }

  /**
   * Decides the calendar's date. A text can show a date by marking its cells as missing, or by
   * leaving only those uncovered. Otherwise the date comes from the options, or else is today's.
   */
  private static Reading<Position> onCalendar(Position read, ToyChoice choice) {
    if (choice.isWholeYear()) {
      return Reading.of(Position.empty(read.kit()).fixing(read.fixed()));
    }
    TemporalAccessor shown =
        read.date() != null
            ? read.date()
            : Dates.shownBy(read.emptyCells(), read.board()).orElse(null);
    if (shown != null
        && choice.date() != null
        && !Dates.spelled(shown).equals(Dates.spelled(choice.date()))) {
      throw new BadInput(
          "the board shows "
              + Dates.spelled(shown)
              + ", but --date says "
              + Dates.spelled(choice.date()));
    }
    Position dated =
        shown != null && choice.date() == null ? read.showing(shown) : choice.dated(read);
    String date = Dates.spelled(requireNonNull(dated.date()));
    List<Placement> covering = dated.on(dated.dateCells());
    if (!covering.isEmpty()) {
      throw new BadInput(
          "piece "
              + covering.get(0).piece
              + " covers part of the date, "
              + date
              + "; name another with --date");
    }
    return shown != null || choice.date() != null
        ? Reading.of(dated)
        : Reading.of(dated, "took the date as today, " + date);
  }
}
