package runut.games.kanoodle.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.game.Cell;

/**
 * The cells that are to be filled: a flat figure of any shape, or the layers of a pyramid. Cells
 * are named by the rows of the text board, so the pyramid's rows are numbered on through its
 * layers: 1 to 5 are the base, and 15 is the top.
 */
public final class Board {
  /** The most cells that a board may have, and also the most rows and the most columns. */
  public static final int MAX_CELLS = 400;

  /** Stands for a place where the board has no cell. */
  public static final int OUTSIDE = -1;

  /** The mark of an empty cell, as in the paper's text boards. */
  public static final char EMPTY = '0';

  /** The mark of a place where the board has no cell. */
  public static final char NO_CELL = '#';

  /** The value of {@code --board} for a board that is not built in. */
  public static final String CUSTOM = "custom";

  public final Grid grid;

  private final @Nullable NamedBoard named;
  private final List<String> drawing;

  /** The number of each cell, or {@link #OUTSIDE}, by layer, row and column. */
  private final int[][][] numbers;

  private final List<Cell> names = new ArrayList<>();
  private final Point[] points;
  private final CellSet cells;

  Board(@Nullable NamedBoard named, Grid flat, List<String> drawing) {
    this.named = named;
    this.drawing = List.copyOf(drawing);
    numbers = new int[Collections.frequency(drawing, "") + 1][][];
    grid = numbers.length > 1 ? flat.pyramid() : flat;
    List<Point> centres = new ArrayList<>();
    for (int layer = 0, top = 0; layer < numbers.length; top += height(layer++) + 1) {
      List<String> rest = drawing.subList(top, drawing.size());
      number(layer, rest.contains("") ? rest.subList(0, rest.indexOf("")) : rest, centres);
    }
    points = centres.toArray(new Point[0]);
    cells = CellSet.of(readingOrder());
  }

  /** Returns a board that is not built in, from the grid of a layer and its {@link #drawing}. */
  public static Board drawn(Grid flat, List<String> drawing) {
    return new Board(null, flat, drawing);
  }

  /** Returns the drawing of a full rectangle. */
  public static List<String> rectangle(int rows, int columns) {
    return Collections.nCopies(rows, String.valueOf(EMPTY).repeat(columns));
  }

  /** Returns the drawing of a square pyramid on a base of this size. */
  public static List<String> pyramid(int rows, int columns) {
    List<String> drawing = new ArrayList<>(rectangle(rows, columns));
    for (int layer = 1; layer < Math.min(rows, columns); layer++) {
      drawing.add("");
      drawing.addAll(rectangle(rows - layer, columns - layer));
    }
    return drawing;
  }

  /**
   * Numbers the cells of a layer from left to right, or row by row if it {@link #isTall}. A search
   * that fills the lowest empty cell then works along the board from a short side.
   */
  private void number(int layer, List<String> rows, List<Point> centres) {
    int width = 0;
    for (String row : rows) {
      width = Math.max(width, row.length());
    }
    int height = rows.size();
    numbers[layer] = new int[height][width];
    for (int place = 0; place < height * width; place++) {
      int row = isTall() ? place / width : place % height;
      int column = isTall() ? place % width : place / height;
      if (grid == Grid.HEXAGONAL && !isTall()) {
        row =
            2 * row < height
                ? 2 * row
                : 2 * (row - (height + 1) / 2) + 1; // The rows that stand further left come first.
      }
      numbers[layer][row][column] = OUTSIDE;
      if (column < rows.get(row).length() && rows.get(row).charAt(column) != NO_CELL) {
        numbers[layer][row][column] = centres.size();
        centres.add(grid.centre(column, row, layer, height(0)));
        names.add(new Cell(column, firstRow(layer) + row));
      }
    }
  }

  /** Returns true if the board has more rows than columns. */
  public boolean isTall() {
    return height(0) > width(0);
  }

  /** Returns the built-in board that this is, or null if it is none. */
  public @Nullable NamedBoard named() {
    return named;
  }

  public boolean isCalendar() {
    return named != null && named.isCalendar();
  }

  /** Returns true if the toy has letters for its rows and numbers for its columns. */
  public boolean hasLetteredRows() {
    return named == NamedBoard.SQUARE;
  }

  /** Returns the board's value of {@code --board}. */
  public String word() {
    return named == null ? CUSTOM : named.word;
  }

  /** Returns what a sentence calls the board. */
  public String noun() {
    return named != null ? named.noun() : layers() > 1 ? "pyramid" : "board";
  }

  /**
   * Returns the rows of the empty board, in the marks {@link #EMPTY} and {@link #NO_CELL}. A row
   * may end early, and an empty row parts the layers.
   */
  public List<String> drawing() {
    return drawing;
  }

  /**
   * Returns the number of half cells by which each row of the {@link #drawing} stands to the right.
   * The list is empty on a square grid.
   */
  public List<Integer> indents() {
    List<Integer> indents = new ArrayList<>();
    for (int at = 0, row = 0; grid.isHexagonal() && at < drawing.size(); at++) {
      boolean partsLayers = drawing.get(at).isEmpty();
      indents.add(partsLayers ? 0 : grid.centre(0, row, 0, height(0)).x());
      row = partsLayers ? 0 : row + 1;
    }
    return indents;
  }

  public int size() {
    return points.length;
  }

  public CellSet cells() {
    return cells;
  }

  public List<Plane> planes() {
    return grid.planes;
  }

  public int layers() {
    return numbers.length;
  }

  public int height(int layer) {
    return numbers[layer].length;
  }

