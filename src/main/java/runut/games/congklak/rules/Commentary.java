package runut.games.congklak.rules;

import java.util.ArrayList;
import java.util.List;
import runut.game.Answer;
import runut.game.Text;

/** Describes moves in words, for the move list and for the preview of a hole. */
public final class Commentary {
  private Commentary() {}

  /**
   * Returns a move's entry in the move list, such as "South 3 +9, 1 relay, menembak 8; North
   * passes".
   */
  public static String caption(Position before, int hole) {
    if (before.sealsChoice()) {
      return "South chooses unseen";
    }
    Sowing sowing = Sowing.finished(before, hole);
    Position after = sowing.result();
    List<String> clauses = new ArrayList<>();
    for (Seat seat : Seat.values()) {
      Sowing.Part part = sowing.part(seat);
      int banked = after.banked(seat) - before.banked(seat);
      if (part.cell() != Position.NONE) {
        clauses.add(describe(part, banked, before, after));
      } else if (banked > 0) {
        clauses.add(seat.title + " banks the last " + banked);
      }
    }
    if (sowing.metInOneHole()) {
      clauses.add("the hands met");
    }
    if (after.bothChoose() && sowing.part(Seat.SOUTH).state() == Sowing.State.STOPPED) {
      clauses.add("a tie, so both choose again");
    }
    sowing.passer().ifPresent(seat -> clauses.add(seat.title + " passes"));
    if (after.isOver()) {
      clauses.add(after.match().isSingleGame() ? "game over" : Standing.roundResult(after));
    }
    return String.join("; ", clauses);
  }

  /** Describes the start of a round, as in "Round 2: North has 2 burnt holes; North starts". */
  public static String refill(Position start) {
    ShortHoles shortHoles = start.variant().shortHoles();
    String shortage =
        shortHoles.isEmpty()
            ? "every hole is full"
            : start.variant().owner(Integer.numberOfTrailingZeros(shortHoles.cells())).title
                + " has "
                + Text.count(
                    Integer.bitCount(shortHoles.cells()), Text.word(shortHoles.kind()) + " hole");
    return "Round "
        + start.match().round()
        + ": "
        + shortage
        + "; "
        + start.mover().title
        + " starts";
  }

  /** Returns what players of this variant call a capture. */
  public static String captureWord(Variant variant) {
    return RuleSet.of(variant) == RuleSet.CONGKLAK ? "menembak" : "capture";
  }

  private static String describe(Sowing.Part part, int banked, Position before, Position after) {
    StringBuilder text = new StringBuilder(part.seat.title).append(' ');
    text.append(part.chosen() == Position.NONE ? "sows on" : Variant.holeName(part.chosen()));
    if (banked > 0) {
      text.append(" +").append(banked);
    }
    if (part.relays() > 0) {
      text.append(", ").append(Text.count(part.relays(), "relay"));
    }
    if (part.captured() > 0) {
      text.append(", ").append(captureWord(before.variant())).append(' ').append(part.captured());
    }
    if (part.state() == Sowing.State.CHOOSING && !after.isOver()) {
      text.append(", again");
    } else if (before.isOpening() && part.state() == Sowing.State.STOPPED) {
      text.append(", stops");
    }
    return text.toString();
  }

  /**
   * A description of what choosing a hole would do.
   *
   * @param cell the cell at which the mover's hand would end
   */
  public record Preview(int cell, String text) {}

  public static Preview preview(Position position, int hole) {
    Variant variant = position.variant();
    Seat mover = position.mover();
    String name = "Hole " + Variant.holeName(hole);
    if (position.bothChoose()) {
      int cell = Route.ofFirstHandful(position, hole).end();
      return new Preview(
          cell,
          name
              + " ends in "
              + place(variant, cell)
              + (variant.isStore(cell)
                  ? ": choose again."
                  : "; the rest depends on " + mover.other().title + "."));
    }
    Sowing sowing = Sowing.finished(position, hole);
    Sowing.Part part = sowing.part(mover);
    int banked = position.gainUntil(sowing.result());
    String end =
        switch (part.state()) {
          case CHOOSING -> "ends in the store" + (sowing.result().isOver() ? "" : ": choose again");
          case SOWING -> "sows on as " + mover.other().title + " chooses";
          case STOPPED ->
              switch (part.captured()) {
                case 0 -> "stops in " + place(variant, part.cell());
                case 1 -> "takes its last seed from " + place(variant, part.cell());
                default -> "captures from " + place(variant, variant.facing(part.cell()));
              };
        };
    return new Preview(
        part.cell(),
        name
            + " banks "
            + (banked == 0 ? "nothing" : banked)
            + (part.relays() > 0 ? " with " + Text.count(part.relays(), "relay") : "")
            + ", and "
            + end
            + ".");
  }

  /** Returns the name of a cell, such as "North's 3" or "South's store". */
  public static String place(Variant variant, int cell) {
    return variant.owner(cell).title
        + "'s "
        + (variant.isStore(cell) ? "store" : Variant.holeName(variant.hole(cell)));
  }

  /** Returns a lead with its sign, such as "+3", "0" or "-12". */
  public static String signed(int lead) {
    return lead > 0 ? "+" + lead : Integer.toString(lead);
  }

  /** Returns the holes in the notation of moves. */
  public static List<String> moves(List<Integer> holes) {
    return Answer.lazily(holes.size(), at -> Variant.holeName(holes.get(at)));
  }
}
