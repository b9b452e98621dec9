package runut.games.kanoodle.setup;

import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import runut.game.Options;
import runut.game.Setups.Preset;
import runut.game.play.Challenges;
import runut.games.kanoodle.rules.Dates;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.PieceSet;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.rules.Puzzle;
import runut.games.kanoodle.rules.Toy;
import runut.games.kanoodle.tuned.AlgorithmX;

/**
 * Keeps one best result for all the puzzles of a level, and one for all the days of a calendar, all
 * the throws of the dice, or all Katamino's challenges of a size.
 */
public final class KanoodleChallenges extends Challenges<Position> {

  public KanoodleChallenges() {
    super(new KanoodleSetups());
  }

  @Override
  public Optional<Id> idOf(Position start) {
    return isDealt(start) ? Optional.of(idOf(setups.optionsOf(start))) : super.idOf(start);
  }

  /** Identifies the challenge from the options alone, as dealing each preset would take seconds. */
  @Override
  public Optional<Id> idOfPreset(Preset preset) {
    Options options = preset.options().without("empty");
    Toy toy = options.constant("pieces", Toy.values()).orElseThrow();
    boolean namesNoBoard = toy == Toy.GENIUS_SQUARE || toy.boards.get(0).isCalendar();
    Options spelled = namesNoBoard ? options.without("board") : options;
    return Optional.of(idOf(toy == Toy.KANOODLE ? spelled.without("pieces") : spelled));
  }

  private static Id idOf(Options dealt) {
    return new Id(dealt.without("seed", "date", "roll", "use"), List.of());
  }

  /** Says whether options alone make this start: it is a generated puzzle or an empty board. */
  private boolean isDealt(Position start) {
    return start.board().named() != null
        && start.kit().pieces.toy() != null
        && !start.hasSparePieces()
        && (setups.optionsOf(start).has("level")
            || start.left().size() == start.kit().pieces.all().size());
  }

  @Override
  public Preset after(Position start) {
    Options options = setups.optionsOf(start);
    Puzzle puzzle = start.puzzle();
    TemporalAccessor date = start.date();
    if (isDealt(start) && puzzle != null) {
      String seed = Long.toString((puzzle.seed() + 1) % (ToyChoice.MAX_SEED + 1));
      return new Preset("seed " + seed, "", options.with("seed", seed));
    }
    if (isDealt(start) && date != null) {
      TemporalAccessor next = dayAfter(start, date);
      return new Preset(Dates.spelled(next), "", options.with("date", Dates.word(next)));
    }
    if (!start.blockers().isEmpty()) {
      return new Preset("a new throw", "", options.without("roll"));
    }
    PieceSet pieces = start.kit().pieces;
    if (pieces.toy() == Toy.KATAMINO
        && isDealt(start)
        && start.board().named() != NamedBoard.FIVE_BY_TWELVE) {
      NamedBoard wider = Katamino.boardFor(pieces.all().size() + 1);
      Options next = options.without("use").with("board", wider.word);
      Random random = new Random(pieces.spelled().hashCode());
      return Katamino.deal(wider, pieces.spelled(), pieces.mayFlip(), random)
          .map(
              use ->
                  new Preset(
                      wider.word + ", adding " + use.substring(use.length() - 1),
                      "",
                      next.with("use", use)))
          .orElse(new Preset(wider.word + ", with other pieces", "", next));
    }
    return super.after(start);
  }

  /** Returns the next day that can be filled. Many cannot if the pieces may not be turned over. */
  private static TemporalAccessor dayAfter(Position blank, TemporalAccessor date) {
    return Dates.from(date)
        .skip(1)
        .filter(day -> canBeFilled(blank.showing(day)))
        .findFirst()
        .orElse(date);
  }

  static boolean canBeFilled(Position start) {
    return !AlgorithmX.firstFew(start, start.fits(), 1).isEmpty();
  }
}
