package runut.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import runut.game.Game;
import runut.game.Option;
import runut.game.Text;
import runut.game.teaching.Variations;
import runut.program.Bots;

/** Lists the options of each verb. Parsing, help and completion are all built from these lists. */
final class Grammar {
  private static final Option FILE =
      Option.of("file", "FILE", "A save or a text board; - is standard input");
  private static final Option MOVES =
      Option.of("moves", "MOVES", "Moves to play first, such as \"m1 m2\"");
  private static final Option TIME =
      Option.of(
          "time", "SECONDS", "Stop after this long (compare gives each algorithm 10 by default)");
  private static final Option THREADS =
      Option.of(
          "threads",
          "N",
          "Use at most N threads; exact answers stay the same (default: every core)");
  private static final Option MEMORY =
      Option.of(
          "memory",
          "MB",
          "Use at most this much for tables (default and most: 80 percent of Java's heap, normally"
              + " 60 percent of the machine's memory)");
  private static final Option PROGRAM =
      Option.of(
          "program",
          "COMMAND",
          "Your own solver, as one more algorithm. It is sent a line of JSON, and prints lines:"
              + " forward MOVE, back, prune [WHY], solution, answer MOVES or impossible");
  private static final Option REPLAY =
      Option.of("replay", "FILE", "Follow such lines, or a .jsonl trace, from a file");
  private static final Option SAMPLE =
      Option.of(
          "sample",
          "N",
          "Random positions of each kind to decide, or 0 for none (default: "
              + SampleBench.DEFAULT_SIZE
              + ")");
  private static final Option NO_MOUSE = Option.flag("no-mouse", "Leave the mouse to the terminal");
  private static final Option JSON = Option.flag("json", "Print JSON");
  private static final Option SAVES = Option.of("saves", "DIR", "The folder of saves");

  /** The values of {@code --vary}. */
  static final List<String> VARIED = List.of("order", "techniques");

  private Grammar() {}

  static List<Option> of(Verb verb, @Nullable Game<?> game, boolean inBar) {
    List<Option> options = new ArrayList<>();
    if (game != null && verb.takesGame() && verb != Verb.BENCH) {
      options.addAll(game.setups().options());
      options.addAll(
          List.of(inBar ? Option.of("file", "FILE", "A save or a text board") : FILE, MOVES));
    }
    if (game != null && verb == Verb.SOLVE) {
      List<String> algorithms = Study.algorithmsOf(game);
      options.add(
          Option.of("algo", "NAME", Text.list(algorithms, "or") + " (default: auto)")
              .suggesting(algorithms));
      if (game.solvers().hasListing()) {
        options.add(Option.flag("all", "List every solution"));
        options.add(Option.of("limit", "N", "List the first N solutions"));
      }
      options.addAll(game.solvers().solveOptions());
      options.add(
          Option.of("trace", "FILE", "Write the search's steps (.jsonl) or its tree (.dot)"));
      options.add(
          Option.of(
              "trace-limit", "N", "Write at most N steps (default: 100,000, or 2,000 for .dot)"));
    }
    // Whoever can type in the bar need not have a shell, so the bar names no program and no replay.
    if (!inBar && (verb == Verb.SOLVE || verb == Verb.COMPARE || verb == Verb.PLAY)) {
      options.addAll(List.of(PROGRAM, REPLAY));
    }
    if (verb == Verb.SOLVE || verb == Verb.SHOW) {
      String drawn = verb == Verb.SOLVE ? "answer" : "position";
      options.add(Option.of("picture", "FILE", "Draw the " + drawn + " in a file (.svg)"));
    } else if (verb == Verb.COMPARE) {
      options.add(Option.of("picture", "FILE", "Draw the chart of the nodes in a file (.svg)"));
    }
    if (game != null && verb == Verb.GUESS) {
      List<String> algorithms = game.solvers().syllabus().depthFirst();
      options.add(Option.of("algo", "NAME", Text.list(algorithms, "or")).suggesting(algorithms));
    }
    if (game != null && (verb == Verb.SOLVE || verb == Verb.GUESS || verb == Verb.COMPARE)) {
      addVariations(game.solvers().variations(), verb, options);
    }
    if (game != null && verb == Verb.COUNT) {
      options.addAll(game.solvers().countOptions());
    }
    if (game != null && verb == Verb.DUEL) {
      game.contest().ifPresent(contest -> Duels.addOptions(contest, options));
    }
    if (game != null && !inBar && (verb == Verb.PLAY || verb == Verb.DUEL)) {
      options.addAll(Bots.options(game));
    }
    switch (verb) {
      case SOLVE, COUNT, COMPARE, GUESS -> options.addAll(List.of(TIME, THREADS, MEMORY));
      case BENCH -> options.addAll(List.of(TIME, THREADS, MEMORY, SAMPLE));
      case DUEL -> options.add(TIME);
      case SERVE -> options.addAll(ServeOptions.ALL);
      default -> {}
    }
    if (!inBar) {
      switch (verb) {
        case HELP, COMPLETION -> {}
        case PLAY -> options.addAll(List.of(NO_MOUSE, SAVES));
        case SERVE -> options.add(SAVES);
        default -> options.addAll(List.of(JSON, SAVES));
      }
    }
    return options;
  }

  private static void addVariations(Variations<?> variations, Verb verb, List<Option> options) {
    List<String> ordered = variations.ordered();
    if (!ordered.isEmpty()) {
      String help =
          "The order of the %s in %s: paper, reverse, random:SEED, or those to take first, with commas between"
              .formatted(variations.noun(), Text.list(ordered, "and"));
      options.add(Option.of("order", "ORDER", help).suggesting(Variations.ORDERS));
    }
    List<String> names = variations.techniques().stream().map(Variations.Technique::name).toList();
    List<String> uses = new ArrayList<>();
    for (String algorithm : variations.withTechniques()) {
      uses.add(algorithm + " has " + Text.list(variations.techniquesOf(algorithm), "and"));
    }
    if (!names.isEmpty()) {
      String help = "Switch techniques off: " + String.join("; ", uses);
      options.add(Option.of("without", "NAME,...", help).suggesting(names));
    }
    List<String> varied =
        Stream.concat(ordered.stream(), variations.withTechniques().stream()).distinct().toList();
    if (verb == Verb.COMPARE && !varied.isEmpty()) {
      String help =
          "Race --algo against itself: order tries five orders, and techniques switches each off";
      options.add(
          Option.of("algo", "NAME", "With --vary: " + Text.list(varied, "or")).suggesting(varied));
      options.add(Option.of("vary", "WHAT", help).suggesting(VARIED));
    }
  }
}
