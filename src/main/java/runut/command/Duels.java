package runut.command;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonNull;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Option;
import runut.game.Options;
import runut.game.Text;
import runut.game.play.Contest;
import runut.game.play.Duel;
import runut.game.play.Forfeit;
import runut.game.play.Player;
import runut.program.Bot;
import runut.program.Bots;
import runut.search.Limits;
import runut.search.Outcome;
import runut.search.Task;

/** Carries out {@code duel}: seats two players, plays their games, and reports the result. */
final class Duels<P> {
  private static final int DEFAULT_GAMES = 100;
  private static final int MOST_GAMES = 100_000;

  private final Game<P> game;
  private final Contest<P> contest;
  private final History<P> history;
  private final Options options;
  private final List<String> names = new ArrayList<>();

  /**
   * A game that was forfeited.
   *
   * @param number its place in the duel, from 1
   * @param loser 0 if the player named for the first seat lost it, and otherwise 1
   */
  private record Forfeited<P>(int number, int loser, int lead, Forfeit why, P last) {}

  private Duels(History<P> history, Options options) {
    game = history.game();
    contest = game.contest().orElseThrow();
    this.history = history;
    this.options = options;
  }

  /** Adds the options of a duel to a game's own. Its seats take only the computer's levels. */
  static void addOptions(Contest<?> contest, List<Option> options) {
    List<String> levels = contest.levels();
    String first = contest.seats().get(0);
    for (String seat : contest.seats()) {
      String name = Bots.optionOf(seat);
      options.removeIf(option -> option.name().equals(name));
      String help =
          seat.equals(first)
              ? Text.list(levels, "or")
                  + " (default: "
                  + levels.get(0)
                  + "). Without --think it searches a fixed number of nodes, so a seed repeats"
              : "The same for " + seat;
      options.add(Option.of(name, "LEVEL", help).suggesting(levels));
    }
    options.add(
        Option.of(
            "games",
            "N",
            "An even number (default: "
                + DEFAULT_GAMES
                + "). Each random opening is played twice, with the seats changed"));
    options.add(Option.of("seed", "S", "Chooses the openings and random moves (default: 1)"));
  }

  /** Returns the duel that a request asks for. */
  static Duels<?> of(Request request, Workspace workspace) {
    Game<?> game = requireNonNull(request.game());
    Options setup = request.options();
    for (String seat : game.contest().orElseThrow().seats()) {
      setup = setup.without(Bots.optionOf(seat));
    }
    Request board = new Request(Verb.DUEL, game, setup, List.of(), false);
    return new Duels<>(workspace.resolve(board, null).history(), request.options());
  }

  /** Plays the games, prints the report and returns the exit status. */
  int run(Limits limits, Output out, ShellJobRunner runner) {
    P start = history.position();
    int games = options.integer("games", 2, MOST_GAMES, DEFAULT_GAMES);
    if (games % 2 != 0) {
      throw new BadInput("--games must be even, since each opening is played from both seats");
    }
    if (game.rules().status(start).isOver()) {
      throw new BadInput("this game is over, so there is nothing to play");
    }
    Random random = new Random(options.number("seed", 0, Long.MAX_VALUE, 1));
    Duel<P> duel;
    Outcome<Answer> outcome;
    try (Bots<P> bots = Bots.start(history, options)) {
      duel = new Duel<>(game.rules(), contest, player(0, bots, random), player(1, bots, random));
      Task<Answer> task =
          monitor -> {
            duel.play(start, games / 2, random, monitor);
            return Outcome.solved(Answer.of(headline(duel.score())));
          };
      outcome =
          runner
              .run(task, limits.withThreads(1), false, stats -> progress(duel.score(), games))
              .outcome();
    }
    if (options.flag("json")) {
      out.json(fields(duel.score(), outcome));
    } else {
      out.lines(report(duel.score(), outcome).stream().map(Report::ascii).toList());
    }
    return outcome instanceof Outcome.Solved ? Shell.ANSWERED : Shell.STOPPED;
  }

  private Player<P> player(int seat, Bots<P> bots, Random random) {
    String title = contest.seats().get(seat);
    Bot<P> bot = bots.at(seat).orElse(null);
    String level = options.choice(Bots.optionOf(title), contest.levels(), contest.levels().get(0));
    names.add(title + " (" + (bot == null ? level : bot.name()) + ")");
    return bot == null ? contest.level(level, options.has("think"), random) : bot;
  }

