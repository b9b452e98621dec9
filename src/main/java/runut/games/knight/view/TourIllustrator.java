package runut.games.knight.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import runut.game.History;
import runut.game.Text;
import runut.game.svg.Element;
import runut.game.svg.Illustrator;
import runut.game.svg.Svg;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;

/**
 * Draws a tour as a line over a chessboard, with the move numbers where they fit. The start, the
 * last square and the clues differ in shape, so the picture also reads in black and white.
 */
public final class TourIllustrator implements Illustrator<Position> {
  private static final String WHITE = "#ffffff";
  private static final String START_COLOUR = "#1a7f37";
  private static final String LAST_COLOUR = "#b3261e";
  private static final String CLUE_COLOUR = "#ffd866";

  /** The line runs through these colours, as red, green and blue, from its start to its end. */
  private static final int[][] GRADIENT = {
    {17, 122, 101}, {31, 95, 191}, {126, 58, 176}, {179, 38, 30}
  };

  /**
   * The most pieces, each of one colour, into which the line is cut. The limit also keeps each
   * attribute of the largest board far below the length at which XML parsers give up.
   */
  private static final int MAX_PIECES = 256;

  private static final double MIN_FONT = 8;
  private static final double MIN_MARKER_RADIUS = 7;
  private static final int KEY_HEIGHT = 20;
  private static final int KEY_PITCH = 84;

  /** The kinds of square that stand out. */
  private enum Marker {
    START,
    CLUE,
    END,
    KNIGHT
  }

  @Override
  public Svg position(History<Position> game) {
    Position position = game.position();
    BoardSheet sheet = new BoardSheet(position.board());
    Svg board = sheet.draw();
    int[] path = position.path();
    drawLine(board, sheet, path);
    List<Marker> used = drawSquares(board, sheet, position, path);
    return used.isEmpty() ? board : Svg.column(List.of(board, key(used)), 0);
  }

  private static void drawLine(Svg svg, BoardSheet sheet, int[] path) {
    Board board = sheet.board;
    double width = Math.max(0.8, Math.min(2.6, sheet.side / 11.0));
    int moves = path.length - 1;
    if (path.length == board.squares && board.areNeighbours(path[moves], path[0])) {
      svg.line(sheet.x(path[moves]), sheet.y(path[moves]), sheet.x(path[0]), sheet.y(path[0]))
          .stroke(Svg.INK, width)
          .set("stroke-dasharray", Svg.number(width) + " " + Svg.number(2 * width))
          .set("class", "closing");
    }
    int perPiece = (moves + MAX_PIECES - 1) / MAX_PIECES;
    for (int from = 0; from < moves; from += perPiece) {
      // Relative steps keep the file of a million squares to a few megabytes.
      StringBuilder data = new StringBuilder("M");
      data.append(Svg.number(sheet.x(path[from]))).append(' ');
      data.append(Svg.number(sheet.y(path[from]))).append('l');
      for (int at = from; at < Math.min(moves, from + perPiece); at++) {
        data.append(at == from ? "" : " ");
        data.append(sheet.side * (board.column(path[at + 1]) - board.column(path[at]))).append(' ');
        data.append(sheet.side * (board.row(path[at + 1]) - board.row(path[at])));
      }
      svg.path(data.toString())
          .fill("none")
          .stroke(colourAt((double) from / board.squares), width)
          .set("class", "tour");
    }
  }

  /**
   * Returns the colour of the line at the fraction {@code share} of the tour, which is less than 1.
   */
  private static String colourAt(double share) {
    double at = share * (GRADIENT.length - 1);
    int[] from = GRADIENT[(int) at];
    int[] to = GRADIENT[(int) at + 1];
    StringBuilder colour = new StringBuilder("#");
    for (int channel = 0; channel < from.length; channel++) {
      long value = Math.round(from[channel] + (to[channel] - from[channel]) * (at % 1));
      colour.append(String.format(Locale.ROOT, "%02x", value));
    }
    return colour.toString();
  }

  /** Draws the numbers and the markers, and returns the kinds of marker that it used. */
  private static List<Marker> drawSquares(
      Svg svg, BoardSheet sheet, Position position, int[] path) {
    int squares = sheet.board.squares;
    int digits = Math.max(2, Integer.toString(squares).length());
    double radius = sheet.side * (digits == 2 ? 0.23 : 0.31);
    double font = 3 * radius / (digits + 0.8);
    boolean numbered = font >= MIN_FONT;
    List<Marker> used = new ArrayList<>();
    for (int number = 1; number <= squares; number++) {
      int given = position.goal().squareOf(number);
      int square = number <= path.length ? path[number - 1] : given;
      boolean standsOut = number == 1 || number == path.length || given != Board.NONE;
      if (square == Board.NONE || !(standsOut || numbered)) {
        continue;
      }
      double x = sheet.x(square);
      double y = sheet.y(square);
      String text = Integer.toString(number);
      if (!standsOut) {
        svg.circle(x, y, radius).fill(WHITE).stroke(colourAt((number - 1.0) / squares), 1);
        svg.text(x, y, text, font).centred();
        continue;
      }
      Marker marker = markerOf(number, path.length, squares);
      if (!used.contains(marker)) {
        used.add(marker);
      }
      drawMarker(svg, marker, x, y, Math.max(MIN_MARKER_RADIUS, 1.15 * radius))
          .set("class", Text.word(marker));
      if (numbered) {
        svg.text(x, y, text, font).centred().bold().fill(marker == Marker.CLUE ? Svg.INK : WHITE);
      } else if (marker == Marker.CLUE) {
        // A clue is nothing without its number, so that is written beside it.
        svg.text(x, y - 2.3 * MIN_MARKER_RADIUS, text, 11).centred().bold();
      }
    }
    return used;
  }

  private static Marker markerOf(int number, int visited, int squares) {
    if (number == 1) {
      return Marker.START;
    }
    return number == squares ? Marker.END : number == visited ? Marker.KNIGHT : Marker.CLUE;
  }

  private static Element drawMarker(Svg svg, Marker marker, double x, double y, double radius) {
    return switch (marker) {
      case START -> svg.circle(x, y, radius).fill(START_COLOUR).stroke(WHITE, 1.5);
      case END ->
          svg.rect(x - radius, y - radius, 2 * radius, 2 * radius)
              .fill(LAST_COLOUR)
              .stroke(WHITE, 1.5);
      case CLUE -> polygon(svg, x, y, 1.3 * radius, 4).fill(CLUE_COLOUR).stroke(Svg.INK, 1.2);
      case KNIGHT -> polygon(svg, x, y, 1.15 * radius, 6).fill(Svg.INK).stroke(WHITE, 1.5);
    };
  }

  /** Adds a regular polygon with a corner at its right. */
  private static Element polygon(Svg svg, double x, double y, double radius, int corners) {
    double[] points = new double[2 * corners + 2];
    for (int corner = 0; corner <= corners; corner++) {
      points[2 * corner] = x + radius * Math.cos(2 * Math.PI * corner / corners);
      points[2 * corner + 1] = y + radius * Math.sin(2 * Math.PI * corner / corners);
    }
    return svg.line(points);
  }

  private static Svg key(List<Marker> markers) {
    Svg key = new Svg(KEY_PITCH * markers.size(), KEY_HEIGHT);
    for (int at = 0; at < markers.size(); at++) {
      double x = KEY_PITCH * at + 22;
      drawMarker(key, markers.get(at), x, key.height() / 2, MIN_MARKER_RADIUS);
      key.text(x + 14, key.height() / 2, Text.word(markers.get(at)), 12).fill(Svg.MUTED);
    }
    return key;
  }
}
