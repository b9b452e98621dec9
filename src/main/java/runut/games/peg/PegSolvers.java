package runut.games.peg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.Option;
import runut.game.Options;
import runut.game.Solvers;
import runut.game.cost.Forecast;
import runut.game.cost.Sample;
import runut.game.teaching.Exercise;
import runut.game.teaching.Strategy;
import runut.game.teaching.Syllabus;
import runut.game.teaching.Variations;
import runut.game.teaching.Variations.Technique;
import runut.games.peg.count.LayerCounts;
import runut.games.peg.count.WinCount;
import runut.games.peg.paper.Backtrack;
import runut.games.peg.paper.MemoizedBacktrack;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.Answers;
import runut.games.peg.solving.BestLine;
import runut.games.peg.solving.JumpPath;
import runut.games.peg.solving.PositionClass;
import runut.games.peg.solving.Symmetries;
import runut.games.peg.tuned.AutoSolver;
import runut.games.peg.tuned.BeamSearch;
import runut.games.peg.tuned.FewestMoves;
import runut.games.peg.tuned.FewestPegs;
import runut.games.peg.tuned.PagodaBacktrack;
import runut.games.peg.tuned.Verdict;
import runut.games.peg.tuned.WinEnumerator;
import runut.games.peg.tuned.proof.LossProof;
import runut.search.Limits;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;

/** Chooses the search that answers each request to solve, list, count or advise. */
final class PegSolvers implements Solvers<Position> {
  private static final String BACKTRACK = "backtrack";
  private static final String MEMO = "memo";
  private static final String PAGODA = "pagoda";
  private static final String BEAM = "beam";
  private static final String SHORTEST = "--shortest";
  private static final String BEST = "--best";

  /** A game with no more pegs than this is counted in seconds, even on a large board. */
  private static final int MAX_PEGS_COUNTED_QUICKLY = 25;

  @Override
  public List<Algorithm> algorithms() {
    return List.of(
        new Algorithm(
            BACKTRACK,
            "Makes the first legal jump and searches on. At a dead end, where no peg can jump, it"
                + " takes the last jump back and tries the next."),
        new Algorithm(
            MEMO,
            "Backtracking that remembers each position from which it failed, with its rotations and"
                + " reflections. Meeting one again is a memo hit, and that branch is pruned."),
        new Algorithm(
            PAGODA,
            "The memo search, pruned by pagoda functions: weights for the holes such that no jump"
                + " raises the pegs' total. A position that weighs less than the finish is refuted."
                + " When a branch fails, linear programming looks for new weights, a certificate."),
        new Algorithm(
            BEAM,
            "Never backtracks. It makes every jump from each position in the beam, merges"
                + " duplicates, keeps as many of the tidiest as the beam's width and drops the"
                + " rest. If that fails, it starts again four times as wide."));
  }

  @Override
  public Exercise<Position> exercise() {
    return new PegExercise();
  }

  @Override
  public Syllabus syllabus() {
    return new Syllabus(List.of(BACKTRACK, MEMO), List.of(BACKTRACK, PAGODA, MEMO), Lessons.all());
  }

  @Override
  public Variations<Position> variations() {
    return new Variations<>(
        List.of(BACKTRACK, MEMO),
        "directions",
        position -> position.board().lattice().directions(),
        List.of(
            new Technique(
                Symmetries.NAME,
                List.of(MEMO, PAGODA),
                "the memo does not know a rotation or a reflection")));
  }

  @Override
  public List<Option> solveOptions() {
    return List.of(
        Option.flag(
            "shortest",
            "Win in the fewest moves, a chain of jumps counting once. In the statistics, bestMoves"
                + " is the shortest win found, movesNeeded the fewest proved necessary, and"
                + " winnable the positions that can be won, up to symmetry"),
        Option.flag("best", "Leave the fewest pegs if the game cannot be won"));
  }

  @Override
  public List<Option> countOptions() {
    return List.of(
        Option.flag(
            "levels",
            "Count the positions and dead ends after each jump, up to the symmetries that keep"
                + " board and finish. A lone peg is a dead end too. JSON has the lists positions"
                + " and deadEnds, from 0 jumps"));
  }

  @Override
  public Task<Answer> solve(Position position, String algorithm, Options options) {
    String aim = aimOf(options);
    if (!aim.isEmpty() && !algorithm.equals(AUTO)) {
      throw new BadInput(aim + " has a search of its own; leave out --algo " + algorithm);
    }
    Strategy strategy = variations().strategy(position, algorithm, options);
    Task<Answer> search = search(position, aim.isEmpty() ? algorithm : aim, strategy);
    if (aim.equals(BEST)) {
      return search;
    }
    return monitor -> {
      Optional<LossProof> byClass = LossProof.byClass(position);
      if (byClass.isPresent()) {
        return byClass.get().outcome();
      }
      Outcome<Answer> outcome = search.run(monitor);
      // A search that gives no proof of its own is itself the proof.
      return outcome instanceof Outcome.Impossible && outcome.evidence().isEmpty()
          ? LossProof.bySearch(position).outcome()
          : outcome;
    };
  }

