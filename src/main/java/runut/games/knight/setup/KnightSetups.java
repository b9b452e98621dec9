package runut.games.knight.setup;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import runut.game.Alphabet;
import runut.game.BadInput;
import runut.game.Option;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Sheet;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Notation;
import runut.games.knight.rules.NumberedBoard;
import runut.games.knight.rules.Position;

/** Makes starting positions, from a size, a named board or a text board. */
public final class KnightSetups implements Setups<Position> {
  private static final String USUAL_SIZE = "8x8";

  @Override
  public List<Option> options() {
    return List.of(
        Option.of(
                "size",
                "ROWSxCOLUMNS",
                "The board, up to 2000 squares a side (default: 8x8). One number gives a square")
            .suggesting(List.of("3x8", "5x5", "5x6", "6x6", "8x8", "12x12", "50x50", "200x200")),
        Option.of(
                "board",
                "NAME",
                "A shaped board or a puzzle: "
                    + Text.list(Text.wordsOf(NamedBoard.values()), "or")
                    + ", which is 6x6 with clues and one solution")
            .suggesting(Text.wordsOf(NamedBoard.values())),
        Option.of(
                "start",
                "SQUARE",
                "The first square: c2, or (row,column) from 0. Without it, solve picks one that"
                    + " works, and --all and count take every start")
            .suggesting(List.of("a1", "b1", "c3", "d4")),
        Option.of("end", "SQUARE", "The last square (default: any)")
            .suggesting(List.of("b1", "h1"))
            .keepingBoard(),
        Option.flag("closed", "The tour must end a knight's move from its start").keepingBoard());
  }

  @Override
  public Position start(Options options, @Nullable Sheet sheet) {
    if (sheet != null) {
      return read(options, sheet).value();
    }
    Optional<NamedBoard> named = options.constant("board", NamedBoard.values());
    if (named.isPresent()) {
      return readSheet(options, named.get().sheet()).value();
    }
    return finish(new NumberedBoard(boardOf(options)), options);
  }

  @Override
  public Reading<Position> read(Options options, Sheet sheet) {
    if (options.has("board")) {
      throw new BadInput("--board names a board, but the file has one of its own");
    }
    return readSheet(options, sheet);
  }

  private static Reading<Position> readSheet(Options options, Sheet sheet) {
    Reading<NumberedBoard> reading =
        new BoardReader(sheet).read(options.has("size") ? boardOf(options) : null);
    return new Reading<>(finish(reading.value(), options), reading.assumptions());
  }

  /** Adds what the options say of the tour to a board's own numbers. */
  private static Position finish(NumberedBoard numbers, Options options) {
    withSquare(options, "start", numbers.board(), numbers::startOn);
    withSquare(options, "end", numbers.board(), numbers::endOn);
    return numbers.position(options.flag("closed"));
  }

  private static void withSquare(Options options, String name, Board board, IntConsumer use) {
    try {
      if (options.has(name)) {
        use.accept(Notation.square(board, options.text(name).orElseThrow()));
      }
    } catch (BadInput refusal) {
      throw refusal.at("--" + name);
    }
  }

  /**
   * Says whether a text cannot be two boards, one below the other. Two tours would repeat their
   * numbers, but two shapes without numbers could be mistaken for one.
   */
  @Override
  public boolean isPlainlyOneBoard(Position start) {
    return start.length() > 0;
  }

  private static Board boardOf(Options options) {
    return Notation.size(options.text("size").orElse(USUAL_SIZE));
  }

  @Override
  public Options optionsOf(Position position) {
    Options options = Options.of("size", position.board().size());
    if (position.length() == 1) {
      options = options.with("start", position.board().name(position.knight()));
    }
    if (position.goal().end() != Board.NONE) {
      options = options.with("end", position.board().name(position.goal().end()));
    }
    return position.mustClose() ? options.with("closed", "true") : options;
  }

  @Override
  public List<String> rows(Position position) {
    return position.length() < 2 && position.board().isRectangle() && !position.hasClues()
        ? List.of()
        : BoardReader.write(position);
  }

  @Override
  public int oldestFormat(Position start) {
    return start.goal().isPlain() ? 1 : 2;
  }

  @Override
  public long movesNeeded(Options options) {
    return boardOf(options).squares - (options.has("start") ? 1L : 0L);
  }

  @Override
  public Optional<Alphabet> alphabet() {
    return Optional.of(
        new Alphabet(Alphabet.Kind.WORDS, "0123456789", BoardReader.MISSING + BoardReader.CROSS));
  }

  /** A board has numbers that mostly differ, or else a single 0 or missing squares. */
  @Override
  public boolean looksLikeBoard(List<String> cells) {
    List<String> numbers = cells.stream().filter(cell -> Notation.wholeNumber(cell) > 0).toList();
    long strange = cells.stream().filter(cell -> !cell.matches("[-#X._·\\d]+")).count();
    int crosses = Collections.frequency(cells, BoardReader.CROSS);
    if (numbers.isEmpty()) {
      boolean isShape = cells.contains("#") || cells.contains("-1");
      return strange + crosses == 0 && (isShape || Collections.frequency(cells, "0") == 1);
    }
    boolean mostlyDiffer = 2 * Set.copyOf(numbers).size() > numbers.size();
    return mostlyDiffer && strange <= numbers.size() && 2 * crosses < cells.size();
  }

  @Override
  public String adviceOnMarks() {
    return "write # where there is no square, and // before a comment";
  }

  @Override
  public String summary(Position position) {
    Board board = position.board();
    int end = position.goal().end();
    int clues = position.goal().cluesAfter(0);
    return board
        + (position.mustClose() ? ", closed tour" : ", any tour")
        + (position.length() == 0 ? "" : " from " + board.name(position.squareOf(1)))
        + (end == Board.NONE ? "" : " to " + board.name(end))
        + (clues == 0 ? "" : ", " + Text.count(clues, "clue"));
  }

  @Override
  public List<Preset> presets() {
    return Presets.all();
  }
}
