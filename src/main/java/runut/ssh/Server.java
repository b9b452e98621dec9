package runut.ssh;

import java.io.IOException;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.common.channel.Channel;
import org.apache.sshd.common.compression.BuiltinCompressions;
import org.apache.sshd.common.global.KeepAliveHandler;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;
import org.jline.utils.Signals;
import runut.command.ServeOptions;
import runut.game.BadInput;
import runut.game.Text;
import runut.store.FolderLock;
import runut.store.SafeFile;
import runut.store.Shelf;

/**
 * The embedded SSH server. A client that asks for a shell gets the game. Commands, subsystems and
 * forwarding are refused.
 */
public final class Server implements AutoCloseable {
  private final SshServer sshd = SshServer.setUpDefaultServer();
  private final FolderLock lock;
  private final SharedResources shared;
  private final ConnectionRegistry registry;
  private final List<String> banner = new ArrayList<>();

  /** Starts listening. */
  Server(ServeOptions options, Shelf shelf, PrintStream logStream) {
    Log log = new Log(logStream);
    Path keyFile =
        Objects.requireNonNullElseGet(
            options.authorizedKeys(), () -> Shelf.pathOf("~/.ssh/authorized_keys"));
    AuthorizedKeys keys = new AuthorizedKeys(keyFile, log::note);
    String admitted =
        options.guests() ? "anyone" : Text.count(keys.check(), "key") + " in " + keyFile;
    Path folder = shelf.folder().toAbsolutePath().normalize().resolve("server");
    lock = lock(folder);
    try {
      KeyPair hostKey = HostKey.load(folder.resolve("host_key"));
      shared = SharedResources.open(options, shelf, folder, log);
      registry = new ConnectionRegistry(options, log);
      sshd.setKeyPairProvider(KeyPairProvider.wrap(hostKey));
      Login.configure(sshd, key -> options.guests() || keys.admits(key), options.guests(), log);
      Keepalive.configure(sshd);
      offerOnlyTheGame();
      listen(options);
      writeBanner(options, hostKey, admitted, folder);
    } catch (RuntimeException refusal) {
      lock.close();
      throw refusal;
    }
  }

  /** Two servers on one folder would overwrite each other's games and names. */
  private static FolderLock lock(Path folder) {
    String inUse = "another server is using " + folder.getParent();
    String advice = "; stop it, or give this one a folder of its own with --saves";
    try {
      return FolderLock.take(folder, Duration.ZERO).orElseThrow(() -> new BadInput(inUse + advice));
    } catch (IOException e) {
      throw new BadInput(folder + ": " + SafeFile.causeOf(e));
    }
  }

  private void writeBanner(ServeOptions options, KeyPair hostKey, String admitted, Path folder) {
    banner.addAll(
        List.of(
            "runut is serving. Connect with:",
            "",
            "  ssh -p " + port() + " " + hostFor(options.bind()),
            "",
            "Host key: " + HostKey.describe(hostKey.getPublic()),
            "Admitted: " + admitted,
            "Saves:    " + folder.resolve("players")));
    var bound = (InetSocketAddress) sshd.getBoundAddresses().iterator().next();
    if (bound.getAddress().isLoopbackAddress()) {
      banner.add("Only this machine can connect; --bind 0.0.0.0 opens the server to the network.");
    }
  }

  /** Serves until the process is told to end. */
  public static void serve(ServeOptions options, Shelf shelf) {
    CountDownLatch told = new CountDownLatch(1);
    for (String signal : List.of("TERM", "INT", "HUP")) {
      Signals.register(signal, told::countDown);
    }
    Server server = new Server(options, shelf, System.err);
    try (server) {
      server.banner().forEach(line -> System.out.println(Text.clean(line)));
      told.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void offerOnlyTheGame() {
    sshd.setShellFactory(channel -> new PlayerSession(registry, shared, channel, null));
    sshd.setCommandFactory(
        (channel, command) -> new PlayerSession(registry, shared, channel, command));
    sshd.setChannelFactories(
        List.of(
            new ChannelSessionFactory() {
              @Override
              public Channel createChannel(Session session) {
                return new GameChannel();
              }
            }));
    sshd.setGlobalRequestHandlers(List.of(KeepAliveHandler.INSTANCE));
    sshd.setForwardingFilter(RejectAllForwardingFilter.INSTANCE);
    sshd.setCompressionFactories(List.of(BuiltinCompressions.none));
    sshd.addSessionListener(registry);
    CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(sshd, 4);
    CoreModuleProperties.WINDOW_SIZE.set(sshd, GameChannel.WINDOW_BYTES);
    CoreModuleProperties.TCP_NODELAY.set(sshd, true);
    CoreModuleProperties.SOCKET_BACKLOG.set(sshd, 128);
    // ConnectionRegistry enforces both time limits itself, because SSHD would count a solver's
    // frames as activity.
    CoreModuleProperties.AUTH_TIMEOUT.set(sshd, Duration.ZERO);
    CoreModuleProperties.IDLE_TIMEOUT.set(sshd, Duration.ZERO);
  }

  private void listen(ServeOptions options) {
    sshd.setHost(options.bind());
    sshd.setPort(options.port());
    try {
      // SSHD takes an empty address to mean every address.
      if (options.bind().isEmpty()) {
        throw new IOException("the address is empty");
      }
      sshd.start();
    } catch (IOException | UnresolvedAddressException e) {
      sshd.close(true);
      throw new BadInput(
          "cannot listen on "
              + Text.quote(options.bind())
              + ", port "
              + options.port()
              + ": "
              + (e instanceof IOException io ? SafeFile.causeOf(io) : "there is no such address")
              + "; see --bind and --port");
    }
    var unused =
        sshd.getScheduledExecutorService()
            .scheduleWithFixedDelay(
                () -> closeIdleConnections(System.nanoTime()), 1, 1, TimeUnit.SECONDS);
  }

  private static String hostFor(String bind) {
    return bind.equals("0.0.0.0") || bind.equals("::")
        ? "HOST    (this machine's name or address)"
        : bind;
  }

  /** Enforces the time limits of connections and of invitations. It runs every second. */
  void closeIdleConnections(long now) {
    try {
      registry.closeIdleConnections(now);
      shared.lobby().expireInvitations();
    } catch (RuntimeException | Error fault) {
      // Anything that escaped would cancel every later check.
      shared.faultLog().record(fault);
    }
  }

  int port() {
    return sshd.getPort();
  }

  List<String> banner() {
    return banner;
  }

  @Override
  public void close() {
    try {
      registry.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    shared.lobby().close();
    try {
      sshd.stop(true);
    } catch (IOException e) {
      // Every game is saved, and the process is about to end.
    }
    lock.close();
  }
}
