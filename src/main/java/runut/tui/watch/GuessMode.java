package runut.tui.watch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import runut.command.Report;
import runut.command.Study;
import runut.game.Action;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Options;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Scene;
import runut.game.Style;
import runut.game.Text;
import runut.game.View;
import runut.game.teaching.Lesson;
import runut.game.teaching.Variations;
import runut.search.Job;
import runut.search.Moment;
import runut.search.Task;
import runut.search.tree.PathStep;
import runut.tui.modes.Lessons;
import runut.tui.panels.CodePanel;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/**
 * Guessing each step of a search. The real solver is paused one decision ahead of the screen, and
 * the student's move on the board, or "back", is compared with that decision.
 */
public final class GuessMode<P> extends SearchMode<P> implements Mode.Stoppable, View.Controls {
  private static final String BACK = "back";

  private final Study<P> study;
  private final @Nullable Lesson lesson;
  private final View<P> view;
  private final Job<Found<P>> job;
  private final List<Lesson.Remark> remarks = new ArrayList<>();

  /** The guesses that were made before the solver had reached its next decision. */
  private final Queue<String> guesses = new ArrayDeque<>();

  private History<P> reached;
  private String guidance;
  private Line verdict = Line.NONE;
  private int right;
  private int asked;
  private boolean hasBegun;
  private boolean isOver;

  /** Starts guessing, with the guidance of a lesson if one is given. */
  public GuessMode(ModeHost host, Study<P> study, @Nullable Lesson lesson) {
    super(
        host,
        "Guess the next step",
        study.history(),
        new SearchDisplay(host, new SearchSubject(study, false)));
    study.requireTree("guessing");
    Task<Answer> task = study.solve();
    this.study = study;
    this.lesson = lesson;
    reached = start;
    view = reached.game().newView();
    host.settings().restore(view);
    view.chooseForEverySide();
    view.reset(reached.position());

    display.turnTo(SearchDisplay.Page.CODE);
    if (lesson == null) {
      Variations<P> variations = start.game().solvers().variations();
      guidance =
          "Make the move that "
              + study.algorithm()
              + " will try next, or press u if it will go back. "
              + variations.changes(start.position(), study.algorithm(), study.options());
    } else {
      guidance = lesson.introduction();
      remarks.addAll(lesson.remarks());
    }
    host.backToPlay();
    job = Job.watchUntil(replaying(task), study.limits(), GuessMode::isDecision, host.wake());
  }

  private static boolean isDecision(PathStep step) {
    return step.kind() == PathStep.Kind.FORWARD || step.kind() == PathStep.Kind.BACK;
  }

  @Override
  public long tick(long now) {
    // The solver may pause at any instant, so this is read once.
    boolean hasDecided = job.isPaused();
    if (hasDecided && !hasBegun) {
      begin(job.moment());
    }
    if (!isOver && job.outcome().isPresent()) {
      isOver = true;
      Moment last = job.moments().stream().reduce((first, second) -> second).orElse(Moment.START);
      if (last.step() != null && last.step().kind() == PathStep.Kind.SOLUTION) {
        display.show(last, SearchDisplay.Pace.ENDED, now);
      }
      Optional.ofNullable(lesson).ifPresent(host.settings()::finish);
      guidance =
          lesson != null
              ? lesson.conclusion()
              : asked == 0 ? "The search ended without a step to guess." : "The search is over.";
    } else if (!isOver && hasDecided && !guesses.isEmpty()) {
      reveal(guesses.remove(), now);
      job.runUntil(GuessMode::isDecision);
    }
    return IDLE;
  }

  /** Sets the board to the position from which the solver has made its first decision. */
  private void begin(Moment first) {
    hasBegun = true;
    if (lineOf(first).isEmpty()) {
      leave();
      throw new BadInput("a search cannot be guessed while a player's choice is unseen");
    }
    if (first.narration() != null && !first.narration().tree().movesBeforeRoot().isEmpty()) {
      showAfter(first.narration().tree().movesBeforeRoot());
    }
  }

  private static List<String> lineOf(Moment moment) {
    return moment.frame().snapshot() instanceof Scene scene ? scene.line() : List.of();
  }

  private void showAfter(List<String> line) {
    reached = start.playAll(line);
    view.reset(reached.position());
  }

  /** Shows the solver's next decision, and scores {@code guess} unless it is empty. */
  private void reveal(String guess, long now) {
    List<Moment> trail = job.moments();
    Moment decision = trail.get(trail.size() - 1);
    PathStep step = requireNonNull(decision.step());
    Moment shown = decision;
    remarkOn(step);
    for (int at = trail.size() - 2; at >= 0; at--) {
      PathStep earlier = trail.get(at).step();
      if (earlier == null || isDecision(earlier)) {
        break;
      }
      remarkOn(earlier);
      // Prefer the prune step, which explains why the search went back and what that saved.
      shown = earlier.kind() == PathStep.Kind.PRUNE ? trail.get(at) : shown;
    }
    display.show(shown, SearchDisplay.Pace.PAUSED, now);
    showAfter(lineOf(decision));

    boolean wentBack = step.kind() == PathStep.Kind.BACK;
    String truth = wentBack ? "went back from " + step.move() : "tried " + step.move();
    boolean isRight = guess.equals(wentBack ? BACK : step.move());
    asked += guess.isEmpty() ? 0 : 1;
    right += isRight ? 1 : 0;
    verdict =
        guess.isEmpty()
            ? new Line("It " + truth, Style.STRONG)
            : new Line(
                (isRight ? "Right: it " : "No: it ") + truth,
                (isRight ? Style.GOOD : Style.BAD).inverse());
  }

