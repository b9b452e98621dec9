package runut.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import runut.testing.Runs;

class RunningProgramTest {
  private static RunningProgram sh(String script) {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    return new ProgramCommand("sh", List.of("/bin/sh", "-c", script)).start();
  }

  private static String line(RunningProgram program) {
    return Objects.requireNonNull(program.next(60_000)).text();
  }

  /** An orphan that nobody has reaped still counts as alive, but has no command. */
  private static void awaitDeath(String pid) {
    Runs.await(
        () -> "the end of process " + pid,
        () -> ProcessHandle.of(Long.parseLong(pid)).flatMap(it -> it.info().command()).isEmpty());
  }

  @Test
  void aCommandIsSplitAtSpacesOutsideQuotes() {
    assertThat(ProgramCommand.parse(" \"C:\\My Tools\\py.exe\"  .\\a.py --x='b c' '' '|'").words())
        .containsExactly("C:\\My Tools\\py.exe", ".\\a.py", "--x=b c", "", "|");
    assertThatThrownBy(() -> ProgramCommand.parse("a 'b")).hasMessageContaining("not closed");
    assertThatThrownBy(() -> ProgramCommand.parse("a | b")).hasMessageContaining("no shell");
    assertThatThrownBy(() -> ProgramCommand.parse(" ")).hasMessageContaining("name a program");
  }

  @Test
  void aProgramThatCannotStartIsExplained(@TempDir Path folder) throws IOException {
    Path script = Files.writeString(folder.resolve("mine.py"), "print(1)");
    assertThatThrownBy(ProgramCommand.parse("no-such-program-here")::start)
        .hasMessageContaining("not on the PATH");
    assertThatThrownBy(ProgramCommand.parse('"' + script.toString() + '"')::start)
        .hasMessageContaining("python3 " + script);
    assertThatThrownBy(ProgramCommand.parse('"' + folder.toString() + '"')::start)
        .hasMessageContaining("it is a folder");
  }

  @Test
  void aCrashGivesItsCauseAndTheEndOfItsErrors() {
    try (RunningProgram program =
        sh(
            "read q; echo $q $PYTHONUNBUFFERED; { seq 5000; echo Overflow; yes '  at f' | head"
                + " -999; } >&2; kill -SEGV $$")) {
      program.ask("question");
      assertThat(LineSourceTest.drain(program)).containsExactly("question 1");
      assertThat(program.ending().how()).contains("139", "segmentation fault");
      assertThat(program.ending().errors())
          .hasSize(12)
          .contains("5000", "Overflow")
          .endsWith("  at f");
    }
  }

  @Test
  void aProgramThatNeverReadsBlocksNobody() {
    try (RunningProgram program = sh("echo up; exec sleep 600")) {
      for (int question = 0; question < 100; question++) {
        program.ask("x".repeat(100_000));
      }
      assertThat(line(program)).isEqualTo("up");
      assertThat(program.next(1)).isNull();
      assertThat(program.ended()).isFalse();
      assertThat(program.ending().exit()).isEmpty();
      assertThat(program.silenceAdvice()).contains("fflush");
    }
  }

  @Test
  void aMissingLineEndIsPointedOut() {
    try (RunningProgram program = sh("printf 'answer 1'; exec sleep 600")) {
      Runs.await(() -> "the output", () -> program.silenceAdvice().contains("no line end"));
      assertThat(program.next(1)).isNull();
    }
  }

  @Test
  void aProgramIsHeldBackWhileNobodyReads() {
    try (RunningProgram program = sh("yes back | head -200000; echo done >&2")) {
      assertThat(line(program)).isEqualTo("back");
      for (int look = 0; look < 20; look++) {
        assertThat(program.ending().errors()).isEmpty();
        LockSupport.parkNanos(5_000_000);
      }
      LineSourceTest.drain(program);
      assertThat(program.lineNumber()).isEqualTo(200_000);
      assertThat(program.ending().errors()).containsExactly("done");
    }
  }

  @Test
  void closingEndsChildrenAndGrandchildren() {
    List<String> pids;
    try (RunningProgram program =
        sh("trap '' TERM; echo $$; sh -c 'echo $$; sleep 600 & echo $!; wait' & wait")) {
      pids = List.of(line(program), line(program), line(program));
    }
    pids.forEach(RunningProgramTest::awaitDeath);
  }

  @Test
  void anOrphanEndsWithTheProgram() {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    try (RunningProgram program = sh("read q; (sleep 600 & echo $!)")) {
      program.ask("");
      awaitDeath(LineSourceTest.drain(program).get(0));
      assertThat(program.ending().exit()).hasValue(0);
    }
  }

  @Test
  void aProgramThatCannotBeServedIsEnded() {
    Unservable process = new Unservable();
    assertThatThrownBy(() -> RunningProgram.of(process)).isInstanceOf(OutOfMemoryError.class);
    assertThat(process.isDestroyed).isTrue();
  }

  /** Fails at the point where the first of its threads would be started. */
  private static final class Unservable extends Process {
    boolean isDestroyed;

    @Override
    public InputStream getInputStream() {
      throw new OutOfMemoryError("unable to create native thread");
    }

    @Override
    public InputStream getErrorStream() {
      return InputStream.nullInputStream();
    }

    @Override
    public OutputStream getOutputStream() {
      return OutputStream.nullOutputStream();
    }

    @Override
    public int waitFor() {
      return 0;
    }

    @Override
    public int exitValue() {
      return 0;
    }

    @Override
    public void destroy() {
      isDestroyed = true;
    }
  }
}
