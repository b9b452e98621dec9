package runut.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import runut.search.Internal;

/**
 * Replaces a file atomically. After a crash or on a full disk, the file has either all of its old
 * content or all of its new content.
 */
public final class SafeFile {
  private static final String PARTIAL = ".part";
  private static final Duration ABANDONED = Duration.ofHours(1);
  private static final long LONGEST_PAUSE_MILLIS = 512;

  private SafeFile() {}

  /** Writes a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Work on files that gives a result. */
  interface IoSupplier<T> {
    T get() throws IOException;
  }

  /**
   * Writes a temporary file in the same folder, forces it to the disk, and renames it to {@code
   * file}. A file that is replaced keeps its permissions.
   */
  public static void write(Path file, Content content) throws IOException {
    write(file, file, content, true);
  }

  /**
   * Writes a new file, with the permissions of {@code model} if that exists. The file is whole
   * after a kill, but not after a power cut until it has been {@linkplain #force forced}.
   */
  static void writeUnforced(Path file, Path model, Content content) throws IOException {
    write(file, model, content, false);
  }

  private static void write(Path file, Path model, Content content, boolean forced)
      throws IOException {
    Path target =
        Files.isSymbolicLink(file) && Files.exists(file)
            ? file.toRealPath()
            : file.toAbsolutePath();
    Path folder = requireNonNull(target.getParent());
    createFolder(folder);
    Path partial = folder.resolve(".runut-" + Long.toHexString(new Random().nextLong()) + PARTIAL);
    try {
      try (FileChannel channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        copyPermissions(model, partial);
        Writer out =
            new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
        content.writeTo(out);
        out.flush();
        if (forced) {
          channel.force(false);
        }
      }
      move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      delete(partial);
    }
  }

  /** Renames a file as {@link Files#move} does, but waits for a program that is holding it. */
  @Internal
  public static void move(Path from, Path to, CopyOption... options) throws IOException {
    whenReleased(from, () -> Files.move(from, to, options));
  }

  static void delete(Path file) throws IOException {
    whenReleased(file, () -> Files.deleteIfExists(file));
  }

  static FileChannel open(Path file, OpenOption... options) throws IOException {
    return whenReleased(file, () -> FileChannel.open(file, options));
  }

  /**
   * Windows refuses to change a file while a virus scanner or an indexer has it open, so there the
   * change is tried again for about a second. Java reports the refusal as a denial of access, or
   * with no particular type.
   */
  private static <T> T whenReleased(Path file, IoSupplier<T> change) throws IOException {
    for (long pause = 1; ; pause *= 2) {
      try {
        return change.get();
      } catch (FileSystemException e) {
        boolean held =
            e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
        if (!held || !FileNames.isWindows(file.getFileSystem()) || pause > LONGEST_PAUSE_MILLIS) {
          throw e;
        }
        LockSupport.parkNanos(Duration.ofMillis(pause).toNanos());
      }
    }
  }

  static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      forceFolderOf(folder);
    }
  }

  private static void copyPermissions(Path from, Path to) {
    PosixFileAttributeView copy = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    try {
      if (copy != null && Files.exists(from)) {
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        copy.setPermissions(old.permissions());
        copy.setGroup(old.group());
        copy.setOwner(old.owner());
      }
    } catch (IOException e) {
      // Some file systems have no permissions, and only root can give a file away.
    }
  }

  /** Forces a file's content, and its name in its folder, to the disk. */
  static void force(Path file) throws IOException {
    forceContent(file);
    forceFolderOf(file);
  }

  private static void forceContent(Path file) throws IOException {
    // On Windows, forcing a file that is open only for reading does nothing and reports nothing.
    OpenOption access = Files.isWritable(file) ? StandardOpenOption.WRITE : StandardOpenOption.READ;
    try (FileChannel channel = open(file, access)) {
      channel.force(false);
    }
  }

  /** Windows opens no folder for this, so there the file is forced again under its new name. */
  static void forceFolderOf(Path file) {
    try {
      if (!FileNames.isWindows(file.getFileSystem())) {
        try (FileChannel folder =
            FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
          folder.force(true);
        }
      } else if (Files.isRegularFile(file)) {
        forceContent(file);
      }
    } catch (IOException e) {
      // Some file systems cannot force a folder.
    }
  }

  /**
   * Whether this is an old temporary file, left by a process that was killed while it was writing.
   */
  static boolean isAbandoned(Path file, Instant modified) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(".runut-")
        && name.endsWith(PARTIAL)
        && modified.isBefore(Instant.now().minus(ABANDONED));
  }

  /**
   * Says why a file could not be used, without the exception's name or the file's path. The result
   * may be in the system's language, so it is only for showing to the user.
   */
  public static String causeOf(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
      return "a file stands where a folder should";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? "the disk refused" : reason.toLowerCase(Locale.ROOT);
  }
}
