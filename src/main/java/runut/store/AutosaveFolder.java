package runut.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.store.AutosaveName.Progress;

/**
 * The files in a shelf's folder of autosaves. Other copies of runut may add and remove files at any
 * time. Every list that this class returns starts with the game that was played last.
 */
record AutosaveFolder(Shelf shelf) {
  /** A larger save is taken to be unfinished, because replaying it to find out would be slow. */
  private static final int SMALL_SAVE = 1 << 16;

  Shelf.Entry entry(AutosaveName name) {
    Path file = shelf.folder().resolve(Shelf.AUTOSAVES).resolve(name.fileName());
    return SaveListing.entry(file, Shelf.Kind.AUTOMATIC, name.time());
  }

  private static Optional<AutosaveName> nameOf(Shelf.Entry entry) {
    return AutosaveName.parse(String.valueOf(entry.file().getFileName()));
  }

  private static String writerOf(Shelf.Entry entry) {
    return nameOf(entry).map(AutosaveName::writer).orElse(entry.name());
  }

  /**
   * Keeps only the latest state of each game, whose earlier states may not have been removed yet.
   */
  static List<Shelf.Entry> latestStates(List<Shelf.Entry> entries) {
    Set<String> writers = new HashSet<>();
    return entries.stream().filter(entry -> writers.add(writerOf(entry))).toList();
  }

  static boolean isOf(Shelf.Entry entry, Game<?> game) {
    return entry.name().startsWith(Shelf.AUTOSAVES + "/" + game.name() + "-");
  }

  List<Shelf.Entry> entriesOf(Game<?> game) {
    return shelf.entries(Shelf.Kind.AUTOMATIC).stream().filter(entry -> isOf(entry, game)).toList();
  }

  List<Shelf.Entry> unfinished(Game<?> game) {
    return latestStates(entriesOf(game)).stream().filter(AutosaveFolder::isUnfinished).toList();
  }

  private static boolean isUnfinished(Shelf.Entry entry) {
    return nameOf(entry).filter(name -> name.progress() != Progress.UNFINISHED).isEmpty();
  }

  /**
   * Enforces a server's hard limit on autosaves. The usual limit asks the player before a new game
   * exceeds it, but games that diverge on two screens are kept without asking.
   */
  void checkRoom(Game<?> game) throws IOException {
    if (shelf.isConfined() && unfinished(game).size() >= 2 * Autosaves.KEPT) {
      throw new IOException("this server keeps no more unfinished games; :new offers to drop some");
    }
  }

  /**
   * Rewrites the file of a game that has had no move since the file was written. Nothing is written
   * if the file has gone because another screen continued the game.
   *
   * @param changed whether the game's time or hints differ from those in the file
   * @return whether the file had gone and has been restored
   */
  boolean writeAgain(Shelf.Entry file, Saved<?> saved, boolean changed) throws IOException {
    History<?> history = saved.history();
    boolean gone = !Files.exists(file.file());
    if (gone) {
      if (holdsLater(
          history.game(), file.modified(), "", later -> SameGame.continues(later, history))) {
        return false;
      }
      checkRoom(history.game());
    }
    if (gone || changed) {
      SafeFile.write(file.file(), out -> SaveFormat.write(saved, out));
      // Release 1.0.0 reads the time of play from the file's date, as do names in its format.
      try {
        Files.setLastModifiedTime(file.file(), FileTime.from(file.modified()));
      } catch (IOException e) {
        // The game itself is saved.
      }
    }
    return gone;
  }

  /** Changes an autosave's time of play by renaming its file, unless the file has gone. */
  void setTimeOfPlay(Shelf.Entry entry, long played) {
    nameOf(entry)
        .map(old -> entry(new AutosaveName(old.game(), played, old.writer(), old.progress())))
        .ifPresent(
            renamed -> {
              try {
                SafeFile.move(entry.file(), renamed.file(), StandardCopyOption.ATOMIC_MOVE);
              } catch (IOException e) {
                // The game keeps its earlier time.
              }
            });
  }

  /**
   * Says whether another screen has played different moves in this game since {@code file} was
   * written.
   */
  boolean divergedAfter(Shelf.Entry file, History<?> history, String ownWriter) {
    return holdsLater(
        history.game(),
        file.modified(),
        ownWriter,
        later -> SameGame.startAlike(later, history) && !SameGame.continues(history, later));
  }

