package runut.games.kanoodle.tuned.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import runut.game.Text;
import runut.game.teaching.Proof;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.view.BoardPicture;

/** Puts a colouring that refutes a position into words, on the board and into JSON keys. */
public final class LossProof {
  private static final int MAX_SUMS_LISTED = 4;

  private final Colouring colouring;

  // The pieces together cover "least", plus some multiple of "step".
  private int least;
  private int step;

  private LossProof(Colouring colouring) {
    this.colouring = colouring;
    for (BitSet covered : colouring.sums.values()) {
      int[] sums = covered.stream().toArray();
      least += sums[0];
      for (int sum : sums) {
        step = Colourings.gcd(step, sum - sums[0]);
      }
    }
  }

  public static Proof of(Position position, Colouring colouring) {
    boolean isShading = Arrays.stream(colouring.weights).allMatch(weight -> weight <= 1);
    BoardPicture picture = new BoardPicture(position);
    Map<String, Object> weights = new LinkedHashMap<>();
    for (int cell : position.emptyCells().members()) {
      int weight = colouring.weights[cell];
      weights.put(position.board().written(cell), weight);
      if (weight > 0) {
        picture.label(cell, isShading ? "#" : Integer.toString(weight));
      }
    }
    int total = colouring.total;
    String text =
        (isShading
                ? "The board has " + Text.count(total, "shaded cell") + " (#). Count those"
                : "The numbers on the board add up to " + total + ". Add up those")
            + " under a piece, wherever it fits. "
            + new LossProof(colouring).argument();
    String conclusion =
        "the pieces never cover "
            + (isShading ? Text.count(total, "shaded cell") : "a sum of " + total);
    Map<String, Object> pieces = new TreeMap<>();
    colouring.sums.forEach(
        (piece, sums) -> pieces.put(piece.toString(), sums.stream().boxed().toList()));
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("kind", "colouring");
    facts.put("weights", weights);
    facts.put("total", total);
    facts.put("pieces", pieces);
    facts.put("spare", position.hasSparePieces());
    return new Proof(List.of(new Proof.Page("A colouring", picture, text, conclusion)), facts);
  }

  private String argument() {
    int total = colouring.total;
    int most = colouring.most();
    if (total > most) {
      return covers(sums -> bound("at most ", sums, sums.length() - 1))
          + together(most == 0 ? "none" : "at most " + most);
    }
    if (total < least) {
      return covers(sums -> bound("at least ", sums, sums.nextSetBit(0)))
          + together("at least " + least);
    }
    if ((total - least) % step == 0) {
      return covers(this::listed) + "No choice of these adds up to " + total + ".";
    }
    int remainder = least % step;
    return covers(this::listed)
        + together(
            step == 2
                ? (remainder == 0 ? "an even number" : "an odd number")
                : (remainder == 0 ? "" : remainder + " more than ") + "a multiple of " + step);
  }

  private String together(String amount) {
    return "So together they cover "
        + amount
        + ", but a filling covers exactly "
        + colouring.total
        + ".";
  }

  private static String bound(String words, BitSet sums, int bound) {
    return (sums.cardinality() == 1 ? "" : words) + bound;
  }

  /** Names some sums, as in "1 or 3". Many sums are named as a series, if they make one. */
  private String listed(BitSet sums) {
    List<String> all = sums.stream().mapToObj(Integer::toString).toList();
    boolean isSeries = sums.length() - 1 - sums.nextSetBit(0) == step * (all.size() - 1);
    return isSeries && all.size() > MAX_SUMS_LISTED
        ? all.get(0) + ", " + all.get(1) + ", ... or " + all.get(all.size() - 1)
        : Text.list(all, "or");
  }

  /** Says what each piece covers. Pieces of which the same is said share a clause. */
  private String covers(Function<BitSet, String> amount) {
    Map<String, List<Piece>> groups = new LinkedHashMap<>();
    colouring.sums.forEach(
        (piece, sums) ->
            groups.computeIfAbsent(amount.apply(sums), words -> new ArrayList<>()).add(piece));
    List<Map.Entry<String, List<Piece>>> bySize = new ArrayList<>(groups.entrySet());
    bySize.sort(Comparator.comparingInt(group -> group.getValue().size()));
    List<String> clauses = new ArrayList<>();
    for (Map.Entry<String, List<Piece>> group : bySize) {
      List<String> letters = group.getValue().stream().sorted().map(Piece::toString).toList();
      String subject = Text.list(letters, "and") + " each cover ";
      if (letters.size() == 1) {
        subject = letters.get(0) + " covers ";
      } else if (clauses.size() == bySize.size() - 1) {
        subject =
            (clauses.isEmpty() ? "Each of the " : "each of the other ")
                + letters.size()
                + " pieces covers ";
      }
      clauses.add(subject + group.getKey());
    }
    return String.join("; ", clauses) + ". ";
  }
}
