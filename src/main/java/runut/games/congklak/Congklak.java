package runut.games.congklak;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import runut.game.Game;
import runut.game.Opponent;
import runut.game.Options;
import runut.game.Rules;
import runut.game.Setups;
import runut.game.Solvers;
import runut.game.Text;
import runut.game.View;
import runut.game.play.Challenges;
import runut.game.play.Contest;
import runut.game.svg.Illustrator;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.RuleSet;
import runut.games.congklak.setup.CongklakChallenges;
import runut.games.congklak.setup.CongklakSetups;
import runut.games.congklak.view.CongklakView;
import runut.games.congklak.view.svg.CongklakIllustrator;
import runut.search.Internal;

/** The game of congklak, by the Sundanese rules, with options for some common variants. */
public final class Congklak implements Game<Position> {
  private static final int OWN_PARAGRAPHS = 4;

  private static final String OPENING =
      "In the simultaneous opening both choose unseen, South and then North. The two hands sow in"
          + " step, and each chooses again as it ends in its store. Whoever stops first moves"
          + " next; if both stop at once, both choose unseen again. If both end in one hole, its"
          + " owner sows on and the other stops.";
  private static final String MATCH =
      "In a match, each refills their own holes from their own store after a round. The holes"
          + " that the loser cannot fill are burnt, XXX, and both hands skip them. Or they are"
          + " ngacang, { }: only their owner sows into them, and keeps what falls there. A player"
          + " who cannot refill loses the match; otherwise the most rounds win.";

  private Congklak() {}

  public static Game<?> game() {
    return new Congklak();
  }

  @Override
  public String name() {
    return "congklak";
  }

  @Override
  public String title() {
    return "Congklak";
  }

  @Override
  public String tagline() {
    return "Sow seeds round the board, and bank more than your opponent.";
  }

  @Internal
  @Override
  public String tagline(Position position) {
    return switch (RuleSet.of(position.variant())) {
      case CONGKLAK -> tagline();
      case KALAH -> "Sow, capture and earn extra turns, to bank the most seeds in Kalah.";
      case AVALANCHE ->
          "Sow in long relays, with no captures, to bank the most seeds in Avalanche.";
    };
  }

  @Internal
  @Override
  public Map<String, Options> aliases() {
    Map<String, Options> aliases = new LinkedHashMap<>();
    Text.wordsOf(RuleSet.values()).forEach(rules -> aliases.put(rules, Options.of("rules", rules)));
    aliases.remove(name());
    aliases.put("mancala", Options.of("rules", Text.word(RuleSet.KALAH)));
    return aliases;
  }

  /** The paragraphs on congklak's own rules give way to one on those of Kalah or Avalanche. */
  @Internal
  @Override
  public List<String> manual(Position position) {
    RuleSet rules = RuleSet.of(position.variant());
    if (rules == RuleSet.CONGKLAK) {
      return manual();
    }
    List<String> manual = new ArrayList<>(manual().subList(OWN_PARAGRAPHS, manual().size()));
    if (!position.isOpening()) {
      manual.remove(OPENING);
    }
    if (position.match().rounds() == 1) {
      manual.remove(MATCH);
    }
    manual.add(
        0,
        "In "
            + rules.title()
            + ", sow the seeds of one of your holes round the board, into your own store too. If"
            + " the last falls in your store, go again. "
            + (rules.relay
                ? "If it falls among other seeds, lift them all and sow on."
                : "If it falls in an empty hole of yours, capture the seeds opposite.")
            + " Once a side is empty, each player banks their own side, and the fuller store"
            + " wins.");
    return manual;
  }

  @Override
  public List<String> manual() {
    return List.of(
        "Each player has a row of holes and a store. Lift all the seeds of one of your holes and"
            + " drop them one by one round the board: into your own store too, never into your"
            + " opponent's.",
        "If the last seed falls in your store, choose again. If it falls in a hole that had seeds,"
            + " on either side, lift them all and sow on: a relay. If it falls in an empty hole of"
            + " yours that faces seeds, bank those and that seed: menembak. That ends your turn, as"
            + " does any other empty hole.",
        "A player with no seeds passes. The game ends when all holes are empty, and the fuller"
            + " store wins.",
        "Kalah has no relays, and Avalanche no captures. The list of new games (n) has both.",
        OPENING,
        MATCH,
        "A move is the number of a hole. Holes are numbered in sowing order, so the highest is next"
            + " to its owner's store.",
        "In the move list, South 2 +10 means that South chose hole 2 and banked 10 seeds. On the"
            + " board, S5 and N3 are the hands with their seeds, end is where the sowing under the"
            + " cursor would end, (3) the hole last sown and *3* a hint. Once the analysis has a"
            + " proof, it marks a best hole +3+ and one that gives up the win or the draw !3!.");
  }

  @Override
  public Setups<Position> setups() {
    return new CongklakSetups();
  }

  @Internal
  @Override
  public Challenges<Position> challenges() {
    return new CongklakChallenges();
  }

  @Override
  public Rules<Position> rules() {
    return new CongklakRules();
  }

  @Override
  public Solvers<Position> solvers() {
    return new CongklakSolvers();
  }

  @Override
  public View<Position> newView() {
    return new CongklakView();
  }

  @Internal
  @Override
  public Illustrator<Position> illustrator() {
    return new CongklakIllustrator();
  }

  @Override
  public Optional<Opponent<Position>> opponent() {
    return Optional.of(new ComputerPlayer(Random::new));
  }

  @Internal
  @Override
  public Optional<Contest<Position>> contest() {
    return Optional.of(new CongklakContest());
  }
}
