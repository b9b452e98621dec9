package runut.games.congklak.rules;

import java.util.ArrayList;
import java.util.List;

/**
 * The way that one hand goes in one move.
 *
 * @param stops the cell at which it starts, and then each in which it drops a seed
 * @param relays the indices of the stops at which it lifts seeds and sows on
 * @param captured the seeds that it banks by a capture, including the capturing seed
 */
public record Route(
    Seat seat, List<Integer> stops, List<Integer> relays, int captured, Sowing.State state) {

  /** Returns the route of a player's hand when the mover chooses a hole. It may have no stops. */
  public static Route of(Position before, int hole, Seat seat) {
    Sowing sowing = new Sowing(before, hole);
    Sowing.Part part = sowing.part(seat);
    List<Integer> stops = new ArrayList<>();
    List<Integer> relays = new ArrayList<>();
    if (part.cell() != Position.NONE) {
      stops.add(part.cell());
    }
    while (!sowing.isOver()) {
      int held = part.hand().seeds();
      sowing.step();
      if (part.hand().seeds() < held) {
        stops.add(part.cell());
      } else if (part.hand().seeds() > held) {
        relays.add(stops.size() - 1);
      }
    }
    return new Route(seat, stops, relays, part.captured(), part.state());
  }

  /**
   * Returns the route of the seeds in the mover's hole alone, which is all that can be known while
   * both players choose unseen.
   */
  public static Route ofFirstHandful(Position before, int hole) {
    Seat seat = before.mover();
    int cell = before.variant().cell(seat, hole);
    List<Integer> stops = new ArrayList<>(List.of(cell));
    for (int seeds = before.seedsIn(seat, hole); seeds > 0; seeds--) {
      cell = before.variant().next(seat, cell);
      stops.add(cell);
    }
    return new Route(
        seat,
        stops,
        List.of(),
        0,
        before.variant().isStore(cell) ? Sowing.State.CHOOSING : Sowing.State.SOWING);
  }

  public int end() {
    return stops.get(stops.size() - 1);
  }
}
