package runut.games.congklak.rules;

import java.util.Optional;
import runut.game.Status;

/** Says how a game or a match stands: whose move it is, or who has won and by what score. */
public final class Standing {
  private Standing() {}

  public static Status of(Position position) {
    if (!position.isOver()) {
      return new Status(Status.Kind.PLAYING, whoseMove(position));
    }
    if (position.isBetweenRounds()) {
      return new Status(Status.Kind.PLAYING, roundResult(position) + ".");
    }
    return position.match().isSingleGame() ? ofGame(position) : ofMatch(position);
  }

  private static String whoseMove(Position position) {
    String who = position.mover().title;
    if (position.bothChoose()) {
      return "Both choose unseen: " + who + " now.";
    }
    if (position.isOpening()) {
      return who + " chooses; " + position.mover().other().title + " is still sowing.";
    }
    return who + (position.mustPass() ? " has no seeds, and must pass." : " to move.");
  }

  /** Returns the result of a round that is over, such as "South wins round 1, 60 to 38". */
  static String roundResult(Position end) {
    int round = end.match().round();
    return (end.lead(Seat.SOUTH) == 0
            ? "Round " + round + " is drawn, "
            : end.leader().title + " wins round " + round + ", ")
        + seeds(end);
  }

  private static String seeds(Position end) {
    return end.banked(end.leader()) + " to " + end.banked(end.leader().other());
  }

  /** Returns the rounds that a player has won, including the one on the board if it is over. */
  public static int roundsWon(Position position, Seat seat) {
    return position.match().wins(seat) + (position.isOver() && position.lead(seat) > 0 ? 1 : 0);
  }

  private static Status ofGame(Position end) {
    return end.lead(Seat.SOUTH) == 0
        ? new Status(Status.Kind.DRAWN, "A draw, " + seeds(end) + ".")
        : won(end, end.leader(), ", " + seeds(end));
  }

  private static Status ofMatch(Position end) {
    int south = roundsWon(end, Seat.SOUTH);
    int north = roundsWon(end, Seat.NORTH);
    Seat winner = winner(end).orElse(null);
    if (winner == null) {
      return new Status(Status.Kind.DRAWN, "The match is drawn, " + south + " to " + north + ".");
    }
    if (loserCannotRefill(end)) {
      return won(end, winner, ": " + winner.other().title + " cannot refill");
    }
    return south == north
        ? won(end, winner, " on seeds, " + seeds(end))
        : won(
            end, winner, " the match, " + Math.max(south, north) + " to " + Math.min(south, north));
  }

  /** Returns whether this finished round's loser has too few seeds for a round that is due. */
  static boolean loserCannotRefill(Position end) {
    return end.match().round() < end.match().rounds()
        && !new Refill(end).isPossibleFor(end.leader().other());
  }

  private static Status won(Position end, Seat winner, String how) {
    if (end.players().isYou(winner.other())) {
      String who = end.players().has(PlayerKind.PROGRAM) ? "The program" : "The computer";
      return new Status(Status.Kind.LOST, who + " wins" + how + ".");
    }
    return new Status(
        Status.Kind.WON,
        end.players().isYou(winner) ? "You win" + how + "!" : winner.title + " wins" + how + ".");
  }

  /**
   * Returns the winner of a game or match that is over, unless it is drawn. A player who cannot
   * refill for a round that is due loses. Otherwise the rounds won decide, and if those are equal,
   * the seeds.
   */
  public static Optional<Seat> winner(Position end) {
    int rounds = roundsWon(end, Seat.SOUTH) - roundsWon(end, Seat.NORTH);
    int lead = rounds == 0 || loserCannotRefill(end) ? end.lead(Seat.SOUTH) : rounds;
    return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? Seat.SOUTH : Seat.NORTH);
  }
}
