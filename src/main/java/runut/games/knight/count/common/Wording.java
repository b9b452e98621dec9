package runut.games.knight.count.common;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.games.knight.rules.Board;

/** Turns counts and estimates into answers, with their sentences and JSON keys. */
public final class Wording {
  /** A longer count is rounded in a sentence, and given in full below it. */
  private static final int MAX_DIGITS = 20;

  private Wording() {}

  /**
   * Returns the answer for an exact count. It calls {@code closedTours} only if the number of
   * closed tours does not follow from the count.
   */
  public static Answer exact(CountQuery query, BigInteger count, Supplier<BigInteger> closedTours) {
    BigInteger closed = query.closedOnly || count.signum() == 0 ? count : closedTours.get();
    BigInteger open = count.subtract(closed);
    BigInteger cycles = closed.divide(BigInteger.valueOf(query.toursPerCycle()));
    String headline =
        (count.signum() == 0
                ? "No"
                : isLong(count) ? "About " + rounded(count, 4) : Text.count(count))
            + " "
            + subject(query, count.equals(BigInteger.ONE));
    if (count.signum() > 0 && !query.closedOnly) {
      headline += ": " + figure(open) + " open and " + figure(closed) + " closed";
    }
    if (closed.signum() > 0 && query.visited() <= 1) {
      headline += ", along " + figure(cycles) + cycleNoun(cycles);
    }
    Answer answer =
        Answer.of(headline + ".")
            .with("count", count)
            .with("open", open)
            .with("closed", closed)
            .with("cycles", cycles);
    return isLong(count) ? answer.withPicture(inFull(answer)) : answer;
  }

  public static Answer estimated(CountQuery query, Estimate estimate) {
    Answer answer =
        Answer.of(
                "An estimated "
                    + about(estimate.middle())
                    + " "
                    + subject(query, false)
                    + ": between "
                    + about(estimate.low())
                    + " and "
                    + about(estimate.high())
                    + " with "
                    + Estimate.CONFIDENCE
                    + " % confidence.")
            .with("exact", false)
            .with("estimate", estimate.middle())
            .with("low", estimate.low())
            .with("high", estimate.high())
            .with("confidence", Estimate.CONFIDENCE / 100.0)
            .with("samples", estimate.samples());
    if (!query.closedOnly || query.visited() > 1) {
      return answer;
    }
    BigInteger cycles = estimate.middle().divide(BigInteger.valueOf(query.toursPerCycle()));
    return answer.withHeadline(
        answer.headline() + " That is about " + about(cycles) + cycleNoun(cycles) + ".");
  }

  private static String cycleNoun(BigInteger cycles) {
    return cycles.equals(BigInteger.ONE) ? " cycle" : " cycles";
  }

  private static String subject(CountQuery query, boolean isOne) {
    Board board = query.board;
    int end = query.goal.end();
    int clues = query.goal.cluesAfter(query.visited());
    return (query.closedOnly ? "closed " : "")
        + (isOne ? "tour" : "tours")
        + " of "
        + board
        + switch (query.visited()) {
          case 0 -> " from all squares";
          case 1 -> " from " + board.name(query.start());
          default -> " going on from " + board.name(query.head());
        }
        + (end == Board.NONE ? "" : " to " + board.name(end))
        + (clues == 0 ? "" : " through " + Text.count(clues, "clue"));
  }

  /**
   * Rounds a number to four figures. It writes 6,673,000 if that is short enough to read, and
   * otherwise 1.959e16.
   */
  private static String about(BigInteger number) {
    return number.toString().length() > 12
        ? rounded(number, 4)
        : Text.count(new BigDecimal(number).round(new MathContext(4)).toBigInteger());
  }

  /**
   * Rounds a number to {@code digits} figures, as in 1.959e16. A number with at most two digits
   * more is written in full.
   */
  public static String rounded(BigInteger number, int digits) {
    if (number.toString().length() <= digits + 2) {
      return Text.count(number);
    }
    BigDecimal near = new BigDecimal(number).round(new MathContext(digits));
    String leading = near.unscaledValue().toString();
    return leading.charAt(0)
        + (digits > 1 ? "." : "")
        + leading.substring(1)
        + "e"
        + (digits - 1 - near.scale());
  }

  private static boolean isLong(BigInteger number) {
    return number.toString().length() > MAX_DIGITS;
  }

  private static String figure(BigInteger number) {
    return isLong(number) ? rounded(number, 4) : Text.count(number);
  }

  private static Picture inFull(Answer answer) {
    return Picture.of(
        room -> new Size(room.width(), digitLines(answer, room.width()).size()),
        canvas -> {
          int y = 0;
          for (String line : digitLines(answer, canvas.width())) {
            canvas.text(0, y++, line, Style.PLAIN);
          }
        });
  }

  private static List<String> digitLines(Answer answer, int width) {
    List<String> lines = new ArrayList<>();
    int step = Math.max(1, width - 8);
    for (Map.Entry<String, Object> fact : answer.facts().entrySet()) {
      String digits = fact.getValue().toString();
      for (int at = 0; at < digits.length(); at += step) {
        lines.add(
            Text.padRight(at == 0 ? fact.getKey() : "", 8)
                + digits.substring(at, Math.min(digits.length(), at + step)));
      }
    }
    return lines;
  }
}
