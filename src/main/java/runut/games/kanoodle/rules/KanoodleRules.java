package runut.games.kanoodle.rules;

import java.time.LocalDate;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import runut.game.BadInput;
import runut.game.Cell;
import runut.game.Rules;
import runut.game.Status;
import runut.game.Text;
import runut.game.reading.MoveText;

/**
 * The rules and the notation. A move either places a piece, as in {@code A3@d2}, or lifts one, as
 * in {@code lift-A}. A placement may also be given by the cells that it covers, as in {@code F a1
 * b1 a2} or {@code F (0,0) (0,1) (1,0)}, whose pairs are a row and a column from 0. An illegal move
 * is refused with the reason.
 */
public final class KanoodleRules implements Rules<Position> {
  private static final String LIFT = "lift";
  private static final String SEPARATORS = "@-,:";

  /** The patterns are in a class of their own, so that only moves that need them compile them. */
  private static final class Patterns {
    static final Pattern PAIR = Pattern.compile("\\((-?\\d{1,6}),(-?\\d{1,6})\\)");
    static final Pattern CELL = Pattern.compile("\\(.*|\\p{L}+\\d+");
  }

  public static String lift(Piece piece) {
    return LIFT + "-" + piece;
  }

  /** Returns the placement that a move in standard notation lifts from a position, if any. */
  public static Optional<Placement> liftedBy(Position position, String move) {
    return position.placed().stream().filter(each -> move.equals(lift(each.piece))).findFirst();
  }

  /**
   * Returns the placement that a move in standard notation makes, or nothing if the move is a lift.
   */
  public static Optional<Placement> placedBy(Kit kit, String move) {
    return move.startsWith(LIFT) ? Optional.empty() : Optional.of(placement(kit, parts(move)));
  }

  @Override
  public Played<Position> play(Position position, String move) {
    List<String> parts = parts(move);
    if (parts.size() == 2 && parts.get(0).equalsIgnoreCase(LIFT)) {
      Piece piece = position.kit().pieces.lettered(parts.get(1));
      Placement lifted =
          position
              .placementOf(piece)
              .orElseThrow(() -> new BadInput("piece " + piece + " is not on the board"));
      refuseIfFixed(position, lifted);
      return new Played<>(lift(piece), position.without(lifted));
    }
    boolean listsCells = listsCells(parts);
    if (!listsCells && parts.size() != 4) {
      throw new BadInput(
          "a move is a piece, an orientation and a cell, as in A3@d2, a piece and its cells, as in"
              + " F a1 b1 a2, or a lift, as in lift-A");
    }
    Placement placement =
        listsCells ? covering(position.kit(), move) : placement(position.kit(), parts);
    Optional<Placement> already = position.placementOf(placement.piece);
    if (already.isPresent()) {
      refuseIfFixed(position, already.get());
      throw new BadInput(
          "piece "
              + placement.piece
              + " is on the board already; "
              + lift(placement.piece)
              + " takes it off");
    }
    if (placement.cells.overlaps(position.dateCells())) {
      throw new BadInput(placement + " covers the date, which must stay in view");
    }
    if (placement.cells.overlaps(position.blockers())) {
      throw new BadInput(placement + " covers a blocker");
    }
    if (!placement.fitsIn(position.emptyCells())) {
      throw new BadInput(
          placement
              + " overlaps "
              + overlapped(position, placement)
              + " on "
              + position.board().names(placement.cells.minus(position.emptyCells())));
    }
    return new Played<>(placement.move(), position.with(placement));
  }

  /** Names the pieces that a placement overlaps, as in "pieces B and C". */
  private static String overlapped(Position position, Placement placement) {
    return Piece.listed(
        position.on(placement.cells).stream().map(other -> other.piece).sorted().toList());
  }

  private static void refuseIfFixed(Position position, Placement placement) {
    if (position.fixed().contains(placement)) {
      throw new BadInput("piece " + placement.piece + " is fixed: it belongs to the puzzle");
    }
  }

  /**
   * Returns the placement that four parts of a move name: a piece, an orientation, a column and a
   * row.
   */
  private static Placement placement(Kit kit, List<String> parts) {
    Board board = kit.board;
    Piece piece = kit.pieces.lettered(parts.get(0));
    int orientations = piece.shapes().size() * board.planes().size();
    int number =
        (int) Text.number("the orientation of piece " + piece, parts.get(1), 1, orientations);
    Cell cell = Cell.parse(parts.get(2) + parts.get(3));
    int anchor = cellOf(board, cell.toString());
    // A straight piece in a pyramid has several numbers for one placement.
    Orientation turned = Orientation.all(piece, board).get(number - 1);
    CellSet cells = board.cellsCovered(turned.shape(), turned.plane(), turned.anchor())[anchor];
    return kit.covering(piece, cells)
        .orElseThrow(
            () ->
                new BadInput(
                    piece.toString() + number + "@" + cell + " sticks out of the " + board.noun()));
  }

  /** Says whether the piece's letter is followed by a cell, and not by an orientation's number. */
  private static boolean listsCells(List<String> parts) {
    return parts.size() > 2
        && parts.get(0).length() == 1
        && !Character.isDigit(parts.get(1).charAt(0));
  }

