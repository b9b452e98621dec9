package runut.tui.session;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import runut.game.Advice;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Panel;
import runut.game.Status;
import runut.game.Style;
import runut.game.teaching.Proof;

/**
 * Gives one player hints and analysis. Both come from one background search of the position, which
 * starts when either is wanted.
 */
public final class HintController<P> {
  /** Why a hint or a solver is refused when the game is over. */
  public static final String NO_MOVE_LEFT = "the game is over, so there is no move to look for";

  private static final double SECONDS = 30;

  private final ModeHost host;
  private final PlayerView<P> player;
  private @Nullable Analysis analysis;
  private boolean hintWanted;
  private @Nullable String hintShown;

  /** The position for which a hint was last counted, so that asking again is free. */
  private @Nullable History<P> counted;

  /** Receives the requested proof once it is found. It is null if no proof is awaited. */
  private @Nullable Consumer<Proof> proofWanted;

  HintController(ModeHost host, PlayerView<P> player) {
    this.host = host;
    this.player = player;
  }

  /** Asks for a hint, or plays the hint if one is showing. */
  public void hint() {
    if (hintShown != null) {
      player.play(hintShown);
    } else {
      askForHint();
    }
  }

  public void askForHint() {
    if (player.status().isOver()) {
      throw new BadInput(NO_MOVE_LEFT);
    }
    player.computer().refuseIfToMove();
    if (player.allowsHelp()) {
      hintWanted = true;
    } else {
      player.seat().orElseThrow().askForHelp(player.history());
    }
  }

  /** Says whether the analysis is on, and may be shown. */
  public boolean showsAnalysis() {
    return (host.settings().analysis() && player.allowsHelp()) || advisesUnasked();
  }

  /** Says whether the analysis is showing something that could guide the next move. */
  boolean isAnalysing() {
    return showsAnalysis() && analysis != null && !analysis.advice().text().isEmpty();
  }

  /** Counts a hint for the position in play, unless one has been counted for it. */
  void countHint() {
    if (counted != player.history()) {
      counted = player.history();
      player.session().addHints(1);
    }
  }

  private boolean advisesUnasked() {
    return player.view().wantsAdvice(player.position()) && player.allowsHelp();
  }

  /** Asks why the game is lost. If it turns out to be, the proof is passed to {@code show}. */
  public void askForProof(Consumer<Proof> show) {
    proofWanted = show;
  }

  /** Says whether the game is over and lost, or the running analysis has found it lost. */
  public boolean isKnownLost() {
    return player.status().kind() == Status.Kind.LOST
        || (analysis != null && analysis.advice().verdict() == Advice.Verdict.LOST);
  }

  public boolean showsHint() {
    return hintShown != null;
  }

  /** Says what the player is waiting for, if that is a hint or a proof. */
  public Optional<String> prompt() {
    if (hintWanted) {
      return Optional.of("Looking for a hint...");
    }
    return proofWanted == null
        ? Optional.empty()
        : Optional.of("Looking for a proof that the game is lost...");
  }

  void tick() {
    if (!hintWanted && proofWanted == null && !showsAnalysis()) {
      stopSearch();
      return;
    }
    if (analysis == null) {
      P position =
          player.seat().map(seat -> seat.facing(player.history())).orElse(player.position());
      analysis = new Analysis(host, player.history().game(), position, SECONDS);
    }
    boolean over = analysis.isOver();
    Advice advice = analysis.advice();
    String latest = advice.hint();
    if (latest != null && !latest.equals(hintShown) && advisesUnasked()) {
      hintShown = latest;
      player.view().point(player.position(), latest);
    }
    if (hintWanted && (advice.hint() != null || over)) {
      hintWanted = false;
      hintShown = advice.hint();
      if (hintShown != null) {
        countHint();
        player.view().point(player.position(), hintShown);
      }
      host.say(
          (hintShown == null ? "" : "Hint: " + hintShown + ". ")
              + analysis.text()
              + wayBack(advice));
    }
    if (proofWanted != null) {
      deliverProof(proofWanted, analysis, over);
    }
  }

  private void deliverProof(Consumer<Proof> show, Analysis search, boolean over) {
    Advice advice = search.advice();
    if (advice.proof() != null) {
      proofWanted = null;
      show.accept(advice.proof());
    } else if (advice.verdict() == Advice.Verdict.WINNABLE) {
      proofWanted = null;
      host.say("This game is not lost: it can still be won. Press i for a hint.");
    } else if (over) {
      proofWanted = null;
      host.say("No proof was found in the time allowed. " + search.text());
    }
  }

  /**
   * Returns what the board should mark. The hint is marked only once it has been asked for, and the
   * other moves only while the analysis is on.
   */
  public Advice marks() {
    Advice advice = analysis != null && showsAnalysis() ? analysis.advice() : Advice.NONE;
    return new Advice(advice.verdict(), advice.text(), hintShown, advice.good(), advice.bad());
  }

  private String wayBack(Advice advice) {
    if (advice.verdict() != Advice.Verdict.LOST || player.seat().isPresent()) {
      return "";
    }
    if (player.history().game().solvers().provesLosses()) {
      return player.history().canUndo()
          ? " Press y to see why, w to rewind."
          : " Press y to see why.";
    }
    return player.history().canUndo() ? " Press w to rewind." : "";
  }

  public Panel panel() {
    Analysis current = analysis;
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

  /** Forgets the advice, because the position has changed or has left the screen. */
  void forget() {
    stopSearch();
    hintWanted = false;
    hintShown = null;
    proofWanted = null;
  }

  private void stopSearch() {
    if (analysis != null) {
      analysis.stop();
    }
    analysis = null;
  }
}
