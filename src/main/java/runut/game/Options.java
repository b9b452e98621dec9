package runut.game;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import runut.search.Internal;

/**
 * The options that were given, by name and with their values as typed. A flag that is on has the
 * value {@code true}.
 */
public record Options(Map<String, String> values) {
  public static final Options NONE = new Options(Map.of());

  /** Creates options from alternating names and values. */
  public static Options of(String... namesAndValues) {
    Options options = NONE;
    for (int i = 0; i < namesAndValues.length; i += 2) {
      options = options.with(namesAndValues[i], namesAndValues[i + 1]);
    }
    return options;
  }

  public Options with(String name, String value) {
    return with(new Options(Map.of(name, value)));
  }

  /** These options, overridden by others. */
  public Options with(Options others) {
    Map<String, String> merged = new LinkedHashMap<>(values);
    merged.putAll(others.values);
    return new Options(merged);
  }

  /** Returns these options without the named ones. */
  @Internal
  public Options without(String... names) {
    Map<String, String> kept = new LinkedHashMap<>(values);
    kept.keySet().removeAll(List.of(names));
    return new Options(kept);
  }

  /** Returns only the options that are named in the list. */
  public Options only(List<Option> wanted) {
    Map<String, String> kept = new LinkedHashMap<>();
    for (Option option : wanted) {
      String value = values.get(option.name());
      if (value != null) {
        kept.put(option.name(), value);
      }
    }
    return new Options(kept);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name)).map(String::strip);
  }

  public boolean flag(String name) {
    return choice(name, List.of("true", "false"), "false").equals("true");
  }

  /**
   * Returns the choice that an option names in any letter case, or the fallback if the option was
   * not given.
   */
  public String choice(String name, List<String> choices, String fallback) {
    return text(name).map(typed -> Text.pick("--" + name, typed, choices)).orElse(fallback);
  }

  /** Does the same for an option whose choices are the constants of an enum. */
  @Internal
  public <E extends Enum<E>> Optional<E> constant(String name, E[] constants) {
    return text(name).map(typed -> Text.pick("--" + name, typed, constants));
  }

  public int integer(String name, int min, int max, int fallback) {
    return (int) number(name, min, max, fallback);
  }

  public long number(String name, long min, long max, long fallback) {
    return text(name).map(typed -> Text.number("--" + name, typed, min, max)).orElse(fallback);
  }
}
