package runut.store;

import com.google.gson.FormattingStyle;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.Game;
import runut.game.History;
import runut.game.Option;
import runut.game.Options;
import runut.game.Setups;
import runut.game.Sheet;
import runut.game.Text;
import runut.store.text.BoardText;

/** The JSON save, as docs/files.md describes it. Loading replays every move through the rules. */
final class SaveFormat {
  /** The newest version that this copy reads. */
  static final int VERSION = 3;

  /** Lists the seats that programs held. Older copies ignore the key, and see people there. */
  private static final String PROGRAM_SEATS = "programs";

  private static final List<String> KEYS =
      List.of(
          "format", "game", "setup", "board", "moves", "undone", "seconds", "hints", PROGRAM_SEATS);
  private static final int MOVES_PER_LINE = 8;
  private static final FormattingStyle INLINE =
      FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  private SaveFormat() {}

  static <P> void write(Saved<P> saved, Writer out) throws IOException {
    History<P> history = saved.history();
    Setups<P> setups = history.game().setups();
    JsonWriter json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
    json.beginObject()
        .name("format")
        .value(setups.oldestFormat(history.start()))
        .name("game")
        .value(history.game().name());
    json.name("setup").beginObject();
    for (Map.Entry<String, String> option : setups.optionsOf(history.start()).values().entrySet()) {
      json.name(option.getKey());
      if (option.getValue().equals("true")) {
        json.value(true);
      } else {
        json.value(option.getValue());
      }
    }
    json.endObject();
    List<String> rows = BoardPrinter.savedRows(setups, history.start());
    if (!rows.isEmpty()) {
      json.name("board").beginArray();
      for (String row : rows) {
        json.value(row);
      }
      json.endArray();
    }
    writeActions(json.name("moves"), history.actions());
    writeActions(json.name("undone"), history.undoneActions());
    if (saved.seconds() > 0) {
      json.name("seconds").value(saved.seconds());
    }
    if (saved.hints() > 0) {
      json.name("hints").value(saved.hints());
    }
    List<String> seats =
        history.game().contest().map(it -> it.programSeats(history.start())).orElse(List.of());
    if (!seats.isEmpty()) {
      writeActions(json.name(PROGRAM_SEATS), seats.stream().map(List::of).toList());
    }
    json.endObject().flush();
    out.write('\n');
  }

  /**
   * Writes a list of actions, several moves to a line. A single move is a string, and moves that
   * were applied together are a list.
   */
  private static void writeActions(JsonWriter json, List<List<String>> actions) throws IOException {
    json.beginArray();
    int onLine = 0;
    for (List<String> action : actions) {
      boolean together = action.size() > 1;
      if (together) {
        json.beginArray();
        onLine = 0;
      }
      for (String move : action) {
        json.setFormattingStyle(onLine++ % MOVES_PER_LINE == 0 ? FormattingStyle.PRETTY : INLINE);
        json.value(move);
      }
      json.setFormattingStyle(FormattingStyle.PRETTY);
      if (together) {
        json.endArray();
        onLine = 0;
      }
    }
    json.endArray();
  }

  /** Reads a save of one of the games that {@code file} allows, with its overriding options. */
  static Saved<?> read(JsonElement save, GameFile file) {
    checkVersion(save);
    Map<String, JsonElement> fields = Json.fields(save, "the save", KEYS);
    JsonElement game = fields.get("game");
    if (game == null) {
      throw new BadInput("the save has no \"game\" key");
    }
    return read(fields, file.gameNamed(Json.text(game, "\"game\"").strip()), file.overrides());
  }

  /**
   * Checks the format's version. This comes first, because the rest of a newer save cannot be
   * judged.
   */
  private static void checkVersion(JsonElement save) {
    for (Map.Entry<String, JsonElement> field : save.getAsJsonObject().entrySet()) {
      if (field.getKey().strip().equalsIgnoreCase("format")) {
        long version = wholeNumber(field.getValue(), "format", 1, Long.MAX_VALUE);
        if (version > VERSION) {
          throw new Unreadable(
              "it was saved in format "
                  + version
                  + " by a newer runut, and this one reads up to format "
                  + VERSION
                  + "; upgrade to open it");
        }
        return;
      }
    }
    throw new BadInput("this is not a runut save: it has no \"format\" key");
  }

