package runut.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Text;
import runut.search.Faults;
import runut.search.Internal;

/**
 * One player's saves, the examples, and any other files that the player may open. A remote player
 * has a confined shelf, which opens files only by the names that it lists and never by path.
 */
public final class Shelf {
  static final String AUTOSAVES = "autosave";
  static final String EXTENSION = ".json";
  private static final int MAX_NAME_LENGTH = 60;

  /** A save that can be loaded by its name. An autosave counts as modified when it was played. */
  public record Entry(String name, Kind kind, Path file, Instant modified) {}

  /** Who made a save. */
  public enum Kind {
    OWN,
    EXAMPLE,
    AUTOMATIC
  }

  /** The number of named saves that a remote player may keep, and the number of moves in each. */
  public record Quota(int saves, int moves) {}

  /** The server behind a confined shelf: its quota, its own saves folder, and its host's log. */
  record Host(Quota quota, Path folder, Consumer<String> log) {}

  private final List<Game<?>> games;
  private final Path folder;
  private final Path examples;
  private final @Nullable Host host;

  /** Creates the shelf of a local player, who may also open and save files by path. */
  public Shelf(List<Game<?>> games, Path folder, Path examples) {
    this(games, folder, examples, null);
  }

  private Shelf(List<Game<?>> games, Path folder, Path examples, @Nullable Host host) {
    this.games = games;
    this.folder = folder;
    this.examples = examples;
    this.host = host;
  }

  public Shelf in(Path otherFolder) {
    return new Shelf(games, otherFolder, examples, host);
  }

  public Shelf confined(Quota quota) {
    return confined(quota, event -> {});
  }

  /** Returns a confined shelf, which also reports each logged fault to {@code hostLog}. */
  @Internal
  public Shelf confined(Quota quota, Consumer<String> hostLog) {
    return new Shelf(games, folder, examples, new Host(quota, folder, hostLog));
  }

  @Nullable Host host() {
    return host;
  }

  public boolean isConfined() {
    return host != null;
  }

  public Path folder() {
    return folder;
  }

  public List<Game<?>> games() {
    return games;
  }

  /** Refuses a game that has, or needs, more moves than a remote player may keep. */
  public void checkMoves(long moves) {
    if (host != null && moves > host.quota().moves()) {
      throw new BadInput(
          "this server allows games of at most "
              + Text.count(host.quota().moves())
              + " moves, and that one takes "
              + Text.count(moves));
    }
  }

  /**
   * Lists the player's saves, then the examples, then the autosaves. The examples are sorted by
   * name, and the others newest first.
   */
  public List<Entry> list() {
    List<Entry> entries = new ArrayList<>(entries(Kind.OWN));
    entries.addAll(entries(Kind.EXAMPLE));
    entries.addAll(AutosaveFolder.latestStates(entries(Kind.AUTOMATIC)));
    return entries;
  }

  List<Entry> entries(Kind kind) {
    Path where =
        switch (kind) {
          case OWN -> folder;
          case EXAMPLE -> examples;
          case AUTOMATIC -> folder.resolve(AUTOSAVES);
        };
    return SaveListing.of(where, kind);
  }

