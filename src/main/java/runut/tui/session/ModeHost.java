package runut.tui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import runut.command.Workspace;
import runut.game.Action;
import runut.game.Size;
import runut.game.Style;
import runut.game.View;
import runut.store.Autosaves;
import runut.store.Preferences;
import runut.tui.terminal.Abilities;

/**
 * The screen as its modes see it: the stack that they stand in, the player's games and settings,
 * and the message at the foot. Only the screen's own thread may use it.
 */
public abstract class ModeHost implements View.Controls {
  /** The modes that cover play, the topmost first. */
  protected final Deque<Mode> modes = new ArrayDeque<>();

  /** What has gone wrong with the autosaves, and has yet to be shown. Any thread adds to it. */
  protected final Queue<String> troubles = new ConcurrentLinkedQueue<>();

  protected Mode.Line message = Mode.Line.NONE;
  private final Workspace workspace;
  private final Runnable wake;
  private final Settings settings;
  private final GameSessions sessions;

  protected ModeHost(Workspace workspace, Abilities abilities, Runnable wake) {
    this.workspace = workspace;
    this.wake = wake;
    settings = new Settings(new Preferences(workspace.shelf()), abilities);
    Consumer<String> report =
        trouble -> {
          troubles.add(trouble);
          wake.run();
        };
    sessions = new GameSessions(this, new Autosaves(workspace.shelf(), report));
  }

  /** Returns the player's shelf and limits. Any thread may call it. */
  public Workspace workspace() {
    return workspace;
  }

  public Settings settings() {
    return settings;
  }

  public GameSessions sessions() {
    return sessions;
  }

  /** Returns this player's view of the game that is in front. */
  public PlayerView<?> current() {
    return sessions.current();
  }

  /** Returns a callback that makes the screen tick soon. Any thread may run it. */
  public Runnable wake() {
    return wake;
  }

  @Override
  public void play(String move) {
    current().play(move);
  }

  @Override
  public void say(String text) {
    message = new Mode.Line(text, Style.STRONG);
  }

  public abstract Size size();

  /** Says whether this screen is on a server, where other players can be met. */
  public abstract boolean hasCompany();

  /** Says whether Ctrl-Z hands the terminal back to a shell. */
  public abstract boolean canSuspend();

  /** Returns the mode that is showing. */
  public abstract Mode mode();

  /** Returns the keys that the screen answers to now. */
  public abstract List<Action> actions();

  /** Finds the topmost mode of a kind, even if a page or a question covers it. */
  public <T> Optional<T> find(Class<T> kind) {
    return modes.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  /** Shows a mode over the one that is showing. */
  public void push(Mode mode) {
    modes.push(mode);
  }

  void remove(Mode mode) {
    modes.remove(mode);
    mode.close();
  }

  /** Ends a mode, and puts another in its place in the stack. */
  public void replace(Mode old, Mode mode) {
    List<Mode> stack = modes.stream().map(each -> each == old ? mode : each).toList();
    modes.clear();
    modes.addAll(stack);
    old.close();
  }

  /** Ends every mode but play. */
  public void backToPlay() {
    List.copyOf(modes).forEach(this::remove);
  }

  /** Ends every mode but play, and shows a new one. */
  public void enter(Mode mode) {
    backToPlay();
    push(mode);
  }

  /** Asks a question that is answered yes or no. */
  public abstract void confirm(String question, Runnable ifYes);

  /** Asks for a line of text, which is typed where commands are. */
  public abstract void ask(Question question);

  /**
   * Does slow work on another thread, and then uses its result on this one. The screen stays alive
   * meanwhile: Esc stops the waiting, and other keys are kept until the work is done.
   *
   * @param doing what the player is waiting for, such as "Listing the saves"
   * @param work may throw {@code BadInput}, which is shown to the player
   */
  public abstract <T> void inBackground(String doing, Supplier<T> work, Consumer<T> then);

  /** Carries out a line as if it had been typed in the command bar. */
  public abstract void runCommand(String line);

  /** Opens the command bar with some text in it. */
  public abstract void openBar(String text);

  /** Quits, after asking if a game would be lost. */
  public abstract void quit();
}
