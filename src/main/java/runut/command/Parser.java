package runut.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.Option;
import runut.game.Options;
import runut.game.Text;
import runut.search.Internal;

/** Turns the words of a command into a request, and explains commands. */
public final class Parser {
  static {
    // picocli would otherwise load converters for SQL and time types that no option has.
    System.setProperty("picocli.converters.excludes", "java.*");
  }

  private final List<Game<?>> games;
  private final @Nullable Game<?> playing;

  /**
   * Creates a parser for the command bar while {@code playing} is on the screen, or for the shell
   * if {@code playing} is null.
   */
  public Parser(List<Game<?>> games, @Nullable Game<?> playing) {
    this.games = games;
    this.playing = playing;
  }

  private boolean inBar() {
    return playing != null;
  }

  public Request parse(List<String> words) {
    return parse(words, name -> false);
  }

  /** Parses a command in which {@code play} prefers a save to a toy or rules of the same name. */
  @Internal
  public Request parse(List<String> words, Predicate<String> isSave) {
    Verb verb = verb(words.get(0));
    List<String> rest = new ArrayList<>(words.subList(1, words.size()));
    Game<?> named = verb.takesGame() ? takeGame(verb, rest, isSave) : null;
    if (rest.contains("--help") || rest.contains("-h")) {
      return new Request(verb, named, Options.NONE, List.of(), true);
    }
    if (named == null && verb.needsGame() && !inBar()) {
      throw new BadInput(
          verb.word()
              + " needs a game: "
              + Text.list(gameNames(verb), "or")
              + (rest.isEmpty() ? "" : Text.suggestion(rest.get(0), names(verb))));
    }
    if (verb == Verb.DUEL && named != null && named.contest().isEmpty()) {
      throw new BadInput("duel needs a game for two: " + Text.list(gameNames(verb), "or"));
    }
    List<Option> known = options(verb, named);
    if (known.isEmpty() && verb.takesWords()) {
      return new Request(verb, named, Options.NONE, rest, false);
    }
    Options plain = plainOptions(rest, known);
    return plain != null
        ? new Request(verb, named, plain, List.of(), false)
        : parseFully(verb, named, rest);
  }

  /**
   * Parses {@code words} if they are all {@code known} options, each followed by its value, and
   * otherwise returns null. Most commands are like that, and loading picocli would take a third of
   * a quick answer's time: its classes are too old for Java's class archive.
   */
  private static @Nullable Options plainOptions(List<String> words, List<Option> known) {
    Options options = Options.NONE;
    for (int at = 0; at < words.size(); at++) {
      Option option = optionNamed(words.get(at), known);
      if (option == null) {
        return null;
      }
      String value = option.isFlag() ? "true" : ++at < words.size() ? words.get(at) : "";
      if (value.isEmpty() || (value.startsWith("-") && value.length() > 1)) {
        return null;
      }
      options = options.with(option.name(), value);
    }
    return options;
  }

  /** Returns the option that a word such as "--size" names, or null if it is not {@code known}. */
  static @Nullable Option optionNamed(String word, List<Option> known) {
    return known.stream().filter(each -> word.equals("--" + each.name())).findFirst().orElse(null);
  }

  private Request parseFully(Verb verb, @Nullable Game<?> named, List<String> rest) {
    try {
      CommandLine.ParseResult result =
          new CommandLine(spec(verb, named)).parseArgs(rest.toArray(String[]::new));
      Options options = Options.NONE;
      for (OptionSpec option : result.matchedOptions()) {
        options =
            options.with(option.longestName().substring(2), Objects.toString(option.getValue()));
      }
      List<String> arguments = result.matchedPositionalValue(0, List.<String>of());
      if (!arguments.isEmpty() && (!verb.takesWords() || named != null)) {
        throw unexpected(arguments.get(0), verb, named);
      }
      return new Request(verb, named, options, arguments, false);
    } catch (CommandLine.ParameterException e) {
      if (e instanceof CommandLine.UnmatchedArgumentException odd
          && !odd.getUnmatched().isEmpty()) {
        throw unexpected(odd.getUnmatched().get(0), verb, named);
      }
      if (e instanceof CommandLine.MissingParameterException missing
          && missing.getMissing().get(0) instanceof OptionSpec option) {
        throw new BadInput(option.longestName() + " needs a value: " + option.paramLabel());
      }
      throw new BadInput(Text.clean(String.valueOf(e.getMessage())));
    }
  }

