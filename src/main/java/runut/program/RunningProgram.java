package runut.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import runut.program.LineDecoder.Line;
import runut.search.Daemons;

/**
 * One run of a user's program. Whatever the program does, no method waits for long and memory stays
 * bounded. Closing it ends the program and all that it started.
 */
final class RunningProgram extends LineSource {
  private static final int ERROR_LINES = 12;
  private static final int STACK_FRAMES = 4;
  private static final int MAX_ERROR_BYTES = 400;

  /** How long the rest of a program's ending may lag behind the first sign of it. */
  private static final long ENDING_MILLIS = 500;

  private final Process process;
  private final ProcessTree tree;
  private final BlockingQueue<String> questions = new ArrayBlockingQueue<>(16);
  private final Deque<String> errors = new ArrayDeque<>();
  private final Thread writer;
  private final Thread errorReader;
  private long waitedSinceExit;
  private long frames;

  /** Takes charge of a process, and ends it if the threads that serve it cannot be started. */
  static RunningProgram of(Process process) {
    try {
      return new RunningProgram(process);
    } catch (OutOfMemoryError noThread) {
      process.destroyForcibly();
      throw noThread;
    }
  }

  private RunningProgram(Process process) {
    super(process.getInputStream());
    this.process = process;
    tree = new ProcessTree(process);
    writer = Daemons.start("program input", this::writeQuestions);
    errorReader = Daemons.start("program errors", this::readErrors);
  }

  /** Sends a line, and never waits. A program that reads no input loses its later questions. */
  void ask(String question) {
    questions.offer(question);
  }

  private void writeQuestions() {
    try (OutputStream input = process.getOutputStream()) {
      while (true) {
        input.write((questions.take() + "\n").getBytes(UTF_8));
        input.flush();
      }
    } catch (IOException | InterruptedException e) {
      // The program has closed its input, or has been closed itself.
    }
  }

  private void readErrors() {
    try {
      new LineDecoder(MAX_ERROR_BYTES).read(process.getErrorStream(), this::keepErrors);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void keepErrors(List<Line> lines) {
    for (Line line : lines) {
      // Java and JavaScript print the cause above its stack, which must not push it out.
      frames = line.text().stripLeading().startsWith("at ") ? frames + 1 : 0;
      if (!line.text().isBlank() && frames <= STACK_FRAMES) {
        errors.addLast(line.text());
      }
    }
    while (errors.size() > ERROR_LINES) {
      errors.removeFirst();
    }
  }

  @Override
  @Nullable Line next(long waitMillis) {
    Line line = super.next(waitMillis);
    if (line != null) {
      waitedSinceExit = 0;
    } else if (!process.isAlive()) {
      // A child that escaped may hold the pipe open after the program has ended.
      waitedSinceExit += waitMillis;
      if (waitedSinceExit > 2 * ENDING_MILLIS) {
        super.close();
      }
    }
    return line;
  }

  @Override
  Ending ending() {
    try {
      if (ended() && process.waitFor(ENDING_MILLIS, TimeUnit.MILLISECONDS)) {
        errorReader.join(ENDING_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (process.isAlive()) {
      return new Ending("closed its output", OptionalInt.empty(), errorTail());
    }
    int exit = process.exitValue();
    // Unix reports a death by a signal as 128 plus the signal's number. Windows reports a crash by
    // its NTSTATUS code, and a missing command as 9009.
    String cause =
        switch (exit) {
          case 134 -> " (it aborted)";
          case 136, 0xC0000094 -> " (an arithmetic error, such as a division by zero)";
          case 137 -> " (it was killed, perhaps for want of memory)";
          case 139, 0xC0000005 -> " (a segmentation fault)";
          case 0xC00000FD -> " (a stack overflow)";
          case 9009 -> " (a command was not found; on Windows, Python is started with py)";
          default -> "";
        };
    return new Ending("ended with exit status " + exit + cause, OptionalInt.of(exit), errorTail());
  }

  private synchronized List<String> errorTail() {
    return List.copyOf(errors);
  }

  /** Says in whole sentences what to check when a running program prints no line. */
  String silenceAdvice() {
    if (decoder.isMidLine()) {
      return "Its last output has no line end. End each line with one, and flush it.";
    }
    return "If it holds its output in a buffer, flush after each line, as with fflush(stdout) in C."
        + " Its input stays open, so it must read one line and not wait for the end.";
  }

  @Override
  public void close() {
    tree.close();
    super.close();
    writer.interrupt();
  }
}
