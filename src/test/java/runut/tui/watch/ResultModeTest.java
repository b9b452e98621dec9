package runut.tui.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import runut.AllGames;
import runut.command.Workspace;
import runut.search.Limits;
import runut.search.Machine;
import runut.store.Shelf;
import runut.testing.Runs;
import runut.tui.Player;

class ResultModeTest {
  @TempDir Path folder;

  @Test
  void anAnswerThatWouldFillTheHeapIsACleanStop() {
    Shelf shelf = new Shelf(AllGames.list(), folder, folder);
    Workspace small = new Workspace(shelf, Limits.of(new Machine(1, 1 << 20)), null);
    try (Player player = new Player(small, "knight --size 100x100")) {
      player.command("speed max").command("solve --algo construct").await("Stopped");
      assertThat(player.screen()).contains("too little memory");
      assertThat(player.press("Esc").screen()).doesNotContain("too little memory");
      player.command("solve --all").await("too little memory");
    }
  }

  @Test
  void anAnswerPastAServersLimitIsShownButCannotBeApplied() {
    Shelf shelf = new Shelf(AllGames.list(), folder, folder).confined(new Shelf.Quota(5, 10));
    Workspace server = new Workspace(shelf, Runs.limits(), null);
    try (Player player = new Player(server, "peg --board triangle")) {
      player.command("solve --all").await("Solution 1").press("Esc");
      player.command("solve").await("Move 13 of 13");
      assertThat(player.press("Enter").screen()).contains("at most 10 moves", "Move 13 of 13");
      assertThat(player.history().length()).isZero();

      player.press("Left Left Left t");
      assertThat(player.history().length()).isEqualTo(10);
    }
  }
}
