package runut.tui;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import runut.command.Request;
import runut.command.Workspace;
import runut.game.BadInput;
import runut.game.Canvas;
import runut.game.Style;
import runut.search.Internal;
import runut.store.FileNames;
import runut.tui.lobby.Visit;
import runut.tui.session.Mode;
import runut.tui.terminal.Connection;
import runut.tui.terminal.Display;
import runut.tui.terminal.Input;
import runut.tui.terminal.KeyDecoder;
import runut.tui.terminal.Link;
import runut.tui.terminal.LocalTerminal;
import runut.tui.terminal.WindowsConsole;

/**
 * The main loop of one player's screen. It reads input, sends frames, and restores the terminal at
 * the end.
 */
public final class App implements Connection.Listener {
  private static final long MILLISECOND = 1_000_000;

  private final Connection connection;
  private final ScreenController controller;
  private final BlockingQueue<byte[]> typed = new LinkedBlockingQueue<>(64);
  private final Semaphore wakeUps = new Semaphore(0);
  private final Link link = new Link();
  private final KeyDecoder decoder = new KeyDecoder(this::handle);
  private final AtomicBoolean disturbed = new AtomicBoolean();
  private final AtomicBoolean suspendAsked = new AtomicBoolean();
  private volatile @Nullable String farewell;
  private volatile boolean over;
  private volatile long lastKey = System.nanoTime();
  private long lastByte;
  private boolean keyUnanswered = true;
  private boolean leaving;

  /**
   * Opens the game, and sends nothing to the terminal yet.
   *
   * @param request what to open; a refusal of it is thrown as {@link BadInput}
   * @param greeting a first message for the player, or empty
   */
  public App(Connection connection, Workspace workspace, Request request, String greeting) {
    this(connection, workspace, request, greeting, Optional.empty());
  }

  /** Opens a screen. On a server, {@code visit} connects it to the lobby. */
  @Internal
  public App(
      Connection connection,
      Workspace workspace,
      Request request,
      String greeting,
      Optional<Visit> visit) {
    this.connection = connection;
    controller =
        new ScreenController(
            workspace, connection.abilities(), connection.canSuspend(), wakeUps::release, visit);
    controller.begin(request);
    if (!greeting.isEmpty()) {
      controller.say(greeting);
    }
  }

  /** Plays on the process's own terminal. */
  public static void playLocally(Request request, Workspace workspace) {
    BadInput none =
        new BadInput(
            "the full screen needs a terminal, and here there is none; for an answer as text or"
                + " JSON, use solve (see runut --help)");
    if (!LocalTerminal.isPresent()) {
      // Report a mistake in the request even if there is no terminal to play on.
      if (!request.words().isEmpty()) {
        workspace.resolve(request, null);
      }
      throw none;
    }
    Workspace own =
        new Workspace(workspace.shelf(), workspace.limits(), null, workspace.userSolvers());
    try {
      if (FileNames.ON_WINDOWS) {
        try (WindowsConsole console = WindowsConsole.open()) {
          new App(console, own, request, "").run();
        }
      } else {
        try (LocalTerminal terminal = LocalTerminal.open()) {
          new App(terminal, own, request, "").run();
        }
      }
    } catch (IOException e) {
      throw none;
    }
  }

  /**
   * Runs until the player quits or the connection ends. Every game is saved by the time it returns.
   */
  public void run() {
    try (controller) {
      Display display = new Display(connection);
      connection.listen(this);
      try {
        display.start();
        while (farewell == null && !controller.isDone()) {
          turn(display);
        }
      } finally {
        try {
          controller.close();
        } finally {
          leave(display, Objects.requireNonNullElse(farewell, controller.parting()));
        }
      }
    } catch (IOException e) {
      // The terminal is gone: there is no one left to tell.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      over = true;
      typed.clear();
    }
  }

  private void turn(Display display) throws IOException, InterruptedException {
    long wait = readInput();
    if (suspendAsked.getAndSet(false)) {
      leave(display, "");
      connection.suspend();
      display.start();
      disturbed.set(true);
    }
    if (disturbed.getAndSet(false)) {
      display.invalidate();
    }
    if (controller.isDone()) {
      return;
    }
    long now = System.nanoTime();
    long untilChange = controller.tick(now);
    long delay = link.delay(now, keyUnanswered);
    if (delay == 0) {
      keyUnanswered = false;
      display.configure(controller.settings().abilities(), controller.settings().mouse());
      boolean saved = controller.current().session().awaitWritten();
      Canvas frame = controller.paint(display.size());
      if (!saved) {
        frame.textRight(frame.width(), frame.height() - 1, " saving... ", Style.WARNING);
        untilChange = Mode.LIVE;
      }
      if (link.sent(System.nanoTime(), display.draw(frame, controller.caret()), display.size())) {
        display.probe();
      }
      display.send();
      delay = Math.max(untilChange, link.delay(System.nanoTime(), false));
    }
    if (typed.isEmpty() && wakeUps.tryAcquire(Math.min(wait, delay), TimeUnit.NANOSECONDS)) {
      wakeUps.drainPermits();
    }
  }

  /**
   * Handles the input that has arrived. Returns the nanoseconds for which an unfinished escape
   * sequence may wait for the rest of its bytes.
   */
  private long readInput() {
    for (int chunks = typed.size(); chunks > 0; chunks--) {
      decoder.feed(typed.remove());
      lastByte = System.nanoTime();
    }
    int patience = decoder.patienceMillis(link.awaitsAnswer());
    long left = lastByte + patience * MILLISECOND - System.nanoTime();
    if (patience >= 0 && left <= 0 && typed.isEmpty()) {
      decoder.giveUp();
    }
    return patience < 0 ? Long.MAX_VALUE : Math.max(0, left);
  }

  private void handle(Input input) {
    if (input instanceof Input.Echo) {
      link.answered(System.nanoTime());
    } else if (leaving) {
      leaving = !input.equals(new Input.Key("Ctrl-C"));
    } else if (!controller.isDone()) {
      lastKey = System.nanoTime();
      keyUnanswered = true;
      String key = input instanceof Input.Key pressed ? pressed.name() : "";
      if (key.equals("Ctrl-L")) {
        disturbed.set(true);
      } else if (key.equals("Ctrl-Z")) {
        suspendAsked.set(connection.canSuspend());
      } else {
        controller.handle(input);
      }
    }
  }

  /**
   * Restores the screen. It then reads the replies to status queries that are still on their way,
   * which would otherwise reach the shell. Ctrl-C ends that wait.
   */
  private void leave(Display display, String words) throws IOException, InterruptedException {
    display.stop(words);
    leaving = true;
    while (leaving) {
      long patience = link.patienceOnLeaving(System.nanoTime());
      byte[] bytes = patience == 0 ? null : typed.poll(patience, TimeUnit.NANOSECONDS);
      if (bytes == null) {
        break;
      }
      decoder.feed(bytes);
    }
    leaving = false;
  }

  /** Returns how long it is since the player pressed a key. */
  public Duration idleTime() {
    return Duration.ofNanos(System.nanoTime() - lastKey);
  }

  @Override
  public void typed(byte[] bytes) {
    try {
      boolean taken = false;
      while (!taken && !over) {
        taken = typed.offer(bytes, 1, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    wakeUps.release();
  }

  @Override
  public void disturbed() {
    disturbed.set(true);
    wakeUps.release();
  }

  @Override
  public void suspendAsked() {
    suspendAsked.set(true);
    wakeUps.release();
  }

  @Override
  public synchronized void ended(String words) {
    if (farewell == null) {
      farewell = words;
    }
    wakeUps.release();
  }
}
