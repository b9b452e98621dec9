package runut.tui.watch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Scene;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.game.View;
import runut.game.analysis.MemoPanel;
import runut.program.Transcript;
import runut.search.Moment;
import runut.search.Stats;
import runut.search.Step;
import runut.search.tree.Branch;
import runut.search.tree.Narrator;
import runut.search.tree.SearchTree;
import runut.tui.panels.CodePanel;
import runut.tui.panels.Icicle;
import runut.tui.panels.MoveList;
import runut.tui.panels.SearchPanels;
import runut.tui.panels.TreeOutline;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/**
 * One screen's view of a search: the board, the words under it and the side panels of a {@link
 * Moment}. A small screen shows one page of panels at a time, and a large one shows them all.
 */
public final class SearchDisplay {
  /** From this size, the panels stand in two columns. */
  private static final Size LARGE = new Size(132, 40);

  /** The rows that the sentence under the footer may need. */
  public static final int SENTENCE_ROWS = 2;

  static final String NO_TREE =
      "this search has no tree; s starts another, and the depth-first ones have one";

  enum Page {
    COUNTERS,
    TREE,
    CODE,
    MEMO
  }

  /** How fast the search is running, which decides how much detail is shown. */
  public enum Pace {
    ENDED,
    PAUSED,
    /** Slowly enough to read each step. */
    READABLE,
    /** Too fast to read, but every step is still recorded. */
    QUICK,
    FLAT_OUT
  }

  /**
   * What one screen's display shows, for other screens to follow.
   *
   * @param search identifies the search
   * @param tree the panel of the tree, if it is not the usual one
   */
  public record State(
      SearchSubject search, Moment moment, Pace pace, Page page, @Nullable Panel tree) {}

  private final ModeHost host;
  private final SearchSubject search;
  private final View<?> view;
  private final Picture still;
  private final SearchPanels counters = new SearchPanels();
  private final Transcript transcript = new Transcript();
  private Page page = Page.COUNTERS;
  private Moment moment = Moment.START;
  private Pace pace = Pace.READABLE;

  /** The state of another screen that this display last followed. */
  private @Nullable State followed;

  /**
   * Whether the search has ever shown a line of moves. It stays true, so that the panels do not
   * jump.
   */
  private boolean followsLine;

  SearchDisplay(ModeHost host, SearchSubject search) {
    this(host, search, search.start);
  }

  private <P> SearchDisplay(ModeHost host, SearchSubject search, History<P> start) {
    this.host = host;
    this.search = search;
    View<P> own = host.current().viewFor(start);
    view = own;
    still = own.still(start.position(), null);
  }

  /** Shows another moment. */
  public void show(Moment shown, Pace running, long now) {
    moment = shown;
    pace = running;
    followsLine |= !line().isEmpty();
    counters.sample(now, shown.frame().stats(), isPaused());
  }

  /**
   * Returns what is showing. If {@code tree} is not null, it replaces the usual panel of the tree.
   */
  State state(@Nullable Panel tree) {
    return new State(search, moment, pace, page, tree);
  }

  /**
   * Returns a display of another screen's {@code state}. It reuses {@code old} if that follows the
   * same search. The page turns whenever the other screen's does, and the watcher can also turn it.
   */
  public static SearchDisplay following(
      @Nullable SearchDisplay old, ModeHost host, State state, long now) {
    SearchDisplay display =
        old != null && old.followed != null && old.followed.search().equals(state.search())
            ? old
            : new SearchDisplay(host, state.search());
    if (display.followed == null || display.followed.page() != state.page()) {
      display.turnTo(state.page());
    }
    display.followed = state;
    display.show(state.moment(), state.pace(), now);
    return display;
  }

  /** Says whether the search stands still, because it is paused or has ended. */
  boolean isPaused() {
    return pace == Pace.PAUSED || pace == Pace.ENDED;
  }

  Moment moment() {
    return moment;
  }

  Optional<Scene> scene() {
    return moment.frame().snapshot() instanceof Scene scene ? Optional.of(scene) : Optional.empty();
  }

  /** Returns the moves from the start of the search to the position that is shown. */
  public List<String> line() {
    return scene().map(Scene::line).orElse(List.of());
  }

  Optional<SearchTree> tree() {
    return Optional.ofNullable(moment.narration()).map(Moment.Narration::tree);
  }

  public String title() {
    String phase = moment.frame().stats().phase();
    return phase.isEmpty() ? "Searching" : "Searching: " + phase;
  }

  public Picture picture() {
    return scene().map(Scene::picture).map(view::adapt).orElse(still);
  }

  public Mode.Line caption() {
    Step step = moment.frame().step();
    String sign =
        switch (step) {
          case FORWARD -> "> ";
          case BACK -> "< ";
          case PRUNE -> "x ";
          case WORK -> "";
        };
    return scene()
        .map(Scene::note)
        .filter(note -> !note.isEmpty())
        .map(note -> new Mode.Line(sign + note, Style.of(step)))
        .orElse(Mode.Line.NONE);
  }

  /** Returns what has just happened and why, unless the search is too fast for that to be read. */
  public Optional<String> sentence() {
    return explanation()
        .filter(step -> isPaused() || pace == Pace.READABLE)
        .map(Narrator.Explanation::sentence);
  }

  private Optional<Narrator.Explanation> explanation() {
    return Optional.ofNullable(moment.narration()).map(Moment.Narration::explanation);
  }

  /** Returns the rows to keep free under the footer. */
  public int promptRows() {
    return moment.narration() == null ? 1 : SENTENCE_ROWS;
  }

  private Optional<Panel> memo() {
    return moment.narration() != null && moment.narration().memo() instanceof MemoPanel memo
        ? Optional.of(memo.panel())
        : Optional.empty();
  }

