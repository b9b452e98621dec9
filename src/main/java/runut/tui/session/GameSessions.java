package runut.tui.session;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.Options;
import runut.game.Text;
import runut.program.Bots;
import runut.store.Autosaves;
import runut.store.Saved;
import runut.store.Shelf;

/** A player's games, one of each kind, and which of them is in front. */
public final class GameSessions {
  /** A game with more moves than this is too slow to write for the screen to wait for it. */
  private static final int LONG_GAME = 5000;

  private final ModeHost host;
  private final Autosaves autosaves;
  private final Map<String, PlayerView<?>> views = new HashMap<>();
  private @Nullable PlayerView<?> current;
  private @Nullable Bots<?> bots;
  private boolean closing;

  public GameSessions(ModeHost host, Autosaves autosaves) {
    this.host = host;
    this.autosaves = autosaves;
  }

  public Autosaves autosaves() {
    return autosaves;
  }

  public PlayerView<?> current() {
    return requireNonNull(current);
  }

  /**
   * Returns the player's view of a game. The game is as it was left, in this run or the last, or
   * else is newly dealt.
   */
  public PlayerView<?> of(Game<?> game) {
    if (!views.containsKey(game.name())) {
      views.put(game.name(), viewOf(game, autosaves.resume(game)));
    }
    return requireNonNull(views.get(game.name()));
  }

  private PlayerView<?> viewOf(Game<?> game, Optional<Autosaves.Resumed> resumed) {
    resumed
        .map(it -> it.saved().assumptions())
        .filter(assumed -> !assumed.isEmpty())
        .ifPresent(assumed -> host.say(Text.sentence(String.join("; ", assumed))));
    return resumed.isPresent()
        ? start(resumed.get().saved(), resumed.get().slot(), false)
        : start(host.workspace().fresh(game, Options.NONE, true), autosaves.newSlot(game), true);
  }

  /**
   * Resumes any of {@code games} that are not open yet, off the screen's thread, and then runs
   * {@code then}.
   */
  public void resume(List<Game<?>> games, Runnable then) {
    List<Game<?>> closed = games.stream().filter(game -> !views.containsKey(game.name())).toList();
    if (closed.isEmpty() || current == null) {
      then.run();
      return;
    }
    host.inBackground(
        "Opening the game",
        () -> closed.stream().map(autosaves::resume).toList(),
        resumed -> {
          for (int at = 0; at < closed.size(); at++) {
            Game<?> game = closed.get(at);
            if (!views.containsKey(game.name())) {
              views.put(game.name(), viewOf(game, resumed.get(at)));
            }
          }
          then.run();
        });
  }

  /** Returns the kind of game that was last played or brought to the front, on any screen. */
  public Optional<Game<?>> lastGame() {
    Optional<Game<?>> inFront = host.settings().lastGame(host.workspace().games());
    Optional<Long> since = host.settings().lastGameTime();
    Optional<Game<?>> played = autosaves.lastPlayedAfter(since.orElse(0L));
    return since.isPresent() ? played.or(() -> inFront) : inFront.or(() -> played);
  }

  private <P> PlayerView<P> start(Saved<P> saved, Autosaves.Slot slot, boolean replaceable) {
    GameSession<P> session =
        new GameSession<>(saved, host.workspace().shelf(), autosaves, slot, replaceable);
    if (bots != null) {
      session.computer().use(bots);
    }
    return new PlayerView<>(host, session, Optional.empty());
  }

  /** Brings a game for two to the front. The player's own game of that kind stays autosaved. */
  public <P> PlayerView<P> sit(GameSession<P> session, Seat<P> seat) {
    PlayerView<P> player = new PlayerView<>(host, session, Optional.of(seat));
    hold(player);
    return player;
  }

  /**
   * Leaves the game for two that is in front, and returns to the player's own game of that kind.
   */
  public void standUp() {
    Game<?> game = current().history().game();
    host.inBackground(
        "Opening the game",
        () -> {
          autosaves.flush();
          return autosaves.resume(game);
        },
        resumed -> hold(viewOf(game, resumed)));
  }

  /** Brings a game to the front, in place of the one of its kind. */
  private void hold(PlayerView<?> player) {
    PlayerView<?> replaced = views.put(player.history().game().name(), player);
    bringForward(player);
    if (replaced != null) {
      replaced.close();
    }
  }

  public void switchTo(Game<?> game) {
    resume(List.of(game), () -> bringForward(of(game)));
  }

  public Action nextTab(String label) {
    return Action.byKey(
        "Tab Shift-Tab",
        "Tab",
        label,
        "Go to the next game, or the one before",
        key -> cycle(key.equals("Tab") ? 1 : -1));
  }

  private void cycle(int step) {
    List<Game<?>> games = host.workspace().games();
    switchTo(
        games.get(Math.floorMod(games.indexOf(current().history().game()) + step, games.size())));
  }

  private void bringForward(PlayerView<?> player) {
    host.backToPlay();
    if (current != null) {
      current.suspend();
    }
    Game<?> game = player.history().game();
    boolean recorded =
        current == null
            ? lastGame().equals(Optional.of(game)) && host.settings().lastGameTime().isPresent()
            : current.history().game().equals(game);
    current = player;
    if (!recorded) {
      host.settings().setLastGame(game, autosaves.now());
    }
  }

