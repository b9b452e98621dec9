package runut.program;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import runut.game.BadInput;
import runut.game.Text;
import runut.store.FileNames;

/**
 * A user's program with its arguments. Only the shell's command line may make one.
 *
 * @param text the command as it was typed, made safe to show
 * @param words the program and its arguments
 */
public record ProgramCommand(String text, List<String> words) {
  private static final Set<String> SHELL_OPERATORS =
      Set.of("|", "&&", "||", "<", ">", ">>", "2>&1");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern WORD =
      Pattern.compile("(?:" + QUOTED + "|[^\\p{javaWhitespace}\"']+)++");
  private static final String PYTHON = FileNames.ON_WINDOWS ? "py" : "python3";

  /** Asks the interpreters that can be asked to pass on each line at once, in UTF-8. */
  private static final Map<String, String> ENVIRONMENT =
      Map.of("PYTHONUNBUFFERED", "1", "PYTHONIOENCODING", "utf-8", "NSUnbufferedIO", "YES");

  /**
   * Splits a command at its spaces, except inside single or double quotes. A backslash is an
   * ordinary character, as Windows paths need.
   */
  public static ProgramCommand parse(String text) {
    // Only a quote that is not closed can be left between the words.
    if (!WORD.matcher(text).replaceAll("").isBlank()) {
      throw new BadInput("a quote is not closed in " + Text.quote(text));
    }
    List<String> words = new ArrayList<>();
    for (String word : WORD.matcher(text).results().map(MatchResult::group).toList()) {
      if (SHELL_OPERATORS.contains(word)) {
        throw new BadInput(
            "the program is run with no shell, so '" + word + "' does not work; use a script");
      }
      words.add(QUOTED.matcher(word).replaceAll("$1$2"));
    }
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new BadInput("name a program, as in \"" + PYTHON + " mine.py\"");
    }
    return new ProgramCommand(Text.clean(text.strip()), List.copyOf(words));
  }

  /** Starts the program, or throws a {@link BadInput} that says why it cannot start. */
  RunningProgram start() {
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(words));
    if (FileNames.ON_WINDOWS) {
      String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
      builder.command().set(0, findOnWindows(FileSystems.getDefault(), words.get(0), path));
    }
    ENVIRONMENT.forEach(builder.environment()::putIfAbsent);
    try {
      return RunningProgram.of(builder.start());
    } catch (IOException e) {
      throw new BadInput("cannot start " + Text.quote(words.get(0)) + ": " + whyNotStarted());
    }
  }

  /**
   * Finds a program as {@code cmd} does, in the current folder and then on the {@code path}. Left
   * to itself, Windows would find a batch file only by its full name.
   */
  static String findOnWindows(FileSystem system, String name, String path) {
    String folders = FileNames.folderOf(system, name).isEmpty() ? ";" + path : "";
    for (String folder : folders.replace("\"", "").split(";", -1)) {
      for (String ending : List.of(".exe", ".bat", ".cmd")) {
        try {
          Path file = system.getPath(folder, name + ending);
          if (Files.isRegularFile(file)) {
            return file.toAbsolutePath().toString();
          }
        } catch (InvalidPathException e) {
          // A faulty entry in the PATH must not hide the later ones.
        }
      }
    }
    return name;
  }

  private String whyNotStarted() {
    String name = words.get(0);
    Path file;
    try {
      file = Path.of(name);
    } catch (InvalidPathException e) {
      return "no file can have that name";
    }
    if (!Files.exists(file)) {
      return file.getParent() == null
          ? "no such program is installed, or it is not on the PATH"
          : "there is no such file";
    }
    if (Files.isDirectory(file)) {
      return "it is a folder";
    }
    String runner =
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "py" -> PYTHON;
          case "java" -> "java";
          case "jar" -> "java -jar";
          case "js" -> "node";
          case "sh" -> "sh";
          default -> "";
        };
    if (!runner.isEmpty()) {
      return "say what runs it, as in \"" + runner + " " + Text.clean(name) + "\"";
    }
    if (FileNames.ON_WINDOWS || !Files.isExecutable(file)) {
      return "it is not executable; compile it, or name its interpreter first";
    }
    return file.getParent() == null
        ? "for a program in this folder, write ./" + Text.clean(name)
        : "the system cannot run it; if it is a script, check its #! line and its line ends";
  }
}
