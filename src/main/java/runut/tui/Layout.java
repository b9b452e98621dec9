package runut.tui;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import runut.command.Verb;
import runut.game.Canvas;
import runut.game.Cell;
import runut.game.Game;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.tui.session.Mode;

/**
 * Lays out one frame: the tabs, the picture with panels beside it, the footer and the bottom line.
 * As the window shrinks, the panels are dropped first, then the border and the tabs, and the
 * picture last.
 */
final class Layout {
  private static final int NARROWEST_SIDE = 32;

  /** The width of the narrowest panels without the blank column inside each border. */
  private static final int TIGHT_SIDE = NARROWEST_SIDE - 2;

  private static final int TWO_COLUMN_SIDE = 42;
  private static final int NARROWEST_PICTURE = 16;
  private static final int NARROWEST_QUESTION = 12;
  private static final Mode.Line TOO_SMALL = new Mode.Line("Window too small", Style.WARNING);

  /** The rows that optional panels must leave free, so that the lists can grow. */
  private static final int KEPT_FOR_LISTS = 4;

  private final ScreenController controller;
  private final Canvas screen;
  private final Mode mode;
  private final List<Mode.Line> badges;
  private final int width;
  private final int height;

  Layout(ScreenController controller, Canvas screen) {
    this.controller = controller;
    this.screen = screen;
    mode = controller.mode();
    badges = controller.badges();
    width = screen.width();
    height = screen.height();
  }

  /** Paints, and returns where the terminal's cursor belongs. */
  @Nullable Cell paint(Mode.Line message) {
    Picture picture = mode.picture();
    Size framed = new Size(Math.max(1, width - 2), Math.max(1, height - 5));
    int kept = mode.promptRows();
    Size bare = new Size(width, Math.max(1, height - 1));
    int asked = mode.question().map(question -> rowsOf(question, width)).orElse(0);
    boolean roomy = height > 7 && asked <= height / 3 && picture.size(framed).fitsIn(framed);
    int most = Math.min(height, Math.max(asked, Math.max(1, height / 3)));
    Mode.Line bottom = bottomLine(message, most, roomy, picture.size(bare).fitsIn(bare));
    List<String> lines = Text.wrap(bottom.text(), width - 2);
    int rows = Math.min(Math.max(lines.size(), roomy ? kept : 1), most);
    if (roomy) {
      paintTabs(screen.part(0, 0, width - badgesWidth(), 1));
      Size shortened = new Size(framed.width(), Math.max(1, framed.height() - kept + 1));
      int taken = picture.size(shortened).fitsIn(shortened) ? kept - 1 : 0;
      int covered = controller.bar().isOpen() ? 0 : Math.max(0, rows - 1 - taken);
      paintBody(screen.part(0, 1, width, height - 3 - taken), covered, picture);
    } else {
      screen.part(0, 0, width, bare.height()).centre(picture);
    }
    paintBadges();
    if (controller.bar().isOpen()) {
      controller.bar().paintList(screen.part(0, 0, width, roomy ? height - 2 : height - 1));
      if (roomy) {
        Footer.paint(screen.part(0, height - 2, width, 1), controller.bar().keys(), key -> {});
      }
      Canvas row = screen.part(0, height - 1, width, 1);
      row.clear();
      return new Cell(controller.bar().paintLine(row), height - 1);
    }

    Canvas foot = screen.part(0, height - rows - (roomy ? 1 : 0), width, height);
    foot.clear();
    if (roomy) {
      Footer.paint(foot.part(0, 0, width, 1), controller.actions(), controller::press);
    }
    for (int row = 0; row < Math.min(rows, lines.size()); row++) {
      screen.text(1, height - rows + row, lines.get(row), bottom.style());
    }
    String reminder = ": commands ";
    if (roomy && rows == 1 && lines.get(0).length() + reminder.length() + 3 < width) {
      int x = screen.text(width - reminder.length(), height - 1, ":", Style.ACCENT.strong());
      screen.text(x, height - 1, reminder.substring(1), Style.MUTED);
    }
    return null;
  }

  /**
   * Chooses what the last rows say. A question comes before all else, and a message joins it only
   * if both fit in {@code rows} rows.
   */
  private Mode.Line bottomLine(Mode.Line message, int rows, boolean roomy, boolean pictureFits) {
    if (hidesQuestion(mode, screen.size())) {
      return TOO_SMALL;
    }
    String question = mode.question().orElse("");
    if (!question.isEmpty()) {
      String both = (message.text() + " " + question).strip();
      return new Mode.Line(rowsOf(both, width) <= rows ? both : question, Style.WARNING);
    }
    if (!message.text().isEmpty()) {
      return message;
    }
    if (roomy) {
      return new Mode.Line(mode.prompt(), Style.PLAIN);
    }
    String keys = "? help  q quit";
    String withCaption = (mode.caption().text() + "  " + keys).strip();
    return pictureFits
        ? new Mode.Line(withCaption.length() <= width - 2 ? withCaption : keys, Style.MUTED)
        : TOO_SMALL;
  }

