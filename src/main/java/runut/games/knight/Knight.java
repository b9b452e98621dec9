package runut.games.knight;

import java.util.List;
import runut.game.Game;
import runut.game.Rules;
import runut.game.Setups;
import runut.game.Solvers;
import runut.game.View;
import runut.game.svg.Illustrator;
import runut.games.knight.rules.KnightRules;
import runut.games.knight.rules.Position;
import runut.games.knight.setup.KnightSetups;
import runut.games.knight.view.KnightView;
import runut.games.knight.view.TourIllustrator;
import runut.search.Internal;

/** The knight's tour. */
public final class Knight implements Game<Position> {
  private Knight() {}

  public static Game<?> game() {
    return new Knight();
  }

  @Override
  public String name() {
    return "knight";
  }

  @Override
  public String title() {
    return "Knight";
  }

  @Override
  public String tagline() {
    return "Lead the knight through every square exactly once.";
  }

  @Override
  public List<String> manual() {
    return List.of(
        "The knight jumps two squares one way and one across, and must visit every square exactly"
            + " once. A tour is closed if it ends a knight's move from its start, and open if not."
            + " Either wins, unless the game asks for a closed one.",
        "Visited squares show their numbers, and v draws them as a line. An @ marks where a"
            + " closed tour can end. The knight is in { } and its moves are in ( ). The analysis"
            + " puts + round a move that can still finish the tour, and ! round one that cannot. A"
            + " good rule, Warnsdorff's, is to go where the onward moves are fewest.",
        "A board may lack squares, which the knight can jump over. A given number, as in"
            + " :26:, must be reached on that very step, and the square in = = must be the last."
            + " The editor makes such boards.",
        "A move is the square to go to: c2, Nc2, or the paper's (1,2), which is row and column from"
            + " 0. The first move places the knight.");
  }

  @Override
  public Setups<Position> setups() {
    return new KnightSetups();
  }

  @Override
  public Rules<Position> rules() {
    return new KnightRules();
  }

  @Override
  public Solvers<Position> solvers() {
    return new KnightSolvers();
  }

  @Internal
  @Override
  public Illustrator<Position> illustrator() {
    return new TourIllustrator();
  }

  @Override
  public View<Position> newView() {
    return new KnightView();
  }
}
