package runut.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Text;
import runut.program.ProgramCommand;
import runut.program.UserSolver;
import runut.search.Internal;
import runut.search.Limits;
import runut.store.BoardPrinter;
import runut.store.FaultLog;
import runut.store.Saved;
import runut.store.Shelf;

/**
 * The setting in which a player's commands run: the files that the player can open, and the limits
 * on searches.
 *
 * @param limits the limits of a search that asks for no others; a remote player cannot exceed them
 * @param input what {@code --file -} reads; null on the screen
 * @param userSolvers the program or replay that {@code play} was given, by the name of its game
 */
public record Workspace(
    Shelf shelf,
    Limits limits,
    @Nullable InputStream input,
    @Internal Map<String, UserSolver> userSolvers) {
  private static final int MAX_THREADS = 256;

  /** Makes every job that runs under this workspace's limits log its faults on this shelf. */
  @Internal
  public Workspace {
    limits = limits.withFaultReporter(new FaultLog(shelf)::record);
  }

  public Workspace(Shelf shelf, Limits limits, @Nullable InputStream input) {
    this(shelf, limits, input, Map.of());
  }

  /** Returns this workspace on a command's own shelf, with the program or replay that it names. */
  Workspace forCommand(Request request, Shelf own) {
    Options options = request.options();
    if (!options.has("program") && !options.has("replay")) {
      return new Workspace(own, limits, input, userSolvers);
    }
    if (shelf.isConfined()) {
      throw new BadInput("a server runs no programs and no replays");
    }
    if (options.has("program") && options.has("replay")) {
      throw new BadInput("--program and --replay each name a solver; give one");
    }
    UserSolver solver =
        options.has("replay")
            ? UserSolver.replaying(replayed(options))
            : UserSolver.running(ProgramCommand.parse(options.text("program").orElseThrow()));
    Map<String, UserSolver> byGame = new HashMap<>();
    gamesOf(request).forEach(game -> byGame.put(game.name(), solver));
    return new Workspace(own, limits, input, byGame);
  }

  /** Returns the game that a request names, or else every game. */
  List<Game<?>> gamesOf(Request request) {
    return request.game() == null ? games() : List.of(request.game());
  }

  private static Path replayed(Options options) {
    Path file = Shelf.pathOf(options.text("replay").orElseThrow());
    try {
      if (options.has("trace")
          && Files.isSameFile(file, Shelf.pathOf(options.text("trace").orElseThrow()))) {
        throw new BadInput("--trace would overwrite the file that --replay reads");
      }
    } catch (IOException e) {
      // One of the two does not exist, so they are not the same.
    }
    return file;
  }

  public List<Game<?>> games() {
    return shelf.games();
  }

  /**
   * Returns whether a request names a position of its own, instead of using the one being played.
   */
  public static boolean namesPosition(Request request, Game<?> game) {
    Options options = request.options();
    return !request.words().isEmpty()
        || options.has("file")
        || options.has("moves")
        || !options.only(game.setups().options()).values().isEmpty();
  }

  /**
   * Returns the game that a request refers to, with its {@code --moves} played.
   *
   * @param playing the game on the screen, which supplies whatever the request leaves out
   */
  public Saved<?> resolve(Request request, @Nullable History<?> playing) {
    Game<?> game = request.game() == null && playing != null ? playing.game() : request.game();
    Optional<String> file =
        request.words().isEmpty()
            ? request.options().text("file")
            : Optional.of(request.argument());
    Options setup = game == null ? Options.NONE : request.options().only(game.setups().options());
    if (game != null) {
      shelf.checkMoves(game.setups().movesNeeded(setup));
    }
    Saved<?> saved;
    if (file.isPresent()) {
      saved = open(file.get(), setup.values().isEmpty() ? request.game() : game, setup);
    } else if (game == null) {
      throw new BadInput(request.verb().word() + " needs a file");
    } else if (playing != null
        && playing.game().name().equals(game.name())
        && request.verb().needsGame()
        && keepsBoard(game, setup)) {
      saved = new Saved<>(withGoal(playing, setup), 0);
    } else {
      saved = fresh(game, setup, !request.verb().needsGame());
    }
    saved = withMoves(saved, request.options().text("moves").orElse(""));
    shelf.checkMoves(saved.history().length());
    return saved;
  }

  private Saved<?> open(String file, @Nullable Game<?> game, Options setup) {
    if (!file.equals("-")) {
      try {
        return openNamed(file, game, setup);
      } catch (BadInput refusal) {
        throw game != null && !setup.values().isEmpty() && shelf.has(file)
            ? withWayToAlias(refusal, file, game)
            : refusal;
      }
    }
    if (input == null) {
      throw new BadInput("there is no standard input here; name a file");
    }
    return shelf.open(input, game, setup);
  }

  /** Adds to the refusal of a save how to reach the toy or the rules that its name hides. */
  private static BadInput withWayToAlias(BadInput refusal, String name, Game<?> game) {
    Options implied = game.aliases().get(name.toLowerCase(Locale.ROOT));
    if (implied == null) {
      return refusal;
    }
    StringBuilder way = new StringBuilder("for a new game, write " + game.name());
    implied.values().forEach((option, value) -> way.append(" --" + option + " " + value));
    // The way comes first, as a narrow screen may cut the message short.
    return new BadInput(way + ", as this name opens the save " + refusal.getMessage());
  }

  /**
   * Opens a save or a text board. A pipe is accepted in the shell but refused on the screen, which
   * must not block.
   */
  public Saved<?> openNamed(String name, @Nullable Game<?> game, Options setup) {
    if (input == null) {
      shelf.checkOrdinary(name);
    }
    return shelf.open(name, game, setup);
  }

  private static boolean keepsBoard(Game<?> game, Options setup) {
    return game.setups().options().stream()
        .allMatch(option -> option.keepsBoard() || !setup.has(option.name()));
  }

  private static <P> History<P> withGoal(History<P> history, Options goal) {
    if (goal.values().isEmpty()) {
      return history;
    }
    Setups<P> setups = history.game().setups();
    P start =
        setups.start(
            setups.optionsOf(history.start()).with(goal),
            BoardPrinter.sheetOf(setups, history.start()));
    return History.of(history.game(), start).playActions(history.actions());
  }

  /**
   * Starts a new game, with the defaults for playing if {@code toPlay} is true, and otherwise with
   * those for searching.
   */
  public <P> Saved<P> fresh(Game<P> game, Options setup, boolean toPlay) {
    Setups<P> setups = game.setups();
    shelf.checkMoves(setups.movesNeeded(setup));
    return new Saved<>(
        History.of(game, toPlay ? setups.deal(setup) : setups.start(setup, null)), 0);
  }

  private static <P> Saved<P> withMoves(Saved<P> saved, String moves) {
    if (moves.isEmpty()) {
      return saved;
    }
    History<P> history = saved.history();
    try {
      return new Saved<>(
          history.playActions(history.game().rules().split(moves).stream().map(List::of).toList()),
          saved.seconds(),
          saved.hints(),
          saved.assumptions());
    } catch (BadInput refusal) {
      throw refusal.at("--moves");
    }
  }

  /** The search that a request asks for. */
  public Study<?> study(Request request, @Nullable History<?> playing) {
    return study(request, playing, assumption -> {});
  }

  /**
   * Returns the search that a request asks for, and tells {@code listener} what had to be assumed
   * to read the request's file.
   */
  @Internal
  public Study<?> study(Request request, @Nullable History<?> playing, Consumer<String> listener) {
    if (request.verb() == Verb.COMPARE
        && request.options().has("algo") != request.options().has("vary")) {
      throw new BadInput("--algo and --vary go together, to race one algorithm against itself");
    }
    Limits asked = limitsFor(request.options());
    checkFiles(request.options());
    if (request.options().has("trace")) {
      asked = asked.withThreads(1);
    }
    Saved<?> saved = resolve(request, playing);
    saved.assumptions().forEach(listener);
    return new Study<>(
        saved.history(), request.options(), asked, userSolvers.get(saved.history().game().name()));
  }

  /** Refuses, before any work is done, options that name a file which could not be written. */
  @Internal
  public void checkFiles(Options options) {
    for (String option : List.of("trace", "picture")) {
      if (options.has(option) && shelf.isConfined()) {
        throw new BadInput("--" + option + " writes a file, which cannot be done on a server");
      }
    }
    PictureFile.of(options);
  }

  Limits limitsFor(Options options) {
    boolean remote = shelf.isConfined();
    String prefix = remote ? "on this server, --" : "--";
    Limits asked = limits;
    if (options.has("threads")) {
      String typed = options.text("threads").orElseThrow();
      int most = remote ? limits.threads() : MAX_THREADS;
      asked = asked.withThreads((int) Text.number(prefix + "threads", typed, 1, most));
    }
    if (options.has("memory")) {
      String typed = options.text("memory").orElseThrow();
      asked =
          asked.withMemory(Text.number(prefix + "memory", typed, 1, limits.memory() >> 20) << 20);
    }
    if (options.has("time")) {
      String typed = options.text("time").orElseThrow();
      double seconds =
          typed.matches("\\d{0,9}[.,]?\\d{1,9}s?")
              ? Double.parseDouble(typed.replace(',', '.').replace("s", ""))
              : 0;
      if (seconds <= 0 || seconds > limits.mostSeconds()) {
        String bounds = "above 0" + (remote ? " and at most " + (long) limits.mostSeconds() : "");
        throw new BadInput(
            prefix + "time takes a number of seconds " + bounds + ", not " + Text.quote(typed));
      }
      asked = asked.withSeconds(seconds);
    }
    return asked;
  }
}
