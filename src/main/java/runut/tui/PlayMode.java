package runut.tui;

import java.util.ArrayList;
import java.util.List;
import runut.command.Verb;
import runut.game.Action;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Status;
import runut.game.Style;
import runut.game.View;

/** Playing: the board with its cursor, the game's keys, and the keys that all games share. */
final class PlayMode<P> implements Mode {
  private final Desk desk;
  private final Table<P> table;

  PlayMode(Desk desk, Table<P> table) {
    this.desk = desk;
    this.table = table;
  }

  @Override
  public String title() {
    return table.view().showsClock() ? "Board  " + table.clock().text() : "Board";
  }

  @Override
  public Picture picture() {
    return table.view().picture(table.position(), table.coach().marks(), desk);
  }

  @Override
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();

    if (desk.settings().analysis()) {
      panels.add(table.coach().panel());
    }
    panels.addAll(table.view().panels(table.position()));
    History<P> history = table.history();
    // A caption would give a move's end away while it is still being shown.
    panels.add(
        history.canUndo()
            ? MoveList.of(table.isAnimating() ? history.undo() : history)
            : MoveList.of("Moves", List.of(), 0, -1, "None yet. " + history.game().tagline()));
    return panels;
  }

  @Override
  public Line caption() {
    Status status = table.status();
    return table.isAnimating()
        ? Line.NONE
        : new Line(
            status.text(),
            switch (status.kind()) {
              case PLAYING -> Style.PLAIN;
              case WON -> Style.GOOD.inverse();
              case LOST -> Style.BAD.inverse();
              case DRAWN -> Style.CURSOR;
            });
  }

  @Override
  public String prompt() {
    Computer<P> computer = table.computer();
    if (table.isAnimating()) {
      return "Any key skips to the end of the move.";
    }
    if (table.coach().isLooking()) {
      return "Looking for a hint...";
    }
    if (computer.isToMove()) {
      return computer.isPaused()
          ? "The computer waits; p lets it go on."
          : "The computer is thinking...";
    }
    Status status = table.status();
    if (!status.isOver()) {
      return table.view().prompt(table.position());
    }
    return status.kind() == Status.Kind.LOST && table.history().canUndo()
        ? "u undoes, w rewinds to where it could be won, n starts a new game."
        : "The game is over; n starts a new one.";
  }

  @Override
  public List<Action> actions() {
    View<P> view = table.view();
    History<P> history = table.history();
    Status status = table.status();
    Computer<P> computer = table.computer();
    List<Action> actions = new ArrayList<>();
    actions.add(
        Action.arrows(
            "move", "Move the cursor", direction -> view.moveCursor(table.position(), direction)));
    if (computer.exists()) {
      actions.add(
          Action.of(
                  "p",
                  computer.isPaused() ? "go on" : "pause",
                  "Pause the computer, or let it go on",
                  computer::togglePause)
              .refusedIf(!computer.isToMove(), "it is not the computer's move"));
    }
    actions.addAll(view.actions(table.position(), desk));
    actions.addAll(view.displayActions());
    actions.add(
        verb("u", "undo", Verb.UNDO).refusedIf(!history.canUndo(), "there is nothing to undo"));
    actions.add(
        verb("U Ctrl-R", "redo", Verb.REDO)
            .refusedIf(!history.canRedo(), "there is nothing to redo"));
    actions.add(
        Action.of("s", "solve", "Watch a solver search from here", this::watch)
            .refusedIf(status.isOver(), status.text()));
    actions.add(
        Action.of(
                "i",
                table.coach().showsHint() ? "play hint" : "hint",
                "Show one good move; again, play it",
                table.coach()::hint)
            .refusedIf(status.isOver(), status.text()));
    actions.add(
        Action.of(
            "n",
            "new",
            "Choose a new game from a list",
            () -> desk.push(Pickers.presets(desk, history.game()))));
    actions.add(
        Action.of("a", "analysis", "Show or hide the analysis", desk.settings()::toggleAnalysis));
    actions.add(verb("w", status.kind() == Status.Kind.LOST ? "rewind" : "", Verb.REWIND));
    actions.add(
        verb("R", "restart", Verb.RESTART)
            .refusedIf(!history.canUndo(), "the game is at its start"));
    actions.add(verb("c", "count", Verb.COUNT));
    actions.add(verb("C", "compare", Verb.COMPARE));
    if (history.game().solvers().hasListing()) {
      actions.add(
          Action.of(
              "b", "", "Browse the solutions one by one", () -> desk.bar().run("solve --all")));
    }
    actions.add(verb("e", "", Verb.EDIT));
    actions.add(
        Action.of("S", "save", "Save the game under a name", () -> desk.bar().open("save ")));
    actions.add(
        Action.of("L", "load", "Load a game from a list", () -> desk.push(Pickers.saves(desk))));
    actions.add(desk.tables().nextTab("next game"));
    actions.add(Action.of("g", "", "Open the menu of games", () -> desk.push(Pickers.games(desk))));
    return actions;
  }

  private Action verb(String keys, String label, Verb verb) {
    return Action.of(keys, label, verb.summary(), () -> desk.bar().run(verb.word()));
  }

  private void watch() {
    desk.bar().run("solve --algo " + table.history().game().solvers().showcase(table.position()));
  }
}
