package runut.tui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import runut.game.Action;
import runut.game.History;
import runut.game.Text;
import runut.games.knight.Knight;
import runut.games.peg.Peg;
import runut.store.Shelf;
import runut.tui.terminal.Input;

/** What every game gets from the screen, seen through peg solitaire. */
class ScreenTest {
  /** A position that plain backtracking cannot finish. */
  private static final String ENDLESS = "solve --algo backtrack --vacate c1 --finish c7";

  @TempDir Path saves;
  private Player player;

  @BeforeEach
  void open() {
    player = new Player(List.of(Peg.game()), saves, "");
  }

  @AfterEach
  void close() {
    player.close();
  }

  private void reopen() {
    close();
    open();
  }

  @Test
  void aJumpByCursorCanBeUndoneAndRedone() {
    assertThat(player.screen())
        .contains("32 pegs left.", "Enter lift", "? help")
        .doesNotContain("u undo");
    assertThat(player.press("Enter j j Enter").screen())
        .contains("31 pegs left.", "1. d2-d4", "u undo");
    assertThat(player.press("u").screen()).contains("32 pegs left.", "U redo");
    assertThat(player.press("u").screen()).contains("There is nothing to undo.");
    assertThat(player.press("U R Ctrl-R").history().moves()).containsExactly("d2-d4");
  }

  @Test
  void aMoveNeedsNoVerb() {
    assertThat(player.command("d1-d4").screen()).doesNotContain("no command");
    assertThat(player.command("d2-d4").command("sovle").screen())
        .contains("31 pegs left.", "Did you mean solve?");
  }

  @Test
  void theFooterCanBeClickedUnlessTheMouseIsOff() {
    player.command("move d2-d4").command("set mouse off").click("u undo");
    assertThat(player.history().length()).isEqualTo(1);
    assertThat(player.command("set mouse on").click("u undo").history().length()).isZero();
  }

  @Test
  void aSolutionIsSteppedThroughAndAppliedAsOneAction() {
    player
        .command("move d2-d4")
        .press("s Down Enter")
        .await("Solver: memo")
        .press("f")
        .await("Move 31 of 31");
    assertThat(player.press("Home . .").screen()).contains("Move 3 of 31");
    assertThat(player.history().length()).isEqualTo(1);
    assertThat(player.press("Enter").history().length()).isEqualTo(31);
    assertThat(player.press("u").history().moves()).containsExactly("d2-d4");
  }

  @Test
  void aSearchIsPausedSteppedAndTakenOver() {
    player.command("speed 1").press("s Down s").await("1 / 31").press("p");
    player.press(". . .").await("4 / 31");
    assertThat(player.press(", ,").screen()).contains("2 steps back", "2 / 31");
    assertThat(player.press("t").history().length()).isEqualTo(2);
  }

  @Test
  void theBarWorksWhileASolverRunsAndStoppingChangesNothing() {
    player.command("move d2-d4").command(ENDLESS).command("speed max").await("Backtracks by depth");
    assertThat(player.command("save midway").screen()).contains("Saved as midway.", "running");
    assertThat(
            player
                .command("stop")
                .await("Best so far")
                .press("Esc")
                .await("31 pegs left.")
                .history()
                .moves())
        .containsExactly("d2-d4");
  }

  @Test
  void solutionsArePagedAndReachedByNumber() {
    String first =
        player
            .press("b")
            .await("Number 1 ")
            .press("Right")
            .await("Number 2 ")
            .press("Left")
            .await("Number 1 ")
            .press("Enter")
            .screen();
    player
        .press("Esc")
        .command("goto 2000")
        .await("Number 2,000 ")
        .press("Home")
        .await("Number 1 ");
    assertThat(player.press("Enter").screen()).isEqualTo(first);
  }

  @Test
  void anEditIsKeptByEscAndByQuittingAndDroppedByQ() {
    assertThat(player.command("move d2-d4").press("e Esc").history().length())
        .as("an edit that changes nothing")
        .isEqualTo(1);
    assertThat(player.press("e Enter Q").screen()).contains("31 pegs left.");
    assertThat(player.press("e Enter Esc").screen())
        .contains("32 pegs left.", "The game before it is kept");
    player.press("e Enter q");
    reopen();
    assertThat(player.screen()).contains("31 pegs left.", "None yet");
  }

