package runut.games.peg.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.Alphabet;
import runut.game.BadInput;
import runut.game.Option;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Sheet;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Lattice;
import runut.games.peg.rules.NamedBoard;
import runut.games.peg.rules.Position;
import runut.games.peg.rules.SizedBoard;

/**
 * Makes starting positions. The board is named or drawn as text, and its pegs are as drawn, in a
 * pattern, or in every hole but one.
 */
public final class PegSetups implements Setups<Position> {
  private static final String ANYWHERE = "anywhere";

  @Override
  public List<Option> options() {
    Board english = NamedBoard.ENGLISH.board();
    List<String> holes = english.namesOf(english.allHoles());
    List<String> finishes = new ArrayList<>(holes);
    finishes.add(ANYWHERE);
    return List.of(
        Option.of("board", "BOARD", Text.list(Outline.words(), "or") + " (default: english)")
            .suggesting(Outline.words()),
        Option.of(
                "size",
                "N",
                "The side of a triangle, 4 to 10 (default: 5), or a square, 4 to 8 (6)")
            .suggesting(List.of("4", "5", "6", "7", "8", "9", "10")),
        Option.of(
                "pattern",
                "PATTERN",
                "Pegs on the English board: " + Text.list(Text.wordsOf(Figure.values()), "or"))
            .suggesting(Text.wordsOf(Figure.values())),
        Option.of("vacate", "HOLE", "The one hole that starts empty (default: one that can be won)")
            .suggesting(holes),
        Option.of(
                "finish",
                "HOLE",
                "Where the last peg must stand (default: anywhere). In the bar it applies to the"
                    + " game being played")
            .suggesting(finishes)
            .keepingBoard(),
        Option.of(
                "grid",
                "GRID",
                "Take a text board as it is drawn, on a square or a triangle grid. A triangle may"
                    + " fill any corner")
            .suggesting(Text.wordsOf(Lattice.values())),
        Option.of(
                "marks",
                "PE[N]",
                "A text board's marks for a peg, an empty hole and no hole, as in OX or 'o.#'; X.."
                    + " makes dotted corners no holes. Without it, o is a hole beside x, and a peg"
                    + " beside a dot")
            .suggesting(List.of("OX", "10", "102")));
  }

  @Override
  public Position start(Options options, @Nullable Sheet sheet) {
    if (sheet != null) {
      return read(options, sheet, false).value();
    }
    if (options.has("marks")) {
      throw new BadInput("--marks is for text boards; give one with --file");
    }
    Outline outline = Outline.askedBy(options, 0).orElseGet(() -> Outline.of(NamedBoard.ENGLISH));
    Board board = outline.board();
    long pegs = board.allHoles() ^ 1L << board.holeNamed(outline.goodStart());
    return withOptions(Position.start(board, pegs, board.allHoles()), options);
  }

  @Override
  public Reading<Position> read(Options options, Sheet sheet) {
    return read(options, sheet, true);
  }

  private static Reading<Position> read(Options options, Sheet sheet, boolean isForeign) {
    int rows = (int) sheet.rows().stream().filter(row -> !row.isBlank()).count();
    Reading<Position> drawn =
        new BoardReader(
                sheet,
                Outline.askedBy(options, rows).orElse(null),
                options.constant("grid", Lattice.values()).orElse(null),
                marks(options).orElse(null))
            .read(isForeign, isForeign && !options.has("vacate") && !options.has("pattern"));
    return new Reading<>(withOptions(drawn.value(), options), drawn.assumptions());
  }

  private static Optional<Marks> marks(Options options) {
    return Optional.ofNullable(options.values().get("marks")).map(Marks::parse);
  }

  /** Returns a position with the pegs and the finish that the options ask for. */
  private static Position withOptions(Position drawn, Options options) {
    Board board = drawn.board();
    if (options.constant("grid", Lattice.values()).orElse(board.lattice()) != board.lattice()) {
      throw new BadInput(
          "--grid is for text boards; this one has a " + Text.word(board.lattice()) + " grid");
    }
    boolean free = options.text("finish").orElse(ANYWHERE).equalsIgnoreCase(ANYWHERE);
    return Position.start(
        board, pegs(options, drawn), free ? board.allHoles() : hole(options, "finish", board));
  }

