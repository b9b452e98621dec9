package runut.games.peg.view;

import java.util.List;
import runut.game.Canvas;
import runut.game.Panel;
import runut.game.Style;
import runut.game.drawing.Legend;
import runut.game.drawing.Mark;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Jump;
import runut.games.peg.rules.Position;
import runut.games.peg.view.Face.Content;

/** The side panels of a game in play. None of them tells which jumps are good. */
final class PegPanels {
  /** The rows of the list of jumps. They are fixed, so that the panels below it stay still. */
  private static final int JUMP_ROWS = 3;

  /** The columns between the two small boards, which hold an arrow. */
  private static final int ARROW_WIDTH = 5;

  private static final String ANYWHERE = "X anywhere";

  private PegPanels() {}

  /** Returns how far the game has come, where it must end and where the cursor is. */
  static Panel progress(Position position, String cursor) {
    int toTake = Long.bitCount(position.opening()) - 1;
    int taken = toTake + 1 - position.pegCount();
    String figures = taken + " of " + toTake;
    return Panel.of(
        "Game",
        3,
        canvas -> {
          canvas.fact(0, "Taken", figures);
          int start = "Taken  ".length();
          int length = canvas.width() - start - "  00 of 00".length();
          canvas.gauge(start, 0, length, (double) taken / Math.max(1, toTake), Style.ACCENT);
          canvas.fact(
              1, "Finish", position.finish().map(cell -> cell + ", marked ===").orElse("anywhere"));
          canvas.fact(2, "Cursor", cursor);
        });
  }

  /** Returns the legal jumps, among which those of the peg on one hole stand out. */
  static Panel jumps(Position position, int chosen) {
    List<Jump> jumps = position.legalJumps();
    return Panel.of("Jumps open", JUMP_ROWS, canvas -> paintJumps(canvas, jumps, chosen))
        .noted(Integer.toString(jumps.size()))
        .ifRoom();
  }

  private static void paintJumps(Canvas canvas, List<Jump> jumps, int chosen) {
    if (jumps.isEmpty()) {
      canvas.text(0, 0, "No peg can jump.", Style.MUTED);
    }
    int widest = jumps.stream().mapToInt(jump -> jump.name().length()).max().orElse(0);
    int gap = (canvas.width() + 2) / (widest + 2) * JUMP_ROWS >= jumps.size() ? 2 : 1;
    int pitch = widest + gap;
    int columns = Math.max(1, (canvas.width() + gap) / pitch);
    int places = columns * JUMP_ROWS;
    for (int at = 0; at < Math.min(places, jumps.size()); at++) {
      Jump jump = jumps.get(at);
      boolean isCut = at == places - 1 && jumps.size() > places;
      canvas.text(
          at % columns * pitch,
          at / columns,
          isCut ? "+" + (jumps.size() - at) : jump.name(),
          isCut
              ? Style.MUTED
              : jump.from() == chosen ? Style.ACCENT.strong().underline() : Style.PLAIN);
    }
  }

  /**
   * Returns the numbers of pegs that can jump, and of those that are hard to remove. No jump passes
   * over a corner, and a stranded peg has no neighbour to jump over or to be jumped by.
   */
  static Panel pegs(Position position) {
    long movers = 0;
    long accompanied = 0;
    for (Jump jump : position.board().jumps()) {
      movers |= jump.isLegal(position.pegs()) ? 1L << jump.from() : 0;
      accompanied |= (position.pegs() & jump.pegs()) == jump.pegs() ? jump.pegs() : 0;
    }
    return Panel.facts(
            "Pegs",
            "Able to jump",
            Integer.toString(Long.bitCount(movers)),
            "In corners",
            Integer.toString(Long.bitCount(position.pegs() & position.board().corners())),
            "Stranded",
            Integer.toString(Long.bitCount(position.pegs() & ~accompanied)))
        .ifRoom();
  }

  /** Returns a key to the marks on the board. */
  static Panel marks() {
    return Legend.of(
        List.of(
            entry(new Face(Content.PEG, null, null, true, false), Legend.CURSOR),
            entry(Content.PEG, Mark.HINT, Legend.HINT),
            entry(Content.PEG, Mark.SELECTED, "lifted"),
            entry(Content.PEG, Mark.GOOD, Legend.GOOD),
            entry(Content.HOLE, Mark.MOVE, "can land"),
            entry(Content.PEG, Mark.BAD, Legend.BAD)));
  }

  private static Legend.Entry entry(Content content, Mark mark, String meaning) {
    return entry(new Face(content, null, mark, false, false), meaning);
  }

  private static Legend.Entry entry(Face face, String meaning) {
    return new Legend.Entry(
        canvas -> Look.of(canvas).cell(canvas, Scale.SAMPLE, face, 0, 0), meaning);
  }

  /** Returns the panels that describe a position without a cursor. */
  static List<Panel> still(Position position) {
    return List.of(startAndGoal(position), jumps(position, PegView.NONE), pegs(position));
  }

  /** Returns small boards of the game's start and its goal, for a panel that is wide enough. */
  static Panel startAndGoal(Position position) {
    Board board = position.board();
    int width = SmallBoard.width(board);
    int whole = width + ARROW_WIDTH + (position.finish().isPresent() ? width : ANYWHERE.length());
    return new Panel(
            "Start and goal",
            "",
            board.rows(),
            room -> room < whole ? 0 : board.rows(),
            canvas -> {
              int left = (canvas.width() - whole) / 2;
              int middle = board.rows() / 2;
              Canvas goal =
                  canvas.part(left + width + ARROW_WIDTH, 0, canvas.width(), board.rows());
              SmallBoard.paint(
                  canvas.part(left, 0, width, board.rows()),
                  position.withPegs(position.opening()),
                  Style.STRONG);
              canvas.text(left + width + ARROW_WIDTH / 2, middle, "→", Style.MUTED);
              if (position.finish().isPresent()) {
                SmallBoard.paint(goal, position.withPegs(position.goal()), Style.STRONG);
              } else {
                goal.text(0, middle, ANYWHERE, Style.PLAIN);
              }
            })
        .ifRoom();
  }
}
