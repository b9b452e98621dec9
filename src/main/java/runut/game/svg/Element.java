package runut.game.svg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A shape or a text of a picture. Each method changes its look, and returns it for chaining. */
public final class Element {
  /** Matches a control code, half of a surrogate pair, or one of the two reserved characters. */
  private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");

  private final String name;
  private final String text;
  private final List<Element> children;
  private final Map<String, String> attributes = new LinkedHashMap<>();

  Element(String name, String text, List<Element> children) {
    this.name = name;
    this.text = text;
    this.children = children;
  }

  /** Fills the shape, or colours the text. Colours are written as in CSS, such as "#f0d9b5". */
  public Element fill(String colour) {
    return set("fill", colour);
  }

  public Element stroke(String colour, double width) {
    return set("stroke", colour).set("stroke-width", width);
  }

  /** Rounds the corners of a rectangle. */
  public Element rounded(double radius) {
    return set("rx", radius);
  }

  /** Centres a text on its point. By default the text starts at that point. */
  public Element centred() {
    return set("text-anchor", "middle");
  }

  public Element bold() {
    return set("font-weight", "bold");
  }

  /** Sets any attribute of SVG. */
  public Element set(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  public Element set(String attribute, double value) {
    return set(attribute, Svg.number(value));
  }

  void write(XMLStreamWriter xml) throws XMLStreamException {
    boolean empty = text.isEmpty() && children.isEmpty();
    if (empty) {
      xml.writeEmptyElement(name);
    } else {
      xml.writeStartElement(name);
    }
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      xml.writeAttribute(attribute.getKey(), legal(attribute.getValue()));
    }
    if (!empty) {
      xml.writeCharacters(children.isEmpty() ? legal(text) : "\n");
      for (Element child : children) {
        child.write(xml);
      }
      xml.writeEndElement();
    }
    xml.writeCharacters("\n");
  }

  /** Replaces the characters that XML forbids even when escaped. The writer escapes the rest. */
  private static String legal(String text) {
    return FORBIDDEN.matcher(text).replaceAll("?");
  }
}
