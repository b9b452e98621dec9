package runut.game;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.reading.Reading;
import runut.search.Internal;

/** How a game's starting positions are made, and written down so that they can be made again. */
public interface Setups<P> {
  /** The options that {@link #start} understands. */
  List<Option> options();

  /** The position that the options ask for, on the board of a text or a save if there is one. */
  P start(Options options, @Nullable Sheet board);

  /**
   * Does what {@link #start} does with a board from a file, and also says what it assumed. A game
   * that has to guess what a text's marks mean overrides this method, and calls it from {@code
   * start}.
   */
  @Internal
  default Reading<P> read(Options options, Sheet board) {
    return Reading.of(start(options, board));
  }

  /**
   * Lets a game read a file format of its own, before the text is treated as a picture of a board.
   * Every game is asked if none was named. Returns nothing unless the text is clearly in that
   * format. If it is in that format but has a mistake, this method refuses it.
   *
   * @param lines the decoded text, unchanged: line n of the file is at index n - 1
   */
  @Internal
  default Optional<Reading<P>> claim(Options options, List<String> lines) {
    return Optional.empty();
  }

  /**
   * Returns whether a text looks like one of this game's boards, even if it has a mistake. This
   * helps to tell which game a text is meant for, when none is named.
   *
   * @param cells the first cells of the text, in upper case, whether or not the game knows them
   */
  @Internal
  default boolean looksLikeBoard(List<String> cells) {
    return alphabet().filter(own -> cells.stream().anyMatch(own.symbols()::contains)).isPresent();
  }

  /** Returns a clause that helps someone whose rows could not be cut into this game's cells. */
  @Internal
  default String adviceOnMarks() {
    return "// starts a comment";
  }

  /**
   * Returns whether {@code start} is clearly a single board. If it is not, and blank lines divide
   * its text into pictures that are each a valid board, the text is refused because it holds
   * several boards.
   */
  @Internal
  default boolean isPlainlyOneBoard(P start) {
    return true;
  }

  /**
   * Returns the position on which a player starts. A game overrides this if its defaults for
   * playing differ from those for searching.
   */
  default P deal(Options options) {
    return start(options, null);
  }

  /**
   * Returns the options that, together with {@link #rows}, make {@link #start} give {@code
   * position} again. They must spell the position out, and never rely on a random seed alone. If
   * the game has no alphabet, this is called only for starting positions.
   */
  Options optionsOf(P position);

  /**
   * Returns the board as rows of text. Each cell is one character, and a space stands where there
   * is no cell. If the alphabet's cells are words, they are separated by spaces instead. An empty
   * row separates layers. The list is empty if the options describe the whole position.
   */
  default List<String> rows(P position) {
    return List.of();
  }

  /**
   * Returns the {@code board} that JSON output gives for any position. A game whose {@link #rows}
   * are empty overrides this, so that scripts can still read its board.
   */
  @Internal
  default List<String> reportedRows(P position) {
    return rows(position);
  }

  /**
   * Returns the number of half cells by which each of the {@link #rows} is printed to the right, or
   * an empty list if the cells stand in columns.
   */
  @Internal
  default List<Integer> indents(P position) {
    return List.of();
  }

  /**
   * Returns the oldest version of the save format whose readers understand a game with this start
   * and its moves. A save is written in that version, so that an older copy of runut opens every
   * save that it can understand, and asks to be upgraded for the others.
   */
  @Internal
  default int oldestFormat(P start) {
    return 1;
  }

  /**
   * Returns the number of moves in a whole game with these options. Only a game whose options can
   * make that number very large needs to override this.
   */
  default long movesNeeded(Options options) {
    return 0;
  }

  /** Returns the alphabet of this game's text boards, or nothing if it has no text boards. */
  default Optional<Alphabet> alphabet() {
    return Optional.empty();
  }

  /**
   * Returns the alphabet of a text that is read with {@code options}. A game overrides this if its
   * alphabet depends on them.
   */
  @Internal
  default Optional<Alphabet> alphabet(Options options) {
    return alphabet();
  }

  /** The board, variant and goal in a few words: "English, d4 to anywhere". */
  String summary(P position);

  /** What the picker for a new game offers. */
  List<Preset> presets();

  /** Whether a game that is chosen from the list of presets opens in the editor. */
  @Internal
  default boolean beginsInEditor(P start) {
    return false;
  }

  /**
   * A named setup, whose options go to {@link #deal}.
   *
   * @param group the heading that it stands under in the list, or an empty string
   */
  record Preset(String name, String about, Options options, @Internal String group) {
    @Internal
    public Preset {}

    public Preset(String name, String about, Options options) {
      this(name, about, options, "");
    }

    /** Returns the presets, each under {@code heading}. */
    @Internal
    public static List<Preset> under(String heading, List<Preset> presets) {
      return presets.stream()
          .map(each -> new Preset(each.name, each.about, each.options, heading))
          .toList();
    }
  }
}
