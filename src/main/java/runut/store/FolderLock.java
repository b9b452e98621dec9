package runut.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import runut.search.Internal;

/**
 * Lets one screen at a time read, change and write back a file in a saves folder. Processes exclude
 * each other by locking the file {@code .lock}. Such a lock belongs to a whole process, so its
 * threads first take a monitor. Readers need no lock, because files are replaced atomically.
 *
 * <p>A server holds its own folder's lock for as long as it runs. The system drops a lock when its
 * process ends, even by a kill.
 */
@Internal
public final class FolderLock implements AutoCloseable {
  /** The longest wait for another process, which may have been stopped while it held the lock. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final String NAME = ".lock";
  private static final Duration RETRY = Duration.ofMillis(2);

  /** Folders are spread over several monitors, so that players seldom wait for each other. */
  private static final List<Object> MONITORS = Stream.generate(Object::new).limit(64).toList();

  private final FileChannel channel;

  private FolderLock(FileChannel channel) {
    this.channel = channel;
  }

  /** Work that reads and writes the folder's files, and has no result. */
  interface Action {
    void run() throws IOException;
  }

  static void run(Path folder, Action action) throws IOException {
    holding(
        folder,
        () -> {
          action.run();
          return true;
        });
  }

  /** Makes {@code change} under the lock of {@code folder}, which is created if it is missing. */
  static <T> T holding(Path folder, SafeFile.IoSupplier<T> change) throws IOException {
    SafeFile.createFolder(folder);
    Path file = folder.toRealPath().resolve(NAME);
    synchronized (MONITORS.get(Math.floorMod(file.hashCode(), MONITORS.size()))) {
      if (Files.exists(file) && !Files.isWritable(file)) {
        // A file that another user left behind must not block every change.
        return change.get();
      }
      FolderLock lock =
          take(folder, PATIENCE)
              .orElseThrow(() -> new IOException("another copy of runut has locked the folder"));
      try (lock) {
        return change.get();
      }
    }
  }

  /** Locks a folder, unless another process still holds it after {@code patience}. */
  public static Optional<FolderLock> take(Path folder, Duration patience) throws IOException {
    SafeFile.createFolder(folder);
    FolderLock lock =
        new FolderLock(
            SafeFile.open(
                folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    long deadline = System.nanoTime() + patience.toNanos();
    while (lock.isHeldElsewhere()) {
      if (System.nanoTime() - deadline > 0) {
        lock.close();
        return Optional.empty();
      }
      LockSupport.parkNanos(RETRY.toNanos());
    }
    return Optional.of(lock);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      // Nothing was written to the file, so nothing is lost.
    }
  }

  /** Tries to take the lock, which is then held until it is closed. */
  private boolean isHeldElsewhere() {
    try {
      return channel.tryLock() == null;
    } catch (IOException e) {
      // Some network file systems have no locks.
      return false;
    }
  }
}