  public int width(int layer) {
    return numbers[layer][0].length;
  }

  /** Returns the first row of a layer, with rows counted from 0 through all the layers. */
  public int firstRow(int layer) {
    return layer == 0 ? 0 : firstRow(layer - 1) + height(layer - 1);
  }

  /** Returns the number of rows in all the layers together. */
  public int rows() {
    return firstRow(layers());
  }

  /** Returns all the cells, row by row. */
  public int[] readingOrder() {
    int[] order = new int[size()];
    int at = 0;
    for (int[][] layer : numbers) {
      for (int[] row : layer) {
        for (int cell : row) {
          if (cell != OUTSIDE) {
            order[at++] = cell;
          }
        }
      }
    }
    return order;
  }

  public Cell name(int cell) {
    return names.get(cell);
  }

  /**
   * Turns a cell's place into the name that moves use, or that name back into the place. The two
   * differ on a board whose rows have the letters.
   */
  public Cell inNotation(Cell cell) {
    return hasLetteredRows() ? new Cell(/* column= */ cell.row(), /* row= */ cell.column()) : cell;
  }

  /** Returns a cell as moves and sentences write it, such as "d2". */
  public String written(int cell) {
    return inNotation(name(cell)).toString();
  }

  /** Returns the names of a set of cells in reading order, such as "a1 b1 a2". */
  public String names(CellSet set) {
    return String.join(
        " ", Arrays.stream(readingOrder()).filter(set::has).mapToObj(this::written).toList());
  }

  public Point point(int cell) {
    return points[cell];
  }

  /** Returns the cell with this name, or {@link #OUTSIDE} if there is none. */
  public int at(Cell name) {
    int layer = layers() - 1;
    while (layer > 0 && name.row() < firstRow(layer)) {
      layer--;
    }
    return inLayer(name.column(), name.row() - firstRow(layer), layer);
  }

  /** Returns the cell with this centre, or {@link #OUTSIDE} if there is none. */
  public int at(Point point) {
    return at(point.x(), point.y(), point.layer());
  }

  private int at(int x, int y, int layer) {
    int row = grid.isHexagonal() ? (y - 2 * layer) / 3 : (y - layer) / 2;
    Point first = grid.centre(0, row, layer, height(0));
    boolean isCentre = y == first.y() && (x - first.x()) % 2 == 0;
    return isCentre ? inLayer((x - first.x()) / 2, row, layer) : OUTSIDE;
  }

  private int inLayer(int column, int row, int layer) {
    boolean inside =
        layer >= 0
            && layer < numbers.length
            && row >= 0
            && row < numbers[layer].length
            && column >= 0
            && column < numbers[layer][row].length;
    return inside ? numbers[layer][row][column] : OUTSIDE;
  }

  /**
   * Returns, for each cell, the set of cells that a shape covers when its {@code anchor} is put
   * there. The set is empty where the shape would stick out of the board.
   */
  public CellSet[] cellsCovered(Shape shape, Plane plane, Cell anchor) {
    Point[] steps = new Point[shape.cells().size()];
    for (int part = 0; part < steps.length; part++) {
      steps[part] = plane.offset(shape.cells().get(part)).minus(plane.offset(anchor));
    }
    CellSet[] covered = new CellSet[size()];
    for (int cell = 0; cell < covered.length; cell++) {
      covered[cell] = cellsAt(points[cell], steps);
    }
    return covered;
  }

  private CellSet cellsAt(Point from, Point[] steps) {
    long[] words = new long[cells.words()];
    for (Point step : steps) {
      int cell = at(from.x() + step.x(), from.y() + step.y(), from.layer() + step.layer());
      if (cell == OUTSIDE) {
        return CellSet.NONE;
      }
      words[cell / Long.SIZE] |= 1L << cell;
    }
    return CellSet.ofWords(words);
  }

  /**
   * Returns the rotations and reflections that map the board on to itself, the identity first. Each
   * is an array that gives the image of every cell.
   */
  public List<int[]> symmetries() {
    List<int[]> symmetries = new ArrayList<>();
    for (Point[] moved : grid.images(points)) {
      Point shift = least(points).minus(least(moved));
      int[] images = new int[size()];
      boolean isNew = true;
      for (int cell = 0; cell < images.length && isNew; cell++) {
        images[cell] = at(moved[cell].plus(shift));
        isNew = images[cell] != OUTSIDE;
      }
      for (int[] known : symmetries) {
        isNew &= !Arrays.equals(known, images);
      }
      if (isNew) {
        symmetries.add(images);
      }
    }
    symmetries.subList(1, symmetries.size()).sort(Comparator.comparingInt(this::rank));
    return symmetries;
  }

  /** Returns the least of each coordinate that some points have. */
  private static Point least(Point[] points) {
    int x = Integer.MAX_VALUE;
    int y = Integer.MAX_VALUE;
    int layer = Integer.MAX_VALUE;
    for (Point point : points) {
      x = Math.min(x, point.x());
      y = Math.min(y, point.y());
      layer = Math.min(layer, point.layer());
    }
    return new Point(x, y, layer);
  }

  /**
   * Ranks a symmetry, which fixes the order in which a listing gives the images of a filling. The
   * rank depends first on the direction in which the image of column a runs, and then on the cell
   * at which it starts.
   */
  private int rank(int[] images) {
    Point step = points[images[1 % size()]].minus(points[images[0]]);
    int downUpRightOrLeft = step.y() > 0 ? 0 : step.y() < 0 ? 1 : step.x() > 0 ? 2 : 3;
    return downUpRightOrLeft * size() + images[0];
  }
}
