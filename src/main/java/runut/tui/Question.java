package runut.tui;

import java.util.List;
import runut.game.Action;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Style;

/** A question to be answered yes or no, over whatever was on the screen. */
final class Question implements Mode {
  private final Desk desk;
  private final Mode under;
  private final String question;
  private final Runnable ifYes;

  Question(Desk desk, String question, Runnable ifYes) {
    this.desk = desk;
    this.under = desk.mode();
    this.question = question;
    this.ifYes = ifYes;
  }

  @Override
  public String title() {
    return under.title();
  }

  @Override
  public Picture picture() {
    Picture picture = under.picture();
    return Picture.of(
        picture::size,
        canvas -> {
          picture.paint(canvas);
          canvas.onClick(0, 0, canvas.width(), canvas.height(), () -> {});
        });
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
  public List<Action> actions() {
    return List.of(
        Action.of(
            "y Y",
            "yes",
            "Yes",
            () -> {
              desk.remove(this);
              ifYes.run();
            }),
        Action.of("n N Esc", "no", "No", () -> desk.remove(this)));
  }
}
