package runut.tui.watch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import runut.command.Study;
import runut.game.Action;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Style;
import runut.game.Text;
import runut.game.View;
import runut.search.Outcome;
import runut.tui.panels.MoveList;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/** Paging through every solution, each found when it is first wanted. */
public final class BrowseMode<P> extends StudyMode<P> implements Mode.Numbered, Mode.Stoppable {
  private final View<P> view;
  private final SolutionCursor<P> solutions;
  private final long limit;
  private long wanted = 1;
  private long number;
  private @Nullable Found<P> shown;

  public BrowseMode(ModeHost host, Study<P> study) {
    super(host, "Solutions", study.history());
    view = host.current().viewFor(start);
    limit = study.limit();
    solutions = new SolutionCursor<>(this::found, study.listing(), study.limits(), host.wake());
  }

  @Override
  public long tick(long now) {
    if (wanted == number) {
      return IDLE;
    }
    Optional<Outcome<String>> end = solutions.outcome();
    Optional<Found<P>> answer = solutions.get(wanted);
    if (answer.isPresent()) {
      number = wanted;
      shown = answer.get();
      return IDLE;
    }
    if (end.isPresent() && solutions.outcome().isPresent()) {
      ranOut(end.get());
    }
    return LIVE;
  }

  private void ranOut(Outcome<String> end) {
    Optional<String> whyNone = end instanceof Outcome.Solved ? end.found() : Optional.empty();
    if (solutions.found() == 0) {
      Outcome<Found<P>> none =
          whyNone.isPresent()
              ? Outcome.impossible(whyNone.get())
              : Outcome.stopped(end.reason(), null);
      host.replace(this, resultOf(none));
    } else {
      wanted = whyNone.isPresent() ? solutions.total() : Math.max(1, number);
      host.say(
          whyNone.isPresent()
              ? "That is all: " + Text.count(wanted, "solution") + "."
              : Text.sentence("The search stopped, as " + end.reason()));
    }
  }

  private Mode resultOf(Outcome<Found<P>> outcome) {
    return new ResultMode<>(host, start, outcome, Optional.empty(), List.of());
  }

  /** Returns the game at the end of the solution that is shown. */
  private History<P> end() {
    return shown == null ? start : shown.end();
  }

  @Override
  public Picture picture() {
    return view.still(end().position(), null);
  }

  @Override
  public Line caption() {
    return number == 0
        ? Line.NONE
        : new Line(
            "Number "
                + Text.count(number)
                + (solutions.total() < 0 ? "" : " of " + Text.count(solutions.total())),
            Style.STRONG);
  }

  @Override
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    if (shown != null) {
      panels.add(
          Panel.text("Solution " + Text.count(number), shown.answer().headline(), Style.GOOD));
    }
    panels.add(
        Panel.facts("Search", "Found so far", Text.count(solutions.found()))
            .noted(wanted == number ? "" : "running"));
    if (shown != null) {
      panels.add(MoveList.ofSolution(start, shown.line(), -1));
      panels.addAll(view.stillPanels(shown.end().position()));
    }
    return panels;
  }

  @Override
  public String prompt() {
    return wanted == number
        ? "Page with the arrows, or # goes to a number."
        : "Looking for number "
            + Text.count(wanted)
            + ": "
            + Text.count(solutions.stats().nodes(), "node")
            + "...";
  }

  @Override
  public List<Action> actions() {
    return Stream.concat(ownActions().stream(), view.displayActions().stream()).toList();
  }

  private List<Action> ownActions() {
    return List.of(
        Action.of(". Right l Down j", "next", "Show the next solution", () -> page(1))
            .refusedIf(wanted == last(), "this is the last solution"),
        Action.of(", Left h Up k", "previous", "Show the one before", () -> page(-1))
            .refusedIf(wanted == 1, "this is the first solution"),
        Action.of("#", "go to", "Go to a solution by its number", () -> host.openBar("goto ")),
        Action.of(
                "Enter",
                "open",
                "Step through this solution, or apply it",
                () -> host.push(resultOf(Outcome.solved(requireNonNull(shown)))))
            .refusedIf(shown == null, "no solution has been found yet"),
        Action.of(
            "Esc",
            wanted == number ? "leave" : "stop",
            "Stop looking, or go back to your game",
            this::stop),
        Action.byKey(
            "PageUp PageDown",
            "PgUp/PgDn",
            "by 100",
            "Go back or on by a hundred",
            key -> page(key.equals("PageUp") ? -100 : 100)),
        Action.of("Home", "", "Show the first solution", () -> wanted = 1));
  }

  private long last() {
    return solutions.total() < 0 ? limit : Math.min(limit, solutions.total());
  }

  private void page(int by) {
    wanted = Math.max(1, wanted + Math.min(by, last() - wanted));
  }

  @Override
  public void goTo(String typed) {
    wanted = Text.number("goto", typed.replace(",", ""), 1, last());
  }

  @Override
  public void stop() {
    if (wanted == number || number == 0) {
      leave();
    } else {
      wanted = number;
      solutions.get(number);
    }
  }

  @Override
  public void close() {
    solutions.close();
  }

  @Override
  public Exhibit exhibit() {
    History<P> end = end();
    return new Exhibit.Work<>(
        this, start, other -> other.still(end.position(), null), () -> end, panels());
  }
}