  static String withoutExtension(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION)
        ? name.substring(0, name.length() - EXTENSION.length())
        : name;
  }

  /**
   * Opens a save or a text board by its path or its name. It may be of any game if {@code wanted}
   * is null.
   */
  public Saved<?> open(String name, @Nullable Game<?> wanted, Options overrides) {
    Path file = find(name);
    return read(name, () -> Decoder.read(file), wanted, overrides);
  }

  /** Refuses a pipe or a device, because reading one could block the screen for ever. */
  public void checkOrdinary(String name) {
    Path file = find(name);
    if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInput(Text.quote(name) + " is not an ordinary file");
    }
  }

  public Saved<?> open(Entry entry) {
    return read(entry.name(), () -> Decoder.read(entry.file()), null, Options.NONE);
  }

  public Saved<?> open(InputStream in, @Nullable Game<?> wanted, Options overrides) {
    return read("standard input", () -> Decoder.read(in), wanted, overrides);
  }

  private Saved<?> read(
      String name, SafeFile.IoSupplier<String> text, @Nullable Game<?> wanted, Options overrides) {
    String place = Text.clean(name);
    try {
      return new GameFile(games, wanted, overrides).read(text.get());
    } catch (IOException e) {
      throw new Unreadable(SafeFile.causeOf(e)).at(place);
    } catch (BadInput refusal) {
      throw refusal.at(place);
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!Faults.isOutOfMemory(e)) {
        throw e;
      }
      throw new Unreadable("it is too large for the memory that Java was given").at(place);
    }
  }

  /** Returns true if {@code name} means a save or a file. */
  @Internal
  public boolean has(String name) {
    try {
      return !Files.isDirectory(find(name));
    } catch (BadInput none) {
      return false;
    }
  }

  /**
   * Finds the file that a name means. A name with a slash or a dot is first tried as a path. Any
   * other name is first tried as a save, because saving under that name would have put it among the
   * saves.
   */
  private Path find(String name) {
    boolean isFile = !isConfined() && Files.exists(parse(name));
    if (!isFile && !isConfined() && isPath(name) && Files.exists(parse(name + EXTENSION))) {
      return parse(name + EXTENSION);
    }
    if (isFile && (isPath(name) || name.contains("."))) {
      return parse(name);
    }
    List<Entry> entries = list();
    String wanted = withoutExtension(name);
    Optional<Path> file =
        firstFile(entries, wanted::equals)
            .or(() -> isFile ? Optional.of(parse(name)) : Optional.empty())
            .or(() -> firstFile(entries, other -> normalised(other).equals(normalised(wanted))));
    if (file.isEmpty()) {
      String what = isConfined() ? "save" : "file or save";
      String hint = Text.suggestion(wanted, entries.stream().map(Entry::name).toList());
      throw new BadInput("there is no " + what + " called '" + Text.clean(name) + "'" + hint);
    }
    return file.get();
  }

  private static Optional<Path> firstFile(List<Entry> entries, Predicate<String> isWanted) {
    return entries.stream()
        .filter(entry -> isWanted.test(entry.name()))
        .map(Entry::file)
        .findFirst();
  }

  private static String normalised(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Converts a typed path, in which a leading {@code ~} stands for the home folder. */
  public static Path pathOf(String typed) {
    return FileNames.parse(FileSystems.getDefault(), typed);
  }

  private Path parse(String typed) {
    return FileNames.parse(folder.getFileSystem(), typed);
  }

  private String folderOf(String typed) {
    return FileNames.folderOf(folder.getFileSystem(), typed);
  }

  private boolean isPath(String typed) {
    return !folderOf(typed).isEmpty();
  }

  private Path placeFor(String name) {
    if (!Text.clean(name).equals(name)) {
      throw new BadInput("a save's name cannot hold control characters: " + Text.quote(name));
    }
    if (!isConfined() && isPath(name) && !folderOf(name).equals(name)) {
      return parse(withoutExtension(name) + EXTENSION);
    }
    if (withoutExtension(name).isBlank()
        || name.length() > MAX_NAME_LENGTH
        || name.startsWith(".")
        || isPath(name)
        || name.contains("\\")) {
      throw new BadInput(
          "a save's name has 1 to "
              + MAX_NAME_LENGTH
              + " characters, no slash and no dot in front, unlike "
              + Text.quote(name));
    }
    return folder.resolve(parse(withoutExtension(name) + EXTENSION));
  }

  /**
   * Says whether saving as {@code name} would overwrite a file other than an earlier state of this
   * game.
   */
  public boolean holdsAnother(String name, History<?> history) {
    Path file = placeFor(name);
    if (!Files.exists(file)) {
      return false;
    }
    try {
      History<?> old = read(name, () -> Decoder.read(file), null, Options.NONE).history();
      return !SameGame.holdsAllOf(history, old);
    } catch (Unreadable unreadable) {
      throw unreadable;
    } catch (BadInput damaged) {
      return true;
    }
  }

  /**
   * Saves under a name or, for a local player, at a path. Returns the name or path to show the
   * player.
   */
  public String save(String name, Saved<?> saved) {
    Path file = placeFor(name);
    if (!Files.exists(file)) {
      checkRoom();
    }
    try {
      SafeFile.write(file, out -> SaveFormat.write(saved, out));
      SafeFile.forceFolderOf(file);
    } catch (IOException e) {
      throw new BadInput("could not save " + Text.quote(name) + ": " + SafeFile.causeOf(e));
    }
    return isPath(name) ? file.toString() : withoutExtension(name);
  }

  /**
   * Gives a save another name, and never replaces a file to do so. An autosave becomes a named
   * save. Returns the name as it is now listed.
   */
  @Internal
  public String rename(Entry entry, String typed) {
    checkOwn(entry, "renamed");
    if (entry.kind() == Kind.OWN && typed.equals(entry.name())) {
      return typed;
    }
    Path file = placeAfterRenaming(entry, typed);
    String name = withoutExtension(String.valueOf(file.getFileName()));
    BadInput taken = new BadInput("there is already a save called " + Text.quote(name));
    if (entries(Kind.OWN).stream()
        .anyMatch(other -> other.name().equals(name) && !other.file().equals(entry.file()))) {
      throw taken;
    }
    if (entry.kind() == Kind.AUTOMATIC) {
      checkRoom();
    }
    try {
      if (file.equals(entry.file())) {
        // Windows takes names that differ in case for equal, and only this move changes the case.
        SafeFile.move(entry.file(), file, StandardCopyOption.ATOMIC_MOVE);
      } else {
        SafeFile.move(entry.file(), file);
      }
      SafeFile.forceFolderOf(file);
      if (entry.kind() == Kind.AUTOMATIC) {
        new AutosaveFolder(this).remove(entry);
      }
    } catch (FileAlreadyExistsException e) {
      throw taken;
    } catch (IOException e) {
      throw new BadInput("could not rename the save: " + SafeFile.causeOf(e));
    }
    return name;
  }

  /** A file such as {@code cross.txt} keeps its ending, unless the new name has one of its own. */
  private Path placeAfterRenaming(Entry entry, String typed) {
    if (isPath(typed)) {
      throw new BadInput("a save's name has no slash; :save writes a game to a path");
    }
    Path save = placeFor(typed);
    String old = String.valueOf(entry.file().getFileName());
    if (!old.contains(".") || !withoutExtension(old).equals(old)) {
      return save;
    }
    return save.resolveSibling(
        typed.contains(".") ? typed : typed + old.substring(old.lastIndexOf('.')));
  }

  /** Removes a save for good. */
  @Internal
  public void delete(Entry entry) {
    checkOwn(entry, "deleted");
    try {
      if (entry.kind() == Kind.AUTOMATIC) {
        new AutosaveFolder(this).remove(entry);
      } else {
        SafeFile.delete(entry.file());
      }
    } catch (IOException e) {
      throw new BadInput("could not delete the save: " + SafeFile.causeOf(e));
    }
  }

  private static void checkOwn(Entry entry, String done) {
    if (entry.kind() == Kind.EXAMPLE) {
      throw new BadInput("an example cannot be " + done);
    }
  }

  private void checkRoom() {
    if (host != null && entries(Kind.OWN).size() >= host.quota().saves()) {
      throw new BadInput(
          "this server keeps at most "
              + Text.count(host.quota().saves(), "save")
              + " for each player; save over an old one, or delete one in the list that L opens");
    }
  }
}
