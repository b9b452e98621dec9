package runut.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Option;
import runut.game.Rules;
import runut.game.Setting;
import runut.game.Text;
import runut.search.Internal;
import runut.store.FileNames;
import runut.store.Shelf;

/** Finds the words that may come next in a line of the command bar. */
public final class Completions {
  private static final int MAX_CANDIDATES = 1000;
  private static final List<String> BREAKPOINTS =
      List.of("backtrack", "prune", "memo", "best", "solution", "over", "depth", "node");

  private final Shelf shelf;
  private final History<?> history;
  private final List<Setting> settings;
  private final Parser parser;
  private final Optional<List<String>> company;

  /** A word that can be completed, with a short description that may be empty. */
  public record Candidate(String word, String about) {}

  public Completions(Shelf shelf, History<?> history, List<Setting> settings) {
    this(shelf, history, settings, Optional.empty());
  }

  /** Creates completions that, on a server, also know the names of the other players. */
  @Internal
  public Completions(
      Shelf shelf, History<?> history, List<Setting> settings, Optional<List<String>> company) {
    this.company = company;
    this.shelf = shelf;
    this.history = history;
    this.settings = settings;
    this.parser = new Parser(shelf.games(), history.game());
  }

  /**
   * Returns the candidates for the word being typed, which follows {@code words}. The caller
   * filters them.
   */
  public List<Candidate> after(List<String> words, String typed) {
    try {
      return words.isEmpty()
          ? verbs()
          : after(parser.verb(words.get(0)), words.subList(1, words.size()), typed);
    } catch (BadInput nothingFollows) {
      return List.of();
    }
  }

  private List<Candidate> after(Verb verb, List<String> words, String typed) {
    return switch (verb) {
      case MOVE -> plain(legalMoves(history, words, typed));
      case LOAD -> files(typed);
      case SHOW ->
          typed.startsWith("-") || lastOf(words).equals("--picture")
              ? options(verb, words, typed)
              : files(typed);
      case SAVE ->
          plain(
              shelf.list().stream()
                  .filter(entry -> entry.kind() == Shelf.Kind.OWN)
                  .map(Shelf.Entry::name)
                  .toList());
      case SPEED -> plain(List.of("1", "5", "20", "100", "1000", "max"));
      case UNTIL -> words.isEmpty() ? plain(BREAKPOINTS) : List.of();
      case LESSON ->
          shelf.games().stream()
              .flatMap(game -> game.solvers().syllabus().lessons().stream())
              .map(lesson -> new Candidate(lesson.name(), lesson.title()))
              .toList();
      case WATCH -> words.isEmpty() ? plain(company.orElse(List.of())) : List.of();
      case INVITE ->
          words.isEmpty()
              ? plain(company.orElse(List.of()))
              : setup(words.subList(1, words.size()), typed);
      case SHARE -> words.isEmpty() ? plain(List.of("on", "off")) : List.of();
      case HELP -> words.isEmpty() ? verbs() : List.of();
      case SET ->
          words.isEmpty()
              ? settings.stream()
                  .map(setting -> new Candidate(setting.name(), setting.help()))
                  .toList()
              : plain(
                  settings.stream()
                      .filter(setting -> words.equals(List.of(setting.name())))
                      .flatMap(setting -> setting.values().stream())
                      .toList());
      default -> verb.takesGame() ? options(verb, words, typed) : List.of();
    };
  }

  private List<Candidate> options(Verb verb, List<String> words, String typed) {
    Game<?> named = words.isEmpty() ? null : parser.game(words.get(0)).orElse(null);
    List<Option> options = parser.options(verb, named);
    Option open = Parser.optionNamed(lastOf(words), options);
    if (open != null && !open.isFlag()) {
      return switch (open.name()) {
        case "file" -> files(typed);
        case "moves" -> plain(legalMoves(history, List.of(), typed));
        default -> plain(open.suggestions());
      };
    }
    List<Candidate> candidates =
        new ArrayList<>(words.isEmpty() ? plain(parser.names(verb)) : List.of());
    options.stream()
        .filter(option -> !words.contains("--" + option.name()))
        .forEach(option -> candidates.add(new Candidate("--" + option.name(), option.help())));
    return candidates;
  }

  private static String lastOf(List<String> words) {
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }

  /** Offers the options with which an invitation sets up a game for two. */
  private List<Candidate> setup(List<String> words, String typed) {
    return shelf.games().stream()
        .filter(game -> game.seating().isPresent())
        .limit(1)
        .map(game -> Stream.concat(Stream.of(game.name()), words.stream()).toList())
        .flatMap(line -> options(Verb.NEW, line, typed).stream())
        .filter(candidate -> !List.of("--file", "--moves").contains(candidate.word()))
        .toList();
  }

  private List<Candidate> verbs() {
    List<Verb> verbs = new ArrayList<>(Verb.offered(true));
    company.ifPresent(others -> verbs.addAll(Verb.ofServer()));
    return verbs.stream().map(verb -> new Candidate(verb.word(), verb.summary())).toList();
  }

  private static <P> List<String> legalMoves(History<P> history, List<String> first, String typed) {
    Rules<P> rules = history.game().rules();
    List<String> moves = first.isEmpty() ? first : rules.split(String.join(" ", first));
    return rules.legalMoves(history.playAll(moves).position()).stream()
        .filter(move -> move.regionMatches(true, 0, typed, 0, typed.length()))
        .limit(MAX_CANDIDATES)
        .toList();
  }

  /**
   * Offers the names of the saves. A local player who has begun to type a path is also offered the
   * files in that folder.
   */
  private List<Candidate> files(String typed) {
    List<String> names = new ArrayList<>();
    shelf.list().stream()
        .filter(entry -> entry.kind() != Shelf.Kind.AUTOMATIC || typed.startsWith("auto"))
        .forEach(entry -> names.add(entry.name()));
    String folder = FileNames.folderOf(shelf.folder().getFileSystem(), typed);
    if (!shelf.isConfined() && !folder.isEmpty()) {
      try (Stream<Path> files = Files.list(Shelf.pathOf(folder))) {
        for (Path file : files.limit(MAX_CANDIDATES).toList()) {
          names.add(folder + file.getFileName() + (Files.isDirectory(file) ? "/" : ""));
        }
      } catch (IOException | UncheckedIOException | BadInput e) {
        // A folder that cannot be listed offers nothing.
      }
    }
    return plain(names.stream().filter(name -> Text.clean(name).equals(name)).toList());
  }

  private static List<Candidate> plain(List<String> words) {
    return words.stream().map(word -> new Candidate(word, "")).toList();
  }
}
