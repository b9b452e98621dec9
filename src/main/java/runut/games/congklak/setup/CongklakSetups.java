package runut.games.congklak.setup;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import runut.game.BadInput;
import runut.game.Option;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Sheet;
import runut.game.Text;
import runut.game.reading.Reading;
import runut.games.congklak.rules.Capture;
import runut.games.congklak.rules.Match;
import runut.games.congklak.rules.PlayerKind;
import runut.games.congklak.rules.Players;
import runut.games.congklak.rules.Position;
import runut.games.congklak.rules.RuleSet;
import runut.games.congklak.rules.Seat;
import runut.games.congklak.rules.ShortHoles;
import runut.games.congklak.rules.Variant;

/**
 * Makes starting positions from the options for the board, the variant, the opening and the
 * players.
 */
public final class CongklakSetups implements Setups<Position> {
  private static final int MAX_ROUNDS = 99;
  private static final int MAX_SEEDS_A_HOLE = 12;
  private static final int MAX_THINKING_SECONDS = 300;

  private static final List<String> SEATS = List.copyOf(Text.wordsOf(Seat.values()));
  private static final List<String> OPENINGS = List.of("alternate", "simultaneous");
  private static final List<String> DIRECTIONS = List.of("anticlockwise", "clockwise");
  private static final List<String> RELAYS = List.of("off", "on");
  private static final String ALL_ROUNDS = "all";
  private static final List<String> ENDINGS = List.of("board", "side");

  @Override
  public List<Option> options() {
    List<String> kinds = PlayerKind.named().stream().map(Text::word).toList();
    return List.of(
        Option.of("rules", "GAME", "congklak (default), kalah or avalanche: sets other defaults")
            .suggesting(Text.wordsOf(RuleSet.values())),
        Option.of("holes", "N", "Holes a side, 2 to 9 (default: 7)"),
        Option.of("seeds", "N", "Seeds a hole, 1 to 12 (default: 7)"),
        Option.of(
            "position",
            "ROWS",
            "MOVER/OPPONENT[/STORE,STORE], holes from 1 up, with commas, and the mover's store"
                + " first; at most 250 seeds. In a match, x is a burnt hole, and 2n a ngacang hole"
                + " with 2 seeds. Without slashes, give the mover's row and then the other, with or"
                + " without a store after each"),
        Option.of("first", "SEAT", "The mover: south or north (default: south)").suggesting(SEATS),
        Option.of(
                "opening",
                "KIND",
                "simultaneous (default in play) or alternate, which is the default with --first or"
                    + " --position")
            .suggesting(OPENINGS),
        Option.of("direction", "WAY", "Sow anticlockwise (default) or clockwise")
            .suggesting(DIRECTIONS),
        Option.of("relay", "on|off", "Sow on from a hole that had seeds (default: on)")
            .suggesting(RELAYS),
        Option.of(
                "capture",
                "WHEN",
                "always (default); never; lap, only if the hand has passed its store since its"
                    + " latest choice; or empty, which banks the last seed even if the facing hole"
                    + " is empty")
            .suggesting(Text.wordsOf(Capture.values())),
        Option.of(
                "ending",
                "EMPTY",
                "End on an empty board (default), or an empty side, when each player banks the"
                    + " seeds on their own side")
            .suggesting(ENDINGS),
        Option.of("rounds", "N|all", "The rounds of a match (default: 1)")
            .suggesting(List.of("3", ALL_ROUNDS)),
        Option.of("short", "KIND", "Holes that cannot be refilled are burnt (default) or ngacang")
            .suggesting(Text.wordsOf(ShortHoles.Kind.values())),
        Option.of(
                "south",
                "WHO",
                Text.list(kinds, "or")
                    + " (default: person). Advised means a person who is always shown the best"
                    + " turn")
            .suggesting(kinds),
        Option.of("north", "WHO", "As --south (default in play: gentle)").suggesting(kinds),
        Option.of(
            "think", "SECONDS", "The computer's time for a choice, at most 300 (default: 1)"));
  }

  @Override
  public Position deal(Options options) {
    boolean together =
        !options.has("position") && !options.has("first") && ruleSet(options) == RuleSet.CONGKLAK;
    return start(
        Options.of("north", Text.word(PlayerKind.GENTLE), "opening", wordOf(OPENINGS, together))
            .with(options),
        null);
  }

  @Override
  public Position start(Options options, @Nullable Sheet board) {
    Seat first = isSecond(options, "first", SEATS) ? Seat.NORTH : Seat.SOUTH;
    RuleSet rules = ruleSet(options);
    PositionText.Board typed = board(options, rules, first);
    Variant variant =
        new Variant(
            typed.holes(),
            isSecond(options, "direction", DIRECTIONS),
            options.has("relay") ? isSecond(options, "relay", RELAYS) : rules.relay,
            options.constant("capture", Capture.values()).orElse(rules.capture),
            options.has("ending") ? isSecond(options, "ending", ENDINGS) : rules.endsOnEmptySide,
            shortHoles(options, typed.shortHoles()));
    Players players =
        new Players(
            playerKind(options, Seat.SOUTH),
            playerKind(options, Seat.NORTH),
            options.integer("think", 1, MAX_THINKING_SECONDS, 1));
    return Position.checked(
            variant, players, typed.cells(), isSecond(options, "opening", OPENINGS) ? null : first)
        .in(Match.of(rounds(options)));
  }

  private static RuleSet ruleSet(Options options) {
    return options.constant("rules", RuleSet.values()).orElse(RuleSet.CONGKLAK);
  }

