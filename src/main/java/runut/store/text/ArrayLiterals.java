package runut.store.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import runut.game.BadInput;

/**
 * Finds the arrays in a text that could be boards, as Python, NumPy, Java, C and JavaScript write
 * them. It reads the text once, and keeps a stack of the brackets that are open.
 */
final class ArrayLiterals {
  private static final int MAX_NESTING = 32;
  private static final String OPENING_QUOTES = "\"'“‘";
  private static final String CLOSING_QUOTES = "\"'”’";

  /** An array of rows, with the first and the last line that it stands on. */
  record Literal(List<Line> rows, int firstLine, int lastLine) {}

  private final List<Literal> found = new ArrayList<>();
  private final Deque<Bracketed> open = new ArrayDeque<>();
  private boolean inComment;

  // The last place on the current line of each sign that ends something. Knowing these saves a
  // search to the end of the line from every opening sign, which would take quadratic time.
  private final int[] lastQuote = new int[CLOSING_QUOTES.length()];
  private int lastCloser;

  private ArrayLiterals() {}

  /**
   * Returns the arrays that have two rows or more.
   *
   * @throws BadInput if one of them is not closed
   */
  static List<Literal> find(List<String> lines) {
    ArrayLiterals scanner = new ArrayLiterals();
    for (int at = 0; at < lines.size(); at++) {
      scanner.scan(lines.get(at), at + 1);
    }
    for (Bracketed unclosed : scanner.open) {
      if (unclosed.opensAList()) {
        throw new BadInput(
            "line " + unclosed.firstLine + ": the list that starts here is not closed");
      }
      scanner.collectFrom(unclosed.children);
    }
    scanner.found.sort((one, other) -> one.firstLine() - other.firstLine());
    return scanner.found;
  }

  private void scan(String line, int number) {
    Arrays.setAll(lastQuote, kind -> line.lastIndexOf(CLOSING_QUOTES.charAt(kind)));
    lastCloser = Math.max(line.lastIndexOf(']'), line.lastIndexOf('}'));
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      Bracketed inner = open.peek();
      if (inComment) {
        inComment = !line.startsWith("*/", at);
        at += inComment ? 0 : 1;
      } else if (c == '/' && inner != null && line.startsWith("/*", at)) {
        inComment = true;
        at++;
      } else if ((c == '/' && line.startsWith("//", at)) || (c == '#' && isComment(line, at))) {
        break;
      } else if (c == '[' || c == '(' || c == '{') {
        if (open.size() == MAX_NESTING) {
          throw new BadInput(
              "line " + number + ": brackets are nested too deep; the limit is " + MAX_NESTING);
        }
        open.push(new Bracketed(c, number, line.substring(Math.max(0, at - 3), at).strip()));
      } else if (inner != null && (c == ']' || c == ')' || c == '}')) {
        close(number);
      } else if (inner != null && closingQuote(line, at) > 0) {
        int end = closingQuote(line, at);
        inner.addString(line.substring(at + 1, end), number);
        at = end;
      } else if (inner != null) {
        inner.add(c, number);
      }
    }
    if (!open.isEmpty()) {
      open.element().add(' ', number);
    }
  }

  /** Returns where the string that starts here ends, or -1 if none does, as at an apostrophe. */
  private int closingQuote(String line, int at) {
    int kind = OPENING_QUOTES.indexOf(line.charAt(at));
    return kind < 0 || lastQuote[kind] <= at || (at > 0 && Character.isLetter(line.charAt(at - 1)))
        ? -1
        : line.indexOf(CLOSING_QUOTES.charAt(kind), at + 1);
  }

  /** Whether a # starts a comment, as opposed to being a cell in a row that has no quotes. */
  private boolean isComment(String line, int at) {
    Bracketed inner = open.peek();
    return inner == null
        || !inner.children.isEmpty()
        || inner.hasStrings()
        || (inner.isEmpty() && lastCloser < at)
        || (at + 3 < line.length()
            && Character.isLetter(line.charAt(at + 2))
            && Character.isLetter(line.charAt(at + 3)));
  }

  private void close(int number) {
    Bracketed closed = open.pop();
    closed.close(number);
    if (open.isEmpty()) {
      collectFrom(List.of(closed));
    } else if (!closed.isEmpty()) {
      open.element().children.add(closed);
    }
  }

  private void collectFrom(List<Bracketed> groups) {
    for (Bracketed group : groups) {
      Optional<List<Line>> rows = group.rows().filter(all -> all.size() > 1);
      if (rows.isPresent()) {
        found.add(new Literal(rows.get(), group.firstLine, group.lastLine));
      } else {
        collectFrom(group.children);
      }
    }
  }
}
