package runut.games.congklak.tuned.opening;

import java.util.List;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.solving.SowingNarrator;
import runut.games.congklak.solving.SowingPath;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link GreedyOpening} to a watcher. */
final class GreedyOpeningNarrator extends SowingNarrator {
  private static final String OWN = "for each hole with seeds:";
  private static final String SOW = "    sow both on a copy";
  private static final String NOTE = "    note what mine banks";
  private static final String LEAST = "  keep the least of those";
  private static final List<String> CODE =
      List.of(
          OWN,
          "  for each hole that the",
          "      other may choose:",
          SOW,
          NOTE,
          LEAST,
          "take the hole whose least",
          "  is the greatest");

  private final Seat player;

  GreedyOpeningNarrator(SowingPath path, Seat player) {
    super(path, CODE);
    this.player = player;
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    if (step.kind() == PathStep.Kind.BACK) {
      return at(
          positionAt(path.depth()).sealsChoice() ? LEAST : NOTE,
          takenBack(
                  moversHole(step),
                  "it was only a trial, in which "
                      + player.title
                      + " banks "
                      + step.value().substring(1))
              + " Greedy looks no further, and prunes nothing.");
    }
    Position before = positionAt(path.depth() - 1);
    return before.sealsChoice()
        ? at(
            OWN,
            "Both players choose at once in this opening. A trial: South chooses hole "
                + step.move()
                + ".")
        : at(
            SOW,
            "A trial: "
                + before.mover().title
                + " chooses hole "
                + step.move()
                + ", and both hands sow until someone must choose again.");
  }
}