  /** Says from its first bytes whether runut wrote a file in a version that this copy reads. */
  static boolean isKnownVersion(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(40), StandardCharsets.UTF_8);
      return IntStream.rangeClosed(1, VERSION)
          .anyMatch(version -> head.contains("\"format\": " + version + ","));
    } catch (IOException e) {
      return false;
    }
  }

  private static <P> Saved<P> read(
      Map<String, JsonElement> fields, Game<P> game, Options overrides) {
    Setups<P> setups = game.setups();
    Options options = Options.NONE;
    List<String> names = setups.options().stream().map(Option::name).toList();
    JsonElement setup = fields.getOrDefault("setup", new JsonObject());
    for (var field : Json.fields(setup, "\"setup\"", names).entrySet()) {
      String key = field.getKey();
      options = options.with(key, Json.text(field.getValue(), '"' + key + '"'));
    }
    options = options.with(overrides);
    JsonElement rows = fields.get("board");
    P start;
    try {
      Sheet board =
          rows == null || Json.list(rows, "\"board\"").isEmpty()
              ? null
              : BoardText.listed(GameFile.rowsOf(rows), GameFile.alphabetOf(game, options))
                  .sheet()
                  .value();
      start = setups.start(options, board);
    } catch (BadInput refusal) {
      throw refusal.at(rows == null ? "in \"setup\"" : "in \"setup\" or \"board\"");
    }
    History<P> history = replay(History.of(game, start), fields.get("moves"), "\"moves\"");
    try {
      history = replay(history, fields.get("undone"), "\"undone\"").rewindTo(history.length());
    } catch (BadInput refusal) {
      throw refusal.at("among the moves undone");
    }
    return new Saved<>(
        history, tally(fields, "seconds"), tally(fields, "hints"), seatsGivenUp(fields, game));
  }

  private static List<String> seatsGivenUp(Map<String, JsonElement> fields, Game<?> game) {
    JsonElement held = fields.get(PROGRAM_SEATS);
    List<JsonElement> titles =
        held == null ? List.of() : Json.list(held, '"' + PROGRAM_SEATS + '"');
    List<String> seats =
        game.contest().stream()
            .flatMap(contest -> contest.seats().stream())
            .filter(seat -> titles.contains(new JsonPrimitive(seat)))
            .toList();
    return seats.isEmpty()
        ? List.of()
        : List.of("a person now plays " + Text.list(seats, "and") + ", as a save holds no program");
  }

  private static int tally(Map<String, JsonElement> fields, String key) {
    JsonElement value = fields.get(key);
    return value == null ? 0 : (int) wholeNumber(value, key, 0, Integer.MAX_VALUE);
  }

  /** Reads a whole number, which another program may have written as 12.0. */
  private static long wholeNumber(JsonElement value, String key, long min, long max) {
    String what = '"' + key + '"';
    return Text.number(what, Json.text(value, what).replaceFirst("\\.0+$", ""), min, max);
  }

  private static <P> History<P> replay(
      History<P> history, @Nullable JsonElement actions, String what) {
    if (actions == null) {
      return history;
    }
    for (JsonElement action : Json.list(actions, what)) {
      List<JsonElement> moves = action.isJsonArray() ? Json.list(action, what) : List.of(action);
      // Taking each move out of the tree as it is played halves the memory of a huge game.
      IntFunction<JsonElement> take =
          action.isJsonArray() ? i -> moves.set(i, JsonNull.INSTANCE) : moves::get;
      history =
          history.playAll(
              Answer.lazily(
                  moves.size(), i -> Json.text(take.apply(i), "each of " + what).strip()));
    }
    return history;
  }
}
