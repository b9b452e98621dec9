package runut.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import runut.game.Game;
import runut.game.History;
import runut.search.Faults;
import runut.search.Internal;
import runut.store.AutosaveName.Progress;

/**
 * Saves every game in progress in the background, and finds the one to resume.
 *
 * <p>Each state of a game is written to a new file, whose {@link AutosaveName name} says when it
 * was played. From then on it survives a kill, and the screen may show it. A second thread forces
 * the file to the disk, which can take far longer, and only then removes the state before it. No
 * two screens write a move to the same file, so copies that share a folder need no locks.
 */
public final class Autosaves implements AutoCloseable {
  /**
   * How many finished or unplayed autosaves are kept for each kind of game. On a server, it also
   * limits the unfinished ones.
   */
  @Internal public static final int KEPT = 30;

  private static final String DIVERGED =
      "this game was also played on another screen; both are kept, and L lists them";

  private final Shelf shelf;
  private final AutosaveFolder folder;
  private final Consumer<String> onFailure;
  private final Executor writer = new AutosaveThread();
  private final Executor forcer;
  private final Map<String, Slot> current = new HashMap<>();
  private final Set<Slot> failed = new LinkedHashSet<>();
  private int unfinishedTasks;
  private long latestTime;

  /** One state of a game, and when it was played. */
  private record State(Saved<?> saved, long played, boolean replaceable) {}

  /** Where one game in progress is saved. The lock of the {@code Autosaves} guards its fields. */
  public static final class Slot {
    private final String writer = Integer.toHexString(new Random().nextInt() | 1 << 31);

    /** Earlier states, which are removed once {@link #file} has been forced to the disk. */
    private final List<Shelf.Entry> superseded = new ArrayList<>();

    private Shelf.@Nullable Entry file;
    private @Nullable State last;
    private @Nullable State written;
    private int queuedWrites;
    private long queuedAt;
    private boolean tidied;
    private volatile boolean failed;

    private Slot(Shelf.@Nullable Entry file) {
      this.file = file;
    }

    /** Whether the last write failed, so that the game exists only in memory. */
    public boolean hasFailed() {
      return failed;
    }
  }

  /** A game that has been resumed, and the slot in which it will be saved. */
  public record Resumed(Saved<?> saved, Slot slot) {}

  /**
   * Creates the autosaves of a shelf. {@code onFailure} receives messages for the player, and may
   * be called on any thread.
   */
  public Autosaves(Shelf shelf, Consumer<String> onFailure) {
    this(shelf, onFailure, new AutosaveThread());
  }

  /** Creates autosaves that force their files to the disk on {@code forcer}, one at a time. */
  Autosaves(Shelf shelf, Consumer<String> onFailure, Executor forcer) {
    this.shelf = shelf;
    this.onFailure = onFailure;
    this.forcer = forcer;
    folder = new AutosaveFolder(shelf);
  }

  public Slot newSlot(Game<?> game) {
    return new Slot(null);
  }

  /** Returns the time in milliseconds. It always increases, even if the clock is set back. */
  @Internal
  public synchronized long now() {
    latestTime = Math.max(latestTime + 1, System.currentTimeMillis());
    return latestTime;
  }

  private synchronized void noteTime(long time) {
    latestTime = Math.max(latestTime, time);
  }

