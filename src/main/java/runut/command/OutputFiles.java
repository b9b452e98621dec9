package runut.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import runut.game.BadInput;
import runut.game.Text;
import runut.store.Shelf;

/** Checks the name of a file that a command is asked to write, before any work is done. */
final class OutputFiles {
  private OutputFiles() {}

  /**
   * Returns the file's path, or throws {@link BadInput} if it clearly cannot be written.
   *
   * @param option the option that names the file, for the refusal
   * @param endings the endings that the name may have
   */
  static Path named(String option, String name, List<String> endings) {
    if (endings.stream().noneMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
      throw new BadInput(
          option
              + " takes a file whose name ends in "
              + Text.list(endings, "or")
              + ", not "
              + Text.quote(name));
    }
    Path file = Shelf.pathOf(name);
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new BadInput(option + ": there is no folder " + Text.clean(folder.toString()));
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInput(option + ": " + Text.quote(name) + " is not an ordinary file");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new BadInput(option + ": you may not write to " + Text.quote(name));
    }
    return file;
  }
}
