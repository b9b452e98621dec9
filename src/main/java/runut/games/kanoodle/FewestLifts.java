package runut.games.kanoodle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import runut.game.teaching.Strategy;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.search.Monitor;

/**
 * Finds the fewest pieces to lift from a board that cannot be filled, by branch and bound. It
 * decides for each piece in turn whether it stays, and lets it stay only if a filling still exists.
 */
final class FewestLifts {
  private final List<Placement> placed;
  private final Monitor monitor;

  /** The largest subset of the placements that is known to allow a filling. */
  private List<Placement> best = List.of();

  private FewestLifts(List<Placement> placed, Monitor monitor) {
    this.placed = placed;
    this.monitor = monitor;
  }

  /**
   * Returns the pieces to lift, or nothing if it would not help to lift them all.
   *
   * @param base the position without the pieces that may be lifted
   * @param placed the placements of those pieces, which together allow no filling
   */
  static Optional<List<Piece>> find(Position base, List<Placement> placed, Monitor monitor) {
    FewestLifts search = new FewestLifts(placed, monitor);
    // Most often one piece is wrong, and those searches are the quickest.
    for (int at = placed.size() - 1; at >= 0; at--) {
      List<Placement> others = new ArrayList<>(placed);
      Placement lifted = others.remove(at);
      if (search.filling(base.with(others)).isPresent()) {
        return Optional.of(List.of(lifted.piece));
      }
    }
    Optional<List<Placement>> filling = placed.size() < 2 ? Optional.empty() : search.filling(base);
    if (filling.isEmpty()) {
      return Optional.empty();
    }
    search.decide(0, base, filling.get());
    return Optional.of(
        placed.stream()
            .filter(one -> !search.best.contains(one))
            .map(one -> one.piece)
            .sorted()
            .toList());
  }

  /** Decides on the placements from {@code next} onwards, given a filling of those kept so far. */
  private void decide(int next, Position kept, List<Placement> filling) {
    if (kept.own().size() + placed.size() - next <= best.size()) {
      return;
    }
    if (next == placed.size()) {
      best = kept.own();
      return;
    }
    Position more = kept.with(placed.get(next));
    (filling.contains(placed.get(next)) ? Optional.of(filling) : filling(more))
        .ifPresent(found -> decide(next + 1, more, found));
    decide(next + 1, kept, filling);
  }

  private Optional<List<Placement>> filling(Position position) {
    Refutation refutation = new Refutation(position, monitor);
    return KanoodleAlgorithm.EXACT_COVER.first(position, Strategy.USUAL, monitor, refutation);
  }
}
