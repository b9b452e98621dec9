package runut.games.kanoodle.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A board, the pieces that are to fill it, and every way to put one of them on the empty board. */
public final class Kit {
  public final Board board;
  public final PieceSet pieces;

  private final List<List<Placement>> byPiece = new ArrayList<>();
  private final Placement[] byIndex;

  public Kit(Board board, PieceSet pieces) {
    this.board = board;
    this.pieces = pieces;
    List<Placement> all = new ArrayList<>();
    for (Piece piece : pieces.all()) {
      int first = all.size();
      Set<CellSet> seen = new HashSet<>();
      for (Orientation orientation : Orientation.all(piece, board)) {
        addPlacements(orientation, seen, all);
      }
      byPiece.add(List.copyOf(all.subList(first, all.size())));
    }
    byIndex = all.toArray(new Placement[0]);
  }

  /** A straight piece can lie in two planes at once, and then only the first of them counts. */
  private void addPlacements(Orientation orientation, Set<CellSet> seen, List<Placement> all) {
    int number = orientation.number();
    CellSet[] covered =
        board.cellsCovered(orientation.shape(), orientation.plane(), orientation.anchor());
    for (int cell = 0; cell < covered.length; cell++) {
      if (!covered[cell].isEmpty() && (board.layers() == 1 || seen.add(covered[cell]))) {
        all.add(new Placement(all.size(), orientation, number, cell, covered[cell], board));
      }
    }
  }

  /** Returns the placement with this {@link Placement#index}. */
  public Placement placement(int index) {
    return byIndex[index];
  }

  public int placementCount() {
    return byIndex.length;
  }

  /** Returns all the placements of a piece, ordered by orientation and then by place. */
  public List<Placement> placements(Piece piece) {
    return byPiece.get(piece.index());
  }

  /** Returns the placement in which a piece covers exactly these cells, if they have its shape. */
  public Optional<Placement> covering(Piece piece, CellSet cells) {
    for (Placement placement : placements(piece)) {
      if (placement.cells.equals(cells)) {
        return Optional.of(placement);
      }
    }
    return Optional.empty();
  }
}
