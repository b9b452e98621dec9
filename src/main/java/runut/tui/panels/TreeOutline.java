package runut.tui.panels;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Scroll;
import runut.search.tree.Branch;

/**
 * Draws a search tree as an outline around one node, the focus. The levels nearest the focus list
 * all their moves. Each level above those is one row: its move, and a sign for each sibling.
 *
 * @param path the nodes from the root to the focus
 * @param moveWord a word to stand before each move's name, or an empty string
 * @param isWalked whether the focus is a cursor that the watcher moves
 * @param showsWaiting whether moves that have not been tried are named
 */
public record TreeOutline(
    List<Branch> path, String moveWord, boolean isWalked, boolean showsWaiting) {
  /** The columns that a row needs beside its guide lines. */
  private static final int ROW_WIDTH = 24;

  private static final int MIN_LIST = 3;
  private static final int MAX_SIGNS = 9;

  /**
   * One row: a move with its guide lines or, if {@code branch} is null, a count of omitted moves.
   */
  private record Row(String guide, @Nullable Branch branch, String note, boolean isFocus) {}

  public Panel panel() {
    return new Panel("Tree", "depth " + (path.size() - 1), 6, width -> 600, this::paint);
  }

  private void paint(Canvas canvas) {
    int focus = path.size() - 1;
    int height = canvas.height();
    int first = Math.max(0, focus - 1);
    int listRows = height;
    while (listRows > MIN_LIST && !fits(first, listRows, height)) {
      listRows--;
    }
    int levels = Math.max(2, (canvas.width() - ROW_WIDTH) / 2);
    while (first > 0 && focus - first + 1 < levels && fits(first - 1, listRows, height)) {
      first--;
    }
    List<Row> rows = rows(first, "", listRows);
    int above = Math.max(1, Math.min(first + 1, height - rows.size()));
    for (int y = 0; y < above; y++) {
      int depth = first + 1 - above + y;
      if (y == 0 && depth > 0 && above > 1) {
        canvas.text(0, 0, "↑ " + Text.count(depth, "more level"), Style.MUTED);
      } else {
        paintAncestor(canvas, y, depth);
      }
    }
    for (int at = 0; at < rows.size(); at++) {
      paintRow(canvas, above + at, rows.get(at));
    }
  }

  /**
   * Says whether the lists from level {@code first} down leave a third of the rows for the levels
   * above.
   */
  private boolean fits(int first, int listRows, int height) {
    return rows(first, "", listRows).size() + Math.min(first + 1, height / 3) <= height;
  }

  /**
   * Lists the moves of the path's node at {@code depth}, with the next node's moves nested in them.
   */
  private List<Row> rows(int depth, String guide, int listRows) {
    List<Branch> moves = childrenOf(depth);
    int onPath = depth + 1 < path.size() ? indexOf(moves, path.get(depth + 1)) : -1;
    int from = 0;
    int to = moves.size();
    if (moves.size() > listRows) {
      int first = Scroll.centred(onPath >= 0 ? onPath : lastTried(moves), listRows, moves.size());
      from = first == 0 ? 0 : first + 1;
      to = first + listRows == moves.size() ? moves.size() : first + listRows - 1;
    }
    List<Row> rows = new ArrayList<>();
    if (from > 0) {
      rows.add(new Row(guide + "├ ", null, from + " more", false));
    }
    for (int at = from; at < to; at++) {
      boolean isLast = at == moves.size() - 1;
      boolean isFocus = at == onPath && depth + 2 == path.size();
      rows.add(new Row(guide + (isLast ? "└" : "├"), moves.get(at), "", isFocus));
      if (at == onPath) {
        rows.addAll(rows(depth + 1, guide + (isLast ? "  " : "│ "), listRows));
      }
    }
    if (to < moves.size()) {
      rows.add(new Row(guide + "└ ", null, moves.size() - to + " more", false));
    }
    if (moves.isEmpty() && path.get(depth).unrecordedNodes() > 0) {
      rows.add(new Row(guide + "└ ", null, "not recorded", false));
    }
    return rows;
  }

  private List<Branch> childrenOf(int depth) {
    List<Branch> children = path.get(depth).children();
    return showsWaiting
        ? children
        : children.stream().filter(child -> child.fate() != Branch.Fate.WAITING).toList();
  }

  /** Finds a branch among its siblings by identity, as comparing whole subtrees would be slow. */
  @SuppressWarnings("ReferenceEquality")
  public static int indexOf(List<Branch> siblings, Branch branch) {
    int index = siblings.size() - 1;
    while (index >= 0 && siblings.get(index) != branch) {
      index--;
    }
    return index;
  }

  /** Returns the index of the latest move that the search has tried, or 0 if it has tried none. */
  public static int lastTried(List<Branch> moves) {
    int index = moves.size() - 1;
    while (index > 0
        && (moves.get(index).fate() == Branch.Fate.WAITING
            || moves.get(index).fate() == Branch.Fate.SKIPPED)) {
      index--;
    }
    return Math.max(0, index);
  }

  private void paintAncestor(Canvas canvas, int y, int depth) {
    Branch branch = path.get(depth);
    boolean isFocus = path.size() == 1;
    int x = canvas.text(0, y, Text.padLeft(Integer.toString(depth), 2) + " ", Style.MUTED);
    Style style = isFocus && isWalked ? Style.CURSOR : Fates.style(branch.fate());
    x = canvas.text(x, y, depth == 0 ? "start" : nameOf(branch), style);
    x = Math.max(x + 1, 10);
    if (depth > 0) {
      List<Branch> siblings = childrenOf(depth - 1);
      int first = Scroll.centred(indexOf(siblings, branch), MAX_SIGNS, siblings.size());
      for (Branch sibling : siblings.subList(first, Math.min(siblings.size(), first + MAX_SIGNS))) {
        x = canvas.text(x, y, Fates.sign(sibling.fate()), Fates.style(sibling.fate()));
      }
    }
    paintSummary(canvas, y, x, branch, Style.MUTED);
  }

  private String nameOf(Branch branch) {
    return Fates.name(branch, moveWord);
  }

  private void paintRow(Canvas canvas, int y, Row row) {
    int x = canvas.text(1, y, row.guide(), Style.MUTED);
    Branch branch = row.branch();
    if (branch == null) {
      canvas.text(x, y, "… " + row.note(), Style.MUTED);
      return;
    }
    Style style = Fates.style(branch.fate());
    Style name = !row.isFocus() ? style : isWalked ? Style.CURSOR : style.inverse();
    x = canvas.text(x, y, Fates.sign(branch.fate()) + " " + nameOf(branch), name);
    if (row.isFocus() && !isWalked && branch.fate() == Branch.Fate.OPEN) {
      canvas.textRight(canvas.width(), y, "now", style);
    } else {
      paintSummary(canvas, y, x, branch, branch.fate() == Branch.Fate.OPEN ? Style.MUTED : style);
    }
  }

  private static void paintSummary(Canvas canvas, int y, int from, Branch branch, Style style) {
    int room = canvas.width() - from - 1;
    List<String> summaries = Fates.summaries(branch);
    String shortest = summaries.get(summaries.size() - 1);
    String text =
        summaries.stream()
            .filter(each -> each.length() <= room)
            .findFirst()
            .orElseGet(() -> shortest.substring(0, Math.max(0, room - 1)) + "…");
    canvas.textRight(canvas.width(), y, text, style);
  }
}
