package runut.tui.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.search.Job;
import runut.search.Outcome;
import runut.store.Saved;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.Question;

/** A list of games to choose from, with a preview of the one under the cursor. */
final class Picker extends Mode {
  /** A list with more items than this offers a key for filtering, and takes all the room. */
  private static final int SHORT_LIST = 8;

  /** With more keys of its own than this, the arrows follow Esc, which a narrow footer keeps. */
  private static final int FEW_KEYS = 2;

  private final String listName;
  private final MenuList list;
  private final BiConsumer<MenuItem, Saved<?>> choose;
  private final List<Function<MenuItem, Action>> moreKeys = new ArrayList<>();
  private String openLabel = "open";
  private String openPrompt = "Enter opens it.";
  private String backLabel = "back";
  private @Nullable MenuItem loadingItem;
  private @Nullable Job<Saved<?>> loading;

  Picker(
      ModeHost host,
      String listName,
      List<MenuItem> items,
      int cursor,
      BiConsumer<MenuItem, Saved<?>> choose) {
    super(host, "Preview");
    this.listName = listName;
    this.choose = choose;
    list = new MenuList(items, cursor);
  }

  /** Adds a key that does something else with the item under the cursor. */
  Picker withKey(Function<MenuItem, Action> key) {
    moreKeys.add(key);
    return this;
  }

  /** Says what Enter does to an item, in the footer and in the prompt. */
  Picker openingAs(String label, String prompt) {
    openLabel = label;
    openPrompt = prompt;
    return this;
  }

  /** Leaves Esc out of the footer. It still closes the list. */
  Picker withoutWayBack() {
    backLabel = "";
    return this;
  }

  MenuList list() {
    return list;
  }

  /** Returns the job that loads the item under the cursor, if it has been started. */
  private Optional<Job<Saved<?>>> loadingChosen() {
    return list.chosen().filter(item -> item.equals(loadingItem)).map(item -> loading);
  }

  private Optional<Outcome<Saved<?>>> preview() {
    return loadingChosen().flatMap(Job::outcome);
  }

  @Override
  public long tick(long now) {
    MenuItem item = list.chosen().orElse(null);
    if (item != null
        && loadingChosen().isEmpty()
        && (loading == null || loading.outcome().isPresent())) {
      loadingItem = item;
      loading = Job.start(monitor -> load(item), host.workspace().limits(), host.wake());
      // Most previews are ready at once, and a frame without one would flicker.
      loading.await(25);
    }
    return IDLE;
  }

  private static Outcome<Saved<?>> load(MenuItem item) {
    try {
      return Outcome.solved(item.game().get());
    } catch (BadInput refusal) {
      return Outcome.impossible(refusal.getMessage());
    }
  }

  @Override
  public Optional<History<?>> subject() {
    return preview().flatMap(Outcome::found).map(Saved::history);
  }

  @Override
  public Picture picture() {
    Optional<History<?>> history = subject();
    if (history.isPresent()) {
      return still(history.get());
    }
    String failure = preview().map(failed -> Text.sentence(failed.reason())).orElse("");
    return Picture.of(
        room -> new Size(Math.max(1, room.width() - 2), room.height()),
        canvas -> canvas.paragraph(1, failure, Style.BAD));
  }

  /**
   * Returns a game's preview. A preview that is too large is cropped, to leave room for the list.
   */
  private <P> Picture still(History<P> history) {
    Picture picture = host.current().viewFor(history).still(history.position(), null);
    return Picture.of(room -> room, canvas -> canvas.centre(picture));
  }

  @Override
  public Line caption() {
    return subject().map(Picker::progress).orElse(Line.NONE);
  }

  private static <P> Line progress(History<P> history) {
    return new Line(
        (history.canUndo() ? Text.count(history.length(), "move") + ". " : "")
            + history.game().rules().status(history.position()).text(),
        Style.PLAIN);
  }

  @Override
  public List<Panel> panels() {
    String about = list.chosen().map(MenuItem::about).orElse("");
    Panel text = Panel.text("About", about, Style.PLAIN);
    if (list.all().size() > SHORT_LIST) {
      // Under a long list the text keeps one height, so that the list does not jump as it scrolls.
      return List.of(
          listPanel(width -> Integer.MAX_VALUE),
          new Panel("About", "", 1, this::rowsForAbout, text.painter()));
    }
    List<Panel> panels = new ArrayList<>(List.of(listPanel(list::height)));
    if (!about.isEmpty()) {
      panels.add(text);
    }
    subject().ifPresent(game -> panels.addAll(Help.rulesIfRoom(game)));
    return panels;
  }

  private Panel listPanel(IntUnaryOperator rows) {
    String heading = list.filter().isEmpty() ? listName : listName + " /" + list.filter();
    return new Panel(heading, list.place(), 1, rows, canvas -> list.paint(canvas, this::accept));
  }

  private int rowsForAbout(int width) {
    return list.all().stream()
        .map(MenuItem::about)
        .filter(about -> !about.isEmpty())
        .mapToInt(about -> Text.wrap(about, width).size())
        .max()
        .orElse(0);
  }

  @Override
  public String prompt() {
    return list.chosen()
        .map(item -> listName + ": " + item.name() + ". " + openPrompt)
        .orElse(list.filter().isEmpty() ? "Esc goes back." : "Esc clears the filter.");
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    actions.add(
        Action.of("Enter Space", openLabel, "Open the one chosen", this::accept)
            .refusedIf(list.chosen().isEmpty(), "there is nothing to open"));
    list.chosen().ifPresent(item -> moreKeys.forEach(key -> actions.add(key.apply(item))));
    actions.add(
        Action.of(
            "/",
            list.all().size() > SHORT_LIST ? "filter" : "",
            "Show only the items that hold the words you type",
            () ->
                host.ask(new Question("Filter", list.filter(), list::setFilter, list::setFilter))));
    actions.add(
        list.filter().isEmpty()
            ? Action.of("Esc", backLabel, "Go back to your game, or clear the filter", this::leave)
            : Action.of("Esc", "show all", "Clear the filter", () -> list.setFilter("")));
    int place = moreKeys.size() > FEW_KEYS ? actions.size() : 0;
    actions.add(place, upDown("choose", "Move through the list", list::step));
    actions.add(
        Action.byKey(
            "Right l Tab PageDown Left h Shift-Tab PageUp",
            "Left/Right",
            list.hasGroups() ? "group" : "",
            "Go to the group before, or the next",
            key ->
                list.stepToGroup(List.of("Right", "l", "Tab", "PageDown").contains(key) ? 1 : -1)));
    actions.add(
        homeEnd(
            "Go to the first, or the last", () -> list.goToEnd(false), () -> list.goToEnd(true)));
    return actions;
  }

  @Override
  public void close() {
    if (loading != null) {
      loading.stop();
    }
  }

  private void accept() {
    MenuItem item = list.chosen().orElseThrow();
    Optional<Job<Saved<?>>> started = loadingChosen();
    host.inBackground(
        "Opening " + item.name(),
        () -> started.flatMap(job -> job.await().found()).orElseGet(item.game()),
        saved -> {
          leave();
          choose.accept(item, saved);
        });
  }
}