  /**
   * Says whether a game that passes {@code test} was saved after {@code time} by a writer other
   * than {@code exceptWriter}.
   */
  private boolean holdsLater(
      Game<?> game, Instant time, String exceptWriter, Predicate<History<?>> test) {
    return latestStates(entriesOf(game)).stream()
        .filter(entry -> entry.modified().isAfter(time) && !writerOf(entry).equals(exceptWriter))
        .anyMatch(entry -> read(entry).filter(test).isPresent());
  }

  private Optional<History<?>> read(Shelf.Entry entry) {
    try {
      return Optional.of(shelf.open(entry).history());
    } catch (BadInput unreadable) {
      return Optional.empty();
    }
  }

  /** Removes an autosave, with any earlier states of it that a killed process left behind. */
  void remove(Shelf.Entry old) throws IOException {
    String writer = writerOf(old);
    for (Shelf.Entry entry : shelf.entries(Shelf.Kind.AUTOMATIC)) {
      if (!entry.modified().isAfter(old.modified()) && writerOf(entry).equals(writer)) {
        SafeFile.delete(entry.file());
      }
    }
  }

  /**
   * Opens the latest readable autosave of {@code game}, and returns the result of passing it to
   * {@code use}. Later autosaves that cannot be read are reported, and set aside if they are
   * damaged.
   */
  <T> Optional<T> openLatest(
      Game<?> game, Consumer<String> report, BiFunction<Shelf.Entry, Saved<?>, T> use) {
    for (Shelf.Entry entry : entriesOf(game)) {
      try {
        Saved<?> saved = shelf.open(entry);
        if (saved.history().game().name().equals(game.name())) {
          return Optional.of(use.apply(entry, saved));
        }
      } catch (Unreadable unreadable) {
        if (!entriesOf(game).contains(entry)) {
          // Another screen has just replaced it with a later state.
          return openLatest(game, report, use);
        }
        report.accept(unreadable.getMessage());
      } catch (BadInput damage) {
        report.accept(setAside(entry) + ". " + damage.getMessage());
      }
    }
    return Optional.empty();
  }

  /** Renames a damaged autosave so that it is no longer listed, and says what became of it. */
  private String setAside(Shelf.Entry entry) {
    try {
      SafeFile.move(
          entry.file(), entry.file().resolveSibling(entry.file().getFileName() + ".damaged"));
      return "a damaged autosave was set aside as .damaged";
    } catch (IOException e) {
      return "a damaged autosave was passed over";
    }
  }

  /** Removes the games that are over or unplayed, apart from the latest {@code kept} of them. */
  void prune(Game<?> game, int kept) throws IOException {
    List<Shelf.Entry> spare =
        latestStates(entriesOf(game)).stream().filter(entry -> !isUnfinished(entry)).toList();
    for (Shelf.Entry entry : spare.subList(Math.min(kept, spare.size()), spare.size())) {
      // A save that cannot be read may come from a newer runut.
      if (isLarge(entry) ? SaveFormat.isKnownVersion(entry.file()) : read(entry).isPresent()) {
        remove(entry);
      }
    }
  }

  private static boolean isLarge(Shelf.Entry entry) {
    try {
      return Files.size(entry.file()) > SMALL_SAVE;
    } catch (IOException gone) {
      return false;
    }
  }

  /**
   * Adds the time of play to the names of autosaves from release 1.0.0. Copying the folder gives
   * such files a new date, which would otherwise make them seem to be the latest games.
   */
  void addTimesToNames(Game<?> game) throws IOException {
    for (Shelf.Entry entry : entriesOf(game)) {
      Optional<AutosaveName> name =
          AutosaveName.parseUntimed(String.valueOf(entry.file().getFileName()), entry.modified());
      if (name.isPresent() && SaveFormat.isKnownVersion(entry.file())) {
        Optional<History<?>> history = isLarge(entry) ? Optional.empty() : read(entry);
        Progress progress = history.isEmpty() ? Progress.UNFINISHED : Progress.of(history.get());
        try {
          SafeFile.move(entry.file(), entry(name.get().with(progress)).file());
        } catch (NoSuchFileException e) {
          // Another copy of runut has renamed it first.
        }
      }
    }
  }
}
