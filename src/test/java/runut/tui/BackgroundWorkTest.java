package runut.tui;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import runut.command.Request;
import runut.command.Workspace;
import runut.game.Game;
import runut.game.Setups;
import runut.game.Size;
import runut.games.peg.Peg;
import runut.store.Shelf;
import runut.testing.NoThreads;
import runut.testing.Runs;
import runut.tui.terminal.Abilities;
import runut.tui.terminal.Input;

/** The screen answers while it waits for the disk. */
class BackgroundWorkTest {
  @TempDir Path saves;

  private ScreenController open() {
    Shelf shelf = new Shelf(List.of(Peg.game()), saves, Path.of("saves/examples"));
    ScreenController screen =
        new ScreenController(
            new Workspace(shelf, Runs.limits(), null),
            new Abilities(256, true, true),
            false,
            () -> {},
            Optional.empty());
    screen.begin(Request.PLAY);
    return screen;
  }

  private static String text(ScreenController screen) {
    screen.tick(System.nanoTime());
    return String.join("\n", screen.paint(new Size(80, 24)).lines());
  }

  @Test
  void keysAreKeptUntilTheWorkIsDone() {
    try (ScreenController screen = open()) {
      CompletableFuture<String> move = new CompletableFuture<>();
      screen.inBackground("Reading", move::join, screen::play);
      screen.handle(new Input.Key("u"));
      assertThat(text(screen)).contains("Reading...");

      move.complete("d2-d4");
      Runs.await(() -> "the work", () -> !text(screen).contains("Reading..."));
      assertThat(screen.current().history().undoneActions()).containsExactly(List.of("d2-d4"));
    }
  }

  @Test
  void theListOfSavesIsReadOffTheScreensThread() throws ReflectiveOperationException {
    try (ScreenController screen = open()) {
      Field autosaves = screen.sessions().getClass().getDeclaredField("autosaves");
      autosaves.setAccessible(true);
      // Holding the lock of the autosaves stands in for a disk that does not answer.
      synchronized (autosaves.get(screen.sessions())) {
        screen.handle(new Input.Key("L"));
        assertThat(text(screen)).contains("Listing the saves...");
        screen.handle(new Input.Key("Esc"));
        assertThat(text(screen)).doesNotContain("Listing the saves...", "Load");
      }
    }
  }

  /** Wraps an object so that each call of it is first reported by its name. */
  static <T> T spy(Class<T> type, T real, Consumer<String> called) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              called.accept(method.getName());
              Object result = method.invoke(real, arguments);
              return result instanceof Setups<?> setups
                  ? spy(Setups.class, setups, called)
                  : result;
            }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"save mine", "load peg-paper", "play peg-paper", "show peg-paper"})
  void gamesAreReadAndWrittenOffTheScreensThread(String command) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Game<?> game =
        spy(
            Game.class,
            Peg.game(),
            method -> {
              if (method.equals(command.startsWith("save") ? "oldestFormat" : "start")) {
                threads.add(Thread.currentThread());
              }
            });
    try (Player player = new Player(List.of(game), saves, "")) {
      threads.clear();
      player.command(command);
      assertThat(threads).isNotEmpty().doesNotContain(Thread.currentThread());
    }
  }

  @Test
  void workThatRunsOutOfMemoryLeavesTheScreenOpen() {
    try (ScreenController screen = open()) {
      CompletableFuture<String> move = new CompletableFuture<>();
      screen.inBackground("Reading", move::join, screen::play);
      move.completeExceptionally(new OutOfMemoryError());
      Runs.await(() -> "the message", () -> text(screen).contains("not enough memory"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {":", "L"})
  @Timeout(value = 10, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aKeyWhoseThreadCannotStartIsRefused(String key) {
    try (ScreenController screen = open()) {
      NoThreads.during(() -> screen.handle(new Input.Key(key)));
      assertThat(text(screen)).contains("not enough memory");
      screen.handle(new Input.Key(":"));
      "d2-d4".chars().forEach(c -> screen.handle(new Input.Key(Character.toString(c))));
      screen.handle(new Input.Key("Enter"));
      Runs.await(
          () -> text(screen),
          () -> text(screen).contains("d2-d4") && screen.current().history().length() == 1);
    }
  }
}
