package runut.games.kanoodle;

import java.util.Arrays;
import java.util.function.IntConsumer;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;

/**
 * A board with labelled axes. The cells of a piece are joined, and a gap parts it from the next.
 */
final class BoardPicture implements Picture {
  private static final String FIXED = "::";
  private static final String OWN = "  ";

  private final Board board;
  private final Tile[] tiles = new Tile[Board.CELLS];
  private int cursor = Board.OUTSIDE;
  private IntConsumer onClick = cell -> {};

  BoardPicture(Board board) {
    this.board = board;
    Arrays.fill(tiles, Tile.EMPTY);
  }

  BoardPicture(Position position) {
    this(position.board());
    for (Placement placement : position.placed()) {
      put(
          placement.cells,
          Tile.of(
              placement.piece,
              placement.cells,
              position.fixed().contains(placement) ? FIXED : OWN));
    }
  }

  void put(long cells, Tile tile) {
    for (int cell : Bits.of(cells)) {
      tiles[cell] = tile;
    }
  }

  /** Draws a piece that is not on the board. */
  void outline(Placement placement, Mark mark) {
    put(
        placement.cells,
        new Tile(placement.piece.letter(), mark.brackets, mark.style, -placement.cells, false));
  }

  /**
   * Draws a piece that is held over the board: with the mark if it fits, else with its overlaps.
   */
  void ghost(Placement placement, long empty, Mark mark) {
    if (placement.fitsIn(empty)) {
      outline(placement, mark);
    } else {
      Tile free =
          new Tile(
              placement.piece.letter(), Mark.FITS.brackets, Style.BAD, -placement.cells, false);
      put(placement.cells, free);
      put(placement.cells & ~empty, free.bracketed("##"));
    }
  }

  /** Marks the piece that was placed last. */
  void stress(Placement placement) {
    bracket(placement, "++");
  }

  /** Puts brackets on a piece that is on the board. */
  void bracket(Placement placement, String brackets) {
    put(placement.cells, Tile.of(placement.piece, placement.cells, brackets));
  }

  void light(long cells) {
    put(cells, Tile.LIT);
  }

  void cursor(int cell) {
    cursor = cell;
  }

  void onClick(IntConsumer effect) {
    onClick = effect;
  }

  Tile tile(int cell) {
    return tiles[cell];
  }

  @Override
  public Size size(Size room) {
    return Grid.of(board, room).size();
  }

  @Override
  public void paint(Canvas canvas) {
    Grid grid = Grid.of(board, canvas.size());
    Grid.Scale scale = grid.scale;
    grid.label(canvas);
    for (int cell = 0; cell < Board.CELLS; cell++) {
      Cell corner = grid.corner(cell);
      Canvas area = canvas.part(corner.column(), corner.row(), scale.pitchX(), scale.pitchY());
      paintJoints(area, scale, cell);
      Tile tile = cell == cursor ? tiles[cell].underCursor() : tiles[cell];
      area.text(
          (scale.width() - 2) / 2,
          (scale.height() - 1) / 2,
          scale.width() < 3 ? tile.text().substring(0, 2) : tile.text(),
          tile.style());
      int clicked = cell;
      area.onClick(0, 0, scale.pitchX(), scale.pitchY(), () -> onClick.accept(clicked));
    }
  }

  /** Paints a cell's ground, and what joins it to the cells to its right and below. */
  private void paintJoints(Canvas area, Grid.Scale scale, int cell) {
    Tile tile = tiles[cell];
    boolean right = joins(cell, 1, 0);
    boolean down = joins(cell, 0, 1);
    boolean square = right && down && joins(cell, 1, 1);
    if (tile.solid()) {
      for (int y = 0; y < (down ? scale.pitchY() : scale.height()); y++) {
        boolean wide = y < scale.height() ? right : square;
        area.text(0, y, " ".repeat(wide ? scale.pitchX() : scale.width()), tile.style());
      }
      return;
    }
    int middle = (scale.height() - 1) / 2;
    if (right || joins(cell, -1, 0)) {
      int from = joins(cell, -1, 0) ? 0 : scale.width() / 2;
      area.text(
          from,
          middle,
          "-".repeat((right ? scale.pitchX() : scale.width() / 2) - from),
          tile.style());
    }
    for (int y = joins(cell, 0, -1) ? 0 : middle; y < (down ? scale.pitchY() : middle); y++) {
      area.text(scale.width() / 2, y, "|", tile.style());
    }
  }

  private boolean joins(int cell, int columns, int rows) {
    int other = board.at(board.point(cell).plus(new Point(2 * columns, 2 * rows, 0)));
    return other != Board.OUTSIDE
        && tiles[cell].joins() != 0
        && tiles[other].joins() == tiles[cell].joins();
  }
}
