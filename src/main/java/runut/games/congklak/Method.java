package runut.games.congklak;

import runut.search.Monitor;

/** The three ways to choose, each for the opening and for the rest of the game. */
enum Method {
  GREEDY,
  DP,
  MINIMAX;

  /** Plans for a mover who has seeds. However it is stopped, it has an answer. */
  Plan plan(Position position, Monitor monitor, Effort effort) {
    Line line = new Line(position, monitor, effort);
    if (position.isOpening()) {
      return this == GREEDY ? OpeningSearch.greedy(position) : OpeningSearch.plan(position, line);
    }
    return switch (this) {
      case GREEDY -> Greedy.plan(position, line);
      case DP -> Planner.plan(position, line);
      case MINIMAX -> Minimax.plan(position, line);
    };
  }
}
