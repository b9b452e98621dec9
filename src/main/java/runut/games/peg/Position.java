package runut.games.peg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import runut.game.Cell;

/**
 * Pegs on a board, with the goal.
 *
 * @param goal the holes on which the last peg may stand: one, or all
 */
record Position(Board board, long pegs, long goal) {
  int pegCount() {
    return Long.bitCount(pegs);
  }

  boolean hasPeg(int hole) {
    return (pegs >>> hole & 1) != 0;
  }

  boolean isWon() {
    return pegCount() == 1 && (pegs & goal) != 0;
  }

  Optional<Cell> finish() {
    return goal == board.allHoles()
        ? Optional.empty()
        : Optional.of(board.cells().get(Long.numberOfTrailingZeros(goal)));
  }

  List<Jump> legalJumps() {
    return board.jumps().stream().filter(jump -> jump.isLegal(pegs)).toList();
  }

  Position withPegs(long others) {
    return new Position(board, others, goal);
  }

  Position after(Jump jump) {
    return withPegs(pegs ^ jump.flips());
  }

  /** X for a peg, O for an empty hole and a space for neither. */
  List<String> rows() {
    char[][] rows = new char[board.rows()][board.columns()];
    for (char[] row : rows) {
      Arrays.fill(row, ' ');
    }
    for (Cell cell : board.cells()) {
      rows[cell.row()][cell.column()] = hasPeg(board.holeAt(cell)) ? 'X' : 'O';
    }
    return Arrays.stream(rows).map(String::new).toList();
  }
}
