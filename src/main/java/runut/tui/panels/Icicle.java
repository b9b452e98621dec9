package runut.tui.panels;

import java.util.ArrayList;
import java.util.List;
import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Style;
import runut.search.tree.Branch;
import runut.search.tree.SearchTree;

/**
 * Draws a whole search as an icicle chart. A row is a depth, and each subtree there is as wide as
 * its share of all the nodes, in the order in which they were searched.
 */
public record Icicle(SearchTree tree) {
  private static final double TRUNK_SHARE = 0.98;
  private static final int MARGIN = 3;
  private static final int LEGEND_ROWS = 2;

  public Panel panel(int maxRows) {
    return new Panel("Tree", "overview", Math.min(maxRows, 6), width -> maxRows, this::paint);
  }

  private void paint(Canvas canvas) {
    Branch root = tree.path().get(0);
    Canvas chart = canvas.part(MARGIN, 0, canvas.width(), canvas.height() - LEGEND_ROWS);
    List<List<Branch>> levels = visibleLevels(root, chart.width());
    // Levels at which one move holds nearly all the nodes look alike, so they share one row.
    int trunk = 0;
    while (trunk < levels.size()
        && levels.get(trunk).size() == 1
        && levels.get(trunk).get(0).size() + trunk + 1 >= TRUNK_SHARE * root.size()) {
      trunk++;
    }
    int y = 0;
    int first = 0;
    int folded = Math.min(trunk, levels.size() - chart.height() + 1);
    if (folded > 1) {
      canvas.text(0, y++, "Depths 1 to " + folded + ": one line", Style.ACCENT);
      first = folded;
    }
    int rest = levels.size() - first;
    int rows = Math.min(rest, chart.height() - y);
    for (int row = 0; row < rows; row++, y++) {
      int level = first + row * rest / rows;
      canvas.textRight(MARGIN - 1, y, Integer.toString((level + 1) % 100), Style.MUTED);
      paintLevel(chart.part(0, y, chart.width(), 1), levels.get(level), root);
    }
    if (levels.isEmpty()) {
      canvas.paragraph(
          0,
          "No subtree is large enough to draw: the search keeps coming back to the start.",
          Style.MUTED);
    }
    int legend = canvas.height() - LEGEND_ROWS;
    canvas.text(0, legend, "Down: depth. Across: nodes.", Style.MUTED);
    int x = canvas.text(0, legend + 1, "█", Style.ACCENT);
    x = canvas.text(x, legend + 1, " being searched ", Style.MUTED);
    x = canvas.text(x, legend + 1, "▒░", Fates.style(Branch.Fate.SEARCHED));
    canvas.text(x, legend + 1, " finished", Style.MUTED);
  }

  /** Returns, for each depth from 1, the subtrees that are at least a column wide. */
  private static List<List<Branch>> visibleLevels(Branch root, int width) {
    List<List<Branch>> levels = new ArrayList<>();
    List<Branch> level = List.of(root);
    while (true) {
      level =
          level.stream()
              .flatMap(branch -> branch.children().stream())
              .filter(
                  branch ->
                      branch.size() > 0
                          && 2 * branch.size() * width >= root.size()
                          && widthOf(branch, root, width) > 0)
              .toList();
      if (level.isEmpty()) {
        return levels;
      }
      levels.add(level);
    }
  }

  private static int columnOf(long number, Branch root, int width) {
    return (int)
        Math.round((double) (number - root.number() - 1) * width / Math.max(1, root.size() - 1));
  }

  private static int widthOf(Branch branch, Branch root, int width) {
    return columnOf(branch.number() + branch.size(), root, width)
        - columnOf(branch.number(), root, width);
  }

  private static void paintLevel(Canvas row, List<Branch> level, Branch root) {
    int finished = 0;
    for (Branch branch : level) {
      int x = columnOf(branch.number(), root, row.width());
      int width = widthOf(branch, root, row.width());
      boolean isOpen = branch.fate() == Branch.Fate.OPEN;
      Style style =
          isOpen
              ? Style.ACCENT
              : Fates.style(
                  branch.fate() == Branch.Fate.SOLVED ? Branch.Fate.SOLVED : Branch.Fate.SEARCHED);
      row.text(x, 0, (isOpen ? "█" : finished++ % 2 == 0 ? "▒" : "░").repeat(width), style);
      if (width >= branch.name().length() + 3) {
        row.text(x + 1, 0, branch.name(), isOpen ? style.inverse() : style);
      }
    }
  }
}
