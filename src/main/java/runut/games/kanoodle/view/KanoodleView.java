package runut.games.kanoodle.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import runut.game.Action;
import runut.game.Advice;
import runut.game.BadInput;
import runut.game.Direction;
import runut.game.Editor;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Text;
import runut.game.View;
import runut.game.drawing.Mark;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.KanoodleRules;
import runut.games.kanoodle.rules.Orientation;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;

/** Lets a player take a piece from the tray, move it over the board, place it and lift it again. */
public final class KanoodleView implements View<Position> {
  /**
   * The most pieces in a short tray. On a small screen, a longer tray takes the rows that would
   * show the pyramid's front.
   */
  private static final int PIECES_IN_SHORT_TRAY = 6;

  private @Nullable HeldPiece heldPiece;

  /**
   * The advice with which the board was last drawn, so that the side view can show the same marks.
   */
  private Advice shownAdvice = Advice.NONE;

  @Override
  public void reset(Position position) {
    HeldPiece hand = hand(position);
    hand.drop();
    hand.cursor.goNear(position.emptyCells());
  }

  /**
   * Returns the cursor and the piece at it. Both are replaced if {@code position} has a different
   * board or different pieces.
   */
  private HeldPiece hand(Position position) {
    if (heldPiece == null || heldPiece.kit != position.kit()) {
      heldPiece = new HeldPiece(position.kit());
    }
    return heldPiece;
  }

  /** After a lift, the player holds the lifted piece over the place where it lay. */
  @Override
  public void moved(Position before, String move, Position after) {
    reset(after);
    KanoodleRules.liftedBy(before, move).ifPresent(hand(after)::hold);
  }

  @Override
  public void point(Position position, String move) {
    hand(position).drop();
    KanoodleRules.placedBy(position.kit(), move).ifPresent(hand(position)::hold);
    KanoodleRules.liftedBy(position, move)
        .ifPresent(placement -> hand(position).cursor.goNear(placement.cells));
  }

  @Override
  public Picture picture(Position position, Advice advice, Controls controls) {
    shownAdvice = advice;
    BoardPicture picture = draw(position, advice);
    picture.onClick(cell -> click(position, cell, controls));
    return picture;
  }

  private BoardPicture draw(Position position, Advice advice) {
    BoardPicture picture = new BoardPicture(position);
    String hint = advice.hint();
    if (hint != null) {
      KanoodleRules.placedBy(position.kit(), hint)
          .ifPresent(placement -> picture.outline(placement, Mark.HINT));
      KanoodleRules.liftedBy(position, hint).ifPresent(picture::markToLift);
    }
    Placement held = hand(position).held();
    if (held == null) {
      picture.cursor(hand(position).cursor.cell());
    } else {
      picture.ghost(
          held,
          position.emptyCells(),
          held.move().equals(hint)
              ? Mark.HINT
              : advice.bad().contains(held.move()) ? Marks.IN_NO_FILLING : Mark.MOVE);
      picture.focus(hand(position).cursor.cell());
    }
    return picture;
  }

  @Override
  public Picture still(Position position, @Nullable String lastMove) {
    BoardPicture picture = new BoardPicture(position);
    if (lastMove != null) {
      KanoodleRules.placedBy(position.kit(), lastMove).ifPresent(picture::markLatest);
    }
    return picture;
  }

  @Override
  public void moveCursor(Position position, Direction direction) {
    hand(position).move(direction);
  }

  @Override
  public List<Action> actions(Position position, Controls controls) {
    HeldPiece hand = hand(position);
    Placement held = hand.held();
    String noneHeld = "no piece is held; m takes one";
    boolean flat = position.board().layers() == 1;
    String onlyPyramid = "only the pyramid has layers and upright pieces";
    return List.of(
        Action.of(
            "Enter Space",
            held != null ? "place" : underCursor(position).isEmpty() ? "take" : "lift",
            "Take a piece, place it, or lift the one under the cursor",
            () -> act(position, controls)),
        Action.byKey(
                "m M",
                "m",
                "piece",
                "Take the next piece from the tray, or the one before",
                key -> take(position, key.equals("m") ? 1 : -1))
            .refusedIf(position.left().isEmpty(), "the tray is empty"),
        Action.of(
                "r",
                "turn",
                "Turn the piece clockwise: a quarter, or 60 degrees if hexagonal",
                () -> hand.reorient(Orientation::turned))
            .refusedIf(held == null, noneHeld),
        Action.of("f", "flip", "Flip the piece over", () -> hand.reorient(Orientation::flipped))
            .refusedIf(!position.kit().pieces.mayFlip(), "these pieces are one-sided")
            .refusedIf(held == null, noneHeld),
        Action.of(
                "t",
                "tilt",
                "Pyramid: stand the piece in each of its planes in turn, then lay it flat",
                () -> hand.reorient(Orientation::tilted))
            .refusedIf(flat, onlyPyramid)
            .refusedIf(held == null, noneHeld),
        Action.byKey(
                "> < PageUp PageDown",
                "< >",
                held == null ? "layer" : "",
                "Pyramid: go down a layer, or up",
                key -> hand.climb(key.equals(">") || key.equals("PageUp") ? 1 : -1))
            .refusedIf(flat, onlyPyramid),
        Action.byKey(
                ". ,",
                ".",
                "fit",
                "Go to the next place where the piece fits, or the one before",
                key -> hand.goToNextFit(position, key.equals(".") ? 1 : -1))
            .refusedIf(held == null, noneHeld),
        Action.of("Esc", "", "Put the piece back in the tray", hand::drop)
            .refusedIf(held == null, noneHeld),
        Action.of(
            "o",
            "",
            "Show every piece's numbered orientations",
            () -> controls.open("Orientations", new ReferencePage(position.kit()))));
  }

