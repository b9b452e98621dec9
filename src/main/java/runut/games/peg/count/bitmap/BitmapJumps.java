package runut.games.peg.count.bitmap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;

/** A board's jumps, prepared for a bitmap and sorted by where they lead. */
final class BitmapJumps {
  final List<BitmapJump> all = new ArrayList<>();

  /** The jumps that lead back into the run that they are made in. */
  final BitmapJump[] staying;

  /**
   * The other jumps, in groups. From any one run, all the jumps of a group lead to the same run.
   */
  final BitmapJump[][] leaving;

  BitmapJumps(Board board, BitmapLayout layout) {
    List<BitmapJump> inRun = new ArrayList<>();
    Map<Long, List<BitmapJump>> groups = new LinkedHashMap<>();
    for (Jump jump : board.jumps()) {
      BitmapJump prepared = new BitmapJump(jump, layout, all);
      all.add(prepared);
      if (prepared.staysInRun()) {
        inRun.add(prepared);
      } else {
        long target = ((long) prepared.rowFlips << Integer.SIZE) + prepared.columnGain;
        groups.computeIfAbsent(target, key -> new ArrayList<>()).add(prepared);
      }
    }
    staying = inRun.toArray(new BitmapJump[0]);
    leaving = new BitmapJump[groups.size()][];
    int next = 0;
    for (List<BitmapJump> group : groups.values()) {
      leaving[next++] = group.toArray(new BitmapJump[0]);
    }
  }
}
