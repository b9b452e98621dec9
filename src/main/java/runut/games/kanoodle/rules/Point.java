package runut.games.kanoodle.rules;

/**
 * The centre of a cell in space. {@code x} counts half cells. {@code y} counts half rows on a
 * square grid and thirds of a row on a hexagonal one, as each layer rests in the hollows of the one
 * below.
 */
public record Point(int x, int y, int layer) {
  public Point plus(Point step) {
    return new Point(x + step.x, y + step.y, layer + step.layer);
  }

  Point minus(Point step) {
    return new Point(x - step.x, y - step.y, layer - step.layer);
  }

  Point times(int factor) {
    return new Point(factor * x, factor * y, factor * layer);
  }
}
