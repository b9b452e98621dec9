package runut.game.cost;

import java.util.List;
import runut.game.Text;

/**
 * Random positions of one kind, of which {@code bench} reports the share that is decided in time.
 * Samples with the same title share a table, and must come row by row.
 *
 * @param title what the table's positions are, such as "Packing puzzles"
 * @param board the row of the table, such as "diamond"
 * @param kind its column, such as "10 moves" or "twins"
 * @param depth the number of random moves that were made, which may be 0
 * @param jobs a {@code solve} command for each position, which may come from {@link #withBoard}
 */
public record Sample(String title, String board, String kind, int depth, List<String> jobs) {
  /** Returns a command that reads a text board, which follows it as a shell's here-document. */
  public static String withBoard(String command, List<String> rows) {
    return command + " --file - <<'END'\n" + String.join("\n", rows) + "\nEND";
  }

  /** Returns the words of a job's command, without its here-document. */
  public static List<String> wordsOf(String job) {
    return Text.words(job.split("<<", 2)[0]);
  }

  /** Returns the text board of a job, which is empty if it has none. */
  public static String boardOf(String job) {
    return job.substring(job.indexOf('\n') + 1, job.lastIndexOf('\n') + 1);
  }
}
