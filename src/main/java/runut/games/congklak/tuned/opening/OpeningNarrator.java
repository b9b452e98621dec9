package runut.games.congklak.tuned.opening;

import java.util.List;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.Position;
import runut.games.congklak.solving.SowingNarrator;
import runut.games.congklak.solving.SowingPath;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** Explains the steps of {@link OpeningSearch} to a watcher. */
final class OpeningNarrator extends SowingNarrator {
  private static final String TRY_TURN = "    try the mover's holes,";
  private static final String ADD = "    add the most they bank";
  private static final String SOW = "    sow both at once";
  private static final String LEAD = "    find the lead after it";
  private static final List<String> CODE =
      List.of(
          "lead(position):",
          "  if a hand has stopped:",
          TRY_TURN,
          ADD,
          "  else, at the horizon:",
          "    compare the stores",
          "  else for each choice:",
          SOW,
          LEAD,
          "  take the best mixture");

  OpeningNarrator(SowingPath path) {
    super(path, CODE);
  }

  /** Packs an estimate of South's lead into a value for the path. Bit 0 is set. */
  static int southsLead(int lead) {
    return lead << 1 | 1;
  }

  /** Packs the seeds that the rest of a turn banks into a value for the path. Bit 0 is clear. */
  static int gain(int seeds) {
    return seeds << 1;
  }

  @Override
  public String valueText(int value) {
    return (value & 1) == 1 ? "~" + Commentary.signed(value >> 1) : ">=" + (value >> 1);
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    if (step.kind() == PathStep.Kind.BACK) {
      return step.value().startsWith("~")
          ? at(
              LEAD,
              takenBack(
                      moversHole(step),
                      "South's lead after these choices is estimated at "
                          + step.value().substring(1))
                  + " Every choice is tried, and none is pruned.")
          : at(
              ADD,
              takenBack(
                  moversHole(step),
                  "a short search finds that it banks "
                      + step.value().substring(2)
                      + " in this turn"));
    }
    Position before = positionAt(path.depth() - 1);
    String who = before.mover().title;
    if (!before.isOpening()) {
      return at(TRY_TURN, "A hand has stopped, and " + who + " plays on. " + latestSowing());
    }
    return at(
        SOW,
        before.sealsChoice()
            ? "Both players choose at once in this opening, so it supposes that South chooses hole "
                + step.move()
                + "."
            : "Supposes that "
                + who
                + " chooses hole "
                + step.move()
                + ". Both hands then sow together.");
  }
}
