package runut.games.knight;

/** A depth-first search that extends a {@link Line} to each of its tours in turn. */
interface Search {
  /**
   * Searches on until the line is a tour. False once there are no more, with the line as it began.
   */
  boolean nextTour();
}