  @Test
  void aRaceEndsInATable() {
    assertThat(player.press("C").await("Enter watches it").screen())
        .containsPattern("backtrack +solved");
  }

  @Test
  void aRacedSearchIsWatchedEvenWhereTheClassRulesOutAWin() {
    player.command("new --board french --vacate d4").command("speed 1");
    player.press("C").await("Comparison").press("Enter").press("n").await("Nodes");
    assertThat(player.command("until depth 5").await("paused").screen())
        .doesNotContain("Impossible");
  }

  @Test
  void rewindFindsTheLastPositionThatCouldBeWon() {
    player
        .command("new --file " + write("XXOXXO"))
        .command("move a1-c1")
        .command("move d1-f1")
        .press("a")
        .await("Analysis");
    assertThat(player.press("w").await("o position").history().length()).isEqualTo(2);
    player
        .command("new --file " + write("OXXOX"))
        .command("move c1-a1")
        .press("w")
        .await("Went back 1 move");
    assertThat(player.press("i").await("Hint: b1-d1").press("i").history().moves())
        .containsExactly("b1-d1");
  }

  private Path write(String board) {
    try {
      return Files.writeString(saves.resolve("board.txt"), board);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sol,:solve",
    "solve --alg,:solve --algo",
    "solve --algo me,:solve --algo memo",
    "move d2,:move d2-d4",
    "move d2-d4 b,:move d2-d4 b3-d3",
    "load peg-pap,:load peg-paper",
    "set mouse of,:set mouse off"
  })
  void tabCompletes(String typed, String completed) {
    assertThat(player.type(":" + typed).press("Tab").screen()).endsWith(completed);
  }

  @Test
  void escClosesTheCandidatesThenTheBarAndLosesNoText() {
    assertThat(player.type(":re").press("Tab").screen()).contains("redo", "restart", "rewind");
    assertThat(player.press("Esc").screen()).endsWith(":re").doesNotContain("rewind");
    assertThat(player.press("Esc : Up").screen()).endsWith(":re");
  }

  @Test
  void theBarHasEmacsKeysAndRemembersBetweenRuns() {
    player.type(":d2-d4 junk").press("Ctrl-W Ctrl-A").type("move ").press("Enter u");
    reopen();
    assertThat(player.press(": Ctrl-R").type("d2").press("Enter").history().moves())
        .containsExactly("d2-d4");
  }

  @Test
  void aPasteIsOnlyText() {
    player.send(new Input.Paste("move d2-d4\nquit\n\033[2J"));
    assertThat(player.screen()).endsWith(":move d2-d4 quit ^[[2J");
    assertThat(player.hasQuit()).isFalse();
  }

  @Test
  void aGameIsSavedLoadedAndResumedWithItsRedo() {
    player.command("move d2-d4 b3-d3").press("u").command("save one").command("new --vacate c1");
    assertThat(player.screen()).contains("The game before it is kept");
    assertThat(player.command("load").await("1 move. 31 pegs left.").press("Enter").screen())
        .contains("Loaded one.");
    reopen();
    assertThat(player.press("U").history().moves()).containsExactly("d2-d4", "b3-d3");
  }

  @Test
  void anAutosaveThatIsLoadedIsNeitherCopiedNorLost() {
    player.command("move d2-d4").press("L Esc").command("new --vacate c1").command("move e1-c1");
    player.press("L End Enter").command("new --vacate d1").press("L");
    List<History<?>> autosaved = new ArrayList<>();
    Shelf shelf = new Shelf(List.of(Peg.game()), saves, saves.resolve("none"));
    shelf.list().forEach(entry -> autosaved.add(shelf.open(entry).history()));
    assertThat(autosaved)
        .extracting(History::moves)
        .containsExactlyInAnyOrder(List.of(), List.of("d2-d4"), List.of("e1-c1"));
  }

