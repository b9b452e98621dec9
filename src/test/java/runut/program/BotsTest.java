package runut.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import runut.command.Workspace;
import runut.game.Game;
import runut.game.Options;
import runut.games.congklak.Congklak;
import runut.search.Halt;
import runut.store.Shelf;
import runut.testing.Runs;
import runut.tui.Player;

/** Programs in the seats of congklak, in a duel and on the screen. */
class BotsTest {
  /** Answers the question in {@code q} with its first legal move. */
  private static final String ANSWER = "m=${q#*legal???}; m=${m#?}; echo answer ${m%%[!0-9]*}";

  private static final String STEADY = "while read -r q; do " + ANSWER + "; done";

  @TempDir Path folder;

  @BeforeEach
  void needsAShell() {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
  }

  /** Returns the quoted command of a script that notes each of its starts. */
  private String bot(String script) throws IOException {
    Path file = Files.createTempFile(folder, "bot", ".sh");
    Files.writeString(file, "echo $$ >> " + folder.resolve("starts") + "\n" + script);
    return "\"/bin/sh " + file + "\"";
  }

  private List<String> starts() throws IOException {
    return Files.readAllLines(folder.resolve("starts"));
  }

  private static JsonObject duel(String options) {
    Runs.Printed printed = Runs.shell(Congklak.game(), "duel congklak --json " + options);
    assertThat(printed.status()).as(printed.err()).isZero();
    return printed.json();
  }

