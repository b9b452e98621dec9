package runut.tui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import runut.command.Request;
import runut.command.Workspace;
import runut.game.Size;
import runut.games.peg.Peg;
import runut.store.Shelf;
import runut.testing.Runs;
import runut.testing.Transcript;
import runut.tui.terminal.Abilities;
import runut.tui.terminal.Connection;

class AppTest {
  @Test
  void aCrashStillSavesTheGameAndRestoresTheScreen(@TempDir Path saves) {
    Transcript screen = new Transcript();
    Connection failing =
        new Connection() {
          private boolean listening;

          @Override
          public Abilities abilities() {
            return new Abilities(256, true, true);
          }

          @Override
          public Size size() {
            if (listening) {
              throw new IllegalStateException("a bug");
            }
            return new Size(80, 24);
          }

          @Override
          public OutputStream output() {
            return screen;
          }

          @Override
          public void listen(Listener listener) {
            listening = true;
            listener.typed(":move d2-d4\r\014".getBytes(UTF_8));
          }
        };
    App app =
        new App(
            failing,
            new Workspace(new Shelf(List.of(Peg.game()), saves, saves), Runs.limits(), null),
            Request.PLAY,
            "");
    assertThatThrownBy(app::run).hasMessage("a bug");
    assertThat(screen.raw()).startsWith("\033[?1049h").endsWith("\033[?25h\033[?1049l");
    try (Player player = new Player(List.of(Peg.game()), saves, "")) {
      assertThat(player.history().moves()).containsExactly("d2-d4");
    }
  }
}
