package runut.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import runut.AllGames;
import runut.command.Workspace;
import runut.store.Shelf;
import runut.testing.Runs;
import runut.tui.Player;

/** A user's solver on the screen, and the ways in which none can be named. */
class ProgramScreenTest {
  @TempDir Path folder;

  private Path lines(String... lines) throws IOException {
    return Files.write(folder.resolve("lines.txt"), List.of(lines));
  }

  private Player playerWith(Path lines) {
    Shelf shelf = new Shelf(AllGames.withQueens(), folder, folder);
    return new Player(
        new Workspace(shelf, Runs.limits(), null, Map.of("queens", UserSolver.replaying(lines))),
        "queens --size 4");
  }

  @Test
  void theTreeOpensAtAMissedWinAndTheMendedSolverRunsAfresh() throws IOException {
    try (Player player = playerWith(lines("my own words", "forward b1", "back", "impossible"))) {
      player.press("s").await("> replay").press("Enter").await("Walking the tree");
      assertThat(player.screen()).contains("b1 at depth 1", "! d2", "never searched");
      assertThat(player.resize(140, 44).screen()).contains(" ended ").doesNotContain("paused");
      assertThat(player.resize(80, 24).press("? / ! Enter").screen())
          .contains("? !", "winning move");
      player.press("Esc Esc r").await("Walking the tree");
      player.press("Esc").await("What to check").await("my own words");
      lines("answer b1 d2 a3 c4");
      player.press("r").await("answer is right").press("Enter").await("4 moves made");
    }
  }

  @Test
  void theRaceIncludesItForItsOwnGameOnly() throws IOException {
    try (Player player = playerWith(lines("back"))) {
      player.press("C").await("Enter watches it").await("Wrong: ");
      player.press("Esc").command("play peg").command("solve --algo replay").await("--algo");
      assertThat(player.screen()).doesNotContain("Wrong");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve --program java",
        "solve --replay lines.txt",
        "compare --program=java",
        "play peg --program java",
        "new peg --replay lines.txt"
      })
  void theBarNamesNone(String command) {
    try (Player player = new Player(AllGames.withQueens(), folder, "peg")) {
      player.command(command).await("has no option");
    }
  }

  @Test
  void noSettingNamesOne() {
    try (Player player = new Player(AllGames.withQueens(), folder, "peg")) {
      player.command("set program java").command("solve --algo program").await("not 'program'");
    }
  }

  @Test
  void noSaveNamesOne() throws IOException {
    try (Player player = new Player(AllGames.withQueens(), folder, "knight --size 5x5")) {
      player.command("save mine").await("mine");
    }
    Path save = folder.resolve("mine.json");
    String text = Files.readString(save);
    assertThat(text).contains("\"size\"");
    Files.writeString(save, text.replace("\"size\"", "\"program\": \"java\", \"size\""));
    Runs.Printed printed =
        Runs.shell(
            new Shelf(AllGames.withQueens(), folder, folder),
            "solve knight --file mine",
            new byte[0]);
    assertThat(printed.out() + printed.err()).doesNotContain("the program").isNotEmpty();
    assertThat(printed.status()).isIn(0, 2);
  }

  @Test
  void aServerNamesNone() {
    Shelf shelf = new Shelf(AllGames.withQueens(), folder, folder);
    assertThat(Runs.shell(shelf, "serve --program java", new byte[0]).err())
        .contains("has no option");
    Runs.Printed confined =
        Runs.shell(shelf.confined(new Shelf.Quota(5, 40_000)), "solve peg --replay x", new byte[0]);
    assertThat(confined.err()).contains("a server runs no programs");
  }
}
