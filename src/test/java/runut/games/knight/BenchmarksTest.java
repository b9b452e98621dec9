package runut.games.knight;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import runut.command.Parser;
import runut.command.Request;
import runut.command.Study;
import runut.command.Workspace;
import runut.game.Text;
import runut.search.Outcome;
import runut.search.Task;
import runut.store.Shelf;
import runut.testing.Runs;

/** A change in these counts is a change in what a solver does. */
class BenchmarksTest {
  @Test
  @Tag("slow")
  void theNodeCountsAreFixed() {
    List<Long> nodes = new ArrayList<>();
    for (String job : Knight.game().solvers().benchmarks()) {
      if (job.startsWith("solve")) {
        nodes.add(nodesOf(job));
      }
    }
    assertThat(nodes).containsExactly(19_259_757L, 11_205_598L, 27_712L, 45_358L);
  }

  private static long nodesOf(String job) {
    Request request = new Parser(List.of(Knight.game()), null).parse(Text.words(job));
    Shelf shelf =
        new Shelf(List.of(Knight.game()), Path.of("target/no-saves"), Path.of("saves/examples"));
    Study<?> study = new Workspace(shelf, Runs.limits(), null).study(request, null);
    Task<?> task =
        study.wantsList()
            ? monitor -> Outcome.solved(study.listing().run(monitor, tour -> {}))
            : study.solve();
    return Runs.finish(task, Runs.limits()).frame().stats().nodes();
  }
}
