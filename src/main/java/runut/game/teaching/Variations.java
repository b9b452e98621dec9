package runut.game.teaching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import runut.game.BadInput;
import runut.game.Options;
import runut.game.Solvers;
import runut.game.Text;

/**
 * What a student may change in a game's algorithms. The options {@code --order}, {@code --without}
 * and {@code --vary} and the screen's list of solvers are all made from this description.
 *
 * @param ordered the algorithms that take {@code --order}
 * @param noun what an order is a list of, such as "directions"
 * @param paperOrder gives the names of those things in a position, in the paper's order
 */
public record Variations<P>(
    List<String> ordered,
    String noun,
    Function<P, List<String>> paperOrder,
    List<Technique> techniques) {
  private static final String RANDOM = "random:";

  /** The orders that are offered without typing, and that {@code --vary order} races. */
  public static final List<String> ORDERS =
      List.of("paper", "reverse", RANDOM + 1, RANDOM + 2, RANDOM + 3);

  /**
   * A technique that can be switched off.
   *
   * @param effect what the search does without it, as a clause
   */
  public record Technique(String name, List<String> algorithms, String effect) {}

  /** Returns the names of an algorithm's techniques. */
  public List<String> techniquesOf(String algorithm) {
    return techniques.stream()
        .filter(technique -> technique.algorithms().contains(algorithm))
        .map(Technique::name)
        .toList();
  }

  /** Returns the algorithms that have a technique to switch off. */
  public List<String> withTechniques() {
    return techniques.stream().flatMap(each -> each.algorithms().stream()).distinct().toList();
  }

  /** Returns the strategy that the options choose, and refuses one that the algorithm lacks. */
  public Strategy strategy(P position, String algorithm, Options options) {
    if (options.has("order")) {
      require("--order", ordered, algorithm);
    }
    List<Technique> off = switchedOff(options);
    off.forEach(each -> require("--without " + each.name(), each.algorithms(), algorithm));
    return new Strategy(
        order(position, options.text("order").orElse("paper")),
        Set.copyOf(off.stream().map(Technique::name).toList()));
  }

  /** Refuses the option {@code what} unless the algorithm is one of those that take it. */
  public static void require(String what, List<String> algorithms, String algorithm) {
    if (!algorithms.contains(algorithm)) {
      String advice = algorithms.isEmpty() ? "" : "; use --algo " + Text.list(algorithms, "or");
      throw new BadInput(what + " is not for " + algorithm + advice);
    }
  }

  /** Returns the techniques that {@code --without} names. */
  public List<Technique> switchedOff(Options options) {
    List<String> names = techniques.stream().map(Technique::name).toList();
    List<String> off =
        options.text("without").stream()
            .flatMap(Variations::split)
            .map(typed -> Text.pick("--without", typed, names))
            .toList();
    return techniques.stream().filter(technique -> off.contains(technique.name())).toList();
  }

  private List<Integer> order(P position, String typed) {
    List<String> paper = paperOrder.apply(position);
    List<String> order = new ArrayList<>(paper);
    if (typed.equalsIgnoreCase("reverse")) {
      Collections.reverse(order);
    } else if (typed.toLowerCase(Locale.ROOT).startsWith(RANDOM)) {
      String digits = typed.substring(RANDOM.length());
      long seed = Text.number("the seed of --order", digits, 0, Long.MAX_VALUE);
      // The seed is scrambled first, because Random starts alike from seeds that are close.
      Collections.shuffle(order, new Random(new SplittableRandom(seed).nextLong()));
    } else if (!typed.equalsIgnoreCase("paper")) {
      List<String> first = listed(typed, paper);
      order.removeAll(first);
      order.addAll(0, first);
    }
    return order.equals(paper) ? List.of() : order.stream().map(paper::indexOf).toList();
  }

  private List<String> listed(String typed, List<String> paper) {
    String usage = "paper, reverse, random:SEED or a list of the " + noun;
    List<String> listed = new ArrayList<>();
    for (String word : split(typed).toList()) {
      String name = paper.stream().filter(word::equalsIgnoreCase).findFirst().orElse(null);
      if (name == null) {
        String names = String.join(",", paper);
        throw new BadInput("--order is " + usage + " (" + names + "), not " + Text.quote(word));
      }
      if (listed.contains(name)) {
        throw new BadInput("--order names " + name + " twice");
      }
      listed.add(name);
    }
    return listed;
  }

  private static Stream<String> split(String list) {
    return Stream.of(list.split("\\s*,\\s*|\\s+", -1));
  }

  /** Returns the options that run an algorithm with as much of a strategy as applies to it. */
  public Options applied(String algorithm, Options strategy) {
    List<String> off = new ArrayList<>(techniquesOf(algorithm));
    off.retainAll(switchedOff(strategy).stream().map(Technique::name).toList());
    String order = ordered.contains(algorithm) ? strategy.text("order").orElse("paper") : "paper";
    Options options = Options.of("algo", algorithm);
    options = order.equalsIgnoreCase("paper") ? options : options.with("order", order);
    return off.isEmpty() ? options : options.with("without", String.join(",", off));
  }

  /** Returns the options of an algorithm in each of the {@link #ORDERS}, and in the given one. */
  public List<Options> eachOrder(String algorithm, Options given) {
    return Stream.concat(ORDERS.stream(), given.text("order").stream())
        .map(order -> applied(algorithm, given.with("order", order)))
        .distinct()
        .toList();
  }

  /**
   * Returns the options of an algorithm without each technique in turn, without any, and as given.
   */
  public List<Options> eachTechnique(String algorithm, Options given) {
    List<String> names = techniquesOf(algorithm);
    String off = given.text("without").map(list -> list + ",").orElse("");
    Stream<Options> lacking =
        Stream.concat(names.stream(), Stream.of(String.join(",", names)))
            .filter(more -> !more.isEmpty())
            .map(more -> given.with("without", off + more));
    return Stream.concat(lacking, Stream.of(given))
        .map(options -> applied(algorithm, options))
        .distinct()
        .toList();
  }

  /** Names the options that {@link #applied} returns, as in "memo, reverse, no symmetry". */
  public static String nameOf(Options options) {
    List<String> parts = new ArrayList<>(List.of(options.text("algo").orElseThrow()));
    options.text("order").ifPresent(parts::add);
    options
        .text("without")
        .ifPresent(off -> parts.add("no " + Text.list(split(off).toList(), "or")));
    return String.join(", ", parts);
  }

  /** Returns an algorithm's explanation, after the changes that the options make to it. */
  public String explain(P position, Solvers.Algorithm algorithm, Options options) {
    String changes = changes(position, algorithm.name(), options);
    return (changes.isEmpty() ? "" : changes + " As usually run: ") + algorithm.explanation();
  }

  /** Returns a sentence for each change that the options make to an algorithm. */
  public String changes(P position, String algorithm, Options options) {
    Strategy strategy = strategy(position, algorithm, options);
    List<String> sentences = new ArrayList<>();
    if (!strategy.order().isEmpty()) {
      String order = String.join(", ", strategy.arrange(paperOrder.apply(position)));
      sentences.add("Here it takes the " + noun + " in the order " + order + ".");
    }
    switchedOff(options)
        .forEach(off -> sentences.add("Without " + off.name() + ", " + off.effect() + "."));
    return String.join(" ", sentences);
  }
}
