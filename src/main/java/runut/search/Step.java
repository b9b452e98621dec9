package runut.search;

/** What a search has just done. */
public enum Step {
  FORWARD,
  BACK,
  PRUNE,
  /** A batch of work that has no single step to show. */
  WORK
}
