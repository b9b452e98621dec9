package runut.game.play;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import runut.game.Rules;
import runut.search.Monitor;

/**
 * Pairs of games between two players. Both games of a pair start from one random opening, with the
 * seats changed, so whatever lead the opening holds cancels. Results are those of the first player.
 */
public final class Duel<P> {
  /** Student's t for a 95 % interval, with 1 to 5 degrees of freedom. */
  private static final List<Double> SMALL_T = List.of(12.706, 4.303, 3.182, 2.776, 2.571);

  /**
   * A game that is over.
   *
   * @param result 1 if the first player won, -1 if it lost, and 0 for a draw
   * @param lead its lead; a forfeit loses by the greatest lead possible
   * @param last the position at the end, or at the forfeit
   */
  public record Played<P>(int result, int lead, P last, @Nullable Forfeit forfeit) {}

  private final Rules<P> rules;
  private final Contest<P> contest;
  private final List<Player<P>> players;
  private final List<Played<P>> games = Collections.synchronizedList(new ArrayList<>());

  public Duel(Rules<P> rules, Contest<P> contest, Player<P> first, Player<P> second) {
    this.rules = rules;
    this.contest = contest;
    players = List.of(first, second);
  }

  /** Plays the pairs. If the job is stopped, the pairs that were finished still count. */
  public void play(P start, int pairs, Random random, Monitor monitor) {
    // The openings are drawn first, so that they do not depend on who plays.
    for (P opening : Stream.generate(() -> contest.opening(start, random)).limit(pairs).toList()) {
      games.addAll(List.of(game(opening, 0, monitor), game(opening, 1, monitor)));
    }
  }

  /** Plays one game, with the first player in {@code seat}. It does not count in the results. */
  public Played<P> game(P start, int seat, Monitor monitor) {
    P position = start;
    while (!rules.status(position).isOver()) {
      boolean isFirst = contest.mover(position) == seat;
      String forced = contest.forcedMove(position).orElse(null);
      try {
        Player<P> player = players.get(isFirst ? 0 : 1);
        for (String move : forced == null ? player.choose(position, monitor) : List.of(forced)) {
          position = rules.play(position, move).position();
        }
      } catch (Forfeit forfeit) {
        int result = isFirst ? -1 : 1;
        return new Played<>(result, result * contest.greatestLead(start), position, forfeit);
      } finally {
        // A stop cuts a search short and may end a program, so that choice must not count.
        monitor.work(0);
      }
    }
    int winner = contest.winner(position);
    int result = winner == Seating.NOBODY ? 0 : winner == seat ? 1 : -1;
    return new Played<>(result, contest.lead(position) * (seat == 0 ? 1 : -1), position, null);
  }

  /** Returns the results so far. Any thread may call it. */
  public Score<P> score() {
    return new Score<>(List.copyOf(games));
  }

  /** The results of whole pairs of games. */
  public record Score<P>(List<Played<P>> games) {
    /** Counts the games whose {@link Played#result} is {@code result}. */
    public long count(int result) {
      return games.stream().filter(game -> game.result() == result).count();
    }

    /** Returns the mean lead in a game. */
    public double lead() {
      return games.stream().mapToInt(Played::lead).average().orElse(0);
    }

    /** Returns half the width of the lead's 95 % interval, which takes two pairs to estimate. */
    public OptionalDouble margin() {
      int pairs = games.size() / 2;
      if (pairs < 2) {
        return OptionalDouble.empty();
      }
      double mean = lead();
      double squares = 0;
      for (int at = 0; at < games.size(); at += 2) {
        squares += Math.pow((games.get(at).lead() + games.get(at + 1).lead()) / 2.0 - mean, 2);
      }
      return OptionalDouble.of(studentsT(pairs - 1) * Math.sqrt(squares / (pairs - 1) / pairs));
    }
  }

  /** Beyond the table, the Cornish-Fisher expansion is right to within 0.003. */
  private static double studentsT(int freedom) {
    return freedom <= SMALL_T.size()
        ? SMALL_T.get(freedom - 1)
        : 1.96 + (2.3723 + (2.8225 + 2.5558 / freedom) / freedom) / freedom;
  }
}
