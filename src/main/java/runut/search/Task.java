package runut.search;

/** A search that is ready to run. A {@link Halt} that it lets through ends it as stopped. */
@FunctionalInterface
public interface Task<A> {
  Outcome<A> run(Monitor monitor);
}
