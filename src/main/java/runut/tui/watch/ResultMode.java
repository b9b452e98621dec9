package runut.tui.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import runut.command.Report;
import runut.game.Action;
import runut.game.Answer;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Style;
import runut.game.Text;
import runut.game.View;
import runut.program.Fault;
import runut.search.Outcome;
import runut.tui.panels.MoveList;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.Speed;

/**
 * What a search found. A line of moves can be stepped through, played back, or applied to the game.
 */
public final class ResultMode<P> extends StudyMode<P> implements Mode.Numbered {
  private static final long SECOND = 1_000_000_000;

  private final View<P> view;
  private final Outcome<Answer> outcome;
  private final Optional<Found<P>> found;
  private final List<History.Entry<P>> line;
  private final Optional<TrailMode<P>> search;
  private final List<Panel> figures;
  private final List<Action> more;
  private int shown;
  private boolean playing;
  private Speed speed;
  private long playedFrom;
  private int playedFromMove;

  ResultMode(
      ModeHost host,
      History<P> start,
      Outcome<Found<P>> outcome,
      Optional<TrailMode<P>> search,
      List<Action> more) {
    super(host, "Result", start);
    this.more = more;
    this.search = search;
    this.outcome = outcome.map(Found::answer);
    String status = Fault.statusOf(this.outcome);
    figures = search.map(ended -> ended.summary(status)).orElse(List.of());
    view = host.current().viewFor(start);
    found = outcome.found();
    line = found.map(Found::line).orElse(List.of());
    shown = line.size();
    speed = new Speed(Math.max(2, line.size() / 20));
  }

  @Override
  public String title() {
    if (Fault.in(outcome).isPresent()) {
      return "Where it went wrong";
    }
    return line.isEmpty()
        ? super.title()
        : outcome instanceof Outcome.Solved ? "Solution" : "Best so far";
  }

  @Override
  public Picture picture() {
    return pictureAfter(shown, view);
  }

  private History<P> gameAfter(int moves) {
    return replay(Answer.lazily(moves, at -> line.get(at).move()));
  }

  private Picture pictureAfter(int moves, View<P> drawer) {
    if (line.isEmpty()) {
      return outcome
          .found()
          .or(outcome::evidence)
          .map(Answer::picture)
          .map(drawer::adapt)
          .orElseGet(() -> drawer.still(start.position(), null));
    }
    return moves == 0
        ? drawer.still(start.position(), null)
        : drawer.still(line.get(moves - 1).after(), line.get(moves - 1).move());
  }

  @Override
  public Line caption() {
    return line.isEmpty()
        ? Line.NONE
        : new Line(
            "Move "
                + Text.count(start.moveNumber() + shown)
                + " of "
                + Text.count(start.moveNumber() + line.size()),
            Style.PLAIN);
  }

  @Override
  public List<Panel> panels() {
    P position = shown == 0 ? start.position() : line.get(shown - 1).after();
    SearchDisplay display = search.map(ended -> ended.display).orElse(null);
    if (display != null && display.hidesCounters()) {
      List<Panel> panels = new ArrayList<>(display.pagePanels(display::treePanel));
      panels.add(0, verdictOf(outcome));
      return panels;
    }
    return panelsWith(
        display != null && display.showsAll() ? display.codeAndMemo() : List.of(),
        view.stillPanels(position));
  }

  @Override
  public List<Panel> innerPanels() {
    return search.map(TrailMode::innerPanels).orElse(List.of());
  }

  /** Returns the panel that says how a search ended. */
  static Panel verdictOf(Outcome<Answer> outcome) {
    boolean isWrong = Fault.in(outcome).isPresent();
    Style style =
        outcome instanceof Outcome.Solved
            ? Style.GOOD
            : isWrong || outcome instanceof Outcome.Impossible ? Style.BAD : Style.WARNING;
    return Panel.text(isWrong ? "Verdict" : "Answer", Report.sentence(outcome), style);
  }

  private List<Panel> panelsWith(List<Panel> ofSearch, List<Panel> ofPosition) {
    List<Panel> panels = new ArrayList<>(List.of(verdictOf(outcome)));
    if (Fault.in(outcome).isPresent()) {
      panels.add(Panel.text("What to check", found.orElseThrow().answer().headline(), Style.PLAIN));
    }
    outcome
        .evidence()
        .filter(proof -> proof.picture() != null)
        .ifPresent(proof -> panels.add(Panel.text("Proof", proof.headline(), Style.PLAIN)));
    panels.addAll(figures.subList(0, Math.min(1, figures.size())));
    panels.addAll(ofSearch);
    if (!line.isEmpty()) {
      panels.add(MoveList.ofSolution(start, line, shown - 1));
    }
    panels.addAll(figures.subList(Math.min(1, figures.size()), figures.size()));
    panels.addAll(ofPosition);
    return panels;
  }

