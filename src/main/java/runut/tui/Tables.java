package runut.tui;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.Game;
import runut.game.Options;
import runut.store.Autosaves;
import runut.store.Saved;

/** A player's games, one of each kind, and which of them is in front. */
final class Tables {
  private final Desk desk;
  private final Autosaves autosaves;
  private final Map<String, Table<?>> tables = new HashMap<>();
  private @Nullable Table<?> current;

  Tables(Desk desk, Autosaves autosaves) {
    this.desk = desk;
    this.autosaves = autosaves;
  }

  Table<?> current() {
    return requireNonNull(current);
  }

  /** A game's table: as it was left, in this run or the last, or else freshly dealt. */
  Table<?> of(Game<?> game) {
    Table<?> table = tables.get(game.name());
    if (table == null) {
      table =
          autosaves
              .resume(game)
              .<Table<?>>map(
                  resumed -> new Table<>(desk, resumed.saved(), autosaves, resumed.slot(), false))
              .orElseGet(
                  () ->
                      new Table<>(
                          desk,
                          desk.workspace().fresh(game, Options.NONE, true),
                          autosaves,
                          autosaves.newSlot(game),
                          true));
      tables.put(game.name(), table);
    }
    return table;
  }

  void switchTo(Game<?> game) {
    bringForward(of(game));
  }

  Action nextTab(String label) {
    return Action.byKey(
        "Tab Shift-Tab",
        "Tab",
        label,
        "Go to the next game, or the one before",
        key -> cycle(key.equals("Tab") ? 1 : -1));
  }

  private void cycle(int step) {
    List<Game<?>> games = desk.workspace().games();
    switchTo(
        games.get(Math.floorMod(games.indexOf(current().history().game()) + step, games.size())));
  }

  private void bringForward(Table<?> table) {
    desk.backToPlay();
    if (current != null) {
      current.leave();
    }
    current = table;
    desk.settings().setLastGame(table.history().game());
  }

  /** Starts on a game that can be had again from its options or its file. */
  void open(Saved<?> saved) {
    open(saved, true, Optional.empty(), "");
  }

  /** Starts on a game that was loaded by name. An autosave goes on in its own place. */
  void load(String name, Saved<?> saved) {
    Optional<Autosaves.Slot> own = autosaves.slotAfter(name, saved.history().game());
    open(saved, own.isEmpty(), own, own.isEmpty() ? "Loaded " + name + "." : "Loaded an autosave.");
  }

  /** Starts on a game that exists nowhere else. */
  void openUnique(Saved<?> saved, String message) {
    open(saved, false, Optional.empty(), message);
  }

  /**
   * Puts a game on its table. The one that was there stays among the autosaves; if it could not be
   * saved, the player is asked first.
   *
   * @param replaceable whether nothing is lost if this game is in turn replaced before any move
   */
  private void open(
      Saved<?> saved, boolean replaceable, Optional<Autosaves.Slot> own, String message) {
    desk.workspace().shelf().checkMoves(saved.history().length());
    Game<?> game = saved.history().game();
    Optional<Table<?>> old = Optional.ofNullable(tables.get(game.name()));
    Optional<Table<?>> kept = old.filter(table -> !table.isReplaceable());
    kept.ifPresent(table -> autosaves.secure(table.slot()));
    boolean unsaved = kept.filter(table -> table.slot().hasFailed()).isPresent();
    Runnable replace =
        () -> {
          Autosaves.Slot slot =
              own.or(() -> old.filter(Table::isReplaceable).map(Table::slot))
                  .orElseGet(() -> autosaves.newSlot(game));
          Table<?> table = new Table<>(desk, saved, autosaves, slot, replaceable);
          tables.put(game.name(), table);
          bringForward(table);
          table.autosave();
          boolean worthAWord = !unsaved && kept.filter(Table::isInProgress).isPresent();
          desk.say(
              (message + (worthAWord ? " The game before it is kept: L lists it." : "")).strip());
        };
    if (unsaved) {
      desk.push(
          new Question(
              desk, "The game in progress could not be saved. Replace it anyway?", replace));
    } else {
      replace.run();
    }
  }

  /** Waits until the autosaves are on the disk, to be listed. */
  void flush() {
    autosaves.flush();
  }

  /** Whether every game that was played is on the disk. */
  boolean areSafe() {
    flush();
    return tables.values().stream()
        .noneMatch(table -> table.slot().hasFailed() && !table.isReplaceable());
  }

  void close() {
    if (current != null) {
      current.leave();
    }
    autosaves.close();
  }
}
