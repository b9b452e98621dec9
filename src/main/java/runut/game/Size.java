package runut.game;

/** A width and a height, in characters. */
public record Size(int width, int height) {
  public boolean fitsIn(Size room) {
    return width <= room.width && height <= room.height;
  }
}
