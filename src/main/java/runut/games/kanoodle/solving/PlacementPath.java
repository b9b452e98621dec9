package runut.games.kanoodle.solving;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import runut.game.Answer;
import runut.game.Scene;
import runut.game.drawing.Mark;
import runut.game.teaching.Strategy;
import runut.games.kanoodle.rules.CellSet;
import runut.games.kanoodle.rules.Kit;
import runut.games.kanoodle.rules.Piece;
import runut.games.kanoodle.rules.Placement;
import runut.games.kanoodle.rules.Position;
import runut.games.kanoodle.view.BoardPicture;
import runut.search.Counter;
import runut.search.Monitor;
import runut.search.SearchPath;
import runut.search.Step;
import runut.search.tree.PathStep;
import runut.search.tree.Reason;

/**
 * The placements that a search has made from its start, and how they look to a watcher. A move's
 * number is its {@link Placement#index}.
 */
public final class PlacementPath extends SearchPath {
  private final Position start;
  private final Kit kit;
  private final Counter attempts;

  /** The cells that caused the latest prune, which are highlighted for a watcher. */
  private Supplier<CellSet> pruneCells = () -> CellSet.NONE;

  /** Creates an empty path, and makes it the one that the monitor follows. */
  public PlacementPath(Position start, Monitor monitor) {
    super(monitor, new int[0], start.left().size());
    this.start = start;
    kit = start.kit();
    attempts = monitor.counter("attempts", "Attempts");
    begin(start.left().size());
  }

  /** Returns the pieces in the order of placing, which in the paper is from the last letter. */
  public static List<Piece> pieces(Position start, Strategy strategy) {
    return strategy.arrange(start.left().stream().sorted(Comparator.reverseOrder()).toList());
  }

  /** Makes a placement, and counts an attempt. */
  public void place(Placement placement) {
    place(placement.index);
  }

  /** Does the same for the placement with this index. */
  public void place(int index) {
    attempts.add(1);
    push(index);
  }

  /** Takes every placement back, the latest first. */
  public void popAll() {
    while (depth() > 0) {
      pop();
    }
  }

  /**
   * Gives up the current position, and shows a watcher the cells that are the cause. They are asked
   * for only if someone is watching.
   */
  public void pruneAt(Supplier<CellSet> cells, Reason why) {
    pruneCells = cells;
    prune(why);
  }

  /** Returns a copy of the placements that are on the path. */
  public List<Placement> placements() {
    Placement[] placements = new Placement[length()];
    for (int index = 0; index < placements.length; index++) {
      placements[index] = kit.placement(at(index));
    }
    return Arrays.asList(placements);
  }

  /** Returns the position after the first {@code depth} placements of the path. */
  public Position positionAt(int depth) {
    return start.with(placements().subList(0, depth));
  }

  /** Returns the name of the first of the cells that caused the latest prune. */
  public String pruneCell() {
    return start.board().written(pruneCells.get().first());
  }

  /** Returns the position from which the search started. */
  public Position start() {
    return start;
  }

  public Placement placementOf(int move) {
    return kit.placement(move);
  }

  /** Returns the numbers of some placements, as moves of a path. */
  public static int[] movesOf(List<Placement> placements) {
    return placements.stream().mapToInt(placement -> placement.index).toArray();
  }

  @Override
  public String name(int move) {
    return kit.placement(move).move();
  }

  @Override
  protected Scene snapshot(Step step) {
    List<Placement> placements = placements();
    Position position = start.with(placements);
    BoardPicture picture = new BoardPicture(position);
    String note = step == Step.WORK ? "" : annotate(picture, position, kindOf(step));
    return new Scene(
        picture,
        Answer.lazily(placements.size(), at -> placements.get(at).move()),
        note,
        List.of());
  }

  /** Marks a step on the picture, and returns a few words that describe it. */
  private String annotate(BoardPicture picture, Position position, PathStep.Kind kind) {
    String latest = length() == 0 ? "the start" : name(last());
    if (length() > 0 && kind != PathStep.Kind.BACK && kind != PathStep.Kind.REJECT) {
      picture.markLatest(kit.placement(last()));
    }
    return switch (kind) {
      case FORWARD -> "place " + latest;
      case SOLUTION -> "the board is full";
      case BACK -> {
        picture.outline(kit.placement(dropped()), Mark.of(Step.BACK));
        yield "back from " + name(dropped());
      }
      case PRUNE -> {
        picture.highlight(
            reason().kind() == Reason.Kind.MEMO_HIT ? CellSet.NONE : pruneCells.get());
        yield reason().text() + " after " + latest;
      }
      case REJECT -> {
        picture.ghost(kit.placement(dropped()), position.emptyCells(), Mark.MOVE);
        yield name(dropped()) + " " + reason().text();
      }
    };
  }
}
