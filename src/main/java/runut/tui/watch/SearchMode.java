package runut.tui.watch;

import java.util.List;
import java.util.Optional;
import runut.game.Action;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Scene;
import runut.tui.session.ModeHost;

/** A mode that shows one step of a search at a time, as its {@link SearchDisplay} draws it. */
abstract class SearchMode<P> extends StudyMode<P> {
  final SearchDisplay display;

  SearchMode(ModeHost host, String title, History<P> start, SearchDisplay display) {
    super(host, title, start);
    this.display = display;
  }

  @Override
  public Picture picture() {
    return display.picture();
  }

  @Override
  public Line caption() {
    return display.caption();
  }

  /** Returns the panel of the search's tree. */
  Panel treePanel() {
    return display.treePanel();
  }

  @Override
  public List<Panel> panels() {
    return display.panels(this::treePanel);
  }

  @Override
  public List<Panel> innerPanels() {
    return display.innerPanels(this::treePanel);
  }

  @Override
  public int promptRows() {
    return display.promptRows();
  }

  /** Opens a walk of the tree, from the node at which the search stands. */
  TreeMode<P> walk() {
    TreeMode<P> walk = new TreeMode<>(host, start, display);
    host.push(walk);
    return walk;
  }

  /** Returns the key that goes from a memo hit to the first visit of its position. */
  static Action firstVisitKey(Runnable go) {
    return Action.of(
        "m", "first visit", "Go from a memo hit to where its position was searched", go);
  }

  /** Returns the key that opens the tree of a search that has ended. */
  Action treeKey(Runnable open) {
    return Action.of("T", "tree", "Walk the tree of the search", open)
        .refusedIf(display.tree().isEmpty(), SearchDisplay.NO_TREE);
  }

  /** Returns the exhibit of a mode that draws {@code shown} itself, with its own tree. */
  Exhibit exhibitOf(History<P> shown, String words, List<Panel> panels) {
    return new Exhibit.Work<>(
        start,
        Exhibit.Heading.of(this),
        words,
        Exhibit.stillOf(shown),
        () -> shown,
        panels,
        display.tree().isEmpty() ? null : display.state(treePanel()));
  }

  @Override
  public Exhibit exhibit() {
    Optional<Picture> drawn = display.scene().map(Scene::picture);
    List<String> line = display.line();
    return new Exhibit.Work<>(
        start,
        Exhibit.Heading.of(this),
        display.sentence().orElse(""),
        view -> drawn.map(view::adapt).orElseGet(() -> view.still(start.position(), null)),
        () -> replay(line),
        List.of(),
        display.state(null));
  }
}
