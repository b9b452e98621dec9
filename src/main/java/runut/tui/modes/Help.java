package runut.tui.modes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import runut.command.Verb;
import runut.game.Action;
import runut.game.Canvas;
import runut.game.Game;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Setting;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/** The help page. It is generated from the program's own actions, verbs and algorithms. */
public final class Help {
  private static final int WIDEST = 100;
  private static final int TERM_WIDTH = 20;
  private static final int NAME_WIDTH = 13;

  private static final List<Entry> COUNTERS =
      List.of(
          new Entry("Nodes", "Positions that the search has entered."),
          new Entry("Backtracks", "Moves that it took back, to try the next choice."),
          new Entry(
              "Depth",
              "Moves in the current line, of those that a solution needs. Best is the deepest so"
                  + " far."),
          new Entry(
              "Stages",
              "The share of a count's layers or parts that is done. They differ in size, so it does"
                  + " not tell the time left."),
          new Entry(
              "> < x", "A step forward, a backtrack, and a branch pruned without being searched."),
          new Entry(
              "= * - ·",
              "In the tree: a memo hit, a solution, a move that was cut off, and a move that is"
                  + " waiting."),
          new Entry(
              "? !",
              "In the tree of your program's mistake: a node that it left although it can be won,"
                  + " and a winning move that it never searched."));

  private Help() {}

  /** A line of the page: a term, the text beside it, and where that text starts. */
  public record Row(String term, String text, int indent, Style termStyle) {}

  /** A term and its text. The filter also finds it by {@code label}, a key's name in the footer. */
  private record Entry(String term, String text, String label) {
    Entry(String term, String text) {
      this(term, text, "");
    }

    /** A filter of one character asks for that key. A longer one asks for all of its words. */
    boolean matches(String filter, String heading) {
      return filter.length() == 1
          ? Text.words(term).contains(filter)
          : MenuItem.holdsWords(String.join(" ", heading, term, text, label), filter);
    }
  }

  /** Entries under a heading. With no {@code indent}, they are paragraphs. */
  private record Section(String heading, int indent, Stream<Entry> entries) {}

  public static Mode of(ModeHost host) {
    List<Action> actions = reachable(host.actions());
    History<?> history = host.mode().subject().orElse(host.current().history());
    return PageMode.filtered(
        host,
        "Help: the keys, then the rules, the solvers and the commands",
        filter -> page(width -> rows(sections(host, history, actions), filter, width)));
  }

  /** Returns the actions without the keys that an earlier action takes, if they have any left. */
  public static List<Action> reachable(List<Action> actions) {
    Set<String> taken = new HashSet<>();
    List<Action> reachable = new ArrayList<>();
    for (Action action : actions) {
      List<String> keys = action.keys().stream().filter(key -> !taken.contains(key)).toList();
      boolean keepsFirst = !taken.contains(action.keys().get(0));
      taken.addAll(keys);
      if (keepsFirst || (!keys.isEmpty() && action.keys().contains(action.shown()))) {
        String shown = keepsFirst ? action.shown() : keys.get(0);
        reachable.add(
            new Action(
                keys, shown, action.label(), action.help(), action.effect(), action.refusal()));
      }
    }
    return reachable;
  }

  /** Returns a page of the settings, each with its value and the values that it can take. */
  public static Picture ofSettings(List<Setting> settings) {
    return page(
        width -> {
          List<Row> rows = new ArrayList<>();
          for (Setting setting : settings) {
            String text = setting.help() + ": " + Text.list(setting.values(), "or");
            define(rows, setting.name() + " " + setting.value().get(), text, TERM_WIDTH, width);
          }
          return rows;
        });
  }

  private static Picture page(IntFunction<List<Row>> rows) {
    return Picture.of(
        room ->
            new Size(
                Math.min(WIDEST, room.width()), rows.apply(Math.min(WIDEST, room.width())).size()),
        canvas -> paintRows(canvas, rows.apply(canvas.width())));
  }

