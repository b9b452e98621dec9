package runut.games.kanoodle.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Panel;
import runut.game.Style;
import runut.game.drawing.Brackets;
import runut.games.kanoodle.rules.Orientation;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Shape;

/**
 * A panel that shows the pieces left, in rows. Where there is room they are drawn larger, each with
 * a caption, and a piece that has been placed keeps its spot, so that the others do not move.
 *
 * @param all the pieces that have a spot in a large tray
 * @param left those of them that are not on the board
 * @param caption gives the few words under a piece in a large tray
 */
record Tray(
    List<Piece> all,
    List<Piece> left,
    @Nullable Piece held,
    Function<Piece, String> caption,
    Consumer<Piece> onClick) {
  private static final int GAP = 2;
  private static final int LETTERS_IN_NARROWEST_ROW = 14;
  private static final int CAPTION_WIDTH = 10;

  private record Spot(Piece piece, Figure figure, Cell origin, int width, int height) {}

  /**
   * Returns the orientation that a piece has in the tray, which is the first of those with the
   * fewest rows.
   */
  static Orientation orientationOf(Piece piece) {
    Shape lowest = Collections.min(piece.shapes(), Comparator.comparingInt(Shape::height));
    return new Orientation(piece, lowest.grid().planes.get(0), lowest);
  }

  /**
   * Returns the panel in each of its sizes, of which the screen shows the largest that fits.
   *
   * @param isForPlay whether the tray may take the rows of other panels on a small screen
   */
  List<Panel> panels(String title, String note, boolean isForPlay) {
    List<Panel> panels = new ArrayList<>();
    panels.add(
        new Panel(
            title,
            note,
            left.size() > LETTERS_IN_NARROWEST_ROW ? 2 : 1,
            width -> fitsWidth(Scale.TINY, width) ? rows(Scale.TINY, width) : rowsOfLetters(width),
            canvas -> {
              if (fitsWidth(Scale.TINY, canvas.width())
                  && rows(Scale.TINY, canvas.width()) <= canvas.height()) {
                paint(canvas, Scale.TINY);
              } else {
                paintLetters(canvas);
              }
            }));
    for (Scale scale :
        List.of(Scale.COMPACT, Scale.MEDIUM, Scale.LARGE).subList(isForPlay ? 0 : 1, 3)) {
      panels.add(
          new Panel(
                  title,
                  note,
                  1,
                  width -> fitsWidth(scale, width) && !left.isEmpty() ? rows(scale, width) : 0,
                  canvas -> paint(canvas, scale))
              .ifRoom());
    }
    return panels;
  }

  private void paint(Canvas canvas, Scale scale) {
    for (Spot spot : arrange(scale, canvas.width())) {
      Piece piece = spot.piece;
      Figure figure = spot.figure;
      boolean inTray = left.contains(piece) && piece != held;
      if (inTray) {
        scale.paint(canvas, spot.origin, figure, Colour.of(piece));
        scale.join(canvas, spot.origin, figure, Colour.of(piece));
      } else {
        Style hatching = piece == held ? Style.of(Colour.of(piece).code()) : Style.MUTED;
        scale.fill(canvas, spot.origin, figure, piece == held ? "▒" : "░", hatching);
      }
      Set<Cell> lettered = figure.lettered();
      for (Cell cell : inTray ? figure.cells() : lettered) {
        Tile tile = tileOf(piece);
        scale.write(
            canvas,
            scale.corner(spot.origin, cell),
            lettered.contains(cell) ? tile : scale.hasGaps() ? tile.unlettered() : blank(piece));
      }
      if (isLarge(scale)) {
        canvas.text(
            spot.origin.column(),
            spot.origin.row() + spot.height - 1,
            caption.apply(piece),
            piece == held ? Style.STRONG : Style.MUTED);
      }
      if (left.contains(piece)) {
        canvas.onClick(
            spot.origin.column(),
            spot.origin.row(),
            spot.width,
            spot.height,
            () -> onClick.accept(piece));
      }
    }
  }

  private Tile tileOf(Piece piece) {
    return piece != held && left.contains(piece)
        ? Tile.ofLoose(piece, Brackets.NONE)
        : Tile.plain(piece.toString(), Brackets.NONE, piece == held ? Style.STRONG : Style.MUTED);
  }

  private static Tile blank(Piece piece) {
    return Tile.plain(" ", Brackets.NONE, Tile.styleOf(piece));
  }

  private int rowsOfLetters(int width) {
    return (left.size() - 1) / Math.max(1, width / 2) + 1;
  }

  /** Draws only the letters of the pieces, for a panel that has no room for their shapes. */
  private void paintLetters(Canvas canvas) {
    int inRow = Math.max(1, canvas.width() / 2);
    for (int at = 0; at < left.size(); at++) {
      Piece piece = left.get(at);
      Scale.TINY.write(canvas, new Cell(2 * (at % inRow), at / inRow), tileOf(piece));
      canvas.onClick(2 * (at % inRow), at / inRow, 2, 1, () -> onClick.accept(piece));
    }
  }

  private List<Spot> arrange(Scale scale, int width) {
    List<Spot> spots = new ArrayList<>();
    int x = 0;
    int y = 0;
    for (Piece piece : isLarge(scale) ? all : left) {
      Figure figure = Figure.of(piece);
      int columns = scale.sizeOf(figure).width();
      int rows = scale.sizeOf(figure).height();
      if (isLarge(scale)) {
        columns = Math.max(columns, CAPTION_WIDTH);
        rows++;
      }
      if (scale.equals(Scale.COMPACT)) {
        // Rows are scarce here, so each piece goes as high up as it can.
        x = 0;
        for (int other = 1; other + columns <= width; other++) {
          x = bottom(spots, other, columns) < bottom(spots, x, columns) ? other : x;
        }
        y = bottom(spots, x, columns);
      } else if (x > 0 && x + columns > width) {
        x = 0;
        y = bottom(spots, 0, width) + 1;
      }
      spots.add(new Spot(piece, figure, new Cell(x, y), columns, rows));
      x += columns + GAP;
    }
    return spots;
  }

  private static boolean isLarge(Scale scale) {
    return scale.width() < scale.pitchX();
  }

  private boolean fitsWidth(Scale scale, int width) {
    return arrange(scale, width).stream().allMatch(spot -> spot.width <= width);
  }

  private int rows(Scale scale, int width) {
    return bottom(arrange(scale, width), 0, width);
  }

  /** Returns the first row under all the spots that lie in or next to some columns. */
  private static int bottom(List<Spot> spots, int x, int columns) {
    return spots.stream()
        .filter(
            spot -> spot.origin.column() <= x + columns && x <= spot.origin.column() + spot.width)
        .mapToInt(spot -> spot.origin.row() + spot.height)
        .max()
        .orElse(0);
  }
}