  /** Says whether the screen is large enough for the counters, the tree and the code at once. */
  boolean hasRoomForAll() {
    return LARGE.fitsIn(host.size());
  }

  boolean showsAll() {
    return moment.narration() != null && hasRoomForAll();
  }

  /**
   * Returns the page that is showing. If the search lacks the chosen page, this is the first page.
   */
  private Page page() {
    return moment.narration() == null || (page == Page.MEMO && memo().isEmpty())
        ? Page.COUNTERS
        : page;
  }

  /** Says whether the search has gone far enough to show whether it has a tree. */
  boolean hasBegun() {
    return moment.frame().stats().nodes() > 1 || moment.narration() != null;
  }

  boolean showsTree() {
    return showsAll() || page() == Page.TREE;
  }

  Page chosenPage() {
    return page;
  }

  void turnTo(Page wanted) {
    page = wanted;
  }

  /** Returns the key that turns to the next page. */
  public Action turnPage() {
    Page next =
        switch (hasBegun() ? page() : page) {
          case COUNTERS -> Page.TREE;
          case TREE -> Page.CODE;
          case CODE -> memo().isPresent() ? Page.MEMO : Page.COUNTERS;
          case MEMO -> Page.COUNTERS;
        };
    String label =
        next == Page.MEMO ? memo().orElseThrow().title().toLowerCase(Locale.ROOT) : Text.word(next);
    return Action.of(
            "v",
            label,
            "Turn the side panel to the counters, the tree, the code or the memo",
            () -> page = next)
        .refusedIf(moment.narration() == null && hasBegun(), NO_TREE)
        .refusedIf(showsAll(), "the counters, the tree and the code are all showing");
  }

  /** Returns the panels at the right of the screen, with the given picture of the tree. */
  public List<Panel> panels(Supplier<Panel> tree) {
    List<Panel> panels = new ArrayList<>();
    if (!hidesCounters()) {
      addCounters(panels);
    } else if (page() == Page.CODE) {
      panels.add(code());
    } else {
      return pagePanels(tree);
    }
    if (!search.howItWorks.isEmpty()) {
      panels.add(Panel.text("How it works", search.howItWorks, Style.MUTED).needing(600));
    }
    if (hidesCounters()) {
      panels.add(figures());
    }
    return panels;
  }

  /** Says whether the tree, the code or the memo has taken the place of the counters. */
  boolean hidesCounters() {
    return !showsAll() && page() != Page.COUNTERS;
  }

  /** Returns the panels of the page that {@link #hidesCounters}. */
  List<Panel> pagePanels(Supplier<Panel> tree) {
    return page() == Page.MEMO
        ? List.of(memo().orElseThrow(), code())
        : List.of(page() == Page.TREE ? tree.get() : code());
  }

  List<Panel> codeAndMemo() {
    return Stream.concat(Stream.of(code()), memo().stream()).toList();
  }

  /** Returns the panels between the board and the others, which only a large screen has. */
  public List<Panel> innerPanels(Supplier<Panel> tree) {
    if (!showsAll()) {
      return List.of();
    }
    return pace == Pace.FLAT_OUT
        ? List.of(tree.get())
        : List.of(tree.get(), new Icicle(tree().orElseThrow()).panel(12).titled("Whole search"));
  }

  public Panel treePanel() {
    if (followed != null && followed.tree() != null) {
      return followed.tree();
    }
    SearchTree tree = tree().orElseThrow();
    return pace == Pace.FLAT_OUT ? new Icicle(tree).panel(600) : outline(tree.path(), false, true);
  }

  Panel outline(List<Branch> path, boolean isWalked, boolean showsWaiting) {
    return new TreeOutline(
            path, requireNonNull(moment.narration()).moveWord(), isWalked, showsWaiting)
        .panel();
  }

  private Panel code() {
    int line =
        pace == Pace.FLAT_OUT ? -1 : explanation().map(Narrator.Explanation::line).orElse(-1);
    return CodePanel.of(
        requireNonNull(moment.narration()).code(), line, Style.of(moment.frame().step()));
  }

  /** Returns where a user's program leaves its own output, for this display to show. */
  Transcript transcript() {
    return transcript;
  }

  private Optional<Panel> output() {
    return SearchPanels.output(transcript.latest());
  }

  private Panel figures() {
    String state = isPaused() ? Text.word(pace) : "running";
    return counters.figures(
        search.title, state, moment.frame().stats(), false, search.isDepthFirst);
  }

  private void addCounters(List<Panel> panels) {
    Stats stats = moment.frame().stats();
    panels.add(figures());
    if (showsAll()) {
      panels.addAll(codeAndMemo());
    }
    output().ifPresent(panels::add);
    scene().ifPresent(scene -> panels.addAll(scene.panels()));
    if (followsLine && !showsAll()) {
      panels.add(
          MoveList.of(
              "Current line",
              line(),
              search.start.moveNumber(),
              line().size() - 1,
              "At the start."));
    }
    if (showsAll() || followsLine || stats.backtracks() > 0) {
      panels.addAll(SearchPanels.depthChart(stats));
    }
  }

  /** Returns the panels that sum up a search that has ended with this status. */
  List<Panel> summary(Stats stats, String status) {
    List<Panel> panels =
        new ArrayList<>(
            List.of(counters.figures(search.title, status, stats, true, search.isDepthFirst)));
    output().ifPresent(output -> panels.add(status.equals("wrong") ? 0 : 1, output));
    if (stats.backtracks() > 0) {
      panels.addAll(SearchPanels.depthChart(stats));
    }
    if (!search.howItWorks.isEmpty()) {
      panels.add(Panel.text("How it works", search.howItWorks, Style.MUTED).ifRoom());
    }
    return panels;
  }
}
