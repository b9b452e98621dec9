package runut.game;

import java.util.List;
import java.util.function.Function;
import runut.search.Internal;

/** A width and a height, in characters. */
public record Size(int width, int height) {
  public boolean fitsIn(Size room) {
    return width <= room.width && height <= room.height;
  }

  /**
   * Returns the largest scale at which a picture fits this room, or the smallest if none does.
   *
   * @param scales the scales, from the largest down
   */
  @Internal
  public <S> S largestFitting(List<S> scales, Function<S, Size> sizeAt) {
    for (S scale : scales) {
      if (sizeAt.apply(scale).fitsIn(this)) {
        return scale;
      }
    }
    return scales.get(scales.size() - 1);
  }
}
