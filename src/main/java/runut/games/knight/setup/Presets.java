package runut.games.knight.setup;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import runut.game.Options;
import runut.game.Setups.Preset;
import runut.game.play.Challenges;

/** The list of new games. */
final class Presets {
  private Presets() {}

  static List<Preset> all() {
    return Stream.of(
            Preset.under("Rectangles", rectangles()),
            Preset.under(
                "Shapes and clues",
                Arrays.stream(NamedBoard.values()).map(NamedBoard::preset).toList()),
            Preset.under(Challenges.FOR_SOLVERS, large()))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Preset> rectangles() {
    return List.of(
        new Preset(
            "Chessboard", "8x8: visit every square once, from wherever you like.", Options.NONE),
        new Preset(
            "Chessboard, closed",
            "8x8, ending a knight's move from the start.",
            Options.of("closed", "true")),
        new Preset(
            "3x4",
            "The smallest board with a tour, and the paper's example.",
            Options.of("size", "3x4", "start", "a1")),
        new Preset(
            "5x5",
            "A first puzzle. Start on the colour of the corners.",
            Options.of("size", "5x5")),
        new Preset(
            "3x8",
            "The board of the paper's table. Two squares start no tour.",
            Options.of("size", "3x8")),
        new Preset(
            "6x6, closed",
            "The smallest square board with a closed tour.",
            Options.of("size", "6x6", "closed", "true")),
        new Preset("10x10", "A hundred squares. Keep to the edges.", Options.of("size", "10x10")));
  }

  private static List<Preset> large() {
    return List.of(
        new Preset(
            "30x30",
            "The board scrolls. Press s to see a tour built of blocks.",
            Options.of("size", "30x30")),
        new Preset(
            "200x200, closed",
            "Forty thousand squares: one for the solvers.",
            Options.of("size", "200x200", "closed", "true")));
  }
}
