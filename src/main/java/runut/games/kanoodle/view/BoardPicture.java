package runut.games.kanoodle.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.drawing.Brackets;
import runut.game.drawing.Mark;
import runut.games.kanoodle.rules.Board;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.NamedBoard;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;

/**
 * Draws a board with labelled axes. A piece is one solid shape, and a gap separates it from the
 * next. A <em>ghost</em> is a piece that is drawn over the board without being on it, as an outline
 * with a mark on each cell.
 */
public final class BoardPicture implements Picture {
  /** A line round some cells. */
  private record Outline(CellSet cells, Style style) {}

  private final Board board;

  /** The tiles of the pieces that lie on the board, and of its empty cells. */
  private final Tile[] tiles;

  /**
   * The tiles that are drawn over the board, such as a ghost. Other cells hold {@link Tile#EMPTY}.
   */
  private final Tile[] overlay;

  private final Map<Piece, CellSet> pieces = new LinkedHashMap<>();
  private final List<Outline> outlines = new ArrayList<>();

  private int cursor = Board.OUTSIDE;

  /** The cell that stays in view if the board is too large to be shown whole. */
  private int focus;

  private IntConsumer onClick = cell -> {};

  BoardPicture(Board board) {
    this.board = board;
    tiles = new Tile[board.size()];
    overlay = new Tile[board.size()];
    Arrays.fill(tiles, Tile.EMPTY);
    Arrays.fill(overlay, Tile.EMPTY);
  }

  public BoardPicture(Position position) {
    this(position.board());
    NamedBoard named = board.named();
    if (named != null && named.isCalendar()) {
      CellSet date = position.dateCells();
      Arrays.setAll(tiles, cell -> Tile.ofCalendar(named.label(board.name(cell)), date.has(cell)));
    }
    lay(position.blockers(), Tile.BLOCKER);
    for (Placement placement : position.placed()) {
      lay(
          placement.cells,
          position.fixed().contains(placement)
              ? Tile.ofFixed(placement.piece)
              : Tile.ofLoose(placement.piece, Brackets.NONE));
    }
  }

  Board board() {
    return board;
  }

  /** Puts a tile on the board, in each of some cells. */
  void lay(CellSet cells, Tile tile) {
    for (int cell : cells.members()) {
      tiles[cell] = tile;
    }
    Piece piece = tile.piece();
    if (piece != null) {
      pieces.put(piece, cells);
    }
  }

  private void drawOver(CellSet cells, Tile tile) {
    for (int cell : cells.members()) {
      overlay[cell] = tile;
    }
  }

  /** Draws a piece that is not on the board. */
  public void outline(Placement placement, Mark mark) {
    drawOver(placement.cells, Tile.ofGhost(placement.piece, mark));
    outlines.add(new Outline(placement.cells, mark.style()));
    focus(placement.anchor);
  }

  /**
   * Draws a piece that is held over the board. If it fits, it gets the mark. Otherwise the cells in
   * which it overlaps other pieces are shown.
   */
  public void ghost(Placement placement, CellSet empty, Mark mark) {
    if (placement.fitsIn(empty)) {
      outline(placement, mark);
    } else {
      outline(placement, new Mark(Brackets.MOVE, Style.BAD));
      drawOver(placement.cells.minus(empty), Tile.ofGhost(placement.piece, Marks.OVERLAP));
    }
  }

  /** Marks the piece that was placed last. */
  public void markLatest(Placement placement) {
    lay(placement.cells, Tile.ofLoose(placement.piece, Brackets.MOVE));
    focus(placement.anchor);
  }

  /** Marks a piece on the board as the one that a hint would lift. */
  void markToLift(Placement placement) {
    lay(placement.cells, Tile.of(placement.piece, Brackets.HINT));
    outlines.add(new Outline(placement.cells, Style.HINT));
    focus(placement.anchor);
  }

  /** Highlights the cells that made a solver prune. */
  public void highlight(CellSet cells) {
    drawOver(cells, Tile.HIGHLIGHTED);
  }

  /** Writes a proof's colour or weight, of up to three characters, in an empty cell. */
  public void label(int cell, String symbol) {
    tiles[cell] = Tile.plain(symbol, Brackets.NONE, Style.ACCENT.strong());
  }

  void cursor(int cell) {
    cursor = cell;
    focus(cell);
  }

