package runut.games.congklak;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import runut.game.History;
import runut.game.Opponent;
import runut.game.teaching.Mistake;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.PlayerKind;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.SearchLimit;
import runut.games.congklak.solving.SowingPath;
import runut.games.congklak.tuned.opening.OpeningSearch;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;

/**
 * Chooses the computer's moves, as its seat's {@link PlayerKind} says. It searches anew for every
 * choice.
 */
final class ComputerPlayer implements Opponent<Position> {
  /** The casual player tries about as many sowings as a keen person would. */
  private static final SearchLimit CASUAL_LIMIT = SearchLimit.nodes(40);

  private final Supplier<Random> random;

  ComputerPlayer(Supplier<Random> random) {
    this.random = random;
  }

  @Override
  public boolean isToMove(Position position) {
    if (position.isBetweenRounds()) {
      // A person is left to refill the board, and so has time to read the result.
      return playsAlone(position);
    }
    return !position.isOver() && position.players().isComputer(position.mover());
  }

  @Override
  public boolean playsAlone(Position position) {
    return position.players().isComputer(Seat.SOUTH) && position.players().isComputer(Seat.NORTH);
  }

  @Override
  public Task<String> choose(Position position) {
    PlayerKind kind = position.players().at(position.mover());
    SearchLimit limit = SearchLimit.seconds(position.players().seconds());
    return monitor ->
        Outcome.solved(
            CongklakRules.forcedMove(position)
                .orElseGet(() -> Variant.holeName(plan(position, kind, monitor, limit).get(0))));
  }

  @Override
  public Optional<Task<List<Mistake>>> review(History<Position> game) {
    return Optional.of(monitor -> Outcome.solved(Reviewer.review(game, monitor)));
  }

  /**
   * Returns the holes that a kind of player means to choose. The list has more than one hole only
   * for the kinds that plan a whole turn.
   */
  List<Integer> plan(Position position, PlayerKind kind, Monitor monitor, SearchLimit limit) {
    List<Integer> choices = position.choices();
    if (choices.size() == 1) {
      return choices;
    }
    if (position.bothChoose() && (kind == PlayerKind.DP || kind == PlayerKind.MINIMAX)) {
      SowingPath path = new SowingPath(position, monitor, limit);
      return List.of(OpeningSearch.draw(position, path, random.get()));
    }
    return switch (kind) {
      case PERSON, ADVISED, PROGRAM, GENTLE ->
          List.of(choices.get(random.get().nextInt(choices.size())));
      case GREEDY -> CongklakAlgorithm.GREEDY.solve(position, monitor, limit).holes();
      case CASUAL -> List.of(CongklakAlgorithm.DP.solve(position, monitor, CASUAL_LIMIT).first());
      case DP -> CongklakAlgorithm.DP.solve(position, monitor, limit).holes();
      case MINIMAX -> CongklakAlgorithm.MINIMAX.solve(position, monitor, limit).holes();
    };
  }
}
