package runut.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import runut.command.Parser;
import runut.command.Request;
import runut.command.Workspace;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.Canvas;
import runut.game.Game;
import runut.game.History;
import runut.game.Options;
import runut.game.Panel;
import runut.game.Rules;
import runut.game.Scene;
import runut.game.Size;
import runut.game.Solvers;
import runut.game.Status;
import runut.game.Text;
import runut.search.Frame;
import runut.search.Job;
import runut.search.Outcome;
import runut.search.Task;
import runut.search.tree.PathStep;
import runut.store.BoardPrinter;
import runut.store.Saved;
import runut.store.Shelf;
import runut.tui.Player;
import runut.tui.terminal.LineEditor;

/** What every game must do. A game's tests extend this once. */
public abstract class GameContract {
  @TempDir Path saves;

  protected abstract Game<?> game();

  /**
   * Setup options, as typed, for a few varied positions that can be won, and that every algorithm
   * decides within some thousands of steps.
   */
  protected abstract List<String> easySetups();

  private Shelf shelf() {
    return new Shelf(List.of(game()), saves, Path.of("saves/examples"));
  }

  private History<?> start(String setup) {
    Request request =
        new Parser(List.of(game()), null)
            .parse(LineEditor.words("solve " + game().name() + " " + setup));
    return new Workspace(shelf(), Runs.limits(), null).resolve(request, null).history();
  }

  private List<History<?>> starts() {
    List<History<?>> starts = new ArrayList<>();
    easySetups().forEach(setup -> starts.add(start(setup)));
    Workspace workspace = new Workspace(shelf(), Runs.limits(), null);
    game()
        .setups()
        .presets()
        .forEach(preset -> starts.add(workspace.fresh(game(), preset.options(), true).history()));
    return starts;
  }

  private static <P> History<P> randomPlay(History<P> history, Random random, int moves) {
    Rules<P> rules = history.game().rules();
    for (int made = 0; made < moves && !rules.status(history.position()).isOver(); made++) {
      List<String> legal = rules.legalMoves(history.position());
      assertThat(legal).isNotEmpty().doesNotHaveDuplicates();
      String move = legal.get(random.nextInt(legal.size()));
      assertThat(Text.words(move)).hasSize(1);
      assertThat(rules.split(move + " " + move)).containsExactly(move, move);
      assertThat(rules.play(history.position(), move.toUpperCase(Locale.ROOT)).move())
          .isEqualTo(move);
      assertThat(rules.play(history.position(), move.toLowerCase(Locale.ROOT)).move())
          .isEqualTo(move);
      history = history.play(move);
    }
    return history;
  }

  /** All that a player can see of a position. */
  private static <P> List<Object> look(History<P> history) {
    Game<P> game = history.game();
    return List.of(
        game.setups().rows(history.position()),
        game.rules().legalMoves(history.position()),
        game.rules().status(history.position()),
        game.newView().still(history.position(), null).lines(new Size(90, 40)));
  }

  @Test
  void playingOnNeverChangesAnEarlierPosition() {
    Random random = new Random(1);
    for (History<?> start : starts()) {
      History<?> middle = randomPlay(start, random, 3);
      List<Object> before = look(middle);
      History<?> one = randomPlay(middle, random, 20);
      List<Object> end = look(one);
      randomPlay(middle, random, 20);
      assertThat(look(middle)).isEqualTo(before);
      assertThat(look(one)).isEqualTo(end);
      assertThat(look(one.rewindTo(middle.length()))).isEqualTo(before);
    }
  }

  @Test
  void aSaveComesBackWithItsUndoAndRedo() {
    Random random = new Random(2);
    for (History<?> start : starts()) {
      History<?> played = randomPlay(start, random, 12);
      History<?> history = played.rewindTo(played.length() / 2);
      shelf().save("game", new Saved<>(history, 0));
      History<?> loaded = shelf().open("game", null, Options.NONE).history();
      assertThat(look(loaded)).isEqualTo(look(history));
      assertThat(loaded.actions()).isEqualTo(history.actions());
      assertThat(loaded.undoneActions()).isEqualTo(history.undoneActions());
      assertThat(shelf().holdsAnother("game", history)).isFalse();
    }
  }

  @Test
  void whatShowPrintsReadsBack() {
    Random random = new Random(3);
    for (History<?> start : starts()) {
      for (History<?> history : List.of(start, randomPlay(start, random, 4))) {
        List<String> printed = BoardPrinter.print(history);
        History<?> read =
            shelf()
                .open(
                    new ByteArrayInputStream(String.join("\n", printed).getBytes(UTF_8)),
                    null,
                    Options.NONE)
                .history();
        assertThat(uncommented(BoardPrinter.print(read))).isEqualTo(uncommented(printed));
      }
    }
  }

