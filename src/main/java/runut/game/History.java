package runut.game;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import runut.search.Internal;

/**
 * A game so far: its start, the moves made and the moves undone. It is immutable, so any thread may
 * read it. It shares its entries with earlier histories, so a move costs constant memory. Moves are
 * undone one action at a time, where an action is one move or several moves applied together.
 */
public final class History<P> {
  /** The most moves, made and undone, that a game may hold. */
  public static final int MOST_MOVES = 5_000_000;

  /**
   * A move and the position after it, linked to the previous entry. The entry for the start has no
   * previous entry.
   */
  public static final class Entry<P> {
    private final @Nullable Entry<P> previous;
    private final String move;
    private final P position;
    private final int number;
    private final boolean beginsAction;

    private Entry(@Nullable Entry<P> previous, String move, P position, boolean beginsAction) {
      this.previous = previous;
      this.move = move;
      this.position = position;
      this.number = previous == null ? 0 : previous.number + 1;
      this.beginsAction = beginsAction;
    }

    public String move() {
      return move;
    }

    public P before() {
      return previous().position;
    }

    public P after() {
      return position;
    }

    private Entry<P> previous() {
      return requireNonNull(previous);
    }
  }

  /**
   * A linked list that holds the last entry of each undone action. Its head is the next action to
   * redo.
   */
  private record Undone<P>(Entry<P> end, @Nullable Undone<P> later) {}

  private final Game<P> game;
  private final P start;
  private final Entry<P> last;
  private final @Nullable Undone<P> undone;

  private History(Game<P> game, P start, Entry<P> last, @Nullable Undone<P> undone) {
    this.game = game;
    this.start = start;
    this.last = last;
    this.undone = undone;
  }

  public static <P> History<P> of(Game<P> game, P start) {
    return new History<>(game, start, new Entry<>(null, "", start, true), null);
  }

  public Game<P> game() {
    return game;
  }

  /** Names the game and its setup, as in "Peg: English, d4 to anywhere". */
  @Internal
  public String title() {
    return game.title() + ": " + game.setups().summary(start);
  }

  public P start() {
    return start;
  }

  public P position() {
    return last.position;
  }

  /** The number of moves made. */
  public int length() {
    return last.number;
  }

  /** The number under which the move list shows the last move. */
  public int moveNumber() {
    return game.rules().movesIn(start) + last.number;
  }

  public History<P> play(String move) {
    return new History<>(game, start, after(last, move, true), null);
  }

  /** Plays the moves as one action. A refusal names the move by its number in the game. */
  public History<P> playAll(List<String> moves) {
    Entry<P> end = last;
    for (String move : moves) {
      try {
        end = after(end, move, end == last);
      } catch (BadInput refusal) {
        throw refusal.at("move " + (end.number + 1) + ", " + Text.quote(move));
      }
    }
    return end == last ? this : new History<>(game, start, end, null);
  }

  /** Plays each of the actions in turn. */
  public History<P> playActions(List<List<String>> actions) {
    History<P> history = this;
    for (List<String> action : actions) {
      history = history.playAll(action);
    }
    return history;
  }

  private Entry<P> after(Entry<P> entry, String move, boolean beginsAction) {
    if (entry.number == MOST_MOVES) {
      throw new BadInput("a game holds at most " + Text.count(MOST_MOVES) + " moves");
    }
    Rules.Played<P> played = game.rules().play(entry.position, move);
    return new Entry<>(entry, played.move(), played.position(), beginsAction);
  }

  public boolean canUndo() {
    return last.number > 0;
  }

  public boolean canRedo() {
    return undone != null;
  }

  public History<P> undo() {
    Entry<P> first = last;
    while (!first.beginsAction) {
      first = first.previous();
    }
    return new History<>(game, start, first.previous(), new Undone<>(last, undone));
  }

  public History<P> redo() {
    Undone<P> next = requireNonNull(undone);
    return new History<>(game, start, next.end, next.later);
  }

  /**
   * Goes back to the position after {@code length} moves, splitting an action if necessary. Redo
   * restores the later moves.
   */
  public History<P> rewindTo(int length) {
    History<P> history = this;
    while (history.length() > length) {
      history = history.undo();
    }
    if (history.length() == length) {
      return history;
    }
    List<List<String>> ahead = history.undoneActions();
    List<String> split = ahead.remove(0);
    int kept = length - history.length();
    ahead.add(0, split.subList(kept, split.size()));
    return history.playAll(split.subList(0, kept)).playActions(ahead).rewindTo(length);
  }

  /** Returns up to {@code count} of the latest moves, oldest first. */
  public List<Entry<P>> latest(int count) {
    List<Entry<P>> entries = new ArrayList<>();
    for (Entry<P> entry = last;
        entry.number > 0 && entries.size() < count;
        entry = entry.previous()) {
      entries.add(entry);
    }
    Collections.reverse(entries);
    return entries;
  }

  public List<String> moves() {
    return latest(MOST_MOVES).stream().map(Entry::move).toList();
  }

  /** The moves made, action by action. */
  public List<List<String>> actions() {
    return actionsBetween(0, last);
  }

  /** The moves undone, action by action, in the order in which they would be redone. */
  public List<List<String>> undoneActions() {
    return actionsBetween(last.number, end());
  }

  /** The number of moves made and undone. */
  @Internal
  public int lengthWithUndone() {
    return end().number;
  }

  private Entry<P> end() {
    Entry<P> end = last;
    for (Undone<P> next = undone; next != null; next = next.later) {
      end = next.end;
    }
    return end;
  }

  private static <P> List<List<String>> actionsBetween(int length, Entry<P> end) {
    List<List<String>> actions = new ArrayList<>();
    List<String> action = new ArrayList<>();
    for (Entry<P> entry = end; entry.number > length; entry = entry.previous()) {
      action.add(entry.move);
      if (entry.beginsAction) {
        Collections.reverse(action);
        actions.add(List.copyOf(action));
        action.clear();
      }
    }
    Collections.reverse(actions);
    return actions;
  }
}