  private static int rounds(Options options) {
    String typed = options.text("rounds").orElse("1");
    return typed.equalsIgnoreCase(ALL_ROUNDS)
        ? Match.ALL
        : (int) Text.number("--rounds, unless it is all,", typed, 1, MAX_ROUNDS);
  }

  private static ShortHoles shortHoles(Options options, ShortHoles typed) {
    ShortHoles.Kind kind = options.constant("short", ShortHoles.Kind.values()).orElse(typed.kind());
    if (!typed.isEmpty() && kind != typed.kind()) {
      throw new BadInput(
          "--position has "
              + Text.word(typed.kind())
              + " holes, but --short says "
              + Text.word(kind));
    }
    return new ShortHoles(kind, typed.cells());
  }

  private static PositionText.Board board(Options options, RuleSet rules, Seat first) {
    int holes = options.integer("holes", Variant.MIN_HOLES, Variant.MAX_HOLES, rules.holes);
    Optional<String> text = options.text("position");
    if (text.isEmpty()) {
      int[] cells = new int[2 * holes + 2];
      Arrays.fill(cells, options.integer("seeds", 1, MAX_SEEDS_A_HOLE, rules.seeds));
      cells[holes] = 0;
      cells[2 * holes + 1] = 0;
      return new PositionText.Board(cells, ShortHoles.NONE);
    }
    if (options.has("seeds")) {
      throw new BadInput("--position gives the seeds of every hole, so it cannot go with --seeds");
    }
    PositionText.Board board = PositionText.read(text.get(), first, holes);
    if (options.has("holes") && board.holes() != holes) {
      throw new BadInput(
          "--position has " + board.holes() + " holes a side, but --holes says " + holes);
    }
    return board;
  }

  /**
   * Returns whether the option {@code name} is set to the second of the two values in {@code pair}.
   * The first value is its default.
   */
  private static boolean isSecond(Options options, String name, List<String> pair) {
    return options.choice(name, pair, pair.get(0)).equals(pair.get(1));
  }

  private static String wordOf(List<String> pair, boolean second) {
    return pair.get(second ? 1 : 0);
  }

  private static PlayerKind playerKind(Options options, Seat seat) {
    PlayerKind[] kinds = PlayerKind.named().toArray(PlayerKind[]::new);
    return options.constant(Text.word(seat), kinds).orElse(PlayerKind.PERSON);
  }

  private static String savedWord(PlayerKind kind) {
    return Text.word(kind == PlayerKind.PROGRAM ? PlayerKind.PERSON : kind);
  }

  @Override
  public Options optionsOf(Position position) {
    Variant variant = position.variant();
    Players players = position.players();
    int seeds = position.seedsIn(Seat.SOUTH, 0);
    Options board =
        position.isEvenlyFilled() && seeds >= 1 && seeds <= MAX_SEEDS_A_HOLE
            ? Options.of(
                "holes", Integer.toString(variant.holes()), "seeds", Integer.toString(seeds))
            : Options.of("position", PositionText.write(position));
    return board
        .with("first", Text.word(position.mover()))
        .with("opening", wordOf(OPENINGS, position.isOpening()))
        .with("direction", wordOf(DIRECTIONS, variant.clockwise()))
        .with("capture", Text.word(variant.capture()))
        .with("ending", wordOf(ENDINGS, variant.endsOnEmptySide()))
        .with("south", savedWord(players.south()))
        .with("north", savedWord(players.north()))
        .with("think", Integer.toString(players.seconds()))
        .with(laterOptions(position));
  }

  /**
   * Returns the options that save format 1 does not have. An option is left out if it has its
   * default value.
   */
  private static Options laterOptions(Position position) {
    Variant variant = position.variant();
    int rounds = position.match().rounds();
    Options options = variant.relay() ? Options.NONE : Options.of("relay", wordOf(RELAYS, false));
    if (rounds > 1) {
      options = options.with("rounds", rounds == Match.ALL ? ALL_ROUNDS : Integer.toString(rounds));
    }
    return rounds > 1 || !variant.shortHoles().isEmpty()
        ? options.with("short", Text.word(variant.shortHoles().kind()))
        : options;
  }

  @Override
  public int oldestFormat(Position start) {
    Capture capture = start.variant().capture();
    return laterOptions(start).values().isEmpty()
            && (capture == Capture.ALWAYS || capture == Capture.LAP)
            && !start.players().has(PlayerKind.ADVISED)
        ? 1
        : 2;
  }

  @Override
  public List<String> reportedRows(Position position) {
    return PositionText.rows(position);
  }

  @Override
  public Optional<Reading<Position>> claim(Options options, List<String> lines) {
    PictureText.refuseIfPicture(lines);
    return Optional.empty();
  }

  @Override
  public String summary(Position position) {
    Players players = position.players();
    boolean people = !players.isComputer(Seat.SOUTH) && !players.isComputer(Seat.NORTH);
    Variant variant = position.variant();
    RuleSet rules = RuleSet.of(variant);
    String who = players.name(Seat.SOUTH) + " v " + players.name(Seat.NORTH);
    return (rules == RuleSet.CONGKLAK ? variant.holes() + " holes" : rules.title())
        + ", "
        + (!people ? who : players.has(PlayerKind.ADVISED) ? "with advice" : "two people")
        + (position.match().isSingleGame() ? "" : ", match")
        + (rules != RuleSet.CONGKLAK || variant.departures().isEmpty() ? "" : ", variant");
  }

  @Override
  public boolean beginsInEditor(Position start) {
    return start.players().has(PlayerKind.ADVISED);
  }

  @Override
  public List<Preset> presets() {
    return Presets.all();
  }
}
