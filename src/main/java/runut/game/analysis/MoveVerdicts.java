package runut.game.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import runut.game.Advice;

/**
 * Which moves of a position are proved to keep the win and which to lose it. The moves are judged
 * in rounds, each with four times the effort of the last, so that one hard move does not hold up
 * the verdicts on the others.
 *
 * @param <M> a move
 */
public final class MoveVerdicts<M> {
  private static final int GROWTH = 4;

  private final List<M> open;
  private final Function<M, String> names;
  private final Set<String> good = new HashSet<>();
  private final Set<String> bad = new HashSet<>();
  private long effort;

  public MoveVerdicts(List<M> moves, Function<M, String> names, long firstEffort) {
    open = new ArrayList<>(moves);
    this.names = names;
    effort = firstEffort;
  }

  /** Returns the effort that the next round will spend on each move. */
  public long effort() {
    return effort;
  }

  /**
   * Judges each open move once, and tells the listener of each one that is settled.
   *
   * @param judge judges the position after a move with an effort, whose unit the game chooses
   */
  public void judgeRound(BiFunction<M, Long, Advice.Verdict> judge, Consumer<M> onSettled) {
    for (M move : open()) {
      Advice.Verdict verdict =
          open.contains(move) ? judge.apply(move, effort) : Advice.Verdict.UNKNOWN;
      if (verdict != Advice.Verdict.UNKNOWN) {
        settle(move, verdict == Advice.Verdict.WINNABLE);
        onSettled.accept(move);
      }
    }
    effort = Math.min(effort, Long.MAX_VALUE / GROWTH) * GROWTH;
  }

  /** Records a verdict that was proved in some other way. */
  public void settle(M move, boolean wins) {
    open.remove(move);
    (wins ? good : bad).add(names.apply(move));
  }

  /** Returns the moves that have no verdict yet, in their original order. */
  public List<M> open() {
    return List.copyOf(open);
  }

  /** Returns the names of the moves that keep the win. */
  public Set<String> good() {
    return Set.copyOf(good);
  }

  /** Returns the names of the moves that lose. */
  public Set<String> bad() {
    return Set.copyOf(bad);
  }

  /** Returns advice that marks the moves settled so far. */
  public Advice advice(Advice.Verdict verdict, String text, @Nullable String hint) {
    return new Advice(verdict, text, hint, good(), bad());
  }
}
