package runut.tui.modes;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import runut.game.Action;
import runut.game.BadInput;
import runut.game.Panel;
import runut.search.Daemons;
import runut.tui.session.ModeHost;

/** Waits for slow work on another thread, over whatever was on the screen. */
public final class WaitingMode<T> extends OverlayMode {
  /** Most work ends within this time, and is not worth a frame that says to wait. */
  private static final long QUICK_MILLIS = 20;

  private final String doing;
  private final CompletableFuture<T> result;
  private final Consumer<T> then;

  private WaitingMode(ModeHost host, String doing, CompletableFuture<T> result, Consumer<T> then) {
    super(host);
    this.doing = doing;
    this.result = result;
    this.then = then;
  }

  /** Does what {@link ModeHost#inBackground} describes. */
  public static <T> void start(ModeHost host, String doing, Supplier<T> work, Consumer<T> then) {
    Runnable wake = host.wake();
    CompletableFuture<T> result = new CompletableFuture<>();
    Runnable task =
        () -> {
          try {
            result.complete(work.get());
          } catch (RuntimeException | Error failure) {
            result.completeExceptionally(failure);
          }
          wake.run();
        };
    Thread thread = Daemons.start("background", task);
    WaitingMode<T> mode = new WaitingMode<>(host, doing, result, then);
    host.push(mode);
    try {
      thread.join(QUICK_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    mode.tick(System.nanoTime());
  }

  @Override
  public long tick(long now) {
    if (result.isDone()) {
      finish();
    }
    return IDLE;
  }

  private void finish() {
    leave();
    T value;
    try {
      value = result.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof BadInput refusal ? refusal : failure;
    }
    then.accept(value);
  }

  @Override
  public List<Panel> panels() {
    return under.panels();
  }

  @Override
  public String prompt() {
    return doing + "...";
  }

  @Override
  public List<Action> actions() {
    return List.of(Action.of("Esc", "stop waiting", "Stop waiting", this::leave));
  }
}
