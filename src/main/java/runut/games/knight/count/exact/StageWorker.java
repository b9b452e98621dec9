package runut.games.knight.count.exact;

import java.nio.IntBuffer;
import runut.search.Monitor;

/**
 * Does one thread's share of a stage. It fills the new table one word of patterns at a time. It
 * adds up the counts that each choice contributes to that word in a small array, so that both
 * tables are read and written in order.
 */
final class StageWorker {
  private static final int STATES_BETWEEN_REPORTS = 1 << 17;

  private final Patterns patterns;
  private final int[] viable;
  private final Pairings pairings;
  private final Sums sums;
  private final Pairings.Spare spareMap;
  private final int[] mapPiece = new int[1 << Pages.MAX_SHIFT];

  /**
   * The choices that lead into the present word. The next array holds the patterns that each leads
   * to.
   */
  private final int[] choices = new int[Long.SIZE];

  private final int[] images = new int[Long.SIZE];
  private int sources;
  private long unreported;

  /**
   * The additions made since the last report. Reports are spaced by additions and not by words,
   * because a word may hold one state or millions.
   */
  private long workSinceReport;

  /**
   * What all the threads share while they count one stage.
   *
   * @param isFirst whether this is the first stage. In later stages a pattern with no ends stands
   *     for a finished cycle, so no new path may start from it
   */
  record Pass(Transition transition, StateTable before, StateTable after, boolean isFirst) {}

  StageWorker(SweepPlan plan, int[] viable, Pairings pairings) {
    this.viable = viable;
    this.pairings = pairings;
    patterns = plan.patterns;
    sums = new Sums(plan.largestWord);
    spareMap = new Pairings.Spare(plan.maxEnds);
  }

  static long bytes(SweepPlan plan) {
    return (long) Long.BYTES * plan.largestWord + Pairings.Spare.bytes(plan.maxEnds);
  }

  /**
   * Fills a group of chunks in the new table, and frees it in the old one. Returns the number of
   * states filled.
   */
  long fillGroup(Pass pass, int group, Monitor monitor) {
    long states = 0;
    for (int member : pass.transition.members) {
      states += fillChunk(pass, group + member, monitor);
    }
    for (int member : pass.transition.members) {
      pass.before.free(group + member);
    }
    report(monitor);
    return states;
  }

  private int fillChunk(Pass pass, int chunk, Monitor monitor) {
    int start = 0;
    for (int word = 0, at = chunk * patterns.chunkWords; word < patterns.chunkWords; word++, at++) {
      int live = viable[at] == 0 ? 0 : findSources(pass, chunk, word, at);
      pass.after.live[at] = live;
      if (live != 0) {
        pass.after.starts[at] = start;
        start += fillWord(pass, chunk, word, at, monitor);
      }
    }
    return start;
  }

  private int findSources(Pass pass, int chunk, int word, int at) {
    int live = 0;
    sources = 0;
    for (long left = pass.transition.choicesLeadingTo(chunk, word); left != 0; left &= left - 1) {
      int choice = Long.numberOfTrailingZeros(left);
      int image = pass.transition.image(pass.before.live, at, choice) & viable[at];
      choices[sources] = choice;
      images[sources] = image;
      sources += image == 0 ? 0 : 1;
      live |= image;
    }
    return live;
  }

  private int fillWord(Pass pass, int chunk, int word, int at, Monitor monitor) {
    int size =
        Patterns.states(pass.after.live[at], Patterns.fewestEnds(patterns.ends(chunk, word, 0)));
    unreported += size;
    boolean more = true;
    for (int limb = 0; more; limb++) {
      more = false;
      for (int source = 0; source < sources; source++) {
        int limbs = pass.before.limbs(chunk - pass.transition.chunkShift[choices[source]]);
        if (limb < limbs) {
          addSource(pass, source, chunk, word, at, limb);
        }
        more |= limb + 1 < limbs;
        workSinceReport += size;
        if (workSinceReport > STATES_BETWEEN_REPORTS) {
          report(monitor);
        }
      }
      more |= pass.after.store(sums, chunk, limb, pass.after.starts[at], size);
    }
    return size;
  }

  private void addSource(Pass pass, int source, int chunk, int word, int at, int limb) {
    Transition transition = pass.transition;
    int choice = choices[source];
    int toggled = transition.toggled[choice];
    int bitShift = transition.bitShift[choice];
    int oldChunk = chunk - transition.chunkShift[choice];
    int oldLive = pass.before.live[at - transition.wordShift[choice]];
    int oldStart = pass.before.starts[at - transition.wordShift[choice]];
    int live = pass.after.live[at];
    int sharedEnds = patterns.ends(chunk, word, 0);
    int fewest = Patterns.fewestEnds(sharedEnds);
    int oldFewest = Patterns.fewestEnds(sharedEnds ^ toggled);
    for (int left = images[source]; left != 0; left &= left - 1) {
      int bit = Integer.numberOfTrailingZeros(left);
      int ends = patterns.ends(chunk, word, bit);
      int oldEnds = ends ^ toggled;
      if (oldEnds != 0 || ends == 0 || pass.isFirst) {
        int shift = Pairings.shift(oldEnds, ends);
        int to = Patterns.states(live & ((1 << bit) - 1), fewest) + Math.max(0, shift);
        int from = oldStart + Patterns.states(oldLive & ((1 << (bit - bitShift)) - 1), oldFewest);
        int length = Pairings.count(Integer.bitCount(oldEnds));
        IntBuffer largeMap = shift == Pairings.NO_SHIFT ? pairings.largeMap(oldEnds, ends) : null;
        if (largeMap != null) {
          addInPieces(pass.before, to, largeMap, oldChunk, limb, from, length);
        } else {
          int[] map = shift == Pairings.NO_SHIFT ? pairings.map(oldEnds, ends, spareMap) : null;
          pass.before.addTo(sums, to, map, oldChunk, limb, from, length);
        }
      }
    }
  }

  /** Reads a large map in pieces that stay in the processor's nearest cache. */
  private void addInPieces(
      StateTable table, int to, IntBuffer map, int chunk, int limb, int from, int length) {
    for (int done = 0; done < length; done += mapPiece.length) {
      int piece = Math.min(mapPiece.length, length - done);
      map.get(done, mapPiece, 0, piece);
      table.addTo(sums, to, mapPiece, chunk, limb, from + done, piece);
    }
  }

  private void report(Monitor monitor) {
    monitor.work(unreported);
    unreported = 0;
    workSinceReport = 0;
  }
}
