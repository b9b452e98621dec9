package runut.tui.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import runut.game.Canvas;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Scroll;

/** A scrolling list under headings, with a cursor and a filter. */
final class MenuList {
  /** A row on the screen. A heading belongs to the item below it. */
  private record Row(int item, Part part) {}

  private enum Part {
    HEADING,
    NAME,
    /** The note of an item whose name leaves no room for it. */
    NOTE,
    DETAIL
  }

  private List<MenuItem> all;
  private List<MenuItem> shown;
  private String filter = "";
  private int cursor;

  MenuList(List<MenuItem> all, int cursor) {
    this.all = all;
    this.shown = all;
    this.cursor = cursor;
  }

  /** Returns the item under the cursor. There is none if the filter leaves nothing. */
  Optional<MenuItem> chosen() {
    return shown.isEmpty() ? Optional.empty() : Optional.of(shown.get(cursor));
  }

  List<MenuItem> all() {
    return all;
  }

  String filter() {
    return filter;
  }

  /** Shows only the items that match. The cursor stays on its item if that is one of them. */
  void setFilter(String words) {
    Optional<MenuItem> before = chosen();
    filter = words.strip();
    shown = all.stream().filter(item -> item.matches(filter)).toList();
    cursor = Math.max(0, before.map(shown::indexOf).orElse(0));
  }

  /**
   * Replaces the items. The cursor moves to the first that matches {@code preferred}, if any does.
   */
  void setItems(List<MenuItem> items, Predicate<MenuItem> preferred) {
    int place = cursor;
    all = items;
    setFilter(filter);
    cursor =
        shown.stream()
            .filter(preferred)
            .findFirst()
            .map(shown::indexOf)
            .orElse(Math.max(0, Math.min(place, shown.size() - 1)));
  }

  /** Returns the cursor's place in the list, such as "3/25". */
  String place() {
    return (shown.isEmpty() ? 0 : cursor + 1) + "/" + shown.size();
  }

  void step(int items) {
    cursor = shown.isEmpty() ? 0 : Math.floorMod(cursor + items, shown.size());
  }

  void goToEnd(boolean last) {
    cursor = last ? Math.max(0, shown.size() - 1) : 0;
  }

  boolean hasGroups() {
    return all.stream().anyMatch(item -> !item.group().isEmpty());
  }

  /**
   * Moves to the first item of a group: forwards if {@code direction} is 1, backwards if it is -1.
   * In a list with no groups it moves by one item.
   */
  void stepToGroup(int direction) {
    do {
      step(direction);
    } while (hasGroups() && cursor > 0 && !startsGroup(cursor));
  }

  private boolean startsGroup(int item) {
    return !shown.get(item).group().equals(item == 0 ? "" : shown.get(item - 1).group());
  }

  private List<Row> rows(int width) {
    List<Row> rows = new ArrayList<>();
    for (int item = 0; item < shown.size(); item++) {
      if (startsGroup(item)) {
        rows.add(new Row(item, Part.HEADING));
      }
      rows.add(new Row(item, Part.NAME));
      if (!shown.get(item).detail().isEmpty()) {
        rows.add(new Row(item, Part.DETAIL));
      }
      if (!hasRoomForNote(shown.get(item), width)) {
        rows.add(new Row(item, Part.NOTE));
      }
    }
    return rows;
  }

  private static boolean hasRoomForNote(MenuItem item, int width) {
    return item.note().isEmpty() || Canvas.widthOf("> " + item.name() + " " + item.note()) <= width;
  }

  int height(int width) {
    return Math.max(1, rows(width).size());
  }

  /** Paints the list. A click moves the cursor, and a click on the cursor runs {@code open}. */
  void paint(Canvas canvas, Runnable open) {
    if (shown.isEmpty()) {
      canvas.text(0, 0, filter.isEmpty() ? "Nothing is left." : "Nothing matches.", Style.MUTED);
      return;
    }
    List<Row> rows = rows(canvas.width());
    int focus = rows.indexOf(new Row(cursor, Part.NAME));
    Scroll.paintRows(canvas, focus, rows.size(), (line, at) -> paintRow(line, rows.get(at), open));
  }

  private void click(Row row, Runnable open) {
    if (cursor == row.item() && row.part() != Part.HEADING) {
      open.run();
    }
    cursor = row.item();
  }

  private void paintRow(Canvas line, Row row, Runnable open) {
    line.onClick(0, 0, line.width(), 1, () -> click(row, open));
    MenuItem item = shown.get(row.item());
    if (row.part() == Part.HEADING) {
      line.text(0, 0, item.group(), Style.ACCENT.strong());
      return;
    }
    boolean chosen = row.item() == cursor;
    Style quiet = chosen ? Style.PLAIN.inverse() : Style.MUTED;
    line.text(0, 0, " ".repeat(line.width()), chosen ? quiet : Style.PLAIN);
    int room = line.width() - 2;
    switch (row.part()) {
      case DETAIL -> line.text(2, 0, Text.shortened(item.detail(), room), quiet);
      case NOTE -> line.text(2, 0, item.note(), quiet);
      default -> {
        line.text(
            0,
            0,
            (chosen ? "> " : "  ") + Text.shortened(item.name(), room),
            chosen ? Style.CURSOR : Style.PLAIN);
        line.textRight(
            line.width(), 0, hasRoomForNote(item, line.width()) ? item.note() : "", quiet);
      }
    }
  }
}
