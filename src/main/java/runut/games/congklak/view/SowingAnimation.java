package runut.games.congklak.view;

import java.util.ArrayList;
import java.util.List;
import runut.game.Text;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.Hand;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Sowing;
import runut.games.congklak.rules.Variant;

/** Shows a move one seed at a time. */
final class SowingAnimation extends Animation {
  private final Position before;
  private final Sowing sowing;
  private final List<Integer> chosenCells = new ArrayList<>();
  private String note;

  SowingAnimation(Position before, int hole) {
    this.before = before;
    sowing = new Sowing(before, hole);
    List<String> lifts = new ArrayList<>();
    for (Seat seat : Seat.values()) {
      int chosen = sowing.part(seat).chosen();
      if (chosen != Position.NONE) {
        chosenCells.add(before.variant().cell(seat, chosen));
        lifts.add(seat.title + " sows hole " + Variant.holeName(chosen) + ".");
      }
    }
    note = String.join(" ", lifts);
  }

  @Override
  boolean isOver() {
    return sowing.isOver();
  }

  @Override
  boolean step() {
    List<Hand> hands = sowing.hands();
    sowing.step();
    List<String> events = new ArrayList<>();
    for (Hand hand : hands) {
      if (hand.seeds() == 0) {
        events.add(landing(sowing.part(hand.seat())));
      }
    }
    if (!events.isEmpty()) {
      note = String.join(" ", events);
    }
    return !events.isEmpty();
  }

  private String landing(Sowing.Part part) {
    String who = part.seat.title;
    return switch (part.state()) {
      case SOWING -> who + " relays from " + Commentary.place(before.variant(), part.cell()) + ".";
      case CHOOSING -> who + " chooses again.";
      case STOPPED ->
          part.captured() > 0
              ? Text.capitalised(Commentary.captureWord(before.variant()))
                  + "! "
                  + who
                  + " takes "
                  + part.captured()
                  + "."
              : who + " stops.";
    };
  }

  @Override
  BoardPicture picture() {
    BoardPicture picture = new BoardPicture(before.variant(), before.players(), sowing.cells());
    sowing.hands().forEach(picture::hand);
    chosenCells.forEach(cell -> picture.mark(cell, BoardPicture.CHOSEN));
    return picture.note(note);
  }
}