  private Player screen(String arguments) {
    return new Player(List.of(Congklak.game()), folder.resolve("saves"), arguments);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--rules kalah", "--rules avalanche", "--holes 3 --rounds 3"})
  void aProgramIsLevelWithItselfAndStartsOnce(String setup) throws IOException {
    String bot = bot(STEADY);
    JsonObject result =
        duel(setup + " --think 60 --games 6 --south-program " + bot + " --north-program " + bot);
    assertThat(result.getAsJsonArray("forfeits")).isEmpty();
    assertThat(result.get("games").getAsInt()).isEqualTo(6);
    assertThat(result.get("wins")).isEqualTo(result.get("losses"));
    assertThat(result.get("lead").getAsDouble()).isZero();
    assertThat(starts()).hasSize(2);
  }

  @Test
  void aProgramThatEndsAfterEachAnswerPlaysTheSameGames() throws IOException {
    String options = "--holes 3 --seeds 3 --games 2 --think 60 --south-program ";
    JsonObject once = duel(options + bot("read -r q; " + ANSWER));
    assertThat(starts()).hasSizeGreaterThan(2);
    assertThat(once.getAsJsonArray("forfeits")).isEmpty();
    assertThat(once.get("lead")).isEqualTo(duel(options + bot(STEADY)).get("lead"));
  }

  @Test
  void aProgramThatIsClosedWhileItStartsAgainIsEnded() throws InterruptedException {
    ProgramCommand command = ProgramCommand.parse("/bin/sh -c 'read a; read b'");
    List<LineSource> runs = new ArrayList<>();
    AtomicReference<Runnable> whileStarting = new AtomicReference<>(() -> {});
    Supplier<LineSource> start =
        () -> {
          whileStarting.get().run();
          runs.add(command.start());
          return runs.get(runs.size() - 1);
        };
    try (Conversation conversation =
        new Conversation(new UserSolver(false, "", start), new Transcript())) {
      conversation.close();
      Thread closer = new Thread(conversation::close);
      whileStarting.set(
          () -> {
            closer.start();
            Runs.await(
                () -> "the closer to end or be blocked",
                () -> !closer.isAlive() || closer.getState() == Thread.State.BLOCKED);
          });
      ask(conversation, Congklak.game());
      closer.join();
      assertThat(runs).hasSize(2).allMatch(LineSource::ended);
    }
  }

  private static <P> void ask(Conversation conversation, Game<P> game) {
    P start = game.setups().start(Options.NONE, null);
    conversation.ask(game, start, start);
  }

  @Test
  void aProgramThatIsEndedByAStopHasMadeNoMistake() {
    UserSolver solver = UserSolver.running(ProgramCommand.parse("/bin/sh -c 'exit 130'"));
    try (Conversation conversation = new Conversation(solver, new Transcript())) {
      assertThat(conversation.next(Long.MAX_VALUE, () -> {})).isNull();
      Halt stop = new Halt(Halt.Why.ASKED, "you stopped it");
      assertThatThrownBy(
              () ->
                  conversation.next(
                      Long.MAX_VALUE,
                      () -> {
                        throw stop;
                      }))
          .isSameAs(stop);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "echo answer 9 ~ illegal ~ is not a hole",
        "echo answer ~ illegal ~ had no move",
        "echo impossible ~ illegal ~ it has a move",
        "yes forward 1 ~ illegal ~ forward and not back",
        "echo oops >&2; exit 7 ~ ended ~ exit status 7",
        "echo oops >&2; exit 7 ~ ended ~ oops",
        "echo anser 1 ~ ended ~ Did you mean",
        "seq 6 ~ ended ~ To make a move, print"
      })
  void aProgramThatGivesNoLegalMoveLoses(String script, String kind, String says)
      throws IOException {
    JsonObject result = duel("--rules kalah --games 2 --north-program " + bot(script));
    assertThat(result.get("wins").getAsInt()).isEqualTo(2);
    assertThat(result.get("lead").getAsDouble()).isEqualTo(48);
    JsonObject first = result.getAsJsonArray("forfeits").get(0).getAsJsonObject();
    assertThat(result.keySet())
        .containsExactly(
            "status", "reason", "games", "wins", "draws", "losses", "lead", "margin", "forfeits");
    assertThat(first.keySet())
        .containsExactly("game", "player", "kind", "reason", "board", "details");
    assertThat(first.get("player").getAsString()).isEqualTo("north");
    assertThat(first.get("kind").getAsString()).isEqualTo(kind);
    assertThat(first.toString()).contains(says);
  }

  @Test
  void onlyTheFirstQuestionAllowsForTheStart() throws IOException {
    String bot = bot("sleep 1.2; read -r q; echo answer 3; exec sleep 600");
    try (Player player = screen("congklak --rules kalah --south-program " + bot)) {
      player.await("North wins: the program was late.");
      assertThat(player.screen()).contains("no answer within 1 s");
      assertThat(player.history().moves()).containsExactly("3");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo answer 3 6",
        "printf 'forward 3\\nforward 1\\nback\\nforward 6\\nsolution\\n'"
      })
  void aWholeTurnMayBeGivenAtOnce(String answer) throws IOException {
    try (Player player =
        screen("congklak --rules kalah --north person --south-program " + bot(answer))) {
      player.await("North to move");
      assertThat(player.history().moves()).containsExactly("3", "6");
    }
  }

  @Test
  void anAnswerMayNotMoveForTheOpponent() throws IOException {
    try (Player player =
        screen("congklak --rules kalah --south-program " + bot("echo answer 1 2"))) {
      player.await("North wins: the program broke a rule.");
      assertThat(player.history().moves()).isEmpty();
    }
  }

  @Test
  void aSaveOpensWithAPersonInTheSeatAndSaysSo() throws IOException {
    try (Player player = screen("congklak --holes 2 --seeds 1 --north-program " + bot(STEADY))) {
      player.press("1").await("North sows");
      assertThat(player.screen()).contains("you v program");
      player.press("Esc").command("save mine");
    }
    long pid = Long.parseLong(starts().get(0));
    Runs.await(() -> "the program's end", () -> ProcessHandle.of(pid).isEmpty());
    assertThat(folder.resolve("saves/mine.json"))
        .content()
        .contains("\"format\": 1", "\"north\": \"person\"")
        .doesNotContain("/bin/sh");
    for (String arguments : List.of("congklak", "mine")) {
      try (Player player = screen(arguments)) {
        assertThat(player.screen()).contains("two people", "A person now plays North");
      }
    }
    assertThat(starts()).hasSize(1);
  }

  @Test
  void nothingButTheShellsCommandLineNamesAProgram() throws IOException {
    String bot = bot(STEADY);
    try (Player player = screen("congklak")) {
      for (String verb : List.of("new", "play", "solve", "compare")) {
        assertThat(player.command(verb + " congklak --north-program " + bot).screen())
            .contains("has no option '--north-program'");
      }
      assertThat(player.command("new congklak --north program").screen())
          .contains("--north is person");
      assertThat(player.command("duel congklak").screen()).contains("works only in the shell");
      assertThat(player.command("set north-program " + bot).screen()).contains("'north-program'");
      Files.createDirectories(folder.resolve("saves"));
      Files.writeString(
          folder.resolve("saves/save.json"),
          """
          {"format": 1, "game": "congklak", "setup": {"south-program": %s}, "programs": [%s]}\
          """
              .formatted(bot, bot));
      assertThat(player.command("load save").screen()).contains("two people");
      Files.writeString(
          folder.resolve("saves/board.txt"), "# runut congklak --south-program " + bot + "\n");
      assertThat(player.command("load board.txt").screen()).contains("south-program");
    }
    Shelf server =
        new Shelf(List.of(Congklak.game()), folder.resolve("server"), folder)
            .confined(new Shelf.Quota(10, 1000));
    assertThatThrownBy(
            () ->
                new Player(
                    new Workspace(server, Runs.limits(), null), "congklak --south-program " + bot))
        .hasMessage("a server runs no programs");
    assertThat(folder.resolve("starts")).doesNotExist();
  }
}
