package runut.game;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import runut.game.cost.Forecast;
import runut.game.cost.Sample;
import runut.game.teaching.Exercise;
import runut.game.teaching.Proof;
import runut.game.teaching.Syllabus;
import runut.game.teaching.Variations;
import runut.search.Internal;
import runut.search.Limits;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;

/**
 * The questions that can be asked of a position. A method that returns a task checks its options at
 * once, throwing {@link BadInput}, and leaves all slow work to the task.
 */
public interface Solvers<P> {
  /** The {@code --algo} that lets the game choose. */
  String AUTO = "auto";

  /** Returns the algorithms other than {@link #AUTO}, from the simplest to the most refined. */
  List<Algorithm> algorithms();

  /**
   * Returns an algorithm that is worth watching: the fastest that has a search tree to show, or
   * {@link #AUTO} if none has.
   *
   * @deprecated runut does not call this, so a game need not write it. Choose from {@link
   *     #algorithms}, or pass {@link #AUTO} to {@link #solve}.
   */
  @Deprecated
  default String showcase(P position) {
    List<String> depthFirst = syllabus().depthFirst();
    return depthFirst.isEmpty() ? AUTO : depthFirst.get(depthFirst.size() - 1);
  }

  /** Says which algorithms can be studied step by step, and gives the lessons on them. */
  @Internal
  default Syllabus syllabus() {
    return Syllabus.NONE;
  }

  /** Says which orders of moves the algorithms take, and which techniques can be switched off. */
  @Internal
  default Variations<P> variations() {
    return new Variations<>(List.of(), "moves", position -> List.of(), List.of());
  }

  /** Says what a user's own solver is told, and how its answer is judged. */
  @Internal
  default Exercise<P> exercise() {
    return new Exercise<>() {};
  }

  /**
   * Whether this game offers to list its solutions, which by default it does if it overrides {@link
   * #list}. The help asks this before there is any position with which to try that method.
   */
  default boolean hasListing() {
    try {
      return !getClass()
          .getMethod("list", Object.class, String.class, Options.class)
          .getDeclaringClass()
          .equals(Solvers.class);
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("Solvers.list is missing", impossible);
    }
  }

  default List<Option> solveOptions() {
    return List.of();
  }

  default List<Option> countOptions() {
    return List.of();
  }

  Task<Answer> solve(P position, String algorithm, Options options);

  /**
   * Returns a search that hands every solution to a sink, on the search's thread and always in the
   * same order. The result is empty if the solutions are not listed.
   */
  default Optional<Listing> list(P position, String algorithm, Options options) {
    return Optional.empty();
  }

  /** Returns the outcome of a listing that found nothing for a reason, with a proof if it can. */
  @Internal
  default Outcome<Answer> emptyListing(P position, String reason, Monitor monitor) {
    return Outcome.impossible(reason);
  }

  Task<Answer> count(P position, Options options);

  /**
   * Says what a count is likely to cost, if that is enough to ask a player first. The screen's
   * thread calls this, so it must return within a few milliseconds.
   */
  @Internal
  default Optional<Forecast> forecastCount(P position, Options options, Limits limits) {
    return Optional.empty();
  }

  /** Returns the searches that take part in a comparison. */
  default List<Entrant> entrants(P position) {
    return algorithms().stream().map(a -> entrant(position, Options.of("algo", a.name()))).toList();
  }

  /** Returns the entrant that {@code --algo}, {@code --order} and {@code --without} choose. */
  @Internal
  default Entrant entrant(P position, Options options) {
    Task<Answer> task = solve(position, options.text("algo").orElseThrow(), options);
    return new Entrant(Variations.nameOf(options), task, options);
  }

  /**
   * Judges a position for hints and analysis. It may report several times, as it learns more. A
   * hint uses the first report that has a move, so that report should come within a second or two.
   */
  void advise(P position, Monitor monitor, Consumer<Advice> report);

  /** Whether {@link #advise} gives a {@link Proof} for a game that it finds lost. */
  @Internal
  default boolean provesLosses() {
    return false;
  }

  /** The fixed jobs of {@code bench}, each a command line such as {@code "count peg --levels"}. */
  List<String> benchmarks();

  /**
   * Returns the random positions of {@code bench}, with {@code size} in each sample. They are
   * seeded, so they are the same in every run.
   */
  @Internal
  default List<Sample> samples(int size) {
    return List.of();
  }

  /**
   * An algorithm as the help presents it.
   *
   * @param explanation a few sentences for a student: how it works, and what its counters mean
   */
  record Algorithm(String name, String explanation) {}

  /**
   * One of the searches in a comparison.
   *
   * @param options the options of {@code solve} that choose this search
   */
  record Entrant(String name, Task<Answer> task, @Internal Options options) {
    @Internal
    public Entrant {}

    public Entrant(String name, Task<Answer> task) {
      this(name, task, Options.of("algo", name));
    }
  }

  /** A search for every solution. */
  @FunctionalInterface
  interface Listing {
    /**
     * Runs the search. Each solution is passed as a supplier, so that skipping one is cheap. The
     * sink may call the supplier only before it returns, and it throws {@link runut.search.Halt}
     * when it wants no more solutions.
     *
     * @return why there is no solution; used only if the sink got none
     */
    String run(Monitor monitor, Consumer<Supplier<Answer>> sink);
  }
}
