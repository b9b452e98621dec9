package runut.games.congklak;

import java.util.List;
import java.util.function.Supplier;
import runut.game.BadInput;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Text;
import runut.game.View;
import runut.game.play.Seating;
import runut.games.congklak.rules.PlayerKind;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Standing;
import runut.games.congklak.setup.CongklakSetups;
import runut.games.congklak.view.CongklakView;

/** Congklak between two people on screens of their own. Seat 0 is South, and seat 1 is North. */
class TwoPeople implements Seating<Position> {
  @Override
  public String title(int seat) {
    return Seat.numbered(seat).title;
  }

  @Override
  public Position deal(Options options) {
    Position start =
        new CongklakSetups().deal(Options.of("north", Text.word(PlayerKind.PERSON)).with(options));
    for (Seat seat : Seat.values()) {
      if (start.players().at(seat) != PlayerKind.PERSON) {
        throw new BadInput("in a game for two, --" + Text.word(seat) + " can only be person");
      }
    }
    return start;
  }

  @Override
  public List<Setups.Preset> presets() {
    return List.of(
        new Setups.Preset("Congklak", "7 holes of 7. You both open at once, unseen.", Options.NONE),
        new Setups.Preset(
            "Small board", "5 holes of 4 seeds.", Options.of("holes", "5", "seeds", "4")),
        new Setups.Preset(
            "Match of three rounds",
            "Holes that the loser of a round cannot refill are burnt.",
            Options.of("rounds", "3")),
        new Setups.Preset("Kalah", "6 holes of 4, and no relays.", Options.of("rules", "kalah")),
        new Setups.Preset(
            "Avalanche", "6 holes of 4, and no captures.", Options.of("rules", "avalanche")));
  }

  @Override
  public boolean mayMove(Position position, int seat) {
    return position.isBetweenRounds()
        || position.sealsChoice()
        || (!position.isOver() && position.mover() == Seat.numbered(seat));
  }

  @Override
  public boolean bothChoose(Position position) {
    return position.sealsChoice();
  }

  @Override
  public boolean hidesLastMove(Position position) {
    return position.isSealed();
  }

  @Override
  public Position facing(Position position, int seat) {
    return position.facing(Seat.numbered(seat));
  }

  @Override
  public int winner(Position end) {
    return Standing.winner(end).map(seat -> seat == Seat.SOUTH ? 0 : 1).orElse(NOBODY);
  }

  @Override
  public View<Position> newView(Supplier<Viewpoint> viewpoint) {
    return new CongklakView(viewpoint);
  }
}
