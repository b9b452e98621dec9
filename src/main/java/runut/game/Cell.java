package runut.game;

import org.jspecify.annotations.Nullable;
import runut.search.Internal;

/** A place on a grid, counted from 0 and named from {@code a1} at the top left. */
public record Cell(int column, int row) {
  private static final int MAX_LETTERS = 5;
  private static final int MAX_DIGITS = 8;

  /** Reads a name such as {@code d4} or {@code AB12}. */
  public static Cell parse(String name) {
    int at = 0;
    int column = 0;
    for (; at < name.length() && at < MAX_LETTERS && isLetter(name.charAt(at)); at++) {
      column = column * 26 + (name.charAt(at) | 32) - 'a' + 1;
    }
    int letters = at;
    int row = 0;
    for (;
        at < name.length()
            && at - letters < MAX_DIGITS
            && name.charAt(at) >= '0'
            && name.charAt(at) <= '9';
        at++) {
      row = row * 10 + name.charAt(at) - '0';
    }
    if (column == 0 || row == 0 || at < name.length()) {
      throw new BadInput(
          Text.quote(name) + " is not a cell: write a column letter and a row number, such as b3");
    }
    return new Cell(column - 1, row - 1);
  }

  private static boolean isLetter(char c) {
    return (c | 32) >= 'a' && (c | 32) <= 'z';
  }

  /**
   * Returns a column's name. The names run from {@code a} to {@code z} and continue with {@code
   * aa}.
   */
  public static String columnName(int column) {
    String last = String.valueOf((char) ('a' + column % 26));
    return column < 26 ? last : columnName(column / 26 - 1) + last;
  }

  public Cell plus(int columns, int rows) {
    return new Cell(column + columns, row + rows);
  }

  /** Says how {@code other} lies from this cell, as in "2 up and 1 right". */
  @Internal
  public String wayTo(Cell other) {
    int down = other.row - row;
    int right = other.column - column;
    String rows = Math.abs(down) + (down < 0 ? " up" : " down");
    String columns = Math.abs(right) + (right < 0 ? " left" : " right");
    return down == 0 ? columns : right == 0 ? rows : rows + " and " + columns;
  }

  // The generated equals and hashCode of a record are linked at run time, which would slow every
  // start, so they are written out.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell && cell.column == column && cell.row == row;
  }

  @Override
  public int hashCode() {
    return column * 4099 + row;
  }

  @Override
  public String toString() {
    return columnName(column) + (row + 1);
  }
}
