package runut.tui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import runut.command.Request;
import runut.command.Verb;
import runut.command.Workspace;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Game;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.program.Bots;
import runut.search.Faults;
import runut.tui.bar.CommandBar;
import runut.tui.lobby.Visit;
import runut.tui.meet.Meeting;
import runut.tui.modes.EditMode;
import runut.tui.modes.Help;
import runut.tui.modes.PageMode;
import runut.tui.modes.Pickers;
import runut.tui.modes.PlayMode;
import runut.tui.modes.QuestionMode;
import runut.tui.modes.WaitingMode;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.Question;
import runut.tui.terminal.Abilities;
import runut.tui.terminal.Input;

/**
 * Holds everything on one player's screen: the stack of modes, the games and the command bar. It
 * knows no terminal: inputs go in and canvases come out.
 */
final class ScreenController extends ModeHost implements AutoCloseable {
  private final boolean canSuspend;
  private final Optional<Meeting> meeting;
  private final CommandBar bar;
  private final InputDispatcher inputs = new InputDispatcher(this);
  private Canvas painted = new Canvas(80, 24);
  private @Nullable Cell caret;
  private @Nullable Mode quitQuestion;
  private boolean done;

  /**
   * Creates a screen. {@code wake} is called, on any thread, when there is something new to show.
   * On a server, {@code visit} connects the screen to the lobby.
   */
  ScreenController(
      Workspace workspace,
      Abilities abilities,
      boolean canSuspend,
      Runnable wake,
      Optional<Visit> visit) {
    super(workspace, abilities, wake);
    this.canSuspend = canSuspend;
    meeting = visit.map(own -> new Meeting(this, own));
    bar = new CommandBar(this, meeting);
  }

  /** Opens what was asked for: a new game, the last one, or on a first run the menu. */
  void begin(Request request) {
    if (request.options().flag("no-mouse")) {
      settings().withoutMouse();
    }
    Optional<Game<?>> last = sessions().lastGame();
    Game<?> game =
        request.game() != null ? request.game() : last.orElse(workspace().games().get(0));
    openFirst(request, game, last.isEmpty());
    if (workspace().userSolvers().containsKey(game.name()) && message.text().isEmpty()) {
      say("Your program is the first solver: press s and Enter to watch it search.");
    }
  }

  private void openFirst(Request request, Game<?> game, boolean isFirstRun) {
    if (!request.options().only(Bots.options(game)).values().isEmpty()) {
      sessions().openWithPrograms(workspace().resolve(request, null), request.options());
      return;
    }
    if (Workspace.namesPosition(request, game)) {
      sessions().open(workspace().resolve(request, null));
      return;
    }
    sessions().switchTo(game);
    if (request.game() == null && isFirstRun && workspace().games().size() > 1) {
      push(Pickers.firstMenu(this));
    }
    meeting.ifPresent(Meeting::comeBack);
  }

  @Override
  public boolean hasCompany() {
    return meeting.isPresent();
  }

  @Override
  public boolean canSuspend() {
    return canSuspend;
  }

  /** Returns what must show in every mode, such as that the screen is shared. */
  List<Mode.Line> badges() {
    return meeting.map(Meeting::badges).orElse(List.of());
  }

  CommandBar bar() {
    return bar;
  }

  @Override
  public Size size() {
    return painted.size();
  }

  @Override
  public Mode mode() {
    return modes.isEmpty() ? new PlayMode<>(this, current()) : modes.element();
  }

  @Override
  public void confirm(String question, Runnable ifYes) {
    push(QuestionMode.yesOrNo(this, question, ifYes));
  }

  @Override
  public void ask(Question question) {
    bar.ask(question);
  }

  @Override
  public <T> void inBackground(String doing, Supplier<T> work, Consumer<T> then) {
    WaitingMode.start(this, doing, work, then);
  }

  /** Says whether the screen is waiting for background work, and so is keeping keys for later. */
  boolean isWaiting() {
    return modes.peek() instanceof WaitingMode;
  }

  @Override
  public void runCommand(String line) {
    bar.run(line);
  }

  @Override
  public void openBar(String text) {
    bar.open(text);
  }

  void handle(Input input) {
    meeting.ifPresent(Meeting::noteInput);
    inputs.handle(input);
  }

  void press(String key) {
    inputs.press(key);
  }

