package runut.games.kanoodle;

import java.math.BigInteger;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.Options;
import runut.game.Solvers;
import runut.game.Text;
import runut.game.cost.Sample;
import runut.game.teaching.Exercise;
import runut.game.teaching.Strategy;
import runut.game.teaching.Syllabus;
import runut.game.teaching.Variations;
import runut.games.kanoodle.paper.HolePruning;
import runut.games.kanoodle.rules.Dates;
import runut.games.kanoodle.rules.Lettering;
import runut.games.kanoodle.rules.Mismatch;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.solving.PlacementPath;
import runut.games.kanoodle.tuned.ExactCoverSolver;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;

/** Chooses the search that answers each question, and puts its result into words. */
final class KanoodleSolvers implements Solvers<Position> {
  private static final List<String> PAPERS = List.of("brute-force", "backtrack");

  @Override
  public List<Algorithm> algorithms() {
    return Arrays.stream(KanoodleAlgorithm.values())
        .map(algorithm -> new Algorithm(Text.word(algorithm), algorithm.explanation))
        .toList();
  }

  @Override
  public Exercise<Position> exercise() {
    return new KanoodleExercise();
  }

  @Override
  public Syllabus syllabus() {
    return new Syllabus(PAPERS, Text.wordsOf(KanoodleAlgorithm.values()), Lessons.all());
  }

  @Override
  public Variations<Position> variations() {
    return new Variations<>(
        PAPERS,
        "pieces",
        position ->
            PlacementPath.pieces(position, Strategy.USUAL).stream().map(Piece::toString).toList(),
        List.of(
            new Variations.Technique(
                HolePruning.NAME, PAPERS, "it goes on past a hole that no piece can fill")));
  }

  @Override
  public Task<Answer> solve(Position position, String algorithm, Options options) {
    refuseWholeYear(position);
    Strategy strategy = variations().strategy(position, algorithm, options);
    return monitor -> {
      Refutation refutation = new Refutation(position, monitor);
      Optional<List<Placement>> found =
          KanoodleAlgorithm.named(algorithm).first(position, strategy, monitor, refutation);
      if (found.isEmpty()) {
        return refutation.outcome();
      }
      String headline = position.isFull() ? "The board is full already." : "The board is filled.";
      List<Piece> spare = position.with(found.get()).left();
      if (!spare.isEmpty()) {
        headline +=
            " Left over: " + Text.list(spare.stream().map(Piece::toString).toList(), "and") + ".";
      }
      return Outcome.solved(answer(headline, new Lettering(position), found.get()));
    };
  }

  @Override
  public Optional<Listing> list(Position position, String algorithm, Options options) {
    refuseWholeYear(position);
    Strategy strategy = variations().strategy(position, algorithm, options);
    return Optional.of(
        (monitor, sink) -> {
          String[] headlines = new String[position.left().size() + 1];
          Arrays.setAll(headlines, pieces -> Text.count(pieces, "piece") + " placed.");
          Lettering lettering = new Lettering(position);
          KanoodleAlgorithm.named(algorithm)
              .list(
                  position,
                  strategy,
                  monitor,
                  filling ->
                      sink.accept(() -> answer(headlines[filling.size()], lettering, filling)));
          return Refutation.reason(position);
        });
  }

  @Override
  public Outcome<Answer> emptyListing(Position position, String reason, Monitor monitor) {
    return new Refutation(position, monitor).outcome();
  }

  private static void refuseWholeYear(Position position) {
    if (position.isWholeYear()) {
      throw new BadInput(Dates.ALL_NEEDS_COUNT);
    }
  }

  /**
   * Writes {@code filling} into {@code lettering}, and makes the answer from it. Every filling
   * overwrites the same cells, so a listing can reuse one lettering of the start.
   */
  private static Answer answer(String headline, Lettering lettering, List<Placement> filling) {
    String[] moves = new String[filling.size()];
    for (int at = 0; at < moves.length; at++) {
      moves[at] = filling.get(at).move();
      lettering.write(filling.get(at));
    }
    List<String> moveList = Arrays.asList(moves);
    Map<String, Object> facts = new LinkedHashMap<>(4);
    facts.put("moves", moveList);
    facts.put("board", lettering.rows());
    if (!lettering.indents.isEmpty()) {
      facts.put("indents", lettering.indents);
    }
    return new Answer(headline, moveList, facts, null);
  }

  @Override
  public Task<Answer> count(Position position, Options options) {
    return monitor -> {
      monitor.phase("counting");
      return Outcome.solved(
          position.isWholeYear()
              ? YearCount.answer(position, monitor)
              : countOne(position, monitor));
    };
  }

  private static Answer countOne(Position position, Monitor monitor) {
    Optional<String> mismatch = Mismatch.of(position);
    BigInteger count =
        mismatch.isPresent() ? BigInteger.ZERO : ExactCoverSolver.count(position, monitor);
    TemporalAccessor date = position.date();
    String board = position.board().noun() + (date == null ? "" : " for " + Dates.spelled(date));
    String why = mismatch.map(reason -> ": " + reason).orElse(" from here");
    String headline =
        count.signum() == 0
            ? "There is no way to fill the " + board + why + "."
            : "The " + board + " can be filled in " + Adviser.ways(count) + ".";
    return Answer.of(headline).with("count", count);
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
    return RandomPuzzles.samples(size);
  }

  @Override
  public List<String> benchmarks() {
    return List.of(
        "solve kanoodle --level 3 --seed 3 --algo brute-force",
        "solve kanoodle --algo backtrack --limit 100",
        "count kanoodle",
        "count kanoodle --board triangle",
        "count kanoodle --board pyramid",
        "solve kanoodle --all",
        "count kanoodle --pieces iq-puzzler",
        "count kanoodle --pieces pentominoes",
        "count kanoodle --pieces calendar --date all");
  }
}
