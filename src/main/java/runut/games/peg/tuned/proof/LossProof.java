package runut.games.peg.tuned.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import runut.game.Answer;
import runut.game.Text;
import runut.game.teaching.Proof;
import runut.games.peg.rules.Board;
import runut.games.peg.rules.Position;
import runut.games.peg.solving.Answers;
import runut.games.peg.solving.LastJump;
import runut.games.peg.solving.PositionClass;
import runut.games.peg.tuned.pagoda.Certificate;
import runut.games.peg.tuned.pagoda.PagodaProgramme;
import runut.games.peg.tuned.pagoda.Pruner;
import runut.games.peg.tuned.pagoda.Refuter;
import runut.games.peg.view.BoardPicture;
import runut.search.Halt;
import runut.search.Monitor;
import runut.search.Outcome;
import runut.search.Step;

/**
 * The proof that a position is lost: a list of arguments that between them rule out every hole of
 * its goal. Of the proofs that it can find, this class chooses the one that is easiest to follow.
 */
public final class LossProof {
  private static final Refuter.Effort EFFORT = Refuter.Effort.withCases(128);
  private static final String SEARCH = "search";

  private final Position position;
  private final List<Argument> arguments;

  private LossProof(Position position, List<Argument> arguments) {
    this.position = position;
    this.arguments = arguments;
  }

  /** Returns the proof by the position class, if that alone rules out a win. */
  public static Optional<LossProof> byClass(Position position) {
    return PositionClass.narrowed(position).goal() == 0
        ? Optional.of(completed(position, List.of()))
        : Optional.empty();
  }

  /**
   * Returns the statement that an exhaustive search has found no win, which can be checked only by
   * searching again.
   */
  public static LossProof bySearch(Position position) {
    Proof.Page page =
        new Proof.Page(
            "A search",
            BoardPicture.after(position, List.of(), Step.WORK),
            "The proof is a search. It followed every line of jumps from here, until the line"
                + " ended or reached a position that was proved lost. None of them wins.",
            "Every line of jumps was searched.");
    return new LossProof(
        position, List.of(new Argument(SEARCH, position.goal(), Answers.NO_WIN, page)));
  }

  /** Returns the plainest proof for a position that a search has found to be lost. */
  public static LossProof afterSearch(Position position, Monitor monitor) {
    return byClass(position)
        .or(() -> byOnePagoda(position))
        .or(() -> certify(position, monitor).map(found -> byEachFinish(position, found)))
        .orElseGet(() -> bySearch(position));
  }

  /** Returns the plainest proof for a position to which a {@link Pruner} has left no finish. */
  public static LossProof byCertificates(Position position, List<Certificate> certificates) {
    return byClass(position)
        .or(() -> byOnePagoda(position))
        .orElseGet(() -> byEachFinish(position, certificates));
  }

  /**
   * Looks for a proof by one pagoda function. It tries the whole goal first, so that as few
   * finishes as possible need another argument.
   */
  private static Optional<LossProof> byOnePagoda(Position position) {
    Position narrowed = PositionClass.narrowed(position);
    PagodaProgramme programme = new PagodaProgramme(position.board());
    List<Long> goals =
        Stream.of(position.goal(), narrowed.goal(), LastJump.essentialFinishes(narrowed))
            .filter(finishes -> finishes != 0)
            .distinct()
            .toList();
    return first(goals, finishes -> simplePagoda(programme, position, finishes))
        .or(() -> first(goals, finishes -> betweenEnds(programme, position, finishes)))
        .map(argument -> completed(position, List.of(argument)));
  }

  private static Optional<Argument> first(
      List<Long> goals, Function<Long, Optional<Argument>> find) {
    return goals.stream().map(find).flatMap(Optional::stream).findFirst();
  }

  private static Optional<Argument> betweenEnds(
      PagodaProgramme programme, Position position, long finishes) {
    return programme
        .refuteBetweenEnds(position.pegs(), finishes)
        .map(pagoda -> PagodaArguments.betweenEnds(position, finishes, pagoda));
  }

  private static Optional<Argument> simplePagoda(
      PagodaProgramme programme, Position position, long finishes) {
    return programme
        .refuteSimply(position.pegs(), finishes)
        .map(pagoda -> PagodaArguments.belowFinishes(position, finishes, pagoda));
  }

