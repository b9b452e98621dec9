package runut.tui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import runut.game.Action;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Style;

/** One state of the screen, such as playing, watching or reading the help. */
public abstract class Mode {
  /** What {@link #tick} returns when nothing will change by itself. */
  public static final long IDLE = Long.MAX_VALUE;

  /** What {@link #tick} returns to get frames as fast as they can be sent. */
  public static final long LIVE = 0;

  protected final ModeHost host;
  private final String title;

  /** Creates a mode on a screen. One whose title changes overrides {@link #title}. */
  protected Mode(ModeHost host, String title) {
    this.host = host;
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Returns a word or two to stand at the right of the title. */
  public String note() {
    return "";
  }

  public abstract Picture picture();

  /** Returns the side panels, the most important first. The last are left out if room is short. */
  public List<Panel> panels() {
    return List.of();
  }

  /** Returns a second column of panels for a large screen, between the picture and the others. */
  public List<Panel> innerPanels() {
    return List.of();
  }

  /**
   * Returns the rows reserved for the prompt, so that the layout stays still when the prompt
   * changes.
   */
  public int promptRows() {
    return 1;
  }

  /** Returns a few words to stand under the picture. */
  public Line caption() {
    return Line.NONE;
  }

  /** Returns what the bottom line says when there is no message. */
  public abstract String prompt();

  /** Returns the question that the mode's keys answer, which shows in a window of any layout. */
  public Optional<String> question() {
    return Optional.empty();
  }

  /** Returns the mode's keys, in the order in which the footer shows them. */
  public abstract List<Action> actions();

  /** Returns the game that the mode shows, if that may differ from the one being played. */
  public Optional<History<?>> subject() {
    return Optional.empty();
  }

  /** Updates the mode, and returns the nanoseconds until it next needs to be drawn. */
  public long tick(long now) {
    return IDLE;
  }

  /** Ends this mode, wherever it is in the stack. */
  public void leave() {
    host.remove(this);
  }

  /** Stops any work that the mode has started. */
  public void close() {}

  /** Returns an action that first leaves this mode, and then does what {@code action} does. */
  protected Action leaving(Action action) {
    Consumer<String> effect =
        key -> {
          leave();
          action.effect().accept(key);
        };
    return new Action(
        action.keys(), action.shown(), action.label(), action.help(), effect, action.refusal());
  }

  /** Returns the keys that move through a list. {@code step} gets -1 for up, and 1 for down. */
  protected static Action upDown(String label, String help, IntConsumer step) {
    Consumer<String> effect = key -> step.accept(key.endsWith("Up") || key.equals("k") ? -1 : 1);
    return Action.byKey("Up k WheelUp Down j WheelDown", "Up/Down", label, help, effect);
  }

  /** Returns the keys that go to either end of something, which the footer leaves out. */
  protected static Action homeEnd(String help, Runnable home, Runnable end) {
    return Action.byKey(
        "Home End", "Home/End", "", help, key -> (key.equals("Home") ? home : end).run());
  }

  /** A mode with a search that the command {@code stop} ends, by default by leaving the mode. */
  public interface Stoppable {
    void leave();

    default void stop() {
      leave();
    }
  }

  /** A mode with numbered moves or solutions, which the command {@code goto} reaches. */
  public interface Numbered {
    void goTo(String number);
  }

  /** A line of text in one style. */
  public record Line(String text, Style style) {
    public static final Line NONE = new Line("", Style.PLAIN);
  }
}
