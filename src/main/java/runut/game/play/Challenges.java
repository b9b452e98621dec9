package runut.game.play;

import java.util.List;
import java.util.Optional;
import runut.game.Options;
import runut.game.Setups;

/**
 * Says under which board and level a win is recorded, and which game is offered after it. A
 * challenge is a set of starts that share one best result. Unless a game extends this class, every
 * start is a challenge of its own, and the next game is the next in the list of presets.
 */
public class Challenges<P> {
  /** The heading of presets that nobody would play by hand, which are never offered as the next. */
  public static final String FOR_SOLVERS = "For the solvers";

  /** What all the games of one board and level have in common. */
  public record Id(Options options, List<String> rows) {}

  protected final Setups<P> setups;

  public Challenges(Setups<P> setups) {
    this.setups = setups;
  }

  /** Returns the challenge of a game, or nothing if its wins are not recorded. */
  public Optional<Id> idOf(P start) {
    return Optional.of(new Id(setups.optionsOf(start), setups.rows(start)));
  }

  /** Returns the challenge of the games that a preset deals. It must not take long. */
  public Optional<Id> idOfPreset(Setups.Preset preset) {
    return idOf(setups.deal(preset.options()));
  }

  /**
   * Returns the margin by which a game was won, for games in which one win can be better than
   * another.
   */
  public int margin(P end) {
    return 0;
  }

  /**
   * Returns the game to offer after a win. If {@code start} is not one of the presets, that is the
   * first preset.
   */
  public Setups.Preset after(P start) {
    List<Setups.Preset> puzzles =
        setups.presets().stream().filter(each -> !each.group().equals(FOR_SOLVERS)).toList();
    int won = puzzles.stream().map(this::idOfPreset).toList().indexOf(idOf(start));
    return puzzles.get((won + 1) % puzzles.size());
  }
}
