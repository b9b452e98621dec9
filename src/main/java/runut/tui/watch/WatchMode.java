package runut.tui.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import runut.command.PictureFile;
import runut.command.Study;
import runut.game.Action;
import runut.game.Answer;
import runut.game.Solvers;
import runut.game.Text;
import runut.program.Fault;
import runut.search.Job;
import runut.search.Outcome;
import runut.search.Step;
import runut.search.Task;
import runut.search.tree.Branch;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.Speed;

/** Watching a search: the real one, step by step, at the watcher's pace. */
public final class WatchMode<P> extends SearchMode<P> implements Mode.Stoppable {
  private final Study<P> study;
  private final boolean counting;
  private final Job<Found<P>> job;
  private final SearchControl control;
  private boolean stopping;

  private WatchMode(ModeHost host, Study<P> study, boolean counting, Speed speed) {
    super(
        host,
        "Searching",
        study.history(),
        new SearchDisplay(host, new SearchSubject(study, counting)));
    this.study = study;
    this.counting = counting;
    Task<Answer> task = counting ? study.count() : study.solve(display.transcript());
    host.backToPlay();
    job = Job.watch(replaying(task), study.limits(), speed.rate(), host.wake());
    control = new SearchControl(job, speed);
  }

  /**
   * Starts a solver. If the player named an algorithm, it runs slowly enough to be watched;
   * otherwise it runs flat out.
   */
  public static <P> void solve(ModeHost host, Study<P> study) {
    boolean isWatched =
        study.options().has("algo")
            && !study.options().has("trace")
            && !study.options().has("picture");
    host.enter(
        new WatchMode<>(host, study, false, isWatched ? host.settings().speed() : Speed.FLAT_OUT));
  }

  /** Starts a solver slowly enough to be watched. Leaving it returns to {@code under}. */
  static <P> void over(Mode under, ModeHost host, Study<P> study) {
    WatchMode<P> watch = new WatchMode<>(host, study, false, host.settings().speed());
    host.push(under);
    host.push(watch);
  }

  public static <P> void count(ModeHost host, Study<P> study) {
    host.enter(new WatchMode<>(host, study, true, Speed.FLAT_OUT));
  }

  @Override
  public long tick(long now) {
    Optional<Outcome<Found<P>>> outcome = job.outcome();
    if (outcome.isPresent()) {
      display.show(job.moment(), SearchDisplay.Pace.ENDED, now);
      finish(outcome.get());
      return IDLE;
    }
    return control.showIn(display, now) ? IDLE : LIVE;
  }

  private void finish(Outcome<Found<P>> ended) {
    Outcome<Found<P>> outcome =
        ended
            .found()
            .filter(found -> stopping && found.answer().isProvisional())
            .map(best -> Outcome.stopped("you asked it to", best))
            .orElse(ended);
    host.find(UntilMode.class).ifPresent(Mode::leave);
    // Someone who stops a slowed search was only watching, so its best answer is not shown.
    if (stopping
        && outcome instanceof Outcome.Stopped
        && (outcome.found().isEmpty() || !control.speed().isFlatOut())) {
      leave();
      host.say("Stopped after " + nodes() + ". Your game is as it was.");
      return;
    }
    Outcome<Answer> answer = outcome.map(Found::answer);
    List<Branch> missed = Fault.in(answer).map(Fault::nodes).orElse(List.of());
    Action again =
        Action.of(
            "r",
            "run again",
            "Start the program or the replay afresh",
            () -> startAgain(study, control.speed()));
    Action tree =
        treeKey(
            missed.isEmpty()
                ? this::walk
                : () -> walk().showMistake(missed, ResultMode.verdictOf(answer), again));
    List<Action> more = new ArrayList<>(counting ? List.of() : List.of(tree, nextSolver()));
    if (study.chosenUserSolver().isPresent()) {
      more.add(0, again);
    }
    if (Fault.in(answer).isPresent()) {
      display.turnTo(SearchDisplay.Page.COUNTERS);
    }
    TrailMode<P> search = new TrailMode<>(host, start, display, job);
    host.replace(this, new ResultMode<>(host, start, outcome, Optional.of(search), more));
    if (!missed.isEmpty() && tree.refusal() == null) {
      tree.effect().accept("T");
    }
    if (!control.goal().isEmpty() && !stopping) {
      host.say("The search ended before it came to " + control.goal() + ".");
    } else {
      study
          .options()
          .text("trace")
          .filter(file -> !outcome.reason().contains(file))
          .ifPresent(file -> host.say("The trace is in " + file + "."));
    }
    PictureFile.of(study.options())
        .ifPresent(
            file ->
                host.inBackground(
                    "Drawing the picture", () -> file.write(start, answer), host::say));
  }

  private String nodes() {
    return Text.count(display.moment().frame().stats().nodes(), "node");
  }

