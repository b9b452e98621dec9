package runut.tui.modes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.Canvas;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.Question;

/** A page to read, which scrolls. */
public final class PageMode extends Mode {
  private static final int TALLEST = 2100;

  private Picture page;
  private @Nullable Function<String, Picture> pageFor;
  private String filter = "";
  private int top;
  private int visible = 1;
  private int height;

  public PageMode(ModeHost host, String title, Picture page) {
    super(host, title);
    this.page = page;
  }

  /** Returns a page that can be filtered. {@code pageFor} makes it for the words typed. */
  static PageMode filtered(ModeHost host, String title, Function<String, Picture> pageFor) {
    PageMode mode = new PageMode(host, title, pageFor.apply(""));
    mode.pageFor = pageFor;
    return mode;
  }

  private void setFilter(String words) {
    filter = words.strip();
    page = requireNonNull(pageFor).apply(filter);
    top = 0;
  }

  public static Picture ofLines(List<String> lines) {
    return Picture.of(
        room -> new Size(room.width(), lines.size()),
        canvas ->
            IntStream.range(0, Math.min(lines.size(), canvas.height()))
                .forEach(y -> canvas.text(0, y, lines.get(y), Style.PLAIN)));
  }

  @Override
  public Picture picture() {
    return Picture.of(
        room -> room,
        canvas -> {
          Canvas window = canvas.part(1, 0, canvas.width() - 2, canvas.height());
          Size size = page.size(new Size(Math.max(1, window.width()), window.height()));
          Canvas whole =
              new Canvas(
                  Math.max(1, Math.min(size.width(), canvas.width())),
                  Math.min(size.height(), TALLEST),
                  canvas.graphics());
          page.paint(whole);
          height = whole.height();
          visible = window.height();
          scroll(0);
          window.copy(whole, top);
        });
  }

  @Override
  public Line caption() {
    return top + visible < height ? new Line("more below", Style.ACCENT) : Line.NONE;
  }

  @Override
  public String prompt() {
    return filter.isEmpty() ? "" : "Filter: " + filter;
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>(readingKeys());
    if (pageFor != null) {
      Question question = new Question("Filter", filter, this::setFilter, this::setFilter);
      actions.add(
          1,
          Action.of(
              "/", "filter", "Show only what holds the words you type", () -> host.ask(question)));
    }
    if (!filter.isEmpty()) {
      actions.add(0, Action.of("Esc", "show all", "Clear the filter", () -> setFilter("")));
    }
    return actions;
  }

  private List<Action> readingKeys() {
    return List.of(
        Action.of("Esc Enter q ?", "close", "Close the page", this::leave),
        Action.byKey(
            "Up k WheelUp Down j WheelDown",
            "Up/Down",
            "scroll",
            "Scroll",
            key ->
                scroll(
                    (key.endsWith("Up") || key.equals("k") ? -1 : 1)
                        * (key.startsWith("Wheel") ? 3 : 1))),
        Action.byKey(
            "Space PageDown PageUp",
            "Space",
            "page",
            "Scroll by a page",
            key -> scroll((key.equals("PageUp") ? -1 : 1) * Math.max(1, visible - 1))),
        homeEnd("Go to the top, or the end", () -> scroll(-height), () -> scroll(height)));
  }

  private void scroll(int rows) {
    top = Math.max(0, Math.min(top + rows, height - visible));
  }
}
