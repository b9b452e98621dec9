package runut.games.kanoodle.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import runut.game.Cell;
import runut.game.analysis.Symmetry;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Orientation;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Point;

/**
 * The cells that a piece has in one layer, as a figure to draw. A cell is given by its
 * <em>place</em>, whose column counts half cells, because hexagonal rows stand half a cell apart.
 * The cells need not be connected: an upright piece passes through a layer in separate balls.
 *
 * @param round whether the cells are drawn as balls, as on a hexagonal grid, or as squares
 */
record Figure(List<Cell> cells, boolean round) {
  /**
   * A corner of an outline, where it lies at the top left of the place {@code point}.
   *
   * @param inward the diagonal step that leads from the corner into the figure
   */
  record Corner(Cell point, Cell inward) {}

  /** Two cells that are joined. */
  record Link(Cell from, Cell to) {}

  /** A side of half a cell, walked in a direction that keeps the cell on the right. */
  private record Side(Cell cell, int dx, int dy) {}

  static Figure oneCell(boolean round) {
    return new Figure(List.of(new Cell(0, 0)), round);
  }

  /** Returns a piece as it lies in the tray. */
  static Figure of(Piece piece) {
    Orientation lying = Tray.orientationOf(piece);
    List<Cell> places =
        lying.shape().cells().stream()
            .map(cell -> new Cell(lying.plane().offset(cell).x(), cell.row()))
            .toList();
    return new Figure(Symmetry.withoutMargins(places), lying.shape().grid().isHexagonal());
  }

  /** Returns those of some cells that lie in a layer. */
  static Figure inLayer(Board board, CellSet cells, int layer) {
    return new Figure(
        IntStream.of(cells.members())
            .filter(cell -> board.point(cell).layer() == layer)
            .mapToObj(cell -> placeOf(board, cell))
            .toList(),
        board.grid.isHexagonal());
  }

  /** Returns a cell's place, counted from the top left of its layer. */
  static Cell placeOf(Board board, int cell) {
    Point point = board.point(cell);
    return new Cell(
        point.x() - point.layer(), board.name(cell).row() - board.firstRow(point.layer()));
  }

  /** Returns the place that lies as far right and as far down as any of the cells. */
  Cell last() {
    return new Cell(
        cells.stream().mapToInt(Cell::column).max().orElse(0),
        cells.stream().mapToInt(Cell::row).max().orElse(0));
  }

  boolean has(Cell cell, int columns, int rows) {
    return cells.contains(cell.plus(columns, rows));
  }

  /** Returns the pairs of cells that share a side. */
  List<Link> links() {
    return linksBy(new Cell(2, 0), new Cell(-1, 1), new Cell(0, 1), new Cell(1, 1));
  }

  /** Returns the pairs of squares that belong to different parts, and meet at a corner. */
  List<Link> cornerLinks() {
    Map<Cell, Set<Cell>> parts = parts();
    List<Link> links = linksBy(new Cell(-2, 1), new Cell(2, 1));
    links.removeIf(link -> Objects.equals(parts.get(link.from), parts.get(link.to)));
    return links;
  }

  /** Returns the pairs of cells that lie one of these steps apart. */
  private List<Link> linksBy(Cell... steps) {
    List<Link> links = new ArrayList<>();
    for (Cell cell : cells) {
      Stream.of(steps)
          .map(step -> cell.plus(step.column(), step.row()))
          .filter(cells::contains)
          .forEach(other -> links.add(new Link(cell, other)));
    }
    return links;
  }

  /** Returns, for each cell, all the cells that hang together with it by their sides. */
  private Map<Cell, Set<Cell>> parts() {
    Map<Cell, Set<Cell>> parts = new HashMap<>();
    cells.forEach(cell -> parts.put(cell, new HashSet<>(Set.of(cell))));
    for (Link link : links()) {
      Set<Cell> joined = requireNonNull(parts.get(link.from));
      joined.addAll(requireNonNull(parts.get(link.to)));
      joined.forEach(cell -> parts.put(cell, joined));
    }
    return parts;
  }

  /** Returns the cells that bear the piece's letter, which are the middle ones of its parts. */
  Set<Cell> lettered() {
    Set<Cell> lettered = new HashSet<>();
    for (Set<Cell> part : new HashSet<>(parts().values())) {
      double x = part.stream().mapToInt(Cell::column).average().orElseThrow();
      double y = part.stream().mapToInt(Cell::row).average().orElseThrow();
      lettered.add(
          Collections.min(
              cells.stream().filter(part::contains).toList(),
              Comparator.comparingDouble(
                  cell -> Math.hypot((cell.column() - x) / 2, cell.row() - y))));
    }
    return lettered;
  }

  /** Returns the closed lines round the figure's parts and round its holes, by their corners. */
  List<List<Corner>> outlines() {
    List<List<Corner>> outlines = new ArrayList<>();
    Set<Side> walked = new HashSet<>();
    for (Cell cell : cells) {
      Side top = new Side(cell, 1, 0);
      if (!covers(cell, 0, -1) && !walked.contains(top)) {
        outlines.add(walk(top, walked));
      }
    }
    return outlines;
  }

  /** Returns true if a cell covers the half cell that lies at an offset from {@code half}. */
  boolean covers(Cell half, int columns, int rows) {
    return has(half, columns, rows) || has(half, columns - 1, rows);
  }

  private List<Corner> walk(Side from, Set<Side> walked) {
    List<Corner> corners = new ArrayList<>();
    for (Side side = from; walked.add(side); ) {
      int dx = side.dx;
      int dy = side.dy;
      Side next =
          !covers(side.cell, dx, dy)
              ? new Side(side.cell, -dy, dx)
              : covers(side.cell, dx + dy, dy - dx)
                  ? new Side(side.cell.plus(dx + dy, dy - dx), dy, -dx)
                  : new Side(side.cell.plus(dx, dy), dx, dy);
      if (next.dx != dx) {
        corners.add(
            new Corner(
                side.cell.plus((dx + dy + 1) / 2, (dy - dx + 1) / 2),
                new Cell(-dy - next.dy, dx + next.dx)));
      }
      side = next;
    }
    return corners;
  }
}