  /** Starts a game that can be recreated from its options or its file. */
  public void open(Saved<?> saved) {
    open(saved, true, Optional.empty(), "");
  }

  /** Starts a game with the programs that the shell's command line names in their seats. */
  public <P> void openWithPrograms(Saved<P> saved, Options options) {
    if (host.workspace().shelf().isConfined()) {
      throw new BadInput("a server runs no programs");
    }
    Bots<P> started = Bots.start(saved.history(), options);
    bots = started;
    open(new Saved<>(started.seatedIn(saved.history()), saved.seconds(), saved.hints(), List.of()));
  }

  /** Starts a game that was loaded by name. A loaded autosave takes the place of its old file. */
  public void load(String name, Saved<?> saved) {
    Optional<Autosaves.Slot> own = autosaves.slotAfter(name, saved.history().game());
    open(saved, own.isEmpty(), own, own.isEmpty() ? "Loaded " + name + "." : "Loaded an autosave.");
  }

  /** Starts a game that exists nowhere else, such as one made in the editor. */
  public void openUnique(Saved<?> saved, String message) {
    open(saved, false, Optional.empty(), message);
  }

  /**
   * Brings a new game to the front. The one that it replaces stays among the autosaves; if it could
   * not be saved, or a server has no room for another, the player is asked first.
   *
   * @param replaceable whether nothing is lost if this game is in turn replaced before any move
   */
  private void open(
      Saved<?> saved, boolean replaceable, Optional<Autosaves.Slot> own, String message) {
    host.workspace().shelf().checkMoves(saved.history().length());
    Game<?> game = saved.history().game();
    // The server keeps a game for two, so nothing is lost when one is replaced here.
    Optional<PlayerView<?>> old =
        Optional.<PlayerView<?>>ofNullable(views.get(game.name()))
            .filter(player -> player.seat().isEmpty());
    Optional<PlayerView<?>> kept = old.filter(player -> !player.session().isReplaceable());
    Optional<Autosaves.Slot> keptSlot = kept.map(player -> player.session().slot());
    Supplier<List<Shelf.Entry>> prepare =
        () -> {
          keptSlot.ifPresent(autosaves::secure);
          return own.isPresent() ? List.of() : autosaves.overLimit(game);
        };
    Runnable replace =
        () -> {
          Optional<Autosaves.Slot> freed =
              old.map(PlayerView::session)
                  .filter(GameSession::isReplaceable)
                  .map(GameSession::slot);
          Autosaves.Slot slot = own.or(() -> freed).orElseGet(() -> autosaves.newSlot(game));
          PlayerView<?> player = start(saved, slot, replaceable);
          hold(player);
          player.session().autosave();
          boolean mentionsOld =
              keptSlot.filter(Autosaves.Slot::hasFailed).isEmpty()
                  && kept.filter(PlayerView::isInProgress).isPresent();
          String assumed = Text.sentence(String.join("; ", saved.assumptions()));
          host.say(
              ((assumed.isEmpty() ? message : assumed)
                      + (mentionsOld ? " The game before it is kept: L lists it." : ""))
                  .strip());
        };
    Consumer<List<Shelf.Entry>> ask =
        oldest -> {
          Runnable next = oldest.isEmpty() ? replace : () -> offerToDrop(oldest, game, replace);
          if (keptSlot.filter(Autosaves.Slot::hasFailed).isPresent()) {
            host.confirm("The game in progress could not be saved. Replace it anyway?", next);
          } else {
            next.run();
          }
        };
    if (closing) {
      keptSlot.ifPresent(autosaves::secure);
      replace.run();
    } else if (views.values().stream().anyMatch(GameSessions::isLong)) {
      host.inBackground("Saving the game in progress", prepare, ask);
    } else {
      ask.accept(prepare.get());
    }
  }

  private static boolean isLong(PlayerView<?> player) {
    return player.history().lengthWithUndone() > LONG_GAME;
  }

  private void offerToDrop(List<Shelf.Entry> oldest, Game<?> game, Runnable then) {
    host.confirm(
        "This server keeps "
            + Autosaves.KEPT
            + " unfinished games of "
            + game.name()
            + ". Drop the "
            + (oldest.size() == 1 ? "" : oldest.size() + " ")
            + "oldest? If not, L lists them, to finish or :save.",
        () -> {
          oldest.forEach(host.workspace().shelf()::delete);
          then.run();
        });
  }

  /**
   * Notes that the screen is ending, so that a game opened from now on is saved without questions.
   */
  public void beginClosing() {
    closing = true;
  }

  /** Says whether every game that was played is on the disk. */
  public boolean areSafe() {
    autosaves.flush();
    return views.values().stream()
        .noneMatch(
            player -> player.session().slot().hasFailed() && !player.session().isReplaceable());
  }

  public void close() {
    try (autosaves) {
      if (current != null) {
        current.suspend();
      }
      views.values().forEach(PlayerView::close);
    }
  }
}
