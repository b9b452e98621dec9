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
    return List.of("--vacate d4");
  }
}
