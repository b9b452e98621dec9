package runut.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import runut.game.Size;
import runut.game.Text;
import runut.tui.Player;
import runut.tui.terminal.Input;

/** Seeded random input. {@code -Dfuzz=N} makes every fuzz test N times as long. */
public final class Fuzz {
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "\n",
          "\t",
          ",",
          ";",
          "|",
          "\"",
          "'",
          "-",
          "--",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ":",
          "/",
          "\\",
          "#",
          "@",
          "%",
          "=",
          "0",
          "1",
          "9",
          "-1",
          "99999999999999999999",
          "1e9",
          "a",
          "z",
          "X",
          "O",
          "x",
          ".",
          "null",
          "\033[2J",
          "\007",
          "\u009b",
          "é",
          "×",
          "漢",
          "😀",
          "\u00a0",
          "İ");
  private static final List<String> KEYS =
      Text.words(
          "Up Down Left Right Up Down Left Right Enter Enter Enter Space Esc Esc Tab Backspace Home"
              + " End PageDown Ctrl-R Ctrl-W Ctrl-Y Alt-b WheelDown y 1 7 ? 漢");

  private Fuzz() {}

  public static int rounds(int usual) {
    return usual * Integer.getInteger("fuzz", 1);
  }

  /** The text with a few slips. */
  public static String mutate(String text, Random random) {
    StringBuilder mutant = new StringBuilder(text);
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      int from = random.nextInt(mutant.length() + 1);
      int to = Math.min(mutant.length(), from + random.nextInt(random.nextInt(10) == 0 ? 30 : 3));
      mutant.replace(
          from,
          to,
          random.nextInt(6) == 0 ? mutant.substring(from, to).repeat(2) : pick(PIECES, random));
    }
    return mutant.toString();
  }

  public static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  /**
   * Presses keys, clicks, pastes and resizes, checking that the screen stays whole and shows no
   * fault.
   */
  public static void play(Player player, Random random, int inputs) {
    for (int input = 0; input < inputs; input++) {
      Size size = player.canvas().size();
      int kind = random.nextInt(100);
      if (kind < 4) {
        player.resize(1 + random.nextInt(150), 1 + random.nextInt(50));
      } else if (kind < 8) {
        player.resize(80, 24);
      } else if (kind < 16) {
        player.send(new Input.Click(random.nextInt(size.width()), random.nextInt(size.height())));
      } else if (kind < 17) {
        player.send(new Input.Paste(mutate("help solve", random))).press("Enter");
      } else {
        String key =
            kind < 55 ? pick(KEYS, random) : pick(pick(player.actions(), random).keys(), random);
        // A random name could be a path, and the fuzzer must write only in its own folder.
        if (!key.equals("/") && !key.equals("q") && !key.equals("Ctrl-C")) {
          player.press(key);
        }
      }
      assertThat(player.screen()).doesNotContain("fault in runut");
      assertThat(player.canvas().lines()).allMatch(line -> Text.clean(line).equals(line));
    }
  }
}
