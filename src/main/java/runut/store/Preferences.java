package runut.store;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import runut.game.BadInput;
import runut.search.Internal;

/** A player's settings, kept between runs in the saves folder. */
public final class Preferences {
  private final Path folder;
  private final Path file;
  private final Map<String, String> values;

  /** The changes that the file lacks, because the last write failed. */
  private final Map<String, String> unsaved = new HashMap<>();

  public Preferences(Shelf shelf) {
    folder = shelf.folder();
    file = folder.resolve(".settings");
    values = read();
  }

  private Map<String, String> read() {
    Properties kept = new Properties();
    try {
      kept.load(new StringReader(Decoder.read(file)));
    } catch (IOException | BadInput | IllegalArgumentException e) {
      // If the settings cannot be read, the defaults apply.
    }
    Map<String, String> settings = new ConcurrentHashMap<>();
    kept.forEach((name, value) -> settings.put(name.toString(), value.toString()));
    return settings;
  }

  public Optional<String> get(String name) {
    return Optional.ofNullable(values.get(name)).map(String::strip);
  }

  /** Changes a setting, and says whether it could also be kept for the next run. */
  public boolean put(String name, String value) {
    return putAll(Map.of(name, value));
  }

  /** Changes several settings at once. What other screens have changed meanwhile is kept. */
  @Internal
  public boolean putAll(Map<String, String> changes) {
    values.putAll(changes);
    unsaved.putAll(changes);
    try {
      if (!read().entrySet().containsAll(unsaved.entrySet())) {
        FolderLock.run(folder, this::writeUnsaved);
      }
      unsaved.clear();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void writeUnsaved() throws IOException {
    Map<String, String> kept = read();
    kept.putAll(unsaved);
    PropertyFile.write(file, kept);
  }
}
