package runut.tui.modes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import runut.command.Verb;
import runut.game.Action;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Panel;
import runut.game.Picture;
import runut.game.Status;
import runut.game.Style;
import runut.game.View;
import runut.game.teaching.Proof;
import runut.store.Saved;
import runut.tui.panels.MoveList;
import runut.tui.session.ComputerTurns;
import runut.tui.session.HintController;
import runut.tui.session.Mode;
import runut.tui.session.ModeHost;
import runut.tui.session.PlayerView;
import runut.tui.session.Seat;
import runut.tui.session.Victory;

/** Playing: the board with its cursor, the game's keys, and the keys that all games share. */
public final class PlayMode<P> extends Mode {
  /** The keys that a game for two does not have. */
  private static final Set<String> ONLY_ALONE = Set.of("U", "w", "N");

  /** The keys that lead to a move, apart from the game's own keys. */
  private static final Set<String> MOVING = Set.of("Arrows", "i");

  /** The keys that put a solver to work on the game. */
  private static final Set<String> SEARCHES = Set.of("s", "a", "c", "C", "b", "e");

  /** The rules are shown in the move list's spare room until the game has more moves than this. */
  private static final int FEW_MOVES = 6;

  private final PlayerView<P> player;

  public PlayMode(ModeHost host, PlayerView<P> player) {
    super(host, "Board");
    this.player = player;
  }

  @Override
  public String title() {
    return super.title()
        + (player.view().showsClock() ? "  " + player.session().clock().text() : "");
  }

  @Override
  public Picture picture() {
    return player.view().picture(player.position(), player.hints().marks(), host);
  }

  @Override
  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();

