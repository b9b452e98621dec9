package runut.tui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import runut.command.Parser;
import runut.command.Workspace;
import runut.game.Action;
import runut.game.Canvas;
import runut.game.Game;
import runut.game.History;
import runut.game.Size;
import runut.game.Text;
import runut.store.Shelf;
import runut.testing.Runs;
import runut.tui.lobby.Visit;
import runut.tui.terminal.Abilities;
import runut.tui.terminal.Input;
import runut.tui.terminal.LineEditor;

/** A player at a screen with no terminal: presses keys, and reads what is drawn. */
public final class Player implements AutoCloseable {
  private final ScreenController controller;
  private Size size = new Size(80, 24);
  private Canvas canvas;

  /** Opens the screen as {@code runut play ARGUMENTS} would, with saves in the folder. */
  public Player(List<Game<?>> games, Path saves, String arguments) {
    this(
        new Workspace(new Shelf(games, saves, Path.of("saves/examples")), Runs.limits(), null),
        arguments);
  }

  public Player(Workspace workspace, String arguments) {
    this(workspace, arguments, Optional.empty());
  }

  /** Opens a screen that, as on a server, may have a visit to a lobby. */
  public Player(Workspace workspace, String arguments, Optional<Visit> visit) {
    controller =
        new ScreenController(workspace, new Abilities(256, true, true), false, () -> {}, visit);
    controller.begin(
        new Parser(workspace.games(), null).parse(LineEditor.words("play " + arguments)));
    refresh();
  }

  private void refresh() {
    Runs.await(
        () -> "background work",
        () -> {
          controller.tick(System.nanoTime());
          return !controller.isWaiting();
        });
    canvas = controller.paint(size);
  }

  public Player send(Input input) {
    controller.handle(input);
    refresh();
    return this;
  }

  /** Presses keys by name, separated by spaces. */
  public Player press(String keys) {
    Text.words(keys).forEach(key -> send(new Input.Key(key)));
    return this;
  }

  public Player type(String text) {
    text.codePoints()
        .forEach(c -> controller.handle(new Input.Key(c == ' ' ? "Space" : Character.toString(c))));
    refresh();
    return this;
  }

  public Player command(String line) {
    return type(":" + line).press("Enter");
  }

  /** Clicks the first place where this text stands. */
  public Player click(String text) {
    List<String> lines = canvas.lines();
    int y =
        IntStream.range(0, lines.size())
            .filter(row -> lines.get(row).contains(text))
            .findFirst()
            .orElseThrow(() -> new AssertionError(text + " is not in\n" + screen()));
    return send(new Input.Click(lines.get(y).indexOf(text), y));
  }

  public Player resize(int width, int height) {
    size = new Size(width, height);
    refresh();
    return this;
  }

  /** Lets background work go on until this text is on the screen. */
  public Player await(String text) {
    return await(text, this::screen);
  }

  /** Lets background work go on until this text is on the {@link #board}. */
  public Player awaitOnBoard(String text) {
    return await(text, this::board);
  }

  private Player await(String text, Supplier<String> part) {
    Runs.await(
        () -> text + " in\n" + screen(),
        () -> {
          refresh();
          return part.get().contains(text);
        });
    return this;
  }

  public String screen() {
    return String.join("\n", canvas.lines());
  }

  /** Returns the screen without its side panels, whose legend shows every mark. */
  public String board() {
    return screen().replaceAll("(?m)(?<=[│┐┘])[│┌├└].*$", "");
  }

  public Canvas canvas() {
    return canvas;
  }

  public History<?> history() {
    return controller.current().history();
  }

  public List<Action> actions() {
    return controller.actions();
  }

  public boolean hasQuit() {
    return controller.isDone();
  }

  @Override
  public void close() {
    controller.close();
  }
}
