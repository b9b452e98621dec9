package runut.tui.modes;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Status;
import runut.game.Text;
import runut.store.Autosaves;
import runut.store.Saved;
import runut.store.Shelf;
import runut.tui.session.ModeHost;
import runut.tui.session.Question;

/** The list of saves. It describes each save, and lets the player load, rename or delete it. */
public final class SavesPicker {
  /** The list does not say what a larger file holds, because reading it could take seconds. */
  private static final long MAX_DESCRIBED_BYTES = 1 << 16;

  private static final List<Shelf.Kind> ORDER =
      List.of(Shelf.Kind.OWN, Shelf.Kind.AUTOMATIC, Shelf.Kind.EXAMPLE);

  private final ModeHost host;
  private final Shelf shelf;
  private final Picker picker;
  private Map<MenuItem, Shelf.Entry> entries;

  private SavesPicker(ModeHost host, Map<MenuItem, Shelf.Entry> listed) {
    this.host = host;
    shelf = host.workspace().shelf();
    entries = listed;
    picker =
        new Picker(host, "Load", List.copyOf(listed.keySet()), 0, this::load)
            .withKey(this::renameKey)
            .withKey(this::deleteKey);
  }

  /** Opens the list, once the disk has been read. */
  public static void open(ModeHost host) {
    Autosaves autosaves = host.sessions().autosaves();
    Shelf shelf = host.workspace().shelf();
    host.inBackground(
        "Listing the saves",
        () -> {
          autosaves.flush();
          return list(shelf);
        },
        listed -> {
          if (listed.isEmpty()) {
            throw new BadInput("there are no saves yet; :save NAME makes one");
          }
          host.push(new SavesPicker(host, listed).picker);
        });
  }

  private static Map<MenuItem, Shelf.Entry> list(Shelf shelf) {
    Map<MenuItem, Shelf.Entry> listed = new LinkedHashMap<>();
    shelf.list().stream()
        .sorted(Comparator.comparing(entry -> ORDER.indexOf(entry.kind())))
        .forEach(entry -> listed.put(itemOf(shelf, entry), entry));
    return listed;
  }

  private static MenuItem itemOf(Shelf shelf, Shelf.Entry entry) {
    long bytes = entry.file().toFile().length();
    String state = "";
    String board;
    try {
      if (bytes > MAX_DESCRIBED_BYTES) {
        board = "A large game, of " + Text.count(bytes >> 10) + " KB";
      } else {
        History<?> game = shelf.open(entry).history();
        state = stateOf(game);
        board = game.title();
      }
    } catch (BadInput refusal) {
      board = "It cannot be opened";
    }
    String age = ago(entry.modified());
    String about = board + (entry.kind() == Shelf.Kind.EXAMPLE ? "." : ". Saved " + age + ".");
    Supplier<Saved<?>> game = () -> shelf.open(entry);
    return switch (entry.kind()) {
      case OWN -> new MenuItem("Your saves", entry.name(), state, board, about, game);
      case AUTOMATIC -> new MenuItem("Autosaves", age, state, board, about, game);
      case EXAMPLE -> new MenuItem("Examples", entry.name(), state, board, about, game);
    };
  }

  private static <P> String stateOf(History<P> game) {
    Status status = game.game().rules().status(game.position());
    String moves = game.length() == 0 ? "no moves" : Text.count(game.length(), "move");
    return moves
        + (status.isOver()
            ? ", " + Text.word(status.kind())
            : game.length() == 0 ? "" : ", in play");
  }

  private static String ago(Instant then) {
    Duration age = Duration.between(then, Instant.now());
    if (age.toMinutes() < 1) {
      return "just now";
    }
    if (age.toHours() < 1) {
      return age.toMinutes() + " min ago";
    }
    return age.toDays() < 2 ? age.toHours() + " h ago" : age.toDays() + " days ago";
  }

  private Shelf.Entry entryOf(MenuItem item) {
    return requireNonNull(entries.get(item));
  }

  private void load(MenuItem item, Saved<?> saved) {
    host.sessions().load(entryOf(item).name(), saved);
  }

  private Action renameKey(MenuItem item) {
    Shelf.Entry entry = entryOf(item);
    String old = entry.kind() == Shelf.Kind.OWN ? entry.name() : "";
    Question question = new Question("New name", old, typed -> {}, name -> rename(entry, name));
    return ifChangeable(
        entry,
        Action.of(
            "r",
            "rename",
            "Give the save another name; an autosave becomes a save of yours",
            () -> host.ask(question)));
  }

  private Action deleteKey(MenuItem item) {
    Shelf.Entry entry = entryOf(item);
    String what = entry.kind() == Shelf.Kind.OWN ? Text.quote(entry.name()) : "this autosave";
    return ifChangeable(
        entry,
        Action.of(
            "d Delete",
            "delete",
            "Delete the save, after asking",
            () -> host.confirm("Delete " + what + " for good?", () -> delete(entry, what))));
  }

  private Action ifChangeable(Shelf.Entry entry, Action action) {
    return action
        .refusedIf(
            entry.kind() == Shelf.Kind.EXAMPLE,
            "the examples stay as they are; :save makes a copy of your own")
        .refusedIf(
            host.sessions().autosaves().isOpen(entry),
            "this game is open, and is saved after each move; :save gives it a name");
  }

  private void rename(Shelf.Entry entry, String typed) {
    host.inBackground(
        "Renaming the save",
        () -> Map.entry(shelf.rename(entry, typed), list(shelf)),
        renamed -> {
          show(renamed.getValue(), item -> item.name().equals(renamed.getKey()));
          host.say("Renamed to " + renamed.getKey() + ".");
        });
  }

  private void delete(Shelf.Entry entry, String what) {
    host.inBackground(
        "Deleting the save",
        () -> {
          shelf.delete(entry);
          return list(shelf);
        },
        listed -> {
          show(listed, item -> false);
          host.say("Deleted " + what + ".");
        });
  }

  private void show(Map<MenuItem, Shelf.Entry> listed, Predicate<MenuItem> underCursor) {
    entries = listed;
    picker.list().setItems(List.copyOf(listed.keySet()), underCursor);
  }
}
