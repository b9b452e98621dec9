package runut.games.peg;

import java.util.List;
import runut.game.Game;
import runut.testing.GameContract;

class PegContractTest extends GameContract {
  @Override
  protected Game<?> game() {
    return Peg.game();
  }

  @Override
  protected List<String> easySetups() {
    return List.of(
        "--pattern fireplace --finish d4",
        "--board triangle --vacate a3 --finish a3",
        "--pattern plus");
  }
}
