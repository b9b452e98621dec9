package runut.games.knight.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import runut.game.Text;
import runut.games.knight.rules.Board;

/** Puts into words the contradiction that {@link Candidates} met before any move was guessed. */
final class Contradiction {
  /** A forced line is followed for at most this number of squares in each direction. */
  private static final int MAX_FOLLOWED = 6;

  private final Candidates candidates;
  private final Board board;
  private final int[] numbers;

  private Contradiction(Candidates candidates, int[] known) {
    this.candidates = candidates;
    board = candidates.board;
    numbers = Numbering.numbersByCell(board, known);
  }

  /** Returns the reason why there is no tour. {@code known} has the square of each given step. */
  static String explain(Candidates candidates, int[] known) {
    return candidates.failedSquare() == Board.NONE
        ? "the given numbers and the moves that they force leave no square for "
            + (candidates.failedStep() + 1)
        : new Contradiction(candidates, known).at(candidates.failedSquare());
  }

  private String at(int square) {
    if (numbers[square] > 0 && candidates.isOnWrongLine(square, numbers[square] - 1)) {
      return name(square)
          + " is in an "
          + (board.isInner(square) ? "inner" : "outer")
          + (board.rows == 4 ? " row" : " column")
          + ", but on "
          + board
          + " a tour alternates from each end to its middle: outer, inner, outer and so on";
    }
    List<Integer> forced = neighbours(square, candidates.forced(square));
    if (forced.size() > 2) {
      return names(forced)
          + " each need their move to "
          + name(square)
          + ", which can have only two";
    }
    List<Integer> open = new ArrayList<>();
    List<String> closed = new ArrayList<>();
    for (int neighbour : neighbours(square, board.moves(square))) {
      List<Integer> partners = neighbours(neighbour, candidates.forced(neighbour));
      if (partners.size() == 2 && !partners.contains(square)) {
        closed.add(name(neighbour) + " must lie between " + names(partners));
      } else {
        open.add(neighbour);
      }
    }
    String cause =
        closed.isEmpty()
            ? ""
            : closed.size() > 2 ? "after the forced moves, " : Text.list(closed, "and") + ", so ";
    if (open.isEmpty()) {
      return cause + name(square) + " cannot be reached";
    }
    boolean isGivenEnd = numbers[square] == 1 || numbers[square] == board.squares;
    if (!candidates.closed && (isGivenEnd || (candidates.forced(square) >> Candidates.END) == 1)) {
      return cause
          + name(square)
          + " must be an end of the tour, but "
          + (forced.size() == 2
              ? names(forced) + " both need their move to it"
              : "the given numbers let no neighbour be next to it in the tour");
    }
    if (open.size() <= 2) {
      cause += name(square) + " has moves only to " + names(open);
      cause += candidates.closed || numbers[square] > 0 ? "" : " and cannot be an end";
      return cause + (open.size() == 1 ? ", but needs two" : alongLine(square, open));
    }
    return forced.isEmpty()
        ? cause
            + "the given numbers let no two of "
            + names(open)
            + " come just before and after "
            + name(square)
        : names(forced) + " cannot do without " + name(square) + alongLine(square, forced);
  }

  /** Says why the tour cannot join {@code square} to the one or two squares {@code beside} it. */
  private String alongLine(int square, List<Integer> beside) {
    List<Integer> line = new ArrayList<>(List.of(square));
    for (int next : beside) {
      Collections.reverse(line);
      follow(line, next);
    }
    String route =
        ", which forces the line " + String.join("-", line.stream().map(board::name).toList());
    if (isLoop(line)) {
      return route + ", a loop";
    }
    int[] numbered =
        IntStream.range(0, line.size()).filter(at -> numbers[line.get(at)] > 0).toArray();
    for (int pair = 1; pair < numbered.length; pair++) {
      int first = numbers[line.get(numbered[pair - 1])];
      int second = numbers[line.get(numbered[pair])];
      int moves = numbered[pair] - numbered[pair - 1];
      int apart = Math.abs(first - second);
      if (apart != moves && !(candidates.closed && apart == board.squares - moves)) {
        return route
            + ", but "
            + first
            + " and "
            + second
            + " are not "
            + (moves == 1 ? "consecutive" : moves + " apart");
      }
    }
    return route + ", but the given numbers leave no way to number it and go on";
  }

  /** Extends a line to {@code next}, and on by forced moves until it meets a number or itself. */
  private void follow(List<Integer> line, int next) {
    for (int followed = 0; followed < MAX_FOLLOWED && !isLoop(line); followed++) {
      List<Integer> onward = neighbours(next, candidates.forced(next));
      onward.remove(line.get(line.size() - 1));
      line.add(next);
      if (numbers[next] > 0 || onward.size() != 1) {
        return;
      }
      next = onward.get(0);
    }
  }

  private static boolean isLoop(List<Integer> line) {
    return line.size() > 1 && line.get(0).equals(line.get(line.size() - 1));
  }

  private List<Integer> neighbours(int square, int ways) {
    return new ArrayList<>(
        IntStream.range(0, Board.DIRECTIONS)
            .filter(way -> (ways >> way & 1) == 1)
            .mapToObj(way -> board.step(square, way))
            .toList());
  }

  private String name(int square) {
    return board.name(square) + (numbers[square] > 0 ? " (" + numbers[square] + ")" : "");
  }

  private String names(List<Integer> squares) {
    return Text.list(squares.stream().map(this::name).toList(), "and");
  }
}