  /** Says whether a mode asks a question that even the whole of a window cannot hold. */
  static boolean hidesQuestion(Mode mode, Size window) {
    return mode.question()
        .filter(
            text ->
                window.width() < NARROWEST_QUESTION
                    || rowsOf(text, window.width()) > window.height())
        .isPresent();
  }

  private static int rowsOf(String text, int width) {
    return Text.wrap(text, width - 2).size();
  }

  /** Paints the badges at the right of the top row, over whatever is there. */
  private void paintBadges() {
    int x = width - badgesWidth();
    for (Mode.Line badge : badges) {
      int end =
          screen.text(
              screen.text(x, 0, " ", Style.PLAIN), 0, " " + badge.text() + " ", badge.style());
      screen.onClick(x, 0, end - x, 1, () -> controller.runCommand(Verb.WHO.word()));
      x = end;
    }
  }

  private int badgesWidth() {
    return badges.stream().mapToInt(badge -> badge.text().length() + 3).sum();
  }

  /** Paints the tabs and the setup. A row too narrow for all the tabs has only the current one. */
  private void paintTabs(Canvas row) {
    int room = row.width();
    History<?> subject = mode.subject().orElse(controller.current().history());
    String summary = summaryOf(subject);
    int tabs =
        controller.workspace().games().stream().mapToInt(game -> game.title().length() + 2).sum();
    int x =
        tabs + summary.length() + 10 > room ? 0 : row.text(1, 0, "runut ", Style.ACCENT.strong());
    for (Game<?> game : controller.workspace().games()) {
      boolean current = game.name().equals(subject.game().name());
      if (!current && tabs > room) {
        continue;
      }
      String tab = current ? "[" + game.title() + "]" : " " + game.title() + " ";
      int end = row.text(x, 0, tab, current ? Style.CURSOR : Style.MUTED);
      row.onClick(x, 0, end - x, 1, () -> controller.runCommand("play " + game.name()));
      x = end;
    }
    if (badges.isEmpty() || x + summary.length() + 2 <= room) {
      row.text(
          Math.max(x + 1, room - 1 - summary.length()),
          0,
          Text.shortened(summary, room - x - 2),
          Style.PLAIN);
    }
  }

  private static <P> String summaryOf(History<P> history) {
    return history.game().setups().summary(history.start());
  }

  /**
   * Paints the picture and the panels. A long message covers the last rows of their frames, but
   * never moves the picture.
   */
  private void paintBody(Canvas body, int covered, Picture picture) {
    List<Panel> panels = mode.panels();
    int side = panels.isEmpty() ? 0 : sideBeside(picture, body.height() - 2);
    List<Panel> innerPanels = mode.innerPanels();
    int inner = 0;
    if (!innerPanels.isEmpty() && side > 0) {
      side = Math.min(side, TWO_COLUMN_SIDE);
      Size left = new Size(Math.max(1, width - 2 * side - 2), body.height() - 2);
      if (picture.size(left).fitsIn(left)) {
        inner = side;
        paintPanels(body.part(width - 2 * side, 0, inner, body.height() - covered), innerPanels);
      } else {
        panels = new ArrayList<>(panels);
        panels.add(Math.min(2, panels.size()), innerPanels.get(0));
      }
    }
    body.part(1, 1, width - side - inner - 2, body.height() - 2).centre(picture);
    Canvas box = body.part(0, 0, width - side - inner, body.height() - covered);
    box(box);
    label(box, 0, mode.title(), mode.note());

    Mode.Line caption = mode.caption();
    if (!caption.text().isEmpty()) {
      String text = " " + Text.shortened(caption.text(), box.width() - 4) + " ";
      box.text((box.width() - text.length()) / 2, box.height() - 1, text, caption.style());
    }
    if (side > 0) {
      paintPanels(body.part(width - side, 0, side, box.height()), panels);
    }
  }

