package runut.tui;

import java.util.ArrayList;
import java.util.List;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Editor;
import runut.game.Game;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.store.Saved;

/**
 * Setting up a position by cursor. The game on the table is untouched until the result is accepted.
 */
final class EditMode<P> implements Mode {
  private final Desk desk;
  private final Game<P> game;
  private final Editor<P> editor;

  EditMode(Desk desk, Table<P> table) {
    this.desk = desk;
    game = table.history().game();
    editor =
        table
            .view()
            .edit(table.position())
            .orElseThrow(
                () -> new BadInput(game.name() + " has no editor; :new takes its options"));
  }

  @Override
  public String title() {
    return "Editing";
  }

  @Override
  public Picture picture() {
    return editor.picture();
  }

  @Override
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>(editor.panels());
    List<Action> actions = actions();
    panels.add(
        new Panel(
            "Keys",
            "",
            1,
            width -> Help.keyRows(actions, width, 8).size(),
            canvas -> Help.paintRows(canvas, Help.keyRows(actions, canvas.width(), 8))));
    return panels;
  }

  @Override
  public String prompt() {
    return editor.prompt();
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    actions.add(Action.of("Esc", "done", "Finish, and play from this position", this::accept));
    actions.add(Action.arrows("", "Move the cursor", editor::moveCursor));
    actions.addAll(editor.actions());
    actions.add(
        Action.of(
            "Q", "discard", "Leave, and go back to the game as it was", () -> desk.remove(this)));
    return actions;
  }

  /**
   * Esc never destroys anything: it keeps the edit, and the game before it stays among the
   * autosaves.
   */
  private void accept() {
    P result;
    try {
      result = editor.result();
    } catch (BadInput refusal) {
      throw new BadInput(refusal.getMessage() + "; mend it, or Q discards the edit");
    }
    desk.tables()
        .open(new Saved<>(History.of(game, result), 0), false, "Playing from the edited position.");
  }
}
