package runut.program;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import runut.game.Answer;
import runut.game.Game;
import runut.game.Status;
import runut.game.Text;
import runut.game.teaching.Exercise;
import runut.search.Outcome;
import runut.search.tree.Branch;
import runut.search.tree.Reason;

/**
 * Finds where a program that said "impossible" lost a solution.
 *
 * <p>It walks down the program's tree from the start, each time into the first child that can be
 * won, and ends at a node that can be won although none of its searched children can. That is the
 * first such node that the program left. So the bug is there, even if the program has a memo or
 * uses symmetry: all that it had given up before was rightly given up.
 *
 * <p>A child that cannot be decided in time is passed over. The node may then not be the first, but
 * it is still proved winnable, by a move that the log shows was never made there.
 */
final class MissedWin<P> {
  private static final long SEARCH_NANOS = 10_000_000_000L;
  private static final int MAX_LISTED = 6;

  private final Referee<P> referee;
  private final Game<P> game;
  private final Exercise<P> exercise;
  private final SearchLog log;
  private final FollowedPath<P> followed;
  private final List<String> path = new ArrayList<>();
  private final List<Integer> nodes = new ArrayList<>();
  private P position;
  private List<String> win = List.of();
  private List<String> tried = List.of();
  private boolean isFirst = true;
  private boolean isComplete;
  private @Nullable String move;

  MissedWin(Referee<P> referee, SearchLog log, FollowedPath<P> followed) {
    this.referee = referee;
    this.log = log;
    this.followed = followed;
    game = referee.start.game();
    exercise = game.solvers().exercise();
    position = referee.start.position();
  }

  /** Returns the verdict on {@code subject}, given a solution from the start. */
  Outcome<Answer> verdict(String subject, List<String> solution) {
    descend(solution, System.nanoTime() + SEARCH_NANOS);
    if (!isComplete && log.winningLine().length > 0) {
      descend(IntStream.of(log.winningLine()).mapToObj(followed::name).toList(), System.nanoTime());
    }
    if (isComplete && !win.isEmpty()) {
      move = exercise.overlooked(position, win, tried);
    }
    Fault fault = new Fault(Fault.of(Fault.Kind.MISSED).fields(), branches());
    int node = nodes.get(path.size());
    String when = log.leftAt(node) == 0 ? "It" : "At line " + Text.count(log.leftAt(node)) + " it";
    String where =
        path.isEmpty() ? "the start" : "the position after " + Text.count(path.size(), "move");
    String why =
        win.isEmpty()
            ? ", which is won"
            : move == null
                ? ", which can be won"
                : " without searching " + exercise.spelled(position, move) + ", which wins";
    return referee.wrong(
        move == null ? fault : fault.with("move", move),
        path,
        subject + " says impossible, but there is a solution. " + when + " left " + where + why,
        advice(log.reason(node)));
  }

  private void descend(List<String> solution, long deadline) {
    path.clear();
    nodes.clear();
    position = referee.start.position();
    win = solution;
    // A program that deepens its search step by step comes to the same node several times.
    List<Integer> visits = List.of(0);
    while (!visits.isEmpty()) {
      nodes.add(visits.get(visits.size() - 1));
      Map<String, List<Integer>> children = new LinkedHashMap<>();
      for (int visit : visits) {
        for (int child : log.children(visit)) {
          children.computeIfAbsent(nameOf(child), name -> new ArrayList<>()).add(child);
        }
      }
      tried = List.copyOf(children.keySet());
      isComplete = visits.stream().allMatch(log::isComplete);
      visits = win.isEmpty() ? List.of() : enterWinnable(children, deadline);
    }
  }

  /** Moves to the first child that can be won, and returns its visits, or none if there is none. */
  private List<Integer> enterWinnable(Map<String, List<Integer>> children, long deadline) {
    for (Map.Entry<String, List<Integer>> child : children.entrySet()) {
      P next = game.rules().play(position, child.getKey()).position();
      Optional<List<String>> rest =
          child.getKey().equals(win.get(0))
              ? Optional.of(win.subList(1, win.size()))
              : winFrom(next, deadline);
      if (rest.isPresent()) {
        path.add(child.getKey());
        position = next;
        win = rest.get();
        return child.getValue();
      }
    }
    return List.of();
  }