  /** Returns the kind of game that was played last, if it was played after {@code time}. */
  @Internal
  public Optional<Game<?>> lastPlayedAfter(long time) {
    noteTime(time);
    for (Shelf.Entry entry : shelf.entries(Shelf.Kind.AUTOMATIC)) {
      noteTime(entry.modified().toEpochMilli());
      for (Game<?> game : shelf.games()) {
        if (AutosaveFolder.isOf(entry, game) && entry.modified().toEpochMilli() > time) {
          return Optional.of(game);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Opens the readable autosave of a game that was played last. Any damaged one that is met is set
   * aside under another name.
   */
  public Optional<Resumed> resume(Game<?> game) {
    return folder.openLatest(game, onFailure, this::resumed);
  }

  private synchronized Resumed resumed(Shelf.Entry entry, Saved<?> saved) {
    Slot slot = new Slot(entry);
    slot.last = new State(saved, entry.modified().toEpochMilli(), false);
    slot.written = slot.last;
    noteTime(slot.last.played());
    current.put(saved.history().game().name(), slot);
    return new Resumed(saved, slot);
  }

  /**
   * If a game was loaded by the name of an autosave, returns a slot that will replace that
   * autosave.
   */
  public Optional<Slot> slotAfter(String name, Game<?> game) {
    return folder.entriesOf(game).stream()
        .filter(entry -> name.startsWith(entry.name()))
        .findFirst()
        .map(Slot::new);
  }

  /**
   * Returns the oldest unfinished games that must go before a server can keep another. A local
   * player has no limit.
   */
  @Internal
  public List<Shelf.Entry> overLimit(Game<?> game) {
    List<Shelf.Entry> unfinished = shelf.isConfined() ? folder.unfinished(game) : List.of();
    return unfinished.subList(Math.min(KEPT - 1, unfinished.size()), unfinished.size());
  }

  /** Says whether an autosave belongs to an open game, which would write the file again. */
  @Internal
  public synchronized boolean isOpen(Shelf.Entry entry) {
    return current.values().stream()
        .anyMatch(slot -> slot.file != null && slot.file.file().equals(entry.file()));
  }

  /**
   * Queues a game to be saved. If the disk is slower than the player, only the latest state is
   * written. A game in which only the clock has moved keeps its time of play.
   */
  public void save(Slot slot, Saved<?> saved) {
    save(slot, saved, false);
  }

  /**
   * Queues a game to be saved.
   *
   * @param replaceable whether the game can be recreated from its options or its file
   */
  @Internal
  public synchronized void save(Slot slot, Saved<?> saved, boolean replaceable) {
    State last = slot.last;
    boolean unchanged = last != null && last.saved().history() == saved.history();
    slot.last = new State(saved, unchanged ? requireNonNull(last).played() : now(), replaceable);
    current.put(saved.history().game().name(), slot);
    queueWrite(slot);
  }

  /**
   * Writes a game that is not being played, and says whether that worked. This does not change
   * which game is resumed next.
   */
  @Internal
  public boolean keepAside(Saved<?> saved) {
    flush();
    Optional<Shelf.Entry> latest = folder.entriesOf(saved.history().game()).stream().findFirst();
    Slot slot = new Slot(null);
    synchronized (this) {
      slot.last = new State(saved, now(), false);
      queueWrite(slot);
    }
    flush();
    latest.ifPresent(entry -> folder.setTimeOfPlay(entry, now()));
    return !slot.hasFailed();
  }

  private synchronized void queueWrite(Slot slot) {
    slot.queuedWrites++;
    slot.queuedAt = System.nanoTime();
    run(writer, () -> writeLatest(slot));
  }

  private synchronized void run(Executor thread, Runnable task) {
    unfinishedTasks++;
    thread.execute(
        () -> {
          try {
            task.run();
          } finally {
            synchronized (this) {
              unfinishedTasks--;
              notifyAll();
            }
          }
        });
  }

  private void writeLatest(Slot slot) {
    State state;
    State before;
    Shelf.Entry file;
    synchronized (this) {
      if (slot.queuedWrites > 1) {
        slot.queuedWrites--;
        return;
      }
      state = requireNonNull(slot.last);
      before = slot.written;
      file = slot.file;
    }
    boolean succeeded = false;
    try {
      if (before != null && file != null && before.played() == state.played()) {
        boolean changed = !state.saved().equals(before.saved());
        if (folder.writeAgain(file, state.saved(), changed)) {
          reportDivergence(slot, state.saved().history(), file);
        }
      } else {
        writeNew(slot, state, file);
      }
      succeeded = true;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (!slot.failed) {
        onFailure.accept("the game could not be saved automatically: " + causeOf(e));
      }
    } finally {
      synchronized (this) {
        slot.failed = !succeeded;
        if (succeeded) {
          slot.written = state;
          failed.remove(slot);
        } else if (!state.replaceable()) {
          failed.add(slot);
        }
        slot.queuedWrites--;
      }
    }
  }

  private void writeNew(Slot slot, State state, Shelf.@Nullable Entry old) throws IOException {
    History<?> history = state.saved().history();
    Game<?> game = history.game();
    boolean replacesOld = old != null && Files.exists(old.file());
    if (!replacesOld) {
      folder.checkRoom(game);
    }
    Progress progress = state.replaceable() ? Progress.UNPLAYED : Progress.of(history);
    Shelf.Entry file =
        folder.entry(new AutosaveName(game.name(), state.played(), slot.writer, progress));
    SafeFile.writeUnforced(
        file.file(),
        old == null ? file.file() : old.file(),
        out -> SaveFormat.write(state.saved(), out));
    synchronized (this) {
      slot.file = file;
      if (old != null) {
        slot.superseded.add(old);
      }
    }
    if (old != null && !replacesOld && !state.replaceable()) {
      run(forcer, () -> reportDivergence(slot, history, old));
    }
    run(forcer, () -> settle(slot, file, game));
  }

  private void reportDivergence(Slot slot, History<?> history, Shelf.Entry gone) {
    if (folder.divergedAfter(gone, history, slot.writer)) {
      onFailure.accept(DIVERGED);
    }
  }

  /** Forces a slot's file to the disk, and then removes the older autosaves that it replaces. */
  private void settle(Slot slot, Shelf.Entry file, Game<?> game) {
    List<Shelf.Entry> superseded;
    synchronized (this) {
      if (!file.equals(slot.file)) {
        return;
      }
      superseded = List.copyOf(slot.superseded);
    }
    String trouble = "the game was saved, but may not survive a power cut: ";
    try {
      SafeFile.force(file.file());
      trouble = "the game was saved, but an old autosave could not be removed: ";
      for (Shelf.Entry old : superseded) {
        folder.remove(old);
      }
      synchronized (this) {
        slot.superseded.removeAll(superseded);
      }
      if (!slot.tidied) {
        slot.tidied = true;
        folder.addTimesToNames(game);
        folder.prune(game, KEPT);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // If the file has gone, another screen has replaced it with one that is on the disk.
      if (Files.exists(file.file())) {
        onFailure.accept(trouble + causeOf(e));
      }
    }
  }

  private static String causeOf(Throwable failure) {
    if (Faults.isOutOfMemory(failure)) {
      return "there is not enough memory";
    }
    return failure instanceof IOException io ? SafeFile.causeOf(io) : failure.toString();
  }

  /**
   * Waits until a slot's game would survive a kill, but no longer than {@code limit} after its last
   * change. Returns false if it is still being written.
   */
  @Internal
  public synchronized boolean awaitWritten(Slot slot, Duration limit) throws InterruptedException {
    long deadline = slot.queuedAt + limit.toNanos();
    while (slot.queuedWrites > 0 && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return slot.queuedWrites == 0;
  }

  /** Waits until every queued save is on the disk or has failed. */
  public synchronized void flush() {
    await(() -> unfinishedTasks == 0);
  }

  private synchronized void await(BooleanSupplier condition) {
    try {
      while (!condition.getAsBoolean()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Makes sure, if possible, that a slot's game is saved. The game is written again if its last
   * write failed, or if its file has gone and no later game holds its moves.
   */
  public synchronized void secure(Slot slot) {
    await(() -> slot.queuedWrites == 0);
    if (slot.last != null) {
      queueWrite(slot);
      await(() -> slot.queuedWrites == 0);
    }
  }

  @Override
  public synchronized void close() {
    flush();
    Set<Slot> slots = new LinkedHashSet<>(failed);
    slots.addAll(current.values());
    slots.forEach(this::secure);
    flush();
  }
}