  /**
   * Returns the option that asks for a particular kind of answer, or an empty string if any win
   * will do.
   */
  private static String aimOf(Options options) {
    if (options.flag("shortest") && options.flag("best")) {
      throw new BadInput("--shortest and --best ask for different things; give one");
    }
    return options.flag("shortest") ? SHORTEST : options.flag("best") ? BEST : "";
  }

  /** Returns the search of an algorithm or an aim. If it is stopped, it gives its best line. */
  private static Task<Answer> search(Position start, String name, Strategy strategy) {
    return monitor -> {
      BestLine best = new BestLine(start);
      Supplier<JumpPath> path = () -> JumpPath.from(start, strategy, monitor, best);
      return best.runKeepingBest(
          () ->
              switch (name) {
                case BACKTRACK -> Backtrack.solve(start, path.get(), monitor);
                case MEMO -> MemoizedBacktrack.solve(start, path.get(), monitor);
                case PAGODA -> PagodaBacktrack.solve(start, strategy, monitor, best);
                case BEAM -> BeamSearch.solve(start, monitor, best);
                case SHORTEST -> FewestMoves.solve(start, monitor, best);
                case BEST -> FewestPegs.solve(start, monitor, best);
                default -> AutoSolver.decide(start, monitor, best).explained(start, monitor);
              });
    };
  }

  /**
   * Returns the solvers to compare. Only {@code pagoda} and {@code auto} use the position class, so
   * that the others show how much that check saves.
   */
  @Override
  public List<Entrant> entrants(Position position) {
    List<Entrant> entrants = new ArrayList<>(Solvers.super.entrants(position));
    entrants.add(1, entrant(position, Options.of("algo", MEMO, "without", Symmetries.NAME)));
    entrants.add(entrant(position, Options.of("algo", AUTO)));
    return entrants;
  }

  @Override
  public Entrant entrant(Position position, Options options) {
    String algorithm = options.text("algo").orElseThrow();
    Task<Answer> task =
        algorithm.equals(AUTO)
            ? solve(position, AUTO, options)
            : search(position, algorithm, variations().strategy(position, algorithm, options));
    return new Entrant(Variations.nameOf(options), task, options);
  }

  /**
   * Returns a listing of every win. With {@code auto} it begins at a win that the solver finds,
   * because a search in the papers' order may take too long to reach one.
   */
  @Override
  public Optional<Listing> list(Position position, String algorithm, Options options) {
    boolean findsOne = algorithm.equals(BEAM) || algorithm.equals(PAGODA);
    if (findsOne || !aimOf(options).isEmpty()) {
      throw new BadInput(
          (findsOne ? algorithm : aimOf(options)) + " finds one line, and cannot list them all");
    }
    Strategy strategy = variations().strategy(position, algorithm, options);
    return Optional.of(
        (monitor, sink) -> {
          Optional<String> whyImpossible = PositionClass.whyImpossible(position);
          if (whyImpossible.isPresent()) {
            return whyImpossible.get();
          }
          Verdict guide =
              algorithm.equals(AUTO)
                  ? AutoSolver.decide(position, monitor, new BestLine(position))
                  : Verdict.UNKNOWN;
          if (guide.isKnown() && !guide.isWon()) {
            return guide.outcome(position).reason();
          }
          WinEnumerator.list(
              position, strategy, guide.line(), !algorithm.equals(BACKTRACK), monitor, sink);
          return Answers.NO_WIN;
        });
  }

  @Override
  public Task<Answer> count(Position position, Options options) {
    boolean byLayer = options.flag("levels");
    return monitor ->
        byLayer ? LayerCounts.answer(position, monitor) : WinCount.answer(position, monitor);
  }

  @Override
  public Optional<Forecast> forecastCount(Position position, Options options, Limits limits) {
    boolean isLarge =
        position.board().holeCount() > AutoSolver.FEW_HOLES
            && position.pegCount() > MAX_PEGS_COUNTED_QUICKLY;
    // If the position class rules out a win, the number of wins is known at once.
    return isLarge && (options.flag("levels") || PositionClass.narrowed(position).goal() != 0)
        ? Optional.of(
            new Forecast(
                "Estimated cost: minutes of work and gigabytes of memory, and it may not fit.",
                Options.NONE))
        : Optional.empty();
  }

  @Override
  public void advise(Position position, Monitor monitor, Consumer<Advice> report) {
    Adviser.advise(position, monitor, report);
  }

  @Override
  public boolean provesLosses() {
    return true;
  }

  @Override
  public List<Sample> samples(int size) {
    return RandomPositions.samples(size);
  }

  @Override
  public List<String> benchmarks() {
    return List.of(
        "solve peg --finish d4 --algo backtrack",
        "solve peg --finish d4 --algo memo",
        "solve peg --board wiegleb --vacate e5",
        "count peg --finish d4",
        "count peg --levels");
  }
}
