package runut.tui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import runut.command.Parser;
import runut.command.Request;
import runut.command.Study;
import runut.command.Verb;
import runut.command.Workspace;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Setting;
import runut.game.Text;
import runut.store.BoardPrinter;

/** Carries out the commands of the bar. Everything is checked before the screen is changed. */
final class BarVerbs {
  private final Desk desk;
  private final Workspace workspace;
  private final Table<?> table;
  private final Parser parser;

  BarVerbs(Desk desk) {
    this.desk = desk;
    workspace = desk.workspace();
    table = desk.table();
    parser = new Parser(workspace.games(), table.history().game());
  }

  /**
   * Whether words that start with no verb are meant as a move: they are one, or have a digit as
   * most do.
   */
  private <P> boolean isMove(History<P> history, List<String> words) {
    if (Arrays.stream(Verb.values()).anyMatch(verb -> verb.word().equalsIgnoreCase(words.get(0)))) {
      return false;
    }
    try {
      return history.playAll(history.game().rules().split(String.join(" ", words))).length()
          > history.length();
    } catch (BadInput notLegal) {
      return words.get(0).chars().anyMatch(Character::isDigit);
    }
  }

  void run(List<String> typed) {
    List<String> words =
        isMove(table.history(), typed)
            ? Stream.concat(Stream.of(Verb.MOVE.word()), typed.stream()).toList()
            : typed;
    Request request = parser.parse(words.equals(List.of("q")) ? List.of(Verb.QUIT.word()) : words);
    if (request.wantsHelp()) {
      page("Help", parser.help(request.verb(), request.game(), desk.size().width() - 4));
      return;
    }
    if (desk.find(EditMode.class).isPresent()
        && !EnumSet.of(Verb.HELP, Verb.SET, Verb.SHOW, Verb.QUIT).contains(request.verb())) {
      throw new BadInput("finish the edit first: Esc keeps it, and Q discards it");
    }
    switch (request.verb()) {
      case PLAY, NEW -> start(request);
      case SOLVE -> solve(workspace.study(request, table.history()));
      case COUNT -> WatchMode.count(desk, workspace.study(request, table.history()));
      case COMPARE -> desk.enter(new RaceMode(desk, workspace.study(request, table.history())));
      case SHOW ->
          page(
              "As read",
              request.words().isEmpty()
                  ? BoardPrinter.print(table.history())
                  : BoardPrinter.print(workspace.resolve(request, null).history()));
      case MOVE -> atTable(() -> table.playTyped(request.argument()));
      case UNDO -> atTable(() -> table.undo(times(request)));
      case REDO -> atTable(() -> table.redo(times(request)));
      case RESTART -> atTable(table::restart);
      case HINT -> atTable(table.coach()::askForHint);
      case REWIND -> desk.enter(new RewindMode<>(desk, table));
      case EDIT -> desk.enter(new EditMode<>(desk, table));
      case SAVE -> save(request.argument());
      case LOAD -> load(request.argument());
      case SPEED -> speed(request.argument());
      case GOTO ->
          desk.find(Mode.Numbered.class)
              .orElseThrow(
                  () ->
                      new BadInput(":goto works in a solution or a list of them; b opens the list"))
              .goTo(request.argument());
      case STOP ->
          desk.find(Mode.Stoppable.class)
              .orElseThrow(() -> new BadInput("no solver is running"))
              .stop();
      case SET -> set(request.words());
      case HELP -> help(request.words());
      case QUIT -> desk.quit();
      case SERVE, BENCH, COMPLETION ->
          throw new IllegalStateException("the parser offers only the bar's verbs");
    }
  }

  /** Changes the game, which ends any search of it; a refused change ends nothing. */
  private void atTable(Runnable change) {
    change.run();
    desk.backToPlay();
  }

  private static long times(Request request) {
    return request.words().isEmpty()
        ? 1
        : Text.number(request.verb().word(), request.argument(), 1, Long.MAX_VALUE);
  }

  private void start(Request request) {
    Game<?> game = request.game() == null ? table.history().game() : request.game();
    if (Workspace.namesPosition(request, game)) {
      desk.tables().open(workspace.resolve(request, table.history()));
    } else if (request.verb() == Verb.NEW) {
      desk.push(Pickers.presets(desk, game));
    } else if (request.game() == null) {
      desk.push(Pickers.games(desk));
    } else {
      desk.tables().switchTo(game);
    }
  }

  private <P> void solve(Study<P> study) {
    if (study.wantsList()) {
      desk.enter(new BrowseMode<>(desk, study));
    } else {
      WatchMode.solve(desk, study);
    }
  }

  private void save(String name) {
    if (name.isEmpty()) {
      throw new BadInput("save needs a name, as in :save monday");
    }
    Runnable write =
        () -> desk.say("Saved as " + workspace.shelf().save(name, table.saved()) + ".");
    if (workspace.shelf().holdsAnother(name, table.history())) {
      desk.push(
          new Question(desk, Text.quote(name) + " holds a different game. Replace it?", write));
    } else {
      write.run();
    }
  }

  private void load(String name) {
    if (name.isEmpty()) {
      desk.push(Pickers.saves(desk));
    } else {
      desk.tables().load(name, workspace.openNamed(name, null, Options.NONE));
    }
  }

  private void speed(String typed) {
    Speed speed = typed.isEmpty() ? desk.settings().speed() : Speed.parse(typed);
    if (!typed.isEmpty()) {
      desk.settings().setSpeed(speed);
      desk.find(WatchMode.class).ifPresent(watch -> watch.setSpeed(speed));
      desk.find(ResultMode.class).ifPresent(result -> result.setSpeed(speed));
    }
    desk.say("Solvers are watched " + (speed.isFlatOut() ? "" : "at ") + speed.text() + ".");
  }

  private void set(List<String> words) {
    List<Setting> settings = desk.settings().with(table.view());
    if (words.isEmpty()) {
      desk.open(
          "Settings, for :set NAME VALUE",
          Help.page(
              width -> {
                List<Help.Row> rows = new ArrayList<>();
                settings.forEach(
                    setting ->
                        Help.define(
                            rows,
                            setting.name() + " " + setting.value().get(),
                            setting.help() + ": " + Text.list(setting.values(), "or"),
                            20,
                            width));
                return rows;
              }));
      return;
    }
    List<String> names = settings.stream().map(Setting::name).toList();
    Setting setting =
        settings.get(
            names.indexOf(Text.pick("a setting", words.get(0).replace("color", "colour"), names)));
    if (words.size() > 1) {
      setting
          .change()
          .accept(
              Text.pick(
                  setting.name(),
                  String.join(" ", words.subList(1, words.size())),
                  setting.values()));
    }
    desk.say("The setting " + setting.name() + " is " + setting.value().get() + ".");
  }

  private void help(List<String> words) {
    if (words.isEmpty()) {
      desk.push(Help.of(desk));
    } else {
      page("Help", parser.help(words, desk.size().width() - 4));
    }
  }

  private void page(String title, List<String> lines) {
    desk.open(title, PageMode.ofLines(lines));
  }
}
