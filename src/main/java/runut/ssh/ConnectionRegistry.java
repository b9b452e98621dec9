package runut.ssh;

import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionListener;
import runut.command.ServeOptions;
import runut.game.BadInput;
import runut.game.Text;

/** Keeps track of the connections, and enforces the limits on their number and their idle time. */
final class ConnectionRegistry implements SessionListener {
  private static final long SHUTDOWN_GRACE = TimeUnit.SECONDS.toNanos(3);

  /** The least number of connections that may be logging in from one address. */
  private static final int MIN_PENDING_PER_ADDRESS = 32;

  /** The limit on all pending logins is this multiple of the limit for one address. */
  private static final int ADDRESSES_TO_FILL = 4;

  private static final int MAX_SCREENS_PER_KEY = 4;

  private final ServeOptions options;
  private final Log log;
  private final Set<PlayerSession> players = new HashSet<>();

  /**
   * For each connection, the last time at which it had a screen open, or the time at which it was
   * made if it never had one.
   */
  private final Map<Session, Long> sessions = new ConcurrentHashMap<>();

  private boolean closing;

  ConnectionRegistry(ServeOptions options, Log log) {
    this.options = options;
    this.log = log;
  }

  @Override
  public void sessionCreated(Session session) {
    // A whole class behind one address must be able to log in together.
    int perAddress = Math.max(MIN_PENDING_PER_ADDRESS, options.connections());
    String network = networkOf(session.getRemoteAddress());
    List<String> pending;
    synchronized (this) {
      sessions.put(session, System.nanoTime());
      Set<Session> playing = sessionsOf(players());
      pending =
          sessions.keySet().stream()
              .filter(other -> !playing.contains(other))
              .map(other -> networkOf(other.getRemoteAddress()))
              .toList();
    }
    boolean crowded = Collections.frequency(pending, network) > perAddress;
    if (crowded || pending.size() > ADDRESSES_TO_FILL * perAddress) {
      sessions.remove(session);
      log.note(
          session, "was turned away: too many are logging in" + (crowded ? " from there" : ""));
      session.close(true);
    }
  }

  /**
   * Returns the part of an address that identifies one site. In IPv6, that is the first 64 bits.
   */
  static String networkOf(SocketAddress remote) {
    if (!(remote instanceof InetSocketAddress internet)) {
      return "";
    }
    byte[] address = internet.getAddress().getAddress();
    return HexFormat.of().formatHex(address, 0, Math.min(address.length, 8));
  }

  private static Set<Session> sessionsOf(List<PlayerSession> present) {
    return present.stream().map(PlayerSession::getSession).collect(Collectors.toSet());
  }

  @Override
  public void sessionClosed(Session session) {
    sessions.remove(session);
  }

  /**
   * Admits a player's screen. If the server is full, or the player's key has reached its limit of
   * screens, the new screen replaces that player's stalest one, whose link has probably died.
   */
  synchronized void admit(PlayerSession player) {
    if (closing) {
      throw new BadInput("the server is shutting down");
    }
    List<PlayerSession> own =
        players.stream()
            .filter(other -> player.key().isPresent() && other.key().equals(player.key()))
            .toList();
    boolean full = players.size() >= options.connections();
    if (full && own.isEmpty()) {
      throw new BadInput(
          "the server is full, with "
              + Text.count(options.connections(), "player")
              + "; try again later");
    }
    if (full || own.size() >= MAX_SCREENS_PER_KEY) {
      PlayerSession stalest = stalestOf(own);
      players.remove(stalest);
      log.note(stalest.getSession(), "was replaced by a new login with the same key");
      stalest.end("runut: a new login with your key has taken the place of this screen.");
    }
    players.add(player);
  }

  /** Picks a screen whose keepalive is overdue, or else the one that has been idle longest. */
  private static PlayerSession stalestOf(List<PlayerSession> screens) {
    long now = System.nanoTime();
    Duration overdue = Keepalive.ASK_AFTER.plusSeconds(3);
    return Collections.max(
        screens,
        Comparator.comparing(
                (PlayerSession screen) ->
                    Keepalive.silenceOf(screen.getSession(), now).compareTo(overdue) > 0)
            .thenComparing(PlayerSession::idleTime));
  }

  synchronized void leave(PlayerSession player) {
    players.remove(player);
  }

  private synchronized List<PlayerSession> players() {
    return List.copyOf(players);
  }

  /**
   * Disconnects idle players, dead links, and connections that have opened no screen in time. It is
   * called every second, with the time as {@link System#nanoTime} gives it.
   */
  void closeIdleConnections(long now) {
    List<PlayerSession> present = players();
    for (PlayerSession player : present) {
      if (player.idleTime().toSeconds() >= options.idleSeconds()) {
        player.end(
            "runut: no key was pressed for "
                + Text.count(options.idleSeconds(), "second")
                + ", so the server has let you go.");
      }
    }
    Set<Session> playing = sessionsOf(present);
    sessions.replaceAll((session, seen) -> playing.contains(session) ? now : seen);
    sessions.forEach(
        (session, seen) -> {
          if (TimeUnit.NANOSECONDS.toSeconds(now - seen) >= options.loginSeconds()) {
            log.note(session, "opened no screen in time");
            session.close(true);
          } else if (session.isAuthenticated() && !Keepalive.check(session, now)) {
            log.note(session, "no longer answers");
            session.close(true);
          }
        });
  }

  /**
   * Ends every screen. Returns once the games are saved and the clients have been sent their last
   * message.
   */
  void close() throws InterruptedException {
    synchronized (this) {
      closing = true;
    }
    List<PlayerSession> present = players();
    present.forEach(player -> player.end("runut: the server is shutting down."));
    long deadline = System.nanoTime() + SHUTDOWN_GRACE;
    for (PlayerSession player : present) {
      if (!player.awaitEnd(deadline)) {
        // Dropping the connection frees a screen that is stuck writing to it.
        player.getSession().close(true);
      }
    }
    for (PlayerSession player : present) {
      player.awaitEnd(deadline + 10 * SHUTDOWN_GRACE);
    }
    while (!sessions.isEmpty() && deadline - System.nanoTime() > 0) {
      Thread.sleep(10);
    }
  }
}
