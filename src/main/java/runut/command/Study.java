package runut.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Option;
import runut.game.Options;
import runut.game.Solvers;
import runut.game.Text;
import runut.game.teaching.Variations;
import runut.program.Transcript;
import runut.program.UserSolver;
import runut.search.Internal;
import runut.search.Limits;
import runut.search.Task;

/**
 * A position together with the options and limits of a search on it. The verbs solve, count and
 * compare each run a study.
 *
 * @param userSolver a user's program or a replay, which is one more algorithm
 */
public record Study<P>(
    History<P> history, Options options, Limits limits, @Internal @Nullable UserSolver userSolver) {
  /** Some algorithms never end on a large position, so a comparison always has a limit. */
  private static final double COMPARE_SECONDS = 10;

  /**
   * Marks the options of a study that runs its search as a comparison does, which may leave out a
   * test that {@code solve} makes first.
   */
  @Internal public static final String RACED = "raced";

  @Internal
  public Study {}

  public Study(History<P> history, Options options, Limits limits) {
    this(history, options, limits, null);
  }

  /** Returns the algorithms that can be watched. The user's own comes first. */
  @Internal
  public List<Solvers.Algorithm> algorithms() {
    return Stream.concat(
            Stream.ofNullable(userSolver).map(UserSolver::algorithm),
            solvers().algorithms().stream())
        .toList();
  }

  /** Returns the user's program or replay, if that is the algorithm of this study. */
  @Internal
  public Optional<UserSolver> chosenUserSolver() {
    // The shell's command line chooses it by naming it, and the bar does so with --algo.
    String algorithm = options.text("algo").orElse("");
    return Optional.ofNullable(userSolver)
        .filter(own -> options.has(own.name()) || own.name().equalsIgnoreCase(algorithm));
  }

  static List<String> algorithmsOf(Game<?> game) {
    return Stream.concat(
            Stream.of(Solvers.AUTO),
            game.solvers().algorithms().stream().map(Solvers.Algorithm::name))
        .toList();
  }

  public String algorithm() {
    if (chosenUserSolver().isPresent()) {
      return chosenUserSolver().get().name();
    }
    String named = options.choice("algo", algorithmsOf(history.game()), Solvers.AUTO);
    List<String> depthFirst = solvers().syllabus().depthFirst();
    // With --trace, "auto" means the fastest depth-first search, because no other kind of search
    // has steps to trace.
    return options.has("trace") && named.equals(Solvers.AUTO) && !depthFirst.isEmpty()
        ? depthFirst.get(depthFirst.size() - 1)
        : named;
  }

  /** Refuses a study whose algorithm has no search tree. {@code what} names what needs one. */
  @Internal
  public void requireTree(String what) {
    List<String> depthFirst = solvers().syllabus().depthFirst();
    if (!depthFirst.contains(algorithm())) {
      String way = depthFirst.isEmpty() ? "" : "; use --algo " + Text.list(depthFirst, "or");
      throw new BadInput(
          what + " follows a depth-first search, which " + algorithm() + " is not" + way);
    }
  }

  private Optional<Trace> trace() {
    Optional<Trace> trace = Trace.of(options);
    if (trace.isPresent() && chosenUserSolver().isEmpty()) {
      requireTree("--trace");
      for (Option own : solvers().solveOptions()) {
        if (options.has(own.name())) {
          throw new BadInput(
              "--trace cannot follow --" + own.name() + ", which has a search of its own");
        }
      }
    }
    return trace;
  }

  public Study<P> withAlgorithm(String algorithm) {
    return withVariant(solvers().variations().applied(algorithm, options));
  }

  /** Returns the study of another search, such as that of an entrant's options. */
  @Internal
  public Study<P> withVariant(Options variant) {
    // An output file belongs to the algorithm for which it was requested, so a run of another
    // algorithm must not overwrite it.
    Options kept =
        options.without("trace", "trace-limit", "picture", "order", "without", "vary", RACED);
    return new Study<>(history, kept.with(variant), limits, userSolver);
  }

  /** Names the algorithm with its order and what is switched off, as in "memo, no symmetry". */
  @Internal
  public String variantName() {
    return Variations.nameOf(solvers().variations().applied(algorithm(), options));
  }

  public Task<Answer> solve() {
    return solve(new Transcript());
  }

  /** Returns the search. If it is a user's program, its own output goes to {@code transcript}. */
  @Internal
  public Task<Answer> solve(Transcript transcript) {
    refuseOptionsOfOtherSolvers();
    Optional<Trace> trace = trace();
    Task<Answer> task =
        chosenUserSolver()
            .map(own -> own.task(history, transcript, true))
            .orElseGet(
                () ->
                    options.has(RACED)
                        ? solvers().entrant(history.position(), options).task()
                        : solvers().solve(history.position(), algorithm(), options));
    return trace.isEmpty() ? task : trace.get().record(task);
  }

  /** Refuses options that a user's program would never hear of. */
  private void refuseOptionsOfOtherSolvers() {
    String own = chosenUserSolver().map(UserSolver::name).orElse(null);
    if (own == null) {
      return;
    }
    List<String> others = new ArrayList<>(List.of("all", "limit", "order", "without"));
    solvers().solveOptions().forEach(option -> others.add(option.name()));
    if (!own.equalsIgnoreCase(options.text("algo").orElse(own))) {
      others.add("algo");
    }
    for (String other : others) {
      if (options.has(other)) {
        throw new BadInput(
            "--" + other + " is for runut's own solvers, and cannot go with a " + own);
      }
    }
  }

  public boolean wantsList() {
    return options.flag("all") || options.has("limit");
  }

  public long limit() {
    return options.number("limit", 1, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  public Solvers.Listing listing() {
    refuseOptionsOfOtherSolvers();
    Optional<Solvers.Listing> offered =
        solvers().hasListing()
            ? solvers().list(history.position(), algorithm(), options)
            : Optional.empty();
    if (offered.isEmpty()) {
      throw new BadInput(
          history.game().name() + " has no solutions to list; solve finds its best move");
    }
    return trace().map(trace -> trace.record(offered.get())).orElse(offered.get());
  }

  public Task<Answer> count() {
    return solvers().count(history.position(), options);
  }

  public List<Solvers.Entrant> entrants() {
    return entrants(new Transcript());
  }

  /** Returns the searches of a comparison. A user's program writes to {@code transcript}. */
  List<Solvers.Entrant> entrants(Transcript transcript) {
    List<Solvers.Entrant> entrants = new ArrayList<>(solvers().entrants(history.position()));
    if (Stream.of("vary", "order", "without").anyMatch(options::has)) {
      List<Options> variants = variants(entrants);
      entrants.clear();
      variants.forEach(variant -> entrants.add(solvers().entrant(history.position(), variant)));
    }
    if (userSolver != null) {
      entrants.add(
          0, new Solvers.Entrant(userSolver.name(), userSolver.task(history, transcript, false)));
    }
    return entrants;
  }

  /** Returns the options of each search in a comparison that differs from the usual one. */
  private List<Options> variants(List<Solvers.Entrant> usual) {
    Variations<P> variations = solvers().variations();
    if (!options.has("vary")) {
      return usual.stream()
          .map(Solvers.Entrant::options)
          .map(own -> own.with(variations.applied(own.text("algo").orElseThrow(), options)))
          .distinct()
          .toList();
    }
    boolean byOrder = options.choice("vary", Grammar.VARIED, "").equals("order");
    String algorithm = options.choice("algo", algorithmsOf(history.game()), "");
    List<String> able = byOrder ? variations.ordered() : variations.withTechniques();
    Variations.require("--vary " + (byOrder ? "order" : "techniques"), able, algorithm);
    // This refuses an order or a technique that the algorithm lacks.
    variations.strategy(history.position(), algorithm, options);
    return byOrder
        ? variations.eachOrder(algorithm, options)
        : variations.eachTechnique(algorithm, options);
  }

  /**
   * Returns the limits of each entrant in a comparison. Each gets one thread, so that the times can
   * be compared.
   */
  public Limits entrantLimits() {
    double usual = Math.min(COMPARE_SECONDS, limits.mostSeconds());
    return (limits.isTimed() ? limits : limits.withSeconds(usual)).withThreads(1);
  }

  Solvers<P> solvers() {
    return history.game().solvers();
  }
}
