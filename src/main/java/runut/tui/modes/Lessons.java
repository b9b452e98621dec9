package runut.tui.modes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import runut.command.Request;
import runut.command.Study;
import runut.command.Verb;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.teaching.Lesson;
import runut.store.Saved;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/** The lessons of all the games, and the list from which a student chooses one. */
public final class Lessons {
  private Lessons() {}

  /** A lesson, and the game that it belongs to. */
  public record Entry(Game<?> game, Lesson lesson) {
    /** Returns the search that the lesson is about. */
    public Study<?> study(ModeHost host) {
      return host.workspace()
          .study(new Request(Verb.GUESS, game, lesson.options(), List.of(), false), null);
    }

    private MenuItem item(ModeHost host, String name, String note, String about) {
      return new MenuItem(name, note, about, () -> new Saved<>(study(host).history(), 0));
    }
  }

  /** Returns the lessons by their names, in the order in which they are taken. */
  public static Map<String, Entry> all(ModeHost host) {
    Map<String, Entry> all = new LinkedHashMap<>();
    for (Game<?> game : host.workspace().games()) {
      for (Lesson lesson : game.solvers().syllabus().lessons()) {
        all.put(lesson.name(), new Entry(game, lesson));
      }
    }
    return all;
  }

  public static Mode picker(ModeHost host) {
    List<MenuItem> items = new ArrayList<>();
    List<Lesson> lessons = new ArrayList<>();
    for (Entry entry : all(host).values()) {
      Lesson lesson = entry.lesson();
      String note = host.settings().hasFinished(lesson) ? "done" : "";
      lessons.add(lesson);
      items.add(entry.item(host, lesson.title(), note, lesson.introduction()));
    }
    if (items.isEmpty()) {
      throw new BadInput("there are no lessons");
    }
    return new Picker(
        host,
        "Lessons",
        items,
        (int) lessons.stream().takeWhile(host.settings()::hasFinished).count() % items.size(),
        (item, saved) -> host.runCommand("lesson " + lessons.get(items.indexOf(item)).name()));
  }

  /**
   * Returns the key that starts the lesson after {@code finished}, or lists them after the last.
   */
  public static Action next(ModeHost host, Lesson finished) {
    List<String> names = List.copyOf(all(host).keySet());
    int next = names.indexOf(finished.name()) + 1;
    if (next == names.size()) {
      return Action.of("Enter", "lessons", "List the lessons", () -> host.runCommand("lesson"));
    }
    String command = "lesson " + names.get(next);
    return Action.of(
        "Enter", "next lesson", "Start the next lesson", () -> host.runCommand(command));
  }

  /** Returns the item of the menu that leads to the lessons, if there are any. */
  static Optional<MenuItem> menuItem(ModeHost host) {
    String about =
        "A minute on each paper's algorithm. You guess its next step, and the real solver"
            + " says whether you were right.";
    return all(host).values().stream()
        .findFirst()
        .map(first -> first.item(host, "Lessons", "", about));
  }
}
