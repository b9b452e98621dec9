package runut.command;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Text;
import runut.search.Faults;
import runut.search.Halt;
import runut.store.BoardPrinter;
import runut.store.FaultLog;
import runut.store.Saved;
import runut.store.Shelf;

/**
 * The command-line interface. It takes arguments, prints text or JSON, and returns an exit status.
 */
public final class Shell {
  public static final int ANSWERED = 0;
  static final int IMPOSSIBLE = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED = 3;
  static final int WRONG = 4;

  /** The status for a fault in the program itself, which is EX_SOFTWARE in sysexits.h. */
  static final int FAULT = 70;

  /**
   * Carries out the two verbs that take over the whole process. Each method returns an exit status.
   */
  public interface Stage {
    int play(Request request, Workspace workspace);

    int serve(ServeOptions options, Workspace workspace);
  }

  private final Workspace workspace;
  private final Stage stage;
  private final Output out;
  private final PrintStream err;
  private final boolean showsProgress;
  private final Parser parser;

  /** The log in the saves folder of the command that is running, which --saves may change. */
  private FaultLog faultLog;

  /** {@code showsProgress} is whether standard error is a terminal. */
  public Shell(
      Workspace workspace, Stage stage, OutputStream out, PrintStream err, boolean showsProgress) {
    this.workspace = workspace;
    this.stage = stage;
    this.out = new Output(out);
    this.err = err;
    this.showsProgress = showsProgress;
    this.parser = new Parser(workspace.games(), null);
    faultLog = new FaultLog(workspace.shelf());
  }

  public int run(List<String> arguments) {
    faultLog = new FaultLog(workspace.shelf());
    try {
      int status = dispatch(arguments);
      out.flush();
      return status;
    } catch (BadInput refusal) {
      return fail(refusal.getMessage(), BAD_INPUT);
    } catch (Halt closed) {
      return out.pipeIsClosed() ? ANSWERED : fail(closed.reason(), STOPPED);
    } catch (RuntimeException | Error e) {
      if (Faults.isOutOfMemory(e)) {
        return fail("it ran out of memory", STOPPED);
      }
      return fail(
          "a fault in runut itself: "
              + e
              + (e.getStackTrace().length > 0 ? ", in " + e.getStackTrace()[0] : "")
              + "; "
              + faultLog.record(e),
          FAULT);
    }
  }

  private void note(String message) {
    err.println("runut: " + Text.clean(message));
  }

  private int fail(String message, int status) {
    note(message);
    return status;
  }

  private int dispatch(List<String> arguments) {
    // The parser is skipped here, because loading its classes would delay the first frame.
    if (arguments.isEmpty()) {
      return stage.play(Request.PLAY, workspace);
    }
    String first = arguments.get(0);
    if (first.equals("--version") || first.equals("-V")) {
      return print(
          List.of("runut " + ResourceBundle.getBundle("runut.version").getString("version")));
    }
    if (first.equals("--help") || first.equals("-h")) {
      return print(overview());
    }
    Request typed = parser.parse(verbFirst(arguments));
    if (typed.wantsHelp()) {
      return print(parser.help(typed.verb(), typed.game(), 79));
    }
    Shelf usual = workspace.shelf();
    Shelf shelf = typed.options().text("saves").map(Shelf::pathOf).map(usual::in).orElse(usual);
    // Only now is it known in which folder the name of a toy might be that of a save.
    Request request =
        typed.verb() == Verb.PLAY ? parser.parse(verbFirst(arguments), shelf::has) : typed;
    Workspace here = workspace.forCommand(request, shelf);
    faultLog = new FaultLog(shelf);
    ShellJobRunner runner = new ShellJobRunner(err, showsProgress);
    Searches searches = new Searches(out, runner, request.options().flag("json"));
    return switch (request.verb()) {
      case PLAY -> stage.play(request, here);
      case SERVE -> stage.serve(ServeOptions.of(request.options()), here);
      case SOLVE -> searches.solve(here.study(request, null, this::note));
      case COUNT -> searches.count(here.study(request, null, this::note));
      case COMPARE -> searches.compare(here.study(request, null, this::note));
      case DUEL -> Duels.of(request, here).run(here.limitsFor(request.options()), out, runner);
      case BENCH -> new Bench(request, here, runner).run(out);
      case SHOW -> show(here.resolve(request, null), request.options());
      case COMPLETION -> print(List.of(parser.completionScript()));
      default -> print(request.words().isEmpty() ? overview() : parser.help(request.words(), 79));
    };
  }

  /**
   * Moves the verb to the front, since options may come before it. If there is no verb, play is
   * assumed.
   */
  private static List<String> verbFirst(List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    int at = 0;
    while (at < words.size() && words.get(at).startsWith("-")) {
      at += words.get(at).equals("--saves") ? 2 : 1;
    }
    words.add(0, at < words.size() ? words.remove(at) : Verb.PLAY.word());
    return words;
  }

  private <P> int show(Saved<P> saved, Options options) {
    saved.assumptions().forEach(this::note);
    History<P> history = saved.history();
    PictureFile.of(options).ifPresent(file -> file.write(history));
    if (!options.flag("json")) {
      return print(BoardPrinter.print(history).stream().map(Report::ascii).toList());
    }
    Game<P> game = history.game();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("game", game.name());
    fields.put("setup", game.setups().optionsOf(history.start()).values());
    fields.put("moves", history.moves());
    fields.put("board", game.setups().reportedRows(history.position()));
    fields.put("state", Text.word(game.rules().status(history.position()).kind()));
    out.json(fields);
    return ANSWERED;
  }

  private int print(List<String> lines) {
    out.lines(lines);
    return ANSWERED;
  }

  private List<String> overview() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "runut plays board games in the terminal and shows their solvers at work.",
                "",
                "Usage: runut [--saves DIR] [--no-mouse]    open the full screen",
                "       runut COMMAND [OPTIONS]",
                "",
                "Commands:"));
    Verb.offered(false)
        .forEach(verb -> lines.add("  " + Text.padRight(verb.usage(false), 18) + verb.summary()));
    lines.addAll(List.of("", "Games:"));
    for (Game<?> game : workspace.games()) {
      lines.add("  " + Text.padRight(game.name(), 10) + game.tagline());
      if (!game.aliases().isEmpty()) {
        Text.wrap("Also by name: " + String.join(", ", game.aliases().keySet()), 67)
            .forEach(line -> lines.add(" ".repeat(12) + line));
      }
    }
    lines.addAll(
        List.of(
            "",
            "'runut COMMAND GAME --help' lists the options; --version prints the version.",
            "Exit status: 0 answered, 1 proved impossible, 2 bad input, 3 stopped,",
            "4 a mistake in the program that --program names."));
    return lines;
  }
}
