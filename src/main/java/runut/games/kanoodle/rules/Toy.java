package runut.games.kanoodle.rules;

import java.util.List;

/**
 * The built-in toys. A row has the toy's title, its line on the screen, what How to play says of it
 * alone, its pieces, the number of pieces that a puzzle of each level leaves, and its boards. Each
 * piece is drawn in its own letter and in its first orientation, with its rows standing as on the
 * toy's first board.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum Toy {
  KANOODLE(
      "Kanoodle",
      "Pack twelve pieces of joined balls, flat or as a pyramid.",
      "Fill the rectangle, the triangle or the pyramid with the twelve pieces.",
      """
      .A/.A/AA  .B/BB/BB  .C/.C/.C/CC  .D/.D/DD/.D  .E/.E/EE/E.  .F/FF
      ..G/..G/GGG  ..H/.HH/HH.  I.I/III  J/J/J/J  KK/KK  .L./LLL/.L.
      """,
      List.of(3, 4, 5, 6, 8, 9),
      NamedBoard.RECTANGLE,
      NamedBoard.TRIANGLE,
      NamedBoard.PYRAMID),
  IQ_PUZZLER(
      "IQ Puzzler",
      "Pack the twelve pieces of IQ Puzzler Pro, flat or as a pyramid.",
      "Fill the rectangle, the diagonal board or the pyramid with the twelve pieces.",
      """
      AAA/.A.  .BBB/BB..  CCCC/..C.  ..D/.DD/DD.  EEEE/...E  F./FF/.F
      GG./.GG/.G.  H../HHH  III/..I/..I  .J/JJ  K.K/KKK  .L/LL/LL
      """,
      List.of(3, 4, 5, 6, 8, 9),
      NamedBoard.RECTANGLE,
      NamedBoard.DIAGONAL,
      NamedBoard.PYRAMID),
  PENTOMINOES(
      "Pentominoes",
      "Pack the twelve shapes that five squares can make.",
      "Fill the board with the twelve pentominoes, each named after the letter that it resembles.",
      """
      .FF/FF./.F.  I/I/I/I/I  L./L./L./LL  .N/.N/NN/N.  PP/PP/P.  TTT/.T./.T.
      U.U/UUU  V../V../VVV  W../WW./.WW  .X./XXX/.X.  .Y/YY/.Y/.Y  ZZ./.Z./.ZZ
      """,
      List.of(3, 4, 5, 6, 8, 9),
      NamedBoard.SIX_BY_TEN,
      NamedBoard.FIVE_BY_TWELVE,
      NamedBoard.FOUR_BY_FIFTEEN,
      NamedBoard.THREE_BY_TWENTY,
      NamedBoard.EIGHT_BY_EIGHT),
  CALENDAR(
      "Calendar",
      "Cover all but the month and the day with the eight pieces.",
      "Place the eight pieces so that just the month and the day stay in view. :count --date all"
          + " maps the whole year.",
      """
      AAA/AAA  B../B../BBB  ..C/CCC/C..  D.D/DDD  E.../EEEE  ..F./FFFF  ..GG/GGG.  HH./HHH
      """,
      List.of(2, 3, 4, 5, 6, 7),
      NamedBoard.CALENDAR),
  WEEKDAY_CALENDAR(
      "Weekday calendar",
      "Cover all but the month, the day and the weekday with the ten pieces.",
      "Place the ten pieces so that just the month, the day and the weekday stay in view. :new"
          + " --date 2030-01-25 opens another day.",
      """
      AAAA  BBB/B..  CC./.CC  DDDD/D...  EEE./..EE  FFF/FF.  G.G/GGG
      HHH/.H./.H.  III/I../I..  JJ./.J./.JJ
      """,
      List.of(2, 3, 4, 5, 6, 7),
      NamedBoard.WEEKDAYS),
  KATAMINO(
      "Katamino",
      "Fill five rows with a few pentominoes, and then with one more.",
      "Fill the five rows with the pentominoes that you are dealt. After a win, N adds a column and"
          + " a piece, up to all twelve. :new --use LYT chooses the pieces.",
      PENTOMINOES.drawings,
      List.of(),
      NamedBoard.FIVE_BY_THREE,
      NamedBoard.FIVE_BY_FOUR,
      NamedBoard.FIVE_BY_FIVE,
      NamedBoard.FIVE_BY_SIX,
      NamedBoard.FIVE_BY_SEVEN,
      NamedBoard.FIVE_BY_EIGHT,
      NamedBoard.FIVE_BY_NINE,
      NamedBoard.FIVE_BY_TEN,
      NamedBoard.FIVE_BY_ELEVEN,
      NamedBoard.FIVE_BY_TWELVE),
  GENIUS_SQUARE(
      "Genius Square",
      "Seven dice place the blockers. Fill the rest with the nine pieces.",
      "Seven dice place the blockers, and the nine pieces must fill the rest. Every throw can be"
          + " solved. :new --roll A3,A5,B4,C6,E2,E6,F1 takes a throw of your own dice.",
      "A  BB  CCC  DD/D.  EEEE  FF/FF  GGG/.G.  HHH/H..  II./.II",
      List.of(),
      NamedBoard.SQUARE),
  EXTREME(
      "Extreme",
      "Pack the twelve pieces of Kanoodle Extreme, which turn by sixths.",
      "Fill the hexagonal board or the three-sided pyramid with the twelve pieces.",
      """
      AA/.AA/..A  BBB/.BB  CCC/..C/...C  DDDD/D  EEE/EE  FFFF/.F  GGG/G.G
      HHH/H/.H  II/.I/..I  JJ/.JJ  KK/KK  LLL/.L
      """,
      List.of(3, 4, 5, 6, 7, 8),
      NamedBoard.EXTREME,
      NamedBoard.EXTREME_PYRAMID),
  GENIUS(
      "Genius",
      "Pack the seven pieces of Kanoodle Genius, which turn by sixths.",
      "Fill the hexagonal board or the three-sided pyramid with the seven pieces.",
      """
      AA/.AA/..A  BBB/.BB  CCC/..C/...C  DDDD/D  EEE/EE  FFFF/.F  GGG/G.G
      """,
      List.of(1, 2, 3, 4, 5, 6),
      NamedBoard.GENIUS,
      NamedBoard.GENIUS_PYRAMID),
  METEOR(
      "Meteor",
      "Pack ten pieces of five hexagons, as in the Benchmarks Game.",
      "Fill the ten rows of five hexagons with the ten pieces.",
      """
      AAAA/...A  ..B/..B/.BB/B  .CCC/C/.C  DDD/.D/..D  E/EE/E.E
      ..FF/FFF  GG/G/G/G  .H.H/HHH  I/I/.II/..I  J/J/.J/JJ
      """,
      List.of(3, 4, 5, 6, 7, 8),
      NamedBoard.METEOR);

  public final String title;
  public final String tagline;
  public final String aim;

  /** The toy's boards, the usual one first. */
  public final List<NamedBoard> boards;

  final String drawings;
  private final List<Integer> piecesLeft;

  Toy(
      String title,
      String tagline,
      String aim,
      String drawings,
      List<Integer> piecesLeft,
      NamedBoard... boards) {
    this.title = title;
    this.tagline = tagline;
    this.aim = aim;
    this.drawings = drawings;
    this.piecesLeft = piecesLeft;
    this.boards = List.of(boards);
  }

  /** Returns false if the toy deals challenges of its own instead of puzzles with levels. */
  public boolean hasLevels() {
    return !piecesLeft.isEmpty();
  }

  /** Returns the number of pieces that a puzzle of this level leaves to the player. */
  public int piecesLeft(int level) {
    return piecesLeft.get(level - 1);
  }

  /** Returns the oldest save format that has this toy. */
  public int oldestFormat() {
    return this == KANOODLE ? 1 : compareTo(CALENDAR) <= 0 ? 2 : 3;
  }
}