  private Optional<Placement> underCursor(Position position) {
    return position.on(CellSet.of(hand(position).cursor.cell())).stream().findFirst();
  }

  private void act(Position position, Controls controls) {
    Placement held = hand(position).held();
    Optional<Placement> there = underCursor(position);
    if (held != null) {
      controls.play(held.move());
    } else if (there.isPresent()) {
      controls.play(KanoodleRules.lift(there.get().piece));
    } else {
      take(position, 1);
    }
  }

  private void take(Position position, int by) {
    List<Piece> left = new ArrayList<>(position.left());
    left.removeIf(piece -> position.kit().placements(piece).isEmpty());
    if (left.isEmpty()) {
      throw new BadInput("the tray has no piece that this board has room for");
    }
    Placement held = hand(position).held();
    int from = held != null ? left.indexOf(held.piece) : by > 0 ? -1 : 0;
    hand(position).take(position, left.get(Math.floorMod(from + by, left.size())));
  }

  /** A click brings the held piece to a cell, and a second click there places it. */
  private void click(Position position, int cell, Controls controls) {
    Placement held = hand(position).held();
    boolean again = cell == hand(position).cursor.cell();
    hand(position).cursor.goTo(cell);
    if (held == null || again) {
      act(position, controls);
    } else {
      hand(position).hold(held.orientation);
    }
  }

  @Override
  public String prompt(Position position) {
    Placement held = hand(position).held();
    if (held == null) {
      return "Enter takes a piece, or lifts one of yours; o shows all shapes.";
    }
    String fit = held.fitsIn(position.emptyCells()) ? " fits" : " overlaps";
    return position.board().layers() == 1
        ? held + fit + ". Press . for the next fit, Esc to put it back."
        : held
            + ", "
            + held.orientation.plane().label
            + ","
            + fit
            + ". Press < > for layers, . for the next fit.";
  }

  @Override
  public List<Panel> panels(Position position) {
    Placement held = hand(position).held();
    List<Panel> panels = new ArrayList<>();
    if (held != null && !held.orientation.plane().isFlat()) {
      panels.add(Elevation.slice(draw(position, shownAdvice), held));
    } else if (position.board().layers() > 1) {
      Panel front = Elevation.front(draw(position, shownAdvice)).panel("From the front");
      panels.add(position.left().size() > PIECES_IN_SHORT_TRAY ? front.ifRoom() : front);
    }
    panels.addAll(panelsToMove(position));
    if (!position.left().isEmpty()) {
      panels.add(Marks.legend(held == null ? position.left().get(0) : held.piece));
    }
    return panels;
  }

  @Override
  public List<Panel> panelsToMove(Position position) {
    Placement held = hand(position).held();
    return tray(
            position,
            held == null ? null : held.piece,
            piece -> hand(position).take(position, piece))
        .panels("Tray", held == null ? "" : "holding " + held.piece, true);
  }

  @Override
  public List<Panel> stillPanels(Position position) {
    return tray(position, null, piece -> {}).panels("Tray", "", false).stream()
        .map(Panel::ifRoom)
        .toList();
  }

  private static Tray tray(Position position, @Nullable Piece held, Consumer<Piece> onClick) {
    return new Tray(
        position.fixing(position.fixed()).left(),
        position.left(),
        held,
        piece -> placesFor(position, piece),
        onClick);
  }

  /**
   * Says in how many places a piece fits. These are the places that the key for the next fit steps
   * through.
   */
  private static String placesFor(Position position, Piece piece) {
    if (position.placementOf(piece).isPresent()) {
      return "placed";
    }
    int fits = position.fits(piece).size();
    return fits == 0 ? "no fit" : Text.count(fits, "fit");
  }

  @Override
  public Optional<Editor<Position>> edit(Position position) {
    return Optional.of(new KanoodleEditor(position));
  }

  @Override
  public boolean showsClock() {
    return true;
  }
}