  private Optional<List<String>> winFrom(P next, long deadline) {
    Status status = game.rules().status(next);
    if (status.isOver()) {
      return status.kind() == Status.Kind.WON ? Optional.of(List.of()) : Optional.empty();
    }
    double seconds = Math.min(2 * Referee.BRIEF_SECONDS, (deadline - System.nanoTime()) / 1e9);
    Outcome<Answer> outcome =
        seconds > 0 ? referee.solve(next, seconds) : Outcome.stopped("no time is left", null);
    isFirst &= !(outcome instanceof Outcome.Stopped);
    return outcome instanceof Outcome.Solved ? outcome.found().map(Answer::line) : Optional.empty();
  }

  private String advice(@Nullable Reason pruned) {
    if (win.isEmpty()) {
      return "It did not print 'solution' there. Check its test for a win.";
    }
    if (move == null) {
      return "Its search below that position was too large to keep. Start it there with --moves.";
    }
    String first =
        isFirst
            ? "This is the first position that it left although it could be won. "
            : "It may have gone wrong earlier too: there was no time to decide every position. ";
    if (pruned != null && pruned.kind() == Reason.Kind.MEMO_HIT) {
      return first
          + "It took it for a memo hit, "
          + Text.quote(pruned.text())
          + ". Check that the memo's key tells all positions apart, and that any symmetry in it"
          + " keeps the goal.";
    }
    if (pruned != null && pruned.kind() != Reason.Kind.DEAD_END) {
      return first + "It pruned there, " + Text.quote(pruned.text()) + ": that test is too eager.";
    }
    List<String> spelled = tried.stream().map(each -> exercise.spelled(position, each)).toList();
    String only =
        tried.size() > MAX_LISTED
            ? Text.count(tried.size(), "other move")
            : Text.list(spelled, "and");
    String made = tried.isEmpty() ? "It tried no move there" : "There it tried only " + only;
    String kind = kindOf(path.isEmpty() ? "" : path.get(path.size() - 1), move);
    if (log.neverMakes((node, child) -> kindOf(nameOf(node), nameOf(child)).equals(kind))) {
      return first
          + made
          + ", and nowhere did it make "
          + kind
          + ". Is a direction or an orientation left out? If not, check that each back undoes"
          + " its whole move.";
    }
    return first
        + made
        + ", though elsewhere it made "
        + kind
        + ". Check that each back undoes its whole move, its test for the board's edge, and"
        + " any memo or prune that skips a move without printing it.";
  }

  /** Names the kind of the move {@code next}. At the start, {@code previous} is empty. */
  private String kindOf(String previous, String next) {
    List<String> given =
        previous.isEmpty() ? exercise.givenMoves(referee.start.position()) : List.of();
    return exercise.kindOf(given.isEmpty() ? previous : given.get(given.size() - 1), next);
  }

  private String nameOf(int node) {
    return node == 0 ? "" : followed.name(log.move(node));
  }

  /** Returns the branches from the root of the program's tree to the node that it left. */
  private List<Branch> branches() {
    List<Branch> branches = new ArrayList<>();
    for (int depth = path.size(); depth >= 0; depth--) {
      int node = nodes.get(depth);
      List<Branch> children = new ArrayList<>();
      for (int child : log.children(node)) {
        boolean isNext = depth < path.size() && child == nodes.get(depth + 1);
        children.add(isNext ? branches.get(0) : logged(child));
      }
      String why = "";
      if (depth == path.size() && move != null) {
        children.add(new Branch(-1, move, Branch.Fate.MISSED, node, 0, "", "", null, List.of()));
        why = move + " wins, and was never searched";
      }
      branches.add(0, branch(node, Branch.Fate.WINNABLE, why, children));
    }
    return branches;
  }

  private Branch logged(int node) {
    Reason reason = log.size(node) == 1 ? log.reason(node) : null;
    if (reason == null) {
      return branch(node, Branch.Fate.SEARCHED, "", new Children(node));
    }
    return branch(node, Branch.Fate.of(reason), reason.text(), List.of());
  }

  private Branch branch(int node, Branch.Fate fate, String why, List<Branch> children) {
    return new Branch(
        log.move(node), nameOf(node), fate, node, log.size(node), why, "", null, children);
  }

  /** A node's branches, which are made only when someone walks to them. */
  private final class Children extends AbstractList<Branch> {
    private final int node;
    private @Nullable List<Branch> made;

    Children(int node) {
      this.node = node;
    }

    private List<Branch> made() {
      if (made == null) {
        made = log.children(node).stream().map(MissedWin.this::logged).toList();
      }
      return made;
    }

    @Override
    public Branch get(int index) {
      return made().get(index);
    }

    @Override
    public int size() {
      return made().size();
    }
  }
}
