package runut.tui.watch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import runut.command.Comparison;
import runut.command.NodeChart;
import runut.command.PictureFile;
import runut.command.Study;
import runut.game.Action;
import runut.game.Answer;
import runut.game.Options;
import runut.game.Picture;
import runut.game.Solvers;
import runut.game.Text;
import runut.game.teaching.Variations;
import runut.program.Fault;
import runut.search.Job;
import runut.search.Limits;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/** The algorithms racing on one position, and then how they did. */
public final class RaceMode<P> extends StudyMode<P> implements Mode.Stoppable {
  /** A longer answer is not replayed to show its last board, as that would hold up the screen. */
  private static final int LONGEST_PLAYED = 2_500;

  private final Study<P> study;
  private final List<Solvers.Entrant> entrants;
  private final List<Job<Answer>> jobs;
  private final Map<Integer, Optional<Picture>> lastBoards = new HashMap<>();
  private final Optional<PictureFile> pictureFile;
  private final List<Comparison.Result> results = new ArrayList<>();
  private int chosen;

  public RaceMode(ModeHost host, Study<P> study) {
    super(host, "Comparison", study.history());
    this.study = study;
    entrants = study.entrants();
    pictureFile = PictureFile.of(study.options());
    Limits limits = study.entrantLimits();
    Limits each = limits.withMemory(limits.memory() / entrants.size());
    host.backToPlay();
    jobs = entrants.stream().map(entrant -> Job.start(entrant.task(), each, host.wake())).toList();
  }

  private boolean isOver() {
    return !results.isEmpty();
  }

  @Override
  public long tick(long now) {
    if (!isOver() && jobs.stream().allMatch(job -> job.outcome().isPresent())) {
      for (int at = 0; at < jobs.size(); at++) {
        Job<Answer> job = jobs.get(at);
        results.add(
            new Comparison.Result(entrants.get(at).name(), job.await(), job.frame().stats()));
      }
      pictureFile.ifPresent(
          file ->
              host.inBackground("Drawing the chart", () -> file.write(start, results), host::say));
    }
    return isOver() ? IDLE : LIVE;
  }

  /** Returns the board on which a job's answer ends, if the answer has moves. */
  private Optional<Picture> lastBoard(Job<Answer> job) {
    return job.await()
        .found()
        .map(Answer::line)
        .filter(line -> !line.isEmpty() && line.size() <= LONGEST_PLAYED)
        .map(line -> Exhibit.stillOf(start.playAll(line)).apply(host.current().viewFor(start)));
  }

  @Override
  public Picture picture() {
    return pictureWith(this::board);
  }

  private Picture pictureWith(IntFunction<Optional<Picture>> boards) {
    List<NodeChart.Bar> bars = new ArrayList<>();
    for (int at = 0; at < jobs.size(); at++) {
      String status = jobs.get(at).outcome().map(Fault::statusOf).orElse("running");
      bars.add(new NodeChart.Bar(entrants.get(at).name(), status, jobs.get(at).frame().stats()));
    }
    return new RacePicture(new NodeChart(bars), chosen, Comparison.findings(results), boards);
  }

  /** A job that still runs has no board, because snapshots would add to the time being compared. */
  private Optional<Picture> board(int at) {
    Job<Answer> job = jobs.get(at);
    return job.outcome().isEmpty()
        ? Optional.empty()
        : lastBoards.computeIfAbsent(at, key -> lastBoard(job));
  }

  @Override
  public String prompt() {
    if (isOver()) {
      Comparison.Result result = results.get(chosen);
      return "%s: %s, in %s. Enter watches it."
          .formatted(
              result.name(),
              Text.count(result.stats().backtracks(), "backtrack"),
              Text.duration(result.stats().nanos()));
    }
    return "The race ends after "
        + Text.duration((long) (study.entrantLimits().seconds() * 1e9))
        + " at most.";
  }

  @Override
  public List<Action> actions() {
    Study<P> row = study.withVariant(entrants.get(chosen).options().with(Study.RACED, "true"));
    Variations<P> variations = start.game().solvers().variations();
    return List.of(
        upDown("", "Choose an algorithm", by -> chosen = Math.floorMod(chosen + by, jobs.size())),
        Action.of(
            "Enter", "watch", "Watch the chosen search", () -> WatchMode.over(this, host, row)),
        vary("o", "order", row, variations.ordered()),
        vary("t", "techniques", row, variations.withTechniques()),
        Action.of(
            "Esc",
            isOver() ? "close" : "stop",
            "Stop the race, or go back to your game",
            isOver() ? this::leave : this::stop));
  }

  private Action vary(String key, String what, Study<P> row, List<String> able) {
    Options varied =
        entrants
            .get(chosen)
            .options()
            .without(key.equals("o") ? "order" : "without")
            .with("vary", what);
    String algorithm = varied.text("algo").orElseThrow();
    return Action.of(
            key,
            "vary " + what,
            "Race the chosen algorithm against itself, varying its " + what,
            () -> host.enter(new RaceMode<>(host, row.withVariant(varied))))
        .refusedIf(able.isEmpty(), "this game's algorithms have no " + what + " to vary")
        .refusedIf(!able.contains(algorithm), "choose " + Text.list(able, "or") + " for that");
  }

  @Override
  public void stop() {
    jobs.forEach(Job::stop);
  }

  @Override
  public void close() {
    stop();
  }

  /** Without its boards, the picture is immutable, so any screen can paint it. */
  @Override
  public Exhibit exhibit() {
    Picture chart = pictureWith(at -> Optional.empty());
    return new Exhibit.Work<>(this, start, view -> chart, () -> start, List.of());
  }
}
