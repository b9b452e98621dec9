package runut.game;

import java.util.List;

/**
 * A command-line option, which is also a key of a save's setup.
 *
 * @param name without the dashes
 * @param value what the help calls its value; empty for a flag
 * @param suggestions values that Tab offers
 * @param keepsBoard whether it changes only the goal, so that it can apply to a game in progress
 */
public record Option(
    String name, String value, String help, List<String> suggestions, boolean keepsBoard) {
  public static Option flag(String name, String help) {
    return of(name, "", help);
  }

  public static Option of(String name, String value, String help) {
    return new Option(name, value, help, List.of(), false);
  }

  public Option suggesting(List<String> values) {
    return new Option(name, value, help, values, keepsBoard);
  }

  public Option keepingBoard() {
    return new Option(name, value, help, suggestions, true);
  }

  public boolean isFlag() {
    return value.isEmpty();
  }
}
