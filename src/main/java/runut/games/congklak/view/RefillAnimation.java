package runut.games.congklak.view;

import runut.game.Text;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.ShortHoles;
import runut.games.congklak.rules.Variant;

/** Shows both players refilling their holes for the next round, from the store outwards. */
final class RefillAnimation extends Animation {
  private final Position start;
  private final Variant variant;
  private final int[] cells;
  private ShortHoles shown;

  /** The hole that was filled last. It begins at the store. */
  private int hole;

  private String note = "Each refills their own holes from their own store.";

  RefillAnimation(Position end, Position start) {
    this.start = start;
    variant = start.variant();
    cells = end.cells();
    shown = variant.shortHoles().cleared();
    hole = variant.holes();
  }

  @Override
  boolean isOver() {
    return hole == 0;
  }

  @Override
  boolean step() {
    hole--;
    for (Seat seat : Seat.values()) {
      int cell = variant.cell(seat, hole);
      cells[cell] = start.seedsIn(seat, hole);
      cells[variant.store(seat)] -= cells[cell];
      if (!variant.isOpen(cell)) {
        shown = shown.toggled(cell);
        note =
            seat.title
                + " has too few seeds for hole "
                + Variant.holeName(hole)
                + ", so it is "
                + Text.word(shown.kind())
                + ".";
      }
    }
    return true;
  }

  @Override
  BoardPicture picture() {
    BoardPicture picture = new BoardPicture(variant.with(shown), start.players(), cells.clone());
    for (Seat seat : Seat.values()) {
      picture.state(seat, "refills").mark(variant.cell(seat, hole), BoardPicture.CHOSEN);
    }
    return picture.note(note);
  }
}
