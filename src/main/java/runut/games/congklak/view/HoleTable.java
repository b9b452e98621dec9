package runut.games.congklak.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Brackets;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Route;
import runut.games.congklak.rules.Variant;

/**
 * The panel that lists what each of the mover's holes would bank at once, and how its sowing would
 * end. It tells no more than the cursor's previews do.
 *
 * @param cursor the hole under the cursor, or {@link Position#NONE}
 * @param sown the hole whose seeds are falling, or {@link Position#NONE}. Its outcome is kept back
 * @param onClick is given the hole whose row was clicked
 */
record HoleTable(Position position, int cursor, int sown, IntConsumer onClick) {
  /** The number of columns to the left of the bars. */
  private static final int BARS = 9;

  /** The columns that the bars leave for the words. */
  private static final int WORDS = 13;

  private record Row(int gain, String outcome, Style style) {}

  Panel panel() {
    return Panel.of(position.mover().title + "'s holes", position.variant().holes(), this::paint)
        .noted(position.bothChoose() ? "at least" : "banks now")
        .ifRoom();
  }

  private void paint(Canvas canvas) {
    List<Row> rows = new ArrayList<>();
    int most = position.variant().holes();
    for (int hole = 0; hole < position.variant().holes(); hole++) {
      rows.add(row(hole));
      most = Math.max(most, rows.get(hole).gain());
    }
    for (int hole = 0; hole < rows.size(); hole++) {
      Row row = rows.get(hole);
      boolean open = position.canChoose(position.mover(), hole);
      Brackets brackets =
          hole == cursor ? Brackets.CURSOR : hole == sown ? Brackets.MOVE : Brackets.NONE;
      canvas.text(
          0,
          hole,
          brackets.around(Variant.holeName(hole)),
          hole == cursor ? Style.CURSOR : open ? Style.PLAIN : Style.MUTED);
      if (open && hole != sown) {
        canvas.textRight(
            BARS - 1,
            hole,
            Commentary.signed(row.gain()),
            row.gain() == 0 ? Style.MUTED : Style.STRONG);
        int length = canvas.width() - BARS - WORDS;
        int filled = (row.gain() * length + most - 1) / most;
        canvas.text(BARS, hole, "■".repeat(Math.max(0, filled)), Pit.SEEDS);
      }
      canvas.textRight(canvas.width(), hole, row.outcome(), row.style());
      if (open) {
        int clicked = hole;
        canvas.onClick(0, hole, canvas.width(), 1, () -> onClick.accept(clicked));
      }
    }
  }

  private Row row(int hole) {
    Variant variant = position.variant();
    if (hole == sown) {
      return new Row(0, "sowing", Style.ACCENT);
    }
    if (!position.canChoose(position.mover(), hole)) {
      boolean isShort = !variant.isOpen(variant.cell(position.mover(), hole));
      return new Row(0, isShort ? Text.word(variant.shortHoles().kind()) : "empty", Style.MUTED);
    }
    Route route;
    int gain;
    if (position.bothChoose()) {
      route = Route.ofFirstHandful(position, hole);
      gain = (int) route.stops().stream().filter(cell -> !variant.isOpen(cell)).count();
    } else {
      route = Route.of(position, hole, position.mover());
      Position after = position.after(hole);
      gain = position.gainUntil(after);
      if (after.isOver()) {
        return new Row(gain, "last move", Style.PLAIN);
      }
    }
    return switch (route.state()) {
      case CHOOSING -> new Row(gain, "again", Style.GOOD);
      case SOWING -> new Row(gain, "to " + Commentary.place(variant, route.end()), Style.MUTED);
      case STOPPED ->
          route.captured() > 0
              ? new Row(gain, Commentary.captureWord(variant) + " " + route.captured(), Style.PLAIN)
              : new Row(gain, "stops", Style.MUTED);
    };
  }
}
