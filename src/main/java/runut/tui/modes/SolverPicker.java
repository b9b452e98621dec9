package runut.tui.modes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import runut.game.Action;
import runut.game.History;
import runut.game.Options;
import runut.game.Solvers;
import runut.game.teaching.Variations;
import runut.program.UserSolver;
import runut.store.Saved;
import runut.tui.session.ModeHost;

/**
 * The list of a game's algorithms, in which each can be given another order or lose a technique.
 */
final class SolverPicker<P> {
  private static final String USERS_OWN = "yours";

  private final ModeHost host;
  private final History<P> history;
  private final Variations<P> variations;
  private final Picker picker;

  /** For each algorithm that has been varied, its options. */
  private final Map<String, Options> varied = new HashMap<>();

  private SolverPicker(ModeHost host, History<P> history) {
    this.host = host;
    this.history = history;
    variations = history.game().solvers().variations();
    picker =
        new Picker(host, "Solvers", items(), 0, (item, saved) -> run("solve", item))
            .openingAs("watch", "Enter watches it search.")
            .withKey(
                item -> Action.of("s", "", "Watch the solver search", () -> run("solve", item)))
            .withKey(this::guess)
            .withKey(this::nextOrder)
            .withKey(this::nextTechnique)
            .withKey(this::race);
  }

  /** Lists the algorithms that can be watched from a position, the papers' ones first. */
  static <P> Picker of(ModeHost host, History<P> history) {
    return new SolverPicker<>(host, history).picker;
  }

  private Action guess(MenuItem item) {
    String help = "Guess each step of the solver before it is made";
    return Action.of("g", "guess", help, () -> run("guess", item))
        .refusedIf(
            item.note().equals(USERS_OWN), "only the steps of runut's own solvers can be guessed");
  }

  private Action nextOrder(MenuItem item) {
    return Action.of("o", "order", "Try the moves in another order", () -> next(item, "order"))
        .refusedIf(
            !variations.ordered().contains(item.name()), item.name() + " has an order of its own");
  }

  private Action nextTechnique(MenuItem item) {
    return Action.of("w", "without", "Switch off the next technique", () -> next(item, "without"))
        .refusedIf(
            variations.techniquesOf(item.name()).isEmpty(),
            item.name() + " has no technique to switch off");
  }

  /** Returns the keys that race a solver against itself, as far as it has something to vary. */
  private Action race(MenuItem item) {
    boolean hasOrder = nextOrder(item).refusal() == null;
    boolean hasTechnique = nextTechnique(item).refusal() == null;
    String keys = hasOrder == hasTechnique ? "O W" : hasOrder ? "O" : "W";
    return Action.byKey(
            keys,
            keys.replace(' ', '/'),
            "race",
            "Race the solver against itself: O in five orders, W without each technique",
            key -> run("compare --vary " + (key.equals("O") ? "order" : "techniques"), item))
        .refusedIf(!hasOrder && !hasTechnique, item.name() + " has nothing to vary");
  }

  private Options optionsOf(String algorithm) {
    return varied.getOrDefault(algorithm, Options.of("algo", algorithm));
  }

  /** Gives an algorithm the next value of the option {@code order} or {@code without}. */
  private void next(MenuItem item, String option) {
    Options now = optionsOf(item.name());
    List<Options> cycle =
        option.equals("order")
            ? variations.eachOrder(item.name(), now.without(option))
            : variations.eachTechnique(item.name(), now.without(option));
    Options next = cycle.get((cycle.indexOf(now) + 1) % cycle.size());
    // This starts no search, but refuses at once a change that the position does not allow.
    history.game().solvers().entrant(history.position(), next);
    varied.put(item.name(), next);
    picker.list().setItems(items(), each -> each.name().equals(item.name()));
  }

  private void run(String verb, MenuItem item) {
    host.runCommand(
        optionsOf(item.name()).values().entrySet().stream()
            .map(option -> " --" + option.getKey() + " " + option.getValue())
            .collect(Collectors.joining("", verb, "")));
  }

  private List<MenuItem> items() {
    Solvers<P> solvers = history.game().solvers();
    Saved<P> position = new Saved<>(history, 0);
    List<MenuItem> items = new ArrayList<>();
    UserSolver own = host.workspace().userSolvers().get(history.game().name());
    if (own != null) {
      items.add(new MenuItem(own.name(), USERS_OWN, own.algorithm().explanation(), () -> position));
    }
    for (Solvers.Algorithm algorithm : solvers.algorithms()) {
      String name = algorithm.name();
      Options options = optionsOf(name);
      String source = solvers.syllabus().papers().contains(name) ? "from the paper" : "tuned";
      String changes = Variations.nameOf(options).replaceFirst("[^,]*,? ?", "");
      String about = variations.explain(history.position(), algorithm, options);
      items.add(new MenuItem("", name, source, changes, about, () -> position));
    }
    return items;
  }
}
