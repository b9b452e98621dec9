package runut.tui;

import java.util.List;
import runut.game.Action;
import runut.game.Advice;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Status;
import runut.game.Text;

/** Looks back through a game, move by move, for the last position that could be won. */
final class RewindMode<P> implements Mode, Mode.Stoppable {
  private static final double SECONDS_A_POSITION = 5;

  private final Desk desk;
  private final Table<P> table;
  private final List<History.Entry<P>> entries;
  private int length;
  private int undecided;
  private Coach.Consultation consultation;

  RewindMode(Desk desk, Table<P> table) {
    if (!table.history().canUndo()) {
      throw new BadInput("the game is at its start");
    }
    if (table.status().kind() == Status.Kind.WON) {
      throw new BadInput("this game is won");
    }
    this.desk = desk;
    this.table = table;
    entries = table.history().latest(History.MOST_MOVES);
    length = entries.size();
    consultation = consult();
  }

  private P position() {
    return length == 0 ? table.history().start() : entries.get(length - 1).after();
  }

  private Coach.Consultation consult() {
    return new Coach.Consultation(desk, table.history().game(), position(), SECONDS_A_POSITION);
  }

  @Override
  public long tick(long now) {
    boolean over = consultation.isOver();
    Advice.Verdict verdict = consultation.advice().verdict();
    boolean theirs = table.computer().repliesAt(position());
    boolean judged = over || !consultation.advice().text().isEmpty();
    if (verdict == Advice.Verdict.WINNABLE && !theirs) {
      finish();
    } else if (verdict == Advice.Verdict.UNKNOWN
        && judged
        && length == entries.size()
        && table.computer().exists()) {
      // Against an opponent, earlier positions are only harder to decide.
      desk.remove(this);
      desk.say("This game is not known to be lost.");
    } else if (over || theirs || verdict == Advice.Verdict.LOST) {
      undecided += verdict == Advice.Verdict.UNKNOWN && !theirs ? 1 : 0;
      consultation.stop();
      if (length == 0) {
        desk.remove(this);
        desk.say(
            undecided == 0
                ? "No position of this game could be won, not even its start."
                : "No position of this game is known to be winnable.");
      } else {
        length--;
        consultation = consult();
      }
    }
    return IDLE;
  }

  private void finish() {
    desk.remove(this);
    int back = entries.size() - length;
    if (back == 0) {
      desk.say("This position can still be won.");
    } else {
      table.rewindTo(length);
      desk.say(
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
  public String title() {
    return "Rewinding";
  }

  @Override
  public Picture picture() {
    return table.view().still(position(), null);
  }

  @Override
  public List<Panel> panels() {
    return List.of(MoveList.of(table.history()));
  }

  @Override
  public String prompt() {
    return "Judging the position after " + Text.count(length, "move") + "...";
  }

  @Override
  public List<Action> actions() {
    return List.of(Action.of("Esc", "stop", "Stop, and leave the game as it was", this::stop));
  }

  @Override
  public void stop() {
    desk.remove(this);
  }

  @Override
  public void close() {
    consultation.stop();
  }
}
