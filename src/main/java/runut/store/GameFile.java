package runut.store;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import runut.game.Alphabet;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.Option;
import runut.game.Options;
import runut.game.Text;
import runut.store.text.BoardText;

/**
 * Reads a game from a file's text. The content, not the file's name, decides whether it is a save
 * or a text board.
 *
 * @param games the games that the file may belong to
 * @param wanted if this is not null, a file of any other game is refused
 * @param overrides options that replace those in the file
 */
record GameFile(List<Game<?>> games, @Nullable Game<?> wanted, Options overrides) {
  /** Starts the comment in which a text board names its game and options. */
  static final String HEADER = "# runut ";

  /**
   * Matches the start of a save, up to its first bracket. An array in C or Java starts with the
   * same bracket, but goes on with a row: another bracket, a number, or a string that is no key.
   */
  private static final String SAVE_START =
      "(?:\\h*+(?:(?:#|//|```)[^\\n]*+)?+\\n){0,20}+[\\s\\h]*+\\{"
          + "(?!\\s*+(?://[^\\n]*+\\s*+)?+(?:[{\\d-]|[\"'][^\"'\\n]*+[\"']\\s*+,))";

  Game<?> gameNamed(String name) {
    List<String> names = games.stream().map(Game::name).toList();
    Game<?> game = games.get(names.indexOf(Text.pick("the game", name, names)));
    if (wanted != null && !wanted.name().equals(game.name())) {
      throw new BadInput("this is a game of " + game.name() + ", not of " + wanted.name());
    }
    return game;
  }

  Saved<?> read(String text) {
    int first = (int) text.chars().takeWhile(Text::isSpace).count();
    if (first == text.length()) {
      throw new BadInput("the file is empty");
    }
    Matcher save = Pattern.compile(SAVE_START).matcher(text);
    if (save.lookingAt()) {
      return SaveFormat.read(Json.parse(bareJson(text, save.end() - 1)), this);
    }
    BoardFile file = new BoardFile(text, finderFor(text, first), overrides);
    List<String> header = headerOf(text);
    if (!header.isEmpty()) {
      return readHeaded(gameNamed(header.get(0)), header, file);
    }
    return wanted == null
        ? file.claimedBy(games).orElseGet(() -> file.guess(games))
        : file.claimedBy(List.of(wanted)).orElseGet(() -> file.readAs(wanted));
  }

  /**
   * Returns a function that finds the board in {@code text}. A JSON list of rows is read as JSON.
   * Anything else is read as a picture or as source code, within the limits of a text board.
   */
  private static Function<Alphabet, BoardText> finderFor(String text, int first) {
    if (Pattern.compile("\\[\\s*[\\[\\]\"]")
        .matcher(text)
        .region(first, text.length())
        .lookingAt()) {
      try {
        List<String> rows = rowsOf(Json.parse(text));
        return alphabet -> BoardText.listed(rows, alphabet);
      } catch (BadInput notJson) {
        if (count(text, '[') != count(text, ']') || text.startsWith("[".repeat(5), first)) {
          throw notJson;
        }
      }
    }
    BoardText.checkLimits(text);
    return alphabet -> BoardText.find(text, alphabet);
  }

  private static long count(String text, char symbol) {
    return text.chars().filter(c -> c == symbol).count();
  }

  /** Returns the rows of a JSON list, each of which is a string or a list of cells. */
  static List<String> rowsOf(JsonElement board) {
    List<String> rows = new ArrayList<>();
    for (JsonElement row : Json.list(board, "a board")) {
      rows.add(
          !row.isJsonArray()
              ? Json.text(row, "a row")
              : Json.list(row, "a row").stream()
                  .map(cell -> cell.isJsonNull() ? "" : Json.text(cell, "a cell"))
                  .collect(Collectors.joining(",")));
    }
    return rows;
  }

  /**
   * Returns a save's JSON without the comments or the code fence around it, and without the
   * non-breaking spaces that web pages indent with. The lines keep their numbers, for error
   * messages.
   */
  private static String bareJson(String text, int start) {
    String above = text.substring(0, start).replaceAll("[^\\n]", " ");
    int fence = text.lastIndexOf("\n```");
    String json =
        start == 0 && fence < 0
            ? text
            : above + text.substring(start, fence > start ? fence : text.length());
    return json.replace('\u00A0', ' ');
  }

  /**
   * Returns the words of the header, or none if there is no header. A spreadsheet may have quoted
   * and padded the line.
   */
  private List<String> headerOf(String text) {
    Matcher line =
        Pattern.compile("(?imd)^[\\h\"']*+#\\h*+runut\\h++(.*[^,;\"' \\t\\n])").matcher(text);
    List<String> words = line.find() ? Text.words(line.group(1)) : List.of();
    boolean namesGame =
        !words.isEmpty()
            && games.stream().anyMatch(game -> game.name().equalsIgnoreCase(words.get(0)));
    return namesGame && (words.size() == 1 || words.get(1).startsWith("--")) ? words : List.of();
  }

  private <P> Saved<P> readHeaded(Game<P> game, List<String> header, BoardFile file) {
    Options options = Options.NONE;
    List<Option> known = game.setups().options();
    List<String> names = known.stream().map(option -> "--" + option.name()).toList();
    int at = 1;
    while (at < header.size() && !header.get(at).equals("--moves")) {
      String name = Text.pick("an option in the '# runut' line", header.get(at++), names);
      Option option = known.get(names.indexOf(name));
      String value = option.isFlag() ? "true" : at < header.size() ? header.get(at++) : "";
      options = options.with(option.name(), value);
    }
    Saved<P> start =
        new BoardFile(file.text(), file.finder(), options.with(overrides)).readHeaded(game);
    List<List<String>> moves = header.stream().skip(at + 1L).map(List::of).toList();
    return new Saved<>(start.history().playActions(moves), 0, 0, start.assumptions());
  }

  static Alphabet alphabetOf(Game<?> game, Options options) {
    return game.setups()
        .alphabet(options)
        .orElseThrow(
            () ->
                new BadInput(
                    game.name() + " has no text boards; it reads saves, and what show prints"));
  }
}
