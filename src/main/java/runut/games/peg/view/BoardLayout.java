package runut.games.peg.view;

import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import runut.game.Cell;
import runut.game.Size;
import runut.games.peg.rules.Lattice;

/**
 * Works out where cells lie on the screen, at any scale. Horizontal distances are counted in half
 * cells, as in {@link Lattice#across}.
 */
final class BoardLayout {
  private final Lattice lattice;
  private final Collection<Cell> cells;
  private final int firstColumn;
  private final int firstRow;
  private final int columns;
  private final int rows;
  private final int leftmost;
  private final int halves;

  BoardLayout(Lattice lattice, Collection<Cell> cells) {
    this.lattice = lattice;
    this.cells = cells;
    IntSummaryStatistics ofColumns = cells.stream().mapToInt(Cell::column).summaryStatistics();
    IntSummaryStatistics ofRows = cells.stream().mapToInt(Cell::row).summaryStatistics();
    IntSummaryStatistics across = cells.stream().mapToInt(lattice::across).summaryStatistics();
    firstColumn = ofColumns.getMin();
    firstRow = ofRows.getMin();
    columns = ofColumns.getMax() - firstColumn + 1;
    rows = ofRows.getMax() - firstRow + 1;
    leftmost = across.getMin();
    halves = across.getMax() - leftmost;
  }

  Lattice lattice() {
    return lattice;
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  /** Returns the cell at a column and a row, both counted from the first that the layout has. */
  Cell cell(int column, int row) {
    return new Cell(firstColumn + column, firstRow + row);
  }

  /** Returns the highest cell of a column, counted from the first, unless the column is empty. */
  Optional<Cell> topOf(int column) {
    for (int row = 0; row < rows; row++) {
      if (cells.contains(cell(column, row))) {
        return Optional.of(cell(column, row));
      }
    }
    return Optional.empty();
  }

  /** Returns the number of half cells between the leftmost cell and the rightmost. */
  int halves() {
    return halves;
  }

  /** Returns the number of half cells between the leftmost cell and this one. */
  int across(Cell cell) {
    return lattice.across(cell) - leftmost;
  }

  /** Returns the number of screen columns between the board's left edge and a cell. */
  int x(Cell cell, Scale scale) {
    return scale.rim().width() + across(cell) * scale.pitch().width() / 2;
  }

  int y(Cell cell, Scale scale) {
    return scale.rim().height() + (cell.row() - firstRow) * scale.pitch().height();
  }

  /**
   * Returns the size of the board with its rim but without its labels. Where the scale has gaps,
   * there is at least one row at the bottom for the mark of a finish.
   */
  Size size(Scale scale) {
    int below = Math.max(scale.rim().height(), scale.hasGap() ? 1 : 0);
    return new Size(
        2 * scale.rim().width() + halves * scale.pitch().width() / 2 + scale.width(),
        y(cell(0, rows - 1), scale) + scale.height() + below);
  }
}
