package runut.games.congklak.view.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import runut.game.History;
import runut.game.svg.Element;
import runut.game.svg.Svg;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.Hand;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Route;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.view.svg.BoardPlan.Point;

/**
 * Draws a turn as the board before it, and then the board after each choice. Each of those shows
 * the hole that was chosen, the way that the seeds went, any capture, and what the stores gained.
 */
final class TurnDrawing {
  private static final double UNIT = 14;
  private static final double GAP = 22;
  private static final double CAPTION_SIZE = 12.5;

  private static final int MOST_COLUMNS = 4;

  /** The band of wood in which routes run, in units from the board's long axis. */
  private static final double OUTER = 4.05;

  private static final double INNER = 2.9;
  private static final String SOUTH = "#0b5cad";
  private static final String NORTH = "#a8480a";
  private static final String CAPTURE = "#b3261e";
  private static final String WHITE = "#ffffff";
  private static final String KEY =
      "Each board is shown after its choice. The line leaves the chosen hole, which is filled, and"
          + " ends where the hand did. A dot is a relay, and dashes mark a capture.";

  private TurnDrawing() {}

  static Svg of(History<Position> game, int moves) {
    List<History.Entry<Position>> entries = game.latest(moves);
    Position start = entries.get(0).before();
    Hand waiting = start.waiting();
    String first =
        waiting == null
            ? "Before"
            : "Before: " + waiting.seat().title + " has " + PositionDrawing.inHand(start, waiting);
    List<Svg> frames = new ArrayList<>(List.of(captioned(first, board(start, start, List.of()))));
    for (int at = 0; at < entries.size(); at++) {
      History.Entry<Position> entry = entries.get(at);
      // An unseen choice is drawn together with the next choice, which reveals it, if there is a
      // next choice.
      if (!entry.after().isSealed() || at == entries.size() - 1) {
        String caption =
            entry.after().isSealed()
                ? "South " + entry.move() + ", unseen: no seed falls until North has chosen"
                : game.game().rules().caption(entry.before(), entry.move(), entry.after());
        frames.add(
            captioned(
                frames.size() + ". " + caption,
                board(entry.before(), entry.after(), routes(entry))));
      }
    }
    int columns =
        (int) Math.max(2, Math.min(MOST_COLUMNS, Math.ceil(Math.sqrt(frames.size() / 2.0))));
    Svg grid = Svg.grid(frames, columns, GAP);
    String legend = new BoardPlan(game.position().variant(), UNIT).legend();
    Svg key =
        Svg.paragraph(
            (KEY + " " + legend).strip(), CAPTION_SIZE, grid.width(), line -> line.fill(Svg.MUTED));
    return Svg.column(List.of(grid, key), GAP / 2);
  }

  private static List<Route> routes(History.Entry<Position> entry) {
    Position before = entry.before();
    if (CongklakRules.forcedMove(before).isPresent()) {
      return List.of();
    }
    int hole = CongklakRules.holeOf(entry.move());
    if (before.sealsChoice()) {
      return List.of(Route.ofFirstHandful(before, hole));
    }
    return Stream.of(Seat.values())
        .map(seat -> Route.of(before, hole, seat))
        .filter(route -> !route.stops().isEmpty())
        .toList();
  }

  private static Svg board(Position before, Position after, List<Route> routes) {
    Variant variant = after.variant();
    BoardPlan plan = new BoardPlan(variant, UNIT);
    Svg svg = plan.bareBoard(10);
    int[] cells = after.cells();
    for (int cell = 0; cell < cells.length; cell++) {
      drawCell(svg, plan, cell, cells[cell], isChosen(cell, before, routes));
    }
    for (Seat seat : Seat.values()) {
      Point at = plan.centre(variant.store(seat));
      svg.text(at.x(), at.y() - UNIT, seat.title, 8.5).centred().fill(Svg.MUTED);
      int gain = after.store(seat) - before.store(seat);
      if (gain > 0) {
        svg.text(at.x(), at.y() + 1.1 * UNIT, "+" + gain, 11).centred().bold().fill(colour(seat));
      }
    }
    double lane = (OUTER - INNER + 0.2) / Math.max(1, routes.size());
    for (int at = 0; at < routes.size(); at++) {
      Route route = routes.get(at);
      double outer = OUTER - at * lane;
      new Spiral(plan, route, outer, outer - lane + 0.2).draw(svg, colour(route.seat()));
      if (route.captured() > 0) {
        drawCapture(svg, plan, route);
      }
    }
    return svg;
  }

  /** A hand that was waiting in the air goes on from a cell that nobody has just chosen. */
  private static boolean isChosen(int cell, Position before, List<Route> routes) {
    return routes.stream()
        .filter(route -> before.waiting() == null || route.seat() == before.mover())
        .anyMatch(route -> route.stops().get(0) == cell);
  }

  private static void drawCell(Svg svg, BoardPlan plan, int cell, int seeds, boolean chosen) {
    Variant variant = plan.variant();
    plan.pit(svg, cell, chosen ? colour(variant.owner(cell)) : WHITE);
    if (!variant.isBurnt(cell)) {
      Point at = plan.centre(cell);
      double size = variant.isStore(cell) ? 17 : seeds < 100 ? 14 : 11;
      Element count = svg.text(at.x(), at.y(), Integer.toString(seeds), size).centred();
      count.fill(chosen ? WHITE : seeds == 0 ? Svg.MUTED : Svg.INK);
      if (seeds > 0) {
        count.bold();
      }
    }
  }

  /** Rings the holes that a capture emptied, and leads an arrow from them to the store. */
  private static void drawCapture(Svg svg, BoardPlan plan, Route route) {
    Variant variant = plan.variant();
    List<Integer> emptied =
        route.captured() > 1
            ? List.of(route.end(), variant.facing(route.end()))
            : List.of(route.end());
    int store = variant.store(route.seat());
    Point centre = plan.centre(store);
    Point from = new Point(plan.centre(route.end()).x(), centre.y());
    Point tip =
        new Point(centre.x() + Math.signum(from.x() - centre.x()) * plan.radius(store), centre.y());
    for (int cell : emptied) {
      Point at = plan.centre(cell);
      dashed(svg.circle(at.x(), at.y(), UNIT).fill("none"));
      svg.line(at.x(), at.y() + Math.signum(from.y() - at.y()) * UNIT, from.x(), from.y())
          .stroke(CAPTURE, 2);
    }
    dashed(svg.line(from.x(), from.y(), tip.x(), tip.y()));
    Spiral.drawArrowhead(svg, from, tip, CAPTURE);
  }

  private static void dashed(Element element) {
    element.stroke(CAPTURE, 2).set("stroke-dasharray", "4 3").set("stroke-linecap", "butt");
  }

  private static String colour(Seat seat) {
    return seat == Seat.SOUTH ? SOUTH : NORTH;
  }

  private static Svg captioned(String caption, Svg board) {
    return Svg.column(
        List.of(board, Svg.paragraph(caption, CAPTION_SIZE, board.width(), line -> {})), 2);
  }
}
