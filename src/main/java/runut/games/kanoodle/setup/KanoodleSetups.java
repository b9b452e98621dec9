package runut.games.kanoodle.setup;

import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import runut.game.Alphabet;
import runut.game.BadInput;
import runut.game.Option;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Sheet;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.Dates;
import runut.games.kanoodle.rules.Dice;
import runut.games.kanoodle.rules.Kit;
import runut.games.kanoodle.rules.Lettering;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.PieceSet;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Puzzle;
import runut.games.kanoodle.rules.Toy;

/**
 * Makes starting positions: an empty board, a generated puzzle, the pieces of a text board, or a
 * puzzle file.
 */
public final class KanoodleSetups implements Setups<Position> {
  private static final int DEFAULT_LEVEL = 2;

  /** Fresh seeds stay short enough to pass on to a friend. */
  private static final int FRESH_SEEDS = 100_000;

  private static final int MAX_CELLS_A_PIECE = 6;

  private static final String ALL_MARKS = "#ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  @Override
  public List<Option> options() {
    List<String> boards = new ArrayList<>();
    for (NamedBoard board : NamedBoard.values()) {
      if (!boards.contains(board.word)) {
        boards.add(board.word);
      }
    }
    boards.add(Board.CUSTOM);
    return List.of(
        Option.of(
                "pieces",
                "TOY",
                Text.list(Text.wordsOf(Toy.values()), "or") + " (default: kanoodle)")
            .suggesting(Text.wordsOf(Toy.values())),
        Option.of(
                "board",
                "NAME",
                "rectangle, triangle or pyramid; for iq-puzzler rectangle, diagonal or pyramid; for"
                    + " pentominoes 6x10, 5x12, 4x15, 3x20 or 8x8; for extreme and genius flat or"
                    + " pyramid (default: the first)")
            .suggesting(boards),
        Option.of(
                "date",
                "MM-DD",
                "The calendar's day (default: today); it implies the calendar. With count, all"
                    + " gives the 366 days as a heat map, or as perDate in JSON. The weekday"
                    + " calendar takes only YYYY-MM-DD")
            .suggesting(List.of("all")),
        Option.of(
            "use",
            "LETTERS",
            "Katamino's pentominoes: 3 to 12 of FILNPTUVWXYZ, which fill five rows"),
        Option.of(
            "roll",
            "FACES",
            "The Genius Square's throw, as in A3,A5,B4,C6,E2,E6,F1. Letters are rows, as in its"
                + " moves. A throw that the dice cannot make is refused"),
        Option.of(
                "flip",
                "on|off",
                "Whether pieces may be turned over (default: on). Only a flat board can have off")
            .suggesting(List.of("on", "off")),
        Option.of(
                "level",
                "N",
                "A puzzle with one solution, on a built-in board. Levels 1 to 6 leave 3, 4, 5, 6, 8"
                    + " and 9 pieces to place; on the calendars, 2 to 7; on extreme and meteor, 3"
                    + " to 8; on genius, 1 to 6. Boards with few fillings often repeat a puzzle,"
                    + " and with --flip off a level may have none")
            .suggesting(List.of("1", "2", "3", "4", "5", "6")),
        Option.of(
            "seed",
            "S",
            "Which puzzle of that level, Katamino challenge or throw, 0 to 999999999 (default: a"
                + " fresh one in play, else 1)"),
        Option.flag("empty", "Play on the empty board, as solve and count do without --level"));
  }

  @Override
  public Position start(Options options, @Nullable Sheet sheet) {
    if (sheet != null) {
      return read(options, sheet).value();
    }
    checkEmpty(options, options.has("level") || options.has("seed"));
    ToyChoice choice = ToyChoice.dealt(options);
    Toy toy = choice.pieces().toy();
    if (toy == null || choice.isCustom()) {
      throw new BadInput(
          (toy == null ? "pieces of your own need" : "--board custom needs")
              + " a text board, from --file");
    }
    Position blank =
        choice.dated(Position.empty(new Kit(choice.boards().get(0).board(), choice.pieces())));
    if (choice.roll() != null) {
      return blank.blocking(choice.roll());
    }
    Puzzle puzzle = choice.puzzle();
    return puzzle == null ? blank : PuzzleGenerator.deal(toy, blank, puzzle);
  }

  private static void checkEmpty(Options options, boolean asksForPieces) {
    if (options.flag("empty") && asksForPieces) {
      throw new BadInput("--empty goes with neither --level, --seed nor a file");
    }
  }

  @Override
  public Reading<Position> read(Options options, Sheet sheet) {
    checkEmpty(options, true);
    ToyChoice choice = ToyChoice.of(options);
    Reading<Position> reading = TextBoard.read(sheet, choice);
    // With a text board, the level and the seed are only a label that says where it came from. The
    // label is dropped if pieces have since been added or removed.
    Position read = reading.value();
    Toy toy = choice.pieces().toy();
    Puzzle puzzle = options.has("seed") && read.board().named() != null ? choice.puzzle() : null;
    return toy != null && puzzle != null && read.left().size() == toy.piecesLeft(puzzle.level())
        ? new Reading<>(read.dealtAs(puzzle), reading.assumptions())
        : reading;
  }

  @Override
  public Optional<Reading<Position>> claim(Options options, List<String> lines) {
    Optional<PuzzleFile> file = PuzzleFile.in(lines);
    for (String name : options.only(options()).values().keySet()) {
      if (file.isPresent() && !name.equals("flip")) {
        throw new BadInput(
            "a puzzle file has its own board and pieces, so --" + name + " does not go with it");
      }
    }
    return file.map(found -> found.read(ToyChoice.mayFlip(options)));
  }