  public static void paintRows(Canvas canvas, List<Row> rows) {
    for (int y = 0; y < rows.size(); y++) {
      Row row = rows.get(y);
      canvas.text(0, y, row.term(), row.termStyle());
      canvas.text(row.indent(), y, row.text(), Style.PLAIN);
    }
  }

  private static <P> List<Section> sections(
      ModeHost host, History<P> history, List<Action> actions) {
    Game<P> game = history.game();
    Entry terminal =
        host.canSuspend()
            ? new Entry("Ctrl-L Ctrl-Z", "Draw the screen again; suspend to the shell")
            : new Entry("Ctrl-L", "Draw the screen again");
    return List.of(
        new Section("Keys", TERM_WIDTH, Stream.concat(keys(actions, true), Stream.of(terminal))),
        new Section(
            "Rules", 0, game.manual(history.start()).stream().map(text -> new Entry("", text))),
        new Section("Keys that do not work just now", TERM_WIDTH, keys(actions, false)),
        new Section(
            "Solvers, for :solve --algo NAME",
            NAME_WIDTH,
            game.solvers().algorithms().stream()
                .map(algorithm -> new Entry(algorithm.name(), algorithm.explanation()))),
        new Section("What a search shows", NAME_WIDTH, COUNTERS.stream()),
        commands(
            "Commands, after a colon. Tab completes; Up and Ctrl-R recall", Verb.offered(true)),
        commands("Commands for meeting others", host.hasCompany() ? Verb.ofServer() : List.of()));
  }

  private static Stream<Entry> keys(List<Action> actions, boolean working) {
    return actions.stream()
        .filter(action -> (action.refusal() == null) == working)
        .map(action -> new Entry(keysOf(action), action.help(), action.label()));
  }

  private static Section commands(String heading, List<Verb> verbs) {
    return new Section(
        heading,
        TERM_WIDTH,
        verbs.stream().map(verb -> new Entry(verb.usage(true), verb.summary())));
  }

  /** Lays out the entries that match a filter, and leaves out each section that has none. */
  private static List<Row> rows(List<Section> sections, String filter, int width) {
    List<Row> rows = new ArrayList<>();
    for (Section section : sections) {
      List<Entry> entries =
          section.entries().filter(entry -> entry.matches(filter, section.heading())).toList();
      for (int at = 0; at < entries.size(); at++) {
        if (!rows.isEmpty() && (at == 0 || section.indent() == 0)) {
          rows.add(new Row("", "", 0, Style.PLAIN));
        }
        if (at == 0) {
          rows.add(new Row(section.heading(), "", 0, Style.STRONG.underline()));
        }
        define(rows, entries.get(at).term(), entries.get(at).text(), section.indent(), width);
      }
    }
    return rows.isEmpty() ? List.of(new Row("Nothing matches.", "", 0, Style.MUTED)) : rows;
  }

  /** Returns all of an action's keys, or the short form if it has one. */
  public static String keysOf(Action action) {
    if (action.shown().equals("Arrows")) {
      return "Arrows, h j k l";
    }
    return action.keys().contains(action.shown())
        ? String.join(" ", action.keys())
        : action.shown();
  }

  /** Lays out keys with their help, for a narrow panel. */
  public static List<Row> keyRows(List<Action> actions, int width, int indent) {
    List<Row> rows = new ArrayList<>();
    actions.forEach(action -> define(rows, action.shown(), action.help(), indent, width));
    return rows;
  }

  private static void define(List<Row> rows, String term, String text, int indent, int width) {
    Style style = Style.ACCENT.strong();
    String first = term;
    if (!term.isEmpty() && term.length() >= indent) {
      rows.add(new Row(term, "", 0, style));
      first = "";
    }
    for (String line : Text.wrap(text, width - indent)) {
      rows.add(new Row(first, line, indent, style));
      first = "";
    }
  }

  /**
   * Returns a panel with the first paragraph of a game's rules, shown only if there is spare room.
   */
  static <P> List<Panel> rulesIfRoom(History<P> history) {
    return history.game().manual(history.start()).stream()
        .limit(1)
        .map(rules -> Panel.text("How to play", rules, Style.MUTED).ifRoom())
        .toList();
  }
}
