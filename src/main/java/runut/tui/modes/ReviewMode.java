package runut.tui.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Canvas;
import runut.game.History;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Style;
import runut.game.Text;
import runut.game.drawing.Scroll;
import runut.game.teaching.Mistake;
import runut.search.Job;
import runut.search.Outcome;
import runut.search.Task;
import runut.store.Saved;
import runut.tui.panels.MoveList;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.PlayerView;

/**
 * Lists the costliest turns of a finished game. The player can step through each turn and its
 * better alternative, or go back to that turn and play on.
 */
final class ReviewMode<P> extends Mode implements Mode.Stoppable {
  private static final long PROGRESS_NANOS = 200_000_000;

  private final PlayerView<P> player;
  private final History<P> game;
  private final Job<List<Mistake>> job;
  private List<Mistake> mistakes = List.of();
  private int cursor;
  private boolean showsPlayed;

  /** The game before the chosen turn. */
  private History<P> before;

  /** How many moves of the turn the board shows. */
  private int steps;

  private ReviewMode(ModeHost host, PlayerView<P> player, Task<List<Mistake>> review) {
    super(host, "Review");
    this.player = player;
    game = player.history();
    before = game;
    job = Job.start(review, host.workspace().limits().withThreads(1), host.wake());
  }

  /** Returns the key that opens the review, if the game has reviews. */
  static <P> Optional<Action> key(ModeHost host, PlayerView<P> player) {
    History<P> game = player.history();
    return game.game()
        .opponent()
        .flatMap(opponent -> opponent.review(game))
        .map(
            review ->
                Action.of(
                        "r",
                        "review",
                        "List the turns that cost most, each with a better one",
                        () -> host.push(new ReviewMode<>(host, player, review)))
                    .refusedIf(!player.status().isOver(), "a game is reviewed once it is over"));
  }

  @Override
  public long tick(long now) {
    Optional<Outcome<List<Mistake>>> outcome = job.outcome();
    if (outcome.isEmpty()) {
      return PROGRESS_NANOS;
    }
    if (mistakes.isEmpty()) {
      mistakes = outcome.get().found().orElse(List.of());
      if (mistakes.isEmpty()) {
        leave();
        host.say(
            outcome.get().found().isPresent()
                ? "The review found no turn that could have been better."
                : "The review stopped, as " + outcome.get().reason() + ".");
      } else {
        choose(0);
      }
    }
    return IDLE;
  }

  private void choose(int index) {
    cursor = Math.floorMod(index, mistakes.size());
    before = game.rewindTo(mistakes.get(cursor).movesBefore());
    showsPlayed = false;
    steps = 0;
  }

  private List<String> turn() {
    return showsPlayed ? mistakes.get(cursor).played() : mistakes.get(cursor).better();
  }

  private History<P> shown() {
    return steps == 0 ? before : before.playAll(turn().subList(0, steps));
  }

  @Override
  public Picture picture() {
    return player.view().still(shown().position(), steps == 0 ? null : turn().get(steps - 1));
  }

  @Override
  public Line caption() {
    if (mistakes.isEmpty()) {
      return Line.NONE;
    }
    if (steps == 0) {
      return new Line("Before move " + (before.moveNumber() + 1) + ".", Style.PLAIN);
    }
    History.Entry<P> last = shown().latest(1).get(0);
    return new Line(
        (showsPlayed ? "Played: " : "Better: ")
            + game.game().rules().caption(last.before(), last.move(), last.after()),
        showsPlayed ? Style.WARNING : Style.GOOD);
  }

  @Override
  public List<Panel> panels() {
    if (mistakes.isEmpty()) {
      double done = job.frame().stats().share();
      return List.of(
          Panel.of(
              "Weighing each turn",
              1,
              canvas ->
                  canvas.bar(0, 0, canvas.width(), Double.isNaN(done) ? 0 : done, Style.ACCENT)));
    }
    List<Panel> panels = new ArrayList<>();
    panels.add(new Panel("Costliest turns", "", 1, width -> mistakes.size(), this::paintList));
    panels.add(Panel.text("This turn", mistakes.get(cursor).text(), Style.PLAIN));
    History<P> shown = shown();
    panels.addAll(player.view().stillPanels(shown.position()));
    panels.add(MoveList.of(shown));
    return panels;
  }

  private void paintList(Canvas canvas) {
    Scroll.paintRows(canvas, cursor, mistakes.size(), this::paintRow);
  }

  private void paintRow(Canvas row, int at) {
    Mistake mistake = mistakes.get(at);
    int number = game.moveNumber() - game.length() + mistake.movesBefore() + 1;
    Style style = at == cursor ? Style.CURSOR : Style.PLAIN;
    row.text(
        0, 0, Text.padRight((at == cursor ? "> " : "  ") + "Move " + number, row.width()), style);
    row.textRight(row.width(), 0, mistake.summary(), style);
    row.onClick(0, 0, row.width(), 1, () -> choose(at));
  }

  @Override
  public String prompt() {
    if (mistakes.isEmpty()) {
      return "Reviewing the game...";
    }
    return (showsPlayed ? "The turn that was played" : "The better turn")
        + (steps < turn().size()
            ? ": Right makes its move " + turn().get(steps) + "."
            : " ends here. Enter lets you play this turn again.");
  }

  @Override
  public List<Action> actions() {
    Action back = Action.of("Esc", "back", "Go back to the end of the game", this::leave);
    if (mistakes.isEmpty()) {
      return List.of(back);
    }
    return List.of(
        upDown("turn", "Choose another turn", by -> choose(cursor + by)),
        Action.byKey(
            "Left h Right l Space",
            "Left/Right",
            "step",
            "Step through the turn",
            key -> step(List.of("Left", "h").contains(key) ? -1 : 1)),
        Action.of(
            "Tab",
            showsPlayed ? "better" : "played",
            "Show the turn that was played, or the better one",
            () -> {
              showsPlayed = !showsPlayed;
              steps = 0;
            }),
        Action.of("Enter", "retry", "Go back to before this turn, and play on", this::retry),
        back);
  }

  private void step(int moves) {
    steps = Math.max(0, Math.min(turn().size(), steps + moves));
  }

  private void retry() {
    if (player.holding(game).isEmpty()) {
      throw new BadInput("the game has changed since it was reviewed");
    }
    String first = mistakes.get(cursor).better().get(0);
    if (player.seat().isPresent()) {
      // A game for two belongs to both players, so play goes on in a copy of it.
      host.sessions()
          .openUnique(
              new Saved<>(before, 0),
              "This copy is yours. The better turn begins with " + first + ".");
      return;
    }
    player.rewindTo(before.length());
    leave();
    player.view().point(player.position(), first);
    host.say("The better turn begins with " + first + "; U redoes the game as it was played.");
  }

  @Override
  public void close() {
    job.stop();
  }
}