  /** Clicks a cell of the last frame. */
  void click(int x, int y) {
    painted.click(x, y);
  }

  /** Says whether play is showing, with no other mode over it. */
  boolean isPlaying() {
    return modes.isEmpty();
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>(mode().actions());
    actions.add(Action.of(":", "", "Open the command bar", () -> bar.open("")));
    if (hasCompany()) {
      actions.add(
          Action.of(
              "@",
              modes.isEmpty() ? "who" : "",
              Verb.WHO.summary(),
              () -> runCommand(Verb.WHO.word())));
    }
    actions.add(
        Action.of(
            "q Ctrl-C", modes.isEmpty() ? "quit" : "", "Quit; every game is saved", this::quit));
    actions.add(
        Action.of(
            "? F1",
            mode() instanceof PageMode ? "" : "help",
            "Show the keys, the rules and the commands",
            () -> push(Help.of(this))));
    return actions;
  }

  long tick(long now) {
    long wait = Mode.IDLE;
    try {
      meeting.ifPresent(Meeting::receive);
      List<Mode> before = List.copyOf(modes);
      for (Mode mode : before) {
        wait = Math.min(wait, mode.tick(now));
      }
      if (!before.equals(List.copyOf(modes))) {
        // A mode that has just been pushed has not had its tick.
        wait = Mode.LIVE;
      }
      if (inputs.replayTypedAhead()) {
        wait = Mode.LIVE;
      }
      wait = Math.min(wait, current().tick(now, modes.isEmpty()));
      meeting.ifPresent(Meeting::publish);
    } catch (RuntimeException | OutOfMemoryError failure) {
      inputs.dropTypedAhead();
      explain(failure);
    }
    for (String trouble = troubles.poll(); trouble != null; trouble = troubles.poll()) {
      complain(trouble);
    }
    return wait;
  }

  /** Tells the player of a refusal or a lack of memory. Any other failure is thrown again. */
  void explain(Throwable failure) {
    if (failure instanceof BadInput refusal) {
      complain(refusal.getMessage());
    } else if (Faults.isOutOfMemory(failure)) {
      complain("there is not enough memory for that");
    } else {
      Faults.rethrow(failure);
    }
  }

  Canvas paint(Size size) {
    painted = new Canvas(size.width(), size.height(), settings().abilities().graphics());
    caret = new Layout(this, painted).paint(message);
    return painted;
  }

  /** Returns where the terminal's cursor stands in the last frame, or null if it is hidden. */
  @Nullable Cell caret() {
    return caret;
  }

  void clearMessage() {
    message = Mode.Line.NONE;
  }

  private void complain(String text) {
    message = new Mode.Line(Text.sentence(text), Style.BAD);
  }

  @Override
  public void open(String title, Picture page) {
    push(new PageMode(this, title, page));
  }

  @Override
  public void quit() {
    String loss =
        find(EditMode.class).filter(edit -> edit.wouldBeLost()).isPresent()
            ? "The edit is not yet a position, and would be lost."
            : sessions().areSafe()
                ? ""
                : "A game could not be saved automatically; :save with a path may work.";
    if (mode() == quitQuestion || loss.isEmpty()) {
      done = true;
    } else {
      quitQuestion = QuestionMode.yesOrNo(this, loss + " Quit anyway?", () -> done = true);
      push(quitQuestion);
    }
  }

  boolean isDone() {
    return done;
  }

  /** Returns what to print once the screen has closed. */
  String parting() {
    if (!sessions().areSafe()) {
      return "runut: a game could not be saved automatically.";
    }
    return troubles.isEmpty() ? "" : "runut: " + troubles.remove() + ".";
  }

  @Override
  public void close() {
    sessions().beginClosing();
    inTurn(
        bar::close,
        () -> find(EditMode.class).ifPresent(edit -> edit.keepIfSound()),
        this::backToPlay,
        () -> meeting.ifPresent(Meeting::close),
        sessions()::close);
  }

  /** Runs every step even if some fail, and then throws the first failure. */
  private static void inTurn(Runnable... steps) {
    Throwable first = null;
    for (Runnable step : steps) {
      try {
        step.run();
      } catch (RuntimeException | Error failure) {
        first = first == null ? failure : first;
      }
    }
    Faults.rethrow(first);
  }
}
