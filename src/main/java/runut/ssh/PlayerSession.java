package runut.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.jspecify.annotations.Nullable;
import runut.command.Request;
import runut.game.BadInput;
import runut.search.Faults;
import runut.tui.App;
import runut.tui.lobby.Visit;

/** One player's screen, from joining to leaving. A channel can run nothing else. */
final class PlayerSession extends AbstractCommandSupport {
  private static final String NO_MEMORY = "the server has run out of memory; try again later";

  private final ConnectionRegistry registry;
  private final SharedResources shared;
  private final ChannelSession channel;
  private final Thread thread = new Thread(this, "screen");
  private @Nullable App app;
  private @Nullable Visit visit;
  private @Nullable String farewell;

  /** If the client gave a command, it gets no game and is told how to connect for one. */
  PlayerSession(
      ConnectionRegistry registry,
      SharedResources shared,
      ChannelSession channel,
      @Nullable String command) {
    super(command, null);
    this.registry = registry;
    this.shared = shared;
    this.channel = channel;
  }

  /** Starts the screen's own thread. The superclass's executor is never used. */
  @Override
  public void start(ChannelSession started, Environment environment) throws IOException {
    try {
      thread.start();
    } catch (OutOfMemoryError noThread) {
      // Writing to the channel could block SSHD's own thread, but disconnecting does not.
      note("was turned away: no thread could be started");
      getSession().disconnect(SshConstants.SSH2_DISCONNECT_TOO_MANY_CONNECTIONS, NO_MEMORY);
    }
  }

  @Override
  public void run() {
    Environment environment = channel.getEnvironment();
    int status = 1;
    try {
      if (getCommand() != null) {
        throw new BadInput("this server runs no commands; to play, connect again and give none");
      }
      if (!environment.getEnv().containsKey(Environment.ENV_COLUMNS)) {
        throw new BadInput("the game needs a terminal; connect with ssh -t, and give no command");
      }
      if ("dumb".equals(environment.getEnv().get(Environment.ENV_TERM))) {
        throw new BadInput("a terminal with TERM=dumb cannot show the game; connect from another");
      }
      registry.admit(this);
      play(new RemoteTerminal(environment, getInputStream(), getOutputStream()));
      status = 0;
    } catch (BadInput refusal) {
      refuse(refusal.getMessage(), refusal.getMessage());
    } catch (IOException e) {
      refuse("the server cannot keep your saves", "saves failed: " + e);
    } catch (RuntimeException | Error e) {
      if (Faults.isOutOfMemory(e)) {
        refuse(NO_MEMORY, "out of memory");
      } else {
        refuse("the game ended on a fault in runut; " + shared.faultLog().record(e), "fault: " + e);
      }
    } finally {
      registry.leave(this);
      getExitCallback().onExit(status);
    }
  }

  private void play(RemoteTerminal terminal) throws IOException {
    Optional<String> key = key();
    note("joined " + key.map(fingerprint -> "with key " + fingerprint).orElse("as a guest"));
    try (PlayerFolders.Lease lease = shared.playerFolders().open(key);
        Visit entered = shared.lobby().enter(lease.owner(), getSession().getUsername())) {
      App screen =
          new App(
              terminal,
              shared.workspaceIn(lease.folder()),
              Request.PLAY,
              lease.notice(),
              Optional.of(entered));
      synchronized (this) {
        app = screen;
        visit = entered;
        if (farewell != null) {
          screen.ended(farewell);
        }
      }
      screen.run();
    }
    note("left");
  }

  private void note(String event) {
    shared.log().note(getSession(), event);
  }

  private void refuse(String told, String logged) {
    note("was turned away: " + logged);
    try {
      // The output of a command may be going to a file.
      OutputStream to = getCommand() != null ? getErrorStream() : getOutputStream();
      to.write(("runut: " + told + "\r\n").getBytes(UTF_8));
      to.flush();
    } catch (IOException e) {
      // The client has gone already.
    }
  }

  /**
   * Tells the screen to save its games, restore the terminal and end. If the client has stopped
   * reading, that can take a minute: SSHD gives up a write after 30 s, and the last frame and the
   * farewell are a write each.
   */
  synchronized void end(String words) {
    farewell = words;
    if (app != null) {
      app.ended(words);
    }
  }

  Optional<String> key() {
    return Login.keyOf(getSession());
  }

  synchronized Duration idleTime() {
    Duration own = app == null ? Duration.ZERO : app.idleTime();
    return visit == null ? own : visit.idleTime(own);
  }

  boolean awaitEnd(long deadline) throws InterruptedException {
    TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
    return !thread.isAlive();
  }

  /** The superclass would interrupt the screen, and an interrupt aborts the writing of a save. */
  @Override
  public void destroy(ChannelSession closed) {
    end("");
  }
}
