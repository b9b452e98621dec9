package runut.games.congklak.view.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import runut.game.svg.Svg;
import runut.games.congklak.rules.Route;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.view.svg.BoardPlan.Point;

/**
 * Draws a hand's route as a line that leaves its hole, runs round the board and ends in an arrow.
 * It winds inwards, so that no lap hides another. A dot marks each relay.
 *
 * @param outer the farthest that the line may run from the board's long axis, in units of the plan
 * @param inner the nearest that it may come
 */
record Spiral(BoardPlan plan, Route route, double outer, double inner) {
  private static final double WIDEST_GAP = 0.36;
  private static final int POINTS_OF_A_QUARTER = 10;
  private static final int BENDS_OF_A_LAP = 4;

  void draw(Svg svg, String colour) {
    Variant variant = plan.variant();
    List<Integer> stops = route.stops();
    int bends = bends();
    double gap = Math.min(WIDEST_GAP, (outer - inner) * BENDS_OF_A_LAP / Math.max(1, bends));
    double step = gap / BENDS_OF_A_LAP;
    double out = (outer + inner + bends * step) / 2;
    int cell = stops.get(0);
    List<Point> points = new ArrayList<>(List.of(plan.edge(cell), plan.beside(cell, out)));
    List<Point> relays = new ArrayList<>();
    for (int at = 1; at < stops.size(); at++) {
      do {
        if (bendsAfter(cell)) {
          addBend(points, cell, out, step);
          out -= step;
        }
        cell = (cell + 1) % variant.cells();
        points.add(plan.beside(cell, out));
      } while (cell != stops.get(at));
      if (route.relays().contains(at)) {
        relays.add(plan.beside(cell, out));
      }
    }
    double thickness = Math.max(0.4, Math.min(1.7, 0.45 * gap * plan.unit()));
    Point from = plan.beside(cell, out);
    Point tip = plan.edge(cell);
    points.add(tip);
    svg.line(points.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray())
        .stroke(colour, thickness);
    relays.forEach(at -> svg.circle(at.x(), at.y(), 1 + thickness).fill(colour));
    drawArrowhead(svg, from, tip, colour);
  }

  /** Returns the number of quarter circles in the line. It moves inwards only on those. */
  private int bends() {
    int bends = 0;
    int cell = route.stops().get(0);
    for (int stop : route.stops().subList(1, route.stops().size())) {
      do {
        bends += bendsAfter(cell) ? 1 : 0;
        cell = (cell + 1) % plan.variant().cells();
      } while (cell != stop);
    }
    return bends;
  }

  private boolean bendsAfter(int cell) {
    return plan.variant().isStore(cell) || plan.variant().isStore(cell + 1);
  }

  /** Adds the quarter circle that leads to a store or away from it. */
  private void addBend(List<Point> points, int cell, double out, double step) {
    Seat seat = plan.variant().owner(cell);
    boolean leaves = plan.variant().isStore(cell);
    for (int at = 0; at < POINTS_OF_A_QUARTER; at++) {
      double share = (leaves ? at + 1.0 : at) / POINTS_OF_A_QUARTER;
      points.add(
          plan.roundEnd(seat, (leaves ? 1 + share : share) * Math.PI / 2, out - share * step));
    }
  }

  /** Draws the head of an arrow that comes from one point to another. */
  static void drawArrowhead(Svg svg, Point from, Point tip, String colour) {
    double angle = Math.toDegrees(Math.atan2(tip.y() - from.y(), tip.x() - from.x()));
    svg.path("M1 0L-6 -4V4Z")
        .fill(colour)
        .set(
            "transform",
            "translate(%s %s) rotate(%s)"
                .formatted(Svg.number(tip.x()), Svg.number(tip.y()), Svg.number(angle)));
  }
}