  @Override
  public String prompt() {
    if (Fault.in(outcome).isPresent() && !playing) {
      return (line.isEmpty() ? "" : "The moves lead to the mistake. ")
          + "Mend the program, and r runs it again.";
    }
    if (line.isEmpty()) {
      return Report.sentence(outcome);
    }
    if (playing) {
      return "Playing back at " + speed.text().replace("step", "move") + ".";
    }
    if (hasTree()) {
      return "Enter applies these moves, Esc drops them; T walks the search tree.";
    }
    return host.current().holding(start).isPresent()
        ? "Enter applies these moves to your game; Esc leaves it as it was."
        : "Enter applies these moves as a new game; Esc goes back to yours.";
  }

  private boolean hasTree() {
    return more.stream()
        .anyMatch(action -> action.keys().contains("T") && action.refusal() == null);
  }

  @Override
  public List<Action> actions() {
    // After a program's mistake, running it again matters more than what its moves can do.
    int first = Fault.in(outcome).isPresent() ? Math.min(2, more.size()) : 0;
    List<Action> own = ownActions();
    // The search's refused keys come last, so that they do not hide the same keys of the answer.
    List<Action> ofSearch = search.map(ended -> ended.keys(!line.isEmpty())).orElse(List.of());
    return Stream.of(
            more.subList(0, first),
            own.subList(0, 1),
            ofSearch.stream().filter(action -> action.refusal() == null).toList(),
            line.isEmpty() ? List.<Action>of() : view.displayActions(),
            own.subList(1, own.size()),
            more.subList(first, more.size()),
            ofSearch.stream().filter(action -> action.refusal() != null).toList(),
            List.of(host.sessions().nextTab("")))
        .flatMap(List::stream)
        .toList();
  }

  private List<Action> ownActions() {
    String back = "Go back to your game as it was";
    if (line.isEmpty()) {
      return List.of(Action.of("Esc Enter", "back", back, this::leave));
    }
    return List.of(
        Action.of(
            "Enter",
            "apply",
            "Make all the moves, as one action to undo",
            () -> adopt(found.orElseThrow()::end)),
        Action.of(
            "p Space",
            playing ? "pause" : "play",
            "Play the moves back, or pause",
            this::togglePlaying),
        Action.of(". Right l", "step", "Show the next move", () -> show(shown + 1))
            .refusedIf(shown == line.size(), "this is the last move; Home goes to the start"),
        Action.of(", Left h", "back", "Show the move before", () -> show(shown - 1))
            .refusedIf(shown == 0, "this is the start"),
        takeOver(() -> gameAfter(shown)).refusedIf(shown == 0, "this is the position of your game"),
        Action.of("Esc", "leave", back, this::leave),
        homeEnd("Show the start, or the end", () -> show(0), () -> show(line.size())),
        Action.byKey(
            "+ = - _",
            "+/-",
            "speed",
            "Play back faster or slower",
            key -> setSpeed("+=".contains(key) ? speed.faster() : speed.slower())));
  }

  private void show(int move) {
    shown = move;
    playing = false;
  }

  @Override
  public void goTo(String number) {
    show(
        (int) Text.number("goto", number, start.moveNumber(), start.moveNumber() + line.size())
            - start.moveNumber());
  }

  private void togglePlaying() {
    playing = !playing;
    shown = playing && shown == line.size() ? 0 : shown;
    setSpeed(speed);
  }

  public void setSpeed(Speed wanted) {
    speed = wanted.isFlatOut() ? wanted.slower() : wanted;
    playedFrom = System.nanoTime();
    playedFromMove = shown;
  }

  @Override
  public long tick(long now) {
    if (playing) {
      shown =
          (int)
              Math.min(
                  line.size(),
                  playedFromMove + Math.max(0, now - playedFrom) * speed.rate() / SECOND);
      playing = shown < line.size();
    }
    return playing ? LIVE : IDLE;
  }

  @Override
  public Exhibit exhibit() {
    int moves = shown;
    return new Exhibit.Work<>(
        this,
        start,
        other -> pictureAfter(moves, other),
        () -> gameAfter(moves),
        panelsWith(List.of(), List.of()));
  }
}
