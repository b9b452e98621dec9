package runut.tui.modes;

import java.util.ArrayList;
import java.util.List;
import runut.game.Action;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Style;
import runut.game.teaching.Proof;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;

/** Shows on the board why a game is lost, one page of the proof at a time. */
public final class ProofMode extends Mode {
  private final List<Proof.Page> pages;
  private final List<Panel> ofGame;
  private int shown;

  /**
   * Opens a proof at its first page.
   *
   * @param ofGame panels about the game that was lost, to stand under the argument
   */
  public ProofMode(ModeHost host, Proof proof, List<Panel> ofGame) {
    super(host, "Why it is lost");
    this.ofGame = ofGame;
    pages = proof.pages();
  }

  @Override
  public Picture picture() {
    return pages.get(shown).picture();
  }

  @Override
  public List<Panel> panels() {
    Proof.Page page = pages.get(shown);
    List<Panel> panels = new ArrayList<>();
    panels.add(
        Panel.text(page.title(), page.text(), Style.PLAIN)
            .noted(pages.size() == 1 ? "" : "page " + (shown + 1) + " of " + pages.size()));
    panels.addAll(ofGame);
    return panels;
  }

  @Override
  public Line caption() {
    return new Line(pages.get(shown).conclusion(), Style.BAD);
  }

  @Override
  public String prompt() {
    return isOnLastPage()
        ? "Esc goes back to your game."
        : "The proof has " + pages.size() + " pages; Right shows the next.";
  }

  private boolean isOnLastPage() {
    return shown == pages.size() - 1;
  }

  @Override
  public List<Action> actions() {
    return List.of(
        Action.of("Right l . Space", "next", "Show the next page of the proof", () -> shown++)
            .refusedIf(isOnLastPage(), "this is the last page"),
        Action.of("Left h ,", "previous", "Show the page before", () -> shown--)
            .refusedIf(shown == 0, "this is the first page"),
        homeEnd(
            "Show the first page, or the last", () -> shown = 0, () -> shown = pages.size() - 1),
        Action.of("Esc Enter y", "back", "Go back to your game", this::leave));
  }
}
