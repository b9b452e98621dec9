package runut.game;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import runut.game.play.Challenges;
import runut.game.play.Contest;
import runut.game.play.Seating;
import runut.game.svg.Illustrator;
import runut.search.Internal;

/**
 * One game. It holds no state, so one instance serves every player of a server.
 *
 * @param <P> an immutable position, which carries its board, its variant and its goal
 */
public interface Game<P> {
  /** Returns the game's name in commands and saves. */
  String name();

  /** Returns the game's name as its tab shows it. */
  String title();

  /** A sentence that says what the player does. */
  String tagline();

  /** Does what {@link #tagline()} does for the toy or the rules of one position. */
  @Internal
  default String tagline(P position) {
    return tagline();
  }

  /** The rules and the move notation, as paragraphs for the help. */
  List<String> manual();

  /** Does what {@link #manual()} does for the toy or the rules of one position. */
  @Internal
  default List<String> manual(P position) {
    return manual();
  }

  /** Returns the names of the game's toys or rules, each with the options that it stands for. */
  @Internal
  default Map<String, Options> aliases() {
    return Map.of();
  }

  Setups<P> setups();

  Rules<P> rules();

  Solvers<P> solvers();

  /** A fresh view, with a cursor of its own. */
  View<P> newView();

  @Internal
  default Challenges<P> challenges() {
    return new Challenges<>(setups());
  }

  /** Returns what draws the game's positions and solutions for a file. */
  @Internal
  default Illustrator<P> illustrator() {
    return Illustrator.ofText();
  }

  /** Returns the computer player, or nothing if the game has none. */
  default Optional<Opponent<P>> opponent() {
    return Optional.empty();
  }

  /** Returns how two people play from separate screens, or nothing if the game is not for two. */
  @Internal
  default Optional<Seating<P>> seating() {
    return contest().map(contest -> contest);
  }

  /** Returns how programs take seats and players duel, or nothing if the game is not for two. */
  @Internal
  default Optional<Contest<P>> contest() {
    return Optional.empty();
  }
}
