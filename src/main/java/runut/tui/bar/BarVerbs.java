package runut.tui.bar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import runut.command.Parser;
import runut.command.PictureFile;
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
import runut.store.Saved;
import runut.store.Shelf;
import runut.tui.meet.MeetVerbs;
import runut.tui.meet.Meeting;
import runut.tui.modes.EditMode;
import runut.tui.modes.Help;
import runut.tui.modes.PageMode;
import runut.tui.modes.Pickers;
import runut.tui.modes.RewindMode;
import runut.tui.modes.SavesPicker;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.PlayerView;
import runut.tui.session.Speed;
import runut.tui.watch.BrowseMode;
import runut.tui.watch.GuessMode;
import runut.tui.watch.RaceMode;
import runut.tui.watch.ResultMode;
import runut.tui.watch.WatchMode;

/** Carries out the commands of the bar. Everything is checked before the screen is changed. */
final class BarVerbs {
  private final ModeHost host;
  private final Workspace workspace;
  private final PlayerView<?> player;
  private final Parser parser;
  private final Optional<Meeting> meeting;

  BarVerbs(ModeHost host, Optional<Meeting> meeting) {
    this.meeting = meeting;
    this.host = host;
    workspace = host.workspace();
    player = host.current();
    parser = new Parser(workspace.games(), player.history().game());
  }

  /**
   * Says whether the words are meant as moves. They must not start with a verb, and must either be
   * legal moves or have a digit in their first word, as most moves do.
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
        isMove(player.history(), typed)
            ? Stream.concat(Stream.of(Verb.MOVE.word()), typed.stream()).toList()
            : typed;
    Request request =
        parser.parse(
            words.equals(List.of("q")) ? List.of(Verb.QUIT.word()) : words, workspace.shelf()::has);
    if (request.wantsHelp()) {
      page("Help", parser.help(request.verb(), request.game(), host.size().width() - 4));
      return;
    }
    if (host.find(EditMode.class).isPresent()
        && !EnumSet.of(Verb.HELP, Verb.SET, Verb.SHOW, Verb.QUIT).contains(request.verb())) {
      throw new BadInput("finish the edit first: Esc keeps it, and Q discards it");
    }
    checkFairPlay(request);
    switch (request.verb()) {
      case PLAY, NEW -> start(request);
      case SOLVE -> solve(study(request));
      case COUNT -> new StudyVerbs(host).count(study(request));
      case COMPARE -> host.enter(new RaceMode<>(host, study(request)));
      case SHOW -> show(request);
      case MOVE -> move(request.argument());
      case UNDO -> changeGame(() -> player.undo(times(request)));
      case REDO -> changeGame(() -> player.redo(times(request)));
      case RESTART -> changeGame(player::restart);
      case HINT -> changeGame(player.hints()::askForHint);
      case REWIND -> host.enter(new RewindMode<>(host, player));
      case EDIT -> host.enter(new EditMode<>(host, player));
      case SAVE -> save(request.argument());
      case LOAD -> load(request.argument());
      case SPEED -> speed(request.argument());
      case GOTO ->
          host.find(Mode.Numbered.class)
              .orElseThrow(
                  () ->
                      new BadInput(":goto works in a solution or a list of them; b opens the list"))
              .goTo(request.argument());
      case STOP ->
          host.find(Mode.Stoppable.class)
              .orElseThrow(() -> new BadInput("no solver is running"))
              .stop();
      case SET -> set(request.words());
      case HELP -> help(request.words());
      case QUIT -> host.quit();
      case UNTIL -> new StudyVerbs(host).until(request.words());
      case GUESS -> new StudyVerbs(host).guess(study(request));
      case LESSON -> new StudyVerbs(host).lesson(request.argument());
      case WHO, NAME, INVITE, ACCEPT, DECLINE, RESIGN, SHARE, WATCH -> meet(request);
      case SERVE, DUEL, BENCH, COMPLETION ->
          throw new IllegalStateException("the parser offers only the bar's verbs");
    }
  }

  /** Refuses what would give one player of a game for two an advantage without consent. */
  private void checkFairPlay(Request request) {
    boolean ofThisGame = request.game() == null || request.game().equals(player.history().game());
    switch (request.verb()) {
      case SOLVE, COUNT, COMPARE, GUESS, EDIT -> {
        if (ofThisGame && !player.allowsHelp()) {
          throw new BadInput(PlayerView.NEEDS_CONSENT);
        }
      }
      case REWIND, RESTART -> player.checkAlone();
      default -> {}
    }
  }

  private void meet(Request request) {
    String refusal =
        request.verb().word() + " needs a server, which runut serve starts in the shell";
    new MeetVerbs(host, meeting.orElseThrow(() -> new BadInput(refusal))).run(request);
  }

  /**
   * Changes the game, and then ends any search of it. If the change is refused, the search goes on.
   */
  private void changeGame(Runnable change) {
    change.run();
    host.backToPlay();
  }

