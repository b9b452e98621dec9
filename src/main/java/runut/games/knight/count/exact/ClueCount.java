package runut.games.knight.count.exact;

import java.util.OptionalLong;
import runut.games.knight.count.common.CountQuery;
import runut.games.knight.rules.Position;
import runut.games.knight.solving.ConflictSearch;
import runut.games.knight.solving.GapSearch;
import runut.games.knight.solving.Numbering;
import runut.games.knight.view.Viewport;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Throttle;
import runut.search.memory.MemoryReservation;

/** Counts the tours that meet a query's clues, by listing them with {@link GapSearch}. */
final class ClueCount {
  /** A proof that there is no tour is sought first, with the listing's work divided by this. */
  private static final int REFUTATION_SHARE = 8;

  private ClueCount() {}

  /** The result is empty if the search needs more than {@code maxNodes} nodes. */
  static OptionalLong count(CountQuery query, long maxNodes, Monitor monitor) {
    try (MemoryReservation memory = new MemoryReservation(monitor.memory())) {
      memory.add(GapSearch.bytes(query.board) + ConflictSearch.bytes(query.board));
      Position position = query.position();
      Throttle throttle = new Throttle(monitor, GapSearch.NODES_BETWEEN_REPORTS);
      Numbering numbering = new Numbering(query.goal, query.path(), throttle);
      if (!numbering.isHopeless()
          && ConflictSearch.suits(query.board)
          && new ConflictSearch(position, throttle).run(maxNodes / REFUTATION_SHARE)
              instanceof Outcome.Impossible) {
        return OptionalLong.of(0);
      }
      GapSearch search = new GapSearch(numbering, (step, square) -> 0, throttle);
      Viewport viewport = new Viewport();
      monitor.show(step -> search.scene(position, viewport));
      long tours = 0;
      for (long nodes = 0; search.advance(); nodes++) {
        if (nodes == maxNodes) {
          return OptionalLong.empty();
        }
        tours += numbering.isTour() ? 1 : 0;
      }
      throttle.flush();
      return OptionalLong.of(tours);
    }
  }
}
