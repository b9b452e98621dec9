package runut.tui;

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

/** Paging through every solution, each found when it is first wanted. */
final class BrowseMode<P> implements Mode, Mode.Numbered, Mode.Stoppable {
  private final Desk desk;
  private final History<P> from;
  private final View<P> view;
  private final Pager<P> pager;
  private final long limit;
  private long wanted = 1;
  private long number;
  private ResultMode.@Nullable Found<P> shown;

  BrowseMode(Desk desk, Study<P> study) {
    this.desk = desk;
    from = study.history();
    view = desk.table().viewFor(from);
    limit = study.limit();
    pager = new Pager<>(from, study.listing(), study.limits(), desk.wake());
  }

  @Override
  public long tick(long now) {
    if (wanted == number) {
      return IDLE;
    }
    Optional<Outcome<String>> end = pager.outcome();
    Optional<ResultMode.Found<P>> answer = pager.get(wanted);
    if (answer.isPresent()) {
      number = wanted;
      shown = answer.get();
      return IDLE;
    }
    if (end.isPresent() && pager.outcome().isPresent()) {
      ranOut(end.get());
    }
    return LIVE;
  }

  private void ranOut(Outcome<String> end) {
    Optional<String> whyNone = end instanceof Outcome.Solved ? end.found() : Optional.empty();
    if (pager.found() == 0) {
      desk.replace(
          this,
          new ResultMode<>(
              desk,
              from,
              whyNone.isPresent()
                  ? Outcome.impossible(whyNone.get())
                  : Outcome.stopped(end.reason(), null),
              List.of(),
              List.of()));
    } else {
      wanted = whyNone.isPresent() ? pager.total() : Math.max(1, number);
      desk.say(
          whyNone.isPresent()
              ? "That is all: " + Text.count(wanted, "solution") + "."
              : Text.sentence("The search stopped, as " + end.reason()));
    }
  }

  @Override
  public Optional<History<?>> subject() {
    return Optional.of(from);
  }

  @Override
  public String title() {
    return "Solutions";
  }

  @Override
  public Picture picture() {
    return view.still(shown == null ? from.position() : shown.end().position(), null);
  }

  @Override
  public Line caption() {
    return number == 0
        ? Line.NONE
        : new Line(
            "Number "
                + Text.count(number)
                + (pager.total() < 0 ? "" : " of " + Text.count(pager.total())),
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
        Panel.facts("Search", "Found so far", Text.count(pager.found()))
            .noted(wanted == number ? "" : "running"));
    if (shown != null) {
      panels.add(
          MoveList.of(
              "Moves", MoveList.captions(from.game(), shown.line()), from.moveNumber(), -1, ""));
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
            + Text.count(pager.stats().nodes(), "node")
            + "...";
  }

  @Override
  public List<Action> actions() {
    return Stream.concat(ownActions().stream(), view.displayActions().stream()).toList();
  }

  private List<Action> ownActions() {
    ResultMode.Found<P> current = shown;
    return List.of(
        Action.of(". Right l Down j", "next", "Show the next solution", () -> page(1))
            .refusedIf(wanted == last(), "this is the last solution"),
        Action.of(", Left h Up k", "previous", "Show the one before", () -> page(-1))
            .refusedIf(wanted == 1, "this is the first solution"),
        Action.of("#", "go to", "Go to a solution by its number", () -> desk.bar().open("goto ")),
        Action.of(
                "Enter",
                "open",
                "Step through this solution, or apply it",
                () ->
                    desk.push(
                        new ResultMode<>(
                            desk,
                            from,
                            Outcome.solved(requireNonNull(current)),
                            List.of(),
                            List.of())))
            .refusedIf(current == null, "no solution has been found yet"),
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
    return pager.total() < 0 ? limit : Math.min(limit, pager.total());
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
      desk.remove(this);
    } else {
      wanted = number;
      pager.get(number);
    }
  }

  @Override
  public void close() {
    pager.close();
  }
}
