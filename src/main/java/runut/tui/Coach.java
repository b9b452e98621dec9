package runut.tui;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import runut.game.Advice;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.Panel;
import runut.game.Style;
import runut.game.Text;
import runut.search.Job;
import runut.search.Limits;
import runut.search.Outcome;

/**
 * Hints and analysis at a table: one background search of the position, started when either is
 * wanted.
 */
final class Coach<P> {
  private static final double SECONDS = 30;
  private static final long MEMORY = 1L << 30;

  private final Desk desk;
  private final Table<P> table;
  private @Nullable Consultation consultation;
  private boolean hintWanted;
  private @Nullable String hintShown;

  Coach(Desk desk, Table<P> table) {
    this.desk = desk;
    this.table = table;
  }

  /** A running judgement of one position. */
  static final class Consultation {
    private final Job<Advice> job;
    private final AtomicReference<Advice> latest = new AtomicReference<>(Advice.NONE);

    <P> Consultation(Desk desk, Game<P> game, P position, double seconds) {
      Limits limits = desk.workspace().limits();
      job =
          Job.start(
              monitor -> {
                game.solvers()
                    .advise(
                        position,
                        monitor,
                        advice -> {
                          latest.set(advice);
                          desk.wake().run();
                        });
                return Outcome.solved(advice());
              },
              limits
                  .withSeconds(Math.min(seconds, limits.mostSeconds()))
                  .withThreads(1)
                  .withMemory(Math.min(MEMORY, limits.memory())),
              desk.wake());
    }

    Advice advice() {
      return requireNonNull(latest.get());
    }

    boolean isOver() {
      return job.outcome().isPresent();
    }

    /** The advice in words, or why there is none. */
    String text() {
      return !advice().text().isEmpty()
          ? advice().text()
          : job.outcome()
              .map(
                  end ->
                      Text.sentence(
                          "Not known" + (end.reason().isEmpty() ? "" : ", as " + end.reason())))
              .orElse("Not known yet.");
    }

    void stop() {
      job.stop();
    }
  }

  /** Asks for a hint; asked again, plays it. */
  void hint() {
    if (hintShown != null) {
      table.play(hintShown);
    } else {
      askForHint();
    }
  }

  void askForHint() {
    if (table.status().isOver()) {
      throw new BadInput(table.status().text());
    }
    table.computer().refuseIfToMove();
    hintWanted = true;
  }

  boolean showsHint() {
    return hintShown != null;
  }

  boolean isLooking() {
    return hintWanted;
  }

  void tick() {
    if (!hintWanted && !desk.settings().analysis()) {
      stopSearch();
      return;
    }
    if (consultation == null) {
      consultation = new Consultation(desk, table.history().game(), table.position(), SECONDS);
    }
    boolean over = consultation.isOver();
    Advice advice = consultation.advice();

    if (hintWanted && (advice.hint() != null || over)) {
      hintWanted = false;
      hintShown = advice.hint();
      if (hintShown != null) {
        table.view().point(table.position(), hintShown);
      }
      desk.say(
          (hintShown == null ? "" : "Hint: " + hintShown + ". ")
              + consultation.text()
              + wayBack(advice));
    }
  }

  /**
   * What the board should mark: the hint only once it was asked for, the rest only under analysis.
   */
  Advice marks() {
    Advice advice =
        consultation != null && desk.settings().analysis() ? consultation.advice() : Advice.NONE;
    return new Advice(advice.verdict(), advice.text(), hintShown, advice.good(), advice.bad());
  }

  private String wayBack(Advice advice) {
    return advice.verdict() == Advice.Verdict.LOST && table.history().canUndo()
        ? " Press w to rewind."
        : "";
  }

  Panel panel() {
    Consultation current = consultation;
    Style style =
        switch (current == null ? Advice.Verdict.UNKNOWN : current.advice().verdict()) {
          case WINNABLE -> Style.GOOD;
          case LOST -> Style.BAD;
          case UNKNOWN -> Style.PLAIN;
        };
    return Panel.text(
            "Analysis",
            current == null ? "Not known yet." : current.text() + wayBack(current.advice()),
            style)
        .noted(current == null || !current.isOver() ? "searching" : "");
  }

  /** Drops all that is known, as the position has changed or left the screen. */
  void forget() {
    stopSearch();
    hintWanted = false;
    hintShown = null;
  }

  private void stopSearch() {
    if (consultation != null) {
      consultation.stop();
    }
    consultation = null;
  }
}