  /**
   * Reads the setup of an invitation: a game's name, unless it is the game being played, and that
   * game's own options.
   */
  @Internal
  public Request parseSetup(List<String> words) {
    List<String> line = new ArrayList<>(words);
    Game<?> named = takeGame(Verb.NEW, line, name -> false);
    Game<?> game = requireNonNull(named == null ? playing : named);
    line.addAll(0, List.of(Verb.NEW.word(), game.name()));
    Request request;
    try {
      request = parse(line);
    } catch (BadInput refusal) {
      throw refusal.at("in the setup");
    }
    if (!request.options().equals(request.options().only(game.setups().options()))) {
      throw new BadInput("a game for two starts from its options alone, with no --file or --moves");
    }
    return request;
  }

  private BadInput unexpected(String word, Verb verb, @Nullable Game<?> named) {
    List<String> near =
        new ArrayList<>(options(verb, named).stream().map(option -> "--" + option.name()).toList());
    if (verb.takesGame() && named == null) {
      near.addAll(names(verb));
    }
    String suggestion =
        near.contains("--" + word)
            ? ". Did you mean --" + word + "?"
            : Text.suggestion(word.split("=", -1)[0], near);
    return new BadInput(
        verb.word()
            + (named == null ? "" : " " + named.name())
            + (word.startsWith("-") ? " has no option " : " does not take ")
            + Text.quote(word)
            + suggestion);
  }

  /**
   * Returns the verb that a word names. The command bar refuses the verbs that only the shell has,
   * and the shell refuses those that only the command bar has.
   */
  public Verb verb(String word) {
    List<Verb> offered = Verb.offered(inBar());
    for (Verb verb : Verb.values()) {
      if (verb.word().equalsIgnoreCase(word)) {
        if (offered.contains(verb) || (inBar() && Verb.ofServer().contains(verb))) {
          return verb;
        }
        String place = inBar() ? "the shell" : "the command bar of the full screen";
        throw new BadInput(verb.word() + " works only in " + place);
      }
    }
    String suggestion =
        game(word).isPresent()
            ? ". Did you mean play " + Text.clean(word) + "?"
            : Text.suggestion(word, offered.stream().map(Verb::word).toList());
    throw new BadInput(
        "there is no command "
            + Text.quote(word)
            + (suggestion.isEmpty() ? "; help lists them" : suggestion));
  }

  /**
   * Removes the game's name from the words and returns that game. The name must come first, or
   * after options that all games share. An alias leaves its options in its place.
   */
  private @Nullable Game<?> takeGame(Verb verb, List<String> words, Predicate<String> isSave) {
    List<Option> shared = Grammar.of(verb, null, inBar());
    int at = 0;
    while (at < words.size()) {
      Option option = optionNamed(words.get(at), shared);
      if (option == null) {
        break;
      }
      at += option.isFlag() ? 1 : 2;
    }
    Game<?> game = at < words.size() ? game(words.get(at)).orElse(null) : null;
    if (game == null) {
      return null;
    }
    String name = words.get(at);
    Options implied = game.aliases().get(name.toLowerCase(Locale.ROOT));
    boolean startsLongerName = at + 1 < words.size() && !words.get(at + 1).startsWith("-");
    if (implied != null
        && verb.takesWords()
        && (startsLongerName || (isSave.test(name) && !needsNamedGame(verb, game, words)))) {
      return null;
    }
    words.remove(at);
    if (implied != null) {
      for (Map.Entry<String, String> option :
          implied.only(options(verb, game)).values().entrySet()) {
        List<String> meant = List.of("--" + option.getKey(), option.getValue());
        if (gives(words, option.getKey())) {
          throw new BadInput(
              name + " means " + String.join(" ", meant) + ", so leave one of them out");
        }
        words.addAll(0, meant);
      }
    }
    return game;
  }

