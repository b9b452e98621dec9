package runut.game.svg;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import runut.game.Text;

/**
 * A vector picture, measured in pixels from its top left corner. Later shapes cover earlier ones.
 * Text stays text, so it can be searched and copied, and whatever it holds is never taken as
 * markup.
 */
public final class Svg {
  /** The colour of text and lines. Pictures are drawn on white. */
  public static final String INK = "#24292f";

  /** The colour of labels and other things that should not draw the eye. */
  public static final String MUTED = "#6e7781";

  /** A generous guess at a character's width, as a share of the size of its font. */
  private static final double CHARACTER_WIDTH = 0.58;

  private static final double LINE_HEIGHT = 1.35;

  private final double width;
  private final double height;
  private final List<Element> elements = new ArrayList<>();

  public Svg(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /**
   * Returns a picture that holds the text, centred and wrapped to {@code width}. Each line is
   * styled by {@code look}.
   */
  public static Svg paragraph(String text, double size, double width, Consumer<Element> look) {
    List<String> lines = Text.wrap(Text.clean(text), (int) (width / (CHARACTER_WIDTH * size)));
    double pitch = LINE_HEIGHT * size;
    Svg paragraph = new Svg(width, pitch * lines.size());
    for (int row = 0; row < lines.size(); row++) {
      look.accept(paragraph.text(width / 2, pitch * (row + 0.5), lines.get(row), size).centred());
    }
    return paragraph;
  }

  /** Lays pictures out in reading order, each at the top left of a cell that fits the largest. */
  public static Svg grid(List<Svg> pictures, int mostColumns, double gap) {
    int columns = Math.max(1, Math.min(mostColumns, pictures.size()));
    int rows = Math.max(1, (pictures.size() + columns - 1) / columns);
    double across = gap + pictures.stream().mapToDouble(Svg::width).max().orElse(0);
    double down = gap + pictures.stream().mapToDouble(Svg::height).max().orElse(0);
    Svg grid = new Svg(columns * across - gap, rows * down - gap);
    for (int at = 0; at < pictures.size(); at++) {
      int row = at / columns;
      grid.place(at % columns * across, row * down, pictures.get(at));
    }
    return grid;
  }

  /** Lays pictures out side by side, with their tops in line. */
  public static Svg row(List<Svg> pictures, double gap) {
    Svg row =
        new Svg(
            pictures.stream().mapToDouble(each -> each.width + gap).sum() - gap,
            pictures.stream().mapToDouble(Svg::height).max().orElseThrow());
    double x = 0;
    for (Svg picture : pictures) {
      row.place(x, 0, picture);
      x += picture.width + gap;
    }
    return row;
  }

  /** Lays pictures out one below the other, each centred. */
  public static Svg column(List<Svg> pictures, double gap) {
    Svg column =
        new Svg(
            pictures.stream().mapToDouble(Svg::width).max().orElseThrow(),
            pictures.stream().mapToDouble(each -> each.height + gap).sum() - gap);
    double y = 0;
    for (Svg picture : pictures) {
      column.place((column.width - picture.width) / 2, y, picture);
      y += picture.height + gap;
    }
    return column;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  public Element rect(double x, double y, double rectWidth, double rectHeight) {
    return add("rect").set("x", x).set("y", y).set("width", rectWidth).set("height", rectHeight);
  }

  public Element circle(double x, double y, double radius) {
    return add("circle").set("cx", x).set("cy", y).set("r", radius);
  }

  /**
   * Adds a line through points, which are given as x and y in turn. It shows once it is stroked.
   */
  public Element line(double... points) {
    StringBuilder list = new StringBuilder();
    for (int at = 0; at < points.length; at++) {
      list.append(at == 0 ? "" : at % 2 == 0 ? " " : ",").append(number(points[at]));
    }
    return add("polyline").set("points", list.toString()).fill("none");
  }

  /** Adds a shape in SVG's path language. */
  public Element path(String data) {
    return add("path").set("d", data);
  }

  /** Adds a line of text whose capitals are centred on the height {@code y}. */
  public Element text(double x, double y, String text, double size) {
    return add(new Element("text", text, List.of()))
        .set("x", x)
        .set("y", y + 0.36 * size)
        .set("font-size", size);
  }

  /** Adds another picture, with its top left corner at a point. */
  public Element place(double x, double y, Svg picture) {
    return add(new Element("g", "", picture.elements))
        .set("transform", "translate(" + number(x) + " " + number(y) + ")");
  }

  private Element add(String name) {
    return add(new Element(name, "", List.of()));
  }

  private Element add(Element element) {
    elements.add(element);
    return element;
  }

  /** Writes a coordinate to a hundredth of a pixel, whatever the user's locale. */
  public static String number(double value) {
    double rounded = Math.round(value * 100) / 100.0;
    return rounded == Math.rint(rounded) ? Long.toString((long) rounded) : Double.toString(rounded);
  }

  /** Writes the picture as a document, whose title is what a screen reader says of it. */
  public void write(String title, Writer out) throws IOException {
    List<Element> content = new ArrayList<>(List.of(new Element("title", title, List.of())));
    content.addAll(elements);
    Element root =
        new Element("svg", "", content)
            .set("xmlns", "http://www.w3.org/2000/svg")
            .set("width", width)
            .set("height", height)
            .set("viewBox", "0 0 " + number(width) + " " + number(height))
            .set("font-family", "Helvetica, Arial, sans-serif")
            .set("stroke-linecap", "round")
            .set("stroke-linejoin", "round")
            .fill(INK);
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      root.write(xml);
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }
}
