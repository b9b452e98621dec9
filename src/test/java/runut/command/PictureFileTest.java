package runut.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import runut.AllGames;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Text;
import runut.game.svg.Illustrator;
import runut.game.svg.Svg;
import runut.games.peg.Peg;
import runut.store.SafeFile;
import runut.store.Shelf;
import runut.testing.Runs;
import runut.tui.Player;

class PictureFileTest {
  @TempDir Path folder;

  private static Document parse(Path file) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static String textOf(Path file) throws Exception {
    return String.join(" ", Text.words(parse(file).getDocumentElement().getTextContent()));
  }

  @Test
  void textIsNeverTakenAsMarkup() throws Exception {
    Svg svg = new Svg(10, 10);
    svg.text(0, 0, "</text><script>a & b</script>\u001b\ud800 😀", 10);
    Path file = folder.resolve("text.svg");
    SafeFile.write(file, out -> svg.write("<b>", out));
    assertThat(parse(file).getElementsByTagName("script").getLength()).isZero();
    assertThat(textOf(file)).isEqualTo("<b> </text><script>a & b</script>?? 😀");
  }

  @Test
  void aGameWithoutAnIllustratorIsDrawnAsItsText() throws Exception {
    Path file = folder.resolve("text.svg");
    Svg svg = drawnAsText(Peg.game());
    SafeFile.write(file, out -> svg.write("", out));
    assertThat(textOf(file)).contains("a b c d e f g", "XXX").containsOnlyOnce("O");
  }

  private static <P> Svg drawnAsText(Game<P> game) {
    return Illustrator.<P>ofText().position(History.of(game, game.setups().deal(Options.NONE)));
  }

  @Test
  void theBarDrawsTheAnswerAndThePosition() throws Exception {
    Path file = folder.resolve("game.svg");
    try (Player player =
        new Player(AllGames.list(), folder.resolve("saves"), "peg --board triangle")) {
      player.command("show --picture " + file).await("The picture is in");
      assertThat(textOf(file)).contains("Peg: Triangle", "14 pegs left.");
      player.command("solve --picture " + file).await("The picture is in");
      assertThat(textOf(file)).contains("Solved in 13 jumps");
      assertThat(player.history().length()).isZero();
    }
  }

  @Test
  void aServerWritesNoPicture() {
    Shelf shelf = new Shelf(AllGames.list(), folder, folder).confined(new Shelf.Quota(5, 1000));
    Path file = folder.resolve("game.svg");
    try (Player player = new Player(new Workspace(shelf, Runs.limits(), null), "peg")) {
      for (String verb : List.of("show", "solve")) {
        assertThat(player.command(verb + " --picture " + file).screen())
            .contains("cannot be done on a server");
      }
    }
    assertThat(file).doesNotExist();
  }

  private Runs.Printed shell(String line) {
    return Runs.shell(
        new Shelf(AllGames.list(), folder, Path.of("saves/examples")), line, new byte[0]);
  }

  @Test
  void theShellPrintsTheSameWithAPictureAsWithout() throws Exception {
    Path file = folder.resolve("game.svg");
    assertThat(shell("show peg-paper --picture " + file)).isEqualTo(shell("show peg-paper"));
    assertThat(textOf(file)).contains("Peg: English");
    Runs.Printed none = shell("solve knight --size 4x4 --json --picture " + file);
    assertThat(none.status()).isEqualTo(1);
    assertThat(none.json().get("status").getAsString()).isEqualTo("impossible");
    assertThat(textOf(file)).contains("Impossible");
  }

  @Test
  void aPictureThatCannotBeWrittenIsRefusedBeforeTheSearch() {
    Map<String, String> refusals =
        Map.of(
            folder.resolve("game.png").toString(),
            "ends in .svg",
            folder.resolve("none/game.svg").toString(),
            "there is no folder",
            folder.resolve("game.svg") + " --all",
            "draws one solution");
    refusals.forEach(
        (option, cause) -> {
          Runs.Printed refused = shell("solve peg --picture " + option);
          assertThat(refused.status()).isEqualTo(2);
          assertThat(refused.out()).isEmpty();
          assertThat(refused.err()).contains(cause);
        });
    assertThat(folder).isEmptyDirectory();
  }
}
