package runut.games.congklak.paper;

import java.util.List;
import runut.games.congklak.solving.SowingNarrator;
import runut.games.congklak.solving.SowingPath;
import runut.search.tree.Branch;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link Greedy} to a watcher. */
final class GreedyNarrator extends SowingNarrator {
  private static final String TRY = "    sow it on a copy";
  private static final String NOTE = "    note what it banks";
  private static final String CHOOSE = "  sow the best for good";
  private static final String UNTIL = "until the last seed falls";
  private static final List<String> CODE =
      List.of(
          "repeat:",
          "  for each hole with seeds:",
          TRY,
          NOTE,
          CHOOSE,
          UNTIL,
          "  outside the store");

  GreedyNarrator(SowingPath path) {
    super(path, CODE);
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    if (step.kind() == PathStep.Kind.SOLUTION) {
      return at(UNTIL, "The turn ends with " + banked() + " banked. No other turn has been tried.");
    }
    if (step.kind() == PathStep.Kind.BACK) {
      List<String> waiting = tree.movesThatAre(Branch.Fate.WAITING);
      return at(
          NOTE,
          takenBack(
                  "hole " + step.move(),
                  "it was only a trial, and banks " + step.value().substring(1) + " at once")
              + (waiting.isEmpty()
                  ? " Every hole has now been tried."
                  : " Next it tries hole " + waiting.get(0) + "."));
    }
    List<Branch> siblings = tree.path().get(path.depth() - 1).children();
    return siblings.size() > tree.choiceCount()
        ? at(
            CHOOSE,
            "Chooses the hole that banks most at once, and looks no further. " + latestSowing())
        : at(TRY, "A trial: " + latestSowing().replaceFirst("Hole", "hole"));
  }
}
