package runut.games.knight.count.sample;

import java.util.List;
import runut.game.Canvas;
import runut.game.Picture;
import runut.game.Size;
import runut.game.Style;
import runut.game.Text;
import runut.games.knight.count.common.Estimate;
import runut.games.knight.count.common.Wording;

/**
 * Shows the confidence interval of each round of an estimate. All are on one scale, so that one can
 * see them narrow.
 */
record RoundsPicture(List<Estimate> rounds) implements Picture {
  private static final int MAX_WIDTH = 64;
  private static final int SAMPLES_WIDTH = 7;

  RoundsPicture {
    rounds = List.copyOf(rounds);
  }

  @Override
  public Size size(Size room) {
    return new Size(Math.min(room.width(), MAX_WIDTH), rounds.size() + 1);
  }

  @Override
  public void paint(Canvas canvas) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    int figureWidth = "Estimate".length();
    for (Estimate round : rounds) {
      if (round.isSound()) {
        min = Math.min(min, round.log() - round.error());
        max = Math.max(max, round.log() + round.error());
        figureWidth = Math.max(figureWidth, Wording.rounded(round.middle(), 4).length());
      }
    }
    int figureEnd = SAMPLES_WIDTH + 2 + figureWidth;
    int left = figureEnd + 2;
    double scale = Math.max(0, canvas.width() - left - 1) / Math.max(max - min, 1e-3);
    canvas.text(0, 0, "Samples", Style.MUTED);
    canvas.textRight(figureEnd, 0, "Estimate", Style.MUTED);
    canvas.text(left, 0, Estimate.CONFIDENCE + " % interval", Style.MUTED);
    int y = 1;
    for (Estimate round : rounds) {
      Style style = y == rounds.size() ? Style.STRONG : Style.PLAIN;
      canvas.textRight(SAMPLES_WIDTH, y, Text.brief((double) round.samples()), style);
      if (round.isSound()) {
        canvas.textRight(figureEnd, y, Wording.rounded(round.middle(), 4), style);
        int from = (int) Math.round((round.log() - round.error() - min) * scale);
        int to = (int) Math.round((round.log() + round.error() - min) * scale);
        canvas.text(
            left + from,
            y,
            "[" + "-".repeat(Math.max(0, to - from - 1)) + (to > from ? "]" : ""),
            Style.ACCENT);
        canvas.text(left + (from + to) / 2, y, "o", style);
      } else {
        canvas.text(left, y, "too few samples", Style.MUTED);
      }
      y++;
    }
  }
}
