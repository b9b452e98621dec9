package runut.program;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import runut.game.Game;
import runut.game.Text;
import runut.program.LineDecoder.Line;

/**
 * Asks a program its questions and hands on the steps that it prints. Its other lines go to the
 * transcript. A program that has ended or been closed since its last answer is started again.
 */
final class Conversation implements AutoCloseable {
  private static final int WAIT_MILLIS = 50;
  private static final int LONG_SILENCE_MILLIS = 4000;
  private static final int MAX_MISSPELLINGS = 3;
  private static final int MAX_PARSED = 20_000;
  private static final int MAX_PARSED_LENGTH = 200;
  private static final int MAX_PARTING_LINES = 100;

  final UserSolver solver;
  private final Transcript transcript;

  /** A search prints the same few lines over and over, so each is parsed once. */
  private final Map<String, ProgramLine> parsed = new HashMap<>();

  private final List<String> misspellings = new ArrayList<>();
  private volatile LineSource source;
  private boolean closed;
  private String question = "";
  private long askedAt;
  private boolean isFirstQuestion;

  /** Whether the program has answered before, and has taken no step since. */
  private boolean mayStartAgain;

  private Line printed = new Line("", false);
  private long lineNumber;
  private long silentMillis;
  private boolean silenceNoted;

  Conversation(UserSolver solver, Transcript transcript) {
    this.solver = solver;
    this.transcript = transcript;
    source = solver.source().get();
  }

  /** Asks about a position of a game that began at {@code start}. A replay just goes on. */
  <P> void ask(Game<P> game, P start, P position) {
    if (solver.isReplay()) {
      return;
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("game", game.name());
    fields.put("setup", game.setups().optionsOf(start).values());
    fields.put("board", game.setups().reportedRows(position));
    fields.put("legal", game.rules().legalMoves(position));
    fields.putAll(game.solvers().exercise().facts(position));
    boolean isFirst = reopen() || question.isEmpty();
    question = new GsonBuilder().disableHtmlEscaping().create().toJson(fields, Map.class);
    send(isFirst);
  }

  /** Starts a closed program again, with no memory of its mistakes, and says whether it did. */
  private synchronized boolean reopen() {
    if (!closed) {
      return false;
    }
    source = solver.source().get();
    closed = false;
    misspellings.clear();
    return true;
  }

  /** Replaces a run that has ended, unless it was closed, and says whether it did. */
  private synchronized boolean startAgain() {
    if (closed) {
      return false;
    }
    source.close();
    source = solver.source().get();
    return true;
  }

  private void send(boolean isFirst) {
    isFirstQuestion = isFirst;
    mayStartAgain = !isFirst;
    askedAt = System.nanoTime();
    silentMillis = 0;
    ((RunningProgram) source).ask(question);
  }

  /** Says whether the open question is the first of this run of the program. */
  boolean isFirstQuestion() {
    return isFirstQuestion;
  }

  double secondsSinceQuestion() {
    return (System.nanoTime() - askedAt) / 1e9;
  }

  /**
   * Returns the next step, or null if the lines end or none comes for {@code patienceMillis}.
   *
   * @param check runs often during the wait, and throws to end it
   */
  @Nullable ProgramLine next(long patienceMillis, Runnable check) {
    while (silentMillis < patienceMillis) {
      Line next = source.next(WAIT_MILLIS);
      if (next != null) {
        silentMillis = 0;
        ProgramLine line = read(next.text());
        // A recursive search may still take back the moves of its previous answer.
        boolean isUnwinding = mayStartAgain && line.kind() == ProgramLine.Kind.BACK;
        if (line.kind() != ProgramLine.Kind.OUTPUT && !isUnwinding) {
          mayStartAgain = false;
          printed = next;
          lineNumber = source.lineNumber();
          return line;
        }
      } else if (!source.ended()) {
        noteSilence();
      } else if (mayStartAgain && startAgain()) {
        send(true);
      } else {
        lineNumber = source.lineNumber();
        // Ctrl-C ends the program too, perhaps before runut hears of it, and that is no mistake.
        if (ending().exit().orElse(0) != 0) {
          LockSupport.parkNanos(WAIT_MILLIS * 1_000_000L);
        }
        check.run();
        return null;
      }
      check.run();
    }
    return null;
  }

  private ProgramLine read(String text) {
    if (parsed.size() == MAX_PARSED) {
      parsed.clear();
    }
    ProgramLine line =
        text.length() > MAX_PARSED_LENGTH
            ? ProgramLine.parse(text)
            : parsed.computeIfAbsent(text, ProgramLine::parse);
    if (line.kind() == ProgramLine.Kind.OUTPUT) {
      transcript.output(text);
      if (!line.note().isEmpty() && misspellings.size() < MAX_MISSPELLINGS) {
        String note = "line " + source.lineNumber() + ", " + Text.quote(text) + ", " + line.note();
        misspellings.add(note);
        transcript.note(note);
      }
    }
    return line;
  }

  private void noteSilence() {
    silentMillis += WAIT_MILLIS;
    if (silentMillis >= LONG_SILENCE_MILLIS && !silenceNoted && !silence().isEmpty()) {
      silenceNoted = true;
      transcript.note(silence());
    }
  }

  /** Says what to check if the program has fallen silent, and otherwise returns "". */
  String silence() {
    return silentMillis >= 5 * WAIT_MILLIS && source instanceof RunningProgram program
        ? "It has printed no line for a while. " + program.silenceAdvice()
        : "";
  }

  /** Returns a sentence on the first line that looked like a misspelt step, or "". */
  String firstMisspelling() {
    return misspellings.isEmpty() ? "" : Text.capitalised(misspellings.get(0));
  }

  /** Returns the number of the latest step's line, or of the last line once they have ended. */
  long lineNumber() {
    return lineNumber;
  }

  /** Says whether the latest step's line was too long to be read whole. */
  boolean isCut() {
    return printed.isCut();
  }

  /** Names the latest step's line, as in "line 3 of the program's output, 'back',". */
  String place() {
    String where = solver.subject() + (solver.isReplay() ? "" : "'s output");
    String quoted = Text.quote(printed.text().strip());
    return "line " + Text.count(lineNumber) + " of " + where + ", " + quoted + ",";
  }

  LineSource.Ending ending() {
    return source.ending();
  }

  /** Shows what the program prints just after its answer, and then ends it. */
  void finish() {
    for (int count = 0; count < MAX_PARTING_LINES; count++) {
      Line line = source.next(WAIT_MILLIS);
      if (line == null) {
        break;
      }
      if (ProgramLine.parse(line.text()).kind() == ProgramLine.Kind.OUTPUT) {
        transcript.output(line.text());
      }
    }
    close();
  }

  /** Any thread may call this. If a run is just being started, it waits and ends that run. */
  @Override
  public synchronized void close() {
    closed = true;
    source.close();
  }
}