  void focus(int cell) {
    focus = cell;
  }

  void onClick(IntConsumer effect) {
    onClick = effect;
  }

  /**
   * Returns the tile that is visible in a cell: the overlay if there is one, or else what lies on
   * the board.
   */
  Tile tile(int cell) {
    return overlay[cell].equals(Tile.EMPTY) ? tiles[cell] : overlay[cell];
  }

  @Override
  public Size size(Size room) {
    return BoardLayout.of(board, room, focus).size(room);
  }

  @Override
  public void paint(Canvas canvas) {
    BoardLayout layout = BoardLayout.of(board, canvas.size(), focus);
    Plate.lay(canvas);
    paint(canvas.part(layout.indent(canvas.size()), 0, canvas.width(), canvas.height()), layout);
  }

  private void paint(Canvas canvas, BoardLayout layout) {
    Scale scale = layout.scale;
    for (int cell = 0; cell < board.size(); cell++) {
      if (layout.shows(cell)) {
        paintCell(canvas, layout, cell);
      }
    }
    for (int layer = 0; layer < board.layers(); layer++) {
      for (Map.Entry<Piece, CellSet> piece : pieces.entrySet()) {
        paintPiece(canvas, layout, layer, piece.getKey(), piece.getValue());
      }
      for (Outline outline : outlines) {
        scale.outline(
            canvas, layout.origin(layer), layout.figure(outline.cells, layer), outline.style);
      }
    }
    for (int cell = 0; cell < board.size(); cell++) {
      if (layout.shows(cell) && (cell == cursor || !overlay[cell].equals(Tile.EMPTY))) {
        scale.write(
            canvas, layout.corner(cell), cell == cursor ? tile(cell).underCursor() : tile(cell));
      }
    }
    layout.label(canvas);
    if (layout.diameter > 0) {
      Size size = PyramidPicture.sizeOf(board, layout.diameter);
      Cell corner = layout.pyramid;
      new PyramidPicture(this, layout.diameter)
          .paint(canvas.part(corner.column(), corner.row(), size.width(), size.height()));
    }
  }

  /** Makes a cell clickable, and draws it if no piece covers it. */
  private void paintCell(Canvas canvas, BoardLayout layout, int cell) {
    Scale scale = layout.scale;
    Cell corner = layout.corner(cell);
    canvas.onClick(
        corner.column(), corner.row(), scale.pitchX(), scale.pitchY(), () -> onClick.accept(cell));
    Tile tile = tiles[cell];
    if (tile.piece() != null) {
      return;
    }
    if (tile.equals(Tile.BLOCKER) && scale.isSmooth(canvas)) {
      scale.paint(canvas, corner, Figure.oneCell(true), Plate.WOOD);
      return;
    }
    // A ghost's outline would leave scraps of a round hollow.
    boolean hidden = board.grid.isHexagonal() && overlay[cell].piece() != null;
    boolean hollow = canvas.graphics().shades() && !tile.equals(Tile.CUT) && !hidden;
    if (hollow) {
      scale.paint(canvas, corner, Figure.oneCell(board.grid.isHexagonal()), Plate.HOLLOW);
    }
    if (!(hollow && scale.hasGaps() && tile.equals(Tile.EMPTY))
        && overlay[cell].equals(Tile.EMPTY)) {
      scale.write(canvas, corner, tile);
    }
  }

  /** Paints the part of a piece that lies in a layer. With no gaps, each cell needs the letter. */
  private void paintPiece(
      Canvas canvas, BoardLayout layout, int layer, Piece piece, CellSet cells) {
    Scale scale = layout.scale;
    Figure figure = layout.figure(cells, layer);
    scale.paint(canvas, layout.origin(layer), figure, Colour.of(piece));
    if (board.layers() == 1) {
      scale.join(canvas, layout.origin(layer), figure, Colour.of(piece));
    }
    Collection<Cell> lettered = scale.hasGaps() ? figure.lettered() : figure.cells();
    for (int cell : cells.members()) {
      if (board.point(cell).layer() == layer && layout.shows(cell)) {
        boolean hasLetter = lettered.contains(Figure.placeOf(board, cell));
        scale.write(
            canvas, layout.corner(cell), hasLetter ? tiles[cell] : tiles[cell].unlettered());
      }
    }
  }
}