  private static List<String> uncommented(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.startsWith("#") || line.startsWith("# runut "))
        .toList();
  }

  @Test
  void garbageIsRefusedOrIsAMove() {
    Random random = new Random(4);
    int refused = 0;
    List<History<?>> starts = starts();
    for (History<?> start : starts) {
      for (int round = 0; round < Fuzz.rounds(400 / starts.size()); round++) {
        History<?> history = randomPlay(start, random, random.nextInt(2));
        History<?> next = randomPlay(history, random, 1);
        String text = Fuzz.mutate(next.canUndo() ? next.latest(1).get(0).move() : "", random);
        try {
          checkAccepted(history, history.playAll(history.game().rules().split(text)));
          checkAccepted(history, history.play(text));
        } catch (BadInput refusal) {
          assertThat(refusal.getMessage()).isNotBlank().isEqualTo(Text.clean(refusal.getMessage()));
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }

  /** Text that was accepted is kept in standard notation, which leads to the same position. */
  private static void checkAccepted(History<?> before, History<?> after) {
    List<String> kept = after.moves().subList(before.length(), after.length());
    kept.forEach(move -> assertThat(Text.words(move)).hasSize(1));
    History<?> replayed = before.playAll(kept);
    assertThat(replayed.moves()).isEqualTo(after.moves());
    assertThat(look(replayed)).isEqualTo(look(after));
  }

  @Test
  void damagedFilesAreRefusedOrRead() throws IOException {
    Random random = new Random(5);
    int refused = 0;
    for (String setup : easySetups()) {
      History<?> history = randomPlay(start(setup), random, 3);
      shelf().save("game", new Saved<>(history, 0));
      for (String text :
          List.of(
              Files.readString(saves.resolve("game.json")),
              String.join("\n", BoardPrinter.print(history)))) {
        for (int round = 0; round < Fuzz.rounds(200 / easySetups().size()); round++) {
          String damaged = Fuzz.mutate(text, random);
          Runs.Printed shown = Runs.shell(shelf(), "show -", damaged.getBytes(UTF_8));
          assertThat(shown.status()).as("%s\n%s", damaged, shown.err()).isIn(0, 2);
          refused += shown.status() / 2;
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void everyAlgorithmAnswersWithLegalMovesWatchedOrNot() {
    Set<String> shown = new HashSet<>();
    easySetups().forEach(setup -> checkAlgorithms(start(setup), shown));
    assertThat(shown)
        .as("the algorithms that showed a scene")
        .containsAll(game().solvers().algorithms().stream().map(Solvers.Algorithm::name).toList());
  }

  /** A scene's line is legal, and its picture and its panels each draw something. */
  private static void checkScene(History<?> history, Scene scene) {
    checkAccepted(history, history.playAll(scene.line()));
    assertThat(String.join("", scene.picture().lines(new Size(44, 19)))).isNotBlank();
    for (Panel panel : scene.panels()) {
      Canvas canvas = new Canvas(28, 6);
      panel.painter().accept(canvas);
      assertThat(String.join("", canvas.lines())).as(panel.title()).isNotBlank();
    }
  }

  private static <P> void checkAlgorithms(History<P> history, Set<String> shown) {
    Solvers<P> solvers = history.game().solvers();
    for (String name :
        Stream.concat(
                Stream.of(Solvers.AUTO), solvers.algorithms().stream().map(Solvers.Algorithm::name))
            .toList()) {
      Job<Answer> plain =
          Runs.finish(solvers.solve(history.position(), name, Options.NONE), Runs.limits());
      Answer answer =
          plain.await().found().orElseThrow(() -> new AssertionError(name + ": " + plain.await()));
      History<P> end = history.playAll(answer.line());
      if (history.game().opponent().isEmpty()) {
        assertThat(history.game().rules().status(end.position()).kind())
            .as(name)
            .isEqualTo(Status.Kind.WON);
      }

      Semaphore rests = new Semaphore(0);
      CompletableFuture<Boolean> paused = new CompletableFuture<>();
      Task<Answer> task = solvers.solve(history.position(), name, Options.NONE);
      Job<Answer> watched =
          Job.watch(
              monitor -> {
                paused.join();
                return task.run(monitor);
              },
              Runs.limits(),
              1,
              rests::release);
      watched.setPaused(true);
      paused.complete(true);
      rests.acquireUninterruptibly();
      for (int step = 0; step < 40 && watched.outcome().isEmpty(); step++) {
        watched.singleStep();
        rests.acquireUninterruptibly();
      }
      for (Frame frame : watched.trail()) {
        if (frame.snapshot() instanceof Scene scene) {
          checkScene(history, scene);
          shown.add(name);
        }
      }
      watched.setRate(Job.FLAT_OUT);
      watched.setPaused(false);
      assertThat(watched.await().found().map(Answer::line)).as(name).contains(answer.line());
      assertThat(watched.frame().stats().nodes()).as(name).isEqualTo(plain.frame().stats().nodes());
    }
  }

  @Test
  void thePapersAlgorithmNamesEachMoveAndEachReason() {
    assertThat(easySetups().stream().mapToInt(setup -> checkSteps(start(setup))).sum())
        .isPositive();
  }

  /** Replays the steps of the first algorithm through the rules, and returns their number. */
  private static <P> int checkSteps(History<P> start) {
    Solvers<P> solvers = start.game().solvers();
    Task<Answer> task =
        solvers.solve(start.position(), solvers.algorithms().get(0).name(), Options.NONE);
    List<PathStep> steps = new ArrayList<>();
    Runs.run(
        monitor -> {
          monitor.listen(steps::add);
          return task.run(monitor);
        });
    History<P> history = start;
    for (PathStep step : steps) {
      switch (step.kind()) {
        case FORWARD -> history = history.play(step.move());
        case BACK -> {
          assertThat(history.latest(1).get(0).move()).isEqualTo(step.move());
          history = history.undo();
        }
        case PRUNE, REJECT -> assertThat(step.reason().text()).isNotBlank();
        case SOLUTION -> {
          // Against an opponent, a solution is a whole turn, and the game may go on after it.
          if (start.game().opponent().isPresent()) {
            assertThat(history.length()).isGreaterThan(start.length());
          } else {
            assertThat(start.game().rules().status(history.position()).kind())
                .isEqualTo(Status.Kind.WON);
          }
        }
      }
    }
    return steps.size();
  }

  @Test
  void everyDepthFirstAlgorithmIsNarratedTruly() {
    for (String algorithm : game().solvers().syllabus().depthFirst()) {
      assertThat(
              easySetups().stream()
                  .mapToInt(setup -> checkNarration(start(setup), algorithm))
                  .sum())
          .as(algorithm)
          .isPositive();
    }
  }

  private static <P> int checkNarration(History<P> start, String algorithm) {
    Task<Answer> task = start.game().solvers().solve(start.position(), algorithm, Options.NONE);
    return Narrations.check(start, Narrations.steps(task, 300));
  }

  @Test
  void everyOrderAndEveryTechniqueLeftOutGivesTheSameVerdictAndIsNarratedTruly() {
    easySetups().forEach(setup -> VariedSearches.check(start(setup)));
  }

  @Test
  void aHintIsALegalMove() {
    easySetups().forEach(setup -> checkHint(start(setup)));
  }

  private static <P> void checkHint(History<P> history) {
    List<Advice> reports = new ArrayList<>();
    Runs.run(
        monitor -> {
          history.game().solvers().advise(history.position(), monitor, reports::add);
          return Outcome.solved(reports);
        });
    List<String> legal = history.game().rules().legalMoves(history.position());
    Advice last = reports.get(reports.size() - 1);
    assertThat(last.hint()).isIn(legal);
    assertThat(legal).containsAll(last.good()).containsAll(last.bad());
  }

  @Test
  void solutionsAreListedOrRefusedPlainly() {
    String line = "solve " + game().name() + " --limit 1 " + easySetups().get(0);
    assertThat(Runs.shell(game(), line).status()).isEqualTo(game().solvers().hasListing() ? 0 : 2);
  }

  @Test
  void everyBenchmarkIsACommand() {
    assertThat(game().solvers().benchmarks())
        .isNotEmpty()
        .allSatisfy(
            job ->
                assertThat(Runs.shell(game(), job + " --time 0.01 --json").status())
                    .as(job)
                    .isIn(0, 1, 3));
  }

  @Test
  void everyPresetIsWholeAt80x24WithItsPanels() {
    try (Player player = new Player(List.of(game()), saves, game().name())) {
      for (int preset = 0; preset < game().setups().presets().size(); preset++) {
        player.press("n Home" + " Down".repeat(preset) + " Enter");
        if (player.screen().contains("Editing")) {
          player.press("Esc");
        }
        assertThat(player.screen())
            .contains("Board", "Moves", "? help")
            .doesNotContain("too small", "…");
        assertThat(player.actions().stream().flatMap(action -> action.keys().stream()))
            .doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void randomKeysAndSizesBreakNothing() {
    for (int seed = 0; seed < Fuzz.rounds(2); seed++) {
      try (Player player =
          new Player(
              List.of(game()),
              saves.resolve("seed" + seed),
              game().name() + " " + easySetups().get(seed % easySetups().size()))) {
        Fuzz.play(player, new Random(seed), 300);
      }
    }
  }
}
