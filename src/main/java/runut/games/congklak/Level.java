package runut.games.congklak;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Who holds a seat: a person, or the computer at one of its levels, weakest first. */
enum Level {
  PERSON,
  GENTLE,
  GREEDY,
  CASUAL,
  DP,
  MINIMAX;

  /** Its name in options and saves. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static List<String> words() {
    List<String> words = new ArrayList<>();
    for (Level level : values()) {
      words.add(level.word());
    }
    return words;
  }
}
