package runut.tui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import runut.game.Text;
import runut.testing.Fuzz;

class KeyDecoderTest {
  private final List<Input> inputs = new ArrayList<>();
  private final KeyDecoder decoder = new KeyDecoder(inputs::add);

  private static Input key(String name) {
    return new Input.Key(name);
  }

  @Test
  void keysAreTheSameHoweverTheyAreSplit() {
    byte[] bytes =
        "\033[A\033OB\033[3~é😀\r\n\033b\033\033[0n\033[<0;5;7M\033[<0;5;7m\033[M #$\033[99;9z\033[[A\033[200~a\033[20b\r\033[201~\022"
            .getBytes(UTF_8);
    for (int size = 1; size <= bytes.length; size++) {
      inputs.clear();
      for (int at = 0; at < bytes.length; at += size) {
        decoder.feed(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + size)));
      }
      assertThat(inputs)
          .containsExactly(
              key("Up"),
              key("Down"),
              key("Delete"),
              key("é"),
              key("😀"),
              key("Enter"),
              key("Alt-b"),
              key("Esc"),
              new Input.Echo(),
              new Input.Click(4, 6),
              new Input.Click(2, 3),
              new Input.Paste("a\033[20b\r"),
              key("Ctrl-R"));
    }
  }

  @Test
  void onlySilenceMakesAnEsc() {
    decoder.feed(new byte[] {27});
    assertThat(inputs).isEmpty();
    assertThat(decoder.patienceMillis(true)).isGreaterThan(decoder.patienceMillis(false));
    decoder.giveUp();
    assertThat(inputs).containsExactly(key("Esc"));
  }

  @Test
  void noiseGivesOnlyPrintableKeys() {
    byte[] noise = new byte[Fuzz.rounds(100_000)];
    new Random(1).nextBytes(noise);
    decoder.feed(noise);
    assertThat(inputs)
        .isNotEmpty()
        .allMatch(
            input ->
                !(input instanceof Input.Key key) || Text.clean(key.name()).equals(key.name()));
  }
}
