package runut.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import runut.game.Answer;
import runut.game.History;
import runut.game.Rules;
import runut.game.Scene;
import runut.game.Text;
import runut.game.View;
import runut.search.Monitor;
import runut.search.SearchPath;
import runut.search.Step;
import runut.search.tree.Narrator;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;
import runut.search.tree.SearchTree;

/**
 * The path of a program's search in any game, with the position at each depth. Moves are numbered
 * in the order in which their names first appear. It is its own narrator.
 */
final class FollowedPath<P> extends SearchPath implements Narrator {
  private static final String FORWARD = "  print forward MOVE";
  private static final String BACK = "  print back";
  private static final String PRUNE = "if hopeless: print prune";
  private static final String SOLUTION = "if won: print solution";
  private static final List<String> CODE =
      List.of(SOLUTION, PRUNE, "for each move:", FORWARD, "  search on", BACK);

  /** A program chooses its reasons and labels freely, so the number that are kept is limited. */
  private static final int MAX_REASONS = 1000;

  private static final int MAX_LABELS = 100_000;
  private static final int MAX_TEXT = 60;
  private static final Pattern MEMO =
      Pattern.compile("memo|seen|cache|remember|before|known|transposition|duplicate");
  private static final Pattern DEAD_END = Pattern.compile("dead|stuck|^no \\w+( can \\w+| left)?$");

  private final Conversation conversation;
  private final View<P> view;
  private final List<P> positions = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Reason> reasons = new HashMap<>();
  private final List<String> names = Collections.synchronizedList(new ArrayList<>());

  FollowedPath(History<P> game, int depthLimit, Conversation conversation, Monitor monitor) {
    super(monitor);
    this.conversation = conversation;
    view = game.game().newView();
    positions.add(game.position());
    begin(depthLimit);
    narrateWith(this);
  }

  P positionAt(int depth) {
    return positions.get(depth);
  }

  P position() {
    return positionAt(depth());
  }

  /** Returns the names of the path's moves. */
  List<String> line() {
    int[] moves = moves();
    return Answer.lazily(moves.length, at -> name(moves[at]));
  }

  /** Returns the number of a move in standard notation. */
  int numberOf(String name) {
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    numbers.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  /** Numbers a text that has not gone through the rules: a value, or a move that was not made. */
  int labelOf(String text) {
    String label = shortened(text);
    return numberOf(numbers.size() < MAX_LABELS || numbers.containsKey(label) ? label : "?");
  }

  void forward(int move, Rules.Played<P> played) {
    positions.add(played.position());
    push(move);
  }

  void back(String value) {
    positions.remove(depth());
    if (value.isEmpty()) {
      pop();
    } else {
      pop(labelOf(value));
    }
  }

  /** Returns the reason that a program gives in these words. Its kind is told from the words. */
  Reason reasonFor(String why) {
    String key = shortened(why);
    boolean isKept = reasons.size() < MAX_REASONS || reasons.containsKey(key);
    return reasons.computeIfAbsent(isKept ? key : "", this::newReason);
  }

  private static String shortened(String text) {
    return text.length() <= MAX_TEXT ? text : Text.shortened(text, MAX_TEXT);
  }

  private Reason newReason(String why) {
    String words = why.toLowerCase(Locale.ROOT);
    if (MEMO.matcher(words).find()) {
      return new Reason(Reason.Kind.MEMO_HIT, monitor.counter("memoHits", "Memo hits"), why);
    }
    if (DEAD_END.matcher(words).find()) {
      return new Reason(Reason.Kind.DEAD_END, monitor.counter("deadEnds", "Dead ends"), why);
    }
    String text = why.isEmpty() ? "no reason given" : why;
    return new Reason(Reason.Kind.BOUND, monitor.counter("prunes", "Prunes"), text);
  }

  @Override
  public String name(int move) {
    return names.get(move);
  }

  @Override
  protected Scene snapshot(Step step) {
    String last = depth() == 0 ? null : name(last());
    String note =
        step == Step.WORK
            ? ""
            : switch (kindOf(step)) {
              case FORWARD -> "forward " + last;
              case BACK -> "back from " + name(dropped());
              case PRUNE -> "prune: " + reason().text();
              case REJECT -> "not " + name(dropped()) + ": " + reason().text();
              case SOLUTION -> "solution";
            };
    return new Scene(view.still(position(), last), line(), note, List.of());
  }

  @Override
  public List<String> code() {
    return CODE;
  }

  /** The moves that a program has yet to try are not known. */
  @Override
  public int[] choices(int depth) {
    return new int[0];
  }

  @Override
  public String valueText(int value) {
    return name(value);
  }

  @Override
  public Explanation explain(PathStep step, SearchTree tree) {
    String who =
        "Line " + Text.count(conversation.lineNumber()) + ": " + conversation.solver.subject();
    String node = step.depth() == 0 ? "the start" : step.move();
    return switch (step.kind()) {
      case FORWARD -> at(FORWARD, who + " makes the move " + node + ", which the rules allow.");
      case BACK -> {
        long below = tree.dropped().size() - 1;
        String after =
            below == 0
                ? "with no move tried after it."
                : "with " + Text.count(below, "node") + " searched below it.";
        yield at(BACK, who + " takes " + node + " back, " + after);
      }
      case PRUNE -> at(PRUNE, who + " gives up at " + node + ": " + reason().text() + ".");
      case REJECT -> at(PRUNE, who + " does not make " + node + ": " + reason().text() + ".");
      case SOLUTION -> at(SOLUTION, who + " gives the moves on its path as an answer.");
    };
  }
}
