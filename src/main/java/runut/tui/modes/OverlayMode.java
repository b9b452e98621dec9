package runut.tui.modes;

import java.util.Optional;
import runut.game.History;
import runut.game.Picture;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/** A mode that keeps showing the picture of the mode under it, with its clicks switched off. */
public abstract class OverlayMode extends Mode {
  protected final Mode under;

  protected OverlayMode(ModeHost host) {
    super(host, "");
    under = host.mode();
  }

  @Override
  public String title() {
    return under.title();
  }

  @Override
  public Optional<History<?>> subject() {
    return under.subject();
  }

  @Override
  public int promptRows() {
    return under.promptRows();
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
}
