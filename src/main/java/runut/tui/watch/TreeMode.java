package runut.tui.watch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Direction;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Text;
import runut.game.View;
import runut.search.Moment;
import runut.search.tree.Branch;
import runut.search.tree.SearchTree;
import runut.tui.panels.Fates;
import runut.tui.panels.TreeOutline;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/**
 * Walking the tree of a search that is paused or has ended, with each node's position on the board.
 */
final class TreeMode<P> extends SearchMode<P> {
  private static final int PAGE = 10;

  private final View<P> view;
  private final Moment moment;
  private final SearchTree tree;
  private final String moveWord;
  private final Mode under;
  private final SearchDisplay.Page pageBefore;

  /** The nodes from the root to the one at the cursor. */
  private List<Branch> cursor = List.of();

  private History<P> reached;

  /** The nodes from the root to the one at which the walk began. */
  private List<Branch> home;

  private List<Panel> verdict = List.of();
  private List<Action> again = List.of();

  TreeMode(ModeHost host, History<P> start, SearchDisplay display) {
    super(host, "Walking the tree", start, display);
    view = host.current().viewFor(start);
    moment = display.moment();
    tree = display.tree().orElseThrow();
    moveWord = requireNonNull(moment.narration()).moveWord();
    under = host.mode();
    reached = start;
    pageBefore = display.chosenPage();
    display.turnTo(SearchDisplay.Page.TREE);
    home = tree.path();
    moveTo(home);
  }

  /** Walks a program's own tree instead, from the node of its mistake and under the verdict. */
  void showMistake(List<Branch> mistake, Panel shown, Action runAgain) {
    again = List.of(leaving(runAgain));
    home = mistake;
    verdict = List.of(shown);
    moveTo(home);
  }

  private Branch node() {
    return cursor.get(cursor.size() - 1);
  }

  private void moveTo(List<Branch> nodes) {
    cursor = nodes;
    List<String> moves = new ArrayList<>(tree.movesBeforeRoot());
    for (Branch branch : nodes.subList(1, nodes.size())) {
      moves.add(branch.name());
    }
    try {
      reached = start.playAll(moves);
    } catch (BadInput illegal) {
      // An algorithm also considers illegal moves. For those, show the position before the move.
      reached = start.playAll(moves.subList(0, moves.size() - 1));
    }
  }

  private void moveTo(int depth, Branch branch) {
    List<Branch> nodes = new ArrayList<>(cursor.subList(0, depth));
    nodes.add(branch);
    moveTo(nodes);
  }

  /** Moves the cursor: up and down among siblings, left to the parent and right to a child. */
  void move(Direction direction) {
    List<Branch> children = node().children();
    if (direction == Direction.RIGHT && !children.isEmpty()) {
      moveTo(cursor.size(), children.get(TreeOutline.lastTried(children)));
    } else if (direction == Direction.LEFT || (direction == Direction.UP && siblingIndex() == 0)) {
      moveTo(cursor.subList(0, Math.max(1, cursor.size() - 1)));
    } else {
      moveAmongSiblings(direction.rows);
    }
  }

  private int siblingIndex() {
    return cursor.size() == 1
        ? 0
        : TreeOutline.indexOf(cursor.get(cursor.size() - 2).children(), node());
  }

  private void moveAmongSiblings(int by) {
    if (cursor.size() > 1) {
      List<Branch> siblings = cursor.get(cursor.size() - 2).children();
      moveTo(
          cursor.size() - 1,
          siblings.get(Math.max(0, Math.min(siblings.size() - 1, siblingIndex() + by))));
    }
  }

  /** Goes from the memo hit at the cursor to the node at which its position was searched. */
  void goToOrigin() {
    Branch.Origin origin = node().origin();
    if (origin == null) {
      throw new BadInput("the first visit to this position was not recorded");
    }
    moveTo(tree.pathTo(origin.number()));
    if (node().number() != origin.number()) {
      host.say(
          "Node "
              + Text.count(origin.number())
              + " has been folded away to save memory. It lies in this subtree.");
    }
  }

  @Override
  public Picture picture() {
    return view.still(
        reached.position(),
        reached.length() > start.length() ? reached.latest(1).get(0).move() : null);
  }

  @Override
  public Line caption() {
    return new Line(
        cursor.size() == 1
            ? "the start"
            : Fates.name(node(), moveWord) + " at depth " + (cursor.size() - 1),
        Fates.style(node().fate()));
  }

  @Override
  Panel treePanel() {
    return display.outline(cursor, true, true);
  }

  @Override
  public List<Panel> panels() {
    return Stream.concat(verdict.stream(), super.panels().stream()).toList();
  }

  @Override
  public String prompt() {
    return Fates.describe(node(), moveWord);
  }

  /** A command may have set the search going again, and the tree would then be out of date. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public long tick(long now) {
    if (display.moment() != moment) {
      leave();
    }
    return IDLE;
  }

  @Override
  public List<Action> actions() {
    History<P> shown = reached;
    List<Action> actions = new ArrayList<>();
    actions.add(
        Action.arrows(
            "walk", "Go to a sibling, to the parent (left) or to a child (right)", this::move));
    actions.addAll(again);
    actions.add(
        firstVisitKey(this::goToOrigin)
            .refusedIf(node().fate() != Branch.Fate.MEMO_HIT, "this node is not a memo hit"));
    actions.add(
        Action.of(
                "t Enter",
                "take over",
                "Play on from this node's position",
                () -> adopt(() -> shown))
            .refusedIf(
                reached.length() == start.length(),
                "this is the position that the search began at"));
    actions.add(
        Action.of(
            "Esc",
            verdict.isEmpty() ? "leave" : "what to check",
            "Stop walking the tree",
            this::leave));
    actions.add(
        Action.byKey(
            "PageUp PageDown",
            "PgUp/PgDn",
            "",
            "Go back or on by ten siblings",
            key -> moveAmongSiblings(key.equals("PageUp") ? -PAGE : PAGE)));
    actions.add(
        homeEnd(
            "Go to the start, or to where the search stands",
            () -> moveTo(cursor.subList(0, 1)),
            () -> moveTo(home)));
    if (under instanceof WatchMode<?> watch) {
      watch.controls().forEach(action -> actions.add(leaving(action)));
    } else {
      actions.add(leaving(display.turnPage()));
    }
    return actions;
  }

  @Override
  public void close() {
    if (!(under instanceof WatchMode)) {
      display.turnTo(pageBefore);
    }
  }

  @Override
  public Exhibit exhibit() {
    return exhibitOf(reached, prompt(), List.of());
  }
}