  private String progress(Duel.Score<P> score, int games) {
    int forfeits = forfeited(score).size();
    String played = "Played " + Text.count(score.games().size()) + " of " + Text.count(games);
    return played
        + ": "
        + tally(score)
        + (forfeits == 0 ? "" : "; " + Text.count(forfeits, "forfeit"));
  }

  private static String tally(Duel.Score<?> score) {
    return String.format(
        "won %s, drew %s and lost %s",
        Text.count(score.count(1)), Text.count(score.count(0)), Text.count(score.count(-1)));
  }

  private String headline(Duel.Score<P> score) {
    return names.get(0) + " " + tally(score) + " against " + names.get(1) + ".";
  }

  private List<String> report(Duel.Score<P> score, Outcome<?> outcome) {
    List<String> lines = new ArrayList<>();
    if (!(outcome instanceof Outcome.Solved)) {
      String played = Text.count(score.games().size(), "game");
      lines.add("Stopped after " + played + ", because " + outcome.reason() + ".");
    }
    if (score.games().isEmpty()) {
      return lines;
    }
    lines.add(headline(score));
    OptionalDouble margin = score.margin();
    String lead = "Its lead is " + Text.decimal(score.lead(), 1);
    String unit = " " + contest.unit() + " a game";
    if (margin.isEmpty()) {
      lines.add(lead + unit + "; one pair of games gives no margin.");
    } else {
      lines.add(lead + " +- " + Text.decimal(margin.getAsDouble(), 1) + unit + " (95 % margin).");
      if (Math.abs(score.lead()) <= margin.getAsDouble()) {
        lines.add("That is within the margin, so these games do not show which is stronger.");
      }
    }
    Map<String, List<Forfeited<P>>> alike = new LinkedHashMap<>();
    for (Forfeited<P> lost : forfeited(score)) {
      alike
          .computeIfAbsent(lost.loser() + " " + lost.why().kind(), key -> new ArrayList<>())
          .add(lost);
    }
    alike.values().forEach(group -> lines.addAll(explain(group.get(0), group.size())));
    return lines;
  }

  /** Explains the first of the {@code count} games that one player forfeited in one way. */
  private List<String> explain(Forfeited<P> first, int count) {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.add(
        String.format(
            "%s forfeited %s (%s), each counted as lost by all %d %s.",
            names.get(first.loser()),
            Text.count(count, "game"),
            Text.word(first.why().kind()),
            first.lead(),
            contest.unit()));
    String seat = contest.seats().get(contest.mover(first.last()));
    lines.add(
        "In game " + first.number() + ", sitting " + seat + ", " + first.why().reason() + ".");
    lines.add(
        "The board was " + String.join(" / ", game.setups().reportedRows(first.last())) + ".");
    for (String detail : first.why().details()) {
      // The program's own lines are indented, and stay whole.
      lines.addAll(detail.startsWith(" ") ? List.of(detail) : Text.wrap(detail, 79));
    }
    return lines;
  }

  private Map<String, Object> fields(Duel.Score<P> score, Outcome<Answer> outcome) {
    Map<String, Object> fields = Output.fields(outcome, null);
    fields.put("games", score.games().size());
    fields.put("wins", score.count(1));
    fields.put("draws", score.count(0));
    fields.put("losses", score.count(-1));
    fields.put("lead", rounded(score.lead()));
    OptionalDouble margin = score.margin();
    fields.put("margin", margin.isPresent() ? rounded(margin.getAsDouble()) : JsonNull.INSTANCE);
    fields.put("forfeits", forfeited(score).stream().map(this::forfeitFields).toList());
    return fields;
  }

  private Map<String, Object> forfeitFields(Forfeited<P> lost) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("game", lost.number());
    fields.put("player", Bots.optionOf(contest.seats().get(lost.loser())));
    fields.put("kind", Text.word(lost.why().kind()));
    fields.put("reason", lost.why().reason());
    fields.put("board", game.setups().reportedRows(lost.last()));
    fields.put("details", lost.why().details());
    return fields;
  }

  private static double rounded(double number) {
    return Math.round(1000 * number) / 1000.0;
  }

  private List<Forfeited<P>> forfeited(Duel.Score<P> score) {
    List<Forfeited<P>> all = new ArrayList<>();
    for (int at = 0; at < score.games().size(); at++) {
      Duel.Played<P> played = score.games().get(at);
      Forfeit why = played.forfeit();
      if (why != null) {
        int loser = played.result() < 0 ? 0 : 1;
        all.add(new Forfeited<>(at + 1, loser, Math.abs(played.lead()), why, played.last()));
      }
    }
    return all;
  }
}
