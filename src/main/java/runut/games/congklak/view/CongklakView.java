package runut.games.congklak.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.Advice;
import runut.game.BadInput;
import runut.game.Direction;
import runut.game.Editor;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Setting;
import runut.game.Style;
import runut.game.Text;
import runut.game.View;
import runut.game.drawing.Mark;
import runut.game.play.Seating;
import runut.game.play.Seating.Viewpoint;
import runut.games.congklak.rules.Commentary;
import runut.games.congklak.rules.CongklakRules;
import runut.games.congklak.rules.PlayerKind;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.Variant;

/**
 * Lets a player choose a hole with the cursor, a digit or a click. It previews the hole under the
 * cursor, and animates each move. Each of two distant players has their own side at the bottom, and
 * a cursor only while they may move.
 */
public final class CongklakView implements View<Position> {
  private static final Viewpoint ONE_SCREEN = new Viewpoint(0, true, List.of(), Seating.NOBODY);

  private final Supplier<Viewpoint> viewpoint;

  /** Each seat has its own cursor, so that North cannot learn South's unseen choice from it. */
  private final Map<Seat, Integer> cursors = new EnumMap<>(Seat.class);

  private Animation.Pace pace = Animation.Pace.NORMAL;
  private @Nullable Animation animation;

  /** A tip for a beginner about a better hole that their latest choice missed. */
  private Optional<String> tip = Optional.empty();

  /** The position from which the move being animated was made. */
  private @Nullable Position animatedFrom;

  /** The hole that was chosen for the move being animated. */
  private int animatedHole = Position.NONE;

  private boolean choosesForEverySide;

  public CongklakView() {
    this(() -> ONE_SCREEN);
  }

  public CongklakView(Supplier<Viewpoint> viewpoint) {
    this.viewpoint = viewpoint;
  }

  /** Returns the seat whose side is at the bottom. */
  private Seat near() {
    return Seat.numbered(viewpoint.get().seat());
  }

  @Override
  public void chooseForEverySide() {
    choosesForEverySide = true;
  }

  @Override
  public void reset(Position actual) {
    Position position = actual.facing(near());
    animation = null;
    tip = Optional.empty();
    int from = cursor(position);
    position.choices().stream()
        .min(Comparator.comparingInt(hole -> Math.abs(hole - from)))
        .ifPresent(nearest -> cursors.put(position.mover(), nearest));
  }

  @Override
  public void moved(Position before, String move, Position after) {
    Optional<String> earlier = tip;
    reset(after);
    tip =
        personChooses(before)
            ? Tips.after(before, CongklakRules.holeOf(move))
            : earlier.filter(text -> !before.isOver());
    animatedFrom = before;
    animatedHole = CongklakRules.holeOf(move);
    if (before.isBetweenRounds()) {
      animation = new RefillAnimation(before, after);
    } else if (!before.sealsChoice() && !before.mustPass()) {
      animation = new SowingAnimation(before, animatedHole);
    }
  }

  @Override
  public boolean animate(long now) {
    if (animation != null && !animation.advanceTo(now, pace)) {
      animation = null;
    }
    return animation != null;
  }

  @Override
  public void skipAnimation() {
    animation = null;
  }

  @Override
  public boolean wantsAdvice(Position position) {
    return !position.choices().isEmpty()
        && position.players().at(position.mover()) == PlayerKind.ADVISED;
  }

  @Override
  public void point(Position position, String move) {
    if (!position.choices().isEmpty()) {
      cursors.put(position.facing(near()).mover(), CongklakRules.holeOf(move));
    }
  }

  private int cursor(Position position) {
    return cursors.getOrDefault(position.mover(), 0);
  }

  private boolean computerMoves(Position position) {
    return !choosesForEverySide && position.players().isComputer(position.mover());
  }

  private boolean personChooses(Position position) {
    return !position.choices().isEmpty() && !computerMoves(position);
  }

