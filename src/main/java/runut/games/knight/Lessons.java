package runut.games.knight;

import java.util.List;
import runut.game.Options;
import runut.game.teaching.Lesson;
import runut.search.tree.PathStep;

/** Lessons on the paper's backtracking and on its order of moves, near the end of a tour. */
final class Lessons {
  private Lessons() {}

  static List<Lesson> all() {
    return List.of(
        new Lesson(
            "knight",
            "Knight: backtracking",
            backtrackingAfter("c2 e1 d3 e5 c4 d2 e4 c5 a4 b2 d1 e3 d5 b4 a2 c1 e2 c3"),
            "The solver tries 8 directions clockwise, from two up and one right, and takes the"
                + " first free square. Make that move, or press u if it must go back.",
            List.of(
                Lesson.Remark.at(
                    PathStep.Kind.BACK,
                    "No direction was left, so it went up a level. There it goes on clockwise from"
                        + " the direction that it had tried.")),
            "One array of directions is all that it remembers. Warnsdorff's rule orders the moves"
                + " better, and seldom has to go back."),
        new Lesson(
            "order",
            "Knight: why order matters",
            backtrackingAfter("c2 e1 d3 b2 d1 e3 d5 b4 a2 c1 e2 c3 a4 c5 e4")
                .with("order", "reverse"),
            "The same solver, with its order reversed: anticlockwise, from two up and one left."
                + " Make the move that it tries next.",
            List.of(
                Lesson.Remark.at(
                    PathStep.Kind.FORWARD,
                    "From this start the clockwise order runs into dead ends. Go on anticlockwise,"
                        + " from two up and one left.")),
            "It never went back. Order does not change whether a tour is found, only how soon. C"
                + " races five orders from the same start."));
  }

  private static Options backtrackingAfter(String moves) {
    return Options.of("size", "5x5", "start", "a1", "moves", moves, "algo", "backtrack");
  }
}
