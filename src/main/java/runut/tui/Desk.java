package runut.tui;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import runut.command.Request;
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
import runut.game.View;
import runut.store.Autosaves;
import runut.store.Preferences;
import runut.tui.terminal.Abilities;
import runut.tui.terminal.Input;
import runut.tui.terminal.LineEditor;

/** Everything on one player's screen, with no terminal: inputs go in and canvases come out. */
final class Desk implements View.Controls, AutoCloseable {
  private final Workspace workspace;
  private final Runnable wake;
  private final Tables tables;
  private final Settings settings;
  private final CommandBar bar;
  private final Deque<Mode> modes = new ArrayDeque<>();
  private final Queue<String> troubles = new ConcurrentLinkedQueue<>();
  private Mode.Line message = Mode.Line.NONE;
  private Canvas painted = new Canvas(80, 24);
  private @Nullable Cell caret;
  private @Nullable Mode quitQuestion;
  private boolean done;

  /** {@code wake} is called, on any thread, when there is something new to tick for. */
  Desk(Workspace workspace, Abilities abilities, Runnable wake) {
    this.workspace = workspace;
    this.wake = wake;
    settings = new Settings(new Preferences(workspace.shelf()), abilities);
    tables =
        new Tables(
            this,
            new Autosaves(
                workspace.shelf(),
                trouble -> {
                  troubles.add(trouble);
                  wake.run();
                }));
    bar = new CommandBar(this);
  }

  /** Opens what was asked for: a new game, the last one, or on a first run the menu. */
  void begin(Request request) {
    if (request.options().flag("no-mouse")) {
      settings.withoutMouse();
    }
    Optional<Game<?>> last = settings.lastGame(workspace.games());
    Game<?> game = request.game() != null ? request.game() : last.orElse(workspace.games().get(0));
    if (Workspace.namesPosition(request, game)) {
      tables.open(workspace.resolve(request, null));
      return;
    }
    tables.switchTo(game);
    if (request.game() == null && last.isEmpty() && workspace.games().size() > 1) {
      push(Pickers.games(this));
    }
  }

  Workspace workspace() {
    return workspace;
  }

  Runnable wake() {
    return wake;
  }

  Settings settings() {
    return settings;
  }

  Tables tables() {
    return tables;
  }

  Table<?> table() {
    return tables.current();
  }

  CommandBar bar() {
    return bar;
  }

  Size size() {
    return painted.size();
  }

  Mode mode() {
    return modes.isEmpty() ? table().playMode() : modes.element();
  }

  /** The topmost mode of a kind, under whatever page or question covers it. */
  <T> Optional<T> find(Class<T> kind) {
    return modes.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  void push(Mode mode) {
    modes.push(mode);
  }

  void remove(Mode mode) {
    modes.remove(mode);
    mode.close();
  }

  /** Puts one mode where another is, under anything that covers it. */
  void replace(Mode old, Mode mode) {
    List<Mode> stack = modes.stream().map(each -> each == old ? mode : each).toList();
    modes.clear();
    modes.addAll(stack);
    old.close();
  }

  /** Ends every mode but play. */
  void backToPlay() {
    List.copyOf(modes).forEach(this::remove);
  }

  /** Ends every mode but play, and enters a new one. */
  void enter(Mode mode) {
    backToPlay();
    push(mode);
  }

  void handle(Input input) {
    if (input instanceof Input.Key key
        && key.name().startsWith("Alt-")
        && !(bar.isOpen() && LineEditor.knows(key.name()))) {
      // Esc and a quick next key arrive just as Alt with that key does.
      handle(new Input.Key("Esc"));
      handle(new Input.Key(key.name().substring("Alt-".length())));
      return;
    }
    message = Mode.Line.NONE;
    try {
      if (input instanceof Input.Paste paste) {
        bar.paste(paste.text());
      } else if (input instanceof Input.Click click && settings.mouse()) {
        bar.close();
        if (!table().skipAnimation()) {
          painted.click(click.x(), click.y());
        }
        // What was clickable belongs to a screen that may be gone.
        paint(painted.size());
      } else if (input instanceof Input.Key key) {
        press(key.name());
      }
    } catch (BadInput refusal) {
      complain(refusal.getMessage());
    }
  }

  void press(String key) {
    if (bar.isOpen()) {
      bar.press(key);
      return;
    }
    boolean skipped = table().skipAnimation();
    for (Action action : actions()) {
      if (action.keys().contains(key)) {
        // The key that acts on a board must not make a move on a board not yet seen.
        if (skipped && modes.isEmpty() && table().isGameKey(key)) {
          return;
        }
        if (action.refusal() != null) {
          throw new BadInput(action.refusal());
        }
        action.effect().accept(key);
        return;
      }
    }
    if (!skipped
        && !key.equals("Esc")
        && !key.startsWith("Wheel")
        && !(mode() instanceof PageMode)) {
      say(key + " does nothing here; ? lists the keys.");
    }
  }

  /** The mode's keys, then those that work everywhere. */
  List<Action> actions() {
    List<Action> actions = new ArrayList<>(mode().actions());
    actions.add(Action.of(":", "", "Open the command bar", () -> bar.open("")));
    actions.add(
        Action.of(
            "q Ctrl-C", modes.isEmpty() ? "quit" : "", "Quit; every game is saved", this::quit));
    actions.add(
        Action.of(
            "? F1",
            "help",
            "Show the keys, the rules and the commands",
            () -> push(Help.of(this))));
    return actions;
  }

  long tick(long now) {
    long wait = Mode.IDLE;
    try {
      for (Mode mode : List.copyOf(modes)) {
        wait = Math.min(wait, mode.tick(now));
      }
      wait = Math.min(wait, table().tick(now, modes.isEmpty()));
    } catch (BadInput refusal) {
      complain(refusal.getMessage());
    }
    for (String trouble = troubles.poll(); trouble != null; trouble = troubles.poll()) {
      complain(trouble);
    }
    return wait;
  }

  Canvas paint(Size size) {
    painted = new Canvas(size.width(), size.height());
    caret = new Layout(this, painted).paint(message);
    return painted;
  }

  /** Where the terminal's cursor stands in the last frame; null if it is hidden. */
  @Nullable Cell caret() {
    return caret;
  }

  @Override
  public void play(String move) {
    table().play(move);
  }

  @Override
  public void say(String text) {
    message = new Mode.Line(text, Style.STRONG);
  }

  void complain(String text) {
    message = new Mode.Line(Text.sentence(text), Style.BAD);
  }

  @Override
  public void open(String title, Picture page) {
    push(new PageMode(this, title, page));
  }

  /** Quits, unless a game would be lost: then it asks, and a second request is the answer. */
  void quit() {
    String loss =
        find(EditMode.class).filter(edit -> edit.wouldBeLost()).isPresent()
            ? "The edit is not yet a position, and would be lost."
            : tables.areSafe()
                ? ""
                : "A game could not be saved automatically; :save with a path may work.";
    if (mode() == quitQuestion || loss.isEmpty()) {
      done = true;
    } else {
      quitQuestion = new Question(this, loss + " Quit anyway?", () -> done = true);
      push(quitQuestion);
    }
  }

  boolean isDone() {
    return done;
  }

  /** What to print once the screen is gone. */
  String parting() {
    return tables.areSafe() ? "" : "runut: a game could not be saved automatically.";
  }

  @Override
  public void close() {
    try {
      bar.close();
      find(EditMode.class).ifPresent(edit -> edit.keepIfSound());
      backToPlay();
    } finally {
      tables.close();
    }
  }
}
