package runut.games.knight;

import java.util.List;
import runut.game.Game;
import runut.testing.GameContract;

class KnightContractTest extends GameContract {
  @Override
  protected Game<?> game() {
    return Knight.game();
  }

  @Override
  protected List<String> easySetups() {
    return List.of(
        "--size 3x4 --start a1",
        "--size 4x3",
        "--size 3x7 --start a1",
        "--size 5x5 --start a1 --moves c2,e1,d3,e5,c4,a5");
  }
}
