package runut.games.congklak.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import runut.game.BadInput;
import runut.game.Text;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.RuleSet;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.ShortHoles;
import runut.games.congklak.rules.Variant;

/**
 * Reads and writes positions as text. The form of {@code --position} is {@code
 * MOVER/OPPONENT[/STORE,STORE]}, where each row is a list of numbers separated by commas. A burnt
 * hole is written {@code x}, and a ngacang hole with 2 seeds {@code 2n}. A plain list of numbers,
 * as one would copy it from a board, is also read.
 */
public final class PositionText {
  private PositionText() {}

  private static final String BURNT = "x";
  private static final String NGACANG = "n";

  /** The seeds in each cell of a board, and its short holes. */
  @SuppressWarnings("ArrayRecordComponent") // It is only handed on, and never compared.
  record Board(int[] cells, ShortHoles shortHoles) {
    int holes() {
      return cells.length / 2 - 1;
    }
  }

  /**
   * Reads a board. The first row and the first store belong to the seat {@code first}.
   *
   * @param expectedHoles the number of holes on each side, which is used to divide a plain list of
   *     numbers into rows
   */
  static Board read(String text, Seat first, int expectedHoles) {
    String[] parts = text.contains("/") ? text.split("/", -1) : divide(text, expectedHoles);
    if (parts.length > 3) {
      throw new BadInput(
          "--position is MOVER/OPPONENT or MOVER/OPPONENT/STORE,STORE, as in 1,0,2/3,3,0/4,5, not "
              + Text.quote(text));
    }
    List<String> mine = items(parts[0]);
    List<String> theirs = items(parts[1]);
    List<String> stores = items(parts.length == 3 ? parts[2] : "0,0");
    int holes = mine.size();
    if (theirs.size() != holes) {
      throw new BadInput(
          "--position gives the mover "
              + Text.count(holes, "hole")
              + " and the opponent "
              + theirs.size()
              + "; the rows must be equally long");
    }
    int[] cells = new int[2 * holes + 2];
    int near = first == Seat.SOUTH ? 0 : holes + 1;
    int far = holes + 1 - near;
    ShortHoles marked = readRow(mine, "the mover's", cells, near, ShortHoles.NONE);
    marked = readRow(theirs, "the opponent's", cells, far, marked);
    if (holes < Variant.MIN_HOLES || holes > Variant.MAX_HOLES) {
      throw new BadInput(
          "--position takes "
              + Variant.MIN_HOLES
              + " to "
              + Variant.MAX_HOLES
              + " holes a side, separated by commas, not "
              + holes);
    }
    if (stores.size() != 2) {
      throw new BadInput(
          "--position takes two stores, the mover's and the opponent's, not " + stores.size());
    }
    cells[near + holes] = number("store 1", stores.get(0));
    cells[far + holes] = number("store 2", stores.get(1));
    return new Board(cells, marked);
  }

  /**
   * Divides a plain list of numbers into two rows, and also into two stores if each row is followed
   * by one.
   */
  private static String[] divide(String text, int holes) {
    List<String> items = items(text);
    int half = items.size() / 2;
    if (items.size() != 2 * holes && items.size() != 2 * holes + 2) {
      throw new BadInput(
          "--position is MOVER/OPPONENT[/STORE,STORE], as in 1,0,2/3,3,0/4,5, or a plain list of "
              + 2 * holes
              + " numbers for "
              + holes
              + " holes a side, but it has "
              + items.size()
              + (items.size() == 2 * RuleSet.KALAH.holes
                  ? "; add --rules kalah, --rules avalanche or --holes 6"
                  : ""));
    }
    return new String[] {
      String.join(",", items.subList(0, holes)),
      String.join(",", items.subList(half, half + holes)),
      half == holes ? "0,0" : items.get(holes) + "," + items.get(half + holes)
    };
  }

  private static List<String> items(String text) {
    String bare = text.replaceAll("[\\[\\](){}]", " ");
    return List.of(bare.strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*|\\s+", -1));
  }

  /** Puts a row's seeds into the cells from {@code from} on, and adds its short holes to a set. */
  private static ShortHoles readRow(
      List<String> row, String whose, int[] cells, int from, ShortHoles earlier) {
    ShortHoles marked = earlier;
    for (int hole = 0; hole < row.size(); hole++) {
      String item = row.get(hole);
      boolean burnt = item.equals(BURNT);
      boolean ngacang = item.matches("\\d+" + NGACANG);
      if (burnt || ngacang) {
        ShortHoles.Kind kind = burnt ? ShortHoles.Kind.BURNT : ShortHoles.Kind.NGACANG;
        if (!marked.isEmpty() && marked.kind() != kind) {
          throw new BadInput("--position has both burnt and ngacang holes; a board has one kind");
        }
        marked = new ShortHoles(kind, marked.cells()).toggled(from + hole);
      }
      String seeds = burnt ? "0" : ngacang ? item.substring(0, item.length() - 1) : item;
      cells[from + hole] = number(whose + " hole " + (hole + 1), seeds);
    }
    return marked;
  }

  private static int number(String what, String text) {
    return (int) Text.number("in --position, " + what, text, 0, Variant.MAX_SEEDS);
  }

  /** Returns the text that {@link #read} accepts, with the mover's row first. */
  static String write(Position position) {
    Seat mover = position.mover();
    return markedRow(position, mover)
        + "/"
        + markedRow(position, mover.other())
        + "/"
        + position.store(mover)
        + ","
        + position.store(mover.other());
  }

  /**
   * Returns the {@code board} of JSON output: a row for South and one for North, each with the
   * holes from 1 up and then the store.
   */
  public static List<String> rows(Position position) {
    List<String> cells = Arrays.stream(position.cells()).mapToObj(Integer::toString).toList();
    int half = cells.size() / 2;
    return List.of(
        String.join(" ", cells.subList(0, half)),
        String.join(" ", cells.subList(half, cells.size())));
  }

  private static String markedRow(Position position, Seat seat) {
    Variant variant = position.variant();
    List<String> row = new ArrayList<>();
    for (int hole = 0; hole < variant.holes(); hole++) {
      int cell = variant.cell(seat, hole);
      String seeds = position.seedsIn(seat, hole) + (variant.isOpen(cell) ? "" : NGACANG);
      row.add(variant.isBurnt(cell) ? BURNT : seeds);
    }
    return String.join(",", row);
  }
}
