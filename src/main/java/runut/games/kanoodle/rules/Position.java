package runut.games.kanoodle.rules;

import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A board with the pieces on it.
 *
 * @param date the date that must stay uncovered on the calendar. It is null on every other board,
 *     and on a calendar that stands for the whole year
 * @param blockers the cells that the dice of the Genius Square have blocked
 * @param fixed the puzzle's pieces, which stay put
 * @param own the pieces that the player has placed, oldest first
 * @param puzzle the level and seed that generated the fixed pieces, or null if they were not
 *     generated
 */
public record Position(
    Kit kit,
    @Nullable TemporalAccessor date,
    CellSet blockers,
    List<Placement> fixed,
    List<Placement> own,
    @Nullable Puzzle puzzle) {
  public static Position empty(Kit kit) {
    return new Position(kit, null, CellSet.NONE, List.of(), List.of(), null);
  }

  /** Returns a starting position on the same board, with just these pieces fixed. */
  public Position fixing(List<Placement> placements) {
    return new Position(kit, date, blockers, List.copyOf(placements), List.of(), null);
  }

  /** Returns this position of the calendar with another date to show. */
  public Position showing(TemporalAccessor other) {
    return new Position(kit, other, blockers, fixed, own, puzzle);
  }

  /** Returns this position of the Genius Square with the blockers of another throw. */
  public Position blocking(CellSet cells) {
    return new Position(kit, date, cells, fixed, own, puzzle);
  }

  public Board board() {
    return kit.board;
  }

  /** Returns true if this is the calendar without a date, whose fillings are counted day by day. */
  public boolean isWholeYear() {
    return date == null && board().isCalendar();
  }

  /** Returns the cells that show the date, if there is one. No piece may cover them. */
  public CellSet dateCells() {
    return date == null ? CellSet.NONE : Dates.cellsOf(date, board());
  }

  public Position dealtAs(Puzzle dealt) {
    return new Position(kit, date, blockers, fixed, own, dealt);
  }

  public Position with(Placement placement) {
    return with(List.of(placement));
  }

  public Position with(List<Placement> placements) {
    List<Placement> more = new ArrayList<>(own);
    more.addAll(placements);
    return new Position(kit, date, blockers, fixed, List.copyOf(more), puzzle);
  }

  Position without(Placement placement) {
    List<Placement> fewer = new ArrayList<>(own);
    fewer.remove(placement);
    return new Position(kit, date, blockers, fixed, List.copyOf(fewer), puzzle);
  }

  /** Returns all the placements on the board, the fixed ones first. */
  public List<Placement> placed() {
    List<Placement> placed = new ArrayList<>(fixed);
    placed.addAll(own);
    return placed;
  }

  public Optional<Placement> placementOf(Piece piece) {
    for (Placement placement : placed()) {
      if (placement.piece == piece) {
        return Optional.of(placement);
      }
    }
    return Optional.empty();
  }

  /** Returns the placements on the board that cover any of these cells. */
  public List<Placement> on(CellSet cells) {
    List<Placement> found = new ArrayList<>();
    for (Placement placement : placed()) {
      if (placement.cells.overlaps(cells)) {
        found.add(placement);
      }
    }
    return found;
  }

  /** Returns the cells that are still to be covered. */
  public CellSet emptyCells() {
    CellSet empty = board().cells().minus(dateCells()).minus(blockers);
    for (Placement placement : placed()) {
      empty = empty.minus(placement.cells);
    }
    return empty;
  }

  /** Returns true if every cell is covered, and no piece is left that should have been used. */
  public boolean isFull() {
    return emptyCells().isEmpty() && (!kit.pieces.mustAllBeUsed() || left().isEmpty());
  }

  /** Returns true if the board needs fewer pieces than there are, and any may be left over. */
  public boolean hasSparePieces() {
    return !kit.pieces.mustAllBeUsed() && Piece.area(left()) > emptyCells().size();
  }

  /** Returns the pieces that are not on the board, in the order of their letters. */
  public List<Piece> left() {
    List<Piece> left = new ArrayList<>(kit.pieces.all());
    for (Placement placement : placed()) {
      left.remove(placement.piece);
    }
    return left;
  }

  /** Returns a new list of the placements of a piece that fit in the empty cells. */
  public List<Placement> fits(Piece piece) {
    CellSet empty = emptyCells();
    List<Placement> fits = new ArrayList<>();
    for (Placement placement : kit.placements(piece)) {
      if (placement.fitsIn(empty)) {
        fits.add(placement);
      }
    }
    return fits;
  }

  /** Returns the placements of all the pieces left that fit in the empty cells. */
  public List<Placement> fits() {
    List<Placement> fits = new ArrayList<>();
    for (Piece piece : left()) {
      fits.addAll(fits(piece));
    }
    return fits;
  }
}
