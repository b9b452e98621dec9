package runut.store;

import java.io.File;
import java.nio.file.FileSystem;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import runut.game.BadInput;
import runut.game.Text;
import runut.search.Internal;

/** Reads typed names and paths by the rules of a file system, which may be that of Windows. */
@Internal
public final class FileNames {
  public static final boolean ON_WINDOWS = File.separatorChar == '\\';

  /** Windows takes these names for devices in every folder, whatever their ending. */
  private static final String DEVICE =
      "(?i)(CON|CONIN\\$|CONOUT\\$|PRN|AUX|NUL|(COM|LPT)[0-9\u00b9\u00b2\u00b3]) *(\\..*)?";

  private FileNames() {}

  static boolean isWindows(FileSystem system) {
    return system.getSeparator().equals("\\");
  }

  /** Returns the part of {@code typed} that names a folder or a drive, which may be empty. */
  public static String folderOf(FileSystem system, String typed) {
    int last = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(system.getSeparator()));
    boolean drive = last < 0 && isWindows(system) && typed.matches("[A-Za-z]:.*");
    return typed.substring(0, drive ? 2 : last + 1);
  }

  /** Converts a typed path, in which a leading {@code ~} stands for the home folder. */
  static Path parse(FileSystem system, String typed) {
    String name = typed.substring(folderOf(system, typed).length());
    if (isWindows(system) && name.matches(DEVICE)) {
      throw new BadInput("Windows keeps the name " + Text.quote(name) + " for a device");
    }
    boolean fromHome =
        typed.equals("~")
            || typed.startsWith("~/")
            || typed.startsWith("~" + system.getSeparator());
    try {
      return system.getPath(fromHome ? home() + typed.substring(1) : typed);
    } catch (InvalidPathException e) {
      throw new BadInput(
          Text.quote(typed)
              + " cannot be a file's name here"
              + (isWindows(system) ? "; Windows allows none of < > : \" | ? * in one" : ""));
    }
  }

  private static String home() {
    return Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
  }
}
