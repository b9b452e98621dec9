package runut.games.congklak.view;

import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Style;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;

/**
 * The seeds that each player has banked, drawn as two bars that grow towards each other. A bar that
 * passes the middle has won.
 *
 * @param all the seeds of the game, including those in holes and hands
 */
record Score(int south, int north, int all) {
  private static final Style SOUTH = Style.ACCENT;
  private static final Style NORTH = Style.of(166);

  /**
   * Returns the score of the cells {@code shown}, which are those of {@code position} or of a
   * moment in the move that leads to it.
   */
  static Score of(Position position, BoardPicture shown) {
    return new Score(shown.banked(Seat.SOUTH), shown.banked(Seat.NORTH), position.allSeeds());
  }

  Panel panel() {
    return Panel.of("Seeds", 2, this::paint).noted(all / 2 + 1 + " to win").ifRoom();
  }

  private void paint(Canvas canvas) {
    int width = canvas.width();
    canvas.text(canvas.text(0, 0, "South ", SOUTH), 0, Integer.toString(south), Style.STRONG);
    canvas.textRight(width - " North".length(), 0, Integer.toString(north), Style.STRONG);
    canvas.textRight(width, 0, "North", NORTH);
    String left = all - south - north + " left";
    canvas.text((width - left.length()) / 2, 0, left, Style.MUTED);

    // The middle column is a mark, and each half of the row stands for half of the seeds.
    int half = (width - 1) / 2;
    int fromLeft = columns(south, half, width);
    int fromRight = columns(north, width - 1 - half, width);
    canvas.text(0, 1, "·".repeat(width), Style.MUTED);
    canvas.text(half, 1, "│", Style.MUTED);
    canvas.textRight(width, 1, (canvas.graphics().shades() ? "■" : "=").repeat(fromRight), NORTH);
    canvas.text(0, 1, "■".repeat(fromLeft), SOUTH);
  }

  /** Returns the length of a bar, which covers the middle mark only if it has won. */
  private int columns(int seeds, int beforeMark, int width) {
    if (seeds == 0) {
      return 0;
    }
    int share = (int) Math.round((double) seeds * width / all);
    return 2 * seeds > all
        ? Math.max(share, beforeMark + 1)
        : Math.min(Math.max(1, share), beforeMark);
  }
}
