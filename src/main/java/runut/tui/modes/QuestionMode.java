package runut.tui.modes;

import java.util.List;
import java.util.Optional;
import runut.game.Action;
import runut.game.Panel;
import runut.game.Style;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/** A question that one key answers, over whatever was on the screen. */
public final class QuestionMode extends OverlayMode {
  private final Panel panel;
  private final String prompt;
  private final List<Action> answers;

  /** Creates a question. Each of the {@code answers} closes it before it takes effect. */
  public QuestionMode(ModeHost host, Panel panel, String prompt, Action... answers) {
    super(host);
    this.panel = panel;
    this.prompt = prompt;
    this.answers = List.of(answers);
  }

  public static Mode yesOrNo(ModeHost host, String question, Runnable ifYes) {
    return new QuestionMode(
        host,
        Panel.text("Question", question, Style.WARNING),
        question + " (y/n)",
        Action.of("y Y", "yes", "Yes", ifYes),
        Action.of("n N Esc", "no", "No", () -> {}));
  }

  @Override
  public List<Panel> panels() {
    return List.of(panel);
  }

  @Override
  public String prompt() {
    return prompt;
  }

  @Override
  public Optional<String> question() {
    return Optional.of(prompt);
  }

  @Override
  public List<Action> actions() {
    return answers.stream().map(this::leaving).toList();
  }
}
