package runut.games.congklak;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import runut.game.Advice;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.Option;
import runut.game.Options;
import runut.game.Solvers;
import runut.game.Text;
import runut.game.teaching.Exercise;
import runut.game.teaching.Strategy;
import runut.game.teaching.Syllabus;
import runut.game.teaching.Variations;
import runut.game.teaching.Variations.Technique;
import runut.games.congklak.count.SequenceCount;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.Variant;
import runut.games.congklak.solving.ChosenTurn;
import runut.games.congklak.solving.SearchLimit;
import runut.games.congklak.solving.SowingPath;
import runut.games.congklak.solving.Techniques;
import runut.games.congklak.tuned.Minimax;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Task;

/** Describes congklak's algorithms, and starts the search that answers each request. */
final class CongklakSolvers implements Solvers<Position> {
  /** The time limit of a search, in seconds, if the user has set none. */
  private static final double USUAL_SECONDS = 3;

  private static final int USUAL_DEPTH = 8;
  private static final int MAX_DEPTH = 1000;

  @Override
  public List<Algorithm> algorithms() {
    return List.of(
        new Algorithm(
            "greedy",
            "Tries each hole, takes the one that banks most at once, and chooses anew after each"
                + " extra move. It never looks further, so it passes over a small move that would"
                + " earn another."),
        new Algorithm(
            "dp",
            "Finds the whole turn that banks most: the best of a position is the greatest, over its"
                + " holes, of the gain plus the best of what follows. Each best is remembered, and"
                + " meeting its position again is a memo hit. A cut-off is a position that has"
                + " reached its ceiling, the most that could be banked there, so that its other"
                + " holes need no trial. While both players choose at once, it weighs their choices"
                + " instead; :new --opening alternate has no such opening."),
        new Algorithm(
            "minimax",
            "Starts from the turn that dp finds, then weighs the replies: two turns ahead, three,"
                + " and so on to the end of the game. A cut-off is a position left as soon as one"
                + " hole shows that the other player would avoid it (alpha-beta), so most holes get"
                + " only a bound, such as <=+4. A memo hit is a bound remembered from another order"
                + " of moves. An ending hit is a position with so few seeds that a table has its"
                + " exact value."));
  }

  @Override
  public Exercise<Position> exercise() {
    return new CongklakExercise();
  }

  @Override
  public Syllabus syllabus() {
    return new Syllabus(List.of("greedy", "dp"), List.of("greedy", "dp", "minimax"), Lessons.all());
  }

  @Override
  public Variations<Position> variations() {
    List<String> dp = List.of("dp");
    List<String> minimax = List.of("minimax");
    return new Variations<>(
        List.of("greedy", "dp"),
        "holes",
        position ->
            IntStream.range(0, position.variant().holes()).mapToObj(Variant::holeName).toList(),
        List.of(
            new Technique(
                Techniques.MEMO, dp, "it works a position out each time that it meets it"),
            new Technique(Techniques.CEILING, dp, "it tries every hole"),
            new Technique(Techniques.CUTOFFS, minimax, "it tries every hole"),
            new Technique(Techniques.TABLE, minimax, "it remembers no bound"),
            new Technique(Techniques.ENDINGS, minimax, "it searches even the last few seeds")));
  }

  @Override
  public List<Option> countOptions() {
    return List.of(
        Option.of(
            "depth",
            "D",
            "Count the sequences of D choices (default: "
                + USUAL_DEPTH
                + "). A pass is no choice, and a game that ends sooner counts 0"));
  }

  @Override
  public Task<Answer> solve(Position position, String name, Options options) {
    CongklakAlgorithm algorithm =
        name.equals(AUTO)
            ? CongklakAlgorithm.MINIMAX
            : Text.pick("--algo", name, CongklakAlgorithm.values());
    Strategy strategy = variations().strategy(position, name, options);
    if (position.isOpening() && !strategy.equals(Strategy.USUAL)) {
      throw new BadInput(
          "while both players choose at once, the search cannot be varied; play the opening first,"
              + " or start a new game with --opening alternate");
    }
    return monitor -> {
      SearchLimit limit =
          SearchLimit.seconds(
              monitor.limits().isTimed() ? monitor.limits().seconds() : USUAL_SECONDS);
      SowingPath path = new SowingPath(position, strategy, monitor, limit);
      return Outcome.solved(
          position.choices().isEmpty()
              ? Answers.ofNoChoice(position, algorithm, withoutChoice(position, algorithm, path))
              : Answers.of(position, algorithm, algorithm.solve(position, path)));
    };
  }

  /**
   * Returns the empty turn of a mover who has no seeds. Minimax still searches, to say how the game
   * will end.
   */
  private static ChosenTurn withoutChoice(
      Position position, CongklakAlgorithm algorithm, SowingPath path) {
    if (position.isOver() || algorithm != CongklakAlgorithm.MINIMAX) {
      return new ChosenTurn(List.of(), position.lead(position.mover()), 0, true);
    }
    ChosenTurn reply = Minimax.solve(position.passed(), path);
    return new ChosenTurn(List.of(), -reply.lead(), reply.turns(), reply.exact());
  }

  @Override
  public Task<Answer> count(Position position, Options options) {
    int depth = options.integer("depth", 0, MAX_DEPTH, USUAL_DEPTH);
    return monitor -> {
      long count = SequenceCount.sequences(position, depth, monitor);
      String over = position.isSealed() ? ", over all that South may have chosen: " : ": ";
      String headline =
          "Sequences of " + Text.count(depth, "choice") + over + Text.count(count) + ".";
      return Outcome.solved(Answer.of(headline).with("count", BigInteger.valueOf(count)));
    };
  }

  @Override
  public void advise(Position position, Monitor monitor, Consumer<Advice> report) {
    Adviser.advise(position, monitor, report);
  }

  @Override
  public List<String> benchmarks() {
    return List.of(
        "solve congklak --algo greedy",
        "solve congklak --algo dp",
        "solve congklak --algo dp --holes 5 --seeds 5",
        "solve congklak --algo minimax --holes 6 --seeds 6 --threads 1",
        "solve congklak --algo minimax --rules kalah --seeds 3 --capture empty --threads 1",
        "count congklak --depth 9");
  }
}
