package runut.tui;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import runut.game.BadInput;
import runut.game.Game;
import runut.store.Saved;
import runut.store.Shelf;

/** The three lists: of the games, of a game's setups, and of the saves. */
final class Pickers {
  private Pickers() {}

  static Picker games(Desk desk) {
    List<Game<?>> games = desk.workspace().games();
    List<Picker.Item> items = new ArrayList<>();
    for (Game<?> game : games) {
      Saved<?> saved = desk.tables().of(game).saved();
      items.add(
          new Picker.Item(
              game.title(),
              saved.history().canUndo() ? "in progress" : "",
              game.tagline(),
              () -> saved));
    }
    return new Picker(
        desk,
        "Games",
        items,
        games.indexOf(desk.table().history().game()),
        (item, saved) -> desk.tables().switchTo(saved.history().game()));
  }

  static Picker presets(Desk desk, Game<?> game) {
    List<Picker.Item> items =
        game.setups().presets().stream()
            .map(
                preset ->
                    new Picker.Item(
                        preset.name(),
                        "",
                        preset.about(),
                        () -> desk.workspace().fresh(game, preset.options(), true)))
            .toList();
    return new Picker(desk, "New game", items, 0, (item, saved) -> desk.tables().open(saved));
  }

  static Picker saves(Desk desk) {
    desk.tables().flush();
    Shelf shelf = desk.workspace().shelf();
    List<Picker.Item> items = new ArrayList<>();
    List<Shelf.Entry> entries = shelf.list();
    for (Shelf.Entry entry : entries) {
      String note = entry.kind() == Shelf.Kind.EXAMPLE ? "example" : ago(entry.modified());
      String name =
          entry.kind() == Shelf.Kind.AUTOMATIC
              ? entry.name().replaceFirst("-.*", "")
              : entry.name();
      items.add(new Picker.Item(name, note, "", () -> shelf.open(entry)));
    }
    if (items.isEmpty()) {
      throw new BadInput("there are no saves yet; :save NAME makes one");
    }
    return new Picker(
        desk,
        "Load",
        items,
        0,
        (item, saved) -> desk.tables().load(entries.get(items.indexOf(item)).name(), saved));
  }

  private static String ago(Instant then) {
    Duration age = Duration.between(then, Instant.now());
    return age.toMinutes() < 1
        ? "just now"
        : (age.toHours() < 1
                ? age.toMinutes() + " min"
                : age.toDays() < 2 ? age.toHours() + " h" : age.toDays() + " days")
            + " ago";
  }
}
