package runut.games.peg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import runut.game.Alphabet;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Option;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Sheet;

/** Starting positions: the English board with one hole vacated, or a text picture. */
final class PegSetups implements Setups<Position> {
  @Override
  public List<Option> options() {
    List<String> holes = Board.english().cells().stream().map(Cell::toString).toList();
    return List.of(
        Option.of("vacate", "HOLE", "The hole that starts empty (default: d4)").suggesting(holes),
        Option.of("finish", "HOLE", "Where the last peg must stand (default: anywhere)")
            .suggesting(holes)
            .keepingBoard());
  }

  @Override
  public Position start(Options options, @Nullable Sheet sheet) {
    Board board =
        sheet == null ? Board.english() : new Board(cells(sheet, cell -> !cell.isEmpty()));
    long pegs =
        sheet == null
            ? board.allHoles() ^ 1L << board.holeNamed(options.text("vacate").orElse("d4"))
            : cells(sheet, cell -> cell.equals("X") || cell.equals("●")).stream()
                .mapToLong(cell -> 1L << board.holeAt(cell))
                .sum();
    if (pegs == 0) {
      throw new BadInput("the board has no pegs");
    }
    return new Position(
        board,
        pegs,
        options.text("finish").map(name -> 1L << board.holeNamed(name)).orElse(board.allHoles()));
  }

  private static List<Cell> cells(Sheet sheet, Predicate<String> wanted) {
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < sheet.rows().size(); row++) {
      for (int column = 0; column < sheet.width(); column++) {
        if (wanted.test(sheet.rows().get(row).at(column))) {
          cells.add(new Cell(column, row));
        }
      }
    }
    return cells;
  }

  @Override
  public Options optionsOf(Position position) {
    return position
        .finish()
        .map(cell -> Options.of("finish", cell.toString()))
        .orElse(Options.NONE);
  }

  @Override
  public List<String> rows(Position position) {
    return position.rows();
  }

  @Override
  public Optional<Alphabet> alphabet() {
    return Optional.of(new Alphabet(Alphabet.Kind.SHAPED, "XO●○"));
  }

  @Override
  public String summary(Position position) {
    return (position.board().cells().equals(Board.english().cells()) ? "English" : "Custom")
        + ", finish "
        + position.finish().map(cell -> "on " + cell).orElse("anywhere");
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        new Preset("English", "33 holes; the last peg may stand anywhere.", Options.NONE),
        new Preset(
            "English, to the centre",
            "The classic: the last peg must stand on d4.",
            Options.of("finish", "d4")));
  }
}
