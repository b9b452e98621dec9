package runut.games.congklak.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import runut.game.Text;
import runut.game.analysis.PathNarrator;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.search.memory.Hashing;
import runut.search.tree.Branch;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** What the narrators of congklak's searches share: the positions on the path, and their words. */
public abstract class SowingNarrator extends PathNarrator<SowingPath> {

  /** The positions along the path when it was last looked at, and the holes between them. */
  private final List<Position> positions = new ArrayList<>();

  private final List<Integer> holes = new ArrayList<>();

  protected SowingNarrator(SowingPath path, List<String> code) {
    super(path, code);
  }

  /** Writes a value as an exact number of seeds. A search with other values overrides this. */
  @Override
  public String valueText(int seeds) {
    return "=" + seeds;
  }

  /** Returns the position after the first {@code depth} holes of the path. */
  protected final Position positionAt(int depth) {
    if (positions.isEmpty()) {
      positions.add(path.root());
    }
    for (int at = 0; at < depth; at++) {
      if (at == holes.size() || holes.get(at) != path.at(at)) {
        holes.subList(at, holes.size()).clear();
        positions.subList(at + 1, positions.size()).clear();
        holes.add(path.at(at));
        positions.add(positions.get(at).after(path.at(at)));
      }
    }
    return positions.get(depth);
  }

  @Override
  public final String moveWord() {
    return "hole";
  }

  @Override
  public int[] choices(int depth) {
    return Arrays.stream(path.order).filter(positionAt(depth).choices()::contains).toArray();
  }

  /** Returns a hash of the seeds in the holes, as the mover sees them. */
  protected final long hashAt(int depth) {
    Position position = positionAt(depth);
    long hash =
        position.variant().shortHoles().isEmpty() || position.mover() == Seat.SOUTH ? 1 : 1L << 16;
    for (Seat seat : List.of(position.mover(), position.mover().other())) {
      for (int hole = 0; hole < position.variant().holes(); hole++) {
        int inPlay = position.canChoose(seat, hole) ? position.seedsIn(seat, hole) : 0;
        hash = Hashing.mix((hash ^ hash >>> 32) + inPlay);
      }
    }
    return hash;
  }

  /** Says what the last hole of the path did, as in "Hole 3 banks 1, and stops in North's 2." */
  protected final String latestSowing() {
    return Commentary.preview(positionAt(path.depth() - 1), path.last()).text();
  }

  /** Says what the holes of the path have banked, as in "5 seeds". */
  protected final String banked() {
    return Text.count(positionAt(0).gainUntil(positionAt(path.depth())), "seed");
  }

  /** Returns the player who chooses at the end of the path. */
  protected final String mover() {
    return positionAt(path.depth()).mover().title;
  }

  /** Names the hole that a step takes back with its owner, as in "South's hole 3". */
  protected final String moversHole(PathStep step) {
    return mover() + "'s hole " + step.move();
  }

  /** Names the holes that a cut-off at the current node has made unnecessary. */
  protected static String skipped(SearchTree tree) {
    List<String> skipped = tree.movesThatAre(Branch.Fate.SKIPPED);
    return skipped.isEmpty()
        ? "No other hole was left to skip."
        : "That saves searching "
            + (skipped.size() == 1 ? "hole " : "holes ")
            + Text.list(skipped, "and")
            + ".";
  }
}
