package runut.tui.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Editor;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.store.Saved;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.PlayerView;

/**
 * Setting up a position by cursor. The game being played is untouched until the result is accepted.
 */
public final class EditMode<P> extends Mode {
  /** A panel of this width has room for the longest name of a key beside its meaning. */
  private static final int WIDE = 40;

  private final History<P> opened;
  private final Editor<P> editor;
  private final List<Object> unedited;

  public EditMode(ModeHost host, PlayerView<P> player) {
    super(host, "Editing");
    opened = player.history();
    editor =
        player
            .view()
            .edit(player.position())
            .orElseThrow(
                () ->
                    new BadInput(opened.game().name() + " has no editor; :new takes its options"));
    unedited = draft();
  }

  @Override
  public Picture picture() {
    return editor.picture();
  }

  @Override
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>(editor.panels());
    List<Action> actions = actions();
    IntFunction<List<Help.Row>> rows =
        width -> Help.keyRows(actions, width, width >= WIDE ? 11 : 8);
    panels.add(
        new Panel(
            "Keys",
            "",
            rows.apply(28).size(),
            width -> rows.apply(width).size(),
            canvas -> Help.paintRows(canvas, rows.apply(canvas.width()))));
    panels.addAll(Help.rulesIfRoom(opened));
    return panels;
  }

  @Override
  public String prompt() {
    return editor.prompt();
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>();
    actions.add(Action.of("Esc", "done", "Play from here", this::accept));
    actions.add(Action.of("Q", "discard", "Drop the edit", this::leave));
    actions.add(Action.arrows("", "Move the cursor", editor::moveCursor));
    actions.addAll(editor.actions());

    return actions;
  }

  /**
   * Returns the position being edited in a form that can be compared. The list is empty if no game
   * can start from that position.
   */
  private List<Object> draft() {
    try {
      P result = editor.result();
      return List.of(
          opened.game().setups().optionsOf(result).values(), opened.game().setups().rows(result));
    } catch (BadInput unfinished) {
      return List.of();
    }
  }

  /** Says whether quitting now would lose what was entered. */
  public boolean wouldBeLost() {
    return draft().isEmpty();
  }

  /** Keeps the edit if it can be played. The screen calls this when it is about to end. */
  public void keepIfSound() {
    if (!draft().isEmpty()) {
      accept();
    }
  }

  /** Accepts the edit. Nothing is lost, because the previous game stays among the autosaves. */
  private void accept() {
    P result;
    try {
      result = editor.result();
    } catch (BadInput refusal) {
      throw new BadInput(refusal.getMessage() + "; mend it, or Q discards the edit");
    }
    if (draft().equals(unedited)) {
      leave();
    } else {
      host.sessions()
          .openUnique(
              new Saved<>(History.of(opened.game(), result), 0),
              "Playing from the edited position.");
    }
  }
}
