package runut.games.queens;

import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.game.Option;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Sheet;

/** Every game starts on an empty board, so its size says everything and there is no text board. */
final class QueensSetups implements Setups<Position> {
  @Override
  public List<Option> options() {
    return List.of(Option.of("size", "N", "The side of the board, 1 to 12 (default: 8)"));
  }

  @Override
  public Position start(Options options, @Nullable Sheet board) {
    return new Position(options.integer("size", 1, 12, 8), List.of());
  }

  @Override
  public Options optionsOf(Position position) {
    return Options.of("size", Integer.toString(position.size()));
  }

  @Override
  public String summary(Position position) {
    return position.size() + "x" + position.size();
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        new Preset("Eight queens", "The chessboard", Options.of("size", "8")),
        new Preset("Four queens", "A first puzzle", Options.of("size", "4")));
  }
}