  private boolean hasCursor(Position position) {
    return animation == null && viewpoint.get().mayMove() && personChooses(position);
  }

  @Override
  public Picture picture(Position position, Advice advice, Controls controls) {
    Viewpoint now = viewpoint.get();
    Position seen = now.mayMove() ? position.facing(near()) : position;
    BoardPicture picture = animation != null ? animation.picture() : atRest(seen, advice, controls);
    for (int at = 0; at < now.names().size(); at++) {
      picture.player(Seat.numbered(at), now.names().get(at));
      if (position.bothChoose() && animation == null) {
        picture.state(Seat.numbered(at), at == now.chosen() ? "has chosen" : "to choose");
      }
    }
    return picture.seenFrom(near());
  }

  private BoardPicture atRest(Position position, Advice advice, Controls controls) {
    Variant variant = position.variant();
    BoardPicture picture =
        BoardPicture.of(position).note("").mark(position.lastChosen(), BoardPicture.CHOSEN);
    if (!hasCursor(position)) {
      return picture;
    }
    Seat mover = position.mover();
    picture.mark(variant.cell(mover, cursor(position)), BoardPicture.CURSOR);
    for (int hole : position.choices()) {
      String move = Variant.holeName(hole);
      int cell = variant.cell(mover, hole);
      if (move.equals(advice.hint())) {
        picture.mark(cell, Mark.HINT);
      } else if (advice.good().contains(move)) {
        picture.mark(cell, Mark.GOOD);
      } else if (advice.bad().contains(move)) {
        picture.mark(cell, Mark.BAD);
      }
    }
    Commentary.Preview preview = Commentary.preview(position, cursor(position));
    return picture
        .cursor(variant.cell(mover, cursor(position)))
        .tag(preview.cell(), "end", Style.GOOD)
        .note(preview.text())
        .onClick(cell -> click(position, cell, controls));
  }

  /** The first click on a hole previews it, and the second sows it. */
  private void click(Position position, int cell, Controls controls) {
    Variant variant = position.variant();
    if (variant.owner(cell) != position.mover() || variant.isStore(cell)) {
      throw new BadInput("choose one of " + position.mover().title + "'s holes");
    }
    int hole = variant.hole(cell);
    if (hole == cursor(position) || !position.canChoose(position.mover(), hole)) {
      controls.play(Variant.holeName(hole));
    } else {
      cursors.put(position.mover(), hole);
      controls.say("Click hole " + Variant.holeName(hole) + " again to sow it.");
    }
  }

  @Override
  public Picture still(Position position, @Nullable String lastMove) {
    return BoardPicture.of(position)
        .mark(lastMove == null ? Position.NONE : position.lastChosen(), Mark.MOVE)
        .seenFrom(near());
  }

  /** Moves the cursor to the next hole that has seeds. */
  @Override
  public void moveCursor(Position actual, Direction direction) {
    if (direction.columns == 0 || !viewpoint.get().mayMove()) {
      return;
    }
    Position position = actual.facing(near());
    boolean runsRight = position.variant().runsRight(position.mover()) == (near() == Seat.SOUTH);
    int step = runsRight ? direction.columns : -direction.columns;
    for (int hole = cursor(position) + step;
        hole >= 0 && hole < position.variant().holes();
        hole += step) {
      if (position.canChoose(position.mover(), hole)) {
        cursors.put(position.mover(), hole);
        return;
      }
    }
  }

  @Override
  public List<Action> actions(Position actual, Controls controls) {
    Position position = actual.facing(near());
    Optional<String> forced = CongklakRules.forcedMove(position);
    Action enter =
        Action.of(
            "Enter Space",
            forced.orElse("sow"),
            "Sow the hole under the cursor, or refill the board for the next round",
            () -> controls.play(forced.orElse(Variant.holeName(cursor(position)))));
    return List.of(
        position.isBetweenRounds() ? enter : choosing(position, enter),
        choosing(
            position,
            Action.byKey(
                "1 2 3 4 5 6 7 8 9",
                "1-" + position.variant().holes(),
                "hole",
                "Sow the hole with this number",
                controls::play)),
        Action.byKey(
            "+ = - _",
            "+/-",
            "",
            "Sow faster or slower",
            key -> changePace("+=".contains(key) ? 1 : -1, controls)));
  }

