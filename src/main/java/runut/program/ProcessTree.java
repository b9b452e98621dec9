package runut.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import runut.search.Daemons;

/**
 * A process with all that it starts. They end together when the process ends, when the tree is
 * closed, or when runut ends. The system forgets whose child an orphan was, so the tree is listed
 * from time to time. A process that is both started and orphaned between two listings escapes,
 * unless Linux shows that it still writes to the program's pipes.
 */
final class ProcessTree {
  private static final long LONGEST_PAUSE_MILLIS = 500;

  private final Process root;
  private final Set<ProcessHandle> members = new LinkedHashSet<>();
  private final Set<String> pipes;
  private final Thread atExit = new Thread(this::kill, "program's end");

  ProcessTree(Process root) {
    this.root = root;
    pipes = outputPipes(root.toHandle());
    // A pipe of runut's own is shared with processes that the program did not start.
    pipes.removeAll(outputPipes(ProcessHandle.current()));
    members.add(root.toHandle());
    try {
      Runtime.getRuntime().addShutdownHook(atExit);
    } catch (IllegalStateException runutIsEnding) {
      kill();
    }
    Daemons.start("program tree", this::watch);
  }

  /** Lists often at first, since that is when a launcher starts its children. */
  private void watch() {
    try {
      long pause = 2;
      while (!root.waitFor(pause, TimeUnit.MILLISECONDS)) {
        list();
        pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    close();
  }

  private synchronized void list() {
    members.removeIf(member -> !member.isAlive());
    for (ProcessHandle member : List.copyOf(members)) {
      if (member.parent().filter(members::contains).isEmpty()) {
        member.descendants().forEach(members::add);
      }
    }
  }

  /** Kills parents before their children, so that none can replace a child. */
  private synchronized void kill() {
    if (!pipes.isEmpty()) {
      ProcessHandle.allProcesses()
          .filter(other -> !Collections.disjoint(pipes, outputPipes(other)))
          .forEach(members::add);
      pipes.clear();
    }
    list();
    members.forEach(ProcessHandle::destroyForcibly);
    members.clear();
  }

  /** Returns the names of the pipes that are a process's standard output and error, if known. */
  private static Set<String> outputPipes(ProcessHandle process) {
    Set<String> names = new HashSet<>();
    for (String descriptor : List.of("1", "2")) {
      try {
        names.add(
            Files.readSymbolicLink(Path.of("/proc/" + process.pid(), "fd", descriptor)).toString());
      } catch (IOException | UnsupportedOperationException e) {
        // The process has ended or is another user's, or this system does not tell.
      }
    }
    names.removeIf(name -> !name.startsWith("pipe:"));
    return names;
  }

  void close() {
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException runutIsEnding) {
      // The hook finds nothing left to kill.
    }
  }
}
