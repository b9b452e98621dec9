package runut.store;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import runut.store.Shelf.Entry;
import runut.store.Shelf.Kind;

/** Finds the saves in one folder. */
final class SaveListing {
  private SaveListing() {}

  /** Lists the examples by name, and other saves newest first. */
  static List<Entry> of(Path where, Kind kind) {
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(where)) {
      for (Path file : files) {
        entryOf(file, kind).ifPresent(entries::add);
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder that is missing or unreadable holds nothing that could be loaded.
    }
    entries.sort(
        kind == Kind.EXAMPLE
            ? Comparator.comparing(Entry::name)
            : Comparator.comparing(Entry::modified).reversed());
    return entries;
  }

  private static Optional<Entry> entryOf(Path file, Kind kind) {
    String name = String.valueOf(file.getFileName());
    // An autosave whose name holds its time of play is listed without a look at the disk.
    Optional<AutosaveName> timed =
        kind == Kind.AUTOMATIC ? AutosaveName.parse(name) : Optional.empty();
    if (timed.isPresent()) {
      return Optional.of(entry(file, kind, timed.get().time()));
    }
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      Instant modified = attributes.lastModifiedTime().toInstant();
      if (SafeFile.isAbandoned(file, modified)) {
        Files.delete(file);
      }
      if (!attributes.isRegularFile()
          || name.startsWith(".")
          || (kind == Kind.AUTOMATIC && !name.endsWith(Shelf.EXTENSION))) {
        return Optional.empty();
      }
      if (kind == Kind.AUTOMATIC) {
        modified =
            AutosaveName.parseUntimed(name, modified).map(AutosaveName::time).orElse(modified);
      }
      return Optional.of(entry(file, kind, modified));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  static Entry entry(Path file, Kind kind, Instant modified) {
    String name = Shelf.withoutExtension(String.valueOf(file.getFileName()));
    String folder = kind == Kind.AUTOMATIC ? Shelf.AUTOSAVES + "/" : "";
    return new Entry(folder + name, kind, file, modified);
  }
}