  /** Returns the placement that a piece's letter and all of its cells name. */
  private static Placement covering(Kit kit, String move) {
    String letter = parts(move).get(0);
    Piece piece = kit.pieces.lettered(letter);
    String rest = move.substring(move.indexOf(letter) + 1).replaceFirst("^\\s*[@:-]", "");
    List<String> names = MoveText.words(rest, MoveText.Pairs.BARE);
    CellSet cells = CellSet.of(names.stream().mapToInt(name -> cellOf(kit.board, name)).toArray());
    if (cells.size() != piece.size()) {
      throw new BadInput(
          "piece "
              + piece
              + " covers "
              + Text.count(piece.size(), "cell")
              + ", not "
              + cells.size());
    }
    return kit.covering(piece, cells)
        .orElseThrow(
            () -> new BadInput(kit.board.names(cells) + " is not the shape of piece " + piece));
  }

  /** Returns the cell with a name such as {@code c2}, or with a pair such as {@code (1,2)}. */
  private static int cellOf(Board board, String name) {
    Matcher pair = Patterns.PAIR.matcher(name);
    boolean isPair = pair.matches();
    int cell =
        board.at(
            isPair
                ? new Cell(Integer.parseInt(pair.group(2)), Integer.parseInt(pair.group(1)))
                : board.inNotation(Cell.parse(name)));
    if (cell == Board.OUTSIDE) {
      throw new BadInput(
          "the "
              + board.noun()
              + " has no cell "
              + name
              + (isPair ? "; a pair is a row and a column, from 0" : ""));
    }
    return cell;
  }

  /**
   * Splits a move at separators and wherever digits begin or end, so that A3@d2 gives A, 3, d and
   * 2.
   */
  private static List<String> parts(String move) {
    StringBuilder spaced = new StringBuilder();
    for (int at = 0; at < move.length(); at++) {
      char c = move.charAt(at);
      if (at > 0 && Character.isDigit(c) != Character.isDigit(move.charAt(at - 1))) {
        spaced.append(' ');
      }
      spaced.append(SEPARATORS.indexOf(c) >= 0 ? ' ' : c);
    }
    return Text.words(spaced.toString());
  }

  /** A move may be typed with spaces, as in {@code A 3 d2} and {@code lift A}. */
  @Override
  public List<String> split(String text) {
    List<String> moves = new ArrayList<>();
    boolean unfinished = false;
    boolean listsCells = false;
    for (MoveText.Word word : MoveText.read(text, MoveText.Pairs.BARE)) {
      boolean goesOn =
          unfinished
              || (listsCells
                  && word.joint() != MoveText.Joint.BREAK
                  && Patterns.CELL.matcher(word.text()).matches());
      String joint = word.joint() == MoveText.Joint.LINK ? "-" : " ";
      String move = (goesOn ? moves.remove(moves.size() - 1) + joint : "") + word.text();
      moves.add(move);
      List<String> parts = parts(move);
      listsCells = listsCells(parts);
      unfinished =
          !listsCells
              && !parts.isEmpty()
              && (parts.get(0).equalsIgnoreCase(LIFT)
                  ? parts.size() < 2
                  : parts.get(0).length() == 1 && parts.size() < 4);
    }
    return moves;
  }

  @Override
  public List<String> legalMoves(Position position) {
    List<String> moves = new ArrayList<>();
    for (Placement placement : position.fits()) {
      moves.add(placement.move());
    }
    for (Placement placement : position.own()) {
      moves.add(lift(placement.piece));
    }
    return moves;
  }

  @Override
  public Status status(Position position) {
    if (position.isFull()) {
      TemporalAccessor date = position.date();
      String outcome = date == null ? " is full." : " shows " + Dates.spelled(date) + ".";
      // With a weekday, the longer sentence would not fit under the board.
      String subject = date instanceof LocalDate ? "It" : "The " + position.board().noun();
      return new Status(Status.Kind.WON, "You win! " + subject + outcome);
    }
    Optional<String> mismatch = Mismatch.of(position.fixing(position.fixed()));
    if (mismatch.isPresent()) {
      return new Status(Status.Kind.LOST, "Impossible: " + mismatch.get() + ".");
    }
    List<Piece> left = position.left();
    boolean hasSpares = position.hasSparePieces();
    String text =
        hasSpares
            ? Text.count(position.emptyCells().size(), "cell") + " to fill"
            : Text.count(left.size(), "piece") + " left";
    if (position.own().isEmpty() && position.fits().isEmpty()) {
      return new Status(
          Status.Kind.LOST,
          "Stuck: " + text + ", and " + (hasSpares ? "no piece" : "none") + " fits.");
    }
    if (hasSpares) {
      return new Status(Status.Kind.PLAYING, text + "; some pieces will be left over.");
    }
    for (Piece piece : left) {
      if (position.fits(piece).isEmpty()) {
        return new Status(Status.Kind.PLAYING, text + "; " + piece + " fits nowhere.");
      }
    }
    return new Status(Status.Kind.PLAYING, text + ".");
  }
}