  /**
   * Returns the width of the panels. They are narrowed if that lets the picture fit or grow, and
   * left out if the picture does not fit even then. They give up their padding only for a picture
   * that grows by half.
   */
  private int sideBeside(Picture picture, int rows) {
    int usual = width >= 120 ? 46 : width >= 100 ? 40 : 36;
    Size least = new Size(Math.max(1, width - usual - 2), rows);
    Size most = new Size(Math.max(1, width - NARROWEST_SIDE - 2), rows);
    Size inLeast = picture.size(least);
    Size inMost = picture.size(most);
    Size tight = new Size(Math.max(1, width - TIGHT_SIDE - 2), rows);
    Size inTight = picture.size(tight);
    if (most.width() >= NARROWEST_PICTURE
        && inTight.fitsIn(tight)
        && 2 * inTight.height() > 3 * inMost.height()) {
      return TIGHT_SIDE;
    }
    if (least.width() >= NARROWEST_PICTURE
        && inLeast.fitsIn(least)
        && inMost.height() <= inLeast.height()) {
      return usual;
    }
    return most.width() >= NARROWEST_PICTURE && inMost.fitsIn(most) ? NARROWEST_SIDE : 0;
  }

  private static void paintPanels(Canvas side, List<Panel> panels) {
    int edge = side.width() == TIGHT_SIDE ? 1 : 2;
    int inner = side.width() - 2 * edge;
    int[] rows = share(panels, side.height() - 1, inner);
    box(side);
    int y = 0;
    for (int at = 0; at < panels.size(); at++) {
      if (rows[at] > 0) {
        if (y > 0) {
          side.text(0, y, "├" + "─".repeat(side.width() - 2) + "┤", Style.MUTED);
        }
        label(side, y, panels.get(at).title(), panels.get(at).note());
        panels.get(at).painter().accept(side.part(edge, y + 1, inner, rows[at]));
        y += rows[at] + 1;
      }
    }
  }

  /**
   * Divides {@code total} rows among the panels, each of which also takes one row for its title.
   * Each panel in turn gets all the rows that it wants. A panel that wants more rows than there are
   * gets only its minimum at first. After the optional panels that fit have been placed, such
   * panels share the remaining rows. A panel's larger form never crowds out a short panel after it,
   * which may take the rows that are kept for lists.
   */
  private static int[] share(List<Panel> panels, int total, int width) {
    int[] rows = new int[panels.size()];
    int[] most = panels.stream().mapToInt(panel -> panel.most().applyAsInt(width)).toArray();
    int left = total;
    for (int at = 0; at < rows.length; at++) {
      int least = Math.min(panels.get(at).least(), most[at]);
      if (least > 0 && left > least && !panels.get(at).optional()) {
        rows[at] = most[at] > total ? least : Math.min(most[at], left - 1);
        left -= rows[at] + 1;
      }
    }
    int kept =
        IntStream.range(0, rows.length).anyMatch(at -> rows[at] > 0 && rows[at] < most[at])
            ? KEPT_FOR_LISTS
            : 0;
    boolean hasLargerForm = false;
    for (int at = 0; at < rows.length; at++) {
      boolean replaces = at > 0 && panels.get(at).title().equals(panels.get(at - 1).title());
      int freed = replaces && rows[at - 1] > 0 ? rows[at - 1] + 1 : 0;
      int spare = hasLargerForm && !replaces && most[at] < kept ? 0 : kept;
      if (panels.get(at).optional()
          && most[at] > 0
          && (freed > 0 || !replaces)
          && left + freed > most[at] + spare) {
        if (replaces) {
          hasLargerForm = true;
          rows[at - 1] = 0;
        }
        rows[at] = most[at];
        left += freed - rows[at] - 1;
      }
    }
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int at = 0; at < rows.length && left > 0; at++) {
        if (rows[at] > 0 && rows[at] < most[at]) {
          rows[at]++;
          left--;
          grown = true;
        }
      }
    }
    return rows;
  }

  private static void box(Canvas box) {
    String across = "─".repeat(Math.max(0, box.width() - 2));
    box.text(0, 0, "┌" + across + "┐", Style.MUTED);
    for (int y = 1; y < box.height() - 1; y++) {
      box.text(0, y, "│", Style.MUTED);
      box.text(box.width() - 1, y, "│", Style.MUTED);
    }
    box.text(0, box.height() - 1, "└" + across + "┘", Style.MUTED);
  }

  private static void label(Canvas box, int y, String title, String note) {
    int end = box.text(2, y, " " + Text.shortened(title, box.width() - 6) + " ", Style.STRONG);
    if (!note.isEmpty() && end + note.length() + 2 <= box.width()) {
      box.textRight(
          Math.min(box.width() - 1, Math.max(box.width() - 2, end + note.length() + 2)),
          y,
          " " + note + " ",
          Style.ACCENT);
    }
  }
}