  /** Of the cells that are neither empty nor fillers, most have a known mark that is repeated. */
  @Override
  public boolean looksLikeBoard(List<String> cells) {
    List<String> filled = cells.stream().filter(Convention::mayBePeg).toList();
    Alphabet known = Convention.alphabet();
    return 2
            * filled.stream()
                .filter(cell -> cell.length() == 1 && known.has(cell.charAt(0)))
                .filter(cell -> filled.indexOf(cell) < filled.lastIndexOf(cell))
                .count()
        > filled.size();
  }

  @Override
  public String adviceOnMarks() {
    return "--marks names other marks, and --grid takes gaps as drawn";
  }

  @Override
  public boolean isPlainlyOneBoard(Position start) {
    Board board = start.board();
    return board.named().isPresent() || SizedBoard.with(board.lattice(), board.cells()).isPresent();
  }

  private static long pegs(Options options, Position drawn) {
    Board board = drawn.board();
    if (!options.has("pattern")) {
      return options.has("vacate")
          ? board.allHoles() ^ hole(options, "vacate", board)
          : drawn.pegs();
    }
    Figure figure = options.constant("pattern", Figure.values()).orElseThrow();
    if (options.has("vacate")) {
      throw new BadInput("--pattern and --vacate both say where the pegs start; give one");
    }
    if (!isEnglish(board)) {
      throw new BadInput("--pattern is for the English board");
    }
    return figure.pegsOn(board);
  }

  private static long hole(Options options, String name, Board board) {
    try {
      return 1L << board.holeNamed(options.text(name).orElseThrow());
    } catch (BadInput refusal) {
      throw refusal.at("--" + name);
    }
  }

  static boolean isEnglish(Board board) {
    return board.named().equals(Optional.of(NamedBoard.ENGLISH));
  }

  /**
   * Returns the options that a position's picture needs in order to be read back. They state the
   * lattice for any shape that could be mistaken for another.
   */
  @Override
  public Options optionsOf(Position position) {
    Board board = position.board();
    Options options =
        board.named().isPresent() && board.lattice() == Lattice.SQUARE
            ? Options.NONE
            : Options.of("grid", Text.word(board.lattice()));
    return position.finish().isPresent()
        ? options.with("finish", position.finish().get().toString())
        : options;
  }

  @Override
  public List<String> rows(Position position) {
    return position.rows();
  }

  @Override
  public Optional<Alphabet> alphabet() {
    return alphabet(Options.NONE);
  }

  @Override
  public Optional<Alphabet> alphabet(Options options) {
    Alphabet usual = Convention.alphabet();
    Alphabet marked = marks(options).map(marks -> marks.alphabet(usual)).orElse(usual);
    return Optional.of(
        options.has("grid")
            ? new Alphabet(marked.kind(), marked.symbols(), marked.others() + Drawing.BLANK)
            : marked);
  }

  @Override
  public String summary(Position position) {
    Board board = position.board();
    return board
            .named()
            .map(NamedBoard::title)
            .or(() -> SizedBoard.with(board.lattice(), board.cells()).map(SizedBoard::title))
            .orElse(board.holeCount() + " holes")
        + ", "
        + openingOf(position)
        + " to "
        + (position.finish().isPresent() ? position.finish().get() : ANYWHERE);
  }

  private static String openingOf(Position position) {
    Board board = position.board();
    long empty = board.allHoles() & ~position.opening();
    if (Long.bitCount(empty) == 1) {
      return board.namesOf(empty).get(0);
    }
    for (Figure figure : Figure.values()) {
      if (isEnglish(board) && figure.pegsOn(board) == position.opening()) {
        return Text.word(figure);
      }
    }
    return Text.count(Long.bitCount(position.opening()), "peg");
  }

  @Override
  public List<Preset> presets() {
    return Presets.all();
  }
}