  @Override
  public String title() {
    // The name of the phase would leave no room for the number of steps back.
    return control.stepsBack() > 0 ? super.title() : display.title();
  }

  @Override
  public String note() {
    if (display.isPaused()) {
      return control.stepsBack() > 0 ? Text.count(control.stepsBack(), "step") + " back" : "paused";
    }
    return display.sentence().isPresent() ? control.speed().rate() + "/s" : "";
  }

  @Override
  public String prompt() {
    return display.sentence().orElseGet(this::state);
  }

  private String state() {
    if (display.isPaused()) {
      return "Paused.";
    }
    if (!control.goal().isEmpty()) {
      return "Running until " + control.goal() + ": " + nodes() + ". p pauses.";
    }
    boolean hasSteps = display.moment().frame().step() != Step.WORK;
    return control.speed().isFlatOut() || !hasSteps
        ? "Flat out: " + nodes() + "." + (hasSteps ? " - slows it down." : "")
        : control.speed().text() + ": + is faster, f flat out, s the next solver.";
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    List<String> line = display.line();
    if (job.isPaused() && display.showsTree()) {
      actions.add(Action.arrows("walk", "Walk the tree", direction -> walk().move(direction)));
    }
    PathStep step = display.moment().step();
    boolean isHit =
        step != null && step.reason() != null && step.reason().kind() == Reason.Kind.MEMO_HIT;
    actions.add(
        firstVisitKey(() -> walk().goToOrigin())
            .refusedIf(
                !job.isPaused() || !isHit || display.tree().isEmpty(),
                "this works when paused at a memo hit; u m runs to one"));
    actions.addAll(controls());
    actions.add(
        Action.of(
            "Esc",
            "stop",
            "Stop, and leave your game as it was; flat out, first show the best so far",
            this::stop));
    actions.add(
        takeOver(() -> replay(line))
            .refusedIf(line.isEmpty(), "the search shows no position of its own to take over"));
    actions.add(nextSolver());
    actions.add(host.sessions().nextTab(""));
    return actions;
  }

  /** Returns the keys that drive the search, which also work while its tree is being walked. */
  List<Action> controls() {
    boolean paused = job.isPaused();
    Speed speed = control.speed();
    return List.of(
        Action.of(
            "p Space", paused ? "go on" : "pause", "Pause, or go on", () -> control.pause(!paused)),
        Action.of(". Right l", paused ? "step" : "", "Make one step", control::step),
        Action.of(
            ", Left h",
            paused && !display.showsTree() ? "back" : "",
            "Step back through the last few thousand steps",
            control::stepBack),
        display.turnPage(),
        Action.of(
                "u",
                "until",
                "Run until a backtrack, a prune, a memo hit or another event",
                this::askUntil)
            .refusedIf(
                display.moment().step() == null && display.hasBegun(), SearchDisplay.NO_TREE),
        Action.byKey(
            "+ = Up k - _ Down j",
            "+/-",
            paused ? "" : "speed",
            "Go faster or slower",
            key ->
                setSpeed(
                    List.of("+", "=", "Up", "k").contains(key) ? speed.faster() : speed.slower())),
        Action.of(
                "f",
                paused ? "" : "flat out",
                "Go as fast as the machine can",
                () -> setSpeed(Speed.FLAT_OUT))
            .refusedIf(speed.isFlatOut() && !paused, "it is running flat out"));
  }

  private void askUntil() {
    if (!job.isPaused()) {
      control.pause(true);
    }
    host.push(new UntilMode(host, this));
  }

  /** Runs the search flat out, and pauses it at a breakpoint. */
  public void runUntil(Breakpoint breakpoint, String number) {
    control.runUntil(breakpoint, number);
    if (breakpoint == Breakpoint.MEMO && !display.showsTree()) {
      display.turnTo(SearchDisplay.Page.MEMO);
    }
  }

  private Action nextSolver() {
    return Action.of("s", "next solver", "Start again with the next algorithm", this::nextAlgorithm)
        .refusedIf(counting, "a count has only one algorithm");
  }

  public void setSpeed(Speed wanted) {
    control.setSpeed(wanted);
  }

  private void nextAlgorithm() {
    List<String> names = study.algorithms().stream().map(Solvers.Algorithm::name).toList();
    Study<P> next =
        study.withAlgorithm(names.get((names.indexOf(study.algorithm()) + 1) % names.size()));
    startAgain(next, job.outcome().isPresent() ? host.settings().speed() : control.speed());
  }

  private void startAgain(Study<P> next, Speed speed) {
    WatchMode<P> watch = new WatchMode<>(host, next, false, speed);
    watch.display.turnTo(display.chosenPage());
    host.enter(watch);
  }

  @Override
  public void stop() {
    stopping = true;
    job.stop();
  }

  @Override
  public void close() {
    job.stop();
  }
}
