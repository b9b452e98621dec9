package runut.game;

import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import runut.search.Internal;

/**
 * A titled box beside the board, at least 28 characters wide inside.
 *
 * @param note a word at the right of the title
 * @param least the smallest number of rows that it needs; with fewer, it is folded away
 * @param most gives the largest number of rows that it can use at a given width
 * @param optional whether it is shown only whole, and only in rows that the other panels can spare
 */
public record Panel(
    String title,
    String note,
    int least,
    IntUnaryOperator most,
    Consumer<Canvas> painter,
    @Internal boolean optional) {
  @Internal
  public Panel {}

  public Panel(
      String title, String note, int least, IntUnaryOperator most, Consumer<Canvas> painter) {
    this(title, note, least, most, painter, false);
  }

  /** A panel of a fixed number of rows. */
  public static Panel of(String title, int rows, Consumer<Canvas> painter) {
    return new Panel(title, "", rows, width -> rows, painter);
  }

  /** A panel of wrapped text. */
  public static Panel text(String title, String text, Style style) {
    return new Panel(
        title,
        "",
        1,
        width -> Text.wrap(text, width).size(),
        canvas -> canvas.paragraph(0, text, style));
  }

  /** A panel that warns of something. The message is in the form that {@link BadInput} takes. */
  @Internal
  public static Panel warning(String title, String message) {
    return text(title, Text.sentence(message), Style.WARNING);
  }

  /**
   * Creates a panel of labels with their values at the right. The arguments alternate between
   * labels and values.
   */
  public static Panel facts(String title, String... labelsAndValues) {
    return of(
        title,
        labelsAndValues.length / 2,
        canvas -> {
          for (int i = 0; i < labelsAndValues.length; i += 2) {
            canvas.fact(i / 2, labelsAndValues[i], labelsAndValues[i + 1]);
          }
        });
  }

  @Internal
  public Panel titled(String other) {
    return new Panel(other, note, least, most, painter, optional);
  }

  public Panel noted(String note) {
    return new Panel(title, note, least, most, painter, optional);
  }

  /** Returns this panel, changed so that it is shown only if it gets at least {@code rows} rows. */
  public Panel needing(int rows) {
    return new Panel(title, note, rows, most, painter, optional);
  }

  /**
   * Returns this panel, changed so that it is shown only if the others leave room for all of it. If
   * it follows a panel with the same title, it is a larger form of that one, and replaces it.
   */
  @Internal
  public Panel ifRoom() {
    return new Panel(title, note, least, most, painter, true);
  }
}
