package runut.tui.modes;

import java.util.List;
import runut.game.Action;
import runut.game.Advice;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Status;
import runut.game.Text;
import runut.tui.panels.MoveList;
import runut.tui.session.Analysis;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.PlayerView;

/** Looks back through a game, move by move, for the last position that could be won. */
public final class RewindMode<P> extends Mode implements Mode.Stoppable {
  private static final double SECONDS_A_POSITION = 5;

  private final PlayerView<P> player;
  private final List<History.Entry<P>> entries;
  private int length;
  private int undecided;
  private Analysis analysis;

  public RewindMode(ModeHost host, PlayerView<P> player) {
    super(host, "Rewinding");
    if (!player.history().canUndo()) {
      throw new BadInput("the game is at its start");
    }
    if (player.status().kind() == Status.Kind.WON) {
      throw new BadInput("this game is won");
    }
    this.player = player;
    entries = player.history().latest(History.MOST_MOVES);
    length = entries.size();
    analysis = analyse();
  }

  private P position() {
    return length == 0 ? player.history().start() : entries.get(length - 1).after();
  }

  private Analysis analyse() {
    return new Analysis(host, player.history().game(), position(), SECONDS_A_POSITION);
  }

  @Override
  public long tick(long now) {
    boolean over = analysis.isOver();
    Advice.Verdict verdict = analysis.advice().verdict();
    boolean theirs = player.computer().repliesAt(position());
    boolean judged = over || !analysis.advice().text().isEmpty();
    if (verdict == Advice.Verdict.WINNABLE && !theirs) {
      finish();
    } else if (verdict == Advice.Verdict.UNKNOWN
        && judged
        && length == entries.size()
        && player.computer().exists()) {
      // Against an opponent, earlier positions are only harder to decide.
      leave();
      host.say("This game is not known to be lost.");
    } else if (over || theirs || verdict == Advice.Verdict.LOST) {
      undecided += verdict == Advice.Verdict.UNKNOWN && !theirs ? 1 : 0;
      analysis.stop();
      if (length == 0) {
        leave();
        host.say(
            undecided == 0
                ? "No position of this game could be won, not even its start."
                : "No position of this game is known to be winnable.");
      } else {
        length--;
        analysis = analyse();
      }
    }
    return IDLE;
  }

  private void finish() {
    leave();
    int back = entries.size() - length;
    if (back == 0) {
      host.say("This position can still be won.");
    } else {
      player.session().addHints(1);
      player.rewindTo(length);
      host.say(
          "Went back "
              + Text.count(back, "move")
              + ", to before "
              + entries.get(length).move()
              + ". This position can be won"
              + (undecided == 0
                  ? "."
                  : "; " + Text.count(undecided, "later one") + " could not be decided."));
    }
  }

  @Override
  public Picture picture() {
    return player.view().still(position(), null);
  }

  @Override
  public List<Panel> panels() {
    return List.of(MoveList.of(player.history()));
  }

  @Override
  public String prompt() {
    return "Judging the position after " + Text.count(length, "move") + "...";
  }

  @Override
  public List<Action> actions() {
    return List.of(Action.of("Esc", "stop", "Stop, and leave the game as it was", this::leave));
  }

  @Override
  public void close() {
    analysis.stop();
  }
}
