package runut.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;
import runut.game.Canvas;
import runut.game.History;
import runut.game.Scene;
import runut.game.Text;
import runut.game.analysis.MemoPanel;
import runut.search.Job;
import runut.search.Moment;
import runut.search.Task;
import runut.search.tree.Branch;
import runut.search.tree.Narrator;
import runut.search.tree.PathStep;
import runut.search.tree.SearchTree;

/** Steps through a watched search, and checks what its narrator and its tree say against it. */
public final class Narrations {
  /** The foot of an 80x24 screen has two rows for the sentence. */
  private static final int SENTENCE_ROWS = 2;

  private Narrations() {}

  /** Returns the first steps of a search, at most {@code limit} of them. */
  public static List<Moment> steps(Task<?> task, int limit) {
    Semaphore changes = new Semaphore(0);
    Job<?> job = Job.watchUntil(task, Runs.limits(), step -> true, changes::release);
    List<Moment> moments = new ArrayList<>();
    changes.acquireUninterruptibly();
    while (job.outcome().isEmpty() && moments.size() < limit) {
      moments.add(job.moment());
      job.runUntil(step -> true);
      changes.acquireUninterruptibly();
    }
    job.stop();
    job.await();
    assertThat(job.fault()).isEmpty();
    return moments;
  }

  /** Checks consecutive steps from the start of a search, and returns how many were narrated. */
  public static int check(History<?> start, List<Moment> moments) {
    Deque<Long> entered = new ArrayDeque<>();
    List<String> waiting = List.of();
    int narrated = 0;
    for (Moment moment : moments) {
      PathStep step = moment.step();
      if (step.kind() == PathStep.Kind.FORWARD) {
        entered.push(step.nodes());
      }
      if (moment.narration() == null) {
        continue;
      }
      narrated++;
      SearchTree tree = moment.narration().tree();
      checkWords(moment.narration());
      List<String> line = ((Scene) moment.frame().snapshot()).line();
      assertThat(tree.path().stream().skip(1).map(Branch::name))
          .containsExactlyElementsOf(
              line.subList(line.size() - tree.path().size() + 1, line.size()));
      assertThat(tree.path().get(0).unrecordedNodes()).isZero();
      if (step.kind() == PathStep.Kind.BACK) {
        assertThat(tree.dropped().name()).isEqualTo(step.move());
        assertThat(tree.dropped().size()).isEqualTo(step.nodes() - entered.pop() + 1);
      }
      boolean isTrial = step.kind() == PathStep.Kind.FORWARD || step.kind() == PathStep.Kind.REJECT;
      if (isTrial && !waiting.isEmpty() && start.game().opponent().isEmpty() && !restarts(moment)) {
        assertThat(step.move()).as("the move that was shown as next").isEqualTo(waiting.get(0));
      }
      waiting = tree.movesThatAre(Branch.Fate.WAITING);
    }
    return narrated;
  }

  /** Brute force lays each combination out from the start, and so repeats moves. */
  private static boolean restarts(Moment moment) {
    return moment.frame().stats().counter("combinations") > 0;
  }

  private static void checkWords(Moment.Narration narration) {
    assertThat(narration.code())
        .as("the pseudocode, whose lines must fit in Narrator.CODE_WIDTH")
        .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(Narrator.CODE_WIDTH));
    assertThat(narration.explanation().line())
        .as("the line of the pseudocode that made the step")
        .isBetween(0, narration.code().size() - 1);
    String sentence = narration.explanation().sentence();
    assertThat(sentence).endsWith(".");
    assertThat(Text.wrap(sentence, 78))
        .as("the rows of a sentence at 80x24")
        .hasSizeLessThanOrEqualTo(SENTENCE_ROWS);
    if (narration.memo() instanceof MemoPanel memo) {
      Canvas canvas = new Canvas(28, 12);
      memo.panel().painter().accept(canvas);
      assertThat(String.join("", canvas.lines())).isNotBlank();
    }
  }
}
