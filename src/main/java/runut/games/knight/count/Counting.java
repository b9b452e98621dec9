package runut.games.knight.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.Option;
import runut.game.Options;
import runut.game.Text;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;

/** The {@code count} verb of the knight's tour. */
public final class Counting {
  private Counting() {}

  public static List<Option> options() {
    return List.of(
        Option.flag("per-start", "count the tours from each square"),
        Option.flag("estimate", "estimate the count by sampling, with a confidence interval"));
  }

  /**
   * Counts the directed tours that begin with a path.
   *
   * @param path the squares visited so far, as {@code row * columns + column}; empty for all starts
   */
  public static Task<Answer> task(
      int rows, int columns, int[] path, boolean closedOnly, Options options) {
    if (options.flag("estimate")) {
      throw new BadInput("--estimate is not available yet");
    }
    boolean perStart = options.flag("per-start");
    int[] begun = path.clone();
    return monitor -> {
      int squares = rows * columns;
      long[] total = new long[2];
      List<List<BigInteger>> table = new ArrayList<>();
      for (int square = 0; square < squares; square++) {
        long[] found = new long[2];
        if (begun.length == 0 || begun[0] == square) {
          boolean[] visited = new boolean[squares];
          int[] line = begun.length == 0 ? new int[] {square} : begun;
          for (int step : line) {
            visited[step] = true;
          }
          list(
              rows,
              columns,
              visited,
              square,
              line[line.length - 1],
              squares - line.length,
              found,
              monitor);
        }
        found[0] = closedOnly ? 0 : found[0];
        total[0] += found[0];
        total[1] += found[1];
        if (square % columns == 0) {
          table.add(new ArrayList<>());
        }
        table.get(square / columns).add(BigInteger.valueOf(found[0] + found[1]));
      }
      long cycles = total[1] / (begun.length == 0 ? 2L * squares : begun.length == 1 ? 2 : 1);
      Answer answer =
          Answer.of(Text.count(total[0] + total[1], "tour") + ".")
              .with("count", BigInteger.valueOf(total[0] + total[1]))
              .with("open", BigInteger.valueOf(total[0]))
              .with("closed", BigInteger.valueOf(total[1]))
              .with("cycles", BigInteger.valueOf(cycles));
      return Outcome.solved(perStart ? answer.with("perStart", table) : answer);
    };
  }

  public static List<String> benchmarks() {
    return List.of("count knight --size 5x5");
  }

  private static void list(
      int rows,
      int columns,
      boolean[] visited,
      int start,
      int at,
      int left,
      long[] found,
      Monitor monitor) {
    if (left == 0) {
      found[
          Math.abs((at / columns - start / columns) * (at % columns - start % columns)) == 2
              ? 1
              : 0]++;
      return;
    }
    for (int row = Math.max(0, at / columns - 2); row < Math.min(rows, at / columns + 3); row++) {
      for (int column = Math.max(0, at % columns - 2);
          column < Math.min(columns, at % columns + 3);
          column++) {
        int next = row * columns + column;
        if (Math.abs((row - at / columns) * (column - at % columns)) == 2 && !visited[next]) {
          visited[next] = true;
          monitor.forward();
          list(rows, columns, visited, start, next, left - 1, found, monitor);
          visited[next] = false;
          monitor.backtrack();
        }
      }
    }
  }
}