  /** Says whether the words give an option of {@code game} that could not follow a save's name. */
  private boolean needsNamedGame(Verb verb, Game<?> game, List<String> words) {
    List<String> forSave = options(verb, null).stream().map(Option::name).toList();
    return options(verb, game).stream()
        .anyMatch(option -> !forSave.contains(option.name()) && gives(words, option.name()));
  }

  private static boolean gives(List<String> words, String option) {
    return words.stream().anyMatch(word -> (word + "=").startsWith("--" + option + "="));
  }

  /** Returns the game that has this name, or else the one that has this alias. */
  Optional<Game<?>> game(String word) {
    String alias = word.toLowerCase(Locale.ROOT);
    return games.stream()
        .filter(game -> game.name().equalsIgnoreCase(word))
        .findFirst()
        .or(() -> games.stream().filter(game -> game.aliases().containsKey(alias)).findFirst());
  }

  private List<String> gameNames(Verb verb) {
    Predicate<Game<?>> isTaken = game -> verb != Verb.DUEL || game.contest().isPresent();
    return games.stream().filter(isTaken).map(Game::name).toList();
  }

  /** Returns the names of the games that a verb takes, and then their aliases. */
  List<String> names(Verb verb) {
    List<String> names = new ArrayList<>(gameNames(verb));
    gameNames(verb).forEach(name -> names.addAll(game(name).orElseThrow().aliases().keySet()));
    return names;
  }

  List<Option> options(Verb verb, @Nullable Game<?> named) {
    return Grammar.of(verb, named == null ? playing : named, inBar());
  }

  CommandSpec spec(Verb verb, @Nullable Game<?> named) {
    CommandSpec spec = CommandSpec.create().name(verb.word());
    // An @file argument would let a remote player read any file.
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    spec.interpolateVariables(false);
    for (Option option : options(verb, named)) {
      OptionSpec.Builder builder =
          OptionSpec.builder("--" + option.name()).description(option.help().replace("%", "%%"));
      if (!option.isFlag()) {
        builder.type(String.class).paramLabel(option.value());
      }
      if (!option.suggestions().isEmpty()) {
        builder.completionCandidates(option.suggestions());
      }
      spec.addOption(builder.build());
    }
    return spec.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(String.class)
            .arity("0..*")
            .index("0..*")
            .hidden(true)
            .build());
  }

  /** Returns a verb's usage and options, wrapped to {@code width} columns. */
  public List<String> help(Verb verb, @Nullable Game<?> named, int width) {
    CommandSpec spec = spec(verb, named);
    String usage = named == null ? verb.usage(inBar()) : verb.word() + " " + named.name();
    spec.usageMessage()
        .customSynopsis(
            (inBar() ? ":" : "runut ") + usage + (spec.options().isEmpty() ? "" : " [OPTIONS]"))
        .description(verb.summary() + ".")
        .sortOptions(false)
        .optionListHeading("%n")
        .width(Math.max(55, width))
        .longOptionsMaxWidth(26);
    spec.parser().separator(" ");
    if (named == null && !inBar() && verb.takesGame() && verb != Verb.BENCH) {
      String footer =
          "%nGAME is " + Text.list(names(verb), "or") + ". Each has options of its own:";
      String example = "runut " + verb.word() + " " + gameNames(verb).get(0) + " --help";
      spec.usageMessage().footer(footer + "%n  " + example);
    }
    return new CommandLine(spec).getUsageMessage(CommandLine.Help.Ansi.OFF).lines().toList();
  }

  /** The help that {@code help WORDS} asks for. */
  public List<String> help(List<String> words, int width) {
    return help(
        verb(words.get(0)), words.size() > 1 ? game(words.get(1)).orElse(null) : null, width);
  }

  /** A script that completes the shell's commands. */
  String completionScript() {
    CommandSpec root = CommandSpec.create().name("runut");
    for (Verb verb : Verb.offered(false)) {
      CommandSpec spec = spec(verb, null);
      if (verb.takesGame()) {
        for (String name : names(verb)) {
          spec.addSubcommand(name, spec(verb, game(name).orElseThrow()).name(name));
        }
      }
      root.addSubcommand(verb.word(), spec);
    }
    return AutoComplete.bash("runut", new CommandLine(root));
  }
}