  private void remarkOn(PathStep step) {
    remarks.stream()
        .filter(remark -> remark.when().test(step))
        .findFirst()
        .ifPresent(
            remark -> {
              remarks.remove(remark);
              guidance = remark.text();
            });
  }

  @Override
  public void play(String move) {
    guess(reached.game().rules().play(reached.position(), move).move());
  }

  /** Takes a typed move as the guess. */
  public void playTyped(String text) {
    List<String> moves = reached.game().rules().split(text);
    if (moves.size() != 1) {
      throw new BadInput("guess one move at a time");
    }
    play(moves.get(0));
  }

  private void guess(String guess) {
    if (isOver) {
      throw new BadInput("the search is over");
    }
    guesses.add(guess);
    tick(System.nanoTime());
  }

  @Override
  public void say(String message) {
    host.say(message);
  }

  @Override
  public void open(String title, Picture page) {
    host.open(title, page);
  }

  @Override
  public String note() {
    return asked == 0 ? "" : right + " of " + asked + " right";
  }

  @Override
  public Picture picture() {
    return isOver
        ? view.still(reached.position(), null)
        : view.picture(reached.position(), Advice.NONE, this);
  }

  @Override
  public Line caption() {
    return verdict;
  }

  /** Returns the tree without its untried moves, which would give the answer away. */
  @Override
  Panel treePanel() {
    return display.outline(display.tree().orElseThrow().path(), false, false);
  }

  @Override
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    panels.add(Panel.text(lesson == null ? "Your guess" : lesson.title(), guidance, Style.STRONG));
    if (!display.hasRoomForAll()) {
      panels.addAll(view.panelsToMove(reached.position()));
    }
    if (display.tree().isPresent()) {
      panels.addAll(super.panels());
    } else {
      Moment.Narration ahead = job.moment().narration();
      if (ahead != null) {
        panels.add(CodePanel.of(ahead.code(), -1, Style.PLAIN));
      }
    }
    return panels;
  }

  @Override
  public List<Panel> innerPanels() {
    if (!display.hasRoomForAll()) {
      return List.of();
    }
    List<Panel> panels = new ArrayList<>(super.innerPanels());
    if (panels.isEmpty()) {
      // The tree's column is there from the start, or the board would shrink at the first guess.
      panels.add(
          new Panel(
              "Tree",
              "",
              1,
              width -> Integer.MAX_VALUE,
              canvas -> canvas.paragraph(0, "The tree grows here as you guess.", Style.MUTED)));
    }
    panels.addAll(view.panelsToMove(reached.position()));
    return panels;
  }

  @Override
  public int promptRows() {
    return SearchDisplay.SENTENCE_ROWS;
  }

  @Override
  public String prompt() {
    if (isOver) {
      return (asked == 0
              ? ""
              : "You guessed " + right + " of " + Text.count(asked, "step") + " right. ")
          + Report.sentence(job.await().map(Found::answer));
    }
    return display.sentence().orElseGet(() -> view.prompt(reached.position()));
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    if (isOver) {
      actions.add(
          lesson == null
              ? Action.of("Enter", "result", "Show what the search found", this::showResult)
              : Lessons.next(host, lesson));
      actions.add(
          Action.of(
              "C", "compare", "Race the algorithms from where the search began", this::compare));
      actions.add(
          Action.of("T", "tree", "Walk the tree of the search", this::walkTree)
              .refusedIf(job.moment().narration() == null, SearchDisplay.NO_TREE));
    } else {
      actions.add(
          Action.of(
              "u Backspace",
              "it goes back",
              "Guess that the search takes its last move back",
              () -> guess(BACK)));
      actions.add(Action.of("i", "show me", "Show the next step without a guess", () -> guess("")));
      actions.add(
          Action.arrows(
              "", "Move the cursor", direction -> view.moveCursor(reached.position(), direction)));
      view.actions(reached.position(), this).stream()
          .filter(action -> action.refusal() == null || !action.keys().contains("Esc"))
          .forEach(actions::add);
    }
    actions.add(display.turnPage());
    actions.add(Action.of("Esc", "leave", "Go back to your game as it was", this::leave));
    return actions;
  }

  /** Races the algorithms or, if the search has an order of its own, its orders. */
  private void compare() {
    Options race =
        study.options().has("order")
            ? study.options().with("vary", "order")
            : study.options().without("algo", "without");
    host.enter(new RaceMode<>(host, new Study<>(start, race, study.limits())));
  }

  private void walkTree() {
    display.show(job.moment(), SearchDisplay.Pace.ENDED, System.nanoTime());
    walk();
  }

  private void showResult() {
    display.show(job.moment(), SearchDisplay.Pace.ENDED, System.nanoTime());
    TrailMode<P> search = new TrailMode<>(host, start, display, job);
    List<Action> more = List.of(treeKey(this::walk));
    host.replace(this, new ResultMode<>(host, start, job.await(), Optional.of(search), more));
  }

  @Override
  public void close() {
    job.stop();
  }

  @Override
  public Exhibit exhibit() {
    List<Panel> panels = display.tree().isPresent() ? panels().subList(0, 1) : panels();
    return exhibitOf(reached, display.sentence().orElse(""), panels);
  }
}