  /** Plays a typed move. While the player is guessing a search's steps, it is taken as a guess. */
  private void move(String text) {
    if (host.mode() instanceof GuessMode<?> guess) {
      guess.playTyped(text);
    } else {
      changeGame(() -> player.playTyped(text));
    }
  }

  private static long times(Request request) {
    return request.words().isEmpty()
        ? 1
        : Text.number(request.verb().word(), request.argument(), 1, Long.MAX_VALUE);
  }

  private void start(Request request) {
    Game<?> game = request.game() == null ? player.history().game() : request.game();
    if (Workspace.namesPosition(request, game)) {
      History<?> playing = player.history();
      host.<Saved<?>>inBackground(
          "Opening the game", () -> workspace.resolve(request, playing), host.sessions()::open);
    } else if (request.verb() == Verb.NEW) {
      host.push(Pickers.presets(host, game));
    } else if (request.game() == null) {
      Pickers.openGames(host);
    } else {
      host.sessions().switchTo(game);
    }
  }

  private <P> void solve(Study<P> study) {
    if (study.wantsList()) {
      host.enter(new BrowseMode<>(host, study));
    } else {
      WatchMode.solve(host, study);
    }
  }

  /** Returns the requested search, and tells the player what was assumed in reading its file. */
  private Study<?> study(Request request) {
    List<String> assumptions = new ArrayList<>();
    Study<?> study = workspace.study(request, player.history(), assumptions::add);
    if (!assumptions.isEmpty()) {
      host.say(Text.sentence(String.join("; ", assumptions)));
    }
    return study;
  }

  private static List<String> printed(Saved<?> saved) {
    List<String> lines = new ArrayList<>(BoardPrinter.print(saved.history()));
    saved.assumptions().forEach(assumption -> lines.add("# " + Text.sentence(assumption)));
    return lines;
  }

  private void show(Request request) {
    workspace.checkFiles(request.options());
    Saved<?> playing = player.session().saved();
    Supplier<Saved<?>> game =
        () -> request.words().isEmpty() ? playing : workspace.resolve(request, null);
    Optional<PictureFile> file = PictureFile.of(request.options());
    if (file.isPresent()) {
      host.inBackground(
          "Drawing the picture", () -> file.get().write(game.get().history()), host::say);
    } else {
      host.inBackground(
          "Reading the game", () -> printed(game.get()), lines -> page("As read", lines));
    }
  }

  private void save(String name) {
    if (name.isEmpty()) {
      throw new BadInput("save needs a name, as in :save monday");
    }
    Shelf shelf = workspace.shelf();
    Saved<?> saved = player.session().saved();
    Supplier<String> write = () -> shelf.save(name, saved);
    Consumer<String> report = place -> host.say("Saved as " + place + ".");
    host.<Optional<String>>inBackground(
        "Saving",
        () ->
            shelf.holdsAnother(name, saved.history()) ? Optional.empty() : Optional.of(write.get()),
        place ->
            place.ifPresentOrElse(
                report,
                () ->
                    host.confirm(
                        Text.quote(name) + " holds a different game. Replace it?",
                        () -> host.inBackground("Saving", write, report))));
  }

  private void load(String name) {
    if (name.isEmpty()) {
      SavesPicker.open(host);
    } else {
      host.<Saved<?>>inBackground(
          "Loading",
          () -> workspace.openNamed(name, null, Options.NONE),
          saved -> host.sessions().load(name, saved));
    }
  }

  private void speed(String typed) {
    Speed speed = typed.isEmpty() ? host.settings().speed() : Speed.parse(typed);
    if (!typed.isEmpty()) {
      host.settings().setSpeed(speed);
      host.find(WatchMode.class).ifPresent(watch -> watch.setSpeed(speed));
      host.find(ResultMode.class).ifPresent(result -> result.setSpeed(speed));
    }
    host.say("Solvers are watched " + (speed.isFlatOut() ? "" : "at ") + speed.text() + ".");
  }

  private void set(List<String> words) {
    List<Setting> settings = host.settings().with(player.view());
    if (words.isEmpty()) {
      host.open("Settings, for :set NAME VALUE", Help.ofSettings(settings));
      return;
    }
    List<String> names = settings.stream().map(Setting::name).toList();
    Setting setting =
        settings.get(
            names.indexOf(Text.pick("a setting", words.get(0).replace("color", "colour"), names)));
    if (words.size() > 1) {
      String typed = String.join(" ", words.subList(1, words.size()));
      setting.change().accept(Text.pick(setting.name(), typed, setting.values()));
    }
    host.say("The setting " + setting.name() + " is " + setting.value().get() + ".");
  }

  private void help(List<String> words) {
    if (words.isEmpty()) {
      host.push(Help.of(host));
    } else {
      page("Help", parser.help(words, host.size().width() - 4));
    }
  }

  private void page(String title, List<String> lines) {
    host.open(title, PageMode.ofLines(lines));
  }
}
