package runut.games.knight;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import runut.game.Advice;
import runut.game.Text;
import runut.game.analysis.MoveVerdicts;
import runut.games.knight.rules.Board;
import runut.games.knight.rules.Position;
import runut.games.knight.tuned.AutoSolver;
import runut.search.Monitor;
import runut.search.Outcome;

/**
 * Gives hints and analysis. It decides whether a tour can still be finished, and by which moves.
 */
final class Adviser {
  /**
   * The effort of the first round, in squares examined by the exact search. It takes about a tenth
   * of a second. Each later round has four times as much.
   */
  private static final long FIRST_EFFORT = 3_000_000;

  /**
   * The first round may also examine this number of squares for each square of the board, because
   * large boards need more.
   */
  private static final long FIRST_PASSES = 50;

  /** If more squares than this are left, the first search is slow, so a guess is reported first. */
  private static final int MAX_SQUARES_AT_ONCE = 300_000;

  /**
   * Before the knight is placed, every start is judged only on boards with no more squares than
   * this.
   */
  private static final int MAX_STARTS_SEARCHED = 400;

  private final Position position;
  private final Board board;
  private final Monitor monitor;
  private final Consumer<Advice> report;
  private final MoveVerdicts<Integer> verdicts;
  private @Nullable String hint;

  Adviser(Position position, Monitor monitor, Consumer<Advice> report) {
    this.position = position;
    this.monitor = monitor;
    this.report = report;
    board = position.board();
    verdicts =
        new MoveVerdicts<>(
            candidates(position), board::name, FIRST_EFFORT + FIRST_PASSES * board.cells);
  }

  void advise() {
    if (position.isWon()) {
      report.accept(Advice.of(Advice.Verdict.WINNABLE, "The tour is complete.", null));
      return;
    }
    if (position.length() > 1 && board.squares - position.length() > MAX_SQUARES_AT_ONCE) {
      reportGuess();
    }
    do {
      if (hint == null) {
        Outcome<int[]> outcome = AutoSolver.find(position, verdicts.effort(), monitor);
        if (outcome instanceof Outcome.Impossible) {
          reportLoss(outcome.reason());
          return;
        }
        if (outcome instanceof Outcome.Solved<int[]> tour) {
          int move = tour.answer()[position.length()];
          verdicts.settle(move, true);
          reportVerdict(move);
        } else {
          reportGuess();
        }
      }
      verdicts.judgeRound(this::judge, this::reportVerdict);
    } while (!verdicts.open().isEmpty() || (hint == null && !judgesEveryMove(position)));
    if (hint == null) {
      reportLoss("every move has been searched");
    }
  }

  private static boolean judgesEveryMove(Position position) {
    return position.length() > 0 || position.board().squares <= MAX_STARTS_SEARCHED;
  }

  /** Returns the moves to judge, starting with those that have the fewest onward moves. */
  private static List<Integer> candidates(Position position) {
    Board board = position.board();
    List<Integer> moves = position.targets();
    if (position.length() == 0 && judgesEveryMove(position)) {
      board.allSquares().filter(square -> position.goal().allows(square, 1)).forEach(moves::add);
    }
    moves.sort(Comparator.comparingInt(position::onwardMoves));
    return moves;
  }

  private Advice.Verdict judge(int move, long effort) {
    Outcome<int[]> outcome = AutoSolver.find(position.then(move), effort, monitor);
    if (outcome instanceof Outcome.Stopped) {
      return Advice.Verdict.UNKNOWN;
    }
    return outcome instanceof Outcome.Solved ? Advice.Verdict.WINNABLE : Advice.Verdict.LOST;
  }

  /** Reports the verdicts after a move is settled. The first winning move becomes the hint. */
  private void reportVerdict(int move) {
    if (hint == null && verdicts.good().contains(board.name(move))) {
      hint = board.name(move);
    }
    if (hint != null) {
      report.accept(verdicts.advice(Advice.Verdict.WINNABLE, summary(), hint));
    }
  }

  private String summary() {
    int good = verdicts.good().size();
    int judged = good + verdicts.bad().size();
    if (position.length() == 0) {
      return !judgesEveryMove(position) || !verdicts.open().isEmpty()
          ? "This board has a tour."
          : good == judged
              ? "A tour starts from every square"
                  + (position.goal().hasNumbers() ? " that the numbers allow." : ".")
              : "A tour starts from " + good + " of the " + judged + " squares.";
    }
    return "The tour can be finished"
        + (!verdicts.open().isEmpty()
            ? "."
            : good < judged
                ? ", by " + good + " of the " + judged + " moves (+)."
                : judged == 1 ? ", by the only move." : ", by any move.");
  }

  /** Suggests the move that Warnsdorff's rule prefers. It is used until a move is known to win. */
  private void reportGuess() {
    List<Integer> open = verdicts.open();
    if (!open.isEmpty()) {
      String text = "Not known yet; the hint only follows Warnsdorff's rule.";
      report.accept(verdicts.advice(Advice.Verdict.UNKNOWN, text, board.name(open.get(0))));
    }
  }

  private void reportLoss(String reason) {
    position.targets().forEach(move -> verdicts.settle(move, false));
    String lost = position.length() < 2 ? "Impossible: " : "The tour cannot be finished: ";
    report.accept(verdicts.advice(Advice.Verdict.LOST, Text.sentence(lost + reason), null));
  }
}
