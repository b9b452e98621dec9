package runut.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import runut.game.Alphabet;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Sheet;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.store.text.BoardText;

/** Reads a text that is not a save as the board of a game, and works out which game it is. */
record BoardFile(String text, Function<Alphabet, BoardText> finder, Options options) {
  /** A longer text is always read as a picture, and is never offered to a game's own parser. */
  private static final int MAX_CLAIMED_CHARACTERS = 1 << 20;

  /** How many of a file's pictures are read to show that it has several boards. */
  private static final int PICTURES_TRIED = 3;

  /** Offers the whole text to each game's own parser, and returns the first game that is read. */
  Optional<Saved<?>> claimedBy(List<Game<?>> games) {
    if (text.length() > MAX_CLAIMED_CHARACTERS) {
      return Optional.empty();
    }
    List<String> lines = List.of(text.split("\n", -1));
    return games.stream().flatMap(game -> claimedBy(game, lines).stream()).findFirst();
  }

  private <P> Optional<Saved<?>> claimedBy(Game<P> game, List<String> lines) {
    return game.setups().claim(options, lines).map(reading -> saved(game, reading));
  }

  /** Reads the text as a board of this game. */
  <P> Saved<P> readAs(Game<P> game) {
    Alphabet alphabet = GameFile.alphabetOf(game, options);
    try {
      BoardText board = finder.apply(alphabet);
      if (board.height() == 0) {
        String cause = "no line is written in " + BoardText.describe(alphabet);
        throw new BadInput("there is no " + game.name() + " board in it: " + cause);
      }
      return saved(game, readOne(game.setups(), board));
    } catch (BadInput refusal) {
      refuseIfMoves(List.of(game));
      throw refusal;
    }
  }

  /** Reads a text whose first line names its game. The options alone may describe the board. */
  <P> Saved<P> readHeaded(Game<P> game) {
    Setups<P> setups = game.setups();
    BoardText board = setups.alphabet(options).map(finder).orElse(null);
    if (board == null || board.height() == 0) {
      return saved(game, Reading.of(setups.start(options, null)));
    }
    try {
      Reading<P> read = readOne(setups, board);
      // Nothing has to be assumed about the marks of a text that runut printed.
      boolean isOwn =
          !read.assumptions().isEmpty() && BoardPrinter.isPrintOf(game, read.value(), text);
      return saved(game, isOwn ? Reading.of(read.value()) : read);
    } catch (BadInput refusal) {
      return saved(game, Reading.of(asPrinted(game, board).orElseThrow(() -> refusal)));
    }
  }

  /**
   * Reads the output of {@code show}, which is recognised by the comment that gives the game's
   * state. Such a board always uses the game's own marks, even if that makes it an unlikely start.
   */
  private <P> Optional<P> asPrinted(Game<P> game, BoardText board) {
    try {
      P position = game.setups().start(options, board.sheet().value());
      boolean isPrinted =
          text.indexOf(GameFile.HEADER) == text.lastIndexOf(GameFile.HEADER)
              && text.contains(game.rules().status(position).text());
      return isPrinted ? Optional.of(position) : Optional.empty();
    } catch (BadInput refusal) {
      return Optional.empty();
    }
  }

  /** Reads a single board. The text is refused if each of its pictures is a board by itself. */
  private <P> Reading<P> readOne(Setups<P> setups, BoardText board) {
    Reading<P> whole;
    try {
      whole = read(setups, board);
    } catch (BadInput refusal) {
      refuseIfSeveral(setups, board.pictures());
      throw refusal;
    }
    if (!setups.isPlainlyOneBoard(whole.value())
        || board.sample().stream().allMatch(Sheet::isEmptyMark)) {
      refuseIfSeveral(setups, board.pictures());
    }
    return whole;
  }

  private <P> Reading<P> read(Setups<P> setups, BoardText board) {
    Reading<Sheet> sheet;
    try {
      sheet = board.sheet();
    } catch (BadInput refusal) {
      throw new Uncut(refusal.getMessage() + "; " + setups.adviceOnMarks());
    }
    return setups.read(options, sheet.value()).assuming(sheet.assumptions());
  }

  /** Refuses pictures that repeat a board's shape, or that are boards in two marks or more. */
  private void refuseIfSeveral(Setups<?> setups, List<BoardText> pictures) {
    if (pictures.size() < 2) {
      return;
    }
    boolean isRepeated = pictures.get(0).rowLengths().equals(pictures.get(1).rowLengths());
    for (BoardText picture : pictures.stream().limit(isRepeated ? 1 : PICTURES_TRIED).toList()) {
      try {
        setups.start(options, picture.sheet().value());
      } catch (BadInput noBoard) {
        return;
      }
      if (!isRepeated && Set.copyOf(picture.sample()).size() < 2) {
        return;
      }
    }
    throw BoardText.several(pictures.stream().map(BoardText::firstLine).toList());
  }

  /** The refusal of rows that could not be cut into cells, so that the game never saw them. */
  private static final class Uncut extends BadInput {
    private static final long serialVersionUID = 1;