  @Test
  void aPathThatWasSavedToCanBeLoaded() {
    String path = saves.resolve("elsewhere/mine").toString();
    assertThat(
            player
                .command("move d2-d4")
                .command("save " + path)
                .press("u")
                .command("load " + path)
                .history()
                .length())
        .isEqualTo(1);
  }

  @Test
  void savingOverAnotherGameAsksFirst() {
    player
        .command("move d2-d4")
        .command("save one")
        .press("u")
        .command("move d6-d4")
        .command("save one");
    assertThat(player.screen()).contains("Replace it?");
    assertThat(player.press("Esc").command("load one").history().moves()).containsExactly("d2-d4");
    assertThat(
            player
                .press("u")
                .command("move d6-d4")
                .command("save one")
                .press("y")
                .command("load one")
                .history()
                .moves())
        .containsExactly("d6-d4");
  }

  @Test
  void aBadFileLeavesTheGameAsItWas() {
    player.command("move d2-d4").command("load " + write("{\"format\": 1,"));
    assertThat(String.join(" ", Text.words(player.screen()))).contains("broken JSON at line 1");
    assertThat(player.history().length()).isEqualTo(1);
  }

  @Test
  void aGameThatCannotBeSavedIsPlayedOnAndNotLeftUnasked() throws IOException {
    Files.writeString(saves.resolve("autosave"), "");
    player.command("move d2-d4").await("could not be saved").command("move b3-d3");
    assertThat(player.command("new --vacate c1").screen()).contains("Replace it anyway?");
    assertThat(player.press("n q").screen()).contains("Quit anyway?");
    assertThat(player.history().length()).isEqualTo(2);
    assertThat(player.press("y").hasQuit()).isTrue();
  }

  @Test
  void thePanelsFoldAwayBeforeTheBoard() {
    assertThat(player.resize(40, 16).screen())
        .contains("32 pegs left.", "7 ")
        .doesNotContain("Moves");
    assertThat(player.resize(26, 9).screen()).contains("7 ").doesNotContain("too small");
    assertThat(player.resize(26, 4).screen()).contains("too small");
  }

  @Test
  void theFirstMenuOffersQuittingAndNoWayBack(@TempDir Path fresh) {
    try (Player first = new Player(List.of(Peg.game(), Knight.game()), fresh, "")) {
      assertThat(first.screen()).contains("Games", "q quit").doesNotContain("Esc back");
      assertThat(first.press("Enter g").await("Games").screen()).contains("Esc back");
    }
  }

  @Test
  void theHelpListsEveryKey() {
    List<Action> actions = player.actions();
    String help = player.resize(140, 120).press("?").screen();
    assertThat(actions).allSatisfy(action -> assertThat(help).contains(action.help()));
    assertThat(player.press("q").hasQuit()).isFalse();
  }

  @Test
  void theHelpOpensOnTheKeysThatWorkAndCanBeFiltered() {
    assertThat(player.press("?").screen())
        .contains("Move the cursor", "/ filter")
        .doesNotContain("Take back the last move");
    assertThat(player.press("/ u n d o Enter").screen())
        .contains("Keys that do not work just now", "Take back the last move")
        .doesNotContain("Move the cursor");
    assertThat(player.press("Esc / C Enter").screen())
        .contains("side by side")
        .doesNotContain("Count solutions");
    assertThat(player.press("Esc / x x Enter").screen()).contains("Nothing matches.");
    assertThat(player.press("Esc").screen()).contains("Move the cursor");
    assertThat(player.press("Esc").screen()).contains("32 pegs left.");
  }

  @Test
  void theHelpOffersNoSuspendingWhereThereIsNone() {
    assertThat(player.press("? / C t r l Enter").screen())
        .contains("Ctrl-L")
        .doesNotContain("Ctrl-Z");
  }

  @Test
  void theListOfSolversShowsItsWayBack() {
    assertThat(player.press("s Down").screen()).contains("O/W race  Esc back");
    assertThat(player.resize(140, 45).screen()).contains("Esc back  Up/Down choose");
  }
}
