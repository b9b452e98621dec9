package runut.games.kanoodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import runut.game.Size;
import runut.game.View;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Plane;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.view.KanoodleView;
import runut.tui.Player;
import runut.tui.terminal.Input;

class ScreenTest {
  @TempDir Path saves;

  private Player play(String options) {
    return new Player(List.of(Kanoodle.game()), saves, "kanoodle " + options);
  }

  private static Position position(Player player) {
    return (Position) player.history().position();
  }

  @Test
  void aShortPanelOfMovesCutsNoSentence() {
    try (Player player = play("--pieces extreme --level 3 --seed 1")) {
      assertThat(player.screen()).contains("None yet.");
      assertThat(player.screen().contains("Pack the"))
          .isEqualTo(player.screen().contains("sixths."));
    }
  }

  @Test
  void aTetrahedronWithNoRowAboveItStillNamesColumnA() {
    try (Player player = play("--pieces extreme --board pyramid --empty")) {
      assertThat(player.screen()).contains(" 1 [·]a");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rectangle",
        "triangle",
        "pyramid",
        "diagonal --pieces iq-puzzler",
        "calendar --date 12-31"
      })
  void aPuzzleIsFinishedByKeyboard(String board) {
    try (Player player = play("--level 2 --seed 4 --board " + board)) {
      for (Placement placement : Boards.solution(position(player))) {
        for (int presses = 0;
            presses < 12 && !player.screen().contains("holding " + placement.piece);
            presses++) {
          player.press("m");
        }
        for (int presses = 0;
            presses < 99 && !player.screen().matches("(?s).* " + placement.move() + "[ ,].*");
            presses++) {
          player.press(".");
        }
        assertThat(player.screen().contains("From the side"))
            .isEqualTo(placement.orientation.plane() != Plane.FLAT);
        player.press("Enter");
      }
      assertThat(player.screen()).contains("You win!");
    }
  }

  @Test
  void theGhostShowsWhetherItFitsAndALiftedPieceStaysInHand() {
    try (Player player = play("--level 4 --seed 1")) {
      assertThat(player.press("m").board()).contains("(C)", " fits");
      assertThat(player.press("Left Left Left Left Left").board())
          .contains("#C#", " overlaps", " e ");
      assertThat(player.press("Enter").screen()).contains("overlaps piece");
      assertThat(player.press(".").board()).contains("(C)", " fits").doesNotContain("#C#");
      player.press("Enter").click(" C ");
      assertThat(player.history().moves()).hasSize(2).endsWith("lift-C");
      assertThat(player.screen()).contains("holding C");
      player.press("Esc").send(new Input.Click(4, 11));
      assertThat(player.screen()).contains("Piece E is fixed");
    }
  }

  @Test
  void aPieceIsTakenAndPlacedByMouse() {
    try (Player player = play("--empty")) {
      player.click(" K ").click("(K)");
      assertThat(player.history().moves()).containsExactly("K1@a1");
    }
  }

  @Test
  void aHintIsHeldReadyToPlace() {
    try (Player player = play("--level 3 --seed 1 --board pyramid")) {
      List<Placement> solution = Boards.solution(position(player));
      player.press("i").await("It can be finished in 1 way.").press("Enter");
      assertThat(position(player).own()).hasSize(1).isSubsetOf(solution);
    }
  }

  @Test
  void theEditorTakesATypedPositionAndNamesAMisshapenPiece() {
    try (Player player = play("--empty")) {
      assertThat(player.press("e").type("JJJ").press("Esc").screen())
          .contains("Piece J is misshapen", "?J?");
      player
          .press("X")
          .type(Boards.TWO_WAYS.replace("\n", ""))
          .press("n n n Esc a")
          .await("finished in 2");
      assertThat(position(player).fixed()).hasSize(4);
    }
  }

  @Test
  void theEditorMakesABoardOfAnyOutline() {
    try (Player player = play("--pieces pentominoes --empty")) {
      player.press("e [ [ [ [ { { { #").type("X...XXX....X").press("Esc");
      assertThat(player.screen()).contains("Piece X is misshapen");
      player.press("z").type("X....XXX....X").press("Esc");
      assertThat(Boards.rows(position(player))).containsExactly("#X0000", "XXX000", "0X0000");
    }
  }

  @Test
  void aBoardThatIsTooWideScrollsWithTheCursor() {
    Position wide = Boards.read((".".repeat(40) + "\n").repeat(2), "board", "custom");
    View<Position> view = new KanoodleView();

    assertThat(view.still(wide, null).lines(new Size(42, 19)).get(0))
        .contains("a b c")
        .endsWith("→");
    assertThat(view.still(Boards.play(wide, "K1@am1"), "K1@am1").lines(new Size(42, 19)).get(1))
        .endsWith("(K(K");
  }

  @Test
  void theTrayGrowsWithTheScreenAndLeavesTheMovesInView() {
    try (Player player = play("--level 4 --seed 1")) {
      assertThat(player.screen())
          .containsOnlyOnce("Tray")
          .contains("Moves")
          .doesNotContainPattern("\\d fits");
      player.resize(140, 45).press("m Enter");
      Position position = position(player);
      int fits = position.fits(position.left().get(0)).size();
      assertThat(player.screen()).containsOnlyOnce("Tray").contains("placed", fits + " fits");
      assertThat(player.click("placed").screen()).doesNotContain("holding");
      assertThat(player.click(fits + " fits").screen()).contains("holding G");
      for (int height = 24; height < 50; height++) {
        assertThat(player.resize(140, height).screen()).containsOnlyOnce("Tray").contains("Moves");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--level 2", "--level 4", "--level 6", "--empty"})
  void aSmallScreenShowsThePyramidsFrontUnlessTheTrayNeedsTheRows(String setup) {
    try (Player player = play("--board pyramid " + setup)) {
      assertThat(player.screen()).contains("Tray", "Moves");
      if (position(player).left().size() <= 6) {
        assertThat(player.screen()).contains("From the front");
      }
    }
  }

  @Test
  void theReferencePageNumbersTheOrientations() {
    try (Player player = play("--board pyramid")) {
      assertThat(player.press("o").screen()).contains("orange, 4 cells", "9\\ 17/", "@ A");
    }
  }
}