  private Action choosing(Position position, Action action) {
    return action
        .refusedIf(position.isBetweenRounds(), "the round is over; Enter refills the board")
        .refusedIf(position.isOver(), "the game is over")
        .refusedIf(computerMoves(position), "it is the computer's move");
  }

  private void changePace(int step, Controls controls) {
    List<Animation.Pace> paces = List.of(Animation.Pace.values());
    pace = paces.get(Math.max(0, Math.min(paces.size() - 1, paces.indexOf(pace) + step)));
    controls.say(
        "Sowing is " + Text.word(pace) + "; :set sowing " + Text.word(pace) + " keeps it so.");
  }

  @Override
  public String prompt(Position position) {
    Seat mover = position.mover();
    if (position.isBetweenRounds()) {
      return "Enter refills the board for the next round, which " + mover.title + " starts.";
    }
    if (position.mustPass()) {
      return mover.title + " has no seeds; Enter passes.";
    }
    if (choosesForEverySide) {
      return "Choose a hole for " + mover.title + " with the arrows and Enter, or by its digit.";
    }
    if (wantsAdvice(position)) {
      return position.lastChosen() == Position.NONE
          ? "e types in your position. Enter sows the best hole, which is marked * *."
          : "Enter sows the best hole, which is marked * *. Play it in your game too.";
    }
    if (position.players().has(PlayerKind.ADVISED)) {
      return "Enter the hole that your opponent chose, by its digit or with a click.";
    }
    if (position.bothChoose() && !viewpoint.get().names().isEmpty()) {
      return "Choose a hole. It stays unseen until you have both chosen.";
    }
    if (position.sealsChoice() && !position.players().isYou(mover)) {
      return "South: press a hole's digit while North looks away.";
    }
    return (position.players().isYou(mover) ? "Choose" : mover.title + ": choose")
        + " a hole with the arrows and Enter, or by its digit.";
  }

  @Override
  public List<Panel> panels(Position actual) {
    Position position = actual.facing(near());
    // The panels must not give away the end of a move while its seeds are still falling.
    Position known = animation != null && animatedFrom != null ? animatedFrom : position;
    BoardPicture board = animation == null ? BoardPicture.of(position) : animation.picture();
    List<Panel> panels = new ArrayList<>(List.of(Score.of(position, board).panel()));
    panels.addAll(SidePanels.of(known.isOver() ? position : known));
    tip.ifPresent(text -> panels.add(Panel.text("Tip", text, Style.HINT)));
    if (!known.choices().isEmpty()) {
      boolean hasCursor = hasCursor(position);
      IntConsumer point = hasCursor ? hole -> cursors.put(known.mover(), hole) : hole -> {};
      int sown = animation == null ? Position.NONE : animatedHole;
      panels.add(
          new HoleTable(known, hasCursor ? cursor(known) : Position.NONE, sown, point).panel());
      panels.addAll(SidePanels.reminders(known.variant()));
    }
    return panels;
  }

  @Override
  public List<Panel> stillPanels(Position position) {
    return SidePanels.still(position.facing(near()));
  }

  @Override
  public Optional<Editor<Position>> edit(Position position) {
    return Optional.of(new PositionEditor(position));
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        new Setting(
            "sowing",
            "How fast seeds are sown",
            Text.wordsOf(Animation.Pace.values()),
            () -> Text.word(pace),
            word -> pace = Text.pick("sowing", word, Animation.Pace.values())));
  }
}
