package runut.game;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Something to draw: a board, a chart or a page. */
public interface Picture {
  /**
   * The size that it takes in this much room: as large as suits it while fitting. If even its
   * smallest form does not fit, that form's size. A picture that scrolls takes the room that it is
   * given.
   */
  Size size(Size room);

  /** Draws on a canvas of the size that it asked for, or smaller if the window is. */
  void paint(Canvas canvas);

  /** A picture of one size. */
  static Picture of(int width, int height, Consumer<Canvas> painter) {
    return of(room -> new Size(width, height), painter);
  }

  static Picture of(UnaryOperator<Size> sizer, Consumer<Canvas> painter) {
    return new Picture() {
      @Override
      public Size size(Size room) {
        return sizer.apply(room);
      }

      @Override
      public void paint(Canvas canvas) {
        painter.accept(canvas);
      }
    };
  }

  /** The picture as plain text, drawn for this much room. */
  default List<String> lines(Size room) {
    Size size = size(room);
    Canvas canvas = new Canvas(size.width(), size.height());
    paint(canvas);
    return canvas.lines();
  }
}
