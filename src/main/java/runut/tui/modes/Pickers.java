package runut.tui.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import runut.command.Verb;
import runut.game.Action;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Setups;
import runut.store.BestResults;
import runut.store.Saved;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.Victory;

/** Makes the lists to choose from: the games, and a game's setups. */
public final class Pickers {
  private Pickers() {}

  /** Opens the menu of games, once each of them has been resumed. */
  public static void openGames(ModeHost host) {
    host.sessions().resume(host.workspace().games(), () -> host.push(games(host)));
  }

  /** Returns the menu of games for a first run, when there is no game to go back to. */
  public static Mode firstMenu(ModeHost host) {
    return games(host).withoutWayBack().withKey(item -> Action.of("q", "quit", "Quit", host::quit));
  }

  private static Picker games(ModeHost host) {
    List<Game<?>> games = host.workspace().games();
    List<MenuItem> items = new ArrayList<>();
    for (Game<?> game : games) {
      Saved<?> saved = host.sessions().of(game).session().saved();
      items.add(
          new MenuItem(
              game.title(),
              saved.history().canUndo() ? "in progress" : "",
              game.tagline(),
              () -> saved));
    }
    Lessons.menuItem(host).ifPresent(items::add);
    Saved<?> inFront = host.current().session().saved();
    MenuItem company =
        new MenuItem(
            "Who is here",
            "",
            "Invite another player on this server to a game, or watch one who shares.",
            () -> inFront);
    if (host.hasCompany()) {
      items.add(company);
    }
    return new Picker(
        host,
        "Games",
        items,
        games.indexOf(host.current().history().game()),
        (item, saved) -> {
          if (items.indexOf(item) < games.size()) {
            host.sessions().switchTo(saved.history().game());
          } else if (item.equals(company)) {
            host.runCommand(Verb.WHO.word());
          } else {
            host.push(Lessons.picker(host));
          }
        });
  }

  /** Returns the list of new games, with the player's best result beside each that has one. */
  public static Picker presets(ModeHost host, Game<?> game) {
    Map<String, BestResults.Best> results = new BestResults(host.workspace().shelf()).all();
    List<MenuItem> items = new ArrayList<>();
    for (Setups.Preset preset : game.setups().presets()) {
      Optional<BestResults.Best> best =
          results.isEmpty()
              ? Optional.empty()
              : game.challenges()
                  .idOfPreset(preset)
                  .map(id -> results.get(BestResults.keyOf(game, id)));
      items.add(itemOf(preset, best, options -> host.workspace().fresh(game, options, true)));
    }
    return new Picker(
        host,
        "New game",
        items,
        firstPresetLike(host.current().history(), game),
        (item, saved) -> openPreset(host, saved));
  }

  /** Returns the index of the first preset with the toy or the rules being played, or else 0. */
  private static <P> int firstPresetLike(History<P> playing, Game<?> game) {
    Options setup = playing.game().setups().optionsOf(playing.start());
    List<Options> named =
        game.aliases().values().stream().filter(alias -> setup.with(alias).equals(setup)).toList();
    List<Boolean> alike =
        game.setups().presets().stream()
            .map(Setups.Preset::options)
            .map(preset -> named.stream().anyMatch(alias -> preset.with(alias).equals(preset)))
            .toList();
    return Math.max(0, alike.indexOf(true));
  }

  /** Returns a list of setups. {@code deal} makes the game of one, off the screen's thread. */
  public static Picker setups(
      ModeHost host,
      String title,
      List<Setups.Preset> presets,
      Function<Options, Saved<?>> deal,
      Consumer<Saved<?>> choose) {
    List<MenuItem> items =
        presets.stream().map(preset -> itemOf(preset, Optional.empty(), deal)).toList();
    return new Picker(host, title, items, 0, (item, saved) -> choose.accept(saved));
  }

  private static MenuItem itemOf(
      Setups.Preset preset, Optional<BestResults.Best> best, Function<Options, Saved<?>> deal) {
    return new MenuItem(
        preset.group(),
        preset.name(),
        best.map(won -> "✓ " + Victory.brief(won.result())).orElse(""),
        "",
        preset.about() + best.map(won -> " " + Victory.sentenceOf(won)).orElse(""),
        () -> deal.apply(preset.options()));
  }

  private static <P> void openPreset(ModeHost host, Saved<P> saved) {
    History<P> history = saved.history();
    host.sessions().open(saved);
    if (history.game().setups().beginsInEditor(history.start())
        && host.current().holding(history).isPresent()) {
      host.runCommand(Verb.EDIT.word());
    }
  }
}
