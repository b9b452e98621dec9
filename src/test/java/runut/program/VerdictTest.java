package runut.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import runut.AllGames;
import runut.store.Shelf;
import runut.testing.Runs;

/** What the shell says of a program's lines, which these tests replay from a file. */
class VerdictTest {
  private static final String CROSS = "peg --pattern cross";
  private static final String SMALL = "congklak --position 1,1,3/3,0,5";

  @TempDir Path folder;

  private Runs.Printed run(String line) {
    return Runs.shell(
        new Shelf(AllGames.withQueens(), folder, folder),
        line.replace("%", folder.toString()),
        new byte[0]);
  }

  /** Runs a command on lines that are separated by semicolons. */
  private Runs.Printed replay(String command, String lines) throws IOException {
    Files.write(folder.resolve("lines.txt"), List.of(lines.split(";", -1)));
    return run(command + " --replay %/lines.txt");
  }

  private static List<String> strings(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hello;forward d3-f3;forward d3-f3    | illegal    | 3 | d3-f3 | there is no peg on d3",
        "forward d3-f3;back;back              | illegal    | 3 |       | back from the start",
        "forward d3-f3 d5-d3;back;back        | illegal    | 3 |       | back from the start",
        "forward what                         | illegal    | 1 |       | 'forward what'",
        "answer d3-f3 a1-a3                   | illegal    | 1 | d3-f3 | at move 2",
        "forward d3-f3;solution               | unfinished | 2 | d3-f3 | 5 pegs left",
        "forward d3-f3;back;answer d3-b3      | unfinished | 3 | d3-b3 | 5 pegs left",
        "forward d3-f3;bye                    | ended      | 2 | d3-f3 | without an answer"
      })
  void aMistakeIsNamedWithItsLineAndPath(
      String lines, String kind, int line, String path, String reason) throws IOException {
    Runs.Printed printed = replay("solve " + CROSS + " --json", lines);
    JsonObject fault = printed.json().getAsJsonObject("fault");
    assertThat(printed.status()).isEqualTo(4);
    assertThat(printed.json().get("status").getAsString()).isEqualTo("wrong");
    assertThat(printed.json().get("reason").getAsString()).contains(reason, "the replay");
    assertThat(fault.get("kind").getAsString()).isEqualTo(kind);
    assertThat(fault.get("line").getAsInt()).isEqualTo(line);
    assertThat(strings(fault.get("path"))).isEqualTo(path == null ? List.of() : List.of(path));
  }

  @Test
  void ownOutputIsShownAndAMisspeltStepIsPointedOut() throws IOException {
    Runs.Printed printed =
        replay("solve queens --size 4", "bank 5;foward b1;answer b1 d2 a3 c4;done");
    assertThat(printed.status()).isZero();
    assertThat(printed.out()).startsWith("The replay's answer is right: 4 moves.");
    assertThat(printed.err().lines())
        .containsExactly(
            "program: bank 5",
            "program: foward b1",
            "runut: line 2, 'foward b1', is not a step. Did you mean 'forward MOVE'?",
            "program: done");
  }

  @Test
  void aTrueImpossibleIsProved() throws IOException {
    Runs.Printed printed = replay("solve knight --size 3x3", "impossible");
    assertThat(printed.status()).isEqualTo(1);
    assertThat(printed.out().replace('\n', ' ')).contains("So the replay is right.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "knight --size 3x4 --start a1 | impossible | nowhere did it make a move 1 down and 2 right",
        "knight --size 3x4 --start a1 | forward b3;forward d2;back;back;impossible | nowhere did it"
            + " make a move",
        "peg --pattern cross | forward d3-d1;back;impossible | nowhere did it make a jump 2 ",
        "kanoodle --level 1 --seed 1 | impossible | without searching [AGJ]( [a-k][1-5]){4}",
        "knight --size 5x5 | forward a1;forward c2;forward e1;forward b3 | with 2 moves taken back",
        "peg --pattern cross | forward (4,3) (2,3) | a column and then a row"
      })
  void theAdviceFitsTheUsualBugs(String setup, String lines, String advice) throws IOException {
    assertThat(replay("solve " + setup, lines).out().replace('\n', ' ')).containsPattern(advice);
  }

  @Test
  void aWonPositionThatWasLeftIsShown() throws IOException {
    Runs.Printed printed =
        replay("solve queens --size 4 --json", "forward b1 d2 a3 c4;back;impossible");
    assertThat(strings(printed.json().getAsJsonObject("fault").get("path"))).hasSize(4);
    assertThat(printed.out()).contains("which is won", "Check its test for a win");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CROSS + "|backtrack",
        "peg --pattern plus|memo",
        "peg --pattern plus --finish d1|pagoda",
        "knight --size 3x4|backtrack",
        "knight --size 3x5 --start a1|backtrack",
        "knight --size 5x5 --start a1|warnsdorff",
        "kanoodle --level 1 --seed 3|brute-force",
        "kanoodle --level 3 --seed 3|exact-cover",
        "queens --size 6|backtrack",
        SMALL + "|greedy",
        SMALL + "|dp"
      })
  void aTraceReplaysToTheSameAnswerAndTheSameTrace(String search) throws IOException {
    String setup = "solve " + search.substring(0, search.indexOf('|')) + " --json";
    Runs.Printed live =
        run(setup + " --trace %/a.jsonl --algo " + search.substring(search.indexOf('|') + 1));
    Runs.Printed replayed = run(setup + " --replay %/a.jsonl --trace %/b.jsonl");
    assertThat(replayed.status()).as(replayed.out()).isEqualTo(live.status());
    assertThat(replayed.json().get("moves")).isEqualTo(live.json().get("moves"));
    assertThat(folder.resolve("b.jsonl")).hasSameTextualContentAs(folder.resolve("a.jsonl"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{'step':'prune','why':'a guess'}",
        "{'step':'forward','move':'d3-f3'};{'step':'back'}"
      })
  void aTraceWithNoSolutionDoesNotSayImpossible(String steps) throws IOException {
    Files.writeString(folder.resolve("a.jsonl"), steps.replace('\'', '"').replace(';', '\n'));
    Runs.Printed printed = run("solve " + CROSS + " --json --replay %/a.jsonl");
    assertThat(printed.status()).isEqualTo(3);
    assertThat(printed.out()).contains("ends without a solution, although there is one");
  }

  @Test
  void aHugeLineOfOutputIsShortened() throws IOException {
    assertThat(replay("solve " + CROSS, "x".repeat(100_000)).err()).hasSizeBetween(1000, 3000);
  }

  @Test
  void aProgramMayTakeBackItsAnswerBeforeItIsAskedAgain() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    List<String> holes = run("solve " + SMALL + " --algo dp --json").strings("moves");
    StringBuilder script = new StringBuilder();
    holes.forEach(hole -> script.append("printf 'forward " + hole + "\\nsolution\\nback\\n'\n"));
    Files.writeString(folder.resolve("mine.sh"), script);
    Runs.Printed printed = run("solve " + SMALL + " --json --program \"/bin/sh %/mine.sh\"");
    assertThat(printed.status()).as(printed.out()).isZero();
    assertThat(printed.strings("moves")).isEqualTo(holes);
  }

  @Test
  void aCutTraceIsNoMistake() {
    run("solve " + CROSS + " --trace %/a.jsonl --trace-limit 2");
    Runs.Printed printed = run("solve " + CROSS + " --replay %/a.jsonl");
    assertThat(printed.status()).isEqualTo(3);
    assertThat(printed.out()).contains("the trace was cut short");
  }

  @Test
  void aTurnIsAskedForHoleByHoleAndSetBesideTheBest() throws IOException {
    JsonObject best = run("solve " + SMALL + " --algo dp --json").json();
    List<String> holes = strings(best.get("moves"));
    assertThat(holes).hasSizeGreaterThan(1);
    Runs.Printed same =
        replay("solve " + SMALL + " --json", "answer " + String.join(";answer ", holes));
    assertThat(same.strings("moves")).isEqualTo(holes);
    assertThat(same.out()).contains("No turn banks more, proved.", "It showed no search");

    List<String> greedy = run("solve " + SMALL + " --algo greedy --json").strings("moves");
    Runs.Printed worse = replay("solve " + SMALL + " --json", "answer " + String.join(" ", greedy));
    assertThat(worse.status()).isZero();
    assertThat(worse.json().getAsJsonObject("best").get("gain")).isEqualTo(best.get("gain"));
    assertThat(worse.out()).contains("fewer than the most", "With best play");
  }

  @Test
  void aComparisonAndAPictureShowTheMistake() throws IOException {
    Runs.Printed table = replay("compare " + CROSS, "back");
    assertThat(table.status()).isEqualTo(4);
    assertThat(table.out()).containsPattern("replay +wrong").containsPattern("memo +solved");
    replay("solve " + CROSS + " --picture %/p.svg", "forward d3-f3;solution");
    assertThat(Files.readString(folder.resolve("p.svg"))).contains("Wrong: line 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--algo memo         | --algo is for runut's own solvers",
        "--all               | --all is for runut's own solvers",
        "--shortest          | --shortest is for runut's own solvers",
        "--program x         | give one",
        "--trace %/lines.txt | would overwrite"
      })
  void optionsThatCannotApplyAreRefused(String options, String cause) throws IOException {
    Runs.Printed printed = replay("solve " + CROSS + " " + options, "impossible");
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve peg --replay %/none", "compare peg --program %/none"})
  void whatCannotBeOpenedIsBadInput(String command) {
    Runs.Printed printed = run(command);
    assertThat(printed.status()).isEqualTo(2);
    assertThat(printed.err()).contains("there is no");
  }

  @ParameterizedTest
  @ValueSource(strings = {"answer", "forward"})
  void aLineOfMovesThatWasCutIsNoMistake(String step) throws IOException {
    Runs.Printed printed =
        replay("solve queens --size 4", step + " b1 d2" + " ".repeat(1 << 20) + "a3 c4;solution");
    assertThat(printed.status()).isEqualTo(3);
    assertThat(printed.out().replace('\n', ' ')).contains("line 1", "longer than 1 MB");
  }

  @Test
  void aLongLineThatEndsInDotsIsReadWhole() throws IOException {
    String line = "answer b1 d2 a3 c4 #" + ".".repeat(1 << 18);
    assertThat(replay("solve queens --size 4", line).status()).isZero();
  }

  @Test
  void aRightAnswerStandsBesideThePapersAlgorithm() throws IOException {
    JsonObject paper =
        replay("solve " + CROSS + " --json", "answer d3-b3 d5-d3 e3-c3 b3-d3 d2-d4")
            .json()
            .getAsJsonObject("paper");
    assertThat(paper.keySet()).containsExactly("algorithm", "nodes", "finished");
    assertThat(paper.get("nodes").getAsLong()).isPositive();
  }
}