    victory().ifPresent(won -> panels.add(won.panel()));
    player.computer().panel().ifPresent(panels::add);
    player.seat().ifPresent(seat -> panels.addAll(seat.panels(player.history())));
    if (player.hints().showsAnalysis()) {
      panels.add(player.hints().panel());
    }
    panels.addAll(player.view().panels(player.position()));
    History<P> history = player.history();
    // A move is listed only once its animation ends, or its caption would give the result away.
    panels.add(
        history.canUndo()
            ? MoveList.of(player.isAnimating() ? history.undo() : history)
            : MoveList.of(
                "Moves", List.of(), 0, -1, "None yet. " + history.game().tagline(history.start())));
    if (history.length() <= FEW_MOVES && !player.status().isOver()) {
      panels.addAll(Help.rulesIfRoom(history));
    }
    return panels;
  }

  private void showProof(Proof proof) {
    List<Panel> panels = new ArrayList<>(player.view().stillPanels(player.position()));
    if (player.history().canUndo()) {
      panels.add(MoveList.of(player.history()));
    }
    host.push(new ProofMode(host, proof, panels));
  }

  /** Returns the player's win, once the move that won has been seen. */
  private Optional<Victory> victory() {
    return player.isAnimating() ? Optional.empty() : player.victory();
  }

  @Override
  public Line caption() {
    return player.isAnimating() ? Line.NONE : captionOf(player.status());
  }

  /** Returns how a game stands, in the style of its result. */
  public static Line captionOf(Status status) {
    return new Line(
        status.text(),
        switch (status.kind()) {
          case PLAYING -> Style.PLAIN;
          case WON -> Style.GOOD.inverse();
          case LOST -> Style.BAD.inverse();
          case DRAWN -> Style.CURSOR;
        });
  }

  @Override
  public String prompt() {
    if (player.isAnimating()) {
      return "Any key skips to the end of the move.";
    }
    return player
        .hints()
        .prompt()
        .or(player.computer()::prompt)
        .or(() -> player.seat().flatMap(seat -> seat.prompt(player.history())))
        .orElseGet(this::nextStep);
  }

  /** Says what the player can do, when there is nothing to wait for. */
  private String nextStep() {
    Status status = player.status();
    if (!status.isOver()) {
      return player.view().prompt(player.position());
    }
    Optional<Victory> victory = victory();
    if (victory.isPresent()) {
      return victory.get().sentence() + " N plays the next: " + victory.get().next().name() + ".";
    }
    if (ReviewMode.key(host, player).isPresent()) {
      return "The game is over; r reviews it, and n starts a new one.";
    }
    if (status.kind() != Status.Kind.LOST) {
      return "The game is over; n starts a new one.";
    }
    String why = player.history().game().solvers().provesLosses() ? "y shows why, " : "";
    return player.history().canUndo()
        ? why + "u undoes, w rewinds to where it could be won, n starts a new game."
        : "The game is over; " + why + "n starts a new one.";
  }

  @Override
  public Optional<String> question() {
    return player.seat().flatMap(Seat::question);
  }

  @Override
  public List<Action> actions() {
    View<P> view = player.view();
    History<P> history = player.history();
    Status status = player.status();
    ComputerTurns<P> computer = player.computer();
    List<Action> actions = new ArrayList<>();
    actions.add(
        Action.arrows(
            "move", "Move the cursor", direction -> view.moveCursor(player.position(), direction)));
    if (computer.exists()) {
      actions.add(
          Action.of(
                  "p",
                  computer.isPaused() ? "go on" : "pause",
                  "Pause the computer, or let it go on",
                  computer::togglePause)
              .refusedIf(!computer.isToMove(), "it is not the computer's move"));
    }
    ReviewMode.key(host, player).ifPresent(actions::add);
    actions.addAll(view.actions(player.position(), host));
    actions.addAll(view.displayActions());
    if (history.game().solvers().provesLosses()) {
      actions.add(
          Action.of(
                  "y",
                  player.hints().isKnownLost() ? "why" : "",
                  "Show on the board why the game is lost",
                  () -> player.hints().askForProof(this::showProof))
              .refusedIf(status.kind() == Status.Kind.WON, "this game is won"));
    }
    actions.add(
        verb("u", "undo", Verb.UNDO).refusedIf(!history.canUndo(), "there is nothing to undo"));
    actions.add(
        verb("U Ctrl-R", "redo", Verb.REDO)
            .refusedIf(!history.canRedo(), "there is nothing to redo"));
    actions.add(
        Action.of(
                "s",
                "solve",
                "Choose a solver, to watch its search or guess its steps",
                () -> host.push(SolverPicker.of(host, player.history())))
            .refusedIf(status.isOver(), HintController.NO_MOVE_LEFT));
    actions.add(
        Action.of(
                "i",
                player.hints().showsHint() ? "play hint" : "hint",
                "Show one good move; again, play it",
                player.hints()::hint)
            .refusedIf(status.isOver(), HintController.NO_MOVE_LEFT));
    actions.add(
        Action.of("n", "new", "Choose a new game from a list", () -> host.runCommand("new")));
    // After a win, the footer offers the next puzzle first.
    actions.add(victory().isPresent() ? 0 : actions.size(), nextPuzzle());
    actions.add(
        Action.of("a", "analysis", "Show or hide the analysis", host.settings()::toggleAnalysis));
    actions.add(verb("w", status.kind() == Status.Kind.LOST ? "rewind" : "", Verb.REWIND));
    actions.add(
        verb("R", "restart", Verb.RESTART)
            .refusedIf(!history.canUndo(), "the game is at its start"));
    actions.add(verb("c", "count", Verb.COUNT));
    actions.add(verb("C", "compare", Verb.COMPARE));
    if (history.game().solvers().hasListing()) {
      actions.add(
          Action.of(
              "b", "", "Browse the solutions one by one", () -> host.runCommand("solve --all")));
    }
    actions.add(verb("e", "", Verb.EDIT));
    actions.add(Action.of("S", "save", "Save the game under a name", () -> host.openBar("save ")));
    actions.add(Action.of("L", "load", "Load a game from a list", () -> SavesPicker.open(host)));
    actions.add(host.sessions().nextTab("next game"));
    actions.add(Action.of("g", "", "Open the menu of games", () -> Pickers.openGames(host)));
    return player.seat().map(seat -> seated(actions, seat)).orElse(actions);
  }

  private Action nextPuzzle() {
    Optional<Victory> victory = victory();
    Game<P> game = player.history().game();
    return Action.of(
            "N",
            "next",
            "After a win, play the next puzzle or a stronger opponent",
            () -> {
              Options next = victory.orElseThrow().next().options();
              host.<Saved<?>>inBackground(
                  "Opening the game",
                  () -> host.workspace().fresh(game, next, true),
                  host.sessions()::open);
            })
        .refusedIf(victory.isEmpty(), "N works after a win of your own; n lists the new games");
  }

  /**
   * Returns the keys of a game for two. The seat's keys follow the board's keys, and replace any
   * that they clash with. Keys that need the opponent's consent are refused.
   */
  private List<Action> seated(List<Action> alone, Seat<P> seat) {
    List<Action> own = seat.actions(player.history());
    Optional<String> waiting = seat.refusal(player.history());
    Set<String> replaced = new HashSet<>(ONLY_ALONE);
    own.forEach(action -> replaced.add(action.shown()));
    List<Action> actions = new ArrayList<>();
    for (Action action : alone) {
      if (action.shown().equals("u")) {
        actions.addAll(own);
      }
      if (!replaced.contains(action.shown())) {
        // A board key with no label only changes the display, so it works at any time.
        boolean moves =
            MOVING.contains(action.shown())
                || (!action.label().isEmpty() && player.isGameKey(action.keys().get(0)));
        actions.add(
            action
                .refusedIf(moves && waiting.isPresent(), waiting.orElse(""))
                .refusedIf(
                    SEARCHES.contains(action.shown()) && !player.allowsHelp(),
                    PlayerView.NEEDS_CONSENT));
      }
    }
    return actions;
  }

  private Action verb(String keys, String label, Verb verb) {
    return Action.of(keys, label, verb.summary(), () -> host.runCommand(verb.word()));
  }
}
