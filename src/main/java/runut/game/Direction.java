package runut.game;

/** A cursor key, as a step on the screen. */
public enum Direction {
  LEFT(-1, 0),
  DOWN(0, 1),
  UP(0, -1),
  RIGHT(1, 0);

  public final int columns;
  public final int rows;

  Direction(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
  }
}
