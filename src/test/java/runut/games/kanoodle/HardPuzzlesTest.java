package runut.games.kanoodle;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import runut.game.Advice;
import runut.game.Answer;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.Twins;
import runut.games.kanoodle.tuned.AlgorithmX;
import runut.games.kanoodle.tuned.proof.Colourings;
import runut.search.Outcome;
import runut.testing.Runs;

/** Small puzzles on which Algorithm X alone would search without end. */
class HardPuzzlesTest {
  /** Returns a puzzle file, for pieces such as "3 ##/##, 1 ####". */
  private static List<String> file(int rows, int columns, String pieces) {
    List<String> lines = new ArrayList<>(Collections.nCopies(rows, "X".repeat(columns)));
    char letter = 'A';
    for (String family : pieces.split(", ", -1)) {
      String[] parts = family.split(" ", -1);
      for (int left = Integer.parseInt(parts[0]); left > 0; left--) {
        lines.addAll(List.of(parts[1].replace('#', letter++).replace('.', ' ').split("/", -1)));
      }
    }
    lines.addAll(0, List.of(rows + " " + columns + " " + (letter - 'A'), "CUSTOM"));
    return lines;
  }

  private static JsonObject solve(List<String> file) {
    return Runs.shell(Kanoodle.game(), "solve kanoodle --json --file -", String.join("\n", file))
        .json();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "10; 10; 25 ###/#",
        "10; 10; 25 ####",
        "10; 10; 25 ###/.#",
        "6; 10; 3 ####, 3 ##/##, 3 ###/#, 3 ###/.#, 3 ##/.##",
        "8; 8; 15 ###/#, 1 ##/##",
        "8; 8; 15 ####, 1 ##/##"
      })
  void aColouringRefutes(int rows, int columns, String pieces) {
    List<String> file = file(rows, columns, pieces);
    JsonObject proof = solve(file).getAsJsonObject("proof");
    ColouringChecker checker = new ColouringChecker(file);
    assertThat(checker.accepts(proof)).isTrue();
    proof.getAsJsonObject("weights").asMap().replaceAll((cell, weight) -> new JsonPrimitive(1));
    assertThat(checker.accepts(proof)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--all", "--limit 1"})
  void aListOfNoFillingsHasTheColouringToo(String option) {
    List<String> file = file(4, 5, "5 ###/#");
    String command = "solve kanoodle --json --file - " + option;
    JsonObject answer = Runs.shell(Kanoodle.game(), command, String.join("\n", file)).json();
    assertThat(answer.keySet()).contains("proof");
    assertThat(new ColouringChecker(file).accepts(answer.getAsJsonObject("proof"))).isTrue();
  }

  @Test
  void everyVerdictAgreesWithANaiveSolver() {
    Random random = new Random(1);
    int proofs = 0;
    int fillings = 0;
    for (int at = 0; at < Integer.getInteger("puzzles", 45); at++) {
      List<String> file =
          RandomPuzzles.puzzle(
              4 + at % 2, 5, List.of(RandomPuzzles.Kind.values()).get(at % 3), random);
      ColouringChecker checker = new ColouringChecker(file);
      boolean hasFilling = checker.hasFilling();
      JsonObject answer = solve(file);
      assertThat(answer.get("status").getAsString())
          .as("%s", file)
          .isEqualTo(hasFilling ? "solved" : "impossible");
      if (hasFilling) {
        fillings++;
        assertNotRefuted(Boards.read(String.join("\n", file)));
      } else if (answer.has("proof")) {
        proofs++;
        assertThat(checker.accepts(answer.getAsJsonObject("proof"))).as("%s", file).isTrue();
      }
    }
    assertThat(proofs).isGreaterThan(5);
    assertThat(fillings).isGreaterThan(3);
  }

  @Test
  void theRoomForTwinsOfOneOrientationCutsOffNoFilling() {
    List<String> others = List.of("##", "##/#", "###", "###/#", "###/##", "###/#.#", "####/.#");
    Random random = new Random(3);
    int[] verdicts = new int[2];
    while (verdicts[0] + verdicts[1] < Integer.getInteger("puzzles", 20)) {
      String pieces = 2 + random.nextInt(2) + (random.nextInt(3) == 0 ? " ##/##" : " .#/###/.#");
      for (int family = 0; family < 3; family++) {
        pieces += ", " + (1 + random.nextInt(2)) + " " + others.get(random.nextInt(others.size()));
      }
      int columns = 5 + random.nextInt(3);
      List<String> file = file(5, columns, pieces);
      String drawings = String.join("", file.subList(7, file.size()));
      if (drawings.replace(" ", "").length() == 5 * columns) {
        Position position = Boards.read(String.join("\n", file));
        BigInteger count = BigInteger.valueOf(Boards.count(position));
        assertThat(count.signum() > 0)
            .as(pieces)
            .isEqualTo(new ColouringChecker(file).hasFilling());
        Twins twins = new Twins(position);
        assertThat(
                AlgorithmX.firstFew(position, position.fits(), Integer.MAX_VALUE).stream()
                    .map(twins::fillingsOf)
                    .reduce(BigInteger.ZERO, BigInteger::add))
            .as(pieces)
            .isEqualTo(count);
        verdicts[count.signum()]++;
      }
    }
    assertThat(verdicts).doesNotContain(0);
  }

  private static void assertNotRefuted(Position position) {
    assertThat(Runs.run(monitor -> Outcome.solved(Colourings.refuting(position, monitor))))
        .isEqualTo(Outcome.solved(Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"board pyramid", "flip off", "pieces calendar date 02-29"})
  void noPartOfAFillingIsRefuted(String options) {
    Position start = Boards.start(options.split(" ", -1));
    List<Placement> filling = Boards.solution(start);
    for (int placed = 3; placed <= filling.size(); placed += 3) {
      assertNotRefuted(start.with(filling.subList(0, placed)));
    }
  }

  @Test
  void sparePiecesNeedNotCoverAnything() {
    Position position = Boards.read("......\n".repeat(4), "board", "custom");
    assertThat(position.hasSparePieces()).isTrue();
    assertThat(Boards.count(position)).isPositive();
    assertNotRefuted(position);
  }

  @Test
  @Tag("slow")
  void searchesInTurnAgreeWithTheCount() {
    Random random = new Random(2);
    int longSearches = 0;
    for (int at = 0; at < Integer.getInteger("puzzles", 150) / 5; at++) {
      List<String> file = RandomPuzzles.puzzle(8, 9, RandomPuzzles.Kind.TWINS, random);
      Position position = Boards.read(String.join("\n", file));
      JsonObject answer = solve(file);
      if (answer.getAsJsonObject("stats").has("memoHits")) {
        longSearches++;
        if (answer.has("moves")) {
          List<String> moves = new ArrayList<>();
          answer.getAsJsonArray("moves").forEach(move -> moves.add(move.getAsString()));
          assertThat(Boards.play(position, String.join(" ", moves)).isFull()).isTrue();
        } else {
          assertThat(Boards.count(position)).isZero();
        }
      }
    }
    assertThat(longSearches).isGreaterThan(2);
  }

  @Test
  void theSearchForAColouringObeysTheLimits() {
    String puzzle = String.join("\n", file(10, 10, "25 ###/#"));
    JsonObject answer =
        Runs.shell(Kanoodle.game(), "count kanoodle --json --time 0.000001 --file -", puzzle)
            .json();
    assertThat(answer.get("status").getAsString()).isEqualTo("stopped");
  }

  @Test
  void aProvedLossStandsWhenItsColouringIsCutShort() {
    Position position = Boards.read(String.join("\n", file(10, 10, "25 ###/#")));
    Outcome<Answer> outcome =
        Runs.finish(
                monitor -> new Refutation(position, monitor).outcome(),
                Runs.limits().withSeconds(1e-9))
            .await();
    assertThat(outcome).isEqualTo(Outcome.impossible(Refutation.reason(position)));
  }

  @Test
  void theAnalysisExplainsTheColouring() {
    Position position = Boards.read(String.join("\n", file(10, 10, "25 ###/#")));
    List<Advice> reports = new ArrayList<>();
    Runs.run(
        monitor -> {
          Adviser.advise(position, monitor, reports::add);
          return Outcome.solved(true);
        });
    assertThat(reports)
        .isNotEmpty()
        .allSatisfy(
            advice ->
                assertThat(requireNonNull(advice.proof()).pages().get(0).text())
                    .endsWith(
                        "Each of the 25 pieces covers 1 or 3. So together they cover an odd number,"
                            + " but a filling covers exactly 50."));
  }
}
