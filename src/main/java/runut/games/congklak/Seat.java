package runut.games.congklak;

import java.util.Locale;

/** A side of the board. South is drawn at the bottom. */
enum Seat {
  SOUTH("South"),
  NORTH("North");

  final String title;

  Seat(String title) {
    this.title = title;
  }

  Seat other() {
    return this == SOUTH ? NORTH : SOUTH;
  }

  /** Its name in options and saves. */
  String word() {
    return title.toLowerCase(Locale.ROOT);
  }
}
