package runut.games.kanoodle.view;

import java.util.List;
import java.util.Set;
import runut.game.Cell;
import runut.game.drawing.Brackets;
import runut.game.svg.Element;
import runut.game.svg.Svg;
import runut.games.kanoodle.rules.Piece;

/**
 * A grid of equal cells on a picture. {@code left} and {@code top} locate the corner of column 0
 * and row 0.
 *
 * @param round whether the cells are balls in hexagonal rows, which stand closer together
 */
record SvgGrid(Svg svg, double left, double top, double size, boolean round) {
  /** How far a shape stays inside its cells, and the radius of its corners, as shares of a cell. */
  private static final double INSET = 0.05;

  private static final double ROUNDING = 0.22;

  /** The thickness of a link between two balls, and between squares that meet at a corner. */
  private static final double BALL_LINK = 0.6;

  private static final double CORNER_LINK = 0.2;

  private static final int SMALLEST_LETTER = 12;

  double x(Cell cell) {
    return left + (cell.column() + 1) * size / 2;
  }

  double y(Cell cell) {
    return top + (cell.row() * (round ? Math.sqrt(3) / 2 : 1) + 0.5) * size;
  }

  /** Returns an empty picture that has room for a figure, and for the margin at its sides. */
  static SvgGrid around(Figure figure, double margin, double size) {
    SvgGrid grid = new SvgGrid(new Svg(0, 0), margin, margin, size, figure.round());
    Svg svg = new Svg(grid.x(figure.last()) + size / 2 + margin, grid.y(figure.last()) + size / 2);
    return new SvgGrid(svg, margin, margin, size, figure.round());
  }

  /**
   * Adds the part of a piece that lies in one layer.
   *
   * @param liesFlat whether that is all of the piece. Only then are squares that meet at a corner
   *     linked, as those of an upright piece are held together by another layer
   */
  void piece(Piece piece, Figure figure, boolean fixed, boolean liesFlat) {
    if (figure.cells().isEmpty()) {
      return;
    }
    String colour = Colour.of(piece).css();
    double edge = fixed ? 0.6 : 1.6;
    List<Figure.Link> links = round ? figure.links() : liesFlat ? figure.cornerLinks() : List.of();
    double thickness = (round ? BALL_LINK : CORNER_LINK) * size;
    link(links, Svg.INK, thickness + 2 * edge);
    shape(figure).fill(colour).stroke(Svg.INK, edge);
    link(links, colour, thickness);
    Tile tile = fixed ? Tile.ofFixed(piece) : Tile.ofLoose(piece, Brackets.NONE);
    Set<Cell> lettered = figure.lettered();
    for (Cell cell : figure.cells()) {
      if (lettered.contains(cell)) {
        letter(svg, x(cell), y(cell), tile, piece, Math.max(SMALLEST_LETTER, 0.42 * size));
      } else if (!fixed) {
        svg.circle(x(cell), y(cell), 0.07 * size).fill(inkOn(piece)).set("fill-opacity", 0.5);
      }
    }
  }

  private void link(List<Figure.Link> links, String colour, double thickness) {
    for (Figure.Link link : links) {
      svg.line(x(link.from()), y(link.from()), x(link.to()), y(link.to()))
          .stroke(colour, thickness);
    }
  }

  /** Adds a figure as its balls, or as one shape with round corners. */
  Element shape(Figure figure) {
    StringBuilder path = new StringBuilder();
    if (figure.round()) {
      double radius = (0.5 - INSET) * size;
      String circle =
          "aR,R 0 1 0 D,0aR,R 0 1 0 -D,0Z"
              .replace("R", Svg.number(radius))
              .replace("D", Svg.number(2 * radius));
      for (Cell cell : figure.cells()) {
        path.append("M" + Svg.number(x(cell) - radius) + "," + Svg.number(y(cell)) + circle);
      }
      return svg.path(path.toString());
    }
    for (List<Figure.Corner> corners : figure.outlines()) {
      for (int at = 0; at < corners.size(); at++) {
        Figure.Corner corner = corners.get(at);
        path.append(at == 0 ? "M" : "L")
            .append(towards(corner, corners.get(Math.floorMod(at - 1, corners.size()))))
            .append("Q")
            .append(towards(corner, corner))
            .append(" ")
            .append(towards(corner, corners.get((at + 1) % corners.size())));
      }
      path.append("Z");
    }
    return svg.path(path.toString());
  }

  /** Returns the point at which the rounding of a corner ends, on the way to another corner. */
  private String towards(Figure.Corner from, Figure.Corner to) {
    Cell point = from.point();
    double x =
        point.column() / 2.0
            + INSET * from.inward().column()
            + ROUNDING * Integer.signum(to.point().column() - point.column());
    double y =
        point.row()
            + INSET * from.inward().row()
            + ROUNDING * Integer.signum(to.point().row() - point.row());
    return Svg.number(left + x * size) + "," + Svg.number(top + y * size);
  }

  /** Writes the letter of a piece, in a colour that shows on it. */
  static void letter(Svg svg, double x, double y, Tile tile, Piece piece, double size) {
    Element text = svg.text(x, y, tile.symbol(), size).centred().fill(inkOn(piece));
    if (tile.style().bold()) {
      text.bold();
    } else {
      // In a font without serifs, a small l would pass for a capital I.
      text.set("font-family", "Georgia, serif").set("font-style", "italic");
    }
  }

  private static String inkOn(Piece piece) {
    return Colour.of(piece).isDark() ? "#ffffff" : Svg.INK;
  }
}
