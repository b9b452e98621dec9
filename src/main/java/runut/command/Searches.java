package runut.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.Solvers;
import runut.game.Text;
import runut.program.Fault;
import runut.search.Halt;
import runut.search.Outcome;
import runut.search.Stats;
import runut.search.Task;

/** The shell's verbs that search: solve, count and compare. Each returns its exit status. */
final class Searches {
  private final Output out;
  private final ShellJobRunner runner;
  private final boolean json;

  Searches(Output out, ShellJobRunner runner, boolean json) {
    this.out = out;
    this.runner = runner;
    this.json = json;
  }

  int solve(Study<?> study) {
    if (study.wantsList()) {
      return list(study);
    }
    Optional<PictureFile> picture = PictureFile.of(study.options());
    ShellJobRunner.Run run = runner.run(study.solve(runner.newTranscript()), study.limits());
    int status = print(run);
    // The answer goes out first, so that it is not lost if the picture cannot be written.
    out.flush();
    picture.ifPresent(file -> file.write(study.history(), run.outcome()));
    return status;
  }

  int count(Study<?> study) {
    return print(runner.run(study.count(), study.limits()));
  }

  private int print(ShellJobRunner.Run run) {
    if (json) {
      out.json(Output.fields(run.outcome(), run.stats()));
    } else {
      out.lines(Report.lines(run.outcome()));
      out.line("");
      out.lines(Report.figures(run.stats()));
    }
    return statusOf(run.outcome());
  }

  private static int statusOf(Outcome<Answer> outcome) {
    if (Fault.in(outcome).isPresent()) {
      return Shell.WRONG;
    }
    return outcome instanceof Outcome.Solved
        ? Shell.ANSWERED
        : outcome instanceof Outcome.Impossible ? Shell.IMPOSSIBLE : Shell.STOPPED;
  }

  private int list(Study<?> study) {
    Task<Answer> task = listing(study, (solution, number) -> printListed(solution.get(), number));
    ShellJobRunner.Run run = runner.run(task, study.limits(), true, this::progressOfList);
    if (out.pipeIsClosed()) {
      return Shell.ANSWERED;
    }
    return json && run.outcome() instanceof Outcome.Solved ? Shell.ANSWERED : print(run);
  }

  private synchronized void printListed(Answer answer, long number) {
    if (json) {
      out.json(Output.fields(Outcome.solved(answer), null));
    } else {
      out.line("Solution " + Text.count(number) + ". " + answer.headline());
      out.lines(Report.body(answer));
      out.line("");
    }
  }

  /** Also flushes the output, so that solutions that come slowly do not wait in the buffer. */
  private synchronized String progressOfList(Stats stats) {
    try {
      out.flush();
    } catch (Halt closed) {
      // The search meets the same failure when it next fills the buffer.
    }
    return Report.progress(stats);
  }

  /**
   * Returns a task that passes each solution and its number to {@code sink}, up to the study's
   * limit, and answers with the number of solutions.
   */
  static <P> Task<Answer> listing(Study<P> study, ObjLongConsumer<Supplier<Answer>> sink) {
    Solvers.Listing listing = study.listing();
    long limit = study.limit();
    return monitor -> {
      long[] found = {0};
      try {
        String whyNone =
            listing.run(
                monitor,
                solution -> {
                  sink.accept(solution, found[0] + 1);
                  if (++found[0] == limit) {
                    throw new Halt(Halt.Why.ASKED, "the list is long enough");
                  }
                });
        return found[0] == 0
            ? study.solvers().emptyListing(study.history().position(), whyNone, monitor)
            : Outcome.solved(Answer.of(Text.count(found[0], "solution") + " in all."));
      } catch (Halt halt) {
        Answer listed = Answer.of(Text.count(found[0], "solution") + " listed.");
        return found[0] == limit ? Outcome.solved(listed) : Outcome.stopped(halt.reason(), listed);
      }
    };
  }

  int compare(Study<?> study) {
    Optional<PictureFile> picture = PictureFile.of(study.options());
    List<Comparison.Result> results = new ArrayList<>();
    for (Solvers.Entrant entrant : study.entrants(runner.newTranscript())) {
      if (runner.wasInterrupted()) {
        break;
      }
      ShellJobRunner.Run run = runner.run(entrant.task(), study.entrantLimits());
      results.add(new Comparison.Result(entrant.name(), run.outcome(), run.stats()));
    }
    // The best outcome stands for all, unless a program has made a mistake.
    Outcome<Answer> overall =
        results.stream()
            .map(Comparison.Result::outcome)
            .min(
                Comparator.comparing((Outcome<Answer> each) -> Fault.in(each).isEmpty())
                    .thenComparingInt(Searches::statusOf))
            .orElseThrow();
    if (json) {
      Map<String, Object> fields = new LinkedHashMap<>(Output.fields(overall, null));
      fields.keySet().retainAll(Set.of("status", "reason", "fault"));
      fields.put("results", results.stream().map(Searches::fieldsOf).toList());
      out.json(fields);
    } else {
      out.lines(Comparison.lines(results, 79));
    }
    out.flush();
    picture.ifPresent(file -> file.write(study.history(), results));
    return statusOf(overall);
  }

  private static Map<String, Object> fieldsOf(Comparison.Result result) {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("algorithm", result.name()));
    fields.putAll(Output.fields(result.outcome(), result.stats()));
    return fields;
  }
}