  /** Most cells that are not empty have letters, none of which covers more than two pieces do. */
  @Override
  public boolean looksLikeBoard(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.matches("[-#._·0]")).toList();
    return 2
            * filled.stream()
                .filter(cell -> cell.matches("[A-Z]"))
                .filter(cell -> Collections.frequency(filled, cell) <= 2 * MAX_CELLS_A_PIECE)
                .count()
        > filled.size();
  }

  @Override
  public String adviceOnMarks() {
    return "write # where there is no cell, and // before a comment";
  }

  @Override
  public boolean isPlainlyOneBoard(Position start) {
    return start.board().named() != null;
  }

  /** The calendars open empty, as the toys do. The other toys open with a fresh puzzle. */
  @Override
  public Position deal(Options options) {
    boolean asksForPuzzle = options.has("level") || options.has("seed");
    Toy toy = ToyChoice.piecesOf(options).toy();
    if (options.flag("empty")
        || options.has("use")
        || options.has("roll")
        || (!asksForPuzzle && toy != null && toy.boards.get(0).isCalendar())) {
      Position start = start(options, null);
      if (start.isWholeYear()) {
        throw new BadInput(Dates.ALL_NEEDS_COUNT);
      }
      return start;
    }
    Options fresh = Options.of("seed", Integer.toString(new Random().nextInt(FRESH_SEEDS)));
    if (toy == null || toy.hasLevels()) {
      fresh = fresh.with("level", Integer.toString(DEFAULT_LEVEL));
    }
    return start(fresh.with(options), null);
  }

  @Override
  public Options optionsOf(Position position) {
    PieceSet pieces = position.kit().pieces;
    Options options =
        pieces.toy() == Toy.KANOODLE ? Options.NONE : Options.of("pieces", pieces.word());
    TemporalAccessor date = position.date();
    if (pieces.toy() == Toy.KATAMINO) {
      options = options.with("use", pieces.spelled());
    }
    if (date != null || position.isWholeYear()) {
      options = options.with("date", date == null ? "all" : Dates.word(date));
    } else if (!position.blockers().isEmpty()) {
      options = options.with("roll", Dice.word(position.blockers(), position.board()));
    } else {
      options = options.with("board", position.board().word());
    }
    if (!pieces.mayFlip()) {
      options = options.with("flip", "off");
    }
    Puzzle puzzle = position.puzzle();
    return puzzle == null || !position.own().isEmpty()
        ? options
        : options
            .with("level", Integer.toString(puzzle.level()))
            .with("seed", Long.toString(puzzle.seed()));
  }

  /**
   * The first save format supports only Kanoodle's own pieces and boards. The second lacks pyramids
   * with pieces of their own, and pieces that hang together by corners.
   */
  @Override
  public int oldestFormat(Position start) {
    PieceSet pieces = start.kit().pieces;
    Toy toy = pieces.toy();
    int forBoard = pieces.mayFlip() && start.board().named() != null ? 1 : 2;
    int forOwnPieces = start.board().layers() == 1 && Piece.areSolid(pieces.all()) ? 2 : 3;
    return Math.max(forBoard, toy == null ? forOwnPieces : toy.oldestFormat());
  }

  @Override
  public List<String> rows(Position position) {
    return new Lettering(position).rows();
  }

  @Override
  public List<Integer> indents(Position position) {
    return position.board().indents();
  }

  @Override
  public Optional<Alphabet> alphabet() {
    return alphabet(Options.NONE);
  }

  /**
   * The pieces' own letters always count as cells. Any other letter counts as a cell only inside
   * the picture of a board.
   */
  @Override
  public Optional<Alphabet> alphabet(Options options) {
    PieceSet pieces = ToyChoice.piecesOf(options);
    String letters = pieces.spelled();
    return Optional.of(
        new Alphabet(
            Alphabet.Kind.FILLED,
            letters,
            ALL_MARKS.replaceAll("[" + letters + "]", ""),
            pieces.grid().isHexagonal()));
  }

  @Override
  public String summary(Position position) {
    Puzzle puzzle = position.puzzle();
    TemporalAccessor date = position.date();
    List<String> parts = new ArrayList<>(List.of(title(position)));
    if (date != null) {
      parts.add(Dates.spelled(date));
    }
    if (!position.blockers().isEmpty()) {
      parts.add(Dice.word(position.blockers(), position.board()).replace(',', ' '));
    } else if (position.kit().pieces.toy() == Toy.KATAMINO) {
      parts.add(position.kit().pieces.spelled());
    } else if (puzzle != null) {
      parts.add("level " + puzzle.level() + ", seed " + puzzle.seed());
    } else if (!position.fixed().isEmpty()) {
      parts.add(Text.count(position.fixed().size(), "piece") + " fixed");
    } else if (position.isWholeYear()) {
      parts.add("every date");
    } else if (date == null && position.board().named() != null) {
      parts.add("no fixed pieces");
    }
    if (!position.kit().pieces.mayFlip()) {
      parts.add("one-sided");
    }
    return String.join(", ", parts);
  }

  private static String title(Position position) {
    Toy toy = position.kit().pieces.toy();
    NamedBoard named = position.board().named();
    if (toy != null && named != null) {
      return Presets.title(toy, named);
    }
    return (toy == null ? Text.count(position.kit().pieces.all().size(), "piece") : toy.title)
        + " on "
        + Text.count(position.board().size(), "cell");
  }

  @Override
  public List<Preset> presets() {
    return Presets.all();
  }
}
