package runut.tui.meet;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Text;
import runut.game.play.Seating;
import runut.store.Saved;
import runut.store.Shelf;
import runut.tui.lobby.Person;
import runut.tui.lobby.Table;
import runut.tui.session.ModeHost;

/** Puts a player's finished games for two among their own saves. */
final class FinishedGames {
  private final ModeHost host;
  private final Person me;

  /** A game that could not be saved is tried again at the next login, and not at every frame. */
  private final Set<Table<?>> failed = new HashSet<>();

  FinishedGames(ModeHost host, Person me) {
    this.host = host;
    this.me = me;
  }

  /** Returns a sentence that tells the player in {@code seat} who has won a finished game. */
  static <P> String resultFor(int seat, Table<P> table, History<P> end) {
    int winner = table.winner(end);
    if (winner == Seating.NOBODY) {
      return "It is a draw.";
    }
    return winner == seat ? "You win!" : table.name(winner) + " wins.";
  }

  /** Saves a game if it is over, and tells the player its result and where it was saved. */
  <P> void keepIfOver(Table<P> table) {
    if (table.isOver() && !failed.contains(table)) {
      int seat = table.seatOf(me);
      try {
        table.handOver(
            seat,
            game ->
                host.say(resultFor(seat, table, game) + " " + save(table, new Saved<>(game, 0))));
      } catch (BadInput trouble) {
        failed.add(table);
        host.say(Text.sentence(trouble.getMessage()));
      }
    }
  }

  private String save(Table<?> table, Saved<?> saved) {
    Shelf shelf = host.workspace().shelf();
    String stem =
        table.name(0) + "-v-" + table.name(1) + "-" + LocalDate.now(ZoneId.systemDefault());
    if (table.resigned() != Seating.NOBODY) {
      stem += "-" + table.seating().title(table.resigned()).toLowerCase(Locale.ROOT) + "-resigned";
    }
    Set<String> taken = shelf.list().stream().map(Shelf.Entry::name).collect(Collectors.toSet());
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + "-" + number;
    }
    try {
      return "The game is saved as " + shelf.save(name, saved) + ".";
    } catch (BadInput noRoom) {
      if (!host.sessions().autosaves().keepAside(saved)) {
        throw noRoom;
      }
      return "There is no room for another named save, so the game is among your autosaves.";
    }
  }
}
