package runut.games.peg.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Text;
import runut.game.analysis.Symmetry;

/**
 * The holes of a board, numbered from 0 in reading order, and the jumps between them.
 *
 * <p>A set of holes, such as those that hold pegs, is a bitboard in one {@code long}:
 *
 * <pre>
 * bits 0 to holeCount - 1   bit n is set if hole n is in the set
 * higher bits               always 0
 * </pre>
 */
public final class Board {
  public static final int MAX_HOLES = Long.SIZE;

  /** The greatest number of rows, and of columns, that a board may have. */
  static final int MAX_SPAN = 64;

  private final Lattice lattice;
  private final List<Cell> cells;
  private final Map<Cell, Integer> holes = new HashMap<>();
  private final List<Jump> jumps = new ArrayList<>();

  /** For each hole, the jumps that start there. */
  private final Jump[][] jumpsFrom;

  private final @Nullable NamedBoard named;
  private final int columns;

  /**
   * Creates a board from cells in reading order. They are shifted so that the first row and the
   * first column are both 0.
   */
  public Board(Lattice lattice, List<Cell> given) {
    if (given.isEmpty()) {
      throw new BadInput("the board has no holes");
    }
    if (given.size() > MAX_HOLES) {
      throw new BadInput("the board has " + given.size() + " holes, and the limit is " + MAX_HOLES);
    }
    this.lattice = lattice;
    cells = Symmetry.withoutMargins(given);
    int right = 0;
    for (Cell cell : cells) {
      holes.put(cell, holes.size());
      right = Math.max(right, cell.column());
    }
    columns = right + 1;
    if (columns > MAX_SPAN || rows() > MAX_SPAN) {
      throw new BadInput("a board spans at most " + MAX_SPAN + " rows and as many columns");
    }
    named = NamedBoard.with(cells).filter(alike -> alike.lattice() == lattice).orElse(null);
    jumpsFrom = new Jump[cells.size()][];
    for (Cell cell : cells) {
      int first = jumps.size();
      for (Cell axis : lattice.axes()) {
        addJump(cell, axis.column(), axis.row());
        addJump(cell, -axis.column(), -axis.row());
      }
      jumpsFrom[holeAt(cell)] = jumps.subList(first, jumps.size()).toArray(new Jump[0]);
    }
  }

  private void addJump(Cell cell, int right, int down) {
    int from = holeAt(cell);
    int over = holeAt(cell.plus(right, down));
    int to = holeAt(cell.plus(2 * right, 2 * down));
    if (over >= 0 && to >= 0) {
      long pegs = 1L << from | 1L << over;
      jumps.add(
          new Jump(jumps.size(), from, over, to, pegs, pegs | 1L << to, cell + "-" + nameOf(to)));
    }
  }

  public Lattice lattice() {
    return lattice;
  }

  public Optional<NamedBoard> named() {
    return Optional.ofNullable(named);
  }

  public List<Cell> cells() {
    return cells;
  }

  public int holeCount() {
    return cells.size();
  }

  public String nameOf(int hole) {
    return cells.get(hole).toString();
  }

  public List<String> namesOf(long set) {
    return holesIn(set).stream().map(this::nameOf).toList();
  }

  /** Returns a new list of the numbers of the holes in a set, in ascending order. */
  public static List<Integer> holesIn(long set) {
    List<Integer> holes = new ArrayList<>();
    for (; set != 0; set &= set - 1) {
      holes.add(Long.numberOfTrailingZeros(set));
    }
    return holes;
  }

  /** Returns the number of the hole on a cell, or -1 if the cell has none. */
  public int holeAt(Cell cell) {
    return holes.getOrDefault(cell, -1);
  }

  /** Returns the number of the hole on a cell, and refuses a cell that has none. */
  public int holeOn(Cell cell) {
    if (holeAt(cell) < 0) {
      throw new BadInput(cell + " is not on the board");
    }
    return holeAt(cell);
  }

  /**
   * Returns the number of the hole that a player named, as in "d4". Players may also count the
   * holes, and do so from 1.
   */
  public int holeNamed(String name) {
    return isNumber(name)
        ? (int) Text.number("a hole by its number", name, 1, holeCount()) - 1
        : holeOn(Cell.parse(name));
  }

  static boolean isNumber(String name) {
    return !name.isEmpty() && name.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  public long allHoles() {
    return -1L >>> (Long.SIZE - cells.size());
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return cells.get(cells.size() - 1).row() + 1;
  }

  /**
   * Returns every jump in the papers' order. Jumps are ordered by their starting hole, and then by
   * direction: right, left, down, up, and last along a triangle's third axis.
   */
  public List<Jump> jumps() {
    return jumps;
  }

  /** Returns the jumps that these pegs can make, in the order of {@link #jumps}. */
  List<Jump> legalJumps(long pegs) {
    List<Jump> legal = new ArrayList<>();
    for (long rest = pegs; rest != 0; rest &= rest - 1) {
      for (Jump jump : jumpsFrom[Long.numberOfTrailingZeros(rest)]) {
        if (jump.isLegal(pegs)) {
          legal.add(jump);
        }
      }
    }
    return legal;
  }

  /** Says whether a hole holds a peg that can jump. */
  public boolean canJump(long pegs, int hole) {
    for (Jump jump : jumpsFrom[hole]) {
      if (jump.isLegal(pegs)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the <em>corners</em>, which are the holes that no jump passes over. */
  public long corners() {
    long corners = allHoles();
    for (Jump jump : jumps) {
      corners &= ~(1L << jump.over());
    }
    return corners;
  }

  /** Returns the jump from one hole to another if the board has one, wherever the pegs are. */
  public Optional<Jump> jump(int from, int to) {
    for (Jump jump : jumps) {
      if (jump.from() == from && jump.to() == to) {
        return Optional.of(jump);
      }
    }
    return Optional.empty();
  }

  /** Returns the jump that turns one set of pegs into the other. */
  public Jump jumpBetween(long before, long after) {
    int to = Long.numberOfTrailingZeros(after & ~before);
    for (Jump jump : jumps) {
      if (jump.to() == to && jump.flips() == (before ^ after)) {
        return jump;
      }
    }
    throw new IllegalArgumentException("the positions are not a jump apart");
  }
}