    Uncut(String cause) {
      super(cause);
    }
  }

  /**
   * One game's attempt at a text, with either its reading or its refusal.
   *
   * @param isAlike whether the game says that the text looks like its boards
   * @param isPlain whether the game read the cells without assuming anything
   * @param rows the number of rows that were found
   */
  private record Attempt(
      String game,
      boolean isAlike,
      boolean isPlain,
      int rows,
      @Nullable Saved<?> saved,
      @Nullable BadInput refusal) {}

  /** Reads the text as a board of whichever game it belongs to, by the rules of docs/files.md. */
  Saved<?> guess(List<Game<?>> games) {
    List<Attempt> attempts = new ArrayList<>();
    List<BadInput> withoutRows = new ArrayList<>();
    for (Game<?> game : games) {
      Optional<Alphabet> alphabet = game.setups().alphabet(options);
      try {
        alphabet
            .map(finder)
            .filter(board -> board.height() > 0)
            .ifPresent(board -> attempts.add(attempt(game, board)));
      } catch (BadInput refusal) {
        withoutRows.add(refusal);
      }
    }
    List<Attempt> alike = attempts.stream().filter(Attempt::isAlike).toList();
    // A game that found under half of the rows has only read some stray lines.
    int rows = alike.stream().mapToInt(Attempt::rows).max().orElse(0);
    List<Attempt> likely =
        attempts.stream()
            .filter(each -> each.saved() != null && 2 * each.rows() >= rows)
            .filter(each -> each.isPlain() || each.isAlike())
            .toList();
    if (likely.isEmpty()) {
      String neither =
          "this is neither a save nor a text board that shows its game; if it is a board, name the"
              + " game";
      refuseIfMoves(games);
      throw furthestRefusal(alike)
          .or(() -> withoutRows.stream().findFirst())
          .orElse(new BadInput(neither + inHeader(games.get(0).name())));
    }
    if (likely.size() == 1) {
      return requireNonNull(likely.get(0).saved());
    }
    String either =
        "could be a board of " + Text.list(likely.stream().map(Attempt::game).toList(), "or");
    List<Attempt> plain = likely.stream().filter(Attempt::isPlain).toList();
    if (plain.size() != 1) {
      throw new BadInput("this " + either + "; say which" + inHeader(likely.get(0).game()));
    }
    Saved<?> taken = requireNonNull(plain.get(0).saved());
    List<String> notes = new ArrayList<>(taken.assumptions());
    notes.add("took it for " + plain.get(0).game() + ", but it " + either);
    return new Saved<>(taken.history(), 0, 0, notes);
  }

  private static String inHeader(String game) {
    return " in a first line such as '" + GameFile.HEADER + game + "'";
  }

  /** Returns the refusal of the game that found the most rows, and then of one that cut them. */
  private static Optional<BadInput> furthestRefusal(List<Attempt> attempts) {
    return attempts.stream()
        .filter(attempt -> attempt.refusal() != null)
        .max(
            Comparator.comparingInt(Attempt::rows)
                .thenComparing(attempt -> !(attempt.refusal() instanceof Uncut)))
        .map(attempt -> requireNonNull(attempt.refusal()).at("read as " + attempt.game()));
  }

  private <P> Attempt attempt(Game<P> game, BoardText board) {
    Setups<P> setups = game.setups();
    // Of several boards, the first shows the game better than all together do.
    boolean isAlike =
        Stream.concat(Stream.of(board), board.pictures().stream().limit(1))
            .anyMatch(picture -> setups.looksLikeBoard(picture.sample()));
    try {
      Saved<P> saved = saved(game, readOne(setups, board));
      boolean isPlain = saved.assumptions().stream().allMatch(board::isAboutLayout);
      return new Attempt(game.name(), isAlike, isPlain, board.height(), saved, null);
    } catch (BadInput refusal) {
      return new Attempt(game.name(), isAlike, false, board.height(), null, refusal);
    }
  }

  /** Refuses a text that is a list of moves of one of {@code games}, and not a board. */
  private void refuseIfMoves(List<Game<?>> games) {
    if (games.stream().anyMatch(this::startsWithMoves)) {
      throw new BadInput("this is a list of moves, not a board; give it with --moves");
    }
  }

  /** Whether the text is a list whose first two moves can be made from the game's usual start. */
  private <P> boolean startsWithMoves(Game<P> game) {
    if (text.length() > MAX_CLAIMED_CHARACTERS || game.setups().alphabet().isEmpty()) {
      return false;
    }
    try {
      List<String> moves = game.rules().split(text);
      // Bare numbers can name moves, but in a file they are far more often a board.
      return moves.size() > 1
          && !moves.get(0).matches("\\d+")
          && History.of(game, game.setups().start(options, null))
              .playAll(moves.subList(0, 2))
              .canUndo();
    } catch (BadInput refusal) {
      return false;
    }
  }

  private static <P> Saved<P> saved(Game<P> game, Reading<P> reading) {
    return new Saved<>(History.of(game, reading.value()), 0, 0, reading.assumptions());
  }
}
