package runut.games.congklak;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import runut.game.Text;
import runut.game.play.Contest;
import runut.game.play.Player;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.PlayerKind;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.solving.SearchLimit;

/** Congklak between programs and the computer's levels. Seat 0 is South, and seat 1 is North. */
final class CongklakContest extends TwoPeople implements Contest<Position> {
  private static final SearchLimit UNTIMED = SearchLimit.nodes(20_000);

  /** A board with few seeds may have no opening but its start. */
  private static final int OPENING_TRIES = 100;

  @Override
  public int mover(Position position) {
    return position.mover() == Seat.SOUTH ? 0 : 1;
  }

  @Override
  public Optional<String> forcedMove(Position position) {
    return CongklakRules.forcedMove(position);
  }

  @Override
  public boolean canPlanTurn(Position position) {
    return !position.isOpening() && !position.isOver();
  }

  @Override
  public int seconds(Position position) {
    return position.players().seconds();
  }

  @Override
  public Position withProgram(Position start, int seat) {
    return start.playedBy(start.players().with(Seat.numbered(seat), PlayerKind.PROGRAM));
  }

  @Override
  public boolean hasProgram(Position position, int seat) {
    return position.players().at(Seat.numbered(seat)) == PlayerKind.PROGRAM;
  }

  @Override
  public List<String> levels() {
    return PlayerKind.named().stream().filter(PlayerKind::isComputer).map(Text::word).toList();
  }

  @Override
  public Player<Position> level(String name, boolean timed, Random random) {
    PlayerKind kind = Text.pick("the level", name, PlayerKind.values());
    ComputerPlayer computer = new ComputerPlayer(() -> random);
    return (position, monitor) -> {
      SearchLimit limit =
          timed ? SearchLimit.seconds(monitor.seconds() + seconds(position)) : UNTIMED;
      List<Integer> plan = computer.plan(position, kind, monitor, limit);
      boolean whole = kind != PlayerKind.GREEDY && canPlanTurn(position);
      return Commentary.moves(whole ? plan : plan.subList(0, 1));
    };
  }

  /** Returns the start of one turn of a random game, with half of the seeds or more in play. */
  @Override
  public Position opening(Position start, Random random) {
    int least = Math.max(1, (start.seedsInPlay() + 1) / 2);
    List<Position> turns = new ArrayList<>();
    for (int tries = 0; tries < OPENING_TRIES && turns.isEmpty(); tries++) {
      for (Position position = start.passed(); position.seedsInPlay() >= least; ) {
        List<Integer> choices = position.choices();
        Position next = position.after(choices.get(random.nextInt(choices.size())));
        if (!next.isOpening() && next.mover() != position.mover() && next.seedsInPlay() >= least) {
          turns.add(next);
        }
        position = next;
      }
    }
    return turns.isEmpty() ? start : turns.get(random.nextInt(turns.size()));
  }

  @Override
  public int lead(Position end) {
    return end.lead(Seat.SOUTH);
  }

  @Override
  public int greatestLead(Position start) {
    return start.allSeeds();
  }

  @Override
  public String unit() {
    return "seeds";
  }
}
