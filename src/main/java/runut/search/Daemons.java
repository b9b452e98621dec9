package runut.search;

/** Starts the threads that belong to no job. None of them keeps runut from ending. */
@Internal
public final class Daemons {
  private Daemons() {}

  public static Thread start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