  /** Looks for a certificate against each finish that needs one. */
  private static Optional<List<Certificate>> certify(Position position, Monitor monitor) {
    Refuter refuter = new Refuter(position.board(), monitor);
    Pruner pruner = new Pruner(position, refuter);
    try {
      pruner.examineRoot(EFFORT);
      return pruner.finishes() == 0 ? Optional.of(pruner.certificates()) : Optional.empty();
    } catch (Halt halt) {
      // The loss is proved already, so a stop only ends the search for a better proof.
      return Optional.empty();
    } finally {
      refuter.clear();
    }
  }

  private static LossProof byEachFinish(Position position, List<Certificate> certificates) {
    PagodaProgramme programme = new PagodaProgramme(position.board());
    List<Argument> arguments = new ArrayList<>();
    for (Certificate certificate : certificates) {
      arguments.add(
          simplePagoda(programme, position, certificate.finishes())
              .orElseGet(() -> argumentOf(position, certificate)));
    }
    return completed(position, arguments);
  }

  private static Argument argumentOf(Position position, Certificate certificate) {
    if (certificate instanceof Certificate.ByCases by) {
      return CasesArgument.of(position, Long.numberOfTrailingZeros(by.finishes()), by.tree());
    }
    if (certificate instanceof Certificate.ByEnds by) {
      return PagodaArguments.betweenEnds(position, by.finishes(), by.pagoda());
    }
    Certificate.ByPagoda by = (Certificate.ByPagoda) certificate;
    return PagodaArguments.belowFinishes(position, by.finishes(), by.pagoda());
  }

  /** Adds the arguments of the last jump and the class, for the finishes that are still open. */
  private static LossProof completed(Position position, List<Argument> main) {
    List<Argument> arguments = new ArrayList<>(main);
    long open = position.goal();
    for (Argument argument : main) {
      open &= ~argument.finishes();
    }
    Position narrowed = PositionClass.narrowed(position);
    long inessential = open & narrowed.goal() & ~LastJump.essentialFinishes(narrowed);
    if (inessential != 0) {
      arguments.add(LastJumpArgument.of(position, inessential));
      open &= ~inessential;
    }
    for (Argument argument : open == 0 ? List.<Argument>of() : ClassArguments.of(position)) {
      if ((open & argument.finishes()) != 0) {
        arguments.add(argument);
        open &= ~argument.finishes();
      }
    }
    if (open != 0) {
      throw new IllegalStateException("the proof leaves a finish open");
    }
    return new LossProof(position, arguments);
  }

  public Proof proof() {
    Board board = position.board();
    List<Proof.Page> pages = new ArrayList<>();
    List<Object> steps = new ArrayList<>();
    for (Argument argument : arguments) {
      pages.addAll(argument.pages());
      Map<String, Object> step = new LinkedHashMap<>();
      step.put("kind", argument.kind());
      step.put("finishes", board.namesOf(argument.finishes()));
      step.putAll(argument.facts());
      steps.add(step);
    }
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("grid", Text.word(board.lattice()));
    facts.put("holes", board.namesOf(board.allHoles()));
    facts.put("pegs", board.namesOf(position.pegs()));
    facts.put("finishes", board.namesOf(position.goal()));
    facts.put("arguments", steps);
    return new Proof(fewLines().map(FewLines::pages).orElse(pages), facts);
  }

  /**
   * Returns the lines that a person is shown in place of the arguments, which stay in the JSON. The
   * position class is as short, so it gives way only when no peg can jump.
   */
  private Optional<FewLines> fewLines() {
    return FewLines.of(position)
        .filter(few -> few.isStuck() || PositionClass.whyImpossible(position).isEmpty());
  }

  /**
   * Returns the outcome of {@code solve}. It shows the proof's first page, unless that only says
   * that a search found no win.
   */
  public Outcome<Answer> outcome() {
    Proof proof = proof();
    Proof.Page first = proof.pages().get(0);
    String rest =
        proof.pages().size() == 1 || fewLines().isPresent()
            ? ""
            : " The rest of the proof is in --json, and under y in play.";
    Answer answer = Answer.of(first.text() + rest).with("proof", proof.facts());
    boolean isSearch = arguments.get(0).kind().equals(SEARCH) && fewLines().isEmpty();
    return new Outcome.Impossible<>(
        reason(), isSearch ? answer : answer.withPicture(first.picture()));
  }

  private String reason() {
    return fewLines()
        .map(FewLines::summary)
        .or(() -> PositionClass.whyImpossible(position))
        .orElseGet(
            () ->
                arguments.get(0).summary()
                    + (arguments.size() == 1 ? "" : ". The other finishes are ruled out too"));
  }
}
