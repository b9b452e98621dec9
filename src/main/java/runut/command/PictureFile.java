package runut.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import runut.game.Answer;
import runut.game.BadInput;
import runut.game.History;
import runut.game.Options;
import runut.game.Text;
import runut.game.svg.Element;
import runut.game.svg.Illustrator;
import runut.game.svg.Svg;
import runut.program.Fault;
import runut.search.Internal;
import runut.search.Outcome;
import runut.store.SafeFile;

/**
 * The SVG file that {@code --picture} names: a game's own drawing, with a heading and a caption.
 */
@Internal
public record PictureFile(Path file) {
  private static final int MARGIN = 24;
  private static final int NARROWEST = 380;
  private static final int HEADING_SIZE = 17;
  private static final int CAPTION_SIZE = 13;

  /** Returns the file that the options ask for, and refuses one that could not be written. */
  public static Optional<PictureFile> of(Options options) {
    Optional<String> name = options.text("picture");
    if (name.isPresent() && (options.flag("all") || options.has("limit"))) {
      throw new BadInput("--picture draws one solution, so it cannot go with --all or --limit");
    }
    return name.map(
        typed -> new PictureFile(OutputFiles.named("--picture", typed, List.of(".svg"))));
  }

  /** Draws the position that a game has reached, and returns a sentence that says where. */
  public <P> String write(History<P> game) {
    return write(
        game,
        game.game().illustrator().position(game),
        game.game().rules().status(game.position()).text());
  }

  /** Draws what a search found or, if it found no moves, the position with the verdict on it. */
  public <P> String write(History<P> from, Outcome<Answer> outcome) {
    List<String> line = outcome.found().map(Answer::line).orElse(List.of());
    Illustrator<P> illustrator = from.game().illustrator();
    return write(
        from,
        line.isEmpty() || Fault.in(outcome).isPresent()
            ? illustrator.position(from.playAll(line))
            : illustrator.solution(from.playAll(line), line.size()),
        Report.sentence(outcome));
  }

  /** Draws the chart of a comparison. */
  public String write(History<?> from, List<Comparison.Result> results) {
    return write(from, Comparison.chartOf(results).svg(), Comparison.findings(results));
  }

  private String write(History<?> game, Svg drawing, String caption) {
    String heading = game.title();
    String name = Text.clean(file.toString());
    try {
      SafeFile.write(file, out -> page(heading, drawing, caption).write(heading, out));
    } catch (IOException e) {
      throw new BadInput("the picture " + name + " could not be written: " + SafeFile.causeOf(e));
    }
    return "The picture is in " + name + ".";
  }

  private static Svg page(String heading, Svg drawing, String caption) {
    double width = Math.max(NARROWEST, drawing.width());
    Svg content =
        Svg.column(
            List.of(
                Svg.paragraph(heading, HEADING_SIZE, width, Element::bold),
                drawing,
                Svg.paragraph(caption, CAPTION_SIZE, width, line -> {})),
            MARGIN / 2.0);
    Svg page = new Svg(content.width() + 2 * MARGIN, content.height() + 2 * MARGIN);
    page.rect(0, 0, page.width(), page.height()).fill("#ffffff");
    page.place(MARGIN, MARGIN, content);
    return page;
  }
}
