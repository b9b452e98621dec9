package runut.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import runut.games.peg.Peg;

class HistoryTest {
  private final History<?> start = start(Peg.game());

  private static <P> History<P> start(Game<P> game) {
    return History.of(game, game.setups().start(Options.NONE, null));
  }

  @Test
  void movesAppliedTogetherAreUndoneTogether() {
    History<?> history = start.play("d2-d4").playAll(List.of("b3-d3", "c1-c3"));
    assertThat(history.undo().moves()).containsExactly("d2-d4");
    assertThat(history.undo().undo().undoneActions())
        .containsExactly(List.of("d2-d4"), List.of("b3-d3", "c1-c3"));
    assertThat(history.undo().redo().position()).isSameAs(history.position());
  }

  @Test
  void aNewMoveDropsWhatWasUndone() {
    assertThat(start.play("d2-d4").undo().play("d6-d4").canRedo()).isFalse();
  }

  @Test
  void rewindingIntoAnActionSplitsItAndLosesNothing() {
    History<?> history =
        start.playAll(List.of("d2-d4", "b3-d3", "c1-c3")).play("e1-c1").rewindTo(1);
    assertThat(history.actions()).containsExactly(List.of("d2-d4"));
    assertThat(history.undoneActions())
        .containsExactly(List.of("b3-d3", "c1-c3"), List.of("e1-c1"));
  }

  @Test
  void aRefusalNamesTheMoveByItsNumber() {
    assertThatThrownBy(() -> start.play("d2-d4").playAll(List.of("b3-d3", "b3-d3")))
        .hasMessageStartingWith("move 3, 'b3-d3': ");
  }
}
