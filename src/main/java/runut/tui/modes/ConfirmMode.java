package runut.tui.modes;

import java.util.List;
import java.util.Optional;
import runut.game.Action;
import runut.game.Panel;
import runut.game.Style;
import runut.tui.session.ModeHost;

/** A question to be answered yes or no, over whatever was on the screen. */
public final class ConfirmMode extends OverlayMode {

  private final String question;
  private final Runnable ifYes;

  public ConfirmMode(ModeHost host, String question, Runnable ifYes) {
    super(host);
    this.question = question;
    this.ifYes = ifYes;
  }

  @Override
  public List<Panel> panels() {
    return List.of(Panel.text("Question", question, Style.WARNING));
  }

  @Override
  public String prompt() {
    return question + " (y/n)";
  }

  @Override
  public Optional<String> question() {
    return Optional.of(prompt());
  }

  @Override
  public List<Action> actions() {
    return List.of(
        Action.of(
            "y Y",
            "yes",
            "Yes",
            () -> {
              leave();
              ifYes.run();
            }),
        Action.of("n N Esc", "no", "No", this::leave));
  }
}
